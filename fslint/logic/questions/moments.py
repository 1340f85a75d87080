"""Cases about single moves, rather than settled states."""

from collections.abc import Iterator

from fslint.logic.model.formulas import FALSE
from fslint.logic.model.goal import STARTING, WORKING, Case, Stage, moving
from fslint.logic.model.moves import ANY_MOMENT, Pace
from fslint.logic.model.network import Network


def on_closing(network: Network, stage: Stage, closes: int, leaving: int) -> Iterator[Case]:
    """The moves that make `closes` true and leave `leaving` true."""
    graph = network.graph
    for bit in graph.support([closes]):
        for move in (2 * bit, 2 * bit + 1):
            literals = (
                network.after(closes, move ^ 1) ^ 1,
                network.after(closes, move),
                network.after(leaving, move),
                network.after(stage.holds, move),
            )
            if graph.all_of(literals) != FALSE:
                yield moving(network, stage, move, *literals)
                if stage is WORKING and network.pace[move] is not Pace.INPUT:
                    yield moving(network, STARTING, move, *literals)


def after_any_move(network: Network, *literals: int) -> list[Case]:
    """The cases of any state with these literals, except the start, to which no move has led."""
    graph = network.graph
    closed = graph.all_of(literals)
    if not network.holds_at_start(closed):
        return [Case(stage, literals, ANY_MOMENT) for stage in (WORKING, STARTING)]
    relays = (bit for bit in network.cone([closed]) if bit in network.relays)
    moves = (move for bit in relays for move, _ in network.settled_clauses(bit))
    starting = (moving(network, STARTING, move, network.after(closed, move)) for move in moves)
    return [Case(WORKING, literals, ANY_MOMENT), *starting]
