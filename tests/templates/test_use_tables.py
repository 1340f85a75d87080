"""`include Home "segnali.csv"`: one use a row."""

import datetime

import openpyxl
import pytest

from tests.support.designs import contents, problems
from tests.support.linting import lint

SECTION = "template Section { track <n> { length: <l> } }\n"
TABLE = SECTION + 'include Section "t.csv"\n'
TWO = 'track 7 { length: 1250 m }; track "I bis" { length: 80.5 m }'


@pytest.mark.parametrize(
    "table",
    [
        "n;l\n7;1,25 km\nI bis;80,5 m\n",
        'L [m],N\n1250,7\n"80,5",I bis\n',
        "Tratte della stazione\n\n<n>\tl (metri)\tNote\n7\t1.250,0\tfine; or not\nI bis\t80,5\n",
        "n;l\n;m\n7;1250\nn;l\n;m\nI bis;80,5\nTotale;\n",
        "n;l\n;m\n7;1250\nI bis;80,5\nTotale;1330,5\n",
    ],
)
def test_layouts(table, write):
    write("t.csv", table)
    assert contents(TABLE) == contents(TWO)


def test_cells_are_read_as_in_any_table(write):
    write(
        "t.csv",
        'nome;c;via;sense;foglio\nI bis;A | I bis;"C1; C 2";incrociato;VD-7\n'.replace(
            "A | I bis", "A | B"
        ),
    )
    around = (
        'key A; key B; cable C1; cable "C 2"; defaults cable { length: 1 m; conductor: 10/10 }\n'
    )
    template = """template T {
      track <name> { length: 1 m; feed_via: <via>; feed: <sense> }
      use U { name: <name>; c: <c> & <name> }
    }
    template U { relay W<name> = <c> & !<name> }
    include T "t.csv"
    """
    written_out = """
    track "I bis" { length: 1 m; feed_via: C1, "C 2"; feed: crossed; sheet: VD-7 }
    relay "WI bis" = (A | B) & "I bis" & !"I bis" { sheet: VD-7 }
    """
    assert contents(around + template) == contents(around + written_out)


def test_a_header_s_unit_is_never_dropped(write):
    write("t.csv", "n;l (km)\n7;2\n")
    assert problems(TABLE.replace("<l>", "<l> m")) == [("DS04", "of", "<l> m")]


def test_a_workbook(write):
    book = openpyxl.Workbook()
    for row in (["n", "l (km)"], [7, 1.25], ["I bis", 0.0805]):
        book.active.append(row)
    book.save("t.xlsx")
    assert contents(TABLE.replace("csv", "xlsx")) == contents(TWO)
    book.active.append([8, datetime.date(2020, 10, 10)])
    book.active.row_dimensions[2].hidden = True
    book.save("t.xlsx")
    found = lint(TABLE.replace("csv", "xlsx"), "DS").findings
    assert [(item.rule, item.line) for item in found] == [("DS10", 2), ("DS04", 4)]


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("n;l\n7;\n", ("DS04", "empty_cell", "")),
        ("n;l\n-;9 m\n", ("DS04", "empty_cell", "-")),
        ("n;l\n;A\n", ("DS04", "empty_cell", "")),
        ("n;l\n7;#REF!\n", ("DS04", "misfit", "#REF!")),
        ("n;l\n7;''\n", ("DS04", "misfit", "''")),
        ("n;l\n7;10-ott\n", ("DS04", "misfit", "10-ott")),
        ("n;l\n7, 8;9 m\n", ("DS04", "misfit", "7, 8")),
        ("n,l\n7,9,5 m\n", ("DS04", "too_many_cells", "7,9,5 m")),
        ("n;l;L\n7;9 m;8 m\n", ("DS03", "column_twice", "L")),
        ("n;length\n7;9 m\n", ("DS04", "unreadable_file", "")),
        ("n;l\n", ("DS04", "unreadable_file", "")),
        ("n;l;more\n7;9 m;x\n", ("DS04", "unknown_column", "more")),
        ("n;l;Note 2\n7;9 m;x\n", ("DS10", "column", "Note 2")),
        ("6;8 m\nn;l\n7;9 m\n", ("DS10", "above_header", "6;8 m")),
        ("n;l (m)\n7;9\n;km\n", ("DS04", "unit_changes", "km")),
    ],
)
def test_mistakes(table, expected, write):
    write("t.csv", table)
    assert problems(TABLE) == [expected]


def test_a_list_that_a_spreadsheet_made_a_number_of(write):
    write("t.csv", "r;t\nR;11,1\n")
    design = """defaults track { length: 1 m }; track 1; track 10; track 11; signal S
    template T { route <r> { signal: S; tracks: <t> } }; include T "t.csv"
    """
    assert problems(design) == [("DS04", "misfit", "11,1")]


@pytest.mark.parametrize("body", ["key <v>", "key K { note: <v> }", "key K { role: <v> }", "key K { note: a <v> }"])  # fmt: skip
def test_a_cell_is_never_more_than_a_value(body, write):
    write("t.csv", "v;note\nZ } key Evil { sheet: 1 # 5;\n")
    found = contents(f'template T {{ {body} }}\ninclude T "t.csv"')
    assert len(found) == 2
    assert "Z } key Evil { sheet: 1 # 5" in repr(found)


def test_a_template_may_be_named_like_a_kind(write):
    write("t.csv", "name\nA\n")
    design = 'include Key "t.csv"; include key "t.csv"; include KEY "t.csv"; template Key { relay W<name> }'
    assert contents(design) == contents("relay WA; key A")
