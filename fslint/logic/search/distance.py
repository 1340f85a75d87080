"""Estimates how many moves it takes to make some literals true.

This is the relaxed-plan heuristic of planners: it pretends that no move undoes another.
"""

from collections.abc import Sequence
from heapq import heapify, heappop, heappush
from random import Random

from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace

FAR = 1000
_UNDOING = 12
_FIRST_DEPTH = 9


class DistanceEstimate:
    """Works backwards from the aims, only as deep as needed, since most of a plant is irrelevant."""

    def __init__(self, machine: Machine, aims: Sequence[int], random: Random) -> None:
        self._machine, self._network, self._random = machine, machine.network, random
        self._aims = set(aims)
        self._needs: dict[int, list[int]] = {}
        self._needed_by: dict[int, list[int]] = {}
        self._ready: list[int] = []
        self.work = 20 + len(aims) // 20
        roots = frontier = [aim for aim in aims if not machine.true[aim]]
        depth = _FIRST_DEPTH
        while True:
            for _ in range(depth):
                frontier = self._look_back(frontier)
            via = self._cheapest_ways(roots)
            unreached = sum(root not in via for root in roots)
            if not unreached or not frontier:
                break
            depth = depth // 2 + 1 if depth == _FIRST_DEPTH else 2 * depth
        pace, plan = self._network.pace, self._plan(roots, via)
        changes = [literal for literal in plan if pace.get(literal) is Pace.INPUT]
        # Relays count too, so that setting a route is progress even though a button must then be released.
        self.distance = len(changes) + sum(literal in pace for literal in plan) + FAR * unreached
        self.helpful = [move for move in changes if not self._needs[move]]
        """Input changes, possible now, that the estimate counts on."""
        self.changes = changes[::-1]
        """All that it counts on, each after those that it needs."""
        self.relevant = [move for move in self._ready if pace[move] is Pace.INPUT]

    def _look_back(self, frontier: list[int]) -> list[int]:
        """Notes what these false literals need, as far as the next relays, whose guards it returns."""
        inputs, guard, true, needs = (
            self._network.graph.inputs,
            self._network.guard,
            self._machine.true,
            self._needs,
        )
        waiting, beyond = frontier[:], list[int]()
        while waiting:
            literal = waiting.pop()
            if literal in needs:
                continue
            if parts := inputs[literal >> 1]:
                needs[literal] = (
                    [p ^ 1 for p in parts] if literal & 1 else [p for p in parts if not true[p]]
                )
                waiting += needs[literal]
            elif literal in guard and true[guard[literal]]:
                needs[literal] = []
                self._ready.append(literal)
            else:
                needs[literal] = [guard.get(literal, literal)]
                beyond += needs[literal]
            for need in needs[literal]:
                self._needed_by.setdefault(need, []).append(literal)
        return beyond

    def _cheapest_ways(self, roots: list[int]) -> dict[int, int]:
        """By literal, the one need to meet for it; 0 where all its needs must be met."""
        network, needs, chance = self._network, self._needs, self._random.random
        inputs, pace = network.graph.inputs, network.pace
        self.work += 5 * len(needs)
        queue = [(0, chance(), move, 0) for move in self._ready]
        heapify(queue)
        left = set(roots)
        cost: dict[int, int] = {}
        via: dict[int, int] = {}
        lacking: dict[int, int] = {}
        while queue and left:
            so_far, _, literal, source = heappop(queue)
            if literal in cost:
                continue
            if literal in pace:
                undoes = literal ^ 1 in self._aims
                so_far += (pace[literal] is Pace.INPUT) + _UNDOING * undoes
            cost[literal], via[literal] = so_far, source
            left.discard(literal)
            for user in self._needed_by.get(literal, ()):
                if user in cost:
                    continue
                if user & 1 or not inputs[user >> 1]:
                    heappush(queue, (so_far, chance(), user, literal))
                    continue
                lacking[user] = lacking.get(user, len(needs[user])) - 1
                if not lacking[user]:
                    heappush(queue, (sum(cost[need] for need in needs[user]), chance(), user, 0))
        return via

    def _plan(self, roots: list[int], via: dict[int, int]) -> dict[int, None]:
        plan: dict[int, None] = {}
        waiting = [root for root in roots if root in via]
        while waiting:
            literal = waiting.pop()
            if literal not in plan:
                plan[literal] = None
                waiting += [via[literal]] if via[literal] else self._needs[literal]
        return plan
