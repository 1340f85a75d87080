"""Works two versions of a plant with the same input changes."""

from collections.abc import Iterable, Mapping, Sequence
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
    """For a timer: the seconds until it runs out in the quicker version, from the step before."""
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
    running: Mapping[tuple[int, int], float] = {}
    """The seconds left to each timer that has started, by its version and its move."""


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
        running = {
            (side, move): before.running.get((side, move), version.wait_for(move))
            for side, version in enumerate(self._versions)
            for move in version.timers
            if version.stepper.can_change(ends[side], move)
        }
        return Played(tuple(ends), before.steps, has_passed, route, running)

    def _after(self, played: Played, change: Move) -> Played | None:
        """None if the change is one that a version has ruled out, as by an assumption."""
        if change.kind == "lever" and self._has_parted(played, change):
            return None
        now: Played | None = played
        expired = {change}
        while now:
            if (waits := self._waits(now, change)) is None:
                return None
            if not waits:
                return now
            # A shorter timer runs out first. Each does so once, or a flasher would fill the test.
            wait = min(waits.values())
            sooner = [
                (left, self._versions[side].network.describe(move))
                for (side, move), left in now.running.items()
                if wait and left <= wait
            ]
            if not (sooner := sorted(item for item in sooner if item[1] not in expired)):
                return self._made(now, change, waits)
            expired.add(timer := sooner[0][1])
            now = self._made(now, timer, self._waits(now, timer) or {})
        return None

    def _has_parted(self, played: Played, change: Move) -> bool:
        """Whether one version's lock has held this lever back, other than in the present stroke."""
        if not all(change in version.changes for version in self._versions):
            return False
        refused = [
            step.move._replace(to=change.to) == change and not all(step.is_made)
            for step in played.steps
        ]
        return any(refused) and not refused[-1]

    def _waits(self, played: Played, change: Move) -> dict[tuple[int, int], float] | None:
        """The seconds until each version that can make the change does so, by version and move."""
        waits = {}
        for side, (version, end) in enumerate(zip(self._versions, played.ends, strict=True)):
            own, holds = version.changes.get(change, ()), version.stepper.holds
            move = next((m for m in own if version.stepper.can_change(end, m)), None)
            may_stay = change.kind == "lever" or any(m in version.timers for m in own)
            if move is not None:
                waits[side, move] = played.running.get((side, move), version.wait_for(move))
            elif not may_stay and not all(holds(m, end.state) for m in own):
                return None
        return waits

    def _made(
        self, played: Played, change: Move, waits: Mapping[tuple[int, int], float]
    ) -> Played | None:
        wait = min(waits.values())
        moves = {side: move for (side, move), own in waits.items() if own == wait}
        step = Step(change, wait, tuple(side in moves for side in range(len(self._versions))))
        samples = [
            self._versions[side].stepper.enter(end, moves[side], WORKING) if side in moves else end
            for side, end in enumerate(played.ends)
        ]
        running = {key: max(0, round(left - wait, 9)) for key, left in played.running.items()}
        return self._settled(played._replace(steps=(*played.steps, step), running=running), samples)

    def play(self, changes: Iterable[Move], start: Played | None = None) -> Played | None:
        played = start or self.rest
        for change in changes:
            played = played and self._after(played, change)
        return played
