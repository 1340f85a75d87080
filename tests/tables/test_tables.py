"""Declarations from CSV files and workbooks."""

import datetime
import io
import math
import sys
import zipfile
from pathlib import Path

import pytest

import fslint
from fslint.design.kinds import Cable
from fslint.reading.reader import read_plant
from tests.support.linting import codes, only
from tests.support.workbooks import workbook

PLANT = (
    'plant P\ninclude cable "{}"\npoint 1 {{ control_via: C1 }}\npoint 2 {{ control_via: C2 }}\n'
)
EXPECTED = [
    ("C1", 1250, pytest.approx(math.pi / 4), 8),
    ("C2", 85.5, pytest.approx(math.pi * 0.75**2), 4),
]
HEADER = ["Sigla", "Lunghezza (m)", "Conduttore", "Fili"]


@pytest.fixture
def table(write):
    def write_table(content):
        name = "t.xlsx" if content[:2] == b"PK" else "t.csv"
        write(name, content)
        return write("p.fsd", PLANT.format(name))

    return write_table


def cables(path):
    plant, problems = read_plant(path)
    assert problems == []
    return [(item.name, item.length, item.conductor, item.cores) for item in plant.all(Cable)]


@pytest.mark.parametrize(
    "content",
    [
        "name,length,conductor,cores\nC1,1250 m,10/10,8\nC2,85.5 m,15/10,4",
        'NAME, Length [km], Conductor, Cores\nC1,"1,250",10/10,8\nC2,"0,0855",15/10,4\n',
        "Piano cavi, rev. 2;;;\r\n;;;\r\nSigla;Lunghezza (m);Conduttore;N. fili\r\nC1;1250;10/10;8\r\n;;;\r\nC2;85,5;15/10;4\r\nTotale;1335,5;;\r\n",
        "sep=;\nnome;lunghezza in metri;diametro (mm);fili;\nC1;1.250,00;1;8,0;\nC2;0,0855 km;1,5;4;\n",
        'fili\tsigla\tconduttore\tlength_m\n8\t C1 \t="10/10"\t1 250\n4\tC2\t\'15/10\t85,5\n'.encode(
            "utf-16"
        ),
        'name|length|conductor|cores|note\nC1|1250 m|10/10|8|"two\nlines, città"\nname|length|conductor|cores|note\nC2|85.5 m|15/10|4|-\n'.encode(
            "cp1252"
        ),
        workbook(
            [["Piano cavi"], [], HEADER, ["C1", 1250, "10/10", 8.0], [], ["C2", 85.5, "15/10", "4"]]
        ),
        workbook(
            [["Copertina"]],
            [[None, *HEADER], [None, "C1", "1,25 km", "10/10", 8], [None, "C2", 85.5, "15/10", 4]],
        ),
        "name;length;conductor;cores\n;[km];;n.\nC1;1,25;10/10;8\nC2;0,0855;15/10;4\nTotal;1,3355;;12",
    ],
    ids=range(9),
)
def test_ordinary_tables(table, content):
    assert cables(table(content)) == EXPECTED


def test_a_workbook_s_own_numbers_are_never_ambiguous(table):
    assert (
        cables(table(workbook([HEADER, ["C1", 1.255, "10/10", 8], ["C2", 2, "10/10", 8]])))[0][1]
        == 1.255
    )


def test_a_cell_merged_down_a_column_is_in_each_row(table):
    content = workbook([HEADER, ["C1", 1, "10/10", 8], ["C2", 2, None, 8]], merge="C2:C3")
    assert cables(table(content))[1][2] == pytest.approx(math.pi / 4)


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("C2;85;10-ott;4", "is a date"),
        ("C2;85;Oct-15;4", "is a date"),
        ("C2;85;10/10/2026;4", "is a date"),
        ("C2;85;46305;4", "is a date"),
        (["C2", 85, datetime.datetime(2026, 10, 10), 4], "is a date"),
        (["C2", "=B2*2", "10/10", 4], "no saved result"),
        ("C2;#REF!;10/10;4", "spreadsheet error"),
        ("C2;1.250;10/10;4", "1250 m or as 1.25 m"),
        ("C2;;10/10;4", "must state its length"),
        (";85;10/10;4", "no name"),
        ("C2;85;5;10/10;4", "more cells than the header"),
    ],
)
def test_a_bad_row_is_pointed_at(table, row, said):
    if isinstance(row, str):
        content = f"{';'.join(HEADER)}\n\nC1;85;10/10;4\n{row}\n"
    else:
        content = workbook([HEADER, [], ["C1", 85, "10/10", 4], row])
    finding = only(fslint.lint_path(table(content)))
    assert (finding.rule, Path(finding.file).stem, finding.line) == ("DS04", "t", 4)
    assert said in finding.message


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("C1;85 m;10/10\n", "no header row"),
        (
            "name;length (ft);conductor\nC1;85;10/10\nC2;85;10/10\n",
            "does not have the unit of a length",
        ),
        ('name;length;conductor\nC1;85 m;"10/10\nC2;85 m;10/10\n', "line 2 are not closed"),
        ("name,conductor,length (m),note\nC1,10/10,85,\nC2,10/10,85,5,\n", "needs double quotes"),
        (b"PK but no more", "not an .xlsx workbook"),
        ("Sigla cavo;Posa;Conduttore\nC1;85 m;10/10\n", "no column for length/lunghezza"),
        (
            "name;length (m);conductor\n;km;\nC1;8;10/10\nC2;8;10/10",
            "does not have the unit of a length",
        ),
    ],
    ids=range(7),
)
def test_an_unclear_table_names_the_cause(table, content, said):
    assert said in only(fslint.lint_path(table(content))).message


def test_an_unknown_column_is_one_warning(table):
    result = fslint.lint_path(
        table("name;length;conductor;Posa\nC1;85 m;10/10;aerea\nC2;85 m;10/10;aerea\n")
    )
    assert (only(result).rule, only(result).severity, result.exit_code) == ("DS10", "warning", 0)


def test_a_workbook_is_measured_unpacked(table):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 17_000_000)
    assert "16 MB" in only(fslint.lint_path(table(packed.getvalue()))).message


def test_a_workbook_without_openpyxl_is_not_a_pass(table, monkeypatch):
    plant = table(workbook([HEADER]))
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    assert "pip install openpyxl" in only(fslint.lint_path(plant)).message


def test_other_kinds(write):
    write(
        "t.csv",
        "nome;lunghezza;locale;note\n1;2 km;diritto;# fslint: waive TC10 in a dry tunnel\n2;9 m;diritto;\n",
    )
    write("j.csv", 'ends\n"1.A, 2.R"\n')
    write("r.csv", "name;circuit;rest\nR;1 & !2;up\n")
    result = fslint.lint_path(
        write(
            "p.fsd", 'plant P\ninclude track "t.csv"\ninclude joint "j.csv"\ninclude relay "r.csv"'
        )
    )
    assert codes(result) == ["TC02", "RL03"]
    assert [item.reason for item in result.waived] == ["in a dry tunnel"]


@pytest.mark.parametrize(
    ("content", "found"),
    [
        ("nome;lunghezza (m)\n1;1200\n\nnome;lunghezza (m);presa (V)\n2;450;10", {"DS04", "DS10"}),
        ("1;1200\nnome;lunghezza (m)\nV2;450", {"DS10"}),
        ("nota;nome;lunghezza (m)\ntotale;1;1200\n;2;450", {"TC10"}),
        ("Nome;Valdora;Foglio;3\nData;18/12/2026\nnome;lunghezza (m);presa (V)\n2;450;10", set()),
        ("nota;nome;lunghezza (m)\n;2;800\n;3;400\nTotale;-;1200", set()),
    ],
    ids=["two tables", "sorted above the header", "a note that says total", "titles", "totals"],
)
def test_only_titles_and_totals_are_passed_over(write, content, found):
    write("t.csv", content)
    assert set(codes(fslint.lint_path(write("p.fsd", 'plant P\ninclude track "t.csv"')))) == found


@pytest.mark.parametrize("name", ["Sigla cavo", "Cable", "Cable ID", "Cable No."])
def test_a_real_schedule_s_header(table, name):
    content = f"{name};Core size (mmq);Lunghezza (m)\nC1;2,5;85\nC2;4;90"
    plant, problems = read_plant(table(content))
    assert ([item.conductor for item in plant.all(Cable)], problems) == ([2.5, 4], [])


@pytest.mark.parametrize(
    ("header", "cell", "cores", "section"),
    [
        ("Conduttore", "2x1,5", 2, 1.5),
        ("Conduttore", "4 x 1.0", 4, 1),
        ("Sezione", "3G2.5", 3, 2.5),
        ("Sezione (mm²)", "4×1,5 mmq", 4, 1.5),
        ("Sezione", "8x10/10", 8, math.pi / 4),
        ("Sezione (mm)", "8x10/10 mm", 8, math.pi / 4),
        ("Diametro", "8x1", 8, math.pi / 4),
    ],
)
def test_cores_by_section(table, header, cell, cores, section):
    content = f"Sigla;Lunghezza;{header};Fili\nC1;60 mt;{cell};\nC2;1.250,5 metri;{cell};{cores}"
    section = pytest.approx(section)
    assert cables(table(content)) == [("C1", 60, section, cores), ("C2", 1250.5, section, cores)]


@pytest.mark.parametrize(
    ("header", "cell", "said"),
    [
        ("Sezione (mm)", "2,5", "a section or a diameter"),
        ("Sezione;Fili\n;;mm", "2,5", "a section or a diameter"),
        ("Diametro (mmq)", "2,5", "a section or a diameter"),
        ("Sezione", "2,5 mm", "a section or a diameter"),
        ("Conduttore", "2x2,5 mm", "a section or a diameter"),
        ("Conduttore", "20x2x0,9", "20x2x0,9"),
        ("Conduttore;Fili", "2x1,5;4", "does not agree"),
    ],
)
def test_a_conductor_in_doubt(table, header, cell, said):
    content = f"Sigla;Lunghezza (m);{header}\nC1;60;{cell}\nC2;60;10/10"
    assert said in only(fslint.lint_path(table(content), select=["DS10"])).message


@pytest.mark.parametrize(
    "content",
    [
        'nome;lunghezza (m);note\n2;300;"\n3;1900;"\n',
        'note;nome;lunghezza (m)\n";2;300\n";3;1900\n',
        'nome;lunghezza (m);note;foglio\n2;300;"\n3;1900;;"\n',
        'nome;lunghezza (m);note\n2;300;"vecchio\n3;1900;tubo da 2"\n',
        'note;foglio;nome;lunghezza (m)\n";";3;1900\n',
    ],
)
def test_stray_quotes_swallow_no_row(write, content):
    write("t.csv", content)
    finding = only(fslint.lint_path(write("p.fsd", 'plant P\ninclude track "t.csv"')))
    assert "the quotes that open at line 2" in finding.message


@pytest.mark.parametrize(
    ("kind", "content"),
    [("never", "N1;1 & 2\nname;circuit\nN2;1 & !1"), ("joint", '"1.A, 2.R"\nends\n"2.A, 1.R"')],
)
def test_a_row_with_no_figure_above_the_header(write, kind, content):
    write("t.csv", content)
    tracks = "track 1 { length: 9 m }\ntrack 2 { length: 9 m }"
    path = write("p.fsd", f'plant P\n{tracks}\ninclude {kind} "t.csv"')
    assert "only what is below the header" in only(fslint.lint_path(path, select=["DS10"])).message
