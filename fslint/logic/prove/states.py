"""A solver's view of a plant's states: which are settled, and which the lemmas rule out."""

from collections.abc import Sequence

from fslint.logic.budget import Budget
from fslint.logic.model.goal import STARTING, WORKING, Case, Lemma, Stage
from fslint.logic.model.network import Network
from fslint.logic.prove.sat import Solver


class States:
    def __init__(self, network: Network) -> None:
        self.network = network
        self.solver = Solver(network)
        self.wired: set[int] = set()
        """The relays that are known not to be due in a settled state. Any other may be."""
        self._none_due = self.solver.switch(), self.solver.switch()
        """By the pace of the moves."""
        self._within: dict[Stage, int] = {}

    def wire(self, bit: int) -> None:
        if bit in self.network.relays and bit not in self.wired:
            self.wired.add(bit)
            for move, unguarded in self.network.settled_clauses(bit):
                self.solver.add([self._none_due[self.network.pace[move]] ^ 1, move, unguarded])

    def within(self, stage: Stage) -> int:
        if stage not in self._within:
            self._within[stage] = switch = self.solver.switch()
            self.solver.add([switch ^ 1, stage.holds])
            if stage not in (STARTING, WORKING):
                self.solver.add([switch ^ 1, self.within(WORKING)])
        return self._within[stage]

    def exclude(self, lemma: Lemma, *switches: int) -> None:
        """Takes the lemma as true, whenever these switches are on."""
        self.solver.add(
            [item ^ 1 for item in (self.within(lemma.stage), *switches, *lemma.literals)]
        )

    def premises(self, case: Case) -> list[int]:
        return [self.within(case.stage), *self._none_due[: case.turn], *case.literals]

    def possible(self, case: Case, budget: Budget, switches: Sequence[int] = ()) -> bool:
        return self.solver.possible([*self.premises(case), *switches], budget)
