"""The report's route table, conflicts and conditions: nothing may look proved that is not."""

import shutil
from pathlib import Path

import pytest

from tests.support.linting import ROOT
from tests.support.pages import section, text_of

CONDITIONS = """plant P
key East
key West
lever L { free: !HE; locked_into: i }
relay HE = East & !HW
relay HW = West & !HE
assume calm = L[N] | !West
never opposing = HE & HW { in_passing: yes }
never slip = HE & !HE
never "<b>east" = HE { after: West; until: L[i] }
never known = HW  # fslint: waive RL01 only on Sundays
never unread = HE & Nothing
possible west = (HW  # towards the sea
  & !East)
possible both = HE & HW
"""
TWO_WAYS = """plant P
track 1 { length: 100 m }
track 2 { length: 100 m }
key Set
relay H = Set & 1
signal A { clear: H }
route A1 { signal: A; tracks: 1 }
"""


def rows(page, name):
    """By the first cell of each row: the lines of the others."""
    return {
        text_of(first): [" / ".join(map(text_of, cell)) or text_of(cell) for cell in cells]
        for body in section(page, name).iter("tbody")
        for first, *cells in body
    }


@pytest.fixture
def altered(report):
    def make(sample, file="circuits.fsd", old="", new="", options=()):
        shutil.copytree(ROOT / "samples" / sample, sample)
        path = Path(sample, file)
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new, 1), encoding="utf-8")
        return report(sample, *options)[1]

    return make


def test_a_correct_station(altered):
    page = altered("castelbrina")
    routes = rows(page, "routes")
    assert routes["B1"] == [
        *("✓ B", "✓ 1 N, 2 N, 3 N", "✓ 23, 22, 21", "✓ Block, Barriers"),
        *("✓ A2, M1", "✓", "✓ 24", "✓ watched, no re-clear, released", "✓ joints, plan"),
    ]
    assert routes["M1"][2] == "✓ 31, 23 / – 24 (may be occupied)"
    assert routes["M1"][6] == "– no approach: not checked"
    assert rows(page, "conflicts") == {
        "A1": ["", "✓", "", ""],
        "A2": ["✓", "", "✓", "✓"],
        "B1": ["", "✓", "", "✓"],
        "M1": ["", "✓", "✓", ""],
    }
    assert rows(page, "track_locking")["crossover 1"] == ["12, 22", "✓ proved"]


def test_after_a_failure_the_rest_of_that_signal_is_not_established(altered):
    routes = rows(altered("castelbrina", old="WayA2 & 24 {", new="WayA2 {"), "routes")
    assert routes["A2"][1:3] == ["○ 2 N, 3 N, 1 R", "○ 12, 22, 23 / ✖ 24"]
    assert routes["A1"][1:3] == ["○ 1 N", "○ 12, 13"]
    assert routes["B1"][2] == "✓ 23, 22, 21"


def test_a_conflict_is_marked_on_both_routes(altered):
    page = altered("serrafonda", "frame.fsd", "P[N] | D1[N] & D2[N]", "P[N] | D2[N]")
    matrix = rows(page, "conflicts")
    assert (matrix["In1"], matrix["Out1"]) == (["", "✓", "✖", "✓"], ["✖", "✓", "", "✓"])
    assert rows(page, "routes")["Out1"][4] == "✖ In1 / ✓ In2, Out2"


def test_a_point_that_is_freed_too_soon(altered):
    page = altered("serrafonda", old="Free1 = 2 & 3", new="Free1 = 3")
    assert rows(page, "routes")["In1"][5:7] == ["✖ point 1 / ○ the rest", "✓ 1"]


def test_an_approach_that_does_not_lock(altered):
    page = altered("serrafonda", old="(ApP | 1 |", new="(ApP | 2 |")
    assert rows(page, "routes")["In1"][6].startswith("✖ 1: point 1")


def test_findings_of_one_cause_stand_together(write, report):
    design = TWO_WAYS.replace("tracks: 1", "tracks: 1, 2")
    design += "signal B { clear: H }\nroute B1 { signal: B; tracks: 1, 2 }"
    _, page = report(write("p.fsd", design), "--select", "RT01")
    _, first, note, second = section(page, "findings")
    assert (first.get("class"), second.get("class")) == ("finding error", "finding error follows")
    assert text_of(note) == "1 more finding follows from the same cause:"


def test_rules_that_are_off_prove_nothing(altered):
    page = altered("castelbrina", options=("--ignore", "RT"))
    shown = [text_of(section(page, name)) for name in ("routes", "conflicts", "track_locking")]
    assert [("✓" in text, "switched off" in text) for text in shown] == [(False, True)] * 3


def test_a_skipped_check_is_not_proved(altered):
    page = altered("serrafonda", "field.fsd", "clear: HD1", "")
    line = rows(page, "routes")["Out1"]
    assert [cell[0] for cell in line[:-1]] == ["?"] * 8
    assert rows(page, "conflicts")["In1"] == ["", "✓", "?", "✓"]


@pytest.mark.parametrize("attribute", ["signal", "tracks", "normal", "conflicts", "approach"])
def test_a_route_that_cannot_be_read(write, report, attribute):
    values = {"signal": "A", "tracks": "2"} | {attribute: "Nothing"}
    route = "; ".join(f"{name}: {value}" for name, value in values.items())
    code, page = report(write("p.fsd", f"{TWO_WAYS}route A2 {{ {route} }}"))
    line = rows(page, "routes")["A2"]
    assert code == 1
    assert any(cell.startswith("?") for cell in line)
    assert "✓" not in line[2]


def test_routes_that_no_point_parts_are_not_each_proved(write, report):
    _, page = report(write("p.fsd", TWO_WAYS + "route A2 { signal: A; tracks: 1, 2 }"))
    assert rows(page, "routes")["A2"][2] == "○ 1, 2"


def test_a_waived_failure_is_not_proved(write, report):
    design = TWO_WAYS.replace("tracks: 1", "tracks: 1, 2")
    design = design.replace("clear: H }", "clear: H } # fslint: waive RT01 last axle")
    assert rows(report(write("p.fsd", design))[1], "routes")["A1"][2] == "○ 1 / △ 2"


def test_a_wide_matrix_is_split_and_loses_no_pair(write, report):
    routes = "".join(f"route R{number} {{ signal: A; tracks: 2 }}\n" for number in range(40))
    _, page = report(write("p.fsd", TWO_WAYS + routes), "--select", "TC")
    tables = section(page, "conflicts").findall("table")
    assert [len(table.find("thead/tr")) - 1 for table in tables] == [20, 21]
    assert sum(len(table.findall(".//td/span")) for table in tables) == 40 * 39
    assert rows(page, "routes")["R0"][4] == "off 39 routes: see the matrix"


def test_every_condition_has_its_text_and_verdict(write, report):
    _, page = report(write("p.fsd", CONDITIONS))
    found = rows(page, "conditions")
    assert {name: (text, verdict.split(" / ")[0]) for name, (text, verdict) in found.items()} == {
        "never opposing": ("HE & HW / in_passing: yes", "✓ proved"),
        "never slip": ("HE & !HE", "∅ empty (RL11)"),
        "never <b>east": ("HE / after: West / until: L[i]", "✖ violated"),
        "never known": ("HW", "△ violated, and waived"),
        "never unread": ("unreadable", "? not proved"),
        "possible west": ("(HW & !East)", "✓ proved: it can be reached"),
        "possible both": ("HE & HW", "✖ violated: it cannot be reached"),
        "assumption calm": ("L[N] | !West", "≡ assumed, not proved"),
        "lever L": ("free: !HE / locked_into: i", "≡ electric lock, assumed to hold"),
    }
    assert "only on Sundays" in found["never known"][1]
    assert "missing: a readable circuit" in found["never unread"][1]
    figures = section(page, "conditions").findall("figure")
    assert [figure.find("svg") is not None for figure in figures] == [True] * 3
    assert "West" in text_of(figures[-1].find("figcaption"))


@pytest.mark.parametrize(
    ("ignored", "verdict"),
    [
        ("RL01", "off rule switched off: not checked"),
        ("RL11", "✓ proved / Whether it is empty (RL11) was not checked."),
    ],
)
def test_a_condition_whose_rule_is_off(write, report, ignored, verdict):
    _, page = report(write("p.fsd", CONDITIONS), "--ignore", ignored)
    assert rows(page, "conditions")["never opposing"][1] == verdict


def test_in_italian(write, report):
    _, page = report(write("p.fsd", CONDITIONS), "--lang", "it")
    assert rows(page, "conditions")["ipotesi calm"][1] == "≡ ammessa, non dimostrata"
