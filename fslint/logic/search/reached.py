"""All the states that the plant has been seen to reach, by stage. Every question adds to them."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from fslint.logic.budget import Budget
from fslint.logic.model.goal import STARTING, WORKING, Goal, Lemma, Stage
from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace
from fslint.logic.search.samples import Sample, Samples, Start
from fslint.logic.search.walks import Walker

_INPUTS = 64
_RELAY_SWEEPS = 2000
"""A walk of the working plant looks at about so many relays: a small plant gets a long one."""
_FEWEST_SWEEPS, _MOST_SWEEPS = 16, 48
_SWEEPS_OF_A_WATCH = 8
_STARTS = 32
_BURST_INPUTS, _BURST_SWEEPS = 24, 10
_SWEEPS_TO_SETTLE = 200
_RESTLESS_LANES = 3


class Reached:
    def __init__(self, start: Machine, rests: Sequence[tuple[Machine, list[int]]]) -> None:
        self._start, self._rests = start, rests
        self.base = rests[0][0] if rests else start
        self.walker = Walker(self.base)
        self._network = start.network
        self.walks: dict[Stage, list[Samples]] = {}
        self._noted: list[tuple[Machine, list[int], Sequence[int]]] = []
        self._has_walked = False
        self._explored: set[int] = set()
        """The inputs that long walks of the working plant have moved."""

    def state_of(self, machine: Machine, trace: Sequence[int]) -> Start:
        now, usual = machine.true, self.base.true
        bits = (bit for bit in self._network.start if now[2 * bit] != usual[2 * bit])
        return Start(frozenset(bits), None, trace)

    def after(self, trace: Sequence[int]) -> Machine:
        machine = self._start.copy()
        for move in trace:
            machine.make(move)
        return machine

    def nearest(self, literals: Sequence[int]) -> list[int]:
        """A trace to a settled sample with many of these literals, favouring the first of them."""
        kept: list[int] = []
        for literal in literals:
            if not self.base.true[literal] and self.find(WORKING, [*kept, literal], Pace.INPUT):
                kept.append(literal)
        sample = self.find(WORKING, kept, Pace.INPUT)
        return sample.then(None).trace() if sample else self._rests[0][1]

    def note(self, machine: Machine, trace: list[int], near: Sequence[int]) -> None:
        """Keeps a settled state that a search has found, to walk on from when samples are wanted."""
        self._noted.append((machine, trace, near))

    def walk_from_noted(self, budget: Budget) -> None:
        while self._noted:
            machine, trace, near = self._noted.pop()
            self.add(WORKING, self.state_of(machine, trace), near, budget)

    def unsettled(self, bits: Sequence[int]) -> Iterator[list[int]]:
        """Traces of lanes that stopped settling, with these relays still on the move at the end."""
        for samples in self.walks.get(WORKING, ()):
            for sample in islice(samples.restless(bits), _RESTLESS_LANES):
                yield sample.then(None).trace()

    def trace_to(self, goal: Goal) -> list[int] | None:
        for case in goal.cases:
            if sample := self.find(case.stage, case.literals, case.turn):
                return sample.then(case.then).trace()
        return None

    def find(self, stage: Stage, literals: Sequence[int], turn: Pace) -> Sample | None:
        for samples in self.walks.get(stage, ()):
            if found := samples.having(literals, turn):
                return samples.first(found)
        return None

    def has(self, stage: Stage, literals: Sequence[int]) -> bool:
        walks = self.walks.get(stage, [])
        for index, samples in enumerate(walks):
            if samples.having(literals):
                if index > 2:  # a walk that answered once tends to answer again
                    walks.insert(index // 2, walks.pop(index))
                return True
        return False

    def _walk(
        self,
        stage: Stage,
        starts: Sequence[Start],
        inputs: Sequence[int],
        sweeps: int,
        budget: Budget,
    ) -> Samples:
        samples = self.walker.walk(stage, starts, inputs, sweeps)
        self.walks.setdefault(stage, []).append(samples)
        budget.spend(500 + samples.work)
        return samples

    def add(self, stage: Stage, start: Start, near: Iterable[int], budget: Budget) -> Samples:
        """Notes a new state of the stage, and those that a short walk from it leads to."""
        inputs = self.walker.inputs_near(near, _BURST_INPUTS)
        return self._walk(stage, [start], inputs, _BURST_SWEEPS, budget)

    def explore(self, stage: Stage, near: Sequence[int], budget: Budget) -> None:
        """Walks the stage at length, unless that was done before. Its sources must have been."""
        if stage is STARTING:
            if stage not in self.walks:
                self._walk(stage, [self.state_of(self._start, ())], (), _SWEEPS_TO_SETTLE, budget)
            return
        inputs = self.walker.inputs_near(near, _INPUTS)
        if stage is WORKING:
            self.walk_from_noted(budget)
            if self._has_walked and self._explored.issuperset(inputs[: _INPUTS // 2]):
                return
            self._has_walked = True
            self._explored.update(inputs)
            starts = [self.state_of(*rest) for rest in self._rests]
        elif stage in self.walks:
            return
        else:
            starts = self._entering(stage)
        self.walks.setdefault(stage, [])
        if starts and stage is not WORKING:
            self._walk(stage, starts, inputs, _SWEEPS_OF_A_WATCH, budget)
        elif starts:
            sweeps = _RELAY_SWEEPS // (len(self._network.relays) + 1)
            sweeps = max(_FEWEST_SWEEPS, min(_MOST_SWEEPS, sweeps))
            samples = self._walk(stage, starts, inputs, sweeps, budget)
            self._walk(stage, self._rarest(samples) or starts, inputs, sweeps, budget)

    def _entering(self, stage: Stage) -> list[Start]:
        starts = []
        for way in Lemma(stage, ()).ways_in(self._network):
            found = [
                (samples, numbers)
                for samples in self.walks.get(way.stage, ())
                if (numbers := samples.having(way.literals, way.turn))
            ]
            for index in range(_STARTS // len(stage.entries) if found else 0):
                samples, numbers = found[index % len(found)]
                skipped = self.walker.random.randrange(numbers.bit_length()) if index else 0
                starts.append(samples.first(numbers, skipped).then(way.then))
        return starts

    def _rarest(self, samples: Samples) -> list[Start]:
        """States with the relays that moved least, from which a new walk gets furthest."""
        usual, relays = self.base.true, self._network.relays
        columns = (
            samples.having([2 * bit + usual[2 * bit]], Pace.INPUT)
            for bit in samples.history
            if bit in relays
        )
        rare = sorted(filter(None, columns), key=int.bit_count)[:_STARTS]
        return [samples.first(numbers).then(None) for numbers in rare]
