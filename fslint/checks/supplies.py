"""The transformers that supply feeders and local elements."""

from collections.abc import Iterator, Sequence

from fslint.base.messages import Message, Quantity
from fslint.checks.registration import check
from fslint.checks.shared.equipment import two_element
from fslint.checks.shared.figures import at_least, sum_of, within
from fslint.checks.shared.loads import fed_by, local_elements, supply_loads
from fslint.checks.shared.missing_data import known_figures, passed_if_complete, skip_without
from fslint.checks.shared.signal_tables import known_tap
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Feeder, Pair, Point, Signal, Supply, Track
from fslint.electrical.tolerance import exceeds
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed, passed, skipped

for _code in ("SU01", "SU03"):
    check(_code, Pair)(skip_without("local_supply"))
check("SU01", Signal)(skip_without("detection"))
for _code in ("SU02", "SU03"):
    check(_code, Track, Point, Signal)(skip_without("feeder"))


@check("SU01", Track)
@check("SU03", Track)
def has_local_supply(track: Track, context: Context) -> Iterator[Outcome]:
    if two_element(track):
        track.require("local_supply")
    yield from ()


@check("SU02", Feeder)
@check("SU03", Feeder)
def has_supply(feeder: Feeder, context: Context) -> Iterator[Outcome]:
    if context.plant.users(feeder):
        feeder.require("supply")
    yield from ()


def _band(voltage: float, nominal: float, context: Context, up_to: float) -> Measure:
    """The voltages allowed. `up_to` raises the upper limit."""
    measure = within(voltage, nominal, context["voltage_tolerance"], "V")
    return measure._replace(high=max(measure.high or 0, up_to))


def _figures(nominal: float, measure: Measure) -> dict[str, Quantity]:
    named = (("nominal", nominal), ("low", measure.low), ("high", measure.high))
    return {name: Quantity(value or 0, "V", measure.value) for name, value in named}


def _voltage(
    supply: Supply, attribute: str, nominal: float, remedy: str, context: Context, up_to: float = 0
) -> Outcome:
    try:
        measure = _band(getattr(supply, attribute), nominal, context, up_to)
    except MissingError as missing:
        return skipped(missing)
    if measure.holds:
        return passed(measure)
    figures = _figures(nominal, measure)
    if local_elements(supply, context) and fed_by(supply, context):
        remedy = "retap_apart"
    return failed(
        Message(attribute, **figures),
        at=supply.place(attribute),
        measure=measure,
        remedy=Message(remedy, **figures),
    )


def _night_for_others(
    supply: Supply, others: Sequence[Element], nominal: float, context: Context, up_to: float = 0
) -> Iterator[Outcome]:
    """Only signals are dimmed, so whatever else it serves needs the day's voltage all night."""
    if not others or not supply.has("night_voltage"):
        return
    measure = _band(supply.night_voltage, nominal, context, up_to)
    if measure.holds:
        yield passed(measure)
        return
    unclaimed = [
        item
        for item in others
        if isinstance(item, Pair) and not context.plant.naming(item, Element, "detection")
    ]
    if unclaimed:
        yield skipped(*(MissingError(pair, "detected") for pair in unclaimed))
    if titles := [item.title for item in others if item not in unclaimed]:
        figures = _figures(nominal, measure)
        yield failed(
            Message("not_signals", others=titles, **figures),
            at=supply.place("night_voltage"),
            measure=measure,
            remedy=Message("steady_supply", others=titles, **figures),
        )


@check("SU01", Supply)
def local_voltage(supply: Supply, context: Context) -> Iterator[Outcome]:
    if not (elements := local_elements(supply, context)):
        return
    scale = context.plant.frequency / context["at_frequency"]
    day, night = context["day"] * scale, context["night"] * scale
    others = [item for item in elements if not context.plant.naming(item, Signal, "detection")]
    yield _voltage(supply, "voltage", day, "retap", context)
    if len(others) < len(elements):
        remedy = "retap_signals_only" if others else "retap"
        yield _voltage(supply, "night_voltage", night, remedy, context)
    yield from _night_for_others(supply, others, day, context)


@check("SU02", Supply)
def feeder_voltage(supply: Supply, context: Context) -> Iterator[Outcome]:
    if not (fed := fed_by(supply, context)):
        return
    day = context["feeder_voltage"]
    up_to = context["points_up_to"] if all(isinstance(user, Point) for user in fed) else 0
    others = [user for user in fed if not isinstance(user, Signal)]
    has_signals = len(others) < len(fed)
    yield _voltage(supply, "voltage", day, "retap_all" if has_signals else "retap", context, up_to)
    if has_signals:
        remedy = "retap_signals_only" if others else "retap"
        yield _voltage(supply, "night_voltage", context["night"], remedy, context)
    yield from _night_for_others(supply, others, day, context, up_to)


@check("SU03", Supply)
def supply_power(supply: Supply, context: Context) -> Iterator[Outcome]:
    loads, missing = supply_loads(supply, context)
    if not (loads or missing):
        return
    measure = Measure(sum(loads), "VA", None, supply.power, sum_of(loads, "VA"))
    if not measure.holds:
        least = supply_loads(supply, context, at_best=True)[0]
        if exceeds(sum(least), supply.power):
            remedy = Message(
                "larger",
                enough=at_least(measure.value, "VA"),
                excess=at_least(measure.value - supply.power, "VA"),
            )
            measure = measure._replace(value=sum(least), working=sum_of(least, "VA"))
            yield failed(Message("over"), at=supply.place("power"), measure=measure, remedy=remedy)
            return
        signals = (user for user in fed_by(supply, context) if isinstance(user, Signal))
        taps = known_figures(list(signals), lambda signal: known_tap(signal, context))[0]
        missing += [
            MissingError(signal, "table_tap" if signal.has("tap") else "tap")
            for signal, tap in taps.items()
            if tap is None
        ]
    feeders = context.plant.naming(supply, Feeder, "supply")
    missing += [
        MissingError(feeder, "users") for feeder in feeders if context.plant.in_doubt(feeder)
    ]
    yield passed_if_complete(supply, measure, context, missing)
