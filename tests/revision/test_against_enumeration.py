"""`same` and `differs` must agree with exhaustive enumeration, and each site test with both versions."""

import random
from collections import Counter
from copy import deepcopy

import pytest

from tests.support.oracle.buzzing import always_settles
from tests.support.oracle.circuits import at, front, mutants, parallel, series
from tests.support.oracle.machine import Machine
from tests.support.oracle.random_circuits import random_design
from tests.support.oracle.random_stations import random_station
from tests.support.oracle.text import text_of

PLANTS = 25


def mutant(design, seed):
    """One or two circuits get a contact changed, or one more."""
    dice, changed = random.Random(seed), deepcopy(design)
    for name in dice.sample(sorted(design.relays), dice.choice((1, 1, 2))):
        relay = changed.relays[name]
        coil = "release" if relay.release and dice.random() < 0.5 else "circuit"
        circuit, other = getattr(relay, coil), front(dice.choice(sorted(design.relays)))
        options = [series(circuit, other), parallel(circuit, other)]
        if not any(len(lever.positions) < 5 for lever in design.levers.values()):
            options += mutants(circuit)
        setattr(relay, coil, dice.choice(options))
    return changed


def can_differ(machines, name):
    old, new = (machine.design.relays[name] for machine in machines)
    pairs = [(old.circuit, new.circuit)] + [(old.release, new.release)] * bool(old.release)
    return any(
        one(state) != other(state)
        for machine in machines
        for one, other in (map(machine.closed, pair) for pair in pairs)
        for state in machine.reachable
    )


def settlings(machine, states):
    seen, waiting = set(states), list(states)
    while waiting:
        if not machine.is_settled(state := waiting.pop()):
            new = set(machine.following(state)) - seen
            seen |= new
            waiting += new
    return set(filter(machine.is_settled, seen))


def gauge(design, result):
    name = result["subject"].partition(" ")[2]
    match result["what"]:
        case "clear":
            return design.signals[name]
        case "to_normal" | "to_reverse" as drive:
            return design.points[name].drives[drive.removeprefix("to_")]
        case "position":
            return at(name, result["position"])
        case "circuit" | "release" as coil:
            return getattr(design.relays[name], coil)
    return front(name)


def replays(machine, test, side):
    """Whether some order of the relays makes the moves stated, and no others, and ends as stated."""
    states = settlings(machine, [machine.start])
    for move in test["moves"]:
        made = {
            state: [
                after for m, after in machine.moves(state)[1] if m[:2] == (move["name"], move["to"])
            ]
            for state in states
        }
        if move[side]:
            states = settlings(machine, [after for afters in made.values() for after in afters])
        else:
            states = {state for state in states if not made[state]}
    gauges = [(machine.closed(gauge(machine.design, item)), item[side]) for item in test["results"]]
    return any(all(closed(state) == value for closed, value in gauges) for state in states)


@pytest.mark.parametrize("make", [random_design, random_station])
def test_verdicts_and_site_tests_agree_with_enumeration(compared, campaign, make):
    seen = Counter()
    for seed in range(PLANTS * campaign):
        old = make(seed)
        machines = Machine(old), Machine(mutant(old, seed))
        texts = (text_of(machine.design) for machine in machines)
        report = compared(*texts, "--select", "DS", "--format", "json").json
        verdicts = {c["subject"]: c.get("behaviour") for c in report["changes"]}
        settle = all(map(always_settles, machines))
        for name in old.relays:
            verdict = verdicts.get(f"relay {name}", "same")
            expected = "differs" if can_differ(machines, name) else "same"
            # A buzz elsewhere stops the enumeration's inputs, but not those of a proof about one cone.
            if not settle:
                cones = [
                    Machine(m.design, {n for own in machines for n in own.design.cone([name])})
                    for m in machines
                ]
                expected = "differs" if can_differ(cones, name) else "same"
                assert not (expected == "differs" and verdict == "same"), (seed, name)
            else:
                assert verdict == expected, (seed, name)
                seen[verdict] += f"relay {name}" in verdicts
        if settle and report["plants"][0]["behaviour"] == "same":
            assert len({len(machine.reachable) for machine in machines}) == 1, seed
        for test in report["tests"] if settle else ():
            assert any(item["old"] != item["new"] for item in test["results"]), seed
            assert all(map(replays, machines, [test] * 2, ("old", "new"))), (seed, test)
            seen["tests"] += 1
    assert seen["same"]
    assert seen["differs"]
    assert seen["tests"]
