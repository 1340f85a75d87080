"""Shortens a violating trace until no input change can be dropped."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from fslint.design.kinds import Lever
from fslint.logic.model.goal import Goal
from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace

# Trying every order of the relays is affordable only where few of them matter.
_FEW_RELAYS = 24
_STATES_TO_TRY = 4000


class _Change(NamedTuple):
    move: int
    then: list[int]
    """The relay moves that followed it, to be repeated where they still can be."""


class Shortener:
    def __init__(
        self, start: Machine, goal: Goal, trace: Sequence[int], needed: Collection[int]
    ) -> None:
        """`needed` are literals that hold in every state that breaks the goal."""
        self._needed = set(needed)
        self._start, self._goal, self._network = start, goal, start.network
        self._opening, self._changes = self._split(trace)
        self._rest = start.copy()
        self._rest.settle(preferred=self._opening)
        cone = self._network.cone(goal.literals)
        self._relays = {bit for bit in cone if bit in self._network.relays}
        self._states_left = _STATES_TO_TRY if len(self._relays) <= _FEW_RELAYS else 0

    def _split(self, trace: Sequence[int]) -> tuple[list[int], list[_Change]]:
        changes = [_Change(0, [])]
        for move in trace:
            if self._network.pace[move] is Pace.INPUT:
                changes.append(_Change(move, []))
            else:
                changes[-1].then.append(move)
        return changes[0].then, changes[1:]

    def shortest(self) -> list[int]:
        self._try(self._changes)
        while True:
            self._drop_runs()
            if any(map(self._try, self._without_round_trips())):
                continue
            size = len(self._changes)
            self._gather_lever_moves()
            if not (self._drop_runs() or self._drop_by_reordering()) and size == len(self._changes):
                break
        return [
            *self._opening,
            *(m for change in self._changes for m in (change.move, *change.then)),
        ]

    def _try(self, changes: Sequence[_Change]) -> bool:
        """Keeps these changes if they violate the goal. One that is no longer possible is left out."""
        machine, flag, made = self._rest.copy(), False, []
        holds = machine.true.__getitem__
        for move, then in changes:
            if machine.due or self._goal.is_met(flag, holds):
                break
            if machine.allows(move):
                flag = self._goal.flag_after(flag, holds, move)
                machine.make(move)
                made.append(_Change(move, machine.settle(preferred=then)))
        if machine.due or not self._goal.is_met(flag, holds):
            return False
        self._changes = made
        return True

    def _indispensable(self) -> set[int]:
        """Changes that the goal needs and that are made only once. They are never tried for dropping."""
        times = Counter(change.move >> 1 for change in self._changes)
        return {move for move, _ in self._changes if move in self._needed and times[move >> 1] == 1}

    def _drop_runs(self) -> bool:
        before = len(self._changes)
        size = max(1, before // 4)
        while size:
            known, sole = len(self._changes), self._indispensable()
            for index in range(known - size, -1, -size):
                if index < len(self._changes) and sole.isdisjoint(
                    change.move for change in self._changes[index : index + size]
                ):
                    self._try(self._changes[:index] + self._changes[index + size :])
            if size > 1 or known == len(self._changes):
                size //= 2
        return len(self._changes) < before

    def _without_round_trips(self) -> Iterator[list[_Change]]:
        changes = self._changes
        made: dict[int, int] = {}
        for back, change in enumerate(changes):
            made[change.move] = back
            if (index := made.get(change.move ^ 1)) is not None:
                yield changes[:index] + changes[index + 1 : back] + changes[back + 1 :]

    def _gather_lever_moves(self) -> None:
        """A lever that is moved in one go is easier to read about."""
        owner = self._network.owner
        for index in reversed(range(len(self._changes))):
            changes = self._changes
            lever = owner[changes[index].move >> 1] if index < len(changes) else None
            if not isinstance(lever, Lever):
                continue
            later = (
                n for n in range(index + 1, len(changes)) if owner[changes[n].move >> 1] is lever
            )
            if (again := next(later, 0)) > index + 1:
                self._try(
                    [
                        *changes[:index],
                        *changes[index + 1 : again],
                        changes[index],
                        *changes[again:],
                    ]
                )

    def _drop_by_reordering(self) -> bool:
        """A change may be needless once the relays move in another order."""
        moves = [change.move for change in self._changes]
        for index in range(len(moves)):
            if self._states_left <= 0:
                break
            if (trace := self._in_any_order(moves[:index] + moves[index + 1 :])) is not None:
                self._opening, self._changes = self._split(trace)
                self._rest = self._start.copy()
                self._rest.settle(preferred=self._opening)
                return True
        return False

    def _in_any_order(self, changes: list[int]) -> list[int] | None:
        states: list[tuple[Machine, bool, list[int]]] = [(self._start.copy(), False, [])]
        for change in (*changes, None):
            after = {}
            for machine, flag, trace in states:
                for state, moves in machine.every_order(self._relays):
                    self._states_left -= 1
                    if self._states_left < 0:
                        return None
                    holds = state.true.__getitem__
                    if not state.due and self._goal.is_met(flag, holds):
                        return trace + moves
                    if change is not None and state.allows(change):
                        raised, following = self._goal.flag_after(flag, holds, change), state.copy()
                        following.make(change)
                        after[following.key(), raised] = (
                            following,
                            raised,
                            [*trace, *moves, change],
                        )
            states = list(after.values())
        return None
