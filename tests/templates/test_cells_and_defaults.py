"""A cell that says none, a dash, and a stray row, in a table with defaults."""

import pytest

from tests.support.designs import contents, problems
from tests.support.linting import codes, lint

AROUND = """key K; signal S { clear: H }; relay H = K & 2; point 8; point 9
track 1 { length: 100 m }; track 2 { length: 100 m }
"""
ROUTES = AROUND + 'include route "t.csv"\n'
TRACKS = 'defaults track { length: 100 m; capacitor: 9 uF }\ninclude track "t.csv"'


@pytest.mark.parametrize(
    ("default", "header", "cell", "meant"),
    [
        ("may_be_occupied: 1", "Occupabili", "nessuno", ""),
        ("may_be_occupied: 1", "Occupabili", "None", ""),
        ("may_be_occupied: 1", "Occupabili", "//", ""),
        ("may_be_occupied: 1", "Occupabili", "", "may_be_occupied: 1"),
        ("conditions: K", "Condizioni", "nessuna", ""),
        ("normal: 8", "Deviatoi", "nessuno", ""),
        ("normal: 8", "Deviatoi", "9R", "reverse: 9"),
        ("normal: 8", "Deviatoi", "", "normal: 8"),
        ("normal: 8", "Occupabili", "-", "normal: 8"),
    ],
)
def test_a_route_s_cell_turns_a_default_down(default, header, cell, meant, write):
    write("t.csv", f"Itinerario;Segnale;Cdb;{header}\nA;S;1, 2;{cell}\n")
    written_out = AROUND + f"route A {{ signal: S; tracks: 1, 2; {meant} }}"
    assert contents(ROUTES + f"defaults route {{ {default} }}") == contents(written_out)


def test_the_signal_is_then_found_unprotected(write):
    write("t.csv", "Itinerario;Segnale;Cdb;Occupabili\nA;S;1, 2;nessuno\n")
    assert codes(lint(ROUTES + "defaults route { may_be_occupied: 1 }", "RT01")) == ["RT01"]


@pytest.mark.parametrize(("header", "default"), [("Occupabili", "approach: 2; may_be_occupied: 1"), ("Deviatoi", "normal: 8")])  # fmt: skip
def test_a_dash_in_a_route_s_row(header, default, write):
    write("t.csv", f"Itinerario;Segnale;Cdb;{header}\nA;S;1, 2;-\n")
    found = problems(ROUTES + f"defaults route {{ {default} }}")
    assert found == [("DS04", "none_or_default", "-")]


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("1;;-", ("DS04", "none_or_default", "-")),
        ("1;n.d.;", ("DS04", "mark_for_required", "n.d.")),
        ("Pagina 1 di 2", ("DS10", "lone_name", "Pagina 1 di 2")),
        ("Lato nord;;", ("DS10", "lone_name", "Lato nord")),
        ("pag.2", ("DS10", "lone_name", "pag.2")),
        ("-----", ("DS10", "lone_name", "-----")),
    ],
)
def test_doubtful_rows(row, expected, write):
    write("t.csv", f"name;length;capacitor\n{row}\n")
    assert problems(TRACKS) == [expected]


def test_rows_that_leave_no_doubt(write):
    write("t.csv", "name;capacitor;note\n1;nessuno;-\n2\nI bis\nAsta nord;none\n")
    assert contents(TRACKS) == contents("""
    track 1 { length: 100 m }; track 2 { length: 100 m; capacitor: 9 uF }
    track "I bis" { length: 100 m; capacitor: 9 uF }; track "Asta nord" { length: 100 m }
    """)


def test_a_dash_where_the_default_would_pass_over(write):
    write("t.csv", "name;breaker;fuse\nF;-;1 A\n")
    design = 'defaults feeder { breaker: 3 A }; include feeder "t.csv"'
    assert contents(design) == contents("feeder F { fuse: 1 A }")
