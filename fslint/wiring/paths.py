"""When two points of a mesh are joined, as a formula.

Seen from one point, a mesh is a tree of blocks that touch at single points. A path crosses the
blocks between its ends and no others, so dead ends cost nothing and coils share their common feed.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from fslint.wiring.elimination import Allowance, Mesh, TooDenseError, between, to_every_point
from fslint.wiring.formulas import CLOSED, OPEN, Algebra, Formula

_STEPS_A_BLOCK, _STEPS_A_POINT = 20_000, 60
_STEPS_FOR_NEAT_FORMULAS = 4_000


class Way(NamedTuple):
    start: int
    end: int
    formula: Formula


class _Block:
    """A biconnected part of the wiring: no single point cuts it in two. It is entered at `entry`."""

    def __init__(self, entry: int, members: list[int], paths: "Paths") -> None:
        self.entry, self._members, self._paths = entry, members, paths
        self._work = self._allowance()
        self._crossings: dict[int, Formula] | None = None
        self._is_too_dense = False

    def _allowance(self) -> Allowance:
        return Allowance(_STEPS_A_BLOCK + _STEPS_A_POINT * len(self._members), self._paths.work)

    def _mesh(self) -> Mesh:
        whole, inside = self._paths.mesh, {self.entry, *self._members}
        mesh: Mesh = {
            point: {other: ways[:] for other, ways in whole[point].items() if other in inside}
            for point in self._members
        }
        # The entry may be a busbar, with far more neighbours than this block has points.
        near = [point for point in self._members if self.entry in mesh[point]]
        mesh[self.entry] = {point: whole[self.entry][point][:] for point in near}
        return mesh

    def crossing(self, point: int) -> Formula:
        algebra = self._paths.algebra
        if len(self._members) == 1:
            return algebra.parallel(self._paths.mesh[self.entry][point])
        if self._is_too_dense:
            raise TooDenseError
        try:
            if self._work.spent < _STEPS_FOR_NEAT_FORMULAS:
                return between(self._mesh(), self.entry, point, algebra, self._work)
            if self._crossings is None:
                self._work = self._allowance()
                self._crossings = to_every_point(self._mesh(), self.entry, algebra, self._work)
        except TooDenseError:
            self._is_too_dense = True
            raise
        return self._crossings[point]


class _Branch:
    """Points that are joined by ways which do not pass the root."""

    def __init__(self, points: list[int], mesh: Mesh) -> None:
        self.points, self._mesh = points, mesh

    @cached_property
    def past_resistance(self) -> list[int]:
        """Those with a way in that has no contact."""
        mesh = self._mesh
        return [p for p in self.points if any(CLOSED in mesh[before][p] for before in mesh[p])]


class Tree:
    """The paths from one point that keep clear of some others. It grows as it is asked."""

    def __init__(self, paths: "Paths", root: int, avoiding: frozenset[int]) -> None:
        self._paths, self._root, self._avoiding = paths, root, avoiding
        self._formulas = {root: CLOSED, **dict.fromkeys(avoiding, OPEN)}
        self._blocks: dict[int, _Block] = {}
        self._branches: dict[int, _Branch] = {}

    def to(self, end: int) -> Formula:
        if self._paths.island(end) != self._paths.island(self._root):
            return OPEN
        self._explore(end)
        trail = []
        while end not in self._formulas:
            trail.append(end)
            end = self._blocks[end].entry
        formula = self._formulas[end]
        for point in trail[::-1]:
            if formula is not OPEN:
                formula = self._paths.algebra.series(formula, self._blocks[point].crossing(point))
            self._formulas[point] = formula
        return formula

    def to_unless(self, end: int, barred: Callable[[int], Formula]) -> Formula:
        """As `to`, but no resistor or diode leads into a point while that point is `barred`."""
        paths, plain = self._paths, self.to(end)
        if plain is OPEN or end == self._root:
            return plain
        branch = self._branches[end]
        bars = {
            point: bar for point in branch.past_resistance if (bar := barred(point)) is not OPEN
        }
        if not bars:
            return plain
        ways = [
            Way(
                before,
                point,
                paths.algebra.opposite(bars.get(point, OPEN)) if way is CLOSED else way,
            )
            for point in branch.points
            for before in paths.mesh[point]
            if before not in self._avoiding
            for way in paths.mesh[before][point]
        ]
        paths.work.spend(len(ways))
        return Paths(ways, paths.algebra, paths.work).tree(self._root).to(end)

    def _explore(self, first: int) -> None:
        if first in self._formulas or first in self._branches:
            return
        mesh = self._paths.mesh
        branch = _flood(mesh, first, {self._root, *self._avoiding})
        self._paths.work.spend(len(branch))
        self._branches.update(dict.fromkeys(branch, _Branch(branch, mesh)))
        foot = min((point for point in branch if self._root in mesh[point]), default=None)
        if foot is None:
            self._formulas.update(dict.fromkeys(branch, OPEN))
            return
        for entry, members in _blocks(mesh, self._root, foot, self._avoiding):
            self._blocks.update(dict.fromkeys(members, _Block(entry, members, self._paths)))


class Paths:
    def __init__(self, ways: Iterable[Way], algebra: Algebra, work: Allowance) -> None:
        self.algebra, self.work = algebra, work
        self.mesh: Mesh = {}
        for start, end, formula in ways:
            if start != end and formula is not OPEN:
                self.mesh.setdefault(start, {}).setdefault(end, []).append(formula)
                self.mesh.setdefault(end, {}).setdefault(start, [])
        self._islands: dict[int, int] = {}
        for point in self.mesh:
            if point not in self._islands:
                self._islands.update(dict.fromkeys(_flood(self.mesh, point, ()), point))
        self._trees: dict[tuple[int, frozenset[int]], Tree] = {}

    def island(self, point: int) -> int:
        """The same for all the points that could be joined, were every contact closed."""
        return self._islands.get(point, point)

    def tree(self, root: int, *avoiding: int) -> Tree:
        near = (point for point in avoiding if self.island(point) == self.island(root))
        key = root, frozenset(near) - {root}
        if key not in self._trees:
            self._trees[key] = Tree(self, *key)
        return self._trees[key]


def _flood(mesh: Mesh, first: int, barred: Collection[int]) -> list[int]:
    found, seen = [first], {first}
    for point in found:
        for other in mesh.get(point, ()):
            if other not in seen and other not in barred:
                seen.add(other)
                found.append(other)
    return found


def _blocks(
    mesh: Mesh, root: int, foot: int, avoiding: Collection[int]
) -> Iterator[tuple[int, list[int]]]:
    """The biconnected components of the branch that leaves the root at `foot` (Hopcroft and Tarjan)."""
    number, lowest = {root: 0, foot: 1}, {foot: 1}
    unplaced = [foot]
    trail = [(root, foot, iter(mesh[foot]), 0)]
    while trail:
        parent, point, others, height = trail[-1]
        for other in others:
            if other in number:
                lowest[point] = min(lowest[point], number[other])
            elif other not in avoiding:
                number[other] = lowest[other] = len(number)
                trail.append((point, other, iter(mesh[other]), len(unplaced)))
                unplaced.append(other)
                break
        else:
            trail.pop()
            if lowest[point] >= number[parent]:
                yield parent, unplaced[height:]
                del unplaced[height:]
            else:
                lowest[parent] = min(lowest[parent], lowest[point])


def idle_groups(pairs: Iterable[tuple[int, int]], ports: Collection[int]) -> list[set[int]]:
    """The points, joined by these pairs, that are on no path from one port to another."""
    hub = -1
    mesh: Mesh = {}
    for one, other in (*pairs, *((hub, port) for port in ports)):
        mesh.setdefault(one, {})[other] = mesh.setdefault(other, {})[one] = []
    useful = {hub}
    for port in ports:
        if port not in useful:
            blocks = _blocks(mesh, hub, port, ())
            useful.update(*[members for entry, members in blocks if entry == hub])
    groups = []
    for point in mesh:
        if point not in useful:
            groups.append(set(_flood(mesh, point, useful)))
            useful |= groups[-1]
    return groups
