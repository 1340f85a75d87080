"""What the route table requires of the wiring, as questions. Nothing here looks at names or styles."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

from fslint.design.element import MissingError
from fslint.design.kinds import Point, Route, Signal, Track
from fslint.design.route_table import Position, is_held, positions
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.goal import WORKING, Case, Entry, Stage
from fslint.logic.prover import Question
from fslint.logic.questions.moments import after_any_move, on_closing
from fslint.logic.questions.route_terms import RouteTerms

T = TypeVar("T")


class RouteProofs(RouteTerms):
    def _closed_without(self, shows: int, safe: int) -> list[Case]:
        unsafe = safe ^ 1
        return [Case(WORKING, (shows, unsafe)), *on_closing(self.network, WORKING, shows, unsafe)]

    def showing(self, route: Route) -> list[Route]:
        """The routes that state the same `clear`."""
        own = self.closed(route.clear)
        return [item for item in self.table.routes if item.clear and self.closed(item.clear) == own]

    def unprotected(self, signal: Signal) -> Iterator[tuple[Question, Route | None]]:
        """RT01's questions: one for each route's own `clear`, with a route that states it, and one
        for the signal.
        """
        routes, graph = self.table.of_signal(signal), self.graph
        clear, safe = self.closed(signal.clear), graph.any_of(map(self.protected, routes))
        cases = self._closed_without(clear, safe)
        stating = {self.closed(route.clear): route for route in reversed(routes) if route.clear}
        if stating:
            # Otherwise it could show proceed with no route cleared, and so with no locking asked for.
            shown = (graph.all_of((self.protected(r), self.closed(r.clear, TRUE))) for r in routes)
            cases.append(Case(WORKING, (clear, graph.any_of(shown) ^ 1)))
        for aspect, route in reversed(stating.items()):
            safe = graph.any_of(map(self.protected, self.showing(route)))
            own = self._closed_without(aspect, safe)
            yield self.question("RT01", signal, f": aspect of {route}", *own), route
        yield self.question("RT01", signal, "", *cases), None

    def both_cleared(self, route: Route, other: Route) -> Question:
        case = Case(WORKING, (self.cleared(route), self.cleared(other)))
        return self.question("RT02", route, f": cleared with {other}", case)

    def both_set(self, route: Route, other: Route) -> Question:
        cases = after_any_move(self.network, self.closed(route.set), self.closed(other.set))
        return self.question("RT02", route, f": set with {other}", *cases)

    def thrown_under_train(self, point: Point) -> Question:
        point.require("track", "to_normal", "to_reverse", "detection")
        unsafe = (self.occupied(point.track), self.closed(point.released_by) ^ 1)
        cases = []
        for reverse, side in ((False, "normal"), (True, "reverse")):
            driven = self.driven(point, reverse)
            name = f"{point.subject} not yet driven {side}"
            idle = Stage(name, [Entry(WORKING, driven ^ 1)], keep=driven ^ 1)
            cases.append(Case(idle, (driven, self.lies(point, not reverse), *unsafe)))
        return self.question("RT03", point, "", *cases)

    def clears(self, route: Route) -> Question:
        return self.wanted("RT06", route, "", Case(WORKING, self.clearing(route)))

    def _any(
        self, items: Iterable[T], literal: Callable[[T], int], lost: list[MissingError]
    ) -> int:
        """True when the literal of any item is.

        An item that lacks data is left out, and noted in `lost`.
        """
        literals = []
        for item in items:
            try:
                literals.append(literal(item))
            except MissingError as error:
                lost.append(error)
        return self.graph.any_of(literals)

    def _thrown(self, route: Route, tail: Track | None, lost: list[MissingError]) -> int:
        def is_thrown(need: Position) -> int:
            point, reverse = need
            return self.driven(point, not reverse) if is_held(point, route, tail) else FALSE

        return self._any(positions(route), is_thrown, lost)

    def points_held(self, route: Route, lost: list[MissingError]) -> dict[Track | None, Question]:
        """By the track that the tail is on; None for the route while it is cleared."""
        case = Case(WORKING, (self.cleared(route), self._thrown(route, None, lost)))
        found: dict[Track | None, Question] = {None: self.question("RT04", route, ": points", case)}
        for track, stage in self.tails(route).items():
            case = Case(stage, (self._thrown(route, track, lost),))
            found[track] = self.question("RT04", route, f": points, tail on {track}", case)
        return found

    def rivals_held(self, route: Route, lost: list[MissingError]) -> dict[Track | None, Question]:
        found: dict[Track | None, Question] = {}
        for track, stage in self.tails(route).items():
            ahead = self.table.rivals_ahead(route, track)
            case = Case(stage, (self._any(ahead, self.cleared, lost),))
            found[track] = self.question("RT04", route, f": rivals, tail on {track}", case)
        return found

    def _while_approached(self, route: Route, detail: str, unsafe: int) -> Question:
        stage = self.approaching(route)
        at_once = Case(WORKING, (stage.entries[0].when, self.freed_or_timed_out(route), unsafe))
        return self.question("RT05", route, detail, Case(stage, (unsafe,)), at_once)

    def approach_locking(self, route: Route, lost: list[MissingError]) -> Sequence[Question]:
        """RT05's two questions: about the route's points, and about its rival routes."""
        rivals = self._any(self.table.rivals(route), self.cleared, lost)
        return (
            self._while_approached(route, ": points", self._thrown(route, None, lost)),
            self._while_approached(route, ": rivals", rivals),
        )
