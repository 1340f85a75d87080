"""Sorts a mutant that no rule caught, by comparing its relay logic with the correct station's."""

from fslint.design.kinds import Point, Signal
from fslint.logic.model.building import network_of
from fslint.logic.model.goal import STARTING, WORKING, Case, Goal
from fslint.logic.model.moves import ANY_MOMENT
from fslint.logic.prover import Prover

SAME = "harmless: changes nothing that the circuits compute"
UNREACHED = "harmless: differs only in states that the station cannot reach (by fslint's own proof)"
LOCKS = "harmless: only forbids some input changes, so it adds no behaviour"
LESS = "to be read: only takes current away, which is restrictive unless a back contact matters"
MORE = "to be read: gives current where the correct wiring gives none"
KINDS = (SAME, UNREACHED, LOCKS, LESS, MORE)


def _outputs(plant, network):
    """What the wiring shows and drives. These may read a net without any relay between."""
    named = [(signal, "clear") for signal in plant.all(Signal)]
    named += [(point, name) for point in plant.all(Point) for name in ("to_normal", "to_reverse")]
    return [network.literal(getattr(owner, name)) for owner, name in named if owner.has(name)]


def _differences(plant, network, mutant):
    """Each way to differ: its kind, the literals that would show it, and whose turn it must be."""
    theirs, moves = network_of(mutant), list(network.guard)
    assert theirs.start == network.start, "a changed contact should leave the bits as they are"
    formulas = [*(theirs.guard[move] for move in moves), *_outputs(mutant, theirs)]
    mutated = theirs.graph.rebuilt(formulas, network.graph, lambda bit: 2 * bit)
    correct = [*network.guard.values(), *_outputs(plant, network)]
    for number, (old, new) in enumerate(zip(correct, mutated, strict=True)):
        if old == new:
            continue
        if number >= len(moves):
            yield MORE, (old ^ 1, new), ANY_MOMENT
            yield LESS, (old, new ^ 1), ANY_MOMENT
            continue
        move = moves[number]
        if move >> 1 not in network.relays:
            gained, lost = MORE, LOCKS
        else:
            gained, lost = (LESS, MORE) if move & 1 else (MORE, LESS)
        yield gained, (move ^ 1, old ^ 1, new), network.pace[move]
        yield lost, (move ^ 1, old, new ^ 1), network.pace[move]


def kind_of(plant, mutant):
    """The worst of its differences. Whatever cannot be decided counts as a difference."""
    prover = Prover(plant)
    differences = list(_differences(plant, prover.network, mutant))
    possible = [item for item in differences if prover.possible(item[1]) is not False]

    def is_reached(literals, turn):
        goal = Goal(*(Case(stage, literals, turn) for stage in (WORKING, STARTING)))
        return prover.follow_up("mutants", goal, prover.budget()).status != "never"

    if not any(is_reached(literals, turn) for _, literals, turn in possible):
        return UNREACHED if possible else SAME
    # Past the first difference the mutant may reach other states, so all of them count.
    return max((kind for kind, _, _ in possible), key=KINDS.index)
