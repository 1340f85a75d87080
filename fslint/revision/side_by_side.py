"""Works two versions of a plant with the same input changes."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from fslint.logic.model.goal import WORKING
from fslint.logic.model.moves import Move
from fslint.logic.search.stepping import Sample
from fslint.revision.version import Version

_MOVES_FOR_A_RELAY = 20
OLDEST_FIRST, NEWEST_FIRST = 0, -1
"""Which of the due relays moves next."""


class Step(NamedTuple):
    move: Move
    wait: float
    """For a timer: the seconds until it runs out in the quicker version."""
    is_made: tuple[bool, ...]
    """By version. A lever may be locked in one, a timer still running, or a track not there."""


class Played(NamedTuple):
    ends: tuple[Sample, ...]
    """By version."""
    steps: tuple[Step, ...] = ()
    has_passed: bool = False
    """Whether either has been through a state that was watched for."""
    route: str | None = None
    """The latest that either has cleared."""


class SideBySide:
    def __init__(
        self, versions: Sequence[Version], watched: Sequence[int], order: int = OLDEST_FIRST
    ) -> None:
        """`watched` has a literal for each version."""
        self._versions, self._watched, self._order = versions, watched, order
        starts = (version.stepper.start.state for version in versions)
        self.rest = self._settled(
            Played(()),
            [v.stepper.sample(WORKING, state) for v, state in zip(versions, starts, strict=True)],
        )

    def _settled(self, before: Played, samples: Sequence[Sample]) -> Played | None:
        ends, has_passed, route = [], before.has_passed, before.route
        for version, sample, watched in zip(self._versions, samples, self._watched, strict=True):
            stepper = version.stepper
            for _ in range(_MOVES_FOR_A_RELAY * len(stepper.network.relays) + 1):
                has_passed = has_passed or stepper.holds(watched, sample.state)
                if not sample.due:
                    break
                sample = stepper.enter(sample, stepper.next_due(sample.due)[self._order], WORKING)
            else:
                return None
            ends.append(sample)
            routes = version.cleared.items()
            route = next((name for name, on in routes if stepper.holds(on, sample.state)), route)
        return Played(tuple(ends), before.steps, has_passed, route)

    def _after(self, played: Played, change: Move) -> Played | None:
        """None if the change is one that a version has ruled out, as by an assumption."""
        moves: list[int | None] = []
        for version, end in zip(self._versions, played.ends, strict=True):
            own, holds = version.changes.get(change, ()), version.stepper.holds
            moves.append(next((m for m in own if version.stepper.can_change(end, m)), None))
            may_stay = change.kind == "lever" or any(m >> 1 in version.network.relays for m in own)
            if moves[-1] is None and not may_stay and not all(holds(m, end.state) for m in own):
                return None
        waits = [
            None if move is None else version.wait_for(move)
            for version, move in zip(self._versions, moves, strict=True)
        ]
        if (wait := min((item for item in waits if item is not None), default=None)) is None:
            return played
        step = Step(change, wait, tuple(item == wait for item in waits))
        samples = [
            version.stepper.enter(end, move, WORKING) if is_made else end
            for version, end, move, is_made in zip(
                self._versions, played.ends, moves, step.is_made, strict=True
            )
        ]
        return self._settled(played._replace(steps=(*played.steps, step)), samples)

    def play(self, changes: Iterable[Move], start: Played | None = None) -> Played | None:
        played = start or self.rest
        for change in changes:
            played = played and self._after(played, change)
        return played
