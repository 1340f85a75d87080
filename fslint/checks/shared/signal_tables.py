"""Tables 1 and 2 of 1948 at the plant's frequency, and what they give for each signal."""

from typing import NamedTuple

from fslint.checks.shared.feeders import served
from fslint.checks.shared.lines import line
from fslint.design.element import MissingError
from fslint.design.kinds import Feeder, Signal
from fslint.electrical.runs import stretches
from fslint.electrical.signal_feeder import SignalFeeder, SignalLine, Tables
from fslint.electrical.sums import TapTable
from fslint.interface.context import Context


def _read_table(context: Context, name: str) -> TapTable:
    return TapTable(context.table(name), context.plant.frequency)


def tap_table(context: Context, name: str) -> TapTable:
    table = context.shared(_read_table, name)
    if not table.applies:
        raise MissingError(context.plant, "table_frequency")
    return table


def start_voltage(feeder: Feeder, context: Context) -> float:
    """Its supply's, or else the circular's. SU02 reports a voltage that is not stated."""
    if feeder.has("supply") and feeder.supply.has("voltage"):
        return feeder.supply.voltage
    return context["feeder_voltage"]


def _signal_line(signal: Signal, context: Context) -> SignalLine:
    loop = line(signal, "feed", context).resistance
    run = stretches(signal.feed_via) if signal.has("feed_via") else []
    # A measured loop is spread over the run in proportion to the computed one.
    whole = sum(stretch.resistance(1) for stretch in run)
    by_cable = {stretch.cable: loop * stretch.resistance(1) / whole for stretch in run}
    return SignalLine(len(signal.detection), loop, by_cable)


class Feeding(NamedTuple):
    """A feeder's sums, and one signal's place in them."""

    feeder: SignalFeeder
    place: int


def _feedings(context: Context, feeder: Feeder) -> dict[Signal, Feeding] | MissingError:
    try:
        if context.plant.in_doubt(feeder):
            raise MissingError(feeder, "users")
        signals = served(feeder, Signal, context)
        lines = [_signal_line(signal, context) for signal in signals]
        tables = Tables(
            tap_table(context, "signal_lines"),
            tap_table(context, "signal_loads"),
            context["feeder_voltage"],
        )
        sums = SignalFeeder(tables, lines, start_voltage(feeder, context))
    except MissingError as error:
        return error
    return {signal: Feeding(sums, place) for place, signal in enumerate(signals)}


def feeding(signal: Signal, context: Context) -> Feeding:
    found = context.shared(_feedings, signal.feeder)
    if isinstance(found, MissingError):
        raise MissingError(found.element, *found.attributes)
    return found[signal]


def all_have_feeders(context: Context) -> bool:
    """A signal that names no feeder may be on any, which would change its neighbours' taps and fuse."""
    return all("feeder" in vars(signal) for signal in context.plant.all(Signal))


def known_tap(signal: Signal, context: Context) -> float | None:
    """The lower of its stated tap and its right one, so that putting it right adds no load."""
    listed = tap_table(context, "signal_loads").taps
    taps = [signal.tap] if signal.has("tap") and signal.tap in listed else []
    found = context.shared(_feedings, signal.feeder)
    if not isinstance(found, MissingError):
        sums, place = found[signal]
        taps.append(sums.taps[place])
    return min(taps, default=None)


def drawn(signal: Signal, context: Context, at_best: bool = False) -> float:
    """Its current by Table 2. Where its tap is not known, the most that it can be, or the least."""
    table = tap_table(context, "signal_loads")
    tap = known_tap(signal, context) or table.taps[0 if at_best else -1]
    return table.cell("current", tap, len(signal.detection))
