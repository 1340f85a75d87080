"""Random networks of wires, and a plain path search through them that uses no part of fslint."""

import random
from functools import cache
from itertools import product
from typing import NamedTuple

KEYS = ("A", "B", "C", "D")
POSITIONS = ("n", "m", "r")
BANDS = {"Sn": ("n",), "Smr": ("m", "r"), "Sr": ("r",)}
SOURCES = ("U", "V")


class Network(NamedTuple):
    wires: list
    diodes: list
    resistors: list
    coils: dict
    """By name, whether it is polarized."""

    def text(self):
        lines = ["plant Random", f"lever S {{ positions: {', '.join(POSITIONS)}; rest: n }}"]
        lines += [f"key {name}" for name in KEYS] + [f"source {name}" for name in SOURCES]
        lines += [f"contact {name} = S[{', '.join(where)}]" for name, where in BANDS.items()]
        lines += [f"diode {name}" for name in self.diodes] + ["strip T", "bus Return"]
        lines += [f"resistor {name}" for name in self.resistors]
        lines += [
            f"relay {name} {{ polarized: {'yes' if one_way else 'no'} }}"
            for name, one_way in self.coils.items()
        ]
        return "\n".join([*lines, *(f"wire {start}, {end}" for start, end in self.wires)])


def random_network(seed, resistors=False, points=7):
    """Parts strung between a few points, so that bridges and contacts in the return are common."""
    pick = random.Random(seed)
    inner = [f"T.{number}" for number in range(pick.randint(2, points))]
    shares_return = pick.random() < 0.6
    wires = [("U.-", "Return"), ("V.-", "Return.2" if shares_return else "T.v")]
    feeds, returns = ["U.+", "U.+", "V.+"], ["Return", "Return.1", "V.-"]

    def string(first, second, starts, ends):
        wires.extend([(pick.choice(starts), first), (second, pick.choice(ends))])

    def anywhere():
        # Mostly from the feed inwards, or nearly every state would be a short circuit.
        return pick.choices([(feeds, inner), (inner, inner), (inner, returns)], (3, 5, 1))[0]

    for number in range(1, pick.randint(4, 2 * points)):
        key = pick.choice(KEYS)
        starts, ends = anywhere()
        string(f"{key}.{number}C", f"{key}.{number}{pick.choice('FB')}", starts, ends)
        if pick.random() < 0.25:
            wires.append((f"{key}.{number}{pick.choice('FB')}", pick.choice(inner)))
    for band in pick.sample(sorted(BANDS), pick.randint(0, 3)):
        string(f"{band}.1", f"{band}.2", *anywhere())
    diodes = [f"D{number}" for number in range(pick.choice((0, 1, 2, 3)))]
    for name in diodes:
        string(f"{name}.+", f"{name}.-", *pick.sample(anywhere(), 2))
    limiters = [f"R{number}" for number in range(pick.randint(1, 3) if resistors else 0)]
    for name in limiters:
        string(f"{name}.1", f"{name}.2", inner + feeds, inner + returns)
    coils = {f"K{number}": pick.random() < 0.4 for number in range(4)}
    for name in coils:
        ends = [f"{name}.+", f"{name}.-"][:: pick.choice((1, 1, -1))]
        string(*ends, inner, pick.choice((inner, returns, returns)))
    return Network(wires, diodes, limiters, coils)


def states():
    for position, *ups in product(POSITIONS, *[(False, True)] * len(KEYS)):
        yield {"S": position, **dict(zip(KEYS, ups, strict=True))}


class Search:
    """In one state. Terminals that wires join are one point."""

    def __init__(self, network, state):
        self.network, self.point = network, _points(tuple(network.wires))
        made = [(f"{name}.1", f"{name}.2") for name, where in BANDS.items() if state["S"] in where]
        for terminal in self.point:
            if (
                terminal[0] in KEYS
                and terminal[1:2] == "."
                and terminal[-1] == "BF"[state[terminal[0]]]
            ):
                made.append((terminal, f"{terminal[:-1]}C"))
        diodes = [(f"{name}.+", f"{name}.-") for name in network.diodes]
        resistors = [(f"{name}.1", f"{name}.2") for name in network.resistors]
        self.metal = self._ways(made, [])
        self.lossless = self._ways(made, diodes)
        self.in_series = self._ways(made, diodes + [(f"{name}.-", f"{name}.+") for name in SOURCES])
        self.every = self._ways(made + resistors, diodes)

    def _ways(self, two_way, one_way):
        ways = [*two_way, *(pair[::-1] for pair in two_way), *one_way]
        return _onward(
            (self.point[a], self.point[b]) for a, b in ways if a in self.point and b in self.point
        )

    def _leads(self, start, end, ways, held=()):
        start, end, *held = (self.point.get(item, item) for item in (start, end, *held))
        barred = {point for item in held for point in _reached(item, self.metal)}
        return end in _reached(start, ways, barred)

    def is_shorted(self, source, through_others=True):
        return self._leads(
            f"{source}.+", f"{source}.-", self.in_series if through_others else self.lossless
        )

    def is_fed(self, coil):
        ends = f"{coil}.+", f"{coil}.-"
        if self._leads(*ends, self.metal):
            return False
        ways = [ends] if self.network.coils[coil] else [ends, ends[::-1]]
        return any(self._feeds(source, *way) for source in SOURCES for way in ways)

    def _feeds(self, source, first, second):
        plus, minus = f"{source}.+", f"{source}.-"
        # Only with resistors does it matter that a path keeps clear of the other side.
        stops = self.network.resistors and not self.is_shorted(source, through_others=False)
        feed = self._leads(plus, first, self.every, (minus, second) if stops else ())
        return feed and self._leads(second, minus, self.every, (plus, first) if stops else ())


@cache
def _points(wires):
    ends = {end for wire in wires for end in wire}
    pairs = [*wires, *((end, "Return") for end in ends if end.startswith("Return"))]
    ways = _onward([*pairs, *(pair[::-1] for pair in pairs)])
    return {end: min(_reached(end, ways)) for end in ends}


def _onward(ways):
    onward = {}
    for one, other in ways:
        onward.setdefault(one, set()).add(other)
    return onward


def _reached(start, ways, barred=()):
    found, waiting = set(), [start]
    while waiting:
        if (point := waiting.pop()) not in found and point not in barred:
            found.add(point)
            waiting += ways.get(point, ())
    return found
