"""The place that a failed route proof points at, and the change that it offers."""

import re
import shutil
from pathlib import Path

import pytest

import fslint
from tests.support.linting import SAMPLES, lint, only

STATION = """track 1; track 2; track 3; key Go
relay T1 = 1; relay T2 = 2; relay T3 = 3
template Home {{ relay H = Go & T1 & <second> & T3 }}
{wiring}
signal A {{ clear: H }}; route R {{ signal: A; tracks: 1, 2, 3 }}
"""


@pytest.mark.parametrize(
    ("wiring", "marked", "mended"),
    [
        ("relay H = Go & T1 & T3", "Go & T1 & T3", "put T2 in series"),
        ("relay H = Go & T1 & !T2 & T3", "!T2", "put T2 in place of !T2"),
        ("relay H = Go & Way\nnet Way = T1 & T3", "T1 & T3", "in Way, put T2 in series"),
        ("key X\nrelay H = Go & T1 & T2 & T3 | X", "X", "take the branch X out of H"),
        ("track 9; relay T9 = 9\nuse Home { second: T9 }", "T9", "put T2 in place of T9"),
    ],
)
def test_the_slip_is_marked_and_its_cure_offered(wiring, marked, mended):
    finding = only(lint(STATION.format(wiring=wiring), "RT01"))
    assert finding.place.source_line[finding.column - 1 : finding.place.end_column - 1] == marked
    assert mended in finding.remedy
    assert ("likeliest" in finding.message, finding.fix) == (True, ())


def test_a_waiver_may_stand_where_the_finding_points():
    wiring = "relay H = Go & Way\nnet Way = T1 & T3 # fslint: waive RT01(2) as built"
    assert lint(STATION.format(wiring=wiring), "RT01,DS08").findings == []


def test_a_sectional_lock_on_the_wrong_track(write):
    folder = Path(shutil.copytree(SAMPLES / "borgo-lento", "plant"))
    logic = folder / "logic.fsd"
    logic.write_text(re.sub(r"(relay L11e .*)T11", r"\1T12", logic.read_text("utf-8")), "utf-8")
    findings = fslint.lint_path(folder, select=["RT04"]).findings
    assert {item.cause for item in findings} == {"relay L11e"}
    assert all("put T11 in place of T12" in item.remedy for item in findings)


def test_a_fault_in_one_use_of_a_template_is_marked_at_that_use():
    design = """track 1; track 2; track 3; track 4; key Go
relay T1 = 1; relay T2 = 2; relay T3 = 3; relay T4 = 4
template Home { relay H<s> = Go & <way>; signal <s> { clear: H<s> } }
use Home { s: A; way: T1 & T2 }
use Home { s: B; way: T3 }
route RA { signal: A; tracks: 1, 2 }; route RB { signal: B; tracks: 3, 4 }
"""
    assert only(lint(design, "RT01")).place.source_line == "use Home { s: B; way: T3 }"
