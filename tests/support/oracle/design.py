"""What a design declares. A field that is None or empty is an attribute left out."""

from dataclasses import dataclass, field
from itertools import combinations

from tests.support.oracle.circuits import POSITIONS, names_in

DROP_DELAY = 30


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
    delay: int = 5
    """In seconds, if it has one."""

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
    clear: tuple | None = None
    overlap: tuple = ()
    approaching: tuple | None = None
    release_time: int | None = None
    """In seconds."""
    flank_until: str | None = None

    @property
    def needs_clear(self):
        return [t for t in (*self.tracks, *self.overlap) if t not in self.may_be_occupied]

    @property
    def entry(self):
        return next((t for t in self.tracks if t not in self.may_be_occupied), self.tracks[0])

    @property
    def _in_order(self):
        """Each two tracks that it passes, the earlier first."""
        steps_in = {(track, self.tracks[0]) for track in self.approach}
        return steps_in.union(combinations((*self.tracks, *self.overlap), 2))

    def runs_the_same_way(self, other):
        ours, theirs = self._in_order, other._in_order
        return bool(ours & theirs) and not any(pair[::-1] in theirs for pair in ours)

    def parts_at_a_point(self, other):
        return any(other.points.get(point, way) != way for point, way in self.points.items())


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
    automatic: tuple = ()
    """The signals that are."""
    fleeting: dict = field(default_factory=dict)
    """By signal."""
    outside_timers: dict = field(default_factory=dict)
    """By input relay: its seconds."""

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

    def seconds_waited(self, name, to):
        """For a move that is a timer running out. None for any other."""
        relay = self.relays.get(name)
        if not relay:
            return self.outside_timers.get(name) if to == "up" else None
        if to == "up":
            return relay.delay if relay.timer else None
        return DROP_DELAY if relay.drop_timer else None

    def _listed(self, first, second):
        return second in self.routes[first].conflicts or first in self.routes[second].conflicts

    def conflict(self, first, second):
        share_a_track = set(self.routes[first].tracks) & set(self.routes[second].tracks)
        return first != second and bool(share_a_track or self._listed(first, second))

    def rivals(self, name):
        route = self.routes[name]

        def follows(other):
            return other.tracks == route.tracks and other.runs_the_same_way(route)

        return [
            rival
            for rival, other in self.routes.items()
            if self.conflict(name, rival)
            and other.signal != route.signal
            and (self._listed(name, rival) or not follows(other))
        ]
