"""The solvers that can rule a case out, and the lemmas that they are to take as true."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from functools import cached_property
from itertools import pairwise, product
from typing import TYPE_CHECKING

from fslint.logic.budget import Budget
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import STARTING, WORKING, Case, Lemma, Stage
from fslint.logic.model.moves import ANY_MOMENT, Pace
from fslint.logic.model.network import Network
from fslint.logic.prove.sat import Solver

if TYPE_CHECKING:
    from fslint.logic.prove.rounds import Round, Rounds

_BITS_IN_A_REGION = 300
_REGIONS_IN_A_LARGE_PLANT = 3
_SPARE_CLAUSES = 2000

Proved = Mapping[Stage, Sequence[Lemma]]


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


def _not_yet_given(
    proved: Proved, told: Counter[Stage], stages: Iterable[Stage]
) -> Iterator[Lemma]:
    """The lemmas that a solver has not yet been given.

    It gets a stage's only when asked about that stage.
    """
    for stage in stages:
        if told[stage] < len(lemmas := proved.get(stage, ())):
            yield from lemmas[told[stage] :]
            told[stage] = len(lemmas)


class RoundSolver:
    """A `Rounds`, made only when it is first needed, and kept up to date with the lemmas."""

    def __init__(self, solvers: "Solvers", bits: Set[int], in_order: bool = False) -> None:
        self._solvers, self.bits, self.in_order = solvers, bits, in_order
        self._told: Counter[Stage] = Counter()
        self._atoms: dict[int, int] = {}
        """By the SAT solver's switch for some lemmas on trial, the atom that turns them on here."""

    @cached_property
    def _rounds(self) -> "Rounds":
        from fslint.logic.prove.rounds import Rounds

        return Rounds(self._solvers.network, self.bits, self.in_order)

    def coming_to(
        self, case: Case, since: Pace, budget: Budget, at_most_twice: bool = False
    ) -> "Round | None":
        """A round that comes to the case, or None if there is none. The lemmas on trial are assumed."""
        rounds, trials, atoms = self._rounds, self._solvers.trials, self._atoms
        for switch in [switch for switch in atoms if switch not in trials]:
            rounds.program.never(atoms.pop(switch))
        for switch in [switch for switch in trials if switch not in atoms]:
            atoms[switch] = rounds.program.switch()
            for lemma in trials[switch]:
                rounds.exclude(lemma, atoms[switch])
        stages = case.stage.phase, case.stage, *(entry.source for entry in case.stage.entries)
        for lemma in _not_yet_given(self._solvers.proved, self._told, stages):
            rounds.exclude(lemma, rounds.program.always)
        limits = [rounds.order.at_most_twice] if rounds.order and at_most_twice else []
        return rounds.coming_to(case, since, [*atoms.values(), *limits], budget)

    def core(self) -> list[int]:
        """After a call that found no round: the switches of the lemmas on trial that it relied on."""
        core = set(self._rounds.program.core)
        return [switch for switch, atom in self._atoms.items() if atom in core]


class Solvers:
    """A search may put lemmas on trial here, but it cannot add to those that are proved."""

    def __init__(self, network: Network, proved: Proved) -> None:
        self.network, self.proved = network, proved
        self.trials: dict[int, Sequence[Lemma]] = {}
        """By switch."""
        self.states = States(network)
        self._told: Counter[Stage] = Counter()
        self._switches = 0
        self._tidy_size = 0
        self._paces = [Pace.INPUT, *{Pace.SLOW}.intersection(network.pace.values())]
        solvers = (RoundSolver(self, network.start.keys(), in_order) for in_order in (False, True))
        self.rounds = list(product(solvers, self._paces))
        """The solvers of rounds, each with the pace that begins its rounds.

        If any finds no round, there is none.
        """
        self._is_large = len(network.start) > _REGIONS_IN_A_LARGE_PLANT * _BITS_IN_A_REGION
        self._regions: list[RoundSolver] = []

    def rounds_near(self, case: Case) -> list[tuple[RoundSolver, Pace]]:
        """For a large plant: as `rounds`, but much quicker, since they follow only one region."""
        if not self._is_large:
            return []
        middle = {*self.network.nearest(case.literals, _BITS_IN_A_REGION // 3)}
        if not (region := next((item for item in self._regions if item.bits >= middle), None)):
            region = RoundSolver(self, {*self.network.nearest(case.literals, _BITS_IN_A_REGION)})
            self._regions.append(region)
        return list(product([region], self._paces))

    def on_trial(self, lemmas: Sequence[Lemma]) -> int:
        """Returns a switch. The lemmas are assumed in each call that is given that switch."""
        self._switches += 1
        switch = self.states.solver.switch(self._switches)
        for lemma in lemmas:
            self.states.exclude(lemma, switch)
        self.trials[switch] = lemmas
        return switch

    def end_trial(self, switch: int) -> None:
        self.states.solver.add([switch ^ 1])
        del self.trials[switch]

    def tidy(self) -> None:
        """Makes a new SAT solver once old questions' gates would slow every call.

        Nothing may be on trial.
        """
        if not self._tidy_size or len(self.states.solver.clauses) > self._tidy_size:
            self.states, self._told = States(self.network), Counter()
            # The search simulates from the solver's models, so these must have every bit.
            bits = list(self.network.start.values())
            self.states.read_wiring(bits)
            self.states.solver.numbers(bits)
            size = len(self.states.solver.clauses) + len(self.proved.get(WORKING, ()))
            self._tidy_size = 2 * size + _SPARE_CLAUSES

    def premises(self, case: Case, switches: Sequence[int]) -> list[int]:
        for lemma in _not_yet_given(self.proved, self._told, (case.stage.phase, case.stage)):
            self.states.exclude(lemma, TRUE)
        return [*self.states.premises(case), *switches]

    def has_state(self, case: Case, switches: Sequence[int], budget: Budget) -> bool:
        return self.states.solver.possible(self.premises(case, switches), budget)

    def follows_a_round(self, case: Case) -> bool:
        """Whether each state of the case comes after some move of the same round."""
        pace = Pace.INPUT if case.then is None else self.network.pace[case.then]
        return case.stage is not STARTING and (case.is_first or pace is not Pace.INPUT)
