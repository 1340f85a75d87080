"""Shortens a trace that meets a goal, until no input change can be dropped."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fslint.logic.model.goal import Case
from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network

# Trying every order of the relays is affordable only where few of them matter.
_FEW_RELAYS = 24
_LARGE_CONE = 120
_STATES_TO_TRY = 4000


class _Change(NamedTuple):
    move: int
    then: list[int]
    """The relay moves that followed it, to be repeated where they still can be."""
    before: Machine


def _needed(network: Network, case: Case) -> set[int]:
    """Moves that every run to the case makes."""
    found, waiting = set[int](), list(case.literals)
    while waiting:
        for move in network.graph.conjuncts(waiting.pop()):
            if move in network.guard and move != network.start[move >> 1] and move not in found:
                found.add(move)
                waiting.append(network.guard[move])
    return found


class Shortener:
    def __init__(self, start: Machine, trace: Sequence[int]) -> None:
        """`start` seeks the goal."""
        assert start.goal
        self._start, self._network = start, start.network
        self._needed = set.intersection(*(_needed(start.network, c) for c in start.goal.cases))
        self._opening: list[int] = []
        self._changes: list[_Change] = []
        self._take(trace)
        cone = self._network.cone(start.goal.literals, most=_LARGE_CONE)
        self._relays = {bit for bit in cone if bit in self._network.relays}
        is_small = len(self._relays) <= _FEW_RELAYS and len(cone) < _LARGE_CONE
        self._states_left = _STATES_TO_TRY if is_small else 0

    def _take(self, trace: Sequence[int]) -> None:
        self.end = machine = self._start.copy()
        self._opening, self._changes = [], []
        for move in trace:
            if machine.met:
                break
            if self._network.pace[move] is Pace.INPUT:
                self._changes.append(_Change(move, [], machine.copy()))
            else:
                (self._changes[-1].then if self._changes else self._opening).append(move)
            machine.make(move)

    def shortest(self) -> list[int]:
        while True:
            self._drop_runs()
            if any(map(self._try, self._without_round_trips())):
                continue
            size = len(self._changes)
            if self._gather_lever_moves():
                self._drop_runs()
            if not self._drop_by_reordering() and size == len(self._changes):
                break
        assert self.end.met, "the trace does not meet its goal"
        moves = [move for change in self._changes for move in (change.move, *change.then)]
        return [*self._opening, *moves, *filter(None, [self.end.met.then])]

    def _try(self, changes: Sequence[_Change]) -> bool:
        """Keeps these changes if they meet the goal. One that is no longer possible is left out."""
        kept = 0
        while kept < len(changes) and changes[kept] is self._changes[kept]:
            kept += 1
        if kept == len(changes):
            return False  # a mere beginning of the trace cannot meet the goal
        machine, made = self._changes[kept].before.copy(), list(changes[:kept])
        for move, then, _ in changes[kept:]:
            if machine.due or machine.met:
                break
            if machine.allows(move):
                before = machine.copy()
                machine.make(move)
                made.append(_Change(move, machine.settle(preferred=then), before))
        if machine.met:
            self._changes, self.end = made, machine
        return machine.met is not None

    def _indispensable(self) -> set[int]:
        """Changes that the goal needs and that are made only once. They are never tried for dropping."""
        times = Counter(change.move for change in self._changes)
        return {move for move in self._needed if times[move] == 1}

    def _drop_runs(self) -> None:
        size = max(1, len(self._changes) // 8)
        while size:
            known, sole = len(self._changes), self._indispensable()
            for index in range(known - size, -1, -size):
                run = self._changes[index : index + size]
                if run and sole.isdisjoint(change.move for change in run):
                    self._try(self._changes[:index] + self._changes[index + size :])
            if size > 1 or known == len(self._changes):
                size //= 2

    def _without_round_trips(self) -> Iterator[list[_Change]]:
        changes = self._changes
        made: dict[int, int] = {}
        for back, change in enumerate(changes):
            made[change.move] = back
            if (index := made.get(change.move ^ 1)) is not None:
                yield changes[:index] + changes[index + 1 : back] + changes[back + 1 :]

    def _gather_lever_moves(self) -> bool:
        """A lever that is moved in one go is easier to read about."""
        owner, gathered = self._network.owner, False
        for index in reversed(range(len(self._changes))):
            changes = self._changes
            if index >= len(changes) or (lever := owner[changes[index].move >> 1]).KIND != "lever":
                continue
            later = (
                n for n in range(index + 1, len(changes)) if owner[changes[n].move >> 1] is lever
            )
            if (again := next(later, 0)) > index + 1:
                between = changes[index + 1 : again]
                gathered |= self._try(
                    [*changes[:index], *between, changes[index], *changes[again:]]
                )
        return gathered

    def _drop_by_reordering(self) -> bool:
        """A change may be needless once the relays move in another order."""
        moves = [change.move for change in self._changes]
        for index in range(len(moves)):
            if self._states_left <= 0:
                break
            if (trace := self._in_any_order(moves[:index] + moves[index + 1 :])) is not None:
                self._take(trace)
                return True
        return False

    def _in_any_order(self, changes: list[int]) -> list[int] | None:
        states: list[tuple[Machine, list[int]]] = [(self._start.copy(), [])]
        for change in (*changes, None):
            after = {}
            for machine, trace in states:
                for state, moves in machine.every_order(self._relays):
                    self._states_left -= 1
                    if self._states_left < 0:
                        return None
                    if state.met:
                        return trace + moves
                    if change is not None and state.allows(change):
                        following = state.copy()
                        following.make(change)
                        key = following.key(), following.stages
                        after[key] = following, [*trace, *moves, change]
            states = list(after.values())
        return None
