"""Wires up a design as its circuits are drawn, contact by contact."""

from collections import Counter
from itertools import count
from pathlib import Path

from fslint.design.circuit import Constant, Contact, NetUse, Parallel, Series
from fslint.design.kinds import Relay
from fslint.reading.reader import read_plant


class _Wireman:
    def __init__(self):
        self.lines = ["source Battery", "strip Points"]
        self._numbers, self._changeovers = count(), Counter()

    def point(self):
        return f"Points.{next(self._numbers)}"

    def wire_up(self, node, start, end):
        if isinstance(node, NetUse):
            self.wire_up(node.net.circuit, start, end)
        elif isinstance(node, Series):
            points = [start, *(self.point() for _ in node.parts[1:]), end]
            for part, first, second in zip(node.parts, points, points[1:], strict=False):
                self.wire_up(part, first, second)
        elif isinstance(node, Parallel):
            for part in node.parts:
                self.wire_up(part, start, end)
        else:
            first, second = self._terminals(node)
            self.lines += [f"wire {start}, {first}", f"wire {second}, {end}"]

    def _terminals(self, node):
        if isinstance(node, Contact):
            self._changeovers[node.owner] += 1
            changeover = f'"{node.owner.name}".{self._changeovers[node.owner]}'
            return f"{changeover}C", f"{changeover}{'B' if node.back else 'F'}"
        name = f"Band{next(self._numbers)}"
        text = (
            ("closed" if node.closed else "open") if isinstance(node, Constant) else node.span.text
        )
        self.lines.append(f"contact {name} = {text}")
        return f"{name}.1", f"{name}.2"


def wired_up(design, keep_circuits=False):
    """For a design in one file. Without its circuits, it is given only as wires."""
    plant, _ = read_plant(Path("design.fsd"), design.encode())
    wireman, cuts = _Wireman(), []
    for relay in plant.all(Relay):
        for attribute, coil in (("circuit", ""), ("release", "R")):
            if (relay, attribute) not in plant.as_wired.coils and (
                circuit := getattr(relay, attribute)
            ):
                wireman.wire_up(circuit, "Battery.+", f'"{relay.name}".{coil}+')
                wireman.lines.append(f'wire "{relay.name}".{coil}-, Battery.-')
                place = relay.place(attribute)
                start = design.rindex("release" if coil else "=", 0, place.start)
                cuts.append((start, place.end))
    for start, end in sorted(cuts, reverse=True) if not keep_circuits else ():
        design = design[:start] + design[end:]
    return "\n".join([design, *wireman.lines]) if cuts else design
