"""What has been proved about a plant's reachable states. Every proof ends here.

Lemmas come from heuristics, other processes or the cache, and none is believed. A set of them is
accepted only if the start keeps them all and no single step can be the first to break one.
"""

from collections.abc import Generator, Iterable, Sequence
from typing import TYPE_CHECKING

from fslint.logic.budget import Budget
from fslint.logic.model.goal import STARTING, WORKING, Case, Lemma
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network
from fslint.logic.prove.states import States

if TYPE_CHECKING:
    from fslint.logic.prove.rounds import Rounds


class Facts:
    def __init__(self, network: Network) -> None:
        self._network = network
        self.states = States(network)
        self.lemmas: dict[Lemma, None] = {}
        self._seen: set[int] = set()
        self._rounds: dict[Pace, Rounds] = {}

    def read_wiring(self, literals: Iterable[int]) -> None:
        """Tells the solver of every relay that can affect these."""
        for bit in self._network.cone(literals, self._seen):
            self.states.wire(bit)

    def accept(self, lemmas: Sequence[Lemma], budget: Budget) -> bool:
        new = [lemma for lemma in dict.fromkeys(lemmas) if lemma not in self.lemmas]
        if not new:
            return True
        on_trial = self.states.solver.switch()
        for lemma in new:
            if not all(literal >> 1 in self._network.start for literal in lemma.literals):
                return False
            self.read_wiring(lemma.literals)
            self.states.exclude(lemma, on_trial)
        holds = not any(map(self._broken_at_start, new)) and not any(
            self._possible(way, budget, on_trial)
            for lemma in new
            for way in lemma.ways_in(self._network)
        )
        self.states.solver.add([on_trial if holds else on_trial ^ 1])
        if holds:
            self._keep(new)
        return holds

    def _keep(self, lemmas: Sequence[Lemma]) -> None:
        self.lemmas.update(dict.fromkeys(lemmas))
        for rounds in self._rounds.values():
            for lemma in (lemma for lemma in lemmas if lemma.stage is WORKING):
                rounds.states.exclude(lemma)

    def rounds(self, begin_at: Pace) -> "Rounds":
        from fslint.logic.prove.rounds import Rounds

        if begin_at not in self._rounds:
            self._rounds[begin_at] = rounds = Rounds(self._network, begin_at)
            for lemma in (lemma for lemma in self.lemmas if lemma.stage is WORKING):
                rounds.states.exclude(lemma)
        return self._rounds[begin_at]

    def first_round_into(self, literals: tuple[int, ...], begin_at: Pace, budget: Budget) -> int:
        rounds = self.rounds(begin_at)
        target = rounds.target(Case(WORKING, literals, Pace.ORDINARY), budget)
        rounds.unless_before(target, literals)
        return target

    def accept_by_rounds(
        self, literals: tuple[int, ...], begin_at: Pace, budget: Budget
    ) -> Generator[None, None, bool]:
        """Accepts a lemma of the working plant if it holds at rest, and no round is the first to break it."""
        if not all(literal >> 1 in self._network.start for literal in literals):
            return False
        if not self.rules_out(Case(STARTING, literals), budget):
            return False
        target = self.first_round_into(literals, begin_at, budget)
        if (yield from self.rounds(begin_at).possible(target, budget)):
            return False
        self.states.exclude(Lemma(WORKING, literals))
        self._keep([Lemma(WORKING, literals)])
        return True

    def _broken_at_start(self, lemma: Lemma) -> bool:
        start = self._network.start
        return lemma.stage is STARTING and all(start[item >> 1] == item for item in lemma.literals)

    def _possible(self, case: Case, budget: Budget, *switches: int) -> bool:
        self.read_wiring(case.literals)
        return self.states.possible(case, budget, switches)

    def rules_out(self, case: Case, budget: Budget) -> bool:
        return not self._possible(case, budget)
