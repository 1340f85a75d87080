"""The resistance of a circuit's line, with its arithmetic and the remedy for too much of it."""

from itertools import groupby
from typing import NamedTuple

from fslint.base.messages import Joined, Message, Quantity
from fslint.design.element import Element
from fslint.electrical import runs
from fslint.electrical.runs import LOOP, Stretch
from fslint.interface.context import Context
from fslint.interface.outcome import Measure
from fslint.syntax.quantities import conductor_name
from fslint.syntax.source import Span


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
