"""A plant's terminals, with the wires between them and the ways through each part."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from fslint.design.circuit import Contact, NetUse
from fslint.design.element import Element
from fslint.design.parts import POLES, SIDES, Bus, Diode, Resistor, Switch, Terminal, Wire, WireEnd
from fslint.design.spelling import WireSpan


class Link(NamedTuple):
    """A way through a part. A diode's leads only from `start` to `end`."""

    start: Terminal
    end: Terminal
    contact: Contact | NetUse | None
    """What has to be closed. Nothing, for a resistor or a diode."""

    @property
    def part(self) -> Element:
        return self.start.part


class Landing(NamedTuple):
    """A wire, seen from one of its ends."""

    wire: Wire
    near: WireEnd
    far: WireEnd


def joined(terminal: Terminal) -> Terminal:
    """The same for all the terminals of a bus."""
    return Terminal(terminal.part, "") if isinstance(terminal.part, Bus) else terminal


class Layout:
    def __init__(self, wires: Iterable[Wire]) -> None:
        landings: defaultdict[Terminal, list[Landing]] = defaultdict(list)
        for wire in wires:
            for near, far in (wire.ends, wire.ends[::-1]):
                landings[joined(near.terminal)].append(Landing(wire, near, far))
        self.landings = dict(landings)
        """By terminal, in the order of the list."""
        self.links = list(self._links())
        self.points = self._points()
        """A number for each terminal, shared by those that wires and buses join."""

    def place(self, terminal: Terminal) -> WireSpan:
        return WireSpan(*self.landings[terminal][0].near.span)

    def _links(self) -> Iterator[Link]:
        for terminal in self.landings:
            part, name = terminal
            contact: Contact | NetUse | None = None
            if terminal.changeover and name[-1] != "C":
                start = Terminal(part, f"{name[:-1]}C")
                contact = Contact(part, name[-1] == "B", self.place(terminal))
            elif isinstance(part, Switch | Resistor) and name == SIDES[1]:
                start = Terminal(part, SIDES[0])
                contact = NetUse(part, self.place(terminal)) if isinstance(part, Switch) else None
            elif isinstance(part, Diode) and name == POLES[1]:
                start = Terminal(part, POLES[0])
            else:
                continue
            if start in self.landings:
                yield Link(start, terminal, contact)

    def _points(self) -> dict[Terminal, int]:
        points: dict[Terminal, int] = {}
        for number, first in enumerate(self.landings):
            waiting = [first]
            while waiting:
                if (terminal := waiting.pop()) not in points:
                    points[terminal] = number
                    waiting += [joined(item.far.terminal) for item in self.landings[terminal]]
        return points
