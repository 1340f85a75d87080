"""Each derived formula against a plain path search, in every state of random networks."""

import re
from collections import Counter
from functools import lru_cache, reduce
from operator import and_, or_
from pathlib import Path

import pytest

from fslint.design.circuit import Constant, Contact, LeverContact, Parallel, fold
from fslint.design.kinds import Relay
from fslint.design.parts import Wire
from fslint.output.circuit_listing import Listing
from fslint.reading.reader import read_plant
from fslint.wiring import circuits, formulas, paths
from fslint.wiring.layout import Layout
from fslint.wiring.tracing import Tracer
from tests.support.linting import lint
from tests.support.random_wiring import SOURCES, Search, random_network, states

STATES = list(states())


def read(text):
    plant, problems = read_plant(Path("random.fsd"), text.encode())
    assert problems == []
    return plant


@lru_cache(maxsize=100)
def truth_table(circuit):
    """A bit for each of the states."""

    def combine(node, parts):
        if isinstance(node, Contact):
            return sum((state[node.owner.name] != node.back) << n for n, state in enumerate(STATES))
        if isinstance(node, LeverContact):
            return sum((state["S"] in node.positions) << n for n, state in enumerate(STATES))
        if isinstance(node, Constant):
            return -node.closed
        return reduce(or_ if isinstance(node, Parallel) else and_, parts)

    return fold(circuit, combine)


def read_back(plant, network):
    """With what `fslint circuits` prints in place of the wires and the wired relays."""
    inputs = [
        line for line in network.text().splitlines() if line.startswith(("plant", "lever", "key"))
    ]
    return {
        relay.name: relay
        for relay in read("\n".join([*inputs, *Listing(plant, 4).lines()])).all(Relay)
    }


@pytest.mark.parametrize("as_if_large", [False, True])
@pytest.mark.parametrize("resistors", [False, True])
def test_every_state_of_random_networks(resistors, as_if_large, campaign, monkeypatch):
    if as_if_large:  # one reduction for all of a mesh's coils, and nets for the parts
        monkeypatch.setattr(paths, "_STEPS_FOR_NEAT_FORMULAS", 0)
        monkeypatch.setattr(circuits, "SMALL", 2)
        monkeypatch.setattr(formulas, "_MOST_NEEDS", 2)
    seen = Counter()
    for seed in range(as_if_large, 50 * campaign, 2):
        network = random_network(seed, resistors, points=5 + seed % 7)
        plant = read(network.text())
        printed, layout = read_back(plant, network), Layout(plant.all(Wire))
        coils = list(plant.as_wired.coils)
        shorts = plant.as_wired.shorts
        found = [*shorts.values(), *(coil.relay.circuit for coil in coils)]
        found += [printed[coil.relay.name].circuit for coil in coils]
        tables = list(map(truth_table, found))
        simpler = [truth_table(plant.as_wired.feeds[coil].unshorted) for coil in coils]
        for number, state in enumerate(STATES):
            search = Search(network, state)
            shorted = [search.is_shorted(source.name) for source in shorts]
            fed = [search.is_fed(coil.relay.name) for coil in coils]
            assert [bool(table >> number & 1) for table in tables] == shorted + fed + fed, (
                seed,
                state,
            )
            seen.update([*(("short", item) for item in shorted), *(("fed", item) for item in fed)])
            if not any(shorted):
                assert [bool(table >> number & 1) for table in simpler] == fed, (seed, state)
            if number % 12 == seed % 12:  # the search that shows a path to the user
                tracer = Tracer(layout, lambda circuit, at=number: truth_table(circuit) >> at & 1)
                assert [bool(tracer.current(coil)) for coil in coils] == fed, (seed, state)
    assert len(seen) == 4
    assert min(seen.values()) > 100, "the networks are too tame to show anything"


@pytest.mark.parametrize("resistors", [False, True])
def test_the_verdicts_on_random_networks(resistors, campaign):
    """Every input is free, so a coil is wired otherwise just if some state shows it."""
    drawn = {
        "A": lambda state: state["A"],
        "open": lambda state: False,
        "closed": lambda state: True,
        "!B | S[r]": lambda state: not state["B"] or state["S"] == "r",
    }
    for seed in range(1000, 1000 + 10 * campaign):
        network = random_network(seed, resistors)
        circuits = dict(zip(network.coils, drawn, strict=True))
        text = re.sub(
            r"relay (K\d)",
            lambda found, of=circuits: f"{found[0]} = {of[found[1]]}",
            network.text(),
        )
        expected = set()
        for state in STATES:
            search = Search(network, state)
            expected.update(f"source {name}" for name in SOURCES if search.is_shorted(name))
            expected.update(
                f"relay {name}"
                for name, circuit in circuits.items()
                if search.is_fed(name) != drawn[circuit](state)
            )
        result = lint(text, "WI01,WI02", lang=("en", "it")[seed % 2])
        assert ({item.subject for item in result.findings}, result.skipped) == (expected, []), seed
