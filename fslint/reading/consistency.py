"""Values that can each be read but are impossible together."""

from collections.abc import Iterator
from itertools import pairwise

from fslint.base.messages import Joined, Message
from fslint.design.circuit import NetUse, walk
from fslint.design.element import Element
from fslint.design.kinds import (
    SPEEDS,
    End,
    Feeder,
    Joint,
    Lever,
    Net,
    Occupation,
    Point,
    Relay,
    Signal,
    Track,
    TrainPath,
    moves_governed,
)
from fslint.design.plant import Plant
from fslint.reading.builder import mark_unreadable
from fslint.syntax.parser import MAX_NESTING
from fslint.syntax.source import Problem, Span

_MEASUREMENTS = (
    "current",
    *(f"{circuit}_resistance" for circuit in ("receive", "feed", "control", "motor")),
)


def impossible_values(plant: Plant) -> Iterator[Problem]:
    """Reports them, and marks the attributes concerned as unreadable."""
    for find in (
        _measurements,
        _feeders,
        _levers,
        _speeds,
        _occupations,
        _joints,
        _lone_tracks,
        _paths,
        _nets,
    ):
        yield from find(plant)


def _refuse(
    element: Element, attributes: list[str], message: Message, first: Span | None = None
) -> Problem:
    mark_unreadable(element, attributes)
    related = ((first, Message("first_here")),) if first else ()
    return Problem("DS04", message, element.place(*attributes), element.subject, None, related)


def _readable(element: Element, *attributes: str) -> bool:
    return element.unreadable.isdisjoint(attributes)


def _measurements(plant: Plant) -> Iterator[Problem]:
    """A zero would pass every limit, and is what a spreadsheet gives for an empty cell."""
    for element in (*plant.all(Track), *plant.all(Point), *plant.all(Signal)):
        for name in _MEASUREMENTS:
            if vars(element).get(name) == 0:
                message = Message("zero_measurement", attribute=name, subject=element.title)
                yield _refuse(element, [name], message)


def _feeders(plant: Plant) -> Iterator[Problem]:
    for feeder in plant.all(Feeder):
        if "breaker" in feeder.places and "fuse" in feeder.places:
            yield _refuse(feeder, ["fuse", "breaker"], Message("breaker_and_fuse", name=feeder))


def _levers(plant: Plant) -> Iterator[Problem]:
    for lever in plant.all(Lever):
        if _readable(lever, "positions", "rest") and lever.rest not in lever.positions:
            message = Message("bad_rest", name=lever, rest=lever.rest, positions=lever.positions)
            yield _refuse(lever, ["rest"], message)


def _speeds(plant: Plant) -> Iterator[Problem]:
    for relay in plant.all(Relay):
        stated = {
            name: moves_governed(name, vars(relay)[name]) for name in SPEEDS if name in vars(relay)
        }
        quick = stated.pop("quick", set())
        if other := next((name for name, moves in stated.items() if moves & quick), None):
            message = Message("quick_and_late", name=relay, attribute=other)
            yield _refuse(relay, ["quick", other], message)


def timed_inputs(plant: Plant) -> Iterator[Problem]:
    """For after the wires are read, since a relay that they feed is no input."""
    for relay in plant.all(Relay):
        needless = [name for name in ("release", *SPEEDS) if name in relay.places]
        if needless and "circuit" not in relay.places and _readable(relay, "circuit"):
            message = Message("input_relay", name=relay, attributes=needless)
            yield _refuse(relay, [*needless, "circuit"], message)


def _occupations(plant: Plant) -> Iterator[Problem]:
    for occupation in plant.all(Occupation):
        contact = occupation.lever if _readable(occupation, "lever") else None
        if _readable(occupation, "h", "w") and occupation.h is occupation.w:
            yield _refuse(occupation, ["w", "h"], Message("h_is_w", name=occupation))
        elif (
            contact and _readable(contact.lever, "rest") and contact.lever.rest in contact.positions
        ):
            yield _refuse(occupation, ["lever"], Message("clears_at_rest", name=occupation))


def _joints(plant: Plant) -> Iterator[Problem]:
    taken: dict[End, Joint] = {}
    for joint in plant.all(Joint):
        if not _readable(joint, "ends"):
            continue
        first, second = joint.ends
        if first.track is second.track:
            yield _refuse(joint, ["ends"], Message("self_joint", track=first.track))
        elif end := next((end for end in joint.ends if end in taken), None):
            message = Message("end_used_twice", track=end.track, end=end.end)
            yield _refuse(joint, ["ends"], message, taken[end].span)
        else:
            taken.update((end, joint) for end in joint.ends if end.end != "branch")


def _lone_tracks(plant: Plant) -> Iterator[Problem]:
    for track in plant.all(Track):
        if vars(track).get("alone") and (joints := plant.naming(track, Joint, "ends")):
            yield _refuse(track, ["alone"], Message("not_alone", track=track, joint=joints[0]))


def _paths(plant: Plant) -> Iterator[Problem]:
    joined: set[frozenset[Track]] = set()
    for joint in plant.all(Joint):
        if _readable(joint, "ends"):
            joined.add(frozenset(end.track for end in joint.ends))
    for path in plant.all(TrainPath):
        for before, after in pairwise(path.tracks if _readable(path, "tracks") else ()):
            if frozenset((before, after)) in joined:
                continue
            problem = _refuse(path, ["tracks"], Message("no_joint", before=before, after=after))
            if not (_may_lack_joint(plant, before) or _may_lack_joint(plant, after)):
                yield problem


def _may_lack_joint(plant: Plant, track: Track) -> bool:
    joints = plant.naming(track, Joint, "ends")
    return plant.in_doubt(track) or any(not _readable(joint, "ends") for joint in joints)


def _nets(plant: Plant) -> Iterator[Problem]:
    inner = {
        net: [node.net for node in walk(net.circuit, into_nets=False) if isinstance(node, NetUse)]
        if _readable(net, "circuit")
        else []
        for net in plant.all(Net)
    }
    depth: dict[Net, int] = {}
    for root in inner:
        trail = {} if root in depth else {root: iter(inner[root])}
        while trail:
            net = next(reversed(trail))
            used = next((other for other in trail[net] if other not in depth), None)
            if used is None:
                del trail[net]
                depth[net] = 1 + max((depth.get(other, 0) for other in inner[net]), default=0)
                if depth[net] == MAX_NESTING + 1:
                    yield _refuse(net, ["circuit"], Message("too_many_nets", limit=MAX_NESTING))
            elif used not in trail:
                trail[used] = iter(inner[used])
            elif _readable(net, "circuit") and _readable(used, "circuit"):
                ring = list(trail)[list(trail).index(used) :]
                message = Message("net_loop", nets=Joined((*ring[:20], used), " → "))
                yield _refuse(used, ["circuit"], message)
