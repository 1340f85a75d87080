"""Decides a goal that no quick argument settles, by giving several methods small turns."""

from collections.abc import Generator, Sequence

from fslint.logic.budget import Budget
from fslint.logic.model.goal import Goal
from fslint.logic.model.machine import Machine
from fslint.logic.prove.abstraction import decide_on_slices
from fslint.logic.prove.settled_states import SettledStates
from fslint.logic.search.best_first import Search, Start
from fslint.logic.search.races import reach_by_race

_Method = Generator[object, None, list[int] | None]
"""Returns a violating trace, or None for a proof."""
_GIVEN_UP = object()
# Encoding the rounds is costly the first time, so the search gets this much work before it.
_HEAD_START = 100_000


class Portfolio:
    def __init__(
        self,
        goal: Goal,
        start: Machine,
        rests: Sequence[Start],
        states: SettledStates,
        budget: Budget,
    ) -> None:
        self._goal, self._start, self._rests = goal, start, rests
        self._states, self._budget = states, budget

    def _aims(self, literal: int, attempt: int) -> Sequence[int]:
        return self._states.aims(literal, attempt, self._budget)

    def decide(self, displaced: list[int]) -> list[int] | None:
        goal, budget = self._goal, self._budget
        shares: dict[_Method, int] = {}
        spent: dict[_Method, float] = {}

        def enter(method: _Method, share: int, handicap: int = 0) -> None:
            shares[method], spent[method] = share, handicap

        late = 0 if goal.relays or self._states.has_rounds else _HEAD_START
        if self._rests and not goal.relays:
            enter(self._by_rounds(), 1, late)
        if self._rests:
            enter(Search(self._rests, goal, self._aims, budget).run(), 2 if goal.relays else 3)
        relays = goal.relays or [literal >> 1 for literal in displaced]
        rest = self._rests[0][0] if self._rests else self._start
        enter(decide_on_slices(self._start, rest, goal, relays, budget), 2, late)
        while True:
            method, before = min(spent, key=spent.__getitem__), budget.left
            try:
                if next(method) is _GIVEN_UP:
                    del spent[method]
                    continue
            except StopIteration as stop:
                trace: list[int] | None = stop.value
                return trace
            budget.spend(1)
            spent[method] += (before - budget.left) / shares[method]

    def _by_rounds(self) -> _Method:
        """Induction over rounds. Where that fails, the round that defeats it may lead to a trace."""
        states, budget = self._states, self._budget
        displaced = states.displaced_in(self._goal.bad, budget, by_rounds=True)
        if displaced is None:
            return None
        yield None
        core = states.core(displaced)
        reached = (
            (yield from reach_by_race(states.rounds, core, self._rests, self._aims, budget))
            if core[1:]
            else None
        )
        while reached is None:
            yield _GIVEN_UP
        return (yield from Search([reached], self._goal, self._aims, budget).run())
