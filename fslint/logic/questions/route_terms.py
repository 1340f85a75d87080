"""The terms that the route rules are stated in, as literals and as stages of a watch."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise

from fslint.design.circuit import Circuit
from fslint.design.element import Element
from fslint.design.kinds import Point, Route, Track
from fslint.design.route_table import RouteTable, entry_of, has_approach, needs_clear, positions
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.goal import WORKING, Case, Entry, Goal, Stage
from fslint.logic.model.moves import Pace
from fslint.logic.prover import Prover, Question

_ROUTES_IN_A_GROUP = 25


class RouteTerms:
    def __init__(self, prover: Prover, table: RouteTable) -> None:
        self.table, self.network, self.graph = table, prover.network, prover.network.graph
        self._approaches: dict[Route, Stage] = {}
        self._tails: dict[Route, dict[Track, Stage]] = {}

    @cached_property
    def _groups(self) -> dict[Element, int]:
        """Routes that lie together mostly stand together in the table, and share their lemmas."""
        routes, groups = self.table.routes, dict[Element, int]()
        count = -(-len(routes) // _ROUTES_IN_A_GROUP)
        for number, route in enumerate(routes if count > 1 else ()):
            known = vars(route)
            points = (*known.get("normal", ()), *known.get("reverse", ()))
            for element in (route, known.get("signal"), *points):
                groups.setdefault(element, 1 + number * count // len(routes))
        return groups

    def question(self, code: str, element: Element, detail: str, *cases: Case) -> Question:
        kind = "routes" if isinstance(element, Route) else "signals and points"
        group = kind, self._groups.get(element, 0)
        return Question(f"{code} {element.subject}{detail}", Goal(*cases), group=group)

    def wanted(self, code: str, element: Element, detail: str, case: Case) -> Question:
        return self.question(code, element, detail, case)._replace(is_wanted=True)

    def closed(self, condition: Circuit | None, otherwise: int = FALSE) -> int:
        return self.network.literal(condition) if condition else otherwise

    def lies(self, point: Point, reverse: bool) -> int:
        _ = point.detection.relays
        return self.network.lies_reverse[point] ^ (not reverse)

    def driven(self, point: Point, to_reverse: bool) -> int:
        point.require("to_normal", "to_reverse")
        return self.closed(point.to_reverse if to_reverse else point.to_normal)

    def lying(self, route: Route) -> list[int]:
        return [self.lies(point, reverse) for point, reverse in positions(route)]

    def clearing(self, route: Route) -> tuple[int, ...]:
        """The literals that are all true while the route is cleared."""
        own = [self.closed(route.clear)] if route.clear else []
        return self.closed(route.signal.clear), *own, *self.lying(route)

    def cleared(self, route: Route) -> int:
        return self.graph.all_of(self.clearing(route))

    def occupied(self, tracks: Iterable[Track]) -> int:
        return self.graph.any_of(self.network.up[track] ^ 1 for track in tracks)

    def protected(self, route: Route) -> int:
        up = self.network.up
        detected = (up[point.detection.relays[reverse]] for point, reverse in positions(route))
        clear = self.occupied(needs_clear(route)) ^ 1
        return self.graph.all_of(
            [*detected, *self.graph.conjuncts(clear), self.closed(route.conditions, TRUE)]
        )

    def entry_drop(self, route: Route) -> int:
        return self.network.up[entry_of(route)] ^ 1

    def approached(self, route: Route) -> int:
        return self.closed(route.approaching, self.occupied(route.approach))

    def freed(self, route: Route) -> int:
        """True when the route may be freed: by its sealed key, or by two tracks in a row, which no
        single failure can drop.
        """
        up, needed = self.network.up, needs_clear(route)
        steps = (step for step in pairwise((*route.tracks, *route.overlap)) if {*step} <= {*needed})
        together = (self.graph.all_of(up[track] ^ 1 for track in step) for step in steps)
        return self.graph.any_of((self.closed(route.released_by), *together))

    def freed_or_timed_out(self, route: Route) -> int:
        return self.graph.any_of((self.freed(route), self.closed(route.timer)))

    def approaching(self, route: Route) -> Stage:
        if route not in self._approaches:
            graph, drop, freed = self.graph, self.entry_drop(route), self.freed_or_timed_out(route)
            begins = graph.all_of((self.cleared(route), self.approached(route), drop ^ 1))
            # If the route is already freed, the watch begins only with an input change that undoes
            # that.
            undoing = self.network.makers(freed ^ 1)
            changes = (m for m in undoing if self.network.pace[m] is Pace.INPUT and m != drop)
            already = graph.all_of((begins, freed))
            self._approaches[route] = Stage(
                f"{route.subject} approached",
                [Entry(WORKING, begins), *(Entry(WORKING, already, move) for move in changes)],
                holds=graph.all_of((self.approached(route), freed ^ 1)),
                ended_by=frozenset([drop]),
            )
        return self._approaches[route]

    def tails(self, route: Route) -> dict[Track, Stage]:
        """By each track that a train's tail can be on, the stage of its being there."""
        if route not in self._tails:
            drop = self.entry_drop(route)
            entries = [Entry(WORKING, self.cleared(route), drop)]
            entries += [Entry(self.approaching(route), TRUE, drop)] if has_approach(route) else []
            sealed = self.closed(route.released_by) ^ 1
            self._tails[route] = dict(self.new_tails(route, route.subject, entries, sealed))
        return self._tails[route]

    def new_tails(
        self, route: Route, name: str, entries: Sequence[Entry], holds: int
    ) -> Iterator[tuple[Track, Stage]]:
        for track in route.tracks[route.tracks.index(entry_of(route)) :]:
            up = self.network.up[track]
            stage = Stage(f"{name}, tail on {track}", entries, self.graph.all_of((up ^ 1, holds)))
            yield track, stage
            entries = [Entry(stage, TRUE, up)]
