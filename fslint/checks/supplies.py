"""The transformers that supply feeders and local elements."""

from collections.abc import Iterator

from fslint.base.messages import Message, Quantity
from fslint.checks.registration import check
from fslint.checks.shared.equipment import two_element
from fslint.checks.shared.figures import at_least, sum_of, within
from fslint.checks.shared.loads import fed_by, local_elements, supply_loads
from fslint.checks.shared.missing_data import known_figures, passed_if_complete, skip_without
from fslint.checks.shared.signal_tables import known_tap
from fslint.design.element import MissingError
from fslint.design.kinds import Feeder, Pair, Point, Signal, Supply, Track
from fslint.electrical.tolerance import exceeds
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed, passed, skipped

for _code in ("SU01", "SU03"):
    check(_code, Pair)(skip_without("local_supply"))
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


def _voltage(
    supply: Supply, attribute: str, nominal: float, context: Context, up_to: float = 0
) -> Outcome:
    """`up_to` raises the upper limit."""
    try:
        measure = within(getattr(supply, attribute), nominal, context["voltage_tolerance"], "V")
    except MissingError as missing:
        return skipped(missing)
    measure = measure._replace(high=max(measure.high or 0, up_to))
    if measure.holds:
        return passed(measure)
    figures = {
        name: Quantity(value or 0, "V")
        for name, value in (("nominal", nominal), ("low", measure.low), ("high", measure.high))
    }
    return failed(
        Message(attribute, **figures),
        at=supply.place(attribute),
        measure=measure,
        remedy=Message("retap", **figures),
    )


@check("SU01", Supply)
def local_voltage(supply: Supply, context: Context) -> Iterator[Outcome]:
    if elements := local_elements(supply, context):
        scale = context.plant.frequency / context["at_frequency"]
        yield _voltage(supply, "voltage", context["day"] * scale, context)
        if any(context.plant.naming(element, Signal, "detection") for element in elements):
            yield _voltage(supply, "night_voltage", context["night"] * scale, context)


@check("SU02", Supply)
def feeder_voltage(supply: Supply, context: Context) -> Iterator[Outcome]:
    if fed := fed_by(supply, context):
        highest = context["points_up_to"] if all(isinstance(user, Point) for user in fed) else 0
        yield _voltage(supply, "voltage", context["feeder_voltage"], context, highest)
        if any(isinstance(user, Signal) for user in fed):
            yield _voltage(supply, "night_voltage", context["night"], context)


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
