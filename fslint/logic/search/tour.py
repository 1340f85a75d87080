"""One run that is steered to many goals in turn."""

from collections.abc import Iterator, Sequence
from random import Random

from fslint.logic.budget import Budget
from fslint.logic.model.goal import STARTING, Case, Goal, Lemma, Stage
from fslint.logic.model.network import Network
from fslint.logic.search.steering import SteeredRun
from fslint.logic.search.stepping import Sample, Stepper

_TRIES, _PASSES = 6, 5


class Tour:
    """It stays in one stage throughout. Each goal has one case, at the end of a chain of stages from it."""

    def __init__(
        self, network: Network, stage: Stage, resting: Sequence[int], budget: Budget
    ) -> None:
        """`resting` are the input changes that put things back between one goal and the next."""
        self._resting = resting
        self._network, self._stage, self._budget = network, stage, budget
        self._stepper, self._random = Stepper(network), Random(0)

    def legs(self, goals: Sequence[Goal]) -> Iterator[tuple[int | None, list[int]]]:
        """Yields the moves that settle the plant at rest.

        Then, going twice through the goals, each goal's number and the moves that lead on to it.
        """
        if not (here := self._steered(self._stepper.start, Case(STARTING, (self._stage.holds,)))):
            return
        yield None, here.trace()
        for _ in range(2):
            missed = dict(enumerate(goals))
            for number in (number for _ in range(_PASSES) for number in list(missed)):
                if end := self._leg(Sample(self._stage, here.state, ()), missed[number]):
                    del missed[number]
                    yield number, (here := end).trace()

    def _run(self, start: Sample, case: Case) -> SteeredRun:
        return SteeredRun(self._stepper, start, case, self._random, self._budget)

    def _steered(self, start: Sample, case: Case) -> Sample | None:
        """Most tries go on from where the last one stuck, which may have cleared the way."""
        sample = start
        for number in range(_TRIES):
            (run := self._run(sample, case)).steer()
            if run.is_there:
                return run.sample
            sample = start if number % 3 == 2 or run.sample.due else self._tidied(run.sample)
        return None

    def _leg(self, start: Sample, goal: Goal) -> Sample | None:
        sample = self._tidied(start)
        for stage in goal.stages[goal.stages.index(self._stage) + 1 :]:
            way = next(Lemma(stage, ()).entries(self._network), None)
            if not (way and (ready := self._steered(sample, way))):
                return None
            # A button that is still held would set the route again behind the train.
            if way.stage is self._stage and self._stepper.meets(tidy := self._tidied(ready), way):
                ready = tidy
            sample = self._stepper.enter(ready, way.then, stage)
        return self._steered(sample, goal.cases[0])

    def _tidied(self, sample: Sample) -> Sample:
        # Backwards first, so that keys are released before tracks clear. A lever may need either order.
        for move in (*reversed(self._resting), *self._resting):
            if self._stepper.can_change(sample, move):
                after = self._stepper.step(sample, move)
                if after and (run := self._run(after, Case(sample.stage, ()))).settle():
                    sample = run.sample
        return sample
