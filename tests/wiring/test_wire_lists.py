"""Wires from the language, CSV files and workbooks."""

import pytest

import fslint
from fslint.design.parts import Wire
from fslint.reading.reader import read_plant
from tests.support.linting import codes, lint, only
from tests.support.workbooks import workbook

PARTS = 'plant P\nsource B24\nrelay 1AR\nkey "1 AR"\nbus N\nbus "Bus B"\nstrip 10\nlever S\nnet Chain = 1AR\npair K { relays: KN, KR }\n'


@pytest.fixture
def listed(write):
    def read(rows, name="w.csv"):
        write(name, rows)
        return write("p.fsd", f'{PARTS}include wire "{name}"\n')

    return read


def ends(path):
    plant, problems = read_plant(path)
    assert problems == []
    return [[str(end.terminal) for end in wire.ends] for wire in plant.all(Wire)]


def errors(path):
    return [(f.rule, f.line, f.column) for f in fslint.lint_path(path, select=["DS10"]).findings]


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("1AR 6H", "1AR.6C"), ("1AR:6h", "1AR.6C"), ("1AR.06F", "1AR.6F"), ("1AR : 2B", "1AR.2B"),
        ("1AR COIL+", "1AR.+"), ("1AR coil -", "1AR.-"), ("1AR R+", "1AR.R+"), ("B24 \u2013", "B24.-"),
        ("1 AR 1F", '"1 AR".1F'), ("N", "N"), ("N 7", "N.7"), ("Bus B", '"Bus B"'), ("10 1H", "10.1H"),
        ("KN 1F", "KN.1F"), ("'B24 +", "B24.+"), ("B24-", "B24.-"), ("10 3/4", "10.3/4"),
    ],
)  # fmt: skip
def test_spellings_of_a_terminal(listed, written, meant):
    assert ends(listed(f"from;to\nB24 +;{written}\n")) == [["B24.+", meant]]


@pytest.mark.parametrize(
    "rows",
    [
        "Da;A\nB24 +;N\n",
        "N.,DA,A,Foglio,Note\n7,B24 +,N,3,x\n",
        "Cablaggio;;\n\nFilo;A;Da\n1;N;B24 +\n\nFilo;A;Da\n;;Totale\n",
        "Relè 1AR - schema;;\nn;da;a;note\n;;;Relè 1AR\n1;B24 +;N;\nTotale fili;1;;\n",
        "from\tto\r\nB24 +\tN\r\n",
    ],
)
def test_layouts(listed, rows):
    assert ends(listed(rows)) == [["B24.+", "N"]]


@pytest.mark.parametrize(
    ("row", "code", "column"),
    [
        ("B24 +;", "DS04", 6), (";B24 +", "DS04", 1), ("B24 +", "DS04", 6), ("B24 +;-", "DS04", 7),
        ("B24 +;n/a", "DS04", 7), ("B24 +;''", "DS04", 7), ("B24 +;#REF!", "DS04", 7), ("B24 +;N;1AR +", "DS04", 1),
        ("B24 +;1AR", "DS02", 7), ("B24 +;1AR 0F", "DS02", 7), ("B24 +;1AR 1X", "DS02", 7), ("B24 1C;N", "DS02", 1),
        ("B24 +;10", "DS02", 7), ("B24 +;KN +", "DS02", 7), ("B24 +;S 1", "DS02", 7), ("B24 +;Chain 1", "DS02", 7),
        ("1AR1C;N", "DS02", 1), ("B24 +;N 1/1AR+", "DS04", 7), ("B24 +;N 1, 1AR 1C", "DS02", 7), ("B24 +;2AR 1C", "DS02", 7),
    ],
)  # fmt: skip
def test_a_faulty_row_is_an_error_at_its_cell(listed, row, code, column):
    assert errors(listed(f"da;a\nB24 -;N\n{row}\n")) == [(code, 3, column)]


@pytest.mark.parametrize(
    ("rows", "line"),
    [
        ("B24 +;1AR +\nda;a\nB24 -;N\n", 1),
        ("4,B24 +,KN 1C\nda;a\nB24 -;N\n", 1),
        ("N;Bus B\nda;a\nB24 -;N\n", 1),
        ("da;a;poi\nB24 -;N;1AR -\n", 2),
        ("da;a;\nB24 -;N;1AR -\n", 2),
        ("da;a;note\nB24 -;N;\n;;1AR -\n", 3),
    ],
)
def test_a_terminal_outside_the_two_columns_is_not_dropped(listed, rows, line):
    assert ("DS04", line) in [found[:2] for found in errors(listed(rows))]


def test_a_column_that_is_not_read_is_a_warning(listed):
    assert errors(listed("da;a;mm2\nB24 -;N;10.5\nB24 +;N;10 mm\n")) == [("DS10", 1, 6)]


def test_a_terminal_in_a_note_is_a_warning(listed):
    assert errors(listed("da;a;note\nB24 -;N;1AR -\n")) == [("DS10", 2, 9)]


def test_a_sheet_or_heading_with_terminals_is_not_passed_over(listed):
    rows = [["Da", "A"], ["B24 +", "N"]]
    assert errors(listed(workbook(rows, [["Copertina"], ["Rev. 2"]]), "w.xlsx")) == []
    more = workbook(rows, [["Partenza", "Arrivo", "Colore"], ["B24 +", "N", "blu"]])
    assert [code for code, *_ in errors(listed(more, "w.xlsx"))] == ["DS10"]
    merged = workbook([*rows, ["N + -> KN +"]], merge="A3:B3")
    assert [found[:2] for found in errors(listed(merged, "w.xlsx"))] == [("DS04", 3)]


def test_a_workbook(listed):
    rows = [["Da", "A"], ["B24 +", "1AR COIL+"], ["1AR -", "N"]]
    assert ends(listed(workbook(rows), "w.xlsx")) == [["B24.+", "1AR.+"], ["1AR.-", "N"]]
    for cell in (10.1, None):
        assert [
            found[:2] for found in errors(listed(workbook([*rows, ["N", cell]]), "w.xlsx"))
        ] == [("DS04", 4)]


def test_the_hint_for_a_terminal_run_into_its_name(listed):
    assert only(fslint.lint_path(listed("da;a\n1AR1C;N\n"), select=["DS10"])).remedy.endswith(
        "1AR.1C"
    )


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("wire B24.+", "DS01"), ("wire B24.+ N", "DS01"), ("wire B24.+, N, 1AR.+", "DS01"), ("wire B24., N", "DS01"),
        ("wire B24.+, N { ends: N }", "DS04"), ("source 1AR", "DS03"), ("relay R = B24", "DS04"), ("never n = N", "DS04"),
        ("relay R = 1AR\nwire R.R+, N", "DS02"), ("load L { slow: drop }", "DS04"), ("contact C", "DS04"),
        ("contact C = C\nwire C.1, N", "DS04"),
    ],
)  # fmt: skip
def test_faults_in_the_language(text, code):
    assert codes(lint(PARTS + text, "DS10")) == [code]


def test_the_new_words_are_still_names():
    words = ("wire", "source", "contact", "bus", "strip", "resistor", "diode", "load")
    design = "".join(f"key {word}\n" for word in words) + "relay R = " + "\n& ".join(words)
    assert codes(lint(design)) == []


def test_a_relay_table_keeps_its_own_column_where_there_are_no_wires(write):
    write("r.csv", "nome;polarizzato\nR;X\n")
    design = 'plant P\ninclude relay "r.csv"\n'
    assert codes(fslint.lint_path(write("p.fsd", design))) == ["DS10"]
    assert "DS04" in codes(fslint.lint_path(write("p.fsd", design + "bus N\nwire N, R.+")))
