"""Decides whether a formula can be true."""

from functools import cached_property
from random import Random

from fslint.logic.budget import Budget
from fslint.logic.model.formulas import FALSE, Graph
from fslint.logic.model.network import Network
from fslint.logic.prove.sat import Solver

_SAMPLES = 256
_ALL = (1 << _SAMPLES) - 1
_WORK, _LEAST_WORK = 3_000_000, 1000


class Decider:
    """A few trial states often show that something can happen. Only the solver says it cannot."""

    def __init__(self, graph: Graph, effort: float) -> None:
        self._graph = graph
        self._work = _LEAST_WORK + _WORK * effort
        self._random = Random(0)
        self._trials = [0, _ALL]

    def trials(self, literal: int) -> int:
        """Its value in each trial state, a bit for each."""
        for parts in self._graph.inputs[len(self._trials) :]:
            value = _ALL if parts else self._random.getrandbits(_SAMPLES)
            for part in parts:
                value &= self._trials[part >> 1] ^ (_ALL * (part & 1))
            self._trials.append(value)
        return self._trials[literal >> 1] ^ (_ALL * (literal & 1))

    def possible(self, *literals: int) -> bool:
        """Whether they can all be true at once."""
        goal = self._graph.all_of(literals)
        return goal != FALSE and (bool(self.trials(goal)) or self._solve(goal))

    def same(self, one: int, other: int) -> bool:
        if self.trials(one) != self.trials(other):
            return False
        return not (self.possible(one, other ^ 1) or self.possible(one ^ 1, other))

    @cached_property
    def _solver(self) -> Solver:
        return Solver(Network(self._graph))

    def _solve(self, goal: int) -> bool:
        """Raises `OutOfWorkError` if the question is too big for the budget."""
        budget = Budget(self._work)
        return budget.run(lambda: self._solver.possible([goal], budget))
