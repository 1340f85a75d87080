"""What the route table requires of the wiring, as questions. Nothing here looks at names or styles."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import TypeVar

from fslint.design.circuit import Circuit
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Point, Route, Signal, Track
from fslint.design.route_table import RouteTable, entry_of, positions
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.goal import WORKING, Case, Entry, Goal, Stage
from fslint.logic.model.moves import Pace
from fslint.logic.prover import Prover, Question
from fslint.logic.questions.moments import after_any_move, on_closing

T = TypeVar("T")


_ROUTES_IN_A_GROUP = 25


class RouteProofs:
    def __init__(self, prover: Prover, table: RouteTable) -> None:
        self.table = table
        self._network, self._graph = prover.network, prover.network.graph
        self._approaches: dict[Route, Stage] = {}
        self._tail_stages: dict[Route, list[tuple[int, Stage]]] = {}

    @cached_property
    def _groups(self) -> dict[Element, int]:
        """Routes that lie together mostly stand together in the table, and share their lemmas."""
        routes, groups = self.table.routes, dict[Element, int]()
        count = -(-len(routes) // _ROUTES_IN_A_GROUP)
        for number, route in enumerate(routes if count > 1 else ()):
            known = vars(route)
            for element in (
                route,
                known.get("signal"),
                *known.get("normal", ()),
                *known.get("reverse", ()),
            ):
                groups.setdefault(element, 1 + number * count // len(routes))
        return groups

    def _question(self, code: str, element: Element, detail: str, *cases: Case) -> Question:
        name = f"{code} {element.subject}{detail}"
        kind = "routes" if isinstance(element, Route) else "signals and points"
        return Question(
            name, Goal(*cases), code == "RT06", group=(kind, self._groups.get(element, 0))
        )

    def _closed(self, condition: Circuit | None, otherwise: int = FALSE) -> int:
        return self._network.literal(condition) if condition else otherwise

    def lies(self, point: Point, reverse: bool) -> int:
        _ = point.detection.relays
        return self._network.lies_reverse[point] ^ (not reverse)

    def _driven(self, point: Point, to_reverse: bool) -> int:
        point.require("to_normal", "to_reverse")
        return self._closed(point.to_reverse if to_reverse else point.to_normal)

    def lying(self, route: Route) -> list[int]:
        return [self.lies(point, reverse) for point, reverse in positions(route)]

    def cleared(self, route: Route) -> int:
        return self._graph.all_of([self._closed(route.signal.clear), *self.lying(route)])

    def _occupied(self, tracks: Iterable[Track]) -> int:
        return self._graph.any_of(self._network.up[track] ^ 1 for track in tracks)

    def _protected(self, route: Route) -> int:
        up = self._network.up
        detected = (up[point.detection.relays[reverse]] for point, reverse in positions(route))
        clear = (up[track] for track in route.tracks if track not in route.may_be_occupied)
        return self._graph.all_of([*detected, *clear, self._closed(route.conditions, TRUE)])

    def unprotected(self, signal: Signal) -> Question:
        clear = self._closed(signal.clear)
        unsafe = self._graph.any_of(map(self._protected, self.table.of_signal(signal))) ^ 1
        moments = on_closing(self._network, WORKING, clear, unsafe)
        return self._question("RT01", signal, "", Case(WORKING, (clear, unsafe)), *moments)

    def both_cleared(self, route: Route, other: Route) -> Question:
        case = Case(WORKING, (self.cleared(route), self.cleared(other)))
        return self._question("RT02", route, f": cleared with {other}", case)

    def both_set(self, route: Route, other: Route) -> Question:
        cases = after_any_move(self._network, self._closed(route.set), self._closed(other.set))
        return self._question("RT02", route, f": set with {other}", *cases)

    def thrown_under_train(self, point: Point) -> Question:
        point.require("track", "to_normal", "to_reverse", "detection")
        unsafe = (self._occupied(point.track), self._closed(point.released_by) ^ 1)
        cases = []
        for reverse, side in ((False, "normal"), (True, "reverse")):
            driven = self._driven(point, reverse)
            name = f"{point.subject} not yet driven {side}"
            idle = Stage(name, [Entry(WORKING, driven ^ 1)], keep=driven ^ 1)
            cases.append(Case(idle, (driven, self.lies(point, not reverse), *unsafe)))
        return self._question("RT03", point, "", *cases)

    def clears(self, route: Route) -> Question:
        case = Case(WORKING, (self._closed(route.signal.clear), *self.lying(route)))
        return self._question("RT06", route, "", case)

    def timed_out_while_cleared(self, route: Route) -> Question:
        case = Case(WORKING, (self.cleared(route), self._closed(route.timer)))
        return self._question("RT08", route, "", case)

    def timed_out_at_once(self, route: Route) -> Question:
        """The timer closes in front of a train, though no delay has run out since the route cleared."""
        network, approaching = self._network, self._approaching(route)
        relays = (bit for bit in network.cone([self._closed(route.timer)]) if bit in network.relays)
        moves = (move for bit in relays for move in (2 * bit, 2 * bit + 1))
        delays = [move for move in moves if network.pace[move] is Pace.INPUT]
        stage = Stage(
            f"{approaching.name}, with no time gone",
            approaching.entries[:1],
            holds=self._graph.all_of(
                (self._occupied(route.approach), self._closed(route.released_by) ^ 1)
            ),
            ended_by=approaching.ended_by.union(delays),
        )
        return self._question("RT08", route, ": at once", Case(stage, (self._closed(route.timer),)))

    def _approaching(self, route: Route) -> Stage:
        if route not in self._approaches:
            graph, entry = self._graph, self._network.up[entry_of(route)]
            begins = graph.all_of((self.cleared(route), self._occupied(route.approach)))
            freed = self._freed(route)
            # A watch that begins with the route freed outlasts only a change that undoes that.
            undoing = self._network.makers(freed ^ 1)
            changes = (m for m in undoing if self._network.pace[m] is Pace.INPUT and m != entry ^ 1)
            already = graph.all_of((begins, freed))
            self._approaches[route] = Stage(
                f"{route.subject} approached",
                [Entry(WORKING, begins), *(Entry(WORKING, already, move) for move in changes)],
                holds=graph.all_of((self._occupied(route.approach), freed ^ 1)),
                ended_by=frozenset([entry ^ 1]),
            )
        return self._approaches[route]

    def _freed(self, route: Route) -> int:
        return self._graph.any_of((self._closed(route.timer), self._closed(route.released_by)))

    def _tails(self, route: Route) -> list[tuple[int, Stage]]:
        if route not in self._tail_stages:
            self._tail_stages[route] = list(self._new_tails(route))
        return self._tail_stages[route]

    def _new_tails(self, route: Route) -> Iterator[tuple[int, Stage]]:
        """Each place in the route's tracks that a tail can be at, and the stage of its being there."""
        up, first = self._network.up, route.tracks.index(entry_of(route))
        drop = up[route.tracks[first]] ^ 1
        entries = [Entry(WORKING, self.cleared(route), drop)]
        entries += [Entry(self._approaching(route), TRUE, drop)] if route.approach else []
        for place, track in list(enumerate(route.tracks))[first:]:
            holds = self._graph.all_of((up[track] ^ 1, self._closed(route.released_by) ^ 1))
            stage = Stage(f"{route.subject}, tail on {track}", entries, holds)
            yield place, stage
            entries = [Entry(stage, TRUE, up[track])]

    def _any(
        self, items: Iterable[T], literal: Callable[[T], int], lost: list[MissingError]
    ) -> int:
        """True when it is for one of those that can be judged. What the others lack goes to `lost`."""
        literals = []
        for item in items:
            try:
                literals.append(literal(item))
            except MissingError as error:
                lost.append(error)
        return self._graph.any_of(literals)

    def _thrown(self, route: Route, place: int | None, lost: list[MissingError]) -> int:
        def is_thrown(need: tuple[Point, bool]) -> int:
            point, reverse = need
            if place is None or not set(point.track).isdisjoint(route.tracks[place:]):
                return self._driven(point, not reverse)
            return FALSE

        return self._any(positions(route), is_thrown, lost)

    def points_held(self, route: Route, lost: list[MissingError]) -> dict[Track | None, Question]:
        """By the track that the tail is on; None for the route while it is cleared."""
        case = Case(WORKING, (self.cleared(route), self._thrown(route, None, lost)))
        found: dict[Track | None, Question] = {
            None: self._question("RT04", route, ": points", case)
        }
        for place, stage in self._tails(route):
            track, case = route.tracks[place], Case(stage, (self._thrown(route, place, lost),))
            found[track] = self._question("RT04", route, f": points, tail on {track}", case)
        return found

    def rivals_held(self, route: Route, lost: list[MissingError]) -> dict[Track | None, Question]:
        found: dict[Track | None, Question] = {}
        for place, stage in self._tails(route):
            track, ahead = route.tracks[place], self.table.rivals_ahead(route, place)
            case = Case(stage, (self._any(ahead, self.cleared, lost),))
            found[track] = self._question("RT04", route, f": rivals, tail on {track}", case)
        return found

    def _while_approached(self, route: Route, detail: str, unsafe: int) -> Question:
        stage = self._approaching(route)
        at_once = Case(WORKING, (stage.entries[0].when, self._freed(route), unsafe), Pace.INPUT)
        return self._question("RT05", route, detail, Case(stage, (unsafe,)), at_once)

    def approach_locking(self, route: Route, lost: list[MissingError]) -> Sequence[Question]:
        """For its points, and for its rivals."""
        rivals = self._any(self.table.rivals(route), self.cleared, lost)
        return (
            self._while_approached(route, ": points", self._thrown(route, None, lost)),
            self._while_approached(route, ": rivals", rivals),
        )
