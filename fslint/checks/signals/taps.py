"""The voltage that reaches each light signal of a feeder, and so its tap."""

from collections.abc import Iterator
from typing import NamedTuple

from fslint.base.messages import Message, Quantity
from fslint.checks.registration import check
from fslint.checks.shared.feeders import served
from fslint.checks.shared.figures import either, set_to
from fslint.checks.shared.lines import Line, line
from fslint.checks.shared.signal_tables import drawn, tap_table
from fslint.design.element import MissingError
from fslint.design.kinds import Feeder, Signal
from fslint.electrical.runs import stretches
from fslint.electrical.signals import (
    Load,
    drops,
    nearest_taps,
    tap_for_equal_signals,
)
from fslint.electrical.tolerance import exceeds, same
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed, passed


class _Feeding(NamedTuple):
    """How one signal is fed: the right taps, the figure that decides, and why."""

    taps: list[float]
    measure: Measure
    why: Message
    loop: Line


def _feedings(context: Context, feeder: Feeder) -> dict[Signal, _Feeding] | MissingError:
    try:
        signals = served(feeder, Signal, context)
        if context.plant.in_doubt(feeder):
            raise MissingError(feeder, "users")
        loops = {signal: line(signal, "feed", context) for signal in signals}
        first = signals[0]
        alike = all(
            same(loop.resistance, loops[first].resistance)
            and len(signal.detection) == len(first.detection)
            for signal, loop in loops.items()
        )
        return (_by_table if alike else _by_balance)(loops, context)
    except MissingError as error:
        return error


def _by_table(loops: dict[Signal, Line], context: Context) -> dict[Signal, _Feeding]:
    table, count = tap_table(context, "signal_lines"), len(loops)
    found = {}
    for signal, loop in loops.items():
        pairs = len(signal.detection)
        tap = tap_for_equal_signals(table, loop.resistance, count, pairs)
        row = table.taps[-1] if tap is None else tap
        cell = table.cell("line", row, pairs)
        why = Message(
            "sums.by_table",
            loop=Quantity(loop.resistance, "ohm"),
            tap=Quantity(row, "V"),
            cell=Quantity(cell, "ohm"),
            count=count,
            share=Quantity(cell / count, "ohm"),
        )
        found[signal] = _Feeding(
            [] if tap is None else [tap], loop.measure(cell / count), why, loop
        )
    return found


def _by_balance(loops: dict[Signal, Line], context: Context) -> dict[Signal, _Feeding]:
    table, source = tap_table(context, "signal_lines"), context["feeder_voltage"]
    loads = [
        Load(
            drawn(signal, "current", context),
            loop.resistance,
            stretches(signal.feed_via) if signal.has("feed_via") else None,
        )
        for signal, loop in loops.items()
    ]
    found = {}
    for (signal, loop), drop in zip(
        loops.items(), drops(loads, context["resistivity"]), strict=True
    ):
        left, least = source - drop, table.taps[-1]
        figures = {
            name: Quantity(value, "V")
            for name, value in (("source", source), ("drop", drop), ("left", left))
        }
        why = Message("sums.by_balance", count=len(loads), **figures)
        measure = Measure(
            left,
            "V",
            least,
            None,
            Message("sums.balance", loop=Quantity(loop.resistance, "ohm"), **figures),
        )
        found[signal] = _Feeding(nearest_taps(table, left), measure, why, loop)
    return found


def _feeding(signal: Signal, context: Context) -> _Feeding:
    found = context.shared(_feedings, signal.feeder)
    if isinstance(found, MissingError):
        raise MissingError(found.element, *found.attributes)
    return found[signal]


@check("SG01", Signal)
def signal_feeder_drop(signal: Signal, context: Context) -> Iterator[Outcome]:
    feeding = _feeding(signal, context)
    if feeding.taps:
        yield passed(feeding.measure)
        return
    table = tap_table(context, "signal_lines")
    alone = table.cell("line", table.taps[-1], len(signal.detection))
    loop, share = feeding.loop, feeding.measure.high
    fits_alone = not exceeds(loop.resistance, alone)
    if share is None:
        remedy = (
            Message("own_feeder")
            if fits_alone
            else Message("own_feeder_and", other=loop.remedy(alone, context))
        )
    else:
        remedy = loop.remedy(share, context)
        if fits_alone:
            remedy = Message("fewer", count=int(round(alone / loop.resistance, 9)), other=remedy)
    yield failed(
        Message("voltage_under" if share is None else "loop_over"),
        at=loop.at,
        measure=feeding.measure,
        notes=[feeding.why],
        remedy=remedy,
    )


@check("SG02", Signal)
def signal_tap(signal: Signal, context: Context) -> Iterator[Outcome]:
    signal.require("tap", "feeder")
    feeding = _feeding(signal, context)
    if not feeding.taps:
        return
    right = min(feeding.taps, key=lambda tap: abs(tap - signal.tap))
    measure = Measure(signal.tap, "V", right, right, feeding.why)
    if measure.holds:
        yield passed(measure)
        return
    yield failed(
        Message("wrong", taps=either(feeding.taps, "V")),
        at=signal.place("tap"),
        measure=measure,
        remedy=Message("move"),
        edits=set_to(signal, "tap", right, "V"),
    )
