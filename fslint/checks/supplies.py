"""The transformers that supply feeders and local elements."""

from collections.abc import Iterator

from fslint.base.messages import Message, Quantity
from fslint.checks.builtin import check
from fslint.checks.common import each, passed_so_far, requires, served, sum_of, within
from fslint.checks.quantities import feeder_current
from fslint.checks.signal_feeders import drawn
from fslint.checks.tracks import two_element
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Feeder, Pair, Point, Signal, Supply, Track
from fslint.engine.context import Context
from fslint.engine.outcome import Measure, Outcome, failed, passed, skipped

for _code in ("SU01", "SU03"):
    check(_code, Pair)(requires("local_supply"))
for _code in ("SU02", "SU03"):
    check(_code, Track, Point, Signal)(requires("feeder"))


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


def _local_elements(supply: Supply, context: Context) -> list[Element]:
    tracks = context.plant.naming(supply, Track, "local_supply")
    return [*filter(two_element, tracks), *context.plant.naming(supply, Pair, "local_supply")]


def _fed(supply: Supply, context: Context) -> list[Element]:
    feeders = context.plant.naming(supply, Feeder, "supply")
    return [user for feeder in feeders for user in served(feeder, Element, context)]


def _voltage(
    supply: Supply, attribute: str, nominal: float, context: Context, at_least: float = 0
) -> Outcome:
    """`at_least` raises the upper limit."""
    try:
        measure = within(getattr(supply, attribute), nominal, context["voltage_tolerance"], "V")
    except MissingError as missing:
        return skipped(missing)
    measure = measure._replace(high=max(measure.high or 0, at_least))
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
    if elements := _local_elements(supply, context):
        scale = context.plant.frequency / context["at_frequency"]
        yield _voltage(supply, "voltage", context["day"] * scale, context)
        if any(context.plant.naming(element, Signal, "detection") for element in elements):
            yield _voltage(supply, "night_voltage", context["night"] * scale, context)


@check("SU02", Supply)
def feeder_voltage(supply: Supply, context: Context) -> Iterator[Outcome]:
    if fed := _fed(supply, context):
        highest = context["points_up_to"] if all(isinstance(user, Point) for user in fed) else 0
        yield _voltage(supply, "voltage", context["feeder_voltage"], context, highest)
        if any(isinstance(user, Signal) for user in fed):
            yield _voltage(supply, "night_voltage", context["night"], context)


@check("SU03", Supply)
def supply_power(supply: Supply, context: Context) -> Iterator[Outcome]:
    def through_feeder(user: Element) -> float:
        if isinstance(user, Signal):
            return drawn(user, "power", context)
        if isinstance(user, Track):
            return context["feeder_voltage"] * feeder_current(user, context).value
        return context[f"{user.KIND}_power"]

    fed, missing = each(_fed(supply, context), through_feeder)
    local = [
        context["local_element"] * (2 if isinstance(item, Pair) else 1)
        for item in _local_elements(supply, context)
    ]
    if not (fed or local or missing):
        return
    loads = [*fed.values(), *local]
    measure = Measure(sum(loads), "VA", None, supply.power, sum_of(loads, "VA"))
    if not measure.holds:
        remedy = Message("larger", excess=Quantity(measure.value - supply.power, "VA"))
        yield failed(Message("over"), at=supply.place("power"), measure=measure, remedy=remedy)
        return
    feeders = context.plant.naming(supply, Feeder, "supply")
    missing += [
        MissingError(feeder, "users") for feeder in feeders if context.plant.in_doubt(feeder)
    ]
    yield passed_so_far(supply, measure, context, missing)
