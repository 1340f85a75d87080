"""What has been proved about a plant's reachable states. Every proof ends here.

Lemmas come from a search or from the cache, and none is believed. A set of them is accepted only
if the start keeps them all and no step can be the first to break one.
"""

from collections.abc import Sequence

from fslint.logic.budget import Budget
from fslint.logic.model.goal import STARTING, Case, Lemma, Stage
from fslint.logic.model.network import Network
from fslint.logic.prove.solvers import Solvers


class Facts:
    def __init__(self, network: Network) -> None:
        self._network = network
        inputs = (literal for bit, literal in network.start.items() if bit not in network.relays)
        self._proved: dict[Stage, list[Lemma]] = {
            STARTING: [Lemma(STARTING, (literal ^ 1,)) for literal in inputs]
        }
        """It begins with the one thing known by definition: no input changes during the start."""
        self.solvers = Solvers(network, self._proved)
        self.proofs: list[Sequence[Lemma]] = []
        """The sets accepted. Each holds given those before it."""

    def accept(self, lemmas: Sequence[Lemma], budget: Budget) -> bool:
        assert not self.solvers.trials, "they would be taken as true"
        switch = self.solvers.on_trial(lemmas)
        try:
            holds = not any(map(self._is_broken_at_start, lemmas)) and not any(
                self._is_open(way, switch, budget)
                for lemma in lemmas
                for way in lemma.ways_in(self._network)
            )
        finally:
            self.solvers.end_trial(switch)
        if holds:
            self.proofs.append(lemmas)
            for lemma in lemmas:
                self._proved.setdefault(lemma.stage, []).append(lemma)
        return holds

    def _is_broken_at_start(self, lemma: Lemma) -> bool:
        return lemma.stage is STARTING and all(map(self._network.holds_at_start, lemma.literals))

    def _is_open(self, way: Case, switch: int, budget: Budget) -> bool:
        solvers = self.solvers
        if not solvers.has_state(way, [switch], budget):
            return False
        rounds = (
            (*solvers.rounds_near(way), *solvers.rounds) if solvers.follows_a_round(way) else ()
        )
        return all(solver.coming_to(way, since, budget) for solver, since in rounds)

    def rules_out(self, case: Case, budget: Budget) -> bool:
        """Whether no state has the case, given the wiring and the lemmas accepted so far."""
        return not self.solvers.has_state(case, (), budget)
