"""Looks for a violation by simulation, steered towards the contacts that the goal needs."""

from collections.abc import Callable, Generator, Sequence
from heapq import heappop, heappush
from itertools import count
from random import Random
from typing import NamedTuple
from zlib import crc32

from fslint.design.kinds import Key
from fslint.logic.budget import Budget
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import Goal
from fslint.logic.model.machine import Machine, Order, newest, oldest
from fslint.logic.search.distance import FAR, DistanceEstimate

Start = tuple[Machine, list[int]]
"""A settled state, and every move on the way to it."""
Aims = Callable[[int, int], Sequence[int]]
"""Given a formula and the attempt's number, literals to aim for so as to settle with it true."""

_FIRST_ATTEMPT = 40
_LONGEST_ATTEMPT = 400
_MANY_KEYS = 12


class _Visit(NamedTuple):
    machine: Machine
    flag: bool
    moves: list[int]
    before: "_Visit | None"

    def trace(self) -> list[int]:
        parts: list[list[int]] = []
        visit: _Visit | None = self
        while visit:
            parts.append(visit.moves)
            visit = visit.before
        return [move for part in reversed(parts) for move in part]


class Search:
    def __init__(self, starts: Sequence[Start], goal: Goal, aims: Aims, budget: Budget) -> None:
        self._starts = starts
        self._goal = goal
        self._aims = aims
        self._budget = budget
        self._random = Random(0)

    def run(self) -> Generator[None, None, list[int]]:
        """Goes on until it finds a trace, yielding after every step."""
        for attempt in count():
            if found := (yield from self.attempt(attempt)):
                return found[1]
        raise AssertionError("unreachable")

    def _is_found(self, visit: _Visit) -> bool:
        return not visit.machine.due and self._goal.is_met(
            visit.flag, visit.machine.true.__getitem__
        )

    def attempt(self, attempt: int) -> Generator[None, None, Start | None]:
        """Best first; each attempt has its own aims, relay order and amount of chance."""
        goal, random = self._goal, self._random
        final = [goal.bad, *self._aims(goal.bad, attempt)]
        first, likely = final, TRUE if attempt % 3 == 2 else goal.likely
        if goal.start is not None:
            start = self._starts[0][0].network.graph.all_of((goal.start, likely))
            first = [start, *self._aims(start, attempt)]
        order: Order = (oldest, newest, lambda due: random.choice(list(due)))[attempt % 3]
        chance = (0.5, 2, 6, 1)[attempt % 4]
        machine, moves = self._starts[attempt % len(self._starts)]
        queue: list[tuple[float, int, _Visit, tuple[int, ...]]] = [
            (0, 0, _Visit(machine, False, moves, None), ())
        ]
        seen, ticket = set[tuple[int, bool]](), count(1)
        while queue and len(seen) < min(_FIRST_ATTEMPT * (1 + attempt), _LONGEST_ATTEMPT):
            yield
            _, _, visit, changes = heappop(queue)
            visit = self._after(visit, changes, order)
            if self._is_found(visit):
                return visit.machine, visit.trace()
            self._budget.spend(20)
            key = (crc32(visit.machine.key()), visit.flag)
            if visit.machine.due or key in seen:
                continue
            seen.add(key)
            true = visit.machine.true
            armed = (
                goal.start is None
                or true[first[0]]
                or (visit.flag and true[goal.keep] and true[likely])
            )
            estimate = DistanceEstimate(visit.machine, final if armed else first, random)
            self._budget.spend(estimate.work)
            distance = estimate.distance + (0 if armed else FAR // 2)
            for penalty, option in self._options(visit.machine, estimate):
                heappush(
                    queue,
                    (distance + penalty + chance * random.random(), next(ticket), visit, option),
                )
        return None

    def _after(self, before: _Visit, changes: tuple[int, ...], order: Order) -> _Visit:
        visit = _Visit(before.machine.copy(), before.flag, [], before)
        machine = visit.machine
        for change in changes:
            if machine.allows(change) and not self._is_found(visit):
                flag = self._goal.flag_after(visit.flag, machine.true.__getitem__, change)
                machine.make(change)
                visit.moves.extend((change, *machine.settle(order)))
                visit = visit._replace(flag=flag)
        self._budget.spend(machine.work)
        return visit

    def _options(
        self, machine: Machine, estimate: DistanceEstimate
    ) -> list[tuple[float, tuple[int, ...]]]:
        network = machine.network
        options: list[tuple[float, tuple[int, ...]]] = []
        for move in estimate.helpful:
            options.append((0.25, (move,)))
            if isinstance(network.owner[move >> 1], Key):
                options.append((0, (move, move ^ 1)))  # a button is pressed and let go
        # Points and the like seldom get in each other's way, so try them all in one go.
        together = tuple(
            move for move in estimate.helpful if not isinstance(network.owner[move >> 1], Key)
        )
        options += [(-1, together)] if together[1:] else []
        if len(estimate.helpful) - len(together) > _MANY_KEYS:
            options.append((-2, tuple(estimate.helpful)))
        others = sorted(set(estimate.relevant).difference(estimate.helpful))
        options += [(3, (move,)) for move in self._random.sample(others, min(len(others), 6))]
        self._budget.spend(2 * len(options))
        return options


class BuzzSearch(Search):
    """Looks for an input change after which the plant does not settle, with `bad` true."""

    def _is_found(self, visit: _Visit) -> bool:
        return bool(visit.machine.due and visit.machine.true[self._goal.bad])
