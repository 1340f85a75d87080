"""Figures that can be read but hardly believed: DS12."""

from collections.abc import Iterator

from fslint.base.messages import Message, Quantity
from fslint.checks.registration import check
from fslint.checks.shared.equipment import two_element
from fslint.checks.shared.feeders import served
from fslint.checks.shared.loads import current_of
from fslint.checks.shared.missing_data import known_figures
from fslint.design.element import Element
from fslint.design.kinds import Cable, Feeder, Point, Signal, Supply, Track
from fslint.electrical.feeders import drops
from fslint.electrical.runs import LOOP, resistance, stretches
from fslint.electrical.sums import estimated_current
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed, passed

_WIRES = {"receive": LOOP, "feed": LOOP, "control": LOOP, "motor": 1}


def _judged(
    element: Element,
    attribute: str,
    measure: Measure,
    key: str,
    remedy: str = "check_figure",
    **args: object,
) -> Outcome:
    if measure.holds:
        return passed()
    return failed(
        Message(key, attribute=attribute, **args),
        at=element.place(attribute),
        measure=measure,
        remedy=Message(remedy),
        case=attribute,
    )


@check("DS12", Track, Point, Signal)
def measured_lines(element: Element, context: Context) -> Iterator[Outcome]:
    for circuit, wires in _WIRES.items():
        attribute, via = f"{circuit}_resistance", f"{circuit}_via"
        if not element.has(attribute):
            continue
        ohms = getattr(element, attribute)
        if not element.has(via):
            measure = Measure(ohms, "ohm", context["least_line"])
            yield _judged(element, attribute, measure, "too_small")
            continue
        computed = resistance(stretches(getattr(element, via)), context["resistivity"], wires)
        measure = Measure(ohms, "ohm", computed * context["line_share"] / 100)
        figure = Quantity(computed, "ohm")
        yield _judged(element, attribute, measure, "under_computed", "check_run", computed=figure)


@check("DS12", Track)
def measured_track(track: Track, context: Context) -> Iterator[Outcome]:
    if not two_element(track):
        return
    if track.has("shunt"):
        measure = Measure(track.shunt, "ohm", None, context["most_shunt"])
        yield _judged(track, "shunt", measure, "too_large")
    if track.has("current"):
        usual = estimated_current(context.table("track_currents"), track.length)
        measure = Measure(track.current, "A", usual * context["current_share"] / 100)
        yield _judged(track, "current", measure, "under_table", usual=Quantity(usual, "A"))


@check("DS12", Cable, Track)
def stated_length(element: Element, context: Context) -> Iterator[Outcome]:
    assert isinstance(element, Cable | Track)
    yield _judged(element, "length", Measure(element.length, "m", context["shortest"]), "too_small")


@check("DS12", Cable)
def stated_conductor(cable: Cable, context: Context) -> Iterator[Outcome]:
    measure = Measure(cable.conductor, "mm2", None, context["thickest"])
    yield _judged(cable, "conductor", measure, "too_large")


@check("DS12", Supply)
def stated_power(supply: Supply, context: Context) -> Iterator[Outcome]:
    if supply.has("power"):
        measure = Measure(supply.power, "VA", None, context["most_power"])
        yield _judged(supply, "power", measure, "too_large")


@check("DS12", Feeder)
def feeder_drop(feeder: Feeder, context: Context) -> Iterator[Outcome]:
    """It counts only the loads that are known, so the true loss is no less. Signals are left to SG01."""
    users: list[Track | Point] = [*served(feeder, Track, context), *served(feeder, Point, context)]
    currents, _ = known_figures(users, lambda user: current_of(user, context))
    runs, _ = known_figures(list(currents), lambda user: stretches(user.feed_via))
    if not (lost := drops(runs, currents, context["resistivity"])):
        return
    worst = max(lost, key=lost.__getitem__)
    measure = Measure(lost[worst], "V", None, context["most_drop"])
    if measure.holds:
        yield passed()
        return
    yield failed(
        Message("feeder_drop", user=worst.title),
        at=worst.place("feed_via"),
        measure=measure,
        remedy=Message("check_feed"),
    )
