"""Pages, headings and totals, as offices lay their tables out."""

import json

import pytest

import fslint
from fslint.design.kinds import Cable, Route, Track
from fslint.reading.reader import read_plant
from tests.support.workbooks import workbook

HEADER = ["Sigla", "Lunghezza (m)"]
ROUTE_NAMES = "signal A\ntrack 10 { length: 90 m }\ntrack 12 { length: 90 m }"


@pytest.fixture
def read(write):
    def read_table(content, kind=Track, attribute="length", others=""):
        name = "t.csv" if isinstance(content, str) else "t.xlsx"
        write(name, content)
        plant, problems = read_plant(
            write("p.fsd", f'plant P\n{others}\ninclude {kind.KIND} "{name}"')
        )
        values = {item.name: getattr(item, attribute) for item in plant.all(kind)}
        return values, [(item.code, item.message.key.split(".")[-1]) for item in problems]

    return read_table


def test_each_page_may_repeat_the_units_but_not_change_them(read):
    pages = "Sigla;Lunghezza\n;m\n1;300\nSigla;Lunghezza\n;{}\n2;2,5"
    assert read(pages.format("metri")) == ({"1": 300, "2": 2.5}, [])
    assert read(pages.format("km"), attribute="name")[1] == [("DS04", "unit_changes")]


def test_titles_merged_down_into_the_row_of_units(read):
    rows = [["Sigla", "Lunghezza", "Presa (V)"], [None, "km"], ["1", 2.5, 10]]
    content = workbook(rows, merge="A1:A2", change=lambda sheet: sheet.merge_cells("C1:C2"))
    assert read(content) == ({"1": 2500}, [])


def test_a_header_on_two_rows(read):
    content = "Sigla;Lunghezza;Resistenza;\n;km;ricezione (ohm);occupazione (ohm)\n1;2,5;30;0,5"
    assert read(content) == ({"1": 2500}, [])
    assert read(content, attribute="receive_resistance") == ({"1": 30}, [])


@pytest.mark.parametrize("label", ["Totale lato sud", "Subtotale", "A riportare", "Tot. foglio 2"])
def test_a_partial_total_is_no_track(read, label):
    assert read(f"Sigla;Lunghezza (m)\n1;300\n{label};300") == ({"1": 300}, [])


@pytest.mark.parametrize("name", ["TOT", "Totem", "Total 1"])
def test_a_name_like_a_total_is_a_track(read, name):
    assert read(f"Sigla;Lunghezza (m)\n{name};300") == ({name: 300}, [])


def test_a_whole_route_is_no_total(read):
    content = "Itinerario;Segnale;Cdb\nTotale;A;10\nTotale itinerari;1;"
    assert read(content, Route, "name", ROUTE_NAMES) == ({"Totale": "Totale"}, [])


@pytest.mark.parametrize(("text", "found"), [("Lato nord", []), ("7", [("DS10", "row")])])
def test_a_heading_merged_across_the_table(read, text, found):
    assert read(workbook([HEADER, [text], ["1", 300]], merge="A2:B2")) == ({"1": 300}, found)


def test_a_value_that_spills_into_an_empty_note(read):
    spills = [("DS10", "spills")]
    assert read("name,length (m),note\n1,300,\n2,2,500")[1] == spills
    assert read('name,length (m),note\n1,300,new\n2,200,"500"')[1] == []
    assert read("name,length (m),sheet\n1,300,4")[1] == []
    routes = "Itinerario,Segnale,Cdb,Note\nA1,A,10,{}"
    assert read(routes.format("12"), Route, "name", ROUTE_NAMES)[1] == spills
    assert read(routes.format("not over 12"), Route, "name", ROUTE_NAMES)[1] == []


def test_a_short_sheet_under_other_words_is_reported(read):
    content = workbook([HEADER, ["1", 300]], [["Lato sud"], ["Cdb n.", "Metri"], ["2", 2500]])
    assert read(content) == ({"1": 300}, [("DS10", "unread_sheet")])


def test_a_row_too_low_to_read_is_hidden(read):
    def squeeze(sheet):
        sheet.row_dimensions[2].height = 0.75

    assert read(workbook([HEADER, ["1", 300]], change=squeeze))[1] == [("DS10", "hidden_row")]


def test_formazione_gives_way_to_a_column_of_sections(read):
    alone = "Cavo;Formazione;Lungh. [ml]\nC1;4x1,5;320"
    assert read(alone, Cable) == ({"C1": 320}, [])
    assert read(alone, Cable, "conductor") == ({"C1": 1.5}, [])
    beside = "Cavo;Formazione;Sezione (mmq);Lunghezza (m)\nC1;2 coppie;2,5;320"
    assert read(beside, Cable, "conductor") == ({"C1": 2.5}, [("DS10", "column")])


@pytest.mark.parametrize(
    ("subject", "row", "found"),
    [("row 300", ";300", []), ("row 300", ";2500", ["DS10"]), ("file t.csv", ";300", [])],
    ids=["the same row", "another row", "as the first release wrote it"],
)
def test_a_baseline_accepts_one_ignored_row(write, subject, row, found):
    entry = {"plant": "P", "file": "p.fsd", "rule": "DS10", "subject": subject, "case": "row"}
    entries = [{**entry, "measured": None, "limit": None}]
    baseline = write("b.json", json.dumps({"version": 1, "entries": entries}))
    write("t.csv", f"Sigla;Lunghezza (m)\n1;300\n{row}")
    path = write("p.fsd", 'plant P\ninclude track "t.csv"')
    result = fslint.lint_path(path, select=["DS10"], baseline=baseline)
    assert [finding.rule for finding in result.findings] == found
