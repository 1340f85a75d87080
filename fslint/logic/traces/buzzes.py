"""Makes sure that a trace which ends unsettled leaves no way to settle, and shortens it."""

from collections.abc import Collection, Sequence
from itertools import islice

from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace

_STATES_TO_TRY = 1500


def _cannot_settle(machine: Machine) -> bool:
    """In a large plant not every order can be tried; it then buzzes in all those that were."""
    return all(state.due for state, _ in islice(machine.copy().every_order(), _STATES_TO_TRY))


def _run(start: Machine, changes: Sequence[int], loop: Collection[int]) -> list[int] | None:
    """The moves up to the first of these changes that leaves the loop buzzing, in the usual order."""
    machine = start.copy()
    trace = machine.settle()
    for change in changes:
        if machine.allows(change):
            machine.make(change)
            after = machine.settle()
            if machine.due:
                is_ours = any(move >> 1 in loop for move in after[len(after) // 2 :])
                return [*trace, change] if is_ours else None
            trace += [change, *after]
    return None


def _lost(start: Machine, trace: Sequence[int]) -> list[int] | None:
    """The trace up to its last input change, or further if a race has still to be lost."""
    last = max(n for n, move in enumerate(trace) if start.network.pace[move] is Pace.INPUT)
    machine = start.copy()
    for move in trace[: last + 1]:
        machine.make(move)
    if _cannot_settle(machine):
        return list(trace[: last + 1])
    for move in trace[last + 1 :]:
        machine.make(move)
    more = machine.settle(restless=4)
    return [*trace, *more] if _cannot_settle(machine) else None


def certain_buzz(
    start: Machine, trace: Sequence[int], loop: Collection[int], shorten: bool = True
) -> list[int] | None:
    pace = start.network.pace
    if not (changes := [move for move in trace if pace[move] is Pace.INPUT]):
        return None
    machine = start.copy()
    for move in trace:
        machine.make(move)
    machine.settle()
    if not machine.due:
        return None
    shortest = _run(start, changes, loop) if shorten else None
    index = len(changes)
    while shortest and index > 0:
        changes = [move for move in shortest if pace[move] is Pace.INPUT]
        index = min(index, len(changes)) - 1
        shortest = _run(start, changes[:index] + changes[index + 1 :], loop) or shortest
    return (_lost(start, shortest) if shortest else None) or _lost(start, trace)
