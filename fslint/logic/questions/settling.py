"""That relays always settle, as questions. Every other proof is blind beyond a buzz.

If some state leaves no way to settle, then relays go on for ever in whichever order is chosen. So
choose one: among moves of one pace, the relays that cut the negative loops go last, in a fixed
order, which is their rank. Of those that keep moving, one has the highest rank. It picks up and
drops again and again, each time with nothing of a lower rank due, while those above it stand still.
Each question asks whether one relay can do that a few times.
"""

from collections.abc import Collection, Container, Iterator
from contextlib import suppress

from fslint.logic.budget import Budget, OutOfWorkError
from fslint.logic.model.feedback import cut, negative_loops
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import STARTING, WORKING, Case, Entry, Stage
from fslint.logic.model.network import Network
from fslint.logic.prove.sat import Solver


class Loop:
    def __init__(self, network: Network, relays: list[int]) -> None:
        self.relays, self.cut = relays, cut(network, relays)
        self.cone = frozenset(network.cone([2 * relays[0]]) if self.cut else ())


def _can_go_both_ways(network: Network, bit: int, moving: Container[int], budget: Budget) -> bool:
    """Whether some one setting of all but the `moving` relays lets it both pick up and drop."""
    twice, still = Network(), dict[int, int]()

    def contact(other: int) -> int:
        if other in moving or other not in still:
            still[other] = twice.graph.variable()
        return still[other]

    dues = [network.graph.rebuilt([network.due(2 * bit + n)], twice.graph, contact) for n in (0, 1)]
    with suppress(OutOfWorkError):
        return budget.run(lambda: Solver(twice).possible([*dues[0], *dues[1]], budget))
    return True


def _restless(network: Network, relays: Collection[int], budget: Budget) -> Iterator[list[int]]:
    """The negative loops that are left once each relay that must come to a stop has done so."""
    for loop in negative_loops(network, relays):
        moving = dict.fromkeys(loop)
        for bit in loop:
            if not _can_go_both_ways(network, bit, moving, budget):
                del moving[bit]
        yield from [loop] if len(moving) == len(loop) else _restless(network, moving, budget)


def ranked_loops(network: Network, budget: Budget) -> list[Loop]:
    """The loops that might buzz. As a side effect, it sets the ranks of their moves in the network."""
    loops = [Loop(network, relays) for relays in _restless(network, network.relays, budget)]
    for place, bit in enumerate((bit for loop in loops for bit in loop.cut), 1):
        for move in (2 * bit, 2 * bit + 1):
            network.rank[move] = network.pace[move] + place
    return [loop for loop in loops if loop.cut]


def repeating(network: Network, loop: Loop, bit: int, times: int, when: int = TRUE) -> list[Case]:
    """The cases in which the relay moves and moves back so many times, and is due again.

    `when` holds as it begins.
    """
    back, first = sorted((2 * bit, 2 * bit + 1), key=network.rank.__getitem__)
    # A move back that is quicker than the first would find much else still due, so it gets no stage.
    moves = [first, back] if network.pace[first] is network.pace[back] and times > 1 else [first]
    feeding = {other for own in loop.cut[bit] for other in network.reads(own)}
    still = frozenset(2 * other + side for other in feeding - {*loop.cut[bit]} for side in (0, 1))
    cases = []
    for phase in (WORKING, STARTING):
        stage = phase
        for number, move in enumerate(moves * times):
            entry = Entry(stage, TRUE if number else when, move, network.rank[move])
            name = f"{phase.name}, move {number + 1} of {network.owner[bit].subject}"
            stage = Stage(
                name, [entry], moves=frozenset(), ended_by=still.union(moves), recurs=still
            )
        cases.append(Case(stage, (network.due(first),), network.rank[first]))
    return cases
