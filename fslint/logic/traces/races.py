"""Finds the two relays, if there are any, whose order decides whether a trace meets its goal."""

from collections.abc import Sequence

from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network

_ORDERS_TO_TRY = 40


def find_race(start: Machine, trace: Sequence[int]) -> tuple[int, int] | None:
    """The move that came first, and the one that would have avoided the goal by coming before it.

    Two moves that do not stop each other leave the same state in either order.
    """
    assert start.goal
    machine, goal, forks = start.copy(), start.goal, []
    watched = set(start.network.graph.support(goal.literals)) if goal.sees_every_move else set()
    reads = start.network.reads
    for index, move in enumerate(trace):
        bit = move >> 1
        for other in machine.due:
            are_linked = other >> 1 in reads(bit) or bit in reads(other >> 1)
            if other != move and (are_linked or {bit, other >> 1} <= watched):
                swapped = machine.copy()
                swapped.met = None
                swapped.make(other)
                forks.append((swapped, other, index))
        machine.make(move)
    named = set(start.network.graph.support(machine.met.literals if machine.met else ()))
    for swapped, other, index in forks[::-1][:_ORDERS_TO_TRY]:
        is_choice = _is_mere_choice(start.network, trace[index], other)
        if is_choice and named.isdisjoint((trace[index] >> 1, other >> 1)):
            continue
        if _is_avoided(swapped, trace[index:]):
            return trace[index], other
    return None


def _is_mere_choice(network: Network, move: int, other: int) -> bool:
    """Two relays that each shut the other out. On the way to a goal, either could have been called first."""
    return other ^ 1 in network.helpers(move) and move ^ 1 in network.helpers(other)


def _is_avoided(machine: Machine, moves: Sequence[int]) -> bool:
    """With the same input changes, and the relays in the same order as far as they can be."""
    for move in moves:
        if machine.network.pace[move] is Pace.INPUT:
            machine.settle()
        if machine.allows(move):
            machine.make(move)
    machine.settle()
    return not machine.met and not machine.due
