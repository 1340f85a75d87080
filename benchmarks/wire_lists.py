"""Wire lists of any size, in the shapes that are hard in different ways."""

from collections import Counter
from itertools import pairwise


class WireList:
    def __init__(self):
        self.declarations, self.wires = ["source B", "bus Return"], [("B -", "Return")]
        self._changeovers = Counter()

    def declare(self, *lines):
        self.declarations += lines

    def contact(self, start, name):
        """Wires a new contact of this relay after `start`, and gives its other terminal."""
        relay = name.lstrip("!")
        self._changeovers[relay] += 1
        self.wires.append((start, f"{relay} {self._changeovers[relay]}C"))
        return f"{relay} {self._changeovers[relay]}{'B' if name[0] == '!' else 'F'}"

    def chain(self, start, names, end=None):
        for name in names:
            start = self.contact(start, name)
        self.wires += [(start, end)] if end else []
        return start

    def coil(self, name, start, end="Return"):
        self.wires += [(start, f"{name} +"), (f"{name} -", end)]

    def write(self, folder):
        rows = "".join(f"{start};{end}\n" for start, end in self.wires)
        (folder / "wires.csv").write_text(f"from;to\n{rows}")
        lines = ["plant Wired", 'include wire "wires.csv"', *self.declarations, ""]
        (folder / "plant.fsd").write_text("\n".join(lines))
        return folder / "plant.fsd"


def relay_room(size, with_circuits=False):
    """Signals in fours on a shared chain, with stick diodes and a lever band in each return."""
    room = WireList()
    while len(room.wires) < size:
        group = len(room.wires)
        shared = [f"T{group}_{number}" for number in range(3)]
        room.declare(*(f"relay {name} {{ rest: up }}" for name in shared))
        common = room.chain("B +", shared)
        for s in (f"{group}_{number}" for number in range(4)):
            clear = " & ".join([*shared, f"C{s}", f"!X{s}", f"W{s}"])
            w, h = (
                (f" = S{s}[ia..ii] | {clear}", f" = S{s}[i] & {clear}")
                if with_circuits
                else ("", "")
            )
            room.declare(f"lever S{s}", f"relay C{s}", f"relay X{s}", f"diode V{s}")
            room.declare(f"contact Back{s} = S{s}[ia..ii]", f"contact Go{s} = S{s}[i]")
            room.declare(f"relay W{s}{w}", f"relay H{s}{h}")
            room.declare(f"occupation {s} {{ lever: S{s}[i]; h: H{s}; w: W{s} }}")
            stick = room.chain(common, [f"C{s}", f"!X{s}", f"W{s}"], f"V{s} +")
            room.coil(f"W{s}", f"V{s} -")
            room.coil(f"H{s}", stick, f"Go{s} 1")
            room.wires += [("B +", f"Back{s} 1"), (f"Back{s} 2", f"W{s} +"), (f"Go{s} 2", "Return")]
    return room


def chain(size):
    """One chain of contacts, with a coil after each."""
    room, point = WireList(), "B +"
    for number in range(size // 3):
        room.declare(f"key K{number}", f"relay R{number}")
        room.coil(f"R{number}", point := room.contact(point, f"K{number}"))
    return room


def pole_changers(size):
    """Polarized relays between the commons of two changeovers, which all lie across the source."""
    room = WireList()
    for number in range(size // 6):
        key = f"K{number}"
        room.declare(f"key {key}", f"relay R{number} {{ polarized: yes }}")
        room.coil(f"R{number}", f"{key} 1C", f"{key} 2C")
        room.wires += [("B +", f"{key} {terminal}") for terminal in ("1F", "2B")]
        room.wires += [("Return", f"{key} {terminal}") for terminal in ("1B", "2F")]
    return room


def grid(rows, columns, coils):
    """A contact on each edge, the feed at one corner, and coils along the far row."""
    room = WireList()
    room.declare("strip P")
    room.wires.append(("B +", "P 0_0"))
    points = [[f"P {row}_{column}" for column in range(columns)] for row in range(rows)]
    edges = (edge for line in (*points, *zip(*points, strict=True)) for edge in pairwise(line))
    for number, (start, end) in enumerate(edges):
        room.declare(f"key K{number}")
        room.chain(start, [f"K{number}"], end)
    for number, point in enumerate(points[-1][-coils:]):
        room.declare(f"relay R{number}")
        room.coil(f"R{number}", point)
    return room


def ladder(size):
    """Two rails with a bridge at every step, and a coil there too."""
    return grid(2, size // 8, size // 8)
