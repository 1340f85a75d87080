"""Looks for a violation by simulation, steered towards the contacts that the goal needs."""

from collections.abc import Callable, Generator, Sequence
from heapq import heappop, heappush
from itertools import count
from random import Random
from typing import NamedTuple

from fslint.design.kinds import Key
from fslint.logic.goal import Goal
from fslint.logic.machine import Machine, Order, newest, oldest
from fslint.logic.moves import Pace
from fslint.logic.sat import Budget

Aims = Callable[[int, int], Sequence[int]]
"""Given a formula and the attempt's number, literals to aim for so as to settle with it true."""

_UNDOING = 4
_FAR = 1000
_FIRST_ATTEMPT = 40
_LONGEST_ATTEMPT = 400


class _Estimate(NamedTuple):
    distance: int
    helpful: list[int]
    """Input changes, possible now, that the estimate counts on."""
    relevant: list[int]


def _estimate(machine: Machine, aims: Sequence[int], random: Random) -> _Estimate:
    """How many input changes make the aims true, if no change ever undid anything."""
    network, true = machine.network, machine.true
    inputs, guard, pace = network.graph.inputs, network.guard, network.pace
    needs: dict[int, list[int]] = {}
    needed_by: dict[int, list[int]] = {}
    waiting = [aim for aim in aims if not true[aim]]
    roots, queue = waiting[:], []
    while waiting:
        literal = waiting.pop()
        if literal in needs:
            continue
        if not (parts := inputs[literal >> 1]):
            needs[literal] = (
                [] if true[guard.get(literal, literal)] else [guard.get(literal, literal)]
            )
        elif literal & 1:
            needs[literal] = [part ^ 1 for part in parts]
        else:
            needs[literal] = [part for part in parts if not true[part]]
        if not needs[literal]:
            heappush(queue, (0, random.random(), literal, 0))
        for need in needs[literal]:
            needed_by.setdefault(need, []).append(literal)
        waiting += needs[literal]
    relevant = [move for _, _, move, _ in queue if pace[move] is Pace.INPUT]
    machine.work += 20 + len(aims) // 20 + 3 * len(needs)

    wanted, left = set(aims), set(roots)
    cost: dict[int, int] = {}
    via: dict[int, int] = {}
    lacking: dict[int, int] = {}
    while queue and left:
        so_far, _, literal, source = heappop(queue)
        if literal in cost:
            continue
        so_far += (pace.get(literal) is Pace.INPUT) + (
            _UNDOING if literal ^ 1 in wanted and literal >> 1 in network.relays else 0
        )
        cost[literal], via[literal] = so_far, source
        left.discard(literal)
        for user in needed_by.get(literal, ()):
            if user & 1 or not inputs[user >> 1]:
                heappush(queue, (so_far, random.random(), user, literal))
                continue
            lacking[user] = lacking.get(user, len(needs[user])) - 1
            if not lacking[user]:
                heappush(queue, (sum(cost[need] for need in needs[user]), random.random(), user, 0))

    plan: dict[int, None] = {}
    waiting = [root for root in roots if root in cost]
    while waiting:
        literal = waiting.pop()
        if literal not in plan:
            plan[literal] = None
            waiting += [via[literal]] if via[literal] else needs[literal]
    changes = [literal for literal in plan if pace.get(literal) is Pace.INPUT]
    # Relays count too, so that setting a route is progress even though a button must then be released.
    distance = len(changes) + sum(literal in pace for literal in plan) + _FAR * len(left)
    return _Estimate(distance, [move for move in changes if not needs[move]], relevant)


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
    def __init__(
        self, rests: Sequence[tuple[Machine, list[int]]], goal: Goal, aims: Aims, budget: Budget
    ) -> None:
        self._rests = rests
        self._goal = goal
        self._aims = aims
        self._budget = budget
        self._random = Random(0)

    def run(self) -> Generator[None, None, list[int]]:
        """Goes on until it finds a trace, yielding after every step."""
        for attempt in count():
            if (trace := (yield from self._attempt(attempt))) is not None:
                return trace
        raise AssertionError("unreachable")

    def _is_found(self, visit: _Visit) -> bool:
        return not visit.machine.due and self._goal.is_met(
            visit.flag, visit.machine.true.__getitem__
        )

    def _attempt(self, attempt: int) -> Generator[None, None, list[int] | None]:
        """Best first; each attempt has its own aims, relay order and amount of chance."""
        goal, random = self._goal, self._random
        final = [goal.bad, *self._aims(goal.bad, attempt)]
        first = final
        if goal.start is not None:
            start = (
                goal.start
                if attempt % 2
                else self._rests[0][0].network.graph.all_of((goal.start, goal.likely))
            )
            first = [start, *self._aims(start, attempt // 2)]
        order: Order = (oldest, newest, lambda due: random.choice(list(due)))[attempt % 3]
        chance = (0.5, 2, 6, 1)[attempt % 4]
        machine, moves = self._rests[attempt % len(self._rests)]
        queue: list[tuple[float, int, _Visit, tuple[int, ...]]] = [
            (0, 0, _Visit(machine.copy(), False, moves, None), ())
        ]
        seen, ticket = set(), count(1)
        while queue and len(seen) < min(_FIRST_ATTEMPT * (1 + attempt), _LONGEST_ATTEMPT):
            yield
            _, _, visit, changes = heappop(queue)
            for change in changes:
                if visit.machine.allows(change) and not self._is_found(visit):
                    visit = self._step(visit, change, order)
            if self._is_found(visit):
                return visit.trace()
            self._budget.spend(20)
            key = (hash(int.from_bytes(visit.machine.key())), visit.flag)
            if visit.machine.due or key in seen:
                continue
            seen.add(key)
            true = visit.machine.true
            armed = goal.start is None or true[goal.start] or (visit.flag and true[goal.keep])
            before = visit.machine.work
            estimate = _estimate(visit.machine, final if armed else first, random)
            self._budget.spend(visit.machine.work - before)
            distance = estimate.distance + (0 if armed else _FAR // 2)
            for penalty, option in self._options(visit.machine, estimate):
                heappush(
                    queue,
                    (distance + penalty + chance * random.random(), next(ticket), visit, option),
                )
        return None

    def _step(self, visit: _Visit, change: int, order: Order) -> _Visit:
        machine = visit.machine.copy()
        flag = self._goal.flag_after(visit.flag, machine.true.__getitem__, change)
        machine.make(change)
        moves = [change, *machine.settle(order)]
        self._budget.spend(machine.work)
        return _Visit(machine, flag, moves, visit)

    def _options(
        self, machine: Machine, estimate: _Estimate
    ) -> list[tuple[float, tuple[int, ...]]]:
        network = machine.network
        options: list[tuple[float, tuple[int, ...]]] = []
        for move in estimate.helpful:
            options.append((0.25, (move,)))
            if isinstance(network.owner[move >> 1], Key):
                options.append((0, (move, move ^ 1)))  # a button is pressed and let go
        others = [move for move in estimate.relevant if move not in estimate.helpful]
        options += [(3, (move,)) for move in self._random.sample(others, min(len(others), 6))]
        self._budget.spend(2 * len(options))
        return options


class BuzzSearch(Search):
    """Looks for an input change after which the plant does not settle, with `bad` true."""

    def _is_found(self, visit: _Visit) -> bool:
        return bool(visit.machine.due and visit.machine.true[self._goal.bad])
