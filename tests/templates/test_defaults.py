"""Defaults mean what stating them in each declaration means."""

import pytest

from tests.support.designs import contents, problems
from tests.support.linting import codes, lint

TRACKS = "track 1 { length: 1 m @ }; track 2 { length: 1 m @ }"


@pytest.mark.parametrize(
    ("defaults", "design", "written_out"),
    [
        ("relay { contacts: 8 }", "relay A; relay B { contacts: 4 }; key K", "relay A { contacts: 8 }; relay B { contacts: 4 }; key K"),
        ("Relay { contacts: 8 }; defaults relay { REST: up }", "relay A", "relay A { contacts: 8; rest: up }"),
        ("track { length: 0,2 km }", "track 1", "track 1 { length: 200 m }"),
        ("lever { positions: n, r; rest: n; free: L[n] }", "lever L", "lever L { positions: n, r; rest: n; free: L[n] }"),
        ("relay { slow: drop; release: A }", "relay A; relay B = A", "relay A; relay B = A { slow: drop; release: A }"),
        ("relay { delay: 5 s }", "source S; relay A; wire S.+, A.+; wire S.-, A.-", "source S; relay A { delay: 5 s }; wire S.+, A.+; wire S.-, A.-"),
        ("feeder { breaker: 3 A }", "feeder A; feeder B { fuse: 1 A }", "feeder A { breaker: 3 A }; feeder B { fuse: 1 A }"),
        ("lever { locked_into: i }", "lever A; lever B { free: A[N] }", "lever A; lever B { free: A[N]; locked_into: i }"),
        ("never { until: K }", "key K; never a = K; never b = K { after: K }", "key K; never a = K; never b = K { after: K; until: K }"),
        ("track { length: 1 m; alone: yes }", "track 1; track 2; track 3; joint 1.A, 2.R", TRACKS.replace("@", "") + "; track 3 { length: 1 m; alone: yes }; joint 1.A, 2.R"),
        ("point { sheet: P }; defaults crossover { note: C }", "point 1; crossover 2", "point 1 { sheet: P }; crossover 2 { note: C }"),
    ],
)  # fmt: skip
def test_defaults_fill_what_is_left_out(defaults, design, written_out):
    assert contents(f"{design}\ndefaults {defaults}") == contents(written_out)


def test_they_reach_a_file_s_tables_and_no_other_file(write):
    write("other.fsd", 'relay B\ninclude relay "b.csv"\ndefaults key { note: theirs }')
    write("a.csv", "name;contacts\nA1;\nA2;4\n")
    write("b.csv", "name\nB1\n")
    write("cables.csv", "Sigla;Lunghezza (m)\nC1;20\nC2;\n")
    design = """
    defaults relay { contacts: 8 }; defaults cable { conductor: 10/10; length: 5 m }
    include relay "a.csv"; include "other.fsd"; include cable "cables.csv"; key K
    """
    assert contents(design) == contents("""
    relay A1 { contacts: 8 }; relay A2 { contacts: 4 }; relay B; relay B1; key K
    cable C1 { length: 20 m; conductor: 10/10 }; cable C2 { length: 5 m; conductor: 10/10 }
    """)


def test_a_template_takes_its_own_file_s_defaults_and_then_the_use_s(write):
    write("lib.fsd", "defaults relay { contacts: 4 }\ntemplate T { relay <s> }")
    write("t.csv", "s\nB\n")
    design = 'include "lib.fsd"; defaults relay { contacts: 8; rest: up }; use T { s: A }; include T "t.csv"'
    assert contents(design) == contents(
        "relay A { contacts: 4; rest: up }; relay B { contacts: 4; rest: up }"
    )


@pytest.mark.parametrize("takers", [TRACKS.replace("@", ""), ""], ids=["taken", "not taken"])
@pytest.mark.parametrize(
    ("defaults", "expected"),
    [
        ("track { tap: 8 }", ("DS04", "of", "8")),
        ("track { feeder: F }", ("DS02", "unknown", "F")),
        ("track { tap: 8 V; tap: 8 V }", ("DS03", "attribute_twice", "tap")),
        ("track { tap: 8 V }\ndefaults track { Tap: 10 V }", ("DS03", "attribute_twice", "Tap")),
        ("track { tapp: 8 V }", ("DS04", "unknown_attribute", "tapp")),
        ("track { tap 8 V }", ("DS01", "no_colon", "tap")),
        ("trak { tap: 8 V }", ("DS04", "unknown_kind", "trak")),
        ("{ tap: 8 V }", ("DS01", "form", "defaults")),
        ("relay = closed", ("DS04", "form", "closed")),
        ("plant { status: new }", ("DS04", "of_plant", "plant")),
        ("pair { relays: A, B }", ("DS04", "own", "relays")),
        ("feeder { breaker: 3 A; fuse: 1 A }", ("DS04", "breaker_and_fuse", "fuse")),
        *((f"track {{ {name}: 1 A }}", ("DS04", "measurement", name)) for name in ("current", "short_circuit")),
        ("track { shunt: 1 ohm }", ("DS04", "measurement", "shunt")),
        ("point { motor_resistance: 1 ohm }", ("DS04", "measurement", "motor_resistance")),
    ],
)  # fmt: skip
def test_a_bad_default_is_reported_once(defaults, expected, takers):
    assert problems(f"defaults {defaults}\n{takers}") == [expected]


def test_a_default_that_fits_no_lever_is_reported_once():
    assert problems("defaults lever { rest: X }; lever A; lever B") == [("DS04", "bad_rest", "X")]


@pytest.mark.parametrize("defaults", ["capacitor: 9", "capacitr: 9 uF", "capacitor 9 uF"])
def test_what_a_bad_default_would_have_given_is_skipped(defaults):
    result = lint(f"defaults track {{ {defaults} }}\ntrack 1 {{ length: 9 m }}", "TC12")
    assert [item.missing for item in result.skipped] == [["capacitor"]]


def test_a_default_that_nothing_takes_uses_nothing():
    assert codes(lint("feeder F\ndefaults track { feeder: F }", "DS05")) == ["DS05"]


def test_a_use_s_sheet_wins_over_a_default_s():
    design = "defaults key { sheet: D }; template T { key <n> }; use T { n: A; sheet: U }; use T { n: B }"
    assert contents(design) == contents("key A { sheet: U }; key B { sheet: D }")
