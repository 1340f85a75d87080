"""The contacts of every W and H circuit of the sample station are removed, inverted and strapped.

A plain run takes a seeded share of these mutants, and any longer campaign takes them all.
"""

import random

import pytest

from fslint.design import circuit as parts
from fslint.design import kinds
from fslint.reading.reader import read_plant
from tests.support.linting import STATION, lint
from tests.support.oracle.buzzing import can_settle
from tests.support.oracle.circuits import POSITIONS, mutants, names_in, written
from tests.support.oracle.conditions import BROKEN
from tests.support.oracle.design import Design, Lever, Occupation, Relay
from tests.support.oracle.occupations import OCCUPATION_WATCHES, cone_of_occupation
from tests.support.oracle.runs import all_facts, replay
from tests.support.oracle.text import text_of

PLANT, _ = read_plant(STATION)
SHARE = 1 / 8


def as_tuple(node, inner):
    match node:
        case parts.Contact():
            return ("back" if node.back else "front", node.owner.name)
        case parts.LeverContact():
            return ("lever", node.lever.name, tuple(p for p in POSITIONS if p in node.positions))
        case parts.NetUse():
            return inner[0]
    return ("and" if isinstance(node, parts.Series) else "or", *inner)


def design_of(occupation):
    """W, H and all they read. Nothing else in the station has any effect on them."""
    circuits = {
        relay.name: parts.fold(relay.circuit, as_tuple) for relay in (occupation.w, occupation.h)
    }
    read = set().union(*map(names_in, circuits.values()))
    inputs = {track.name: "track" for track in PLANT.all(kinds.Track)}
    inputs |= {relay.name: relay.rest for relay in PLANT.all(kinds.Relay) if not relay.circuit}
    assert read & {relay.name for relay in PLANT.all(kinds.Relay) if relay.circuit} == {
        occupation.w.name
    }
    return Design(
        {name: kind for name, kind in inputs.items() if name in read},
        {lever.name: Lever() for lever in PLANT.all(kinds.Lever) if lever.name in read},
        tuple(
            names
            for pair in PLANT.all(kinds.Pair)
            if (names := tuple(r.name for r in pair.relays))[0] in read
        ),
        {
            relay.name: Relay(circuits[relay.name], rest=relay.rest)
            for relay in (occupation.w, occupation.h)
        },
        occupation=Occupation(
            occupation.lever.lever.name,
            ("i",),
            occupation.h.name,
            occupation.w.name,
            parts.fold(occupation.conditions, as_tuple),
        ),
    )


@pytest.mark.parametrize("which", ["w", "h"])
@pytest.mark.parametrize("occupation", PLANT.all(kinds.Occupation), ids=str)
def test_every_unsafe_mutant_is_caught_and_no_safe_one(occupation, which, campaign):
    design, name = design_of(occupation), getattr(occupation, which).name
    chosen = list(mutants(design.relays[name].circuit))
    if campaign == 1:
        chosen = random.Random(name).sample(chosen, round(len(chosen) * SHARE))
    unsafe = 0
    for mutant in chosen:
        design.relays[name].circuit = mutant
        result = lint(text_of(design), ",".join(OCCUPATION_WATCHES))
        found = {finding.rule: finding for finding in result.findings}
        assert found.keys() <= OCCUPATION_WATCHES.keys()
        machine = cone_of_occupation(design)
        # A trace that the enumeration accepts settles a rule; only the others need every state.
        for code, make_watch in OCCUPATION_WATCHES.items():
            watch, about = make_watch(machine), f"{code}: {name} = {written(mutant)}"
            if code in found:
                last = replay(watch, found[code].trace)
                buzzes = code == "WR03" and not can_settle(machine, last.state)
                assert BROKEN in last.facts or buzzes, about
            else:
                assert BROKEN not in all_facts(watch), about
        unsafe += bool(found)
    assert unsafe
