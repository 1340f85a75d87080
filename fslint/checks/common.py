"""What several subjects share: lines, feeders and phases."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple, TypeVar

from fslint.base.messages import Joined, Message, Quantity
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Feeder, Supply, Track
from fslint.electrical import runs
from fslint.electrical.feeders import split
from fslint.electrical.runs import LOOP, Stretch
from fslint.engine.context import Context
from fslint.engine.outcome import Edit, Measure, Outcome, failed, passed, skipped
from fslint.syntax.quantities import conductor_name, written
from fslint.syntax.source import Span

E = TypeVar("E", bound=Element)
T = TypeVar("T")
_MOST_TERMS = 16


def within(value: float, nominal: float, percent: float, unit: str) -> Measure:
    return Measure(value, unit, nominal * (1 - percent / 100), nominal * (1 + percent / 100))


def set_to(element: Element, attribute: str, value: float, unit: str) -> list[Edit]:
    return [Edit(element, attribute, written(value, unit))]


def either(values: Sequence[float], unit: str) -> Joined:
    return Joined(tuple(Quantity(value, unit) for value in values), Message("engine.or"))


class Line(NamedTuple):
    """A circuit's conductors: `run` is None where a measurement takes its place."""

    resistance: float
    run: list[Stretch] | None
    wires: int
    at: Span

    def measure(self, limit: float | None = None) -> Measure:
        return Measure(self.resistance, "ohm", None, limit, self._working())

    def _working(self) -> Message:
        if self.run is None:
            return Message("sums.measured")
        parts = []
        for (section, parallel), alike in groupby(self.run, lambda item: item[2:]):
            lengths = Joined(tuple(Quantity(item.length, "m") for item in alike), " + ")
            parts.append(
                Message(
                    "sums.stretch" if parallel == 1 else "sums.parallel_stretch",
                    length=Message("sums.bracket", sum=lengths) if lengths.items[1:] else lengths,
                    conductor=conductor_name(section),
                    count=parallel,
                )
            )
        total = Joined(tuple(parts), " + ")
        if self.wires != LOOP:
            return Message("sums.one_wire", run=total)
        return Message("sums.loop", run=Message("sums.bracket", sum=total) if parts[1:] else total)

    def remedy(self, limit: float, context: Context, most_parallel: int = 0) -> Message:
        """The least change of conductors that brings it within the limit."""
        excess = Quantity(self.resistance - limit, "ohm")
        if self.run is None:
            return Message("sums.lower_measured", excess=excess)
        for key, options in (
            ("sums.lay_parallel", runs.paralleled(self.run, most_parallel)),
            ("sums.lay_thicker", runs.thicker(self.run, context.series("conductors"))),
        ):
            if change := runs.cheapest_change(
                self.run, options, limit, context["resistivity"], self.wires
            ):
                return Message(
                    key,
                    cables=[stretch.cable for stretch in change.changed],
                    conductor=conductor_name(change.changed[0].section),
                    count=change.changed[0].parallel,
                    result=Quantity(change.resistance, "ohm", limit),
                )
        return Message("sums.shorten", excess=excess)


def line(element: Element, circuit: str, context: Context, wires: int = LOOP) -> Line:
    """The `receive`, `feed`, `control` or `motor` circuit of an element."""
    measured, via = f"{circuit}_resistance", f"{circuit}_via"
    if element.has(measured):
        return Line(getattr(element, measured), None, wires, element.place(measured))
    run = runs.stretches(getattr(element, via))
    return Line(runs.resistance(run, context["resistivity"], wires), run, wires, element.place(via))


def served(feeder: Feeder, kind: type[E], context: Context) -> list[E]:
    return context.plant.naming(feeder, kind, "feeder")


def each(elements: Sequence[E], figure: Callable[[E], T]) -> tuple[dict[E, T], list[MissingError]]:
    """The figures that are known, and what the others lack."""
    known, missing = {}, []
    for element in elements:
        try:
            known[element] = figure(element)
        except MissingError as error:
            missing.append(error)
    return known, missing


def passed_so_far(
    element: Element,
    measure: Measure | None,
    context: Context,
    missing: Sequence[MissingError] = (),
) -> Outcome:
    """A total that is within its limit passes only if nothing can have been left out of it."""
    if missing or context.plant.in_doubt(element):
        return skipped(*missing) if missing else skipped("users")
    return passed(measure)


def requires(*attributes: str) -> Callable[[Element, Context], Iterator[Outcome]]:
    """For a rule about feeders or supplies: skips an element that does not say which it is on."""

    def check(element: Element, context: Context) -> Iterator[Outcome]:
        element.require(*attributes)
        yield from ()

    return check


def sum_of(loads: Iterable[float], unit: str) -> Message:
    """`2 × 0.1 A + 0.16 A`."""
    terms: list[object] = []
    for value, alike in groupby(sorted(loads, reverse=True)):
        count, figure = len(list(alike)), Quantity(value, unit)
        terms.append(figure if count == 1 else Joined((count, figure), " × "))
    shown = terms if len(terms) <= _MOST_TERMS else [*terms[:_MOST_TERMS], "…"]
    return Message("sums.total", terms=Joined(tuple(shown), " + "))


def feeder_load(
    feeder: Feeder, loads: Mapping[E, float], context: Context, missing: Sequence[MissingError] = ()
) -> Outcome:
    limit = context["max_current"]
    measure = Measure(sum(loads.values()), "A", None, limit, sum_of(loads.values(), "A"))
    if measure.holds:
        return passed_so_far(feeder, measure, context, missing)
    remedy = Message("sums.load_too_large")
    if groups := split(loads, limit):
        moved = [
            Message(
                "sums.group",
                members=[item.title for item in group],
                load=Quantity(sum(map(loads.__getitem__, group)), "A"),
            )
            for group in groups[1:]
        ]
        remedy = Message("sums.split", count=len(moved), groups=Joined(tuple(moved), "; "))
    notes = [Message("sums.serves", members=[item.title for item in loads])]
    return failed(Message("over"), measure=measure, notes=notes, remedy=remedy)


def two_element(track: Track) -> bool:
    return track.relay == "two_element"


def in_phase(first: Supply, second: Supply) -> bool:
    return first is second or first.phase == second.phase
