"""The route rules and exhaustive enumeration must agree on small random stations."""

from collections import Counter

import pytest

from tests.logic.test_against_enumeration import FIRST_SEED_FOR_ROUNDS, put_rounds_first
from tests.support.linting import lint
from tests.support.oracle.buzzing import always_settles, compare_buzzes
from tests.support.oracle.machine import Machine
from tests.support.oracle.random_stations import random_station
from tests.support.oracle.routes import Verdicts, route_watches
from tests.support.oracle.runs import replay
from tests.support.oracle.text import text_of
from tests.support.oracle.worked_stations import WORKED_STATIONS

STATIONS = 20
BATCHES = 1
RULES = ("RT01", "RT02", "RT03", "RT04", "RT05", "RT06", "RT08", "RT10", "RT11")


def key_of(item):
    """Of a finding or a skipped check: the rule, and the name of its subject."""
    return item.rule, item.subject.partition(" ")[2]


def compare(machine):
    """Asserts that every verdict and trace is right, and returns each rule broken, with its subject."""
    verdicts = Verdicts(machine)
    result = lint(text_of(machine.design), ",".join((*RULES, "RL02", "RL09")))
    found, skipped = set(map(key_of, result.findings)), set(map(key_of, result.skipped))
    # A conflict is reported on the earlier of its routes.
    broken = {fact[:2] for fact in verdicts.broken}
    assert not found - broken, "false or undecided"
    assert not broken - found, "missed"
    assert verdicts.skipped - found <= skipped <= verdicts.skipped

    watches = route_watches(machine)
    for finding in result.findings:
        if not finding.trace and key_of(finding) in verdicts.traceless:
            continue
        assert finding.trace is not None, f"{key_of(finding)} should have a trace"
        shown = {fact[:2] for watch in watches for fact in replay(watch, finding.trace).facts}
        assert key_of(finding) in shown, (
            f"{key_of(finding)} is not broken at the end of {finding.trace}"
        )
    return broken


def compare_all(seeds):
    """How often each rule was broken, and in how many stations that always settle."""
    failures, stations = Counter(), 0
    for seed in seeds:
        design = random_station(seed)
        try:
            # Without buzzing, the whole plant can stand for each cone.
            if always_settles(machine := Machine(design)):
                stations += 1
                failures.update({code for code, _ in compare(machine)})
            else:
                result = lint(text_of(design), "RL02,RL09")
                assert {finding.rule for finding in result.findings} <= {"RL09"}
                compare_buzzes(design, result)
        except Exception as error:
            error.add_note(f"seed {seed}:\n{text_of(design)}")
            raise
    return failures, stations


@pytest.mark.parametrize("name", WORKED_STATIONS)
def test_worked_stations(name):
    design, expected = WORKED_STATIONS[name]
    assert ", ".join(sorted(map(" ".join, compare(Machine(design))))) == expected


def test_verdicts_and_traces_with_rounds_first(campaign, monkeypatch):
    attempts = put_rounds_first(monkeypatch)
    compare_all(range(FIRST_SEED_FOR_ROUNDS, FIRST_SEED_FOR_ROUNDS + STATIONS * campaign // 5))
    assert any(attempts)


@pytest.mark.parametrize("batch", range(BATCHES))
def test_verdicts_and_traces(batch, campaign):
    failures, stations = compare_all(range(batch, STATIONS * campaign, BATCHES))
    for code in RULES:
        assert 0 < failures[code] < stations, f"{code} should both hold and fail: {failures}"
