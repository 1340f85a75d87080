"""Finds the relays, if there are any, whose order decides whether a trace meets its goal."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network

_ORDERS_TO_TRY = 40


class Race(NamedTuple):
    late: int
    """The move that would have avoided the goal by coming sooner."""
    ahead: Sequence[int]
    """The moves that were made while the late one was due, each setting off the next."""
    cause: int | None
    """The move that made the late one due, if a direct contact of it would have prevented the failure."""
    is_cured_by_quick: bool = False
    """Whether the same input changes miss the goal once the late move is a quick one."""


def find_race(start: Machine, trace: Sequence[int]) -> Race | None:
    """Of several races, it gives the one in which the late relay is overtaken by the longest chain."""
    forks = islice(reversed(list(_forks(start, trace))), _ORDERS_TO_TRY)
    races = (race for race, swapped, index in forks if _is_avoided(swapped, trace[index:]))
    race = max(races, key=lambda race: len(race.ahead), default=None)
    return race and race._replace(is_cured_by_quick=_is_cured(start, trace, race))


def _forks(start: Machine, trace: Sequence[int]) -> Iterator[tuple[Race, Machine, int]]:
    """Each place where another move could have come first, and the machine after that one.

    Two moves that do not stop each other leave the same state in either order.
    """
    assert start.goal
    machine, goal, network = start.copy(), start.goal, start.network
    watched = set(network.graph.support(goal.literals)) if goal.sees_every_move else set()
    ending = start.copy()
    for move in trace:
        ending.make(move)
    named = set(network.graph.support(ending.met.literals if ending.met else ()))
    # Both give the place in the trace of the move that made something due: by due move, and by place.
    due_since = dict.fromkeys(machine.all_due, -1)
    set_off_by = []
    for index, move in enumerate(trace):
        set_off_by.append(due_since.get(move, -1))
        for other in machine.due:
            bits = {move >> 1, other >> 1}
            are_linked = other >> 1 in network.reads(move >> 1) or move >> 1 in network.reads(
                other >> 1
            )
            is_choice = _is_mere_choice(network, move, other) and named.isdisjoint(bits)
            if other != move and (are_linked or bits <= watched) and not is_choice:
                since, chain = due_since[other], [index]
                while set_off_by[chain[0]] > since:
                    chain.insert(0, set_off_by[chain[0]])
                is_stale = since >= 0 and not move & 1 and other ^ 1 in network.helpers(move)
                # A relay that already has a contact of the cause may need it the other way round.
                is_stale = is_stale and trace[since] >> 1 not in network.reads(move >> 1)
                race = Race(other, [trace[n] for n in chain], trace[since] if is_stale else None)
                swapped = machine.copy()
                swapped.met = None
                swapped.make(other)
                yield race, swapped, index
        machine.make(move)
        due_since = {other: due_since.get(other, index) for other in machine.all_due}


def _is_mere_choice(network: Network, move: int, other: int) -> bool:
    """Whether each relay shuts the other out. That is no race: either could have been called first."""
    return other ^ 1 in network.helpers(move) and move ^ 1 in network.helpers(other)


def _is_avoided(machine: Machine, moves: Sequence[int]) -> bool:
    """Whether the goal is missed, with the same input changes and as nearly the same order as can be."""
    pace = machine.network.pace
    for move in moves:
        machine.settle(until=pace[move])
        if machine.allows(move):
            machine.make(move)
    machine.settle()
    return not machine.met and not machine.due


def _is_cured(start: Machine, trace: Sequence[int], race: Race) -> bool:
    assert start.goal
    network = start.network.part(start.network.start)
    if network.pace[race.late] is not Pace.ORDINARY:
        return False
    network.pace[race.late] = Pace.QUICK
    return _is_avoided(Machine(network).seeking(start.goal), trace)
