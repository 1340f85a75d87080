"""The route table, with a verdict on each thing that it asks for."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from fslint.base.messages import Quantity, Renderer
from fslint.design.element import MissingError
from fslint.design.kinds import Point, Route
from fslint.design.plant import Plant
from fslint.design.route_table import (
    RouteTable,
    are_alike,
    are_set_apart,
    entry_of,
    has_approach,
    positions,
)
from fslint.design.track_plan import states_a_plan
from fslint.output.drawing.markup import Markup, group, row, table, tag, written
from fslint.output.report.conflicts import conflicts_of, matrix
from fslint.output.report.verdicts import Verdict, Verdicts, gravest_first, key_to, marked

_Cell = Iterator[tuple[Verdict, str]]
_MOST_ROUTES_NAMED = 8


def _are_set_apart(route: Route, other: Route) -> bool:
    try:
        return are_set_apart(route, other)
    except MissingError:
        return False


class RoutePart:
    def __init__(self, plant: Plant, verdicts: Verdicts, word: Renderer) -> None:
        self._plant, self._table, self._verdicts = plant, RouteTable(plant), verdicts
        self._word, self._say = word, word.say
        self._has_plan = states_a_plan(plant)
        self._conflicts = conflicts_of(self._table, verdicts)

    def route_table(self) -> Iterator[Markup]:
        if not self._table.routes:
            return
        columns: list[tuple[str, str, Callable[[Route], _Cell]]] = [
            ("clears", "RT06", self._clears),
            ("detected", "RT01", self._points),
            ("tracks_clear", "RT01", self._tracks),
            ("conditions", "RT01", self._conditions),
            ("conflicts", "RT02", self._excluded),
            ("route_locking", "RT04", self._route_locking),
            ("approach", "RT05", self._approach_locking),
            ("train", "RT08 RT10 RT11", self._around_a_train),
            ("layout", "RT07 RT09" if self._has_plan else "RT07", self._layout),
        ]
        cells = {
            route: [self._read(cell, route) for _, _, cell in columns]
            for route in self._table.routes
        }
        used = (verdict for line in cells.values() for cell in line for verdict, _ in cell)
        yield key_to(used, self._word)
        yield table(
            [self._heading("route"), *(self._heading(key, code) for key, code, _ in columns)],
            (row(tag("b", route.name), *map(_shown, line)) for route, line in cells.items()),
            "route-table",
        )
        yield tag(
            "p", self._say(f"report.{'plan' if self._has_plan else 'table'}_trusted"), cls="key"
        )

    def points(self) -> Iterator[Markup]:
        rows = [
            self._point(point)
            for point in self._plant.all(Point)
            if self._table.routes or self._verdicts.outcomes("RT03", point)
        ]
        if rows:
            headings = (self._heading("point"), self._heading("point_track"))
            yield table([*headings, self._heading("track_locking", "RT03")], rows)

    def conflict_matrix(self) -> Iterator[Markup]:
        if used := [verdict for line in self._conflicts.values() for verdict in line.values()]:
            yield tag("p", self._say("report.conflicts_key"), " ", self._setting(), cls="faint key")
            yield key_to(used, self._word)
            yield from matrix(self._conflicts)

    def _setting(self) -> str:
        """Says of which pairs it was asked that they are never set together."""
        pairs = [(route, other) for route, line in self._conflicts.items() for other in line]
        unasked = [pair for pair in pairs if not _are_set_apart(*pair)]
        if len(unasked) == len(pairs):
            return self._say("report.set_unasked")
        names = [f"{one}–{other}" for one, other in unasked if self._table.precedes(one, other)]
        return self._say("report.set_partly" if names else "report.set_too", pairs=names)

    def _heading(self, key: str, code: str = "") -> Markup:
        return group(self._say(f"report.column_{key}"), tag("div", code) if code else None)

    def _read(self, cell: Callable[[Route], _Cell], route: Route) -> list[tuple[Verdict, str]]:
        try:
            return list(cell(route))
        except MissingError:
            return [(Verdict.UNPROVED, self._say("report.unreadable"))]

    def _clears(self, route: Route) -> _Cell:
        own = f" ({written(route.place('clear').text)})" if route.clear else ""
        yield self._verdicts.whole("RT06", route), route.signal.name + own

    def _protection(self, route: Route, case: str) -> Verdict:
        verdict = self._verdicts.part("RT01", route.signal, f"{route.subject}: {case}")
        # RT01 is content with any route of the signal, so it speaks of one only if it can be told apart.
        others = (other for other in self._table.of_signal(route.signal) if other is not route)
        if verdict is Verdict.PROVED and any(are_alike(route, other) for other in others):
            return Verdict.OPEN
        return verdict

    def _points(self, route: Route) -> _Cell:
        for point, reverse in positions(route):
            yield self._protection(route, point.subject), f"{point}\xa0{'R' if reverse else 'N'}"

    def _tracks(self, route: Route) -> _Cell:
        for track in route.tracks:
            if track in route.may_be_occupied:
                yield Verdict.UNASKED, self._say("report.may_be_occupied", track=track.name)
            else:
                yield self._protection(route, track.subject), track.name
        for track in route.overlap:
            text = self._say("report.overlap", track=track.name)
            yield self._protection(route, track.subject), text

    def _conditions(self, route: Route) -> _Cell:
        if route.conditions:
            yield self._protection(route, "conditions"), written(route.place("conditions").text)

    def _excluded(self, route: Route) -> _Cell:
        conflicts = self._conflicts[route]
        for verdict in gravest_first(conflicts.values()):
            names = [other.name for other in self._table.routes if conflicts.get(other) is verdict]
            if len(names) > _MOST_ROUTES_NAMED:
                names = [self._say("report.many_routes", count=len(names))]
            yield verdict, ", ".join(names)

    def _locking(self, code: str, route: Route, text: str = "") -> _Cell:
        findings = self._verdicts.findings(code, route)
        if not findings:
            yield self._verdicts.whole(code, route), text
            return
        held = [*(point for point, _ in positions(route)), *self._table.rivals(route)]
        broken = [item for item in held if any(item.subject == f.case for f in findings)]
        if not broken:
            yield self._verdicts.whole(code, route), text
        for item in broken:
            lead = f"{text}: " if text and item is broken[0] else ""
            yield self._verdicts.part(code, route, item.subject), lead + self._word(item.title)
        if len(broken) < len(held):
            yield Verdict.OPEN, self._say("report.the_rest")

    def _route_locking(self, route: Route) -> _Cell:
        return self._locking("RT04", route)

    def _approach_locking(self, route: Route) -> _Cell:
        if has_approach(route):
            text = ", ".join(map(str, route.approach)) or written(route.place("approaching").text)
            yield from self._locking("RT05", route, text)
        else:
            yield Verdict.UNASKED, self._say("report.no_approach")

    def _around_a_train(self, route: Route) -> _Cell:
        say, time = self._say, route.release_time and self._word(Quantity(route.release_time, "s"))
        watched = say("report.timed", time=time) if time else say("report.watched")
        yield self._verdicts.whole("RT08", route), watched
        is_asked = not route.signal.automatic and entry_of(route) not in route.may_be_occupied
        at_stop = self._verdicts.whole("RT10", route.signal) if is_asked else Verdict.UNASKED
        yield at_stop, say("report.stays_at_stop")
        yield self._verdicts.whole("RT11", route), say("report.released")

    def _layout(self, route: Route) -> _Cell:
        yield self._verdicts.whole("RT07", route), self._say("report.joints") * self._has_plan
        if self._has_plan:
            yield self._verdicts.whole("RT09", route), self._say("report.plan")

    def _point(self, point: Point) -> Markup:
        verdict = self._verdicts.whole("RT03", point)
        return row(
            self._word(point.title),
            ", ".join(map(str, vars(point).get("track", ()))),
            group(
                marked(verdict, self._say(f"report.verdict_{verdict.key}")),
                (tag("div", why, cls="faint") for why in self._verdicts.why_skipped("RT03", point)),
            ),
        )


def _shown(cell: Iterable[tuple[Verdict, str]]) -> Iterator[Markup]:
    """Neighbours with the same verdict share a line and a mark."""
    for verdict, items in groupby(cell, lambda item: item[0]):
        text = ", ".join(text for _, text in items)
        yield tag("div", marked(verdict, text) if text else marked(verdict))
