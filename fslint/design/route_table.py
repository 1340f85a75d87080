"""What follows from the route table alone: each signal's routes, and which routes conflict."""

from fslint.design.kinds import Point, Route, Signal, Track
from fslint.design.plant import Plant


def positions(route: Route) -> list[tuple[Point, bool]]:
    """Each point that it needs, and whether reversed."""
    return [*((p, False) for p in route.normal), *((p, True) for p in route.reverse)]


def entry_of(route: Route) -> Track:
    """The track whose dropping shows that a train has passed the signal."""
    return next((t for t in route.tracks if t not in route.may_be_occupied), route.tracks[0])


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
        """Routes of the same signal, or over the same tracks, may follow the same train."""
        return [
            other
            for other in self.conflicting(route)
            if other.signal is not route.signal and other.tracks != route.tracks
        ]

    def rivals_ahead(self, route: Route, place: int) -> list[Route]:
        """Those that run over one of its tracks beyond the one at this place in its list."""
        ahead = set(route.tracks[place + 1 :])
        return [other for other in self.rivals(route) if not ahead.isdisjoint(other.tracks)]

    def precedes(self, route: Route, other: Route) -> bool:
        return self._order[route] < self._order[other]
