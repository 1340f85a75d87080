"""A solver that knows only the relays around some goals, and learns of more as they get in the way."""

from collections.abc import Mapping, Sequence

from fslint.logic.budget import Budget
from fslint.logic.model.goal import Case, Goal, Lemma, Stage
from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace
from fslint.logic.prove.states import States
from fslint.logic.search.aims import supports

_MOST_SWITCHES = 500
_SMALL = 600


class Neighbourhood(States):
    def __init__(self, base: Machine, proved: Mapping[Stage, Sequence[Lemma]]) -> None:
        super().__init__(base.network)
        self._base, self._proved = base, proved
        self._taken: dict[Stage, int] = {}
        """By stage, how many of its proved lemmas have been looked at."""
        self._waiting: dict[int, list[Lemma]] = {}
        """Proved lemmas, by a bit of theirs that the solver does not know yet."""
        self._usual: list[int] = []
        """For each variable of the solver, its value in the base state."""
        self._bits: dict[int, int] = {}
        """The bits that the solver knows, each with its place in a model."""
        self._unwired: dict[int, None] = {}
        self._switches = 0

    def suits(self, goal: Goal) -> bool:
        """Every answer sets every variable, so a solver full of other things is slow."""
        bits = self.network.graph.support(goal.cases[0].literals)
        is_near = 2 * sum(bit in self._bits for bit in bits) >= len(bits)
        return self._switches < _MOST_SWITCHES and (is_near or len(self._usual) < _SMALL)

    def take_proved(self, stages: Sequence[Stage]) -> None:
        for stage in stages:
            lemmas = self._proved.get(stage, ())
            for lemma in lemmas[self._taken.get(stage, 0) :]:
                self._offer(lemma)
            self._taken[stage] = len(lemmas)

    def _offer(self, lemma: Lemma) -> None:
        for literal in lemma.literals:
            if literal >> 1 not in self._bits:
                self._waiting.setdefault(literal >> 1, []).append(lemma)
                return
        self.exclude(lemma)

    def _catch_up(self) -> None:
        nodes, network = self.solver.nodes, self.network
        self._base.evaluate_new_gates()
        true = self._base.true
        while (index := len(self._usual)) < len(nodes):
            node = nodes[index]
            is_switch = 2 * node >= len(true)
            self._switches += is_switch
            self._usual.append(-index - 1 if is_switch or true[2 * node + 1] else index + 1)
            if node in network.start:
                self._bits[node] = index
                if node in network.relays:
                    self._unwired[node] = None
                for lemma in self._waiting.pop(node, ()):
                    self._offer(lemma)

    def find(self, case: Case, switches: Sequence[int], budget: Budget) -> bool:
        """Whether some state is in the case. The solver is left with one that is near to rest."""
        premises = [*self.premises(case), *switches]
        self.solver.numbers(premises)
        while True:
            if new := len(self.solver.nodes) - len(self._usual):
                self._catch_up()
                budget.spend(20 * new)
            self.solver.prefer(self._usual)
            budget.spend(len(self._usual) // 16)
            if not self.solver.possible(premises, budget):
                return False
            budget.spend(len(self._usual) // 8)
            if case.turn is Pace.ORDINARY or not self._wire_disturbed():
                return True

    def _wire_disturbed(self) -> bool:
        """Wires the relays that may be due in the state just found. The others are as they rest."""
        displaced, reads = {literal >> 1 for literal in self.displaced()}, self.network.reads
        disturbed = [
            bit
            for bit in self._unwired
            if self._base.due or bit in displaced or not displaced.isdisjoint(reads(bit))
        ]
        for bit in disturbed:
            del self._unwired[bit]
            self.wire(bit)
        return bool(disturbed)

    def wire_around(self, displaced: frozenset[int]) -> None:
        """Wires every relay that may be due in a state in which these are displaced."""
        for bit in self.network.relays:
            if self._base.due or not displaced.isdisjoint((bit, *self.network.reads(bit))):
                self.wire(bit)

    def displaced(self) -> list[int]:
        """The literals in which the state just found differs from rest."""
        model, usual = self.solver.model, self._usual
        return [2 * b + (model[at] < 0) for b, at in self._bits.items() if model[at] != usual[at]]

    def supports(self, literals: Sequence[int]) -> list[int]:
        return supports(self._base, literals, self.solver.holds)

    def reasons(self, literals: Sequence[int]) -> list[int]:
        """Literals of single bits, in the state just found, that are enough to make these true."""
        true = self._base.true
        return self.network.graph.reasons(literals, self.solver.holds, lambda item: true[item ^ 1])

    def literals_near(self, literals: Sequence[int]) -> list[int]:
        """The other literals of the state just found, the nearest to these first."""
        bits, reads = [literal >> 1 for literal in literals], self.network.reads
        seen = set(bits)
        for bit in bits:
            nearer = [other for other in reads(bit) if other not in seen and other in self._bits]
            seen.update(nearer)
            bits += nearer
        bits += [bit for bit in self._bits if bit not in seen]
        return [2 * bit + (not self.solver.holds(2 * bit)) for bit in bits[len(literals) :]]
