"""A design that is given only as wires gets the verdicts of the same design as circuits."""

import pytest

from tests.checks.test_cases import CASES, RULES
from tests.support.linting import outcome
from tests.support.wiring_up import wired_up

# RL06 counts what the wires use, and RL02's example is slow by design.
CODES = sorted({code for code in RULES if code[:2] in ("AC", "RL", "RT", "WR")} - {"RL02", "RL06"})


def designs(code):
    yield "failed", RULES[code].example("failing")
    yield "passed", RULES[code].example("passing")
    plant = "plant P { kind: acei; scheme: I0/16 }" if code.startswith("AC") else "plant P"
    for rule, expected, design, _ in (case.values for case in CASES):
        if rule == code:
            yield expected, design if design.startswith("plant") else f"{plant}\n{design}"


@pytest.mark.parametrize("code", CODES)
def test_examples_and_cases_as_wires(code):
    wired = [(expected, wired_up(design)) for expected, design in designs(code)]
    assert [(expected, outcome(text, code)) for expected, text in wired] == [
        (expected, expected) for expected, _ in wired
    ]
