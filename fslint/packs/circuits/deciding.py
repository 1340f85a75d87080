"""Decides whether a formula can be true."""

from random import Random

from fslint.logic.model.formulas import FALSE, TRUE, Graph

_SAMPLES = 256
_ALL = (1 << _SAMPLES) - 1
_CONFLICTS = 20_000


class UndecidedError(Exception):
    """The question is too big for the budget."""


def _signed(literal: int) -> int:
    return -(literal >> 1) if literal & 1 else literal >> 1


class Decider:
    """A few trial states often show that something can happen. Only the solver says it cannot."""

    def __init__(self, graph: Graph, effort: float) -> None:
        self._graph = graph
        self._conflicts = int(min(_CONFLICTS * effort, 1e9)) + 1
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

    def _solve(self, goal: int) -> bool:
        from pysat.solvers import Minisat22

        # The solver's size follows its highest variable, so the nodes are numbered afresh.
        graph = Graph()
        (goal,) = self._graph.rebuilt([goal], graph, lambda node: graph.variable())
        with Minisat22([[_signed(TRUE)], [_signed(goal)]]) as solver:
            for node, parts in enumerate(graph.inputs):
                if parts:
                    solver.add_clause([node, *(_signed(part ^ 1) for part in parts)])
                for part in parts:
                    solver.add_clause([-node, _signed(part)])
            solver.conf_budget(self._conflicts)
            # Expecting an interrupt leaves Ctrl-C to Python.
            answer = solver.solve_limited(expect_interrupt=True)
        if answer is None:
            raise UndecidedError
        return bool(answer)
