"""The matrix of conflicts: RT02's verdict on each pair of routes."""

from collections.abc import Iterator, Mapping, Sequence

from fslint.design.element import MissingError
from fslint.design.kinds import Route
from fslint.design.route_table import RouteTable
from fslint.output.drawing.markup import Markup, table, tag
from fslint.output.report.verdicts import Verdict, Verdicts, marked

Conflicts = Mapping[Route, Mapping[Route, Verdict]]
_COLUMNS_ON_A_PAGE = 32


def conflicts_of(routes: RouteTable, verdicts: Verdicts) -> Conflicts:
    found: dict[Route, dict[Route, Verdict]] = {route: {} for route in routes.routes}
    for route in routes.routes:
        try:
            others = routes.conflicting(route)
        except MissingError:  # it may conflict with any
            others = [other for other in routes.routes if other is not route]
        for other in others:
            first, second = (route, other) if routes.precedes(route, other) else (other, route)
            found[route][other] = found[other][route] = verdicts.case("RT02", first, second.subject)
    return found


def matrix(conflicts: Conflicts) -> Iterator[Markup]:
    """In as many tables as the width of the page needs, each without its empty rows."""
    routes = list(conflicts)
    count = -(-len(routes) // _COLUMNS_ON_A_PAGE)
    for number in range(count):
        columns = routes[number * len(routes) // count : (number + 1) * len(routes) // count]
        rows = (
            _row(route, columns, conflicts[route])
            for route in routes
            if route in columns or not conflicts[route].keys().isdisjoint(columns)
        )
        yield table(["", *(tag("span", route.name) for route in columns)], rows, "matrix")


def _row(route: Route, columns: Sequence[Route], verdicts: Mapping[Route, Verdict]) -> Markup:
    cells = (
        tag(
            "td",
            marked(verdicts[other]) if other in verdicts else None,
            cls="itself" if other is route else "",
        )
        for other in columns
    )
    return tag("tr", tag("th", route.name), cells)
