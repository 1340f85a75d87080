"""Routes and conditions in the editor: completion, hover and colours."""

import json
import re
from pathlib import Path

import pytest

from fslint.base.messages import Renderer
from fslint.design.plant import KINDS
from fslint.engine.settings import Options
from fslint.linter import Linter
from fslint.lsp.completion import suggest
from fslint.lsp.hover import describe
from tests.support.linting import ROOT

PLANT = """plant P
track 1 { length: 100 m }
track 2 { length: 100 m }
point 5
key East
key West
lever L { free: !HE }
relay HE = East & !HW & 1
relay HW = West & !HE & 1
signal E { clear: HE }
signal W { clear: HW }
route E1 { signal: E; tracks: 1 }
route W1 { signal: W; tracks: 1, 2 }
assume calm = L[N] | !West
never opposing = HE & HW
never slip = HE & !HE
possible west = HW
"""


@pytest.fixture
def run(write):
    return Linter(Options()).run(Path(write("p.fsd", PLANT)))


@pytest.mark.parametrize(
    ("typed", "offered", "withheld"),
    [
        ("pos", "possible", "after"),
        ("include ro", "route", "plant"),
        ("route R { signal: E; ", "may_be_occupied", "signal"),
        ("route R { normal: ", "5", "1"),
        ("route R { conflicts: E1, ", "W1", "W"),
        ("route R { set: !(East & ", "HE", "E1"),
        ("signal S { clear: ", "HW", "W"),
        ("assume a = L[", "ia", "East"),
        ("never n = HE { ", "until", "circuit"),
        ("never n = HE { in_passing: ", "yes", "HE"),
        ("lever M { locked_into: ", "ii", "HE"),
        ("lever M { positions: N,\n R; locked_into: ", "R", "ii"),
    ],
)
def test_completion(run, typed, offered, withheld):
    labels = {item.label for item in suggest(PLANT + typed, [run.plant], Renderer("en"))}
    assert (offered in labels, withheld in labels) == (True, False)


@pytest.mark.parametrize(
    ("subject", "shown", "not_shown"),
    [
        ("never opposing", "✓ **RL01** never-violated: proved", "RL11"),
        ("never slip", "✗ **RL11**", "✓"),
        ("possible west", "it can be reached: West is operated", "✗"),
        ("assume calm", "assumed, not proved", "✓"),
        ("lever L", "electric lock", "✓"),
        ("route E1", "✓ **RT01** signal-unprotected: proved (signal E)", "✗ **RT01**"),
        ("route E1", "✓ **RT02** conflicting-routes: proved (route E1, route W1)", "✓ **RT05**"),
        ("route W1", "✓ **RT02** conflicting-routes: proved (route E1, route W1)", "✓ **RT01**"),
        ("route W1", "with track 2 occupied", "✓ **RT01**"),
        ("route W1", "**RT05** no approach: not checked", "✓ **RT05**"),
    ],
)
def test_hover(run, subject, shown, not_shown):
    text = describe(run, next(item for item in run.plant.elements() if item.subject == subject))
    assert (shown in text, not_shown in text) == (True, False), text


def test_every_attribute_is_coloured_as_one_even_if_it_is_also_a_kind():
    grammar = json.loads((ROOT / "editors/vscode/fsd.tmLanguage.json").read_text())
    (block,) = (item for item in grammar["patterns"] if "begin" in item)
    first = next(item for item in block["patterns"] if "match" in item)
    names = sorted({name for kind in KINDS.values() for name in kind.FIELDS})
    assert first["captures"]["1"]["name"] == "variable.other.property.fsd"
    assert [re.match(first["match"], f"{name}: !(A & B)")[1] for name in names] == names
