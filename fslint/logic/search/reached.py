"""The states that the plant has been seen to reach, by stage, and the runs that find more."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import cycle
from random import Random

from fslint.logic.budget import Budget
from fslint.logic.model.goal import STARTING, WORKING, Case, Lemma, Stage
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network
from fslint.logic.search.samples import Samples
from fslint.logic.search.steering import SteeredRun
from fslint.logic.search.stepping import Sample, Stepper
from fslint.logic.search.walks import Walker

_PROBES_TO_ENTER = 6
_ENTRIES = 2
_MOST_WALKS = 300
_WALKS_AT_A_TIME = 16


class Reached:
    def __init__(self, network: Network) -> None:
        self._network, self._random = network, Random(0)
        self.stepper = Stepper(network)
        self.walker = Walker(self.stepper, self._random)
        self._samples: dict[Stage, Samples] = {}
        self._entered: set[Stage] = set()
        self._starts = cycle((self._nearest, self._any_near, self._earliest))
        self.due_literals = frozenset(network.dues.values())
        self.rest = self.add(self.stepper.start)

    def of(self, stage: Stage) -> Samples:
        if stage not in self._samples:
            self._samples[stage] = Samples(self._network)
        return self._samples[stage]

    def add(self, sample: Sample) -> Sample:
        """Keeps the sample and those on the way to it. Returns the one that is kept for its state."""
        new, earlier = [], sample.before
        while earlier and earlier not in self.of(earlier.stage):
            new.append(earlier)
            earlier = earlier.before
        for earlier in reversed(new):
            self.of(earlier.stage).add(earlier)
        return self.of(sample.stage).add(sample)

    def find(self, case: Case) -> Sample | None:
        samples = self.of(case.stage)
        found = samples.having(case.literals, case.turn)
        return samples.first(found) if found else None

    def run(self, start: Sample, case: Case, budget: Budget) -> SteeredRun:
        return SteeredRun(self.stepper, start, case, self._random, budget)

    def probe(self, case: Case, tries: int, budget: Budget) -> Sample | None:
        """Steers towards the case so many times, taking turns at the ways to choose a start."""
        for _ in range(tries):
            if start := next(self._starts)(case):
                run = self.run(start, case, budget)
                run.steer()
                if run.is_there:
                    return self.add(run.sample)
        return None

    def _near(self, stage: Stage, literals: Sequence[int]) -> int:
        """The column of the samples that have many of these, and that are settled if any are."""
        samples = self.of(stage)
        column = samples.having((), Pace.INPUT) or samples.having(())
        for literal in self._random.sample(literals, len(literals)):
            column = column & samples.column(literal) or column
        return column

    def _any_of(self, stage: Stage, column: int) -> Sample:
        return self.of(stage).first(column, self._random.randrange(column.bit_length()))

    def _nearest(self, case: Case) -> Sample | None:
        column = self._near(case.stage, case.literals)
        return self.of(case.stage).first(column) if column else None

    def _any_near(self, case: Case) -> Sample | None:
        column = self._near(case.stage, case.literals)
        return self._any_of(case.stage, column) if column else None

    def _earliest(self, case: Case) -> Sample | None:
        return self._nearest(case._replace(literals=()))

    def walk(self, start: Sample, near: Iterable[int], budget: Budget) -> None:
        add = self.of(start.stage).add
        for sample in self.walker.walk(add(start), near, budget):
            add(sample)

    def enter(self, stages: Sequence[Stage], budget: Budget) -> list[Sample]:
        """Looks once for a first sample of each stage.

        It forgets other watches' samples, to save memory.
        """
        if not (new := [stage for stage in stages if stage not in self._entered]):
            return []
        self._entered = {STARTING, WORKING}.intersection(self._entered).union(stages)
        self._samples = {key: item for key, item in self._samples.items() if key in self._entered}
        found = [self.add(sample) for stage in new for sample in self._entries(stage, budget)]
        self.rest = self.find(Case(STARTING, ())) or self.rest
        return found

    def _entries(self, stage: Stage, budget: Budget) -> Iterator[Sample]:
        ways = list(Lemma(stage, ()).entries(self._network))
        if any(map(self.find, ways)) or any(self.probe(w, _PROBES_TO_ENTER, budget) for w in ways):
            for way in ways:
                column = self.of(way.stage).having(way.literals, way.turn)
                for _ in range(_ENTRIES if column else 0):
                    yield self.stepper.enter(self._any_of(way.stage, column), way.then, stage)

    def explore(self, budget: Budget) -> None:
        """Walks the working plant at random.

        This is rarity simulation: each walk starts from a state in which some relay is displaced,
        and a relay that seldom is gets as many walks as any other.
        """
        samples, network = self.of(WORKING), self._network
        walks = min(_MOST_WALKS, len(network.relays)) if samples.all else 0
        for _ in range(0, walks, _WALKS_AT_A_TIME):
            relays = self._random.choices(list(network.relays), k=_WALKS_AT_A_TIME)
            displaced = [network.start[bit] ^ 1 for bit in relays]
            columns = [samples.column(item) or samples.having(()) for item in displaced]
            for literal, column in zip(displaced, columns, strict=True):
                self.walk(self._any_of(WORKING, column), [literal], budget)
