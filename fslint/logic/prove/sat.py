"""A SAT solver over a graph's literals. Gates are handed to it as questions reach them."""

from collections.abc import Iterable, Sequence
from typing import Any

from fslint.logic.budget import Budget, OutOfWorkError
from fslint.logic.model.formulas import TRUE, Graph

# Work is counted in units of about a microsecond, from steps taken and never from a clock.
_WORK_PER_CONFLICT = 15


def _signed(literal: int) -> int:
    return -(literal >> 1) if literal & 1 else literal >> 1


def _unsigned(literal: int) -> int:
    return 2 * literal if literal > 0 else 1 - 2 * literal


class Solver:
    def __init__(self, graph: Graph, implied: dict[int, int] | None = None) -> None:
        """`implied` gives, for some variables, a literal that always holds when they are true."""
        from pysat.solvers import Minisat22

        self._graph = graph
        self._implied = implied or {}
        self._solver: Any = Minisat22()
        self._solver.add_clause([_signed(TRUE)])
        self._known = {TRUE >> 1}
        self._conflicts = 0
        self._model: list[int] = []

    def another(self) -> "Solver":
        return Solver(self._graph, self._implied)

    def define(self, literals: Iterable[int]) -> None:
        known, add = self._known, self._solver.add_clause
        waiting = [literal >> 1 for literal in literals if literal >> 1 not in known]
        while waiting:
            node = waiting.pop()
            if node in known:
                continue
            known.add(node)
            if parts := self._graph.inputs[node]:
                opposites = [_signed(part ^ 1) for part in parts]
                add([node, *opposites])
                for opposite in opposites:
                    add([-node, -opposite])
                waiting += [part >> 1 for part in parts]
            elif implied := self._implied.get(node):
                add([-node, _signed(implied)])
                waiting.append(implied >> 1)

    def add(self, clause: Sequence[int]) -> None:
        """At least one of these is true from now on."""
        self.define(clause)
        self._solver.add_clause([_signed(literal) for literal in clause])

    def prefer(self, true: bytearray) -> None:
        """Sets the value that the solver tries first for each variable."""
        self._solver.set_phases(
            [node if is_true else -node for node, is_true in enumerate(true[::2]) if node]
        )

    def possible(self, literals: Sequence[int], budget: Budget) -> bool:
        budget.spend(25 + len(literals) // 2)
        self.define(literals)
        self._solver.conf_budget(int(min(budget.left / _WORK_PER_CONFLICT, 1e9)) + 1)
        # Expecting an interrupt leaves Ctrl-C to Python.
        answer = self._solver.solve_limited(
            [_signed(item) for item in literals], expect_interrupt=True
        )
        self._model = []
        if answer is None:
            raise OutOfWorkError
        conflicts = self._solver.accum_stats()["conflicts"]
        work = (conflicts - self._conflicts) * _WORK_PER_CONFLICT
        self._conflicts = conflicts
        budget.left -= work + (len(self._graph.inputs) // 6 if answer else 0)
        return bool(answer)

    def holds(self, literal: int) -> bool:
        """Whether a literal is true in the model of the last satisfiable call."""
        if not self._model:
            self._model = self._solver.get_model()
        index = (literal >> 1) - 1
        return (index < len(self._model) and self._model[index] > 0) != literal & 1

    def core(self) -> set[int]:
        """The unsatisfiable core: assumptions of the last call that are contradictory by themselves."""
        return {_unsigned(literal) for literal in self._solver.get_core() or ()}

    def implied_by(self, literals: Sequence[int]) -> list[int]:
        """The literals that follow from these by unit propagation."""
        self.define(literals)
        _, implied = self._solver.propagate([_signed(literal) for literal in literals])
        return sorted(map(_unsigned, implied))
