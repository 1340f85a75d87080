"""Looks for a state by simulation, steered towards the contacts that the goal needs."""

from collections.abc import Generator, Sequence
from heapq import heappop, heappush
from itertools import count
from random import Random
from typing import NamedTuple
from zlib import crc32

from fslint.logic.budget import Budget
from fslint.logic.model.goal import Case
from fslint.logic.model.machine import Machine, Order, newest, oldest
from fslint.logic.search.aims import Aims
from fslint.logic.search.distance import DistanceEstimate

Start = tuple[Machine, list[int]]
"""A settled state, and every move on the way to it."""

_FIRST_ATTEMPT = 40
_LONGEST_ATTEMPT = 400
_MANY_KEYS = 12


class _Visit(NamedTuple):
    machine: Machine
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
    """For a settled state of the working plant."""

    def __init__(
        self, starts: Sequence[Start], case: Case, aims: Aims | None, budget: Budget
    ) -> None:
        self._starts = starts
        self._case = case
        self._aims = aims
        self._budget = budget
        self._random = Random(0)

    def run(self) -> Generator[None, None, Start]:
        """Goes on until it finds the state, yielding after every step."""
        for attempt in count():
            if found := (yield from self._attempt(attempt)):
                return found
        raise AssertionError("unreachable")

    def _is_found(self, machine: Machine) -> bool:
        return not machine.due and all(machine.true[literal] for literal in self._case.literals)

    def _aims_for(self, attempt: int) -> list[int]:
        """What the case implies or, every third attempt, what holds it in one state."""
        self._budget.spend(200)
        if self._aims is None:
            return []
        if attempt % 3 == 1:
            return self._aims.of_one_state(self._case, self._budget)
        return self._aims.implied_by(self._case)

    def _attempt(self, attempt: int) -> Generator[None, None, Start | None]:
        """Best first; each attempt has its own aims, relay order and amount of chance."""
        random = self._random
        aims = [*self._case.literals, *self._aims_for(attempt)]
        order: Order = (oldest, newest, lambda due: random.choice(list(due)))[attempt % 3]
        chance = (0.5, 2, 6, 1)[attempt % 4]
        machine, moves = self._starts[attempt % len(self._starts)]
        queue: list[tuple[float, int, _Visit, tuple[int, ...]]] = [
            (0, 0, _Visit(machine, moves, None), ())
        ]
        seen, ticket = set[int](), count(1)
        while queue and len(seen) < min(_FIRST_ATTEMPT * (1 + attempt), _LONGEST_ATTEMPT):
            yield
            _, _, visit, changes = heappop(queue)
            visit = self._after(visit, changes, order)
            if self._is_found(visit.machine):
                return visit.machine, visit.trace()
            self._budget.spend(20)
            key = crc32(visit.machine.key())
            if visit.machine.due or key in seen:
                continue
            seen.add(key)
            estimate = DistanceEstimate(visit.machine, aims, random)
            self._budget.spend(estimate.work)
            for penalty, option in self._options(visit.machine, estimate):
                rank = estimate.distance + penalty + chance * random.random()
                heappush(queue, (rank, next(ticket), visit, option))
        return None

    def _after(self, before: _Visit, changes: tuple[int, ...], order: Order) -> _Visit:
        visit = _Visit(before.machine.copy(), [], before)
        machine = visit.machine
        for change in changes:
            if machine.allows(change) and not self._is_found(machine):
                machine.make(change)
                visit.moves.extend((change, *machine.settle(order)))
        self._budget.spend(machine.work)
        return visit

    def _options(
        self, machine: Machine, estimate: DistanceEstimate
    ) -> list[tuple[float, tuple[int, ...]]]:
        network = machine.network
        options: list[tuple[float, tuple[int, ...]]] = []
        for move in estimate.helpful:
            options.append((0.25, (move,)))
            if network.kind[move >> 1] == "key":
                options.append((0, (move, move ^ 1)))  # a button is pressed and let go
        # Points and the like seldom get in each other's way, so try them all in one go.
        together = tuple(move for move in estimate.changes if network.kind[move >> 1] != "key")
        options += [(-1, together)] if together[1:] else []
        if sum(network.kind[move >> 1] == "key" for move in estimate.helpful) > _MANY_KEYS:
            options.append((-2, tuple(estimate.helpful)))
        others = sorted(set(estimate.relevant).difference(estimate.helpful))
        options += [(3, (move,)) for move in self._random.sample(others, min(len(others), 6))]
        self._budget.spend(2 * len(options))
        return options


class BuzzSearch(Search):
    """Looks for an input change after which the plant does not settle."""

    def _is_found(self, machine: Machine) -> bool:
        return bool(machine.due)
