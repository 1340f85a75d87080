"""When a coil is fed, and when a source is short-circuited. docs/wires.md gives the definitions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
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
        for source in sources:
            if poles := self._ends(Terminal(source, pole) for pole in POLES):
                self._sources[tuple(map(self._outward.island, poles))].append(poles)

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
        poles = self._ends(Terminal(source, pole) for pole in POLES)
        return self.algebra.tidied(self._short(poles)) if poles else OPEN

    def _short(self, poles: _Ends) -> Formula:
        return self._shorting.tree(poles.plus).to(poles.minus)

    def fed(self, coil: Coil) -> tuple[Formula, Formula]:
        """When it is fed; and when it would be, if nothing could shunt it."""
        ends, algebra = self._ends(coil.terminals), self.algebra
        if ends is None or ends.plus == ends.minus:
            return OPEN, OPEN
        by_shunt: defaultdict[Formula, list[Formula]] = defaultdict(list)
        for way in (ends,) if coil.relay.polarized else (ends, _Ends(*ends[::-1])):
            for poles in self._sources.get(tuple(map(self._outward.island, way)), ()):
                for feed, shunt in self._feeds(poles, way):
                    by_shunt[algebra.tidied(shunt)].append(feed)
        feeds = {shunt: algebra.tidied(algebra.parallel(each)) for shunt, each in by_shunt.items()}
        paths = algebra.parallel(feeds.values())
        if feeds.keys() <= {OPEN}:
            return paths, paths
        unshunted = [algebra.series(feed, algebra.opposite(shunt)) for shunt, feed in feeds.items()]
        return algebra.tidied(algebra.parallel(unshunted)), paths

    def _feeds(self, poles: _Ends, coil: _Ends) -> Iterator[tuple[Formula, Formula]]:
        """Each way of feeding it, with what would shunt it then."""
        series, metal = self.algebra.series, self._metal
        halves = self._direct(self._outward, self._homeward, poles, coil)
        if (feed := series(*halves)) is not OPEN:
            # Fed through contacts alone, it is shunted just when the source's poles are joined.
            is_metal = halves == self._direct(metal, metal, poles, coil)
            shunt = metal.tree(poles.plus).to(poles.minus) if is_metal else self._shunt(poles, coil)
            yield feed, shunt
        if self._outward is not metal and (short := self._short(poles)) is not OPEN:
            halves = _by_any_way(self._outward, self._homeward, poles, coil)
            if halves != _by_any_way(metal, metal, poles, coil):
                yield series(short, *halves), self._shunt(poles, coil)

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

    def _direct(
        self, outward: Paths, homeward: Paths, poles: _Ends, coil: _Ends
    ) -> tuple[Formula, Formula]:
        """The feed and the return, neither of which passes the other pole or the coil's other end."""

        def half(paths: Paths, pole: int, other_pole: int, end: int, other_end: int) -> Formula:
            tree = paths.tree(pole, other_pole)
            # With no resistor, a path past the other end is a short circuit, and counts anyway.
            if self._outward is not self._shorting and tree.on_one_branch(end, other_end):
                tree = paths.tree(pole, other_pole, other_end)
            return tree.to(end)

        if coil.plus == poles.minus or coil.minus == poles.plus:
            return OPEN, OPEN
        feed = half(outward, *poles, *coil)
        return feed, OPEN if feed is OPEN else half(homeward, *poles[::-1], *coil[::-1])


def _by_any_way(
    outward: Paths, homeward: Paths, poles: _Ends, coil: _Ends
) -> tuple[Formula, Formula]:
    return outward.tree(poles.plus).to(coil.plus), homeward.tree(poles.minus).to(coil.minus)
