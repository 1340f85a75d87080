"""Property-directed reachability (IC3): decides whether a small system can reach a bad state."""

from collections.abc import Generator, Mapping, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from fslint.logic.budget import Budget
from fslint.logic.model.formulas import Graph
from fslint.logic.prove.sat import Solver

Cube = frozenset[int]
"""Literals that are all true."""
_FAILED_DROPS = 4
_SPENT_VARIABLES = 300


class System(NamedTuple):
    graph: Graph
    next: Mapping[int, int]
    """By state literal, what makes it true after a step. Other variables are free in each step."""
    start: Cube
    bad: int
    clauses: Sequence[Sequence[int]]
    """Hold in every step."""
    usual: bytearray
    """By literal. Paths that keep to these values as far as they can are likelier to be real."""


class _Obligation(NamedTuple):
    """A proof obligation: states that obligation to a bad one if the free variables take these `choices`."""

    cube: Cube
    choices: list[int]
    then: "_Obligation | None"


class Pdr:
    def __init__(self, system: System, budget: Budget) -> None:
        self._system = system
        self._budget = budget
        self._frames: list[list[Cube]] = [[], []]
        """Frame n holds cubes not reached in n steps, and not yet known to be so for n + 1."""
        self._size = len(system.graph.inputs)
        self._renew_solver()

    def _renew_solver(self) -> None:
        """Starts a new solver: each query leaves an activation variable behind, which slows it down."""
        graph = self._system.graph
        del graph.inputs[self._size :], graph.fanout[2 * self._size :]
        self._budget.spend(8 * self._size + 5 * sum(map(len, self._frames)))
        self._solver = Solver(graph)
        self._solver.define([self._system.bad, *self._system.next.values()])
        self._solver.prefer(self._system.usual)
        self._activations = [graph.variable() for _ in self._frames]
        self._spent = 0
        for clause in self._system.clauses:
            self._solver.add(clause)
        for literal in sorted(self._system.start):
            self._solver.add([self._activations[0] ^ 1, literal])
        for level, cubes in enumerate(self._frames):
            for cube in cubes:
                self._exclude(cube, self._activations[level])

    def _exclude(self, cube: Cube, activation: int) -> None:
        self._solver.add([activation ^ 1, *(literal ^ 1 for literal in sorted(cube))])

    def run(self) -> Generator[None, None, list[list[int]] | None]:
        """The choices of each step up to and in a bad state, or None if there is no such path.

        It yields now and then, so that other methods get their turn.
        """
        for top in count():
            while self._solver.possible([*self._activations[top:], self._system.bad], self._budget):
                if path := (
                    yield from self._block(self._obligation([self._system.bad], None), top)
                ):
                    return path
            self._frames.append([])
            self._activations.append(self._system.graph.variable())
            for level in range(1, top + 1):
                for cube in list(self._frames[level]):
                    if cube in self._frames[level] and not self._can_enter(cube, level + 1):
                        self._learn(cube, level + 1)
                    yield
                if not self._frames[level]:
                    return None
        raise AssertionError("unreachable")

    def _obligation(self, wanted: list[int], then: _Obligation | None) -> _Obligation:
        graph, state, _, _, _, usual = self._system

        def rank(literal: int) -> int:
            return 3 * usual[literal ^ 1] + (2 if graph.inputs[literal >> 1] else literal in state)

        reasons = graph.reasons(wanted, self._solver.holds, rank)
        self._budget.spend(40 + 8 * len(reasons))
        choices = [literal for literal in reasons if literal not in state]
        return _Obligation(frozenset(reasons).difference(choices), choices, then)

    def _block(self, first: _Obligation, top: int) -> Generator[None, None, list[list[int]] | None]:
        order = count(0, -1)
        queue = [(top, next(order), first)]
        while queue:
            yield
            level, _, obligation = queue[0]
            if obligation.cube <= self._system.start:
                return _path(obligation)
            if self._can_enter(obligation.cube, level):
                before = self._obligation(
                    [self._system.next[literal] for literal in obligation.cube], obligation
                )
                heappush(queue, (level - 1, next(order), before))
                continue
            heappop(queue)
            cube = self._generalised(self._core(obligation.cube), level)
            while level <= top and not self._can_enter(cube, level + 1):
                level += 1
            self._learn(cube, level)
            if level < top:
                heappush(queue, (level + 1, next(order), obligation))
        return None

    def _can_enter(self, cube: Cube, level: int) -> bool:
        """Whether a step from outside the cube, in the frame before, can end inside it."""
        if self._spent > _SPENT_VARIABLES:
            self._renew_solver()
        elif self._spent:
            self._solver.add([self._outside ^ 1])
        self._spent += 1
        self._outside: int = self._system.graph.variable()
        self._exclude(cube, self._outside)
        self._budget.spend(20 + len(cube))
        after = [self._system.next[literal] for literal in sorted(cube)]
        return self._solver.possible(
            [*self._activations[level - 1 :], self._outside, *after], self._budget
        )

    def _core(self, cube: Cube) -> Cube:
        core = self._solver.core()
        needed = frozenset(literal for literal in cube if self._system.next[literal] in core)
        return needed | {min(cube - self._system.start)} if needed <= self._system.start else needed

    def _generalised(self, cube: Cube, level: int) -> Cube:
        failures = 0
        for literal in sorted(cube, key=lambda item: (item not in self._system.start, item)):
            smaller = cube - {literal}
            if smaller == cube or smaller <= self._system.start:
                continue
            if not self._can_enter(smaller, level):
                cube, failures = self._core(smaller), 0
            elif (failures := failures + 1) > _FAILED_DROPS:
                break
        return cube

    def _learn(self, cube: Cube, level: int) -> None:
        for cubes in self._frames[: level + 1]:
            self._budget.spend(len(cubes) // 10)
            cubes[:] = [other for other in cubes if not cube <= other]
        self._frames[level].append(cube)
        self._exclude(cube, self._activations[level])


def _path(obligation: _Obligation | None) -> list[list[int]]:
    steps = []
    while obligation:
        steps.append(obligation.choices)
        obligation = obligation.then
    return steps
