"""A SAT solver's view of one state: which relays are settled, and what the lemmas rule out."""

from collections.abc import Iterable
from itertools import pairwise

from fslint.logic.model.goal import Case, Lemma, Stage
from fslint.logic.model.moves import ANY_MOMENT
from fslint.logic.model.network import Network
from fslint.logic.prove.sat import Solver


class States:
    def __init__(self, network: Network) -> None:
        self._network = network
        self.solver = Solver(network)
        self._read: set[int] = set()
        self._within: dict[Stage, int] = {}
        self._is_not_first = self.solver.switch()
        self._turn = {turn: self.solver.switch() for turn in network.turns()}
        """By rank, a switch for "no move of a lower rank is due"."""
        self._past = {rank: self._turn[later] for rank, later in pairwise(self._turn)}
        for rank, past in self._past.items():
            self.solver.add([past ^ 1, self._turn[rank]])

    def read_wiring(self, literals: Iterable[int]) -> None:
        """Tells the solver of every relay that can affect these. It takes any other to be free."""
        network = self._network
        for bit in network.cone(literals, self._read):
            for move, unguarded in network.settled_clauses(bit):
                self.solver.add([self._past[network.rank[move]] ^ 1, move, unguarded])

    def _in(self, stage: Stage) -> int:
        if stage not in self._within:
            self._within[stage] = switch = self.solver.switch()
            self.solver.add([switch ^ 1, stage.holds])
            if stage.phase is not stage:
                self.solver.add([switch ^ 1, self._in(stage.phase)])
        return self._within[stage]

    def exclude(self, lemma: Lemma, switch: int) -> None:
        """Takes the lemma as true whenever the switch is on."""
        turn = () if lemma.turn == ANY_MOMENT else (self._turn[lemma.turn], self._is_not_first)
        premises = (switch, *lemma.literals, self._in(lemma.stage), *turn)
        self.solver.add([item ^ 1 for item in premises])

    def premises(self, case: Case) -> list[int]:
        self.read_wiring(case.literals)
        is_not_first = self._is_not_first ^ case.is_first
        return [*case.literals, self._in(case.stage), self._turn[case.turn], is_not_first]
