"""Reduces a mesh by taking its points out one at a time (the star-mesh transform).

Each way in to a point is put in series with each way out, and that goes in parallel with whatever
joined those two neighbours before. The work grows with the neighbours, and not with the paths.
"""

from collections.abc import Iterator
from heapq import heapify, heappop, heappush

from fslint.wiring.formulas import CLOSED, OPEN, Algebra, Formula

MOST_NEIGHBOURS = 24
_DEEPEST_DRAWING = 20

Mesh = dict[int, dict[int, list[Formula]]]
"""The parallel ways from each point to each neighbour. Against a diode, the list is empty."""


class TooDenseError(Exception):
    """The mesh needs more work than it is allowed."""


class Allowance:
    def __init__(self, steps: int, within: "Allowance | None" = None) -> None:
        self.spent = 0
        self._steps = steps
        self._within = within

    def spend(self, steps: int) -> None:
        self.spent += steps
        if self.spent > self._steps:
            raise TooDenseError
        if self._within:
            self._within.spend(steps)


def between(mesh: Mesh, start: int, end: int, algebra: Algebra, work: Allowance) -> Formula:
    """A series-parallel mesh comes out as it is drawn. The mesh is used up."""
    for _ in _eliminate(mesh, start, end, algebra, work):
        pass
    return algebra.parallel(mesh[start].get(end, ()))


def to_every_point(mesh: Mesh, start: int, algebra: Algebra, work: Allowance) -> dict[int, Formula]:
    """One reduction for all, undone step by step. Its formulas are longer, but share their parts."""
    reached = {start: CLOSED}
    for point, ways_in in list(_eliminate(mesh, start, None, algebra, work))[::-1]:
        reached[point] = algebra.parallel(
            [algebra.series(reached[other], way) for other, way in ways_in]
        )
    return reached


def _eliminate(
    mesh: Mesh, start: int, end: int | None, algebra: Algebra, work: Allowance
) -> Iterator[tuple[int, list[tuple[int, Formula]]]]:
    """Yields each point as it goes, with its ways in from the points that are left."""
    depth = {point: 0 for point in mesh if point not in (start, end)}

    def rank(point: int) -> tuple[int, int, int]:
        # Counting the depth makes a long ladder fold in halves, so that its nets do not nest deeply.
        neighbours = len(mesh[point])
        is_in_series = neighbours <= 2 and depth[point] < _DEEPEST_DRAWING
        return 0 if is_in_series else 2 * neighbours + depth[point], depth[point], point

    queue = list(map(rank, depth))
    heapify(queue)
    while queue:
        entry = heappop(queue)
        if (point := entry[-1]) not in depth or entry != rank(point):
            continue
        around, level = mesh.pop(point), depth.pop(point)
        if len(around) > MOST_NEIGHBOURS:
            raise TooDenseError
        work.spend(len(around) ** 2)
        ways_in = [(other, algebra.parallel(mesh[other].pop(point))) for other in around]
        ways_out = [(other, algebra.parallel(ways)) for other, ways in around.items()]
        for before, way_in in ways_in:
            for after, way_out in ways_out if before != end else ():
                if after in (before, start):
                    continue
                if (way := algebra.series(way_in, way_out)) is not OPEN:
                    mesh[before].setdefault(after, []).append(way)
                    mesh[after].setdefault(before, [])
        for other in around:
            if other in depth:
                depth[other] = max(depth[other], level + 1)
                heappush(queue, rank(other))
        yield point, ways_in
