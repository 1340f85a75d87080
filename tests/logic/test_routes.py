"""Ten ordinary wiring mistakes in a correct station, each caught by its own route rule."""

import shutil

import pytest

import fslint
from tests.support.linting import SAMPLES, codes

# The rule, the right wiring and the wrong. ABC's pdr showed each to break that rule.
MISTAKES = {
    "missing track contact": (
        "RT01",
        "net ClearD2E = EDE2 & 23 & 14 & 15",
        "net ClearD2E = EDE2 & 23 & 14",
    ),
    "wrong point position": ("RT01", "relay EAE2 = RAE2 & V2 & N3", "relay EAE2 = RAE2 & V2 & V3"),
    "missing conflicting route": (
        "RT02",
        "& T11 & !RAW2 & !RDW1 & !RDW2 & !RAE1 & !RAE2",
        "& T11 & !RAW2 & !RDW1 & !RDW2 & !RAE1",
    ),
    "front and back swapped": (
        "RT01",
        "net ClearD1W = EDW1 & 12 & 11 & 10 & BlockW",
        "net ClearD1W = EDW1 & 12 & 11 & 10 & !BlockW",
    ),
    "point not track-locked": ("RT03", "net Free2 = T14 & L14e", "net Free2 = L14e"),
    "wrong approach track": ("RT05", "(ApPW  | 10 |", "(ApPW  | 16 |"),
    "early sectional release": (
        "RT04",
        "relay L12e = L11e & (L12e | T12)",
        "relay L12e = (L11e | !T11) & (L12e | T12)",
    ),
    "a track left out of the route locking": (
        "RT04",
        "relay L21e = L12e & (L21e | T21)",
        "relay L21e = L12e",
    ),
    "a race: track contacts beside their repeaters": (
        "RT04",
        "(ApPE  | 16 | !T15 & !T14 |",
        "(ApPE  | 16 | !15 & !14 |",
    ),
    "a signal that cannot clear": (
        "RT06",
        "relay EDE1 = RDE1 & N2",
        "relay EDE1 = RDE1 & N2 & L14e",
    ),
}


@pytest.mark.parametrize("name", MISTAKES)
def test_mistake_in_borgo_lento(name, tmp_path):
    code, right, wrong = MISTAKES[name]
    station = shutil.copytree(SAMPLES / "borgo-lento", tmp_path / "station")
    wiring = (station / "logic.fsd").read_text(encoding="utf-8")
    assert wiring.count(right) == 1
    (station / "logic.fsd").write_text(wiring.replace(right, wrong), encoding="utf-8")
    result = fslint.lint_path(station, select=[code], cache=False)
    assert set(codes(result)) == {code}
    assert code == "RT06" or all(finding.trace for finding in result.findings)
