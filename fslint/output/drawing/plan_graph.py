"""What meets what on the ground: from the track plan if it is whole, or else from joints and routes."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

from fslint.design.element import MissingError
from fslint.design.kinds import Joint, Point, Route, Signal, Track
from fslint.design.plant import Plant
from fslint.design.track_plan import PlanError, Port, TrackPlan, states_a_plan
from fslint.design.values import END


@dataclass(eq=False)
class Piece:
    """A plain track, a point or a crossing. `plan_layout.py` gives it its place."""

    track: Track
    point: Point | None = None
    legs: list["Leg"] = field(default_factory=list)
    is_turned: bool = False
    column: float = 0
    row: int = 0


@dataclass(eq=False)
class Leg:
    piece: Piece
    side: bool
    """Legs of one side leave a piece the same way."""
    is_straight: bool
    other: "Leg | None" = None
    signals: list[Signal] = field(default_factory=list)
    """Those that admit a train by this leg."""
    is_normal: bool = False
    is_guessed: bool = False
    """Whether nothing says which side it is on."""

    def __post_init__(self) -> None:
        self.piece.legs.append(self)

    @property
    def way(self) -> int:
        """1 to the right, -1 to the left."""
        return 1 if self.side != self.piece.is_turned else -1


def pieces_of(plant: Plant) -> list[Piece]:
    if states_a_plan(plant):
        with suppress(MissingError, PlanError):
            return _as_planned(plant)
    return _as_joined(plant)


def _as_planned(plant: Plant) -> list[Piece]:
    plan, pieces, legs = TrackPlan(plant), dict[object, Piece](), dict[Port, Leg]()
    for port in (port for track in plant.all(Track) for port in plan.ports(track)):
        track, owner, name, number, _ = port
        if isinstance(owner, Point):
            piece = pieces.setdefault((owner, number), Piece(track, owner))
            legs[port] = Leg(
                piece, name != "toe", name != "reverse_to", is_normal=name == "normal_to"
            )
        else:
            legs[port] = Leg(pieces.setdefault(track, Piece(track)), bool(number % 2), number < 2)
    for port, leg in legs.items():
        leg.other = None if port.lead == END else legs[plan.beyond(port)]
    for signal in plant.all(Signal):
        with suppress(MissingError, PlanError):
            legs[plan.start(signal)].signals.append(signal)
    return list(pieces.values())


def _paths(plant: Plant) -> Iterator[tuple[Route, list[Track]]]:
    for route in plant.all(Route):
        stated = vars(route)
        yield route, [*stated.get("tracks", ()), *stated.get("overlap", ())]


def _sides(ends: dict[Track, str], across: list[tuple[Track, Track]]) -> dict[Track, bool]:
    """For one track's neighbours. A route goes in at one side and out at the other, and so do A and R."""
    letters = [(a, b) for a in ends for b in ends if (ends[a], ends[b]) == ("A", "R")]
    sides: dict[Track, bool] = {}
    for first in sorted(ends, key=lambda other: not any(other in pair for pair in across)):
        sides.setdefault(first, sum(sides.values()) * 2 < len(sides) or ends[first] == "R")
        for _ in ends:
            for one, other in (*letters, *across):
                if (one in sides) != (other in sides):
                    sides |= {other: not sides[one]} if one in sides else {one: not sides[other]}
    return sides


def _as_joined(plant: Plant) -> list[Piece]:
    ends: dict[Track, dict[Track, str]] = {track: {} for track in plant.all(Track)}
    across: dict[Track, list[tuple[Track, Track]]] = {track: [] for track in ends}
    for joint in (joint for joint in plant.all(Joint) if "ends" in vars(joint)):
        for here, there in (joint.ends, joint.ends[::-1]):
            ends[here.track][there.track] = here.end
    for route, path in _paths(plant):
        approach = vars(route).get("approach", ())
        if path and len(approach) == 1 and (approach[0] in ends[path[0]] or not plant.all(Joint)):
            path = [*approach, *path]
        for one, other in pairwise(path):
            ends[one].setdefault(other, "")
            ends[other].setdefault(one, "")
        for before, track, after in zip(path, path[1:], path[2:], strict=False):
            across[track].append((before, after))
    pieces, legs = {track: Piece(track) for track in ends}, dict[tuple[Track, Track | None], Leg]()
    for track, piece in pieces.items():
        sides = _sides(ends[track], list(dict.fromkeys(across[track])))
        # A scissors crossover leads to one neighbour from both sides.
        torn = {
            other for pair in across[track] if sides[pair[0]] == sides[pair[1]] for other in pair
        }
        passed = {other for pair in across[track] for other in pair} - torn
        for side in (False, True):
            own = sorted(
                (t for t in sides if sides[t] == side), key=lambda t: ends[track][t] == "branch"
            )
            for number, other_track in enumerate(own):
                legs[track, other_track] = Leg(
                    piece, side, not number, is_guessed=bool(number) and other_track not in passed
                )
            if not own:
                legs[track, None] = Leg(piece, side, True)
    for (track, beyond), leg in legs.items():
        leg.other = legs[beyond, track] if beyond else None
    placed = set()
    for route, path in _paths(plant):
        if path and (signal := vars(route).get("signal")) and signal not in placed:
            placed.add(signal)
            own_legs = pieces[path[0]].legs
            behind = [
                leg
                for leg in own_legs
                if leg.other and leg.other.piece.track in vars(route).get("approach", ())
            ]
            onward = legs[path[0], path[1]].side if path[1:] else True
            (behind or [leg for leg in own_legs if leg.side != onward])[0].signals.append(signal)
    return list(pieces.values())
