"""Follows the current wire by wire, in one state of the plant. It uses none of the formulas."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

from fslint.design.as_wired import Coil
from fslint.design.circuit import Circuit
from fslint.design.parts import POLES, Diode, PowerSource, Resistor, Terminal
from fslint.wiring.layout import Landing, Layout, Link, joined

_LOSSY = (Resistor, Diode, PowerSource)

Step = Landing | Link
Trail = dict[Terminal, tuple[Terminal, Step] | None]
"""Each terminal that is reached, nearest first, with where from and how."""


class Current(NamedTuple):
    source: PowerSource
    feed: list[Step]
    """From the source's `+` to the coil."""
    back: list[Step]


def steps_to(end: Terminal, trail: Trail) -> list[Step]:
    steps = []
    while came := trail[end]:
        end, step = came
        steps.append(step)
    return steps[::-1]


def _turned(steps: Sequence[Step]) -> list[Step]:
    return [
        Landing(step.wire, step.far, step.near) if isinstance(step, Landing) else step
        for step in steps[::-1]
    ]


class Tracer:
    def __init__(self, layout: Layout, is_closed: Callable[[Circuit], bool]) -> None:
        self.layout, self._is_closed = layout, is_closed
        self.links: defaultdict[Terminal, list[Link]] = defaultdict(list)
        for link in layout.links:
            self.links[link.start].append(link)
            self.links[link.end].append(link)

    def passes(self, link: Link, entered_at: Terminal, against_current: bool = False) -> bool:
        if isinstance(link.part, Diode):
            return (entered_at == link.start) != against_current
        return link.contact is None or self._is_closed(link.contact)

    def search(
        self,
        start: Terminal,
        against_current: bool = False,
        avoiding: Collection[Terminal] = (),
        barring: tuple[type, ...] = (PowerSource,),
    ) -> Trail:
        """It passes no part of a kind in `barring`, and nothing that contacts join to `avoiding`."""
        barred = {other for item in avoiding for other in self.search(item, barring=_LOSSY)}
        if start not in self.layout.points or start in barred:
            return {}
        trail: Trail = {start: None}
        waiting = [start]
        for here in waiting:
            onward: list[tuple[Terminal, Step]] = [
                (joined(landing.far.terminal), landing) for landing in self.layout.landings[here]
            ]
            onward += [
                (link.end if here == link.start else link.start, link)
                for link in self.links.get(here, ())
                if not isinstance(link.part, barring) and self.passes(link, here, against_current)
            ]
            if isinstance(here.part, PowerSource) and PowerSource not in barring:
                plus = Terminal(here.part, POLES[0])
                onward += [(plus, Link(here, plus, None))] if plus in self.layout.points else []
            for there, step in onward:
                if there not in trail and there not in barred:
                    trail[there] = here, step
                    waiting.append(there)
        return trail

    def short(self, source: PowerSource, through_others: bool = False) -> list[Step] | None:
        plus, minus = (Terminal(source, pole) for pole in POLES)
        trail = self.search(
            plus, barring=(Resistor,) if through_others else (Resistor, PowerSource)
        )
        return steps_to(minus, trail) if minus in trail else None

    def shunt(self, coil: Coil) -> list[Step] | None:
        plus, minus = coil.terminals
        trail = self.search(plus, barring=_LOSSY)
        return steps_to(minus, trail) if minus in trail else None

    def poles_reached(self, end: Terminal, pole: str) -> list[PowerSource]:
        """The sources whose `+` can feed this terminal, or to whose `-` it can return."""
        reached = self.search(end, against_current=pole == POLES[0])
        return [part for part, name in reached if isinstance(part, PowerSource) and name == pole]

    def currents(self, first: Terminal, second: Terminal) -> Iterator[Current]:
        """The currents that go into the coil at `first`, whether or not it is shunted."""
        for source in self.poles_reached(first, POLES[0]):
            plus, minus = (Terminal(source, pole) for pole in POLES)
            is_sound = self.short(source) is None
            out = self.search(first, True, (minus, second) if is_sound else ())
            home = self.search(second, False, (plus, first) if is_sound else ())
            if plus in out and minus in home:
                yield Current(source, _turned(steps_to(plus, out)), steps_to(minus, home))

    def current(self, coil: Coil) -> Current | None:
        if self.shunt(coil) is not None:
            return None
        plus, minus = coil.terminals
        ways = [(plus, minus)] if coil.relay.polarized else [(plus, minus), (minus, plus)]
        return next((current for way in ways for current in self.currents(*way)), None)
