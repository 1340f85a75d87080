"""What a design declares. A field that is None or empty is an attribute left out."""

from dataclasses import dataclass, field

from tests.support.oracle.circuits import POSITIONS, names_in


@dataclass
class Lever:
    """At rest in N."""

    positions: tuple = POSITIONS
    free: tuple | None = None
    locked_into: tuple = ()


@dataclass
class Relay:
    circuit: tuple
    release: tuple | None = None
    rest: str = "down"
    slow: str | None = None
    timer: bool = False
    """Whether it has a `delay`."""
    quick: str | None = None
    drop_timer: bool = False
    """Whether it has a `drop_delay`."""

    def stated_speed(self, move):
        """Of `pick` or `drop`: `quick`, `slow`, `timed` or None."""
        stated = {
            "quick": self.quick in (move, "both"),
            "slow": self.slow in (move, "both"),
            "timed": self.timer if move == "pick" else self.drop_timer,
        }
        speeds = [speed for speed, is_stated in stated.items() if is_stated]
        assert len(speeds) <= 1, f"its {move} is given two speeds: {self}"
        return speeds[0] if speeds else None


@dataclass
class Never:
    circuit: tuple
    in_passing: bool = False
    after: tuple | None = None
    until: tuple | None = None


@dataclass
class Occupation:
    lever: str = "S"
    clearing: tuple = ("i",)
    h: str = "H"
    w: str | None = "W"
    conditions: tuple | None = None


@dataclass
class Point:
    detection: tuple
    """The relays of its pair: normal, then reverse."""
    tracks: tuple = ()
    drives: dict = field(default_factory=dict)
    """A condition for `normal` and one for `reverse`, or neither."""
    released_by: tuple | None = None
    kind: str = "point"


@dataclass
class Route:
    signal: str
    tracks: tuple
    points: dict = field(default_factory=dict)
    """By name: `normal` or `reverse`."""
    conditions: tuple | None = None
    may_be_occupied: tuple = ()
    approach: tuple = ()
    set: tuple | None = None
    conflicts: tuple = ()
    timer: tuple | None = None
    released_by: tuple | None = None

    @property
    def must_be_clear(self):
        return [track for track in self.tracks if track not in self.may_be_occupied]

    @property
    def entry(self):
        return (self.must_be_clear or self.tracks)[0]


@dataclass
class Design:
    inputs: dict = field(default_factory=dict)
    """By name: `key`, `track`, or the rest of an input relay."""
    levers: dict = field(default_factory=dict)
    pairs: tuple = ()
    relays: dict = field(default_factory=dict)
    assumptions: tuple = ()
    nevers: dict = field(default_factory=dict)
    possibles: dict = field(default_factory=dict)
    occupation: Occupation | None = None
    points: dict = field(default_factory=dict)
    signals: dict = field(default_factory=dict)
    """By name: its `clear`."""
    routes: dict = field(default_factory=dict)
    quick: str | None = None
    """The `quick` of `defaults relay`."""

    def speed(self, name, move):
        """Of a relay's `pick` or `drop`: `quick`, `ordinary`, `slow` or `timed`."""
        relay = self.relays[name]
        by_default = not relay.quick and self.quick in (move, "both")
        return relay.stated_speed(move) or ("quick" if by_default else "ordinary")

    @property
    def names(self):
        """Of all that can move."""
        return frozenset((*self.inputs, *self.levers, *sum(self.pairs, ()), *self.relays))

    def cone(self, names):
        """These, and all that can affect them."""
        found = set(names)
        while more := set().union(*map(self._affecting, found)) - found:
            found |= more
        return frozenset(found)

    def _affecting(self, name):
        if relay := self.relays.get(name):
            return names_in(relay.circuit, relay.release)
        circuits = [item for item in self.assumptions if name in names_in(item)]
        if name in self.levers:
            circuits.append(self.levers[name].free)
        for point in self.points.values():
            if name in point.detection:
                circuits += point.drives.values()
        return names_in(*circuits).union(*(pair for pair in self.pairs if name in pair))

    def conflict(self, first, second):
        one, other = self.routes[first], self.routes[second]
        listed = second in one.conflicts or first in other.conflicts
        return first != second and (listed or not set(one.tracks).isdisjoint(other.tracks))

    def rivals(self, name):
        route = self.routes[name]
        return [
            rival
            for rival, other in self.routes.items()
            if self.conflict(name, rival)
            and other.signal != route.signal
            and other.tracks != route.tracks
        ]
