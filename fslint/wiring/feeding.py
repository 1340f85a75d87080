"""When a coil is fed, and when a source is short-circuited. docs/wires.md gives the definitions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from fslint.design.as_wired import Coil
from fslint.design.parts import POLES, Diode, PowerSource, Resistor, Terminal
from fslint.wiring.elimination import Allowance
from fslint.wiring.formulas import CLOSED, OPEN, Algebra, Formula
from fslint.wiring.layout import Layout, Link
from fslint.wiring.paths import Paths, Way

_STEPS_A_PLANT, _STEPS_A_LINK = 150_000, 150


class _Ends(NamedTuple):
    """The points at which current comes out of a source or goes into a coil, and the other way."""

    plus: int
    minus: int


class _Feed(NamedTuple):
    """One way of feeding a coil."""

    path: Formula
    """The contacts that carry the current."""
    closed: Formula
    """Those, and whatever else must be so for it to flow."""
    shunt: Formula
    unshorted: tuple[Formula, Formula]
    """What is left of `closed` and `shunt` while no source is short-circuited."""


class Feeding:
    """Raises `TooDenseError` where a mesh is in the way."""

    def __init__(self, layout: Layout, sources: Iterable[PowerSource]) -> None:
        self._points = layout.points
        self.algebra = Algebra()
        self._work = Allowance(_STEPS_A_PLANT + _STEPS_A_LINK * len(layout.links))
        contacts = [link for link in layout.links if link.contact]
        diodes = [link for link in layout.links if isinstance(link.part, Diode)]
        resistors = [link for link in layout.links if isinstance(link.part, Resistor)]
        self._metal = self._paths(contacts)
        self._shorting = self._paths(contacts + diodes) if diodes else self._metal
        self._outward = self._paths(layout.links) if resistors else self._shorting
        self._homeward = self._paths(layout.links, backwards=True) if diodes else self._outward
        self._sources: defaultdict[tuple[int, ...], list[_Ends]] = defaultdict(list)
        self._poles: dict[PowerSource, _Ends] = {}
        self._returns: defaultdict[int, set[int]] = defaultdict(set)
        """The sources' minus poles, by the island that contacts and diodes put them on."""
        for source in sources:
            if poles := self._ends(Terminal(source, pole) for pole in POLES):
                self._poles[source] = poles
                self._sources[tuple(map(self._outward.island, poles))].append(poles)
                self._returns[self._shorting.island(poles.minus)].add(poles.minus)

    def _paths(self, links: Iterable[Link], backwards: bool = False) -> Paths:
        ways = []
        for link in links:
            start, end = self._points[link.start], self._points[link.end]
            formula = self.algebra.of(link.contact) if link.contact else CLOSED
            if not (isinstance(link.part, Diode) and backwards):
                ways.append(Way(start, end, formula))
            if not isinstance(link.part, Diode) or backwards:
                ways.append(Way(end, start, formula))
        return Paths(ways, self.algebra, self._work)

    def _ends(self, terminals: Iterable[Terminal]) -> _Ends | None:
        plus, minus = map(self._points.get, terminals)
        return None if plus is None or minus is None else _Ends(plus, minus)

    def short(self, source: PowerSource) -> Formula:
        if not (poles := self._poles.get(source)):
            return OPEN
        if self._returns[self._shorting.island(poles.plus)] <= {poles.minus}:
            return self.algebra.tidied(self._short(poles))
        return self.algebra.tidied(self._through_sources.tree(poles.plus).to(poles.minus))

    @cached_property
    def _through_sources(self) -> Paths:
        """Sources in series make a short circuit too."""
        ways = [Way(poles.minus, poles.plus, CLOSED) for poles in self._poles.values()]
        for start, onward in self._shorting.mesh.items():
            ways += [Way(start, end, way) for end, each in onward.items() for way in each]
        return Paths(ways, self.algebra, self._work)

    def _short(self, poles: _Ends) -> Formula:
        return self._shorting.tree(poles.plus).to(poles.minus)

    def fed(self, coil: Coil) -> tuple[Formula, Formula, Formula]:
        """The three parts of a `Feed`."""
        ends, algebra = self._ends(coil.terminals), self.algebra
        if ends is None or ends.plus == ends.minus:
            return OPEN, OPEN, OPEN
        feeds = [
            feed
            for way in ((ends,) if coil.relay.polarized else (ends, _Ends(*ends[::-1])))
            for poles in self._sources.get(tuple(map(self._outward.island, way)), ())
            for feed in self._feeds(poles, way)
        ]
        fed = self._unshunted((feed.closed, feed.shunt) for feed in feeds)
        paths = algebra.parallel([feed.path for feed in feeds])
        unshorted = self._unshunted(feed.unshorted for feed in feeds)
        tidied = {
            formula: algebra.tidied(formula) for formula in dict.fromkeys((fed, paths, unshorted))
        }
        return tidied[fed], tidied[paths], tidied[unshorted]

    def _unshunted(self, feeds: Iterable[tuple[Formula, Formula]]) -> Formula:
        algebra, by_shunt = self.algebra, defaultdict[Formula, list[Formula]](list)
        for closed, shunt in feeds:
            by_shunt[algebra.tidied(shunt)].append(closed)
        return algebra.parallel(
            [
                algebra.series(algebra.parallel(each), algebra.opposite(shunt))
                for shunt, each in by_shunt.items()
            ]
        )

    def _feeds(self, poles: _Ends, coil: _Ends) -> Iterator[_Feed]:
        series, metal = self.algebra.series, self._metal
        halves = _direct(self._outward, self._homeward, poles, coil)
        if (path := series(*halves)) is not OPEN:
            is_metal = halves == _direct(metal, metal, poles, coil)
            # Fed through contacts alone, it is shunted just when the source's poles are joined.
            shunt = metal.tree(poles.plus).to(poles.minus) if is_metal else self._shunt(poles, coil)
            # With no resistor, a shunt or a path that strays to the other side is a short circuit.
            if is_limited := not is_metal and self._outward is not self._shorting:
                halves = (
                    self._keeping_to_its_side(self._outward, *poles, *coil),
                    self._keeping_to_its_side(self._homeward, *poles[::-1], *coil[::-1]),
                )
            closed = series(*halves)
            yield _Feed(path, closed, shunt, (closed, shunt if is_limited else OPEN))
        if self._outward is not metal and (short := self._short(poles)) is not OPEN:
            halves = _by_any_way(self._outward, self._homeward, poles, coil)
            if halves != _by_any_way(metal, metal, poles, coil):
                yield _Feed(
                    series(*halves), series(short, *halves), self._shunt(poles, coil), (OPEN, OPEN)
                )

    def _keeping_to_its_side(
        self, paths: Paths, pole: int, other_pole: int, end: int, other_end: int
    ) -> Formula:
        """The paths from the pole to the coil's end that touch no point joined to the other pole or
        end.
        """
        metal, algebra = self._metal, self.algebra
        held = metal.tree(other_pole, pole), metal.tree(other_end, pole, other_pole)
        path = paths.tree(pole, other_pole).to_unless(
            end, lambda point: algebra.parallel([tree.to(point) for tree in held])
        )
        return algebra.series(path, algebra.opposite(metal.tree(pole, other_pole).to(other_end)))

    def _shunt(self, poles: _Ends, coil: _Ends) -> Formula:
        """When contacts alone join the coil's ends. The trees from the poles are shared by all coils."""
        metal, algebra = self._metal, self.algebra
        for end, other in (coil, coil[::-1]):
            if end in poles:
                return metal.tree(end).to(other)
        if metal.island(coil.plus) != metal.island(coil.minus):
            return OPEN
        by_poles = [algebra.series(*map(metal.tree(pole).to, coil)) for pole in poles]
        return algebra.parallel([metal.tree(coil.plus, *poles).to(coil.minus), *by_poles])


def _direct(outward: Paths, homeward: Paths, poles: _Ends, coil: _Ends) -> tuple[Formula, Formula]:
    """The feed and the return, neither of which passes the other pole."""
    if coil.plus == poles.minus or coil.minus == poles.plus:
        return OPEN, OPEN
    feed = outward.tree(*poles).to(coil.plus)
    return feed, OPEN if feed is OPEN else homeward.tree(*poles[::-1]).to(coil.minus)


def _by_any_way(
    outward: Paths, homeward: Paths, poles: _Ends, coil: _Ends
) -> tuple[Formula, Formula]:
    return outward.tree(poles.plus).to(coil.plus), homeward.tree(poles.minus).to(coil.minus)
