"""What follows from the route table alone: what each route needs, and which routes conflict."""

from itertools import combinations, product

from fslint.design.circuit import fronts_in
from fslint.design.kinds import Point, Route, Signal, Track
from fslint.design.plant import Plant
from fslint.design.spelling import spelled

Position = tuple[Point, bool]
"""A point, and whether it is reversed."""


def positions(route: Route) -> list[Position]:
    return [*((p, False) for p in route.normal), *((p, True) for p in route.reverse)]


def needs_clear(route: Route) -> list[Track]:
    """In running order, with the overlap."""
    return [t for t in (*route.tracks, *route.overlap) if t not in route.may_be_occupied]


def entry_of(route: Route) -> Track:
    """The track whose dropping shows that a train has passed the signal."""
    return next((t for t in route.tracks if t not in route.may_be_occupied), route.tracks[0])


def has_approach(route: Route) -> bool:
    return bool(route.approach or route.approaching)


def is_held(point: Point, route: Route, tail: Track | None) -> bool:
    """With a train's tail on this track of the route; or, for None, before the train enters."""
    if tail is None:
        return True
    ahead = route.tracks[route.tracks.index(tail) :]
    if set(point.track).isdisjoint(route.tracks):
        return route.flank_until in ahead
    return not set(point.track).isdisjoint(ahead)


def _part_at_a_point(one: Route, other: Route) -> bool:
    return bool({*one.normal} & {*other.reverse} or {*one.reverse} & {*other.normal})


def are_alike(one: Route, other: Route) -> bool:
    """Whether nothing tells which of the two their signal has cleared for."""
    if one.signal is not other.signal or _part_at_a_point(one, other):
        return False
    return not (one.clear and other.clear) or spelled(one.clear) == spelled(other.clear)


def are_set_apart(one: Route, other: Route) -> bool:
    """Whether each has a `set` of its own. A calling-on may share the main route's relay."""
    if not (one.set and other.set):
        return False
    is_one_road = one.signal is other.signal and not _part_at_a_point(one, other)
    return not is_one_road or set(fronts_in(one.set)).isdisjoint(fronts_in(other.set))


def _steps(route: Route) -> set[tuple[object, object]]:
    """Each pair of tracks that a train on the route is known to pass in that order."""
    behind = (*route.approach, *vars(route.signal).get("between", ())[:1])
    ahead = (*route.tracks, *route.overlap)
    return {*product((t for t in behind if isinstance(t, Track)), ahead), *combinations(ahead, 2)}


def run_the_same_way(one: Route, other: Route) -> bool:
    """False where that is not known."""
    ours, theirs = _steps(one), _steps(other)
    return bool(ours & theirs) and ours.isdisjoint(step[::-1] for step in theirs)


class RouteTable:
    def __init__(self, plant: Plant) -> None:
        self.routes = plant.all(Route)
        self._plant = plant
        self._order = {route: number for number, route in enumerate(self.routes)}

    def of_signal(self, signal: Signal) -> list[Route]:
        return self._plant.naming(signal, Route, "signal")

    def conflicting(self, route: Route) -> list[Route]:
        """Those that share a track with it, that it lists, or that list it; in the table's order."""
        naming = self._plant.naming
        sharing = (other for track in route.tracks for other in naming(track, Route, "tracks"))
        found = {*sharing, *route.conflicts, *naming(route, Route, "conflicts")} - {route}
        return sorted(found, key=self._order.__getitem__)

    def rivals(self, route: Route) -> list[Route]:
        """A route of the same signal, or one over the same tracks the same way, may follow a train."""

        def may_follow(other: Route) -> bool:
            is_listed = other in route.conflicts or route in other.conflicts
            return other.tracks == route.tracks and not is_listed and run_the_same_way(route, other)

        others = (other for other in self.conflicting(route) if other.signal is not route.signal)
        return [other for other in others if not may_follow(other)]

    def rivals_ahead(self, route: Route, tail: Track) -> list[Route]:
        """Those that would be cleared onto one of its tracks beyond this. A shunt may follow on sight."""
        ahead = set(route.tracks[route.tracks.index(tail) + 1 :])

        def claimed(other: Route) -> set[Track]:
            on_sight = other.may_be_occupied and run_the_same_way(route, other)
            return set(other.tracks).difference(other.may_be_occupied if on_sight else ())

        return [other for other in self.rivals(route) if ahead & claimed(other)]

    def precedes(self, route: Route, other: Route) -> bool:
        return self._order[route] < self._order[other]
