"""From moves that tell two circuits apart, to a short test that can be made on site.

The search here decides no verdict. Every result that a test states is read from the plain
simulator, once for each version.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from random import Random
from typing import NamedTuple

from fslint.base.errors import BadValueError
from fslint.design.circuit import Circuit
from fslint.design.element import Element
from fslint.logic.budget import Budget, OutOfWorkError
from fslint.logic.model.formulas import FALSE
from fslint.logic.model.goal import WORKING, Case
from fslint.logic.model.moves import Move, Pace
from fslint.logic.search.steering import SteeredRun
from fslint.logic.traces.steps import StepRunner
from fslint.revision.side_by_side import NEWEST_FIRST, Played, SideBySide, Step
from fslint.revision.version import Version

_TRIES = 3
_SHARE_OF_A_PROOF = 0.02


class Gauge(NamedTuple):
    """Something that can be seen or measured on site."""

    element: Element
    what: str
    """`clear`, `to_normal`, `to_reverse`, `up`, `position`, `circuit`, `release`, `free` or `wires`."""
    circuits: tuple[Circuit | None, Circuit | None]
    """By version, closed while it is so. None where the version has no such thing."""
    position: str = ""


class Reading(NamedTuple):
    gauge: Gauge
    old: bool | None
    new: bool | None


class SiteTest(NamedTuple):
    steps: Sequence[Step]
    readings: Sequence[Reading]
    """After the last step."""
    route: str | None
    about: Sequence[Element] = ()
    """The changes that it shows."""

    def moves_in(self, side: int) -> list[Move]:
        return [step.move for step in self.steps if step.is_made[side]]


class Tester:
    """For one way in which the versions differ."""

    def __init__(self, versions: Sequence[Version], watched: Sequence[int]) -> None:
        """`watched` has a literal for each version, which is true in the states where they do."""
        self._versions, self._random = versions, Random(0)
        self._usual = SideBySide(versions, watched)
        self._other = SideBySide(versions, watched, NEWEST_FIRST)

    def passes_through(self, changes: Sequence[Move]) -> bool:
        played = self._usual.play(changes)
        return bool(played and played.has_passed)

    def differs_at_rest(self, gauge: Gauge) -> bool:
        rest = self._usual.rest
        return bool(rest and self._can_follow(gauge) and len({*self._values(rest, gauge)}) > 1)

    def _literals(self, gauge: Gauge) -> list[int]:
        return [
            version.literal(circuit) if circuit else FALSE
            for version, circuit in zip(self._versions, gauge.circuits, strict=True)
        ]

    def _values(self, played: Played, gauge: Gauge) -> list[bool]:
        sides = zip(self._versions, self._literals(gauge), played.ends, strict=True)
        return [version.stepper.holds(literal, end.state) for version, literal, end in sides]

    def _differing(self, played: Played | None, gauges: Sequence[Gauge]) -> list[Gauge]:
        if not (played and played.has_passed):
            return []
        return [gauge for gauge in gauges if len({*self._values(played, gauge)}) > 1]

    def _shows(self, changes: Sequence[Move], gauges: Sequence[Gauge]) -> bool:
        """In two orders of the relays, since a test should not hang on a race."""
        if not (usual := self._usual.play(changes)) or not self._differing(usual, gauges):
            return False
        other = self._other.play(changes)
        return bool(other) and all(
            other and self._values(usual, gauge) == self._values(other, gauge) for gauge in gauges
        )

    def _carried_on(self, start: Played, gauge: Gauge, budget: Budget) -> Iterator[list[Move]]:
        """Each version is steered to change the gauge, in the hope that the other cannot follow."""
        values = self._values(start, gauge)
        for side, literal in enumerate(self._literals(gauge)):
            version, end = self._versions[side], start.ends[side]
            case = Case(WORKING, (literal ^ values[side],))
            (run := SteeredRun(version.stepper, end, case, self._random, budget)).steer()
            moves = run.sample.trace()[len(end.trace()) :] if run.is_there else []
            if changes := [move for move in moves if version.network.pace[move] is Pace.INPUT]:
                yield list(map(version.network.describe, changes))

    def _candidates(self, opening: list[Move], gauges: Sequence[Gauge]) -> Iterator[list[Move]]:
        yield opening
        start, budget = (
            self._usual.play(opening),
            self._versions[1].prover.budget(_SHARE_OF_A_PROOF),
        )
        with suppress(OutOfWorkError):
            for gauge in [*gauges] * _TRIES if start else ():
                assert start
                for more in self._carried_on(start, gauge, budget):
                    if self._differing(self._usual.play(more, start), gauges):
                        yield [*opening, *more]

    def _shortened(self, changes: list[Move], gauges: Sequence[Gauge]) -> list[Move]:
        """Until no change can be left out, alone or with the next one of the same thing."""
        first = len(changes) - 1
        while first >= 0:
            later = range(first + 1, len(changes))
            again = next((n for n in later if changes[n].name == changes[first].name), first)
            shorter = (
                [change for n, change in enumerate(changes) if n not in left_out]
                for left_out in dict.fromkeys(((first, first), (first, again)))
            )
            found = next((item for item in shorter if self._shows(item, gauges)), None)
            changes, first = (changes, first - 1) if found is None else (found, len(found) - 1)
        # On site the order is given first, and a point's detection follows.
        orders_first = sorted(changes, key=lambda change: change.kind not in ("key", "lever"))
        if orders_first != changes and self._shows(orders_first, gauges):
            return self._shortened(orders_first, gauges)
        return changes

    def test(self, opening: list[Move], levels: Sequence[Sequence[Gauge]]) -> SiteTest | None:
        """It ends at a gauge of the first of these levels that can be made to differ."""
        levels = [list(filter(self._can_follow, gauges)) for gauges in levels]
        for gauges in levels:
            for changes in self._candidates(opening, gauges):
                if self._shows(changes, gauges):
                    played = self._usual.play(self._shortened(changes, gauges))
                    assert played
                    read = self._differing(played, [gauge for level in levels for gauge in level])
                    test = self.replayed(played, read)
                    if test and any(item.gauge in gauges for item in test.readings):
                        return test
        return None

    def _can_follow(self, gauge: Gauge) -> bool:
        return all(map(Version.can_follow, self._versions, self._literals(gauge)))

    def plain_test(self, changes: Sequence[Move]) -> SiteTest | None:
        """With nothing to read: it only brings both versions to where something is to be timed."""
        played = self._usual.play(changes)
        return played and self.replayed(played, ())

    def replayed(self, played: Played, gauges: Sequence[Gauge]) -> SiteTest | None:
        test, values = SiteTest(played.steps, (), played.route), []
        for side, version in enumerate(self._versions):
            runner = StepRunner(version.plant)
            try:
                runner.repeat(test.moves_in(side))
            except BadValueError:
                return None
            circuits = (gauge.circuits[side] for gauge in gauges)
            values.append([runner.simulator.holds(item) if item else None for item in circuits])
        readings = map(Reading, gauges, *values)
        return test._replace(readings=[r for r in readings if bool(r.old) != bool(r.new)])
