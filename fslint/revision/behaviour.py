"""Proves whether a changed circuit can ever do other than it did, and finds the tests that show it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fslint.design.circuit import Circuit, Constant, Contact, LeverContact
from fslint.design.element import Element
from fslint.design.kinds import (
    SPEEDS,
    Assume,
    Key,
    Lever,
    Pair,
    Point,
    Relay,
    Signal,
    Track,
    moves_governed,
)
from fslint.interface.context import Progress
from fslint.logic.model.goal import STARTING, WORKING, Case, Goal
from fslint.logic.model.moves import ANY_MOMENT, Move
from fslint.revision.changes import Change, Difference, working_circuits
from fslint.revision.site_tests import Gauge, SiteTest, Tester
from fslint.revision.version import Version

TIMING = (*SPEEDS, "outside_timer", "rest")
_OF_THE_MODEL = {*TIMING, "positions", "relays", "detection"}
"""Attributes that change what a plant can do, other than by a working circuit."""
_MOVING = (Relay, Lever, Key, Track, Pair, Point, Signal, Assume)


class _Contrast(NamedTuple):
    """The states in which one circuit is closed and another open."""

    closed: Circuit
    open: Circuit
    then: tuple[Move, ...] = ()
    """A timer's running out, which completes the difference."""

    def literals(self, version: Version) -> tuple[int, int]:
        return version.literal(self.closed), version.literal(self.open) ^ 1


class Shown(NamedTuple):
    """What was found about one changed element."""

    behaviour: str
    tests: Sequence[SiteTest] = ()
    fleeting: Sequence[Move] | None = None
    """Moves that show a difference of which no test could be made, as it needs a race or does not last."""


def _circuit(element: Element | None, name: str) -> Circuit | None:
    circuit: Circuit | None = vars(element).get(name) if element else None
    return circuit


def _lock(lever: Element | None, position: str, free: Circuit) -> Circuit:
    is_locked = isinstance(lever, Lever) and position in (lever.locked_into or lever.positions)
    return (is_locked and _circuit(lever, "free")) or free


def _counterparts(change: Change) -> Iterator[tuple[str, Circuit | None, Circuit | None]]:
    """What each changed circuit is, and its two versions."""
    old, new, element = change.old, change.new, change.element
    names = {item.attribute for item in change.differences}
    if isinstance(element, Lever):
        strap = Constant(True, element.span)
        locks = ((_lock(old, to, strap), _lock(new, to, strap)) for to in element.positions)
        if names & {"free", "locked_into"}:
            yield from (("free", *pair) for pair in dict.fromkeys(locks) if pair[0] is not pair[1])
        return
    for name in filter(names.__contains__, working_circuits(element)):
        yield name, _circuit(old, name), _circuit(new, name)
    for item in (item for item in change.differences if item.is_wiring):
        own = _circuit(old, item.attribute), _circuit(new, item.attribute)
        if (wired := (item.circuits[0] or own[0], item.circuits[1] or own[1])) != own:
            yield "wires", *wired


def _timed(change: Change, difference: Difference) -> Iterator[_Contrast]:
    """Where a relay whose speed has changed is about to move."""
    relay, name = change.element, difference.attribute
    strap, gap = Constant(True, relay.span), Constant(False, relay.span)
    if name == "rest":
        yield _Contrast(strap, gap)
        return
    values = (vars(item).get(name) for item in (change.old, change.new))
    moves = {move for value in values if value for move in moves_governed(name, value)}
    if name == "outside_timer":
        moves = {"drop" if vars(relay).get("rest") == "up" else "pick"}
    for picks in (move == "pick" for move in sorted(moves)):
        then = (Move(relay.name, "up" if picks else "down", is_input=True),)
        circuit, release = _circuit(relay, "circuit"), _circuit(relay, "release")
        if picks or release or not circuit:
            feed = (circuit if picks else release) or strap
            yield _Contrast(feed, Contact(relay, not picks, relay.span), then)
        else:
            yield _Contrast(Contact(relay, False, relay.span), circuit, then)


def _is_worth_reading(gauge: Gauge, test: SiteTest) -> bool:
    """A circuit is measured only if nothing else shows, and a lever is read only where it was sent."""
    if gauge.what == "position":
        lever = Move(gauge.element.name, gauge.position, "lever", is_input=True)
        own = [step.move for step in test.steps if step.move._replace(to=lever.to) == lever]
        return own[-1:] in ([lever], [])
    return gauge.what not in ("circuit", "release", "free", "wires") or len(test.readings) == 1


def _can_show(output: Gauge, change: Change, tester: Tester) -> bool:
    """A signal or point that one version lacks differs anyway, so it is no test of a changed coil."""
    if all(output.circuits) or output.element is change.element:
        return True
    return change.kind != "changed" and not tester.differs_at_rest(output)


def changes_the_model(change: Change) -> bool:
    """Other than by a working circuit that both versions have, and that can be compared."""
    if not isinstance(change.element, _MOVING):
        return False
    if change.kind != "changed" or isinstance(change.element, Assume):
        return True
    names = {item.attribute for item in change.differences}
    if isinstance(change.element, Signal):
        names.discard("detection")
    lacking = (None in pair for _, *pair in _counterparts(change))
    return bool(names & _OF_THE_MODEL) or any(lacking)


class Behaviour:
    def __init__(self, old: Version, new: Version, progress: Progress | None) -> None:
        self._versions, self._progress = (old, new), progress
        self._outputs = list(self._signals_and_points())
        self._tests: list[SiteTest] = []

    def _signals_and_points(self) -> Iterator[Gauge]:
        for kind in (Signal, Point):
            old, new = ({item.name: item for item in v.plant.all(kind)} for v in self._versions)
            for name, element in (old | new).items():
                for what in working_circuits(element):
                    circuits = _circuit(old.get(name), what), _circuit(new.get(name), what)
                    if any(circuits):
                        yield Gauge(element, what, circuits)

    def of(self, changes: Sequence[Change]) -> dict[Element, Shown]:
        """For those that have a working circuit, or a relay's timing, among their differences."""
        asked = [item for item in changes if any(_counterparts(item)) or self._timings(item)]
        # A test of a new signal goes through most of the relays that come with it.
        asked.sort(key=lambda item: (item.kind != "changed", not isinstance(item.element, Signal)))
        found = {}
        for done, change in enumerate(asked):
            if self._progress:
                self._progress(change.element.subject, done, len(asked))
            found[change.element] = self._shown(change)
        return found

    def _timings(self, change: Change) -> list[Difference]:
        is_asked = isinstance(change.element, Relay) and change.kind == "changed"
        return [item for item in change.differences if is_asked and item.attribute in TIMING]

    def _shown(self, change: Change) -> Shown:
        gap, statuses = Constant(False, change.element.span), set[str]()
        tests, fleeting = list[SiteTest](), None
        asked: list[tuple[_Contrast, Gauge | None]] = []
        for what, old, new in _counterparts(change):
            gauge = Gauge(change.element, what, (old, new))
            asked += [(_Contrast(a or gap, b or gap), gauge) for a, b in ((new, old), (old, new))]
        asked += [
            (item, None) for timing in self._timings(change) for item in _timed(change, timing)
        ]
        for contrast, circuits in asked:
            if circuits and circuits.what == "wires" and tests:
                continue
            watched = [v.network.graph.all_of(contrast.literals(v)) for v in self._versions]
            tester = Tester(self._versions, watched)
            known = (test for test in self._tests if change.kind != "changed")
            if test := next((t for t in known if self._goes_through(t, tester)), None):
                tests.append(test)
                continue
            status, moves = self._reached(contrast)
            if moves is not None:
                test = self._test(change, tester, [*moves, *contrast.then], circuits)
                tests += [test] if test else []
                self._tests += [test] if test else []
                fleeting = fleeting or (moves if status == "met" and not test else None)
            statuses.add("met" if test else status)
        is_different = "met" in statuses or changes_the_model(change)
        behaviour = "differs" if is_different else "undecided" if statuses - {"never"} else "same"
        return Shown(behaviour, tests, None if tests else fleeting)

    def _goes_through(self, test: SiteTest, tester: Tester) -> bool:
        return tester.passes_through([step.move for step in test.steps])

    def _reached(self, contrast: _Contrast) -> tuple[str, list[Move] | None]:
        """Whether either version can come to it, and the input changes that lead there.

        A version that lacks one of the contacts can only suggest moves to try.
        """
        statuses, suggested = set[str](), None
        for version in self._versions[::-1]:
            literals, prover = contrast.literals(version), version.prover
            is_exact = all(map(version.has_contacts_of, contrast[:2]))
            settled = Goal(Case(WORKING, literals))
            passing = Goal(*(Case(stage, literals, ANY_MOMENT) for stage in (WORKING, STARTING)))
            for goal in (settled, passing):
                answer = prover.follow_up("compare", goal, prover.budget())
                if answer.status == "met":
                    moves = prover.shown(goal, answer.trace).trace
                    suggested = [m._replace(matters=False) for m in moves if m.is_input]
                    if is_exact:
                        return "met", suggested
                    break
            if is_exact:
                statuses.add(
                    "undecided" if version.buzzing.unsettled_loops(literals) else answer.status
                )
        return "never" if statuses == {"never"} else "undecided", suggested

    def _test(
        self, change: Change, tester: Tester, moves: list[Move], circuits: Gauge | None
    ) -> SiteTest | None:
        """At a signal or point if it can be, else at the relay or lever, else on its circuit."""
        outputs = [gauge for gauge in self._outputs if _can_show(gauge, change, tester)]
        levels = [outputs, list(self._states(change)), [circuits] if circuits else []]
        if test := tester.test(moves, levels):
            readings = [item for item in test.readings if _is_worth_reading(item.gauge, test)]
            return test._replace(readings=readings)
        return None if circuits else tester.plain_test(moves)

    def _states(self, change: Change) -> Iterator[Gauge]:
        element, span = change.element, change.element.span
        if isinstance(element, Relay):
            old, new = (Contact(item, False, span) if item else None for item in change[:2])
            yield Gauge(element, "up", (old, new))
        for position in element.positions if isinstance(element, Lever) else ():
            before, after = (
                LeverContact(item, frozenset([position]), span) if isinstance(item, Lever) else None
                for item in change[:2]
            )
            yield Gauge(element, "position", (before, after), position)
