"""The route table against the track plan: RT09, and RT12."""

from collections.abc import Iterator
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.design.element import Element, MissingError
from fslint.design.kinds import LEGS, Point, Route, Signal, Track
from fslint.design.route_table import Position, positions
from fslint.design.track_plan import PlanError, Port, TrackPlan, neighbours, states_a_plan
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed, skipped


def _new_plan(context: Context) -> TrackPlan:
    return TrackPlan(context.plant)


def _is_stated(context: Context) -> bool:
    return states_a_plan(context.plant)


def _side(reverse: bool) -> Message:
    return Message("story.reverse" if reverse else "story.normal")


class _Passage(NamedTuple):
    """How a train goes through one track."""

    track: Track
    facing: Position | None = None
    """The last point there that decided its way."""
    leg: Port | None = None
    onto: Track | None = None
    """The leg that it leaves by, and where that leads."""
    barred_by: tuple[Position, ...] = ()
    """Where the route does not let it through: the ways that a point might have been listed."""


def _walk(route: Route, plan: TrackPlan) -> Iterator[_Passage]:
    """Follows the track plan from the signal, with the points lying as the route lists them."""
    listed, port = positions(route), plan.start(route.signal)
    facing, entered = None, set[Port]()
    while port not in entered:
        entered.add(port)
        ways = plan.ways_on(port)
        if not (way := next((way for way in ways if way[1] in (None, *listed)), None)):
            yield _Passage(port.track, barred_by=tuple(need for _, need in ways if need))
            return
        facing = way[1] if ways[1:] else facing
        if (onto := plan.next_track(way[0])) is not port.track:
            yield _Passage(port.track, facing, way[0], onto)
            facing = None
        if onto is None:
            return
        port = plan.beyond(way[0])


def _barred(route: Route, passage: _Passage) -> Outcome:
    point, reverse = passage.barred_by[0]
    is_listed = (point, not reverse) in positions(route)
    names = {"point": point.title, "track": passage.track, "side": _side(reverse)}
    return failed(
        Message("trailed" if is_listed else "unlisted", **names),
        at=route.place(*["normal" if reverse else "reverse"] * is_listed, "tracks"),
        related=[(point.place(*LEGS), Message("in_plan"))],
        remedy=Message("list_it" if passage.barred_by[1:] else "list_it_so", **names),
        case=f"{'trailed' if is_listed else 'unlisted'} {point}",
    )


def _astray(route: Route, passage: _Passage, wanted: Track) -> Outcome:
    onto = passage.onto.title if passage.onto else Message("the_end")
    names = {"track": passage.track, "onto": onto, "wanted": wanted}
    at = route.place("tracks" if wanted in route.tracks else "overlap")
    if not passage.facing:
        return failed(Message("astray", **names), at=at, remedy=Message("mend_tracks"))
    point, reverse = passage.facing
    return failed(
        Message("diverted", point=point.title, side=_side(reverse), **names),
        at=route.place("reverse" if reverse else "normal"),
        related=[(point.place(LEGS[1 + reverse], "toe"), Message("in_plan"))],
        remedy=Message("mend_position"),
    )


def _ending(route: Route, last: _Passage, plan: TrackPlan) -> Outcome:
    """A route that does not end at a signal may lack a track, unless the table shows that it is
    meant to end there.
    """
    signals, longer = plan.signals(), (*route.tracks, last.onto)
    others = plan.plant.naming(route.signal, Route, "signal")
    is_short_one = route.clear and any(other.tracks[: len(longer)] == longer for other in others)
    if not last.onto or (last.track, last.onto) in signals or is_short_one:
        return passed()
    assert last.leg
    for leg in plan.onward(last.leg, lambda track: True):
        if (leg.track, plan.next_track(leg)) in signals:
            message = Message("stops_short", track=last.track, beyond=last.onto)
            return failed(message, at=route.place("tracks"), remedy=Message("to_the_signal"))
    return passed() if route.overlap else skipped("exit_signal")


def _along(context: Context, route: Route) -> Outcome:
    plan, wanted = context.shared(_new_plan), [*route.tracks, *route.overlap]
    if (ahead := route.signal.between[1]) is not wanted[0]:
        return failed(
            Message("wrong_start", track=wanted[0], signal=route.signal, ahead=ahead),
            at=route.place("tracks"),
            related=[(route.signal.place("between"), Message("in_plan"))],
            remedy=Message("mend_tracks"),
        )
    walk, passages = _walk(route, plan), []
    for track, following in zip(wanted, [*wanted[1:], None], strict=True):
        if not (passage := next(walk, None)):
            return failed(Message("plan.ring", track=track), at=route.place("tracks"))
        if passage.barred_by:
            return _barred(route, passage)
        if following and passage.onto is not following:
            return _astray(route, passage, following)
        passages.append(passage)
    return _ending(route, passages[len(route.tracks) - 1], plan)


def _walked(context: Context, route: Route) -> Outcome:
    try:
        return _along(context, route)
    except MissingError as error:
        return skipped(error)
    except PlanError:
        return skipped("sound_plan")  # it is reported where the plan says so


def is_walked(route: Route, context: Context) -> bool:
    """Whether the plan tells which points it meets."""
    lacking = {name for _, name in context.shared(_walked, route).missing}
    return lacking <= {"exit_signal"} and not context.shared(_new_plan).unplaced


@check("RT09", Route)
def follows_the_plan(route: Route, context: Context) -> Iterator[Outcome]:
    if context.shared(_is_stated):
        outcome, unplaced = context.shared(_walked, route), context.shared(_new_plan).unplaced
        if unplaced and outcome.status == "passed":
            outcome = skipped(*(MissingError(point, "track") for point in unplaced))
        yield outcome


def _behind(route: Route, plan: TrackPlan) -> Iterator[Track | None]:
    """The tracks from which a train can come to the signal over approach tracks alone."""
    return map(plan.next_track, plan.onward(plan.start(route.signal), route.approach.__contains__))


@check("RT09", Route)
def approach_lies_behind(route: Route, context: Context) -> Iterator[Outcome]:
    if not (context.shared(_is_stated) and route.approach):
        return
    plan, strays = context.shared(_new_plan), [track for track in route.approach if not track.alone]
    try:
        for behind in _behind(route, plan):
            if not (strays := [track for track in strays if track is not behind]):
                break
    except PlanError:
        yield skipped("sound_plan")
        return
    if strays:
        yield failed(
            Message("not_behind", track=strays[0], signal=route.signal),
            at=route.place("approach"),
            related=[(route.signal.place("between"), Message("in_plan"))],
            remedy=Message("in_rear"),
        )
    else:
        yield passed()


@check("RT09", Point, Track, Signal)
def plan_agrees(element: Element, context: Context) -> Iterator[Outcome]:
    assert isinstance(element, Point | Track | Signal)
    if context.shared(_is_stated) and (plan := context.shared(_new_plan)).speaks_of(element):
        error = next(plan.errors_of(element), None)
        if error:
            at = element.place(error.attribute)
            yield failed(error.message, at=at, remedy=Message("mend_plan"))
        else:
            yield passed()


@check("RT12", Track)
def fork_without_point(track: Track, context: Context) -> Iterator[Outcome]:
    plant = context.plant
    if not any(plant.naming(track, Route, name) for name in ("tracks", "overlap")):
        return
    plan, joined = context.shared(_new_plan), neighbours(plant, track)
    # Four joints may be a diamond, which only a plan has to state.
    is_fork = joined[2:] and (len(joined) % 2 or context.shared(_is_stated))
    if not (is_fork and plan.is_plain(track)):
        yield passed()
    elif plan.unplaced:
        yield skipped(*(MissingError(point, "track") for point in plan.unplaced))
    elif plant.in_doubt(track):
        yield skipped("users")
    else:
        yield failed(Message("fork", count=len(joined), tracks=joined), remedy=Message("remedy"))
