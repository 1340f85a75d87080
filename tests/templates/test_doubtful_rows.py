"""Rows and cells that can be read in two ways are never read in silence."""

import openpyxl
import pytest

from tests.support.designs import contents, problems

pytestmark = pytest.mark.usefixtures("write")

PARTS = 'source B; load L; strip X; strip 12; bus "Neg 24"\n'
WIRES = PARTS + 'template T { wire <a>, <b> }\ninclude T "t.csv"\n'
KEYS = 'key A; key B; key "I bis"; relay R = A\n'
NEVERS = KEYS + 'template T { never <n> = <c> }\ninclude T "t.csv"'


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save("t.xlsx")


@pytest.mark.parametrize("inner", ["wire <a>, <b>", "use U { a: <a>; b: <b> } }\ntemplate U { wire <a>, <b>"])  # fmt: skip
def test_ends_are_spelt_as_in_a_wire_list(inner, write):
    write("t.csv", "a;b\nB +;X 1\nX:1;12.10\n12.10;L.+\nL \u2212;Neg 24\nNeg 24;B -\n")
    written_out = """wire B.+, X.1; wire X.1, 12.10; wire 12.10, L.+
    wire L.-, "Neg 24"; wire "Neg 24", B.-"""
    assert contents(WIRES.replace("wire <a>, <b>", inner)) == contents(PARTS + written_out)


def test_an_end_with_two_readings(write):
    write("t.csv", "a;b\nB +;Neg 24\n")
    assert problems(WIRES + "strip Neg") == [("DS04", "two_readings", "Neg 24")]


@pytest.mark.parametrize(
    "body",
    [
        "wire <v>, B.+",
        'wire X."<v>", B.+',
        "key K<v>",
        'key "K <v>"',
        "net N = <v>",
        "feeder F { supply: <v> }",
    ],
)
def test_a_number_with_decimals_is_no_name(body):
    workbook(["v"], [12.10])
    design = PARTS + f'template T {{ {body} }}\ninclude T "t.xlsx"'
    assert problems(design) == [("DS04", "misfit", "12.1")]


def test_it_is_still_a_figure_or_a_note():
    workbook(["n", "v"], [7, 12.10])
    design = 'template T { track <n> { length: <v> m; note: "is <v>" } }\ninclude T "t.xlsx"'
    assert contents(design) == contents('track 7 { length: 12.1 m; note: "is 12.1" }')


def test_a_plain_table_s_number_that_could_be_either_name():
    workbook(["name", "supply"], ["F", 12.10])
    design = 'supply "12.1"; include feeder "t.xlsx"\n'
    assert problems(design) == []
    assert problems(design + 'supply "12.10"') == [("DS10", "number_for_end", "12.1")]


@pytest.mark.parametrize(
    ("body", "table", "expected"),
    [
        ("key <s>", "S\nR\nS", [("like_header", "S")]),
        ("key <s>", "<s>\nR\n<s>\nS", []),
        ("key <a><b>", "a;b\nR;a\na;b", [("like_header", "a;b")]),
        ("key <s>", "s;note\nR;\ns;note\nS;", []),
        ("key <s>", "s\nR\nPagina 1 di 2", [("lone_name", "Pagina 1 di 2")]),
        ("key <s>", "s\n1\nRiporto", [("total", "Riporto")]),
        ("track <n> { length: <l> }", "n;l\n1;5 m\nn;l\n2;5 m", []),
        ("track <n> { length: <l> }", "n;l\n1;5 m\nTotale;5 m\n2;2,5 m\nTotale;2,5 m\nTotale;7,5 m", []),
        ("track <n> { length: <l>; note: <d> }", "d;n;l\na;1;100 m\nb;2;200 m\nTotale;3;1200 m", [("total", "Totale;3;1200 m")]),
        ("track <n> { length: <l>; note: <d> }", "d;n;l\na;1;100 m\nTotale;;100 m", []),
    ],
)  # fmt: skip
def test_rows_like_a_header_or_a_total(body, table, expected, write):
    write("t.csv", table)
    found = problems(f'template T {{ {body} }}\ninclude T "t.csv"')
    assert found == [("DS10", *item) for item in expected]


def test_a_name_like_a_unit(write):
    write("t.csv", "s\nA\n1\nV\n2\n")
    design = 'template T { key <s> }\ninclude T "t.csv"'
    assert contents(design) == contents("key A; key 1; key V; key 2")


def test_a_relay_named_like_a_total(write):
    write("t.csv", "name;circuit\nH;A\nRiporto;A & B\n")
    assert problems(KEYS + 'include relay "t.csv"') == [("DS10", "total", "Riporto;A & B")]


@pytest.mark.parametrize(("design", "header"), [(NEVERS, "n|c"), (KEYS + 'include never "t.csv"', "name|circuit")], ids=["use", "plain"])  # fmt: skip
@pytest.mark.parametrize(
    ("rest", "spills"),
    [
        ("note\nx|R & !A | B", True),
        ('note\nx|R & "I bis" | !B & A', True),
        ("sheet\nx|R | B", True),
        ('note\nx|"R & !A"|B', False),
        ("note\nx|R & !A|ask about B", False),
        ("note\nx|R & !A|checked", False),
    ],
)
def test_half_a_condition_in_a_remark(design, header, rest, spills, write):
    write("t.csv", f"{header}|{rest}\n")
    assert [item[:2] for item in problems(design)] == [("DS10", "spills")] * spills


def test_half_a_list_in_a_note(write):
    write("t.csv", "name,tracks,note\nP,1,2\nQ,1,P\n")
    design = 'track 1 { length: 1 m }; track 2 { length: 1 m }; include path "t.csv"'
    assert problems(design) == [("DS10", "spills", "1,2")]


@pytest.mark.parametrize("cell", ['"a\ni"', '"a; i"', '"a,\ni"'])
def test_new_lines_and_semicolons_part_any_list(cell, write):
    write("t.csv", f"p;note\n{cell};\n")
    design = """lever S; template T { net N = S[<p>]; use U { p: <p>, N } }
    template U { lever L { positions: <p> } }; include T "t.csv"
    """
    assert contents(design) == contents("lever S; net N = S[a, i]; lever L { positions: a, i, N }")
