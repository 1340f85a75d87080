"""The breaker or fuse of a feeder of light signals."""

from collections.abc import Iterator

from fslint.base.messages import Message, Quantity
from fslint.checks.registration import check
from fslint.checks.shared.feeders import served
from fslint.checks.shared.figures import AMENDMENT, set_to, sum_of, within
from fslint.checks.shared.lines import line
from fslint.checks.shared.missing_data import known_figures, passed_if_complete, skip_without
from fslint.checks.shared.signal_tables import all_have_feeders, feeding, tap_table
from fslint.design.element import MissingError
from fslint.design.kinds import Feeder, Signal
from fslint.electrical.signal_feeder import SignalFeeder
from fslint.electrical.sums import fuse_for
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed, passed

check("SG03", Signal)(skip_without("feeder"))


@check("SG03", Feeder)
def signal_feeder_protection(feeder: Feeder, context: Context) -> Iterator[Outcome]:
    if not (signals := served(feeder, Signal, context)):
        return
    amended = context.in_force(AMENDMENT)
    if feeder.fuse is None or not amended:
        rating = context["breaker"]
        measure = None if feeder.breaker is None else Measure(feeder.breaker, "A", rating, rating)
        if measure and measure.holds:
            yield passed(measure)
            return
        key = (
            "wrong_breaker"
            if measure
            else "unprotected"
            if feeder.fuse is None
            else "fuse_too_early"
        )
        remedy = Message("breaker_or_fuse" if amended else "fit_breaker")
        yield failed(
            Message(key), at=feeder.place("breaker", "fuse"), measure=measure, remedy=remedy
        )
        return
    yield from _fused_loops(feeder, signals, context)


def _fused_loops(feeder: Feeder, signals: list[Signal], context: Context) -> Iterator[Outcome]:
    loops, missing = known_figures(signals, lambda signal: line(signal, "control", context))
    for signal, loop in loops.items():
        measure = loop.measure(context["fuse_loop"])
        if measure.holds:
            yield passed(measure, subject=signal)
            continue
        yield failed(
            Message("loop_over", signal=signal),
            at=loop.at,
            measure=measure,
            related=[(feeder.place("fuse"), Message("fuse_here"))],
            remedy=Message("breaker_or", other=loop.remedy(context["fuse_loop"], context)),
            case=signal.name,
        )
    if missing or context.plant.in_doubt(feeder):
        yield passed_if_complete(feeder, None, context, missing)


def _has_fuses(context: Context) -> bool:
    return any("fuse" in feeder.places for feeder in context.plant.all(Feeder))


@check("SG04", Signal)
def may_be_on_a_fuse(signal: Signal, context: Context) -> Iterator[Outcome]:
    if context.shared(_has_fuses):
        signal.require("feeder")
    yield from ()


def _known_sums(signal: Signal, context: Context) -> SignalFeeder | None:
    try:
        return feeding(signal, context).feeder
    except MissingError:
        return None


def _refit(
    signals: list[Signal], fitted: float, fuse: float, context: Context
) -> tuple[Message, bool]:
    """The remedy, and whether `--fix` may follow it: for several lights the fuse follows the taps."""
    remedy = Message("fit", fuse=Quantity(fuse, "A"))
    if len(signals) == 1 or not (sums := _known_sums(signals[0], context)):
        return remedy, True
    if not all(map(sums.serves, range(len(signals)))):
        return Message("after_line", remedy=remedy), False
    final = round(fuse_for(sums.currents, context["single_light"], context["factor"]), 2)
    if final != fuse:
        remedy = Message("after_taps", remedy=remedy, fuse=Quantity(final, "A"))
    # A fuse that suits the right taps is not changed to suit wrong ones.
    return remedy, not within(fitted, final, context["tolerance"], "A").holds


@check("SG04", Feeder)
def signal_fuse(feeder: Feeder, context: Context) -> Iterator[Outcome]:
    signals = served(feeder, Signal, context)
    if not signals or feeder.fuse is None:
        return
    if context.plant.in_doubt(feeder):
        raise MissingError(feeder, "users")
    right = context["single_light"]
    measure = Measure(feeder.fuse, "A", right, right)
    if signals[1:]:
        table = tap_table(context, "signal_loads")
        for signal in signals:
            if signal.tap not in table.taps:
                raise MissingError(signal, "table_tap")
        currents = [table.cell("current", signal.tap, len(signal.detection)) for signal in signals]
        right = fuse_for(currents, right, context["factor"])
        working = Message("working", currents=sum_of(currents, "A"), right=Quantity(right, "A"))
        measure = within(feeder.fuse, right, context["tolerance"], "A")._replace(working=working)
    if measure.holds:
        yield passed(measure)
        return
    fuse = round(right, 2)
    remedy, is_plain = _refit(signals, feeder.fuse, fuse, context)
    yield failed(
        Message("wrong", count=len(signals), right=Quantity(right, "A")),
        at=feeder.place("fuse"),
        measure=measure,
        remedy=remedy,
        edits=set_to(feeder, "fuse", fuse, "A")
        if is_plain and context.shared(all_have_feeders)
        else (),
    )
