"""A SAT solver over a network's literals. Gates are handed to it as questions reach them."""

from collections.abc import Iterable, Sequence

from fslint.logic.budget import Budget, OutOfWorkError
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.network import Network

_FIRST_SWITCH = 1 << 40
_WORK_PER_CALL = 40
_WORK_PER_CONFLICT = 100
_PROPAGATIONS_PER_WORK = 6


class Solver:
    """It knows the legal states of the inputs, and nothing else until clauses are added.

    Where it has a choice, it leaves a bit as it is at the start and a switch off.
    """

    def __init__(self, network: Network) -> None:
        self._network = network
        self._number = {TRUE: 1, FALSE: -1}
        """By our literal, the solver's number for it.

        Only those in use get one, so that its numbers stay small.
        """
        self.nodes = [TRUE >> 1]
        """Our node for each of the solver's variables, of which the first is number 1."""
        self.clauses: list[list[int]] = [[1]]
        self._phases: list[int] = []
        self._start()

    def _start(self) -> None:
        from pysat.solvers import MinisatGH

        self._solver = MinisatGH(self.clauses)
        self._solver.set_phases(self._phases)
        self._paid = 0

    def _add(self, clause: list[int]) -> None:
        self.clauses.append(clause)
        self._solver.add_clause(clause)

    def _name(self, node: int) -> None:
        self.nodes.append(node)
        self._number[2 * node], self._number[2 * node + 1] = len(self.nodes), -len(self.nodes)

    def _prefer(self, literals: Iterable[int]) -> None:
        numbers = [self._number[literal] for literal in literals]
        self._phases += numbers
        self._solver.set_phases(numbers)

    def switch(self, number: int | None = None) -> int:
        """A new literal that stands for nothing in the plant, to turn clauses on with.

        Give a `number` for one that is to differ from those of other solvers as well.
        """
        node = _FIRST_SWITCH + len(self.nodes) if number is None else 2 * _FIRST_SWITCH + number
        self._name(node)
        self._prefer([2 * node + 1])
        return 2 * node

    def numbers(self, literals: Sequence[int]) -> list[int]:
        try:
            return [self._number[literal] for literal in literals]
        except KeyError:
            self._define(literals)
            return [self._number[literal] for literal in literals]

    def _define(self, literals: Iterable[int]) -> None:
        network, number = self._network, self._number
        inputs, first, waiting = network.graph.inputs, len(self.nodes), list(literals)
        while waiting:
            if (literal := waiting.pop()) not in number:
                self._name(literal >> 1)
                waiting += inputs[literal >> 1] or network.legal.get(literal >> 1, ())
        for node in self.nodes[first:]:
            if parts := inputs[node]:
                gate = number[2 * node]
                self._add([gate, *[-number[part] for part in parts]])
                for part in parts:
                    self._add([-gate, number[part]])
            for rule in network.legal.get(node, ()):
                self._add([number[rule]])
        self._prefer(network.start[node] for node in self.nodes[first:] if node in network.start)

    def add(self, clause: Sequence[int]) -> None:
        """At least one of these is true from now on."""
        self._add(self.numbers(clause))

    def unpaid_work(self) -> int:
        counts = self._solver.accum_stats()
        work = counts["conflicts"] * _WORK_PER_CONFLICT
        return int(work + counts["propagations"] // _PROPAGATIONS_PER_WORK - self._paid)

    def interrupt(self) -> None:
        self._solver.interrupt()

    def possible(self, literals: Sequence[int], budget: Budget) -> bool:
        """Whether these can all be true together. Call it within `budget.run`, which stops an overrun."""
        assumed = self.numbers(literals)
        budget.spend(_WORK_PER_CALL + len(assumed) // 8)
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

    def state(self) -> int:
        """Of the last satisfiable call: binary digit n is set when bit n is up."""
        model, number = self._solver.get_model(), self._number
        return sum([1 << bit for bit in self._network.start if model[number[2 * bit] - 1] > 0])

    def survives_propagation(self, literals: Sequence[int], budget: Budget) -> bool:
        """False only if they are impossible. It is much quicker than looking for a model."""
        holds, implied = self._solver.propagate(self.numbers(literals))
        budget.spend(_WORK_PER_CALL + len(implied) // _PROPAGATIONS_PER_WORK)
        return bool(holds)

    def core(self) -> list[int]:
        """After an unsatisfiable call: some of its literals that are contradictory by themselves."""
        return [2 * self.nodes[abs(n) - 1] + (n < 0) for n in self._solver.get_core() or ()]
