"""The route table against the layout and against itself: RT07."""

from collections.abc import Iterator
from itertools import pairwise

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.routes.plan import is_walked
from fslint.checks.shared.missing_data import known_figures
from fslint.design.element import MissingError
from fslint.design.kinds import Joint, Point, Route, Signal, Track, gives_no_authority
from fslint.design.route_table import are_alike
from fslint.design.track_plan import neighbours
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed, skipped


def _neighbours(context: Context, track: Track) -> list[Track]:
    return neighbours(context.plant, track)


def _step(route: Route, before: Track, after: Track, context: Context) -> Outcome:
    plant = context.plant
    behind, ahead = (context.shared(_neighbours, track) for track in (before, after))
    if after in behind:
        return passed()
    if plant.in_doubt(before) or plant.in_doubt(after):
        return skipped("users")
    if not (plant.all(Joint) or before.alone or after.alone):
        return skipped("joints")
    between = [track for track in behind if track in ahead and track not in route.tracks]
    return failed(
        Message("gap", before=before, after=after),
        at=route.place("tracks" if after in route.tracks else "overlap"),
        remedy=Message("put_between", between=between[0])
        if len(between) == 1
        else Message("put_in_order"),
        case=f"gap {before} {after}",
    )


@check("RT07", Route)
def unbroken(route: Route, context: Context) -> Iterator[Outcome]:
    for before, after in pairwise((*route.tracks, *route.overlap)):
        yield _step(route, before, after, context)


@check("RT07", Route)
def approach_adjoins(route: Route, context: Context) -> Iterator[Outcome]:
    """Each approach track meets the first of the route, or another approach track that does."""
    apart = [track for track in route.approach if not track.alone and track not in route.tracks]
    if not (apart and context.plant.all(Joint)):
        return
    joined = [route.tracks[0]]
    for track in joined:
        joined += (new := [other for other in apart if other in context.shared(_neighbours, track)])
        apart = [other for other in apart if other not in new]
    if not apart:
        yield passed()
    elif any(map(context.plant.in_doubt, (*joined, *apart))):
        yield skipped("users")
    else:
        yield failed(
            Message("far_approach", track=apart[0], first=route.tracks[0]),
            at=route.place("approach"),
            remedy=Message("in_rear"),
            case=f"far_approach {apart[0]}",
        )


@check("RT07", Route)
def points_on_the_way(route: Route, context: Context) -> Iterator[Outcome]:
    if is_walked(route, context):
        return  # RT09 knows which of them the train meets
    listed = {*route.normal, *route.reverse}
    others = [point for point in context.plant.all(Point) if point not in listed]
    places, unplaced = known_figures(others, lambda point: point.track)
    met = [(track, point) for track in route.tracks for point in places if track in places[point]]
    # A crossover may lie in two of the tracks, and is one mistake.
    for point, track in {point: track for track, point in reversed(met)}.items():
        yield failed(
            Message("unlisted", track=track, point=point.title),
            at=route.place("normal", "reverse", "tracks"),
            related=[(point.place("track"), Message("lies_here"))],
            remedy=Message("list_it", point=point.title),
            case=f"unlisted {point}",
        )
    if unplaced:
        yield skipped(*unplaced)
    elif any(map(context.plant.in_doubt, route.tracks)):
        yield skipped("users")
    elif not met:
        yield passed()


@check("RT07", Route)
def one_position_each(route: Route, context: Context) -> Iterator[Outcome]:
    twice = [point for point in route.normal if point in route.reverse]
    for point in twice:
        yield failed(
            Message("both_ways", point=point.title),
            at=route.place("reverse"),
            remedy=Message("keep_one"),
            case=f"both_ways {point}",
        )
    if not twice:
        yield passed()


@check("RT07", Route)
def parts_from_the_others(route: Route, context: Context) -> Iterator[Outcome]:
    routes = context.plant.naming(route.signal, Route, "signal")
    parts, unread = known_figures(
        routes[: routes.index(route)], lambda other: not are_alike(route, other)
    )
    for other in (other for other in parts if not parts[other]):
        yield failed(
            Message("alike", other=other, signal=route.signal),
            related=[(other.span, Message("other_route"))],
            remedy=Message("part_them"),
            case=" ".join(["alike", *sorted((route.name, other.name))]),
        )
    if unread:
        yield skipped(*unread)
    elif parts and all(parts.values()):
        yield passed()


@check("RT07", Signal)
def has_a_route(signal: Signal, context: Context) -> Iterator[Outcome]:
    plant = context.plant
    if not signal.has("clear") or gives_no_authority(signal):
        return
    if plant.naming(signal, Route, "signal"):
        yield passed()
    elif unread := [route for route in plant.all(Route) if "signal" in route.unreadable]:
        yield skipped(*(MissingError(route, "signal") for route in unread))
    elif plant.in_doubt(signal):
        yield skipped("users")
    else:
        yield failed(Message("no_route"), at=signal.place("clear"), remedy=Message("add_route"))
