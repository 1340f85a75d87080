"""The route rules and exhaustive enumeration must agree on small random stations."""

from collections import Counter

import pytest

from tests.logic.test_against_enumeration import FIRST_SEED_FOR_ROUNDS, put_rounds_first
from tests.support.linting import lint
from tests.support.oracle.buzzing import always_settles, compare_buzzes
from tests.support.oracle.machine import Machine
from tests.support.oracle.random_stations import random_station
from tests.support.oracle.routes import broken_route_rules, route_watches
from tests.support.oracle.runs import replay
from tests.support.oracle.text import text_of

STATIONS = 20
BATCHES = 1
RULES = ("RT01", "RT02", "RT03", "RT04", "RT05", "RT06")


def key_of(item):
    """Of a finding or a skipped check: the rule, and the name of its subject."""
    return item.rule, item.subject.partition(" ")[2]


def keys_of(fact):
    """Where it may be reported: a conflict, on either of its routes."""
    code, *names = fact
    return {(code, name) for name in names}


def lacking_drives(design):
    """The checks that need to know how a point is driven, where the design does not say."""
    undriven = {name for name, point in design.points.items() if not point.drives}
    keys = {("RT03", name) for name in undriven}
    for name, route in design.routes.items():
        if undriven & route.points.keys():
            keys |= {("RT04", name), ("RT05", name)} if route.approach else {("RT04", name)}
    return keys


def compare(machine):
    """Asserts that every verdict and trace is right, and returns the rules that are broken."""
    design, broken = machine.design, broken_route_rules(machine)
    result = lint(text_of(design), ",".join((*RULES, "RL02", "RL09")))
    found, skipped = set(map(key_of, result.findings)), set(map(key_of, result.skipped))
    assert not found - set().union(*map(keys_of, broken)), "false or undecided"
    assert not [fact for fact in broken if not keys_of(fact) & found], "missed"
    # No train is watched over a route that never clears.
    idle = {(code, fact[1]) for fact in broken if fact[0] == "RT06" for code in ("RT04", "RT05")}
    assert lacking_drives(design) - found <= skipped <= lacking_drives(design) | idle

    watches = route_watches(machine)
    for finding in result.findings:
        if finding.rule == "RT06":
            assert not finding.trace
            continue
        shown = set().union(*(replay(watch, finding.trace).facts for watch in watches))
        assert any(key_of(finding) in keys_of(fact) for fact in shown), (
            f"{key_of(finding)} is not broken at the end of {finding.trace}"
        )
    return {code for code, *_ in broken}


def compare_all(seeds):
    """How often each rule was broken, and in how many stations that always settle."""
    failures, stations = Counter(), 0
    for seed in seeds:
        design = random_station(seed)
        try:
            # Without buzzing, the whole plant can stand for each cone.
            if always_settles(machine := Machine(design)):
                stations += 1
                failures.update(compare(machine))
            else:
                result = lint(text_of(design), "RL02,RL09")
                assert {finding.rule for finding in result.findings} <= {"RL09"}
                compare_buzzes(design, result)
        except Exception as error:
            error.add_note(f"seed {seed}:\n{text_of(design)}")
            raise
    return failures, stations


def test_verdicts_and_traces_with_rounds_first(campaign, monkeypatch):
    attempts = put_rounds_first(monkeypatch)
    compare_all(range(FIRST_SEED_FOR_ROUNDS, FIRST_SEED_FOR_ROUNDS + STATIONS * campaign // 5))
    assert any(attempts)


@pytest.mark.parametrize("batch", range(BATCHES))
def test_verdicts_and_traces(batch, campaign):
    failures, stations = compare_all(range(batch, STATIONS * campaign, BATCHES))
    for code in RULES:
        assert 0 < failures[code] < stations, f"{code} should both hold and fail: {failures}"
