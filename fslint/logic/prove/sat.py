"""A SAT solver over a network's literals. Gates are handed to it as questions reach them."""

from collections.abc import Iterable, Sequence

from fslint.logic.budget import Budget, OutOfWorkError
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.network import Network
from fslint.logic.prove.minisat import solver_class

_FIRST_SWITCH = 1 << 40
_WORK_PER_CALL = 20
_WORK_PER_CONFLICT = 20
_PROPAGATIONS_PER_WORK = 8


class Solver:
    """It knows the legal states of the inputs, and nothing else until clauses are added."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._number = {TRUE: 1, FALSE: -1}
        """By literal, the solver's own, which are few however large the plant is."""
        self.nodes = [TRUE >> 1]
        """By the solver's variable, less one."""
        self._clauses: list[list[int]] = [[1]]
        self._model: list[int] = []
        self._start()

    def _start(self) -> None:
        self._solver = solver_class()(self._clauses)
        self._paid = 0

    def _add(self, clause: list[int]) -> None:
        self._clauses.append(clause)
        self._solver.add_clause(clause)

    def _name(self, node: int) -> None:
        self.nodes.append(node)
        self._number[2 * node], self._number[2 * node + 1] = len(self.nodes), -len(self.nodes)

    def switch(self) -> int:
        """A new literal that stands for nothing in the plant, to turn clauses on with."""
        self._name(_FIRST_SWITCH + len(self.nodes))
        return 2 * self.nodes[-1]

    def numbers(self, literals: Sequence[int]) -> list[int]:
        try:
            return [self._number[literal] for literal in literals]
        except KeyError:
            self._define(literals)
            return [self._number[literal] for literal in literals]

    def _define(self, literals: Iterable[int]) -> None:
        number, inputs, legal = self._number, self._network.graph.inputs, self._network.legal
        first, waiting = len(self.nodes), list(literals)
        while waiting:
            if (literal := waiting.pop()) not in number:
                self._name(literal >> 1)
                waiting += inputs[literal >> 1] or legal.get(literal >> 1, ())
        for node in self.nodes[first:]:
            if parts := inputs[node]:
                gate = number[2 * node]
                self._add([gate, *[-number[part] for part in parts]])
                for part in parts:
                    self._add([-gate, number[part]])
            for rule in legal.get(node, ()):
                self._add([number[rule]])

    def add(self, clause: Sequence[int]) -> None:
        """At least one of these is true from now on."""
        self._add(self.numbers(clause))

    def prefer(self, numbers: list[int]) -> None:
        """Sets the values that the solver tries first."""
        self._solver.set_phases(numbers)

    def unpaid_work(self) -> int:
        counts = self._solver.accum_stats()
        work = counts["conflicts"] * _WORK_PER_CONFLICT
        return int(work + counts["propagations"] // _PROPAGATIONS_PER_WORK - self._paid)

    def interrupt(self) -> None:
        self._solver.interrupt()

    def possible(self, literals: Sequence[int], budget: Budget) -> bool:
        """Call it from within `budget.run`, which stops it if it overruns."""
        assumed = self.numbers(literals)
        budget.spend(_WORK_PER_CALL + len(assumed) // 4)
        self._model = []
        budget.solving = self
        answer = self._solver.solve_limited(assumed, expect_interrupt=True)
        budget.solving = None
        work = self.unpaid_work()
        self._paid += work
        if answer is None or work > budget.left:
            # What it learnt depends on when it was stopped, and must not steer later questions.
            self._start()
            budget.left = min(budget.left, -1)
            raise OutOfWorkError
        budget.spend(work)
        return bool(answer)

    @property
    def model(self) -> list[int]:
        """Of the last satisfiable call: by variable less one, a number that is positive for true."""
        if not self._model:
            self._model = self._solver.get_model()
        return self._model

    def holds(self, literal: int) -> bool:
        """Whether the model has it true. Neither side of what the solver has not heard of is."""
        number, model = self._number.get(literal), self.model
        if number is None:
            return False
        return (abs(number) <= len(model) and model[abs(number) - 1] > 0) == (number > 0)

    def core(self) -> list[int]:
        """After an unsatisfiable call: some of its literals that are contradictory by themselves."""
        return [2 * self.nodes[abs(n) - 1] + (n < 0) for n in self._solver.get_core() or ()]

    def implied_by(self, literals: Sequence[int]) -> list[int]:
        """The literals that follow from these by unit propagation."""
        _, implied = self._solver.propagate(self.numbers(literals))
        return sorted(2 * self.nodes[abs(n) - 1] + (n < 0) for n in implied)
