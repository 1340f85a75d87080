"""Seeded track layouts, with the routes over them worked out by a walk that uses nothing of fslint."""

import random
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

# By kind of piece: the two legs of each way over it, and the position that it needs.
_PASSAGES = {
    "plain": [("west", "east", None)],
    "crossing": [("west1", "east1", None), ("west2", "east2", None)],
    "point": [("toe", "normal", "normal"), ("toe", "reverse", "reverse")],
}
_PASSAGES["crossover"] = _PASSAGES["point"]


@dataclass(eq=False)
class Piece:
    """A crossover is two pieces of one name."""

    kind: str
    track: int
    name: str = ""

    @property
    def title(self):
        """As a leg in the same track names it."""
        return f"{self.kind} {self.name}".strip()


class Leg(NamedTuple):
    piece: Piece
    side: str


class Route(NamedTuple):
    signal: str
    tracks: tuple
    normal: frozenset = frozenset()
    reverse: frozenset = frozenset()


def _track(leg):
    return f"T{leg.piece.track}"


class Layout:
    def __init__(self):
        self.pieces, self.features = [], set()
        self.links = {}
        """By leg, the leg that it meets. One that meets none is a buffer stop."""
        self.signals = {}
        """By the leg at which a train that passes it enters the track ahead."""

    @property
    def tracks(self):
        return list(dict.fromkeys(f"T{piece.track}" for piece in self.pieces))

    def routes(self):
        """Each route, and whether it ends at a signal."""
        return {
            route: at_signal
            for leg, signal in self.signals.items()
            for route, at_signal in self._walk(Route(signal, ()), leg)
        }

    def _walk(self, so_far, entered):
        piece, side = entered
        if so_far.tracks[-1:] != (_track(entered),):
            so_far = so_far._replace(tracks=(*so_far.tracks, _track(entered)))
        for *sides, position in _PASSAGES[piece.kind]:
            if side not in sides:
                continue
            route = so_far
            if position:
                route = route._replace(**{position: getattr(route, position) | {piece.name}})
            following = self.links.get(Leg(piece, sides[sides[0] == side]))
            if following and following not in self.signals:
                yield from self._walk(route, following)
            else:
                yield route, bool(following)

    def text(self):
        lines = ["plant Layout"]
        crossings = {f"T{p.track}": p for p in self.pieces if p.kind == "crossing"}
        for track in self.tracks:
            if piece := crossings.get(track):
                sides = ("west1", "east1", "west2", "east2")
                legs = ", ".join(self._leads_to(Leg(piece, side)) for side in sides)
                track += f" {{ crossing: {legs} }}"
            lines.append(f"track {track}")
        lines += [
            f"joint {_track(one)}.branch, {_track(other)}.branch"
            for one, other in self.links.items()
            if one.piece.track < other.piece.track
        ]
        for leg, name in self.signals.items():
            lines.append(f"signal {name} {{ between: {self._leads_to(leg)}, {_track(leg)} }}")
        lines += map(self._point_text, dict.fromkeys(p.name for p in self.pieces if p.name))
        return "\n".join(lines) + "\n"

    def _leads_to(self, leg):
        if not (met := self.links.get(leg)):
            return "end"
        return met.piece.title if _track(met) == _track(leg) else _track(met)

    def _point_text(self, name):
        machines = [piece for piece in self.pieces if piece.name == name]
        sides = {"toe": "toe", "normal_to": "normal"}
        if machines[0].kind == "point":
            sides["reverse_to"] = "reverse"
        stated = {"track": dict.fromkeys(f"T{piece.track}" for piece in machines)}
        for attribute, side in sides.items():
            stated[attribute] = [self._leads_to(Leg(piece, side)) for piece in machines]
        body = "; ".join(f"{key}: {', '.join(values)}" for key, values in stated.items())
        return f"{machines[0].title} {{ {body} }}"


def random_layout(seed):
    return _Builder(seed).layout


class _Builder(random.Random):
    """Lays lines from west to east. Track numbers only rise that way, so no train returns to a track."""

    def __init__(self, seed):
        super().__init__(seed)
        self.layout, self._last_track, self._last_point = Layout(), 0, 0
        self._loose_ends = []
        for _ in range(self.randint(1, 3)):
            self._new_line()
        on_one_line = (self._plain, self._facing_point, self._facing_point, self._loop)
        on_two_lines = (
            self._trailing_point,
            self._crossover,
            self._diamond,
            self._double_slip,
            self._single_slip,
        )
        for _ in range(self.randint(3, 8)):
            self.shuffle(self._loose_ends)
            if len(self._loose_ends) > 1 and self.random() < 0.6:
                self.choice(on_two_lines)(self._loose_ends.pop(), self._loose_ends.pop())
            else:
                self.choice(on_one_line)(self._loose_ends.pop())
            if len(self._loose_ends) > 2 and self.random() < 0.4:
                self._loose_ends.pop()
        for end in self._loose_ends:
            if self.random() < 0.7:
                self._extended(end)
        self._place_signals()
        points = Counter(piece.track for piece in self.layout.pieces if piece.name)
        if max(points.values(), default=0) > 2:
            self.layout.features.add("ladder")

    def _new_track(self):
        self._last_track += 1
        return self._last_track

    def _new_name(self):
        self._last_point += 1
        return str(self._last_point)

    def _piece(self, kind, track, name=""):
        self.layout.pieces.append(piece := Piece(kind, track, name))
        return piece

    def _track_after(self, *ends, with_crossing=False):
        """Often the latest of those that it follows, which makes ladders."""
        latest = max(end.piece.track for end in ends)
        kinds = {piece.kind for piece in self.layout.pieces if piece.track == latest}
        is_full = "plain" in kinds or (with_crossing and "crossing" in kinds)
        return self._new_track() if is_full or self.random() < 0.4 else latest

    def _link(self, one, other):
        self.layout.links |= {one: other, other: one}

    def _extended(self, end):
        piece = self._piece("plain", self._new_track())
        self._link(end, Leg(piece, "west"))
        return Leg(piece, "east")

    def _apart(self, *ends):
        """Ends in different tracks, since a plan tells legs between the same two only by their order."""
        first, second = ends
        return first, self._extended(second) if _track(first) == _track(second) else second

    def _site(self, *ends, with_crossing=False):
        """The track for a piece that takes both ends, and those ends."""
        ends = self._apart(*ends)
        track = self._track_after(*ends, with_crossing=with_crossing)
        others = {end.piece.track for end in ends} - {track}
        joints = {(one.piece.track, other.piece.track) for one, other in self.layout.links.items()}
        return self._new_track() if any((o, track) in joints for o in others) else track, *ends

    def _branches(self, piece):
        return [Leg(piece, side) for side in self.sample(("normal", "reverse"), 2)]

    def _new_line(self):
        self._loose_ends.append(Leg(self._piece("plain", self._new_track()), "east"))

    def _plain(self, end):
        self._loose_ends.append(self._extended(end))

    def _facing_point(self, end):
        point = self._piece("point", self._track_after(end), self._new_name())
        self._link(end, Leg(point, "toe"))
        self._loose_ends += self._branches(point)

    def _trailing_point(self, *ends):
        track, *ends = self._site(*ends)
        point = self._piece("point", track, self._new_name())
        for end, branch in zip(ends, self._branches(point), strict=True):
            self._link(end, branch)
        self._loose_ends.append(Leg(point, "toe"))
        return point

    def _loop(self, end):
        """Two points joined by both branches, which pair in the order written."""
        facing = self._piece("point", self._track_after(end), self._new_name())
        self._link(end, Leg(facing, "toe"))
        trailing = self._piece("point", self._track_after(Leg(facing, "toe")), self._new_name())
        for side in ("normal", "reverse"):
            self._link(Leg(facing, side), Leg(trailing, side))
        self._loose_ends.append(Leg(trailing, "toe"))
        self.layout.features.add("loop")

    def _crossover(self, *ends):
        first, second = self._apart(*ends)
        name = self._new_name()
        facing = self._piece("crossover", self._track_after(first), name)
        self._link(first, Leg(facing, "toe"))
        track, across, second = self._site(Leg(facing, "reverse"), second)
        trailing = self._piece("crossover", track, name)
        self._link(across, Leg(trailing, "reverse"))
        self._link(second, Leg(trailing, "normal"))
        self._loose_ends += [Leg(facing, "normal"), Leg(trailing, "toe")]
        self.layout.features.add("crossover")

    def _diamond(self, *ends):
        track, first, second = self._site(*ends, with_crossing=True)
        diamond = self._piece("crossing", track)
        self._link(first, Leg(diamond, "west1"))
        self._link(second, Leg(diamond, "west2"))
        self._loose_ends += [Leg(diamond, "east1"), Leg(diamond, "east2")]
        self.layout.features.add("diamond")

    def _double_slip(self, *ends):
        west = self._trailing_point(*ends)
        east = self._piece("point", west.track, self._new_name())
        self._link(self._loose_ends.pop(), Leg(east, "toe"))
        self._loose_ends += self._branches(east)
        self.layout.features.add("double slip")

    def _single_slip(self, *ends):
        track, first, second = self._site(*ends, with_crossing=True)
        name = self._new_name()
        west, east = (self._piece("crossover", track, name) for _ in range(2))
        diamond = self._piece("crossing", track)
        self._link(first, Leg(west, "toe"))
        self._link(Leg(west, "reverse"), Leg(east, "reverse"))
        self._link(Leg(west, "normal"), Leg(diamond, "west1"))
        self._link(second, Leg(diamond, "west2"))
        self._link(Leg(diamond, "east2"), Leg(east, "normal"))
        self._loose_ends += [Leg(diamond, "east1"), Leg(east, "toe")]
        self.layout.features.add("single slip")

    def _place_signals(self):
        """At joints, where `between` can mean only one, and where a line comes in."""
        layout = self.layout
        joints = {leg: (_track(leg), _track(met)) for leg, met in layout.links.items()}
        counts = Counter(joints.values())
        places = [leg for leg, two in joints.items() if two[0] != two[1] and counts[two] == 1]
        plain = [piece for piece in layout.pieces if piece.kind == "plain"]
        for piece in plain:
            loose = [Leg(piece, s) for s in ("west", "east") if Leg(piece, s) not in layout.links]
            places += loose if len(loose) == 1 else []
        chosen = self.sample(places, max(1, round(len(places) * self.uniform(0.15, 0.45))))
        layout.signals = {leg: f"S{number}" for number, leg in enumerate(chosen, 1)}
