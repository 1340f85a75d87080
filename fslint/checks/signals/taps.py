"""The line to each light signal of a feeder, and so its tap."""

from collections.abc import Iterator

from fslint.base.messages import Message, Quantity
from fslint.checks.registration import check
from fslint.checks.shared.figures import set_to
from fslint.checks.shared.lines import Line, line
from fslint.checks.shared.signal_tables import all_have_feeders, feeding
from fslint.design.kinds import Signal
from fslint.electrical.signal_feeder import SignalFeeder
from fslint.electrical.tolerance import exceeds, same
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed, passed, skipped


def _working(sums: SignalFeeder, n: int) -> Message:
    loop, equivalent, allowed = sums.signals[n].loop, sums.equivalent(n), max(sums.allowed(n), 0)
    return Message(
        "sums.alone_by_table" if same(loop, equivalent) else "sums.shared_by_table",
        loop=Quantity(loop, "ohm", allowed),
        equivalent=Quantity(equivalent, "ohm", allowed),
        allowed=Quantity(allowed, "ohm", equivalent),
        tap=Quantity(sums.taps[n], "V"),
        supply=Quantity(sums.supply, "V", sums.tables.voltage),
    )


def _at_full_voltage(context: Context, sums: SignalFeeder) -> SignalFeeder:
    return SignalFeeder(sums.tables, sums.signals, sums.tables.voltage)


def _all_served(context: Context, sums: SignalFeeder) -> bool:
    return all(map(sums.serves, range(len(sums.signals))))


def _lighter_line(sums: SignalFeeder, n: int, loop: Line, context: Context) -> Message:
    change = loop.relaid(sums.allowed(n), context, weights=sums.weights(n))
    remedy = change.message if change else loop.lowered(sums.loop_limit(n))
    if room := sums.room(n):
        return Message("fewer" if room > 1 else "own_feeder", count=room, other=remedy)
    return remedy


def _remedy(signal: Signal, loop: Line, context: Context) -> Message:
    sums, n = feeding(signal, context)
    if not exceeds(sums.tables.voltage, sums.supply):
        return _lighter_line(sums, n, loop, context)
    full, supply = context.shared(_at_full_voltage, sums), signal.feeder.supply
    if full.serves(n):
        return Message("raise_supply", supply=supply)
    return Message("raise_supply_and", supply=supply, other=_lighter_line(full, n, loop, context))


@check("SG01", Signal)
def signal_feeder_drop(signal: Signal, context: Context) -> Iterator[Outcome]:
    sums, n = feeding(signal, context)
    loop = line(signal, "feed", context)
    measure = loop.measure(sums.loop_limit(n))
    if sums.serves(n) or n in sums.held:  # SG02 reports one that is between two taps
        yield passed(measure if sums.serves(n) else None)
        return
    yield failed(
        Message("loop_over"),
        at=loop.at,
        measure=measure,
        notes=[_working(sums, n)],
        remedy=Message("sums.then_taps", remedy=_remedy(signal, loop, context)),
    )


@check("SG02", Signal)
def signal_tap(signal: Signal, context: Context) -> Iterator[Outcome]:
    signal.require("tap", "feeder")
    sums, n = feeding(signal, context)
    right, feeder = sums.taps[n], signal.feeder
    measure = Measure(signal.tap, "V", right, right, _working(sums, n))
    if n in sums.held and not sums.serves(n):
        remedy = Message(
            "sums.then_taps", remedy=_remedy(signal, line(signal, "feed", context), context)
        )
        message = Message("between", tap=Quantity(right, "V"))
        yield failed(message, at=signal.place("tap"), notes=[_working(sums, n)], remedy=remedy)
        return
    if not sums.serves(n):
        if not measure.holds:
            yield skipped("serving_tap")
        return
    if measure.holds:
        yield passed(measure)
        return
    moves_fuse = "fuse" in feeder.places and len(sums.signals) > 1
    # `--fix` cannot go on to a fuse that it may not edit, and mending SG01 moves the taps again.
    is_final = context.shared(_all_served, sums) and not (
        moves_fuse and not feeder.place("fuse").is_editable
    )
    yield failed(
        Message("wrong", taps=Quantity(right, "V")),
        at=signal.place("tap"),
        measure=measure,
        remedy=Message("move_and_fuse" if moves_fuse else "move"),
        edits=set_to(signal, "tap", right, "V")
        if is_final and context.shared(all_have_feeders)
        else (),
    )
