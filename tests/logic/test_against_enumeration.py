"""The prover and exhaustive enumeration must agree on small random circuits."""

import random
from collections import Counter

import pytest

from fslint.logic.prove import abstraction
from fslint.logic.prove.move_induction import unreachable_part
from fslint.logic.prover import Prover
from tests.support.linting import lint, read
from tests.support.oracle import POSITIONS, Design, Enumeration, Occupation, Relay

CIRCUITS = 480
BATCHES = 8


def random_circuit(rng, names, depth=2):
    if depth and rng.random() < 0.75:
        parts = [random_circuit(rng, names, depth - 1) for _ in range(rng.randint(2, 3))]
        return (rng.choice(("and", "and", "or")), *parts)
    if rng.random() < 0.15:
        return ("lever", "S", tuple(rng.sample(POSITIONS, rng.randint(1, 3))))
    return (rng.choice(("front", "front", "back")), rng.choice(names))


def random_design(seed):
    rng = random.Random(seed)
    design = Design(levers=("S",), pairs=(("PN", "PR"),) * rng.randint(0, 1))
    design.inputs = {
        f"I{n}": rng.choice(("key", "track", "up", "down")) for n in range(rng.randint(1, 2))
    }
    relays = [f"R{n}" for n in range(rng.randint(1, 5))]
    others = [*design.inputs, *sum(design.pairs, ()), *relays]
    names = [*others, *relays, "W", "H"]
    for name in relays:
        circuit = random_circuit(rng, names)
        if rng.random() < 0.4:
            circuit = ("or", circuit, ("and", ("front", name), random_circuit(rng, names, 1)))
        design.relays[name] = Relay(
            circuit,
            release=random_circuit(rng, names, 1) if rng.random() < 0.2 else None,
            rest=rng.choice(("down", "down", "up")),
            slow=rng.choice((None, None, None, "pick", "drop", "both")),
            timer=rng.random() < 0.15,
        )

    def usually(circuit):
        return circuit if rng.random() < 0.85 else random_circuit(rng, names, 1)

    conditions = random_circuit(rng, others, 1)
    clearing = rng.choice((("i",), ("i",), ("a", "i"), ("ii", "i")))
    feed = usually(("lever", "S", ("ia", "N", "ii")))
    stick = ("and", usually(("front", "W")), usually(conditions))
    design.relays["W"] = Relay(("or", feed, stick), slow=rng.choice((None, None, "drop")))
    contacts = (("lever", "S", clearing), ("front", "W"), conditions)
    design.relays["H"] = Relay(("and", *map(usually, contacts)))
    design.occupation = Occupation(clearing=clearing, conditions=rng.choice((None, conditions)))
    design.never = (
        "and",
        *(random_circuit(rng, relays + names, 0) for _ in range(rng.randint(1, 3))),
    )
    return design


def compare(design):
    """Asserts that all four verdicts are right, and returns them."""
    truth, text = Enumeration(design), design.text()
    result = lint(text, "RL01,WR01,WR02,WR03")
    findings = {finding.rule: finding for finding in result.findings}
    assert "RL02" not in findings, text
    verdicts = []
    for code in ("RL01", "WR01", "WR02", "WR03"):
        verdicts.append((code, code in findings))
        if code not in findings:
            assert not truth.breaks(code), f"{code} missed in\n{text}"
            continue
        trace = findings[code].trace
        states, last = truth.replay(trace)
        if truth.due(last):
            assert code == "WR03"
            assert not truth.settlings(last), f"it can settle:\n{text}"
            continue
        assert truth.shows(code, states), f"{code} has a wrong trace in\n{text}"
        changes = [truth.move_of(move.name, move.to) for move in trace if move.is_input]
        for drop in range(len(changes)):
            assert not truth.can_show(code, changes[:drop] + changes[drop + 1 :]), f"{code}\n{text}"
    return verdicts


@pytest.mark.parametrize("batch", range(BATCHES))
def test_verdicts_and_traces(batch, campaign, monkeypatch):
    if batch % 2:
        # Circuits this small would otherwise never need a slice to grow, nor its traces.
        monkeypatch.setattr(abstraction, "_SMALL_CONE", 0)
        monkeypatch.setattr("fslint.logic.search.best_first.Search.run", fruitless)
        monkeypatch.setattr("fslint.logic.portfolio._HEAD_START", 0)
    seen = Counter(
        verdict
        for seed in range(batch, CIRCUITS * campaign, BATCHES)
        for verdict in compare(random_design(seed))
    )
    assert len(seen) == 8, f"each rule should both hold and fail in a batch: {seen}"


def fruitless(search):
    """A search that finds nothing."""
    while True:
        search._budget.spend(10_000)
        yield


def test_what_induction_rules_out_is_never_reached(campaign):
    """Most random questions are answered before induction is tried, so it is also asked directly."""
    ruled_out = Counter()
    for seed in range(CIRCUITS * campaign // 2):
        design, rng = random_design(seed), random.Random(seed)
        truth, prover = Enumeration(design), Prover(read(design.text().partition("\n")[2]))
        network = prover.network
        for _ in range(20):
            bits = rng.sample(list(network.relays), rng.randint(1, 3))
            literals = [2 * bit + rng.randint(0, 1) for bit in bits]
            for method, part in (
                ("moves", unreachable_part(network, literals, prover.budget())),
                ("rounds", prover.states.rounds.unreachable_part(literals, prover.budget())),
            ):
                if part:
                    ruled_out[method] += 1
                    moves = [truth.move_of(*network.describe(literal)[:2]) for literal in part]
                    reached = (
                        all(state[at] == value for at, value in moves) for state in truth.reachable
                    )
                    assert not any(reached), design.text()
    assert min(ruled_out["moves"], ruled_out["rounds"]) > 100
