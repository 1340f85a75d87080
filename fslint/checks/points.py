"""Point detection and its feeder."""

from collections.abc import Iterator

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.shared.equipment import in_words, phases
from fslint.checks.shared.feeders import feeder_load, served
from fslint.checks.shared.lines import Line, line
from fslint.checks.shared.missing_data import passed_if_complete, skip_without
from fslint.design.kinds import PHASES, Cable, Crossover, Feeder, Point
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed

check("PT02", Point)(skip_without("feeder"))
check("PT03", Point)(skip_without("feeder"))
check("PT04", Point)(skip_without("motor_via", "feed_via", "control_via"))
check("PT04", Crossover)(skip_without("link_via"))


def _judged(run: Line, limit: float, context: Context, key: str = "over") -> Outcome:
    measure = run.measure(limit)
    if measure.holds:
        return passed(measure)
    return failed(Message(key), at=run.at, measure=measure, remedy=run.remedy(limit, context))


@check("PT01", Point)
def control_loop(point: Point, context: Context) -> Iterator[Outcome]:
    yield _judged(line(point, "control", context), context["max_control_loop"], context)


@check("PT01", Crossover)
def link_loop(crossover: Crossover, context: Context) -> Iterator[Outcome]:
    """PT04 skips a crossover that states no `link_via`."""
    if crossover.has("link_via"):
        loop = line(crossover, "link", context)
        yield _judged(loop, context["max_control_loop"], context, "link_over")


@check("PT02", Feeder)
def point_feeder_current(feeder: Feeder, context: Context) -> Iterator[Outcome]:
    if points := served(feeder, Point, context):
        yield feeder_load(
            feeder, {point: context[f"{point.KIND}_current"] for point in points}, context
        )


@check("PT04", Cable)
def motor_cable_shared(cable: Cable, context: Context) -> Iterator[Outcome]:
    uses = [(user, run) for user, run in context.plant.users(cable) if isinstance(user, Point)]
    motors = [point for point, run in uses if run == "motor_via"]
    others = [(point, run) for point, run in uses if run != "motor_via"]
    if motors and others:
        point, run = others[0]
        yield failed(
            Message("shared", motor=motors[0].title, other=point.title),
            at=motors[0].place("motor_via"),
            related=[(point.place(run), Message("detection_here"))],
            remedy=Message("separate", motors=[motor.title for motor in motors]),
        )
    elif motors:
        yield passed_if_complete(cable, None, context)


@check("PT05", Point)
def motor_line(point: Point, context: Context) -> Iterator[Outcome]:
    yield _judged(line(point, "motor", context, wires=1), context[f"{point.KIND}_limit"], context)


@check("PT06", Point)
def phase_order(point: Point, context: Context) -> Iterator[Outcome]:
    point.require("feeder", "detection")
    feed, local = point.feeder.supply, point.detection.local_supply
    feed_phase, local_phase = phases(feed, local)
    following = dict(zip(PHASES, (*PHASES[1:], PHASES[0]), strict=True)).get(feed_phase)
    if following == local_phase:
        yield passed()
        return
    yield failed(
        Message("order", feed=in_words(feed_phase), local=in_words(local_phase)),
        at=point.detection.place("local_supply"),
        related=[(supply.place("phase"), supply.title) for supply in dict.fromkeys((feed, local))],
        remedy=Message("move", pair=point.detection, phase=following)
        if following
        else Message("three_phase"),
    )


@check("PT07", Crossover)
def crossover_links(crossover: Crossover, context: Context) -> Iterator[Outcome]:
    # A conductor's end is a coil, TN or TR, and a terminal, 1 or 2.
    coils = {(start[:-1], end[:-1]) for start, end in crossover.links}
    straight = {start == end for start, end in crossover.links}
    if len(coils) > len({start for start, _ in coils}):
        fault = "cyclic"
    elif any(start != end for start, end in coils):
        fault = "swapped"
    elif len(straight) > 1:
        fault = "one_reversed"
    else:
        yield passed()
        return
    yield failed(Message(fault), at=crossover.place("links"), remedy=Message("rewire"))
