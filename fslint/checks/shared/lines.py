"""The resistance of a circuit's line, with its arithmetic and the remedy for too much of it."""

from collections.abc import Mapping
from itertools import groupby
from typing import NamedTuple

from fslint.base.messages import Joined, Message, Quantity
from fslint.checks.shared.figures import at_least
from fslint.design.element import Element
from fslint.design.kinds import Signal
from fslint.electrical import runs
from fslint.electrical.runs import LOOP, Stretch
from fslint.interface.context import Context
from fslint.interface.outcome import Measure
from fslint.syntax.quantities import conductor_name
from fslint.syntax.source import Span


class Relaid(NamedTuple):
    message: Message
    thickened: list[str]
    """The cables whose other circuits change too."""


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

    def relaid(
        self,
        limit: float,
        context: Context,
        most_parallel: int = 0,
        weights: Mapping[str, float] | None = None,
    ) -> Relaid | None:
        """The least change of conductors that is enough. `weights` counts a cable several times."""
        if self.run is None:
            return None
        copper = context["resistivity"]
        counted = [
            item._replace(length=item.length * weights[item.cable]) if weights else item
            for item in self.run
        ]
        for is_thicker, options in (
            (False, runs.paralleled(counted, most_parallel)),
            (True, runs.thicker(counted, context.series("conductors"))),
        ):
            if changed := runs.cheapest_change(counted, options, limit, copper, self.wires):
                cables = {item.cable: item for item in changed}
                run = [cables.get(old.cable, old)._replace(length=old.length) for old in self.run]
                message = Message(
                    "sums.lay_thicker" if is_thicker else "sums.lay_parallel",
                    cables=list(cables),
                    conductor=conductor_name(changed[0].section),
                    count=changed[0].parallel,
                    result=Quantity(runs.resistance(run, copper, self.wires), "ohm", limit),
                )
                return Relaid(message, list(cables) if is_thicker else [])
        return None

    def lowered(self, limit: float) -> Message:
        key = "sums.lower_measured" if self.run is None else "sums.shorten"
        return Message(key, excess=at_least(self.resistance - limit, "ohm"))

    def remedy(self, limit: float, context: Context, most_parallel: int = 0) -> Message:
        """What brings it within the limit, and what else that changes."""
        if not (change := self.relaid(limit, context, most_parallel)):
            return self.lowered(limit)
        if context.shared(_cables_feeding_signals).isdisjoint(change.thickened):
            return change.message
        return Message("sums.then_taps", remedy=change.message)


def _cables_feeding_signals(context: Context) -> set[str]:
    signals = context.plant.all(Signal)
    return {leg.cable.name for signal in signals for leg in vars(signal).get("feed_via", ())}


def line(element: Element, circuit: str, context: Context, wires: int = LOOP) -> Line:
    """The `receive`, `feed`, `control`, `link` or `motor` circuit of an element."""
    measured, via = f"{circuit}_resistance", f"{circuit}_via"
    if element.has(measured):
        return Line(getattr(element, measured), None, wires, element.place(measured))
    run = runs.stretches(getattr(element, via))
    return Line(runs.resistance(run, context["resistivity"], wires), run, wires, element.place(via))
