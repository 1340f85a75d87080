"""What each thing draws, and the totals on a feeder and on a supply."""

from fslint.checks.registration import quantity
from fslint.checks.shared.equipment import two_element
from fslint.checks.shared.feeders import served
from fslint.checks.shared.figures import sum_of
from fslint.checks.shared.missing_data import known_figures
from fslint.checks.shared.quantities import feeder_current
from fslint.checks.shared.signal_tables import drawn, start_voltage
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Feeder, Pair, Signal, Supply, Track
from fslint.interface.context import Context
from fslint.interface.outcome import Measure

_TABLES = ("track_currents", "signal_lines", "signal_loads", "feeder_voltage", "resistivity")
_CURRENTS = (*_TABLES, "point_current", "crossover_current")
_POWERS = (*_TABLES, "point_power", "crossover_power", "local_element")


def local_elements(supply: Supply, context: Context) -> list[Element]:
    tracks = context.plant.naming(supply, Track, "local_supply")
    return [*filter(two_element, tracks), *context.plant.naming(supply, Pair, "local_supply")]


def fed_by(supply: Supply, context: Context) -> list[Element]:
    feeders = context.plant.naming(supply, Feeder, "supply")
    return [user for feeder in feeders for user in served(feeder, Element, context)]


def current_of(user: Element, context: Context, at_best: bool = False) -> float:
    if isinstance(user, Signal):
        return drawn(user, context, at_best)
    if isinstance(user, Track):
        return feeder_current(user, context).value
    return context[f"{user.KIND}_current"]


def _power(user: Element, context: Context, at_best: bool) -> float:
    """At the start of the feeder, so with what the line loses."""
    if not isinstance(user, Signal | Track):
        return context[f"{user.KIND}_power"]
    # A supply whose voltage is set too low must not make a smaller transformer seem enough.
    voltage = max(context["feeder_voltage"], start_voltage(user.feeder, context))
    return voltage * current_of(user, context, at_best)


def supply_loads(
    supply: Supply, context: Context, at_best: bool = False
) -> tuple[list[float], list[MissingError]]:
    """The powers that are known, and what the others lack. `at_best` is for an unknown tap."""
    fed, missing = known_figures(
        fed_by(supply, context), lambda user: _power(user, context, at_best)
    )
    local = (2 if isinstance(item, Pair) else 1 for item in local_elements(supply, context))
    return [*fed.values(), *(count * context["local_element"] for count in local)], missing


@quantity(Feeder, "A", uses=_CURRENTS)
@quantity(Supply, "VA", uses=_POWERS)
def load(owner: Feeder | Supply, context: Context) -> Measure:
    if isinstance(owner, Feeder):
        unit, loads = (
            "A",
            [current_of(user, context) for user in served(owner, Element, context)],
        )
    else:
        unit, (loads, missing) = "VA", supply_loads(owner, context)
        if missing:
            raise missing[0]
    return Measure(sum(loads), unit, working=sum_of(loads, unit))
