"""The track plan: how a train gets from one joint to the next, through points and crossings.

It is worked out a track at a time, so a part that is not stated stops only the walks that come to it.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.design.element import Element, MissingError
from fslint.design.kinds import LEGS, Crossover, Joint, Lead, Point, Signal, Track
from fslint.design.plant import Plant
from fslint.design.route_table import Position
from fslint.design.values import CROSSING, END

PLAN_ATTRIBUTES = frozenset(("between", "crossing", *LEGS))


class PlanError(Exception):
    """The plan disagrees with the joints or with itself, at this attribute."""

    def __init__(self, element: Element, attribute: str, message: Message) -> None:
        super().__init__(element.subject, attribute)
        self.element, self.attribute, self.message = element, attribute, message


class Port(NamedTuple):
    """One leg of a point or of a crossing, or one end of a plain track."""

    track: Track
    owner: Point | Track
    attribute: str
    number: int
    """Its place in the attribute's list."""
    lead: Lead

    def fault(self, key: str, **names: object) -> PlanError:
        lead = self.lead.title if isinstance(self.lead, Element) else self.lead
        message = Message(
            f"plan.{key}", owner=self.owner.title, lead=lead, track=self.track, **names
        )
        return PlanError(self.owner, self.attribute, message)


def states_a_plan(plant: Plant) -> bool:
    elements = (*plant.all(Signal), *plant.all(Point), *plant.all(Track))
    return any(PLAN_ATTRIBUTES.intersection(element.places) for element in elements)


def neighbours(plant: Plant, track: Track) -> list[Track]:
    """One for each of its joints. Raises `MissingError` if one of those could not be read."""
    joints = plant.naming(track, Joint, "ends")
    return [end.track for joint in joints for end in joint.ends if end.track is not track]


def _legs(point: Point) -> Iterator[Port]:
    """A crossover's two reverse legs lead to each other, unless it says otherwise."""
    is_linked = isinstance(point, Crossover) and not point.has("reverse_to")
    point.require("track", *LEGS[: 2 if is_linked else 3])
    for machine in range(len(point.toe)):
        track = point.track[-machine]
        for name in LEGS:
            lead = point if is_linked and name == "reverse_to" else getattr(point, name)[machine]
            yield Port(track, point, name, machine, lead)


class TrackPlan:
    def __init__(self, plant: Plant) -> None:
        self.plant = plant
        self._ports: dict[Track, list[Port]] = {}
        self._points: defaultdict[Track, list[Point]] = defaultdict(list)
        self.unplaced = [point for point in plant.all(Point) if "track" not in vars(point)]
        for point in plant.all(Point):
            for track in vars(point).get("track", ()):
                self._points[track].append(point)

    def is_plain(self, track: Track) -> bool:
        return not (self._points[track] or track.has("crossing"))

    def ports(self, track: Track) -> list[Port]:
        """Raises `MissingError` unless the plan says all about this track."""
        if track not in self._ports:
            if self.plant.in_doubt(track):
                raise MissingError(track, "users")
            self._ports[track] = list(self._new_ports(track))
        return self._ports[track]

    def _new_ports(self, track: Track) -> Iterator[Port]:
        leads: Collection[Lead] = track.crossing
        if self.is_plain(track):
            if (joined := neighbours(self.plant, track))[2:]:
                raise MissingError(track, "fork")
            leads = [*joined, *[END] * (2 - len(joined))]
        yield from (Port(track, track, "crossing", *item) for item in enumerate(leads))
        for point in self._points[track]:
            yield from (port for port in _legs(point) if port.track is track)

    def next_track(self, port: Port) -> Track | None:
        """Where it leads, which may be further on in its own track. None at the end of the line."""
        if isinstance(port.lead, Track):
            return port.lead
        return None if port.lead == END else self.beyond(port).track

    def beyond(self, port: Port) -> Port:
        """The leg that leads back to it. Where several do, they are paired in the order written."""
        track, owner, _, _, lead = port
        if lead is track or (owner is track and lead == CROSSING):
            raise port.fault("to_itself")
        if lead is owner and isinstance(owner, Point):
            linked = [item for item in _legs(owner) if item.lead is owner]
            if [item.number for item in linked] != [0, 1]:
                raise port.fault("to_itself")
            return linked[1 - port.number]
        ours = [item for item in self.ports(track) if item.lead == lead]
        if isinstance(lead, Track):
            theirs = [item for item in self.ports(lead) if item.lead is track]
        else:
            name, target = (
                CROSSING if owner is track else owner,
                track if lead == CROSSING else lead,
            )
            if not (legs := [item for item in self.ports(track) if item.owner is target]):
                raise port.fault("not_in_track")
            ours = [item for item in ours if item.owner is owner]
            theirs = [item for item in legs if item.lead == name]
        if len(ours) != len(theirs):
            raise port.fault("uneven" if theirs else "one_way", count=len(ours), back=len(theirs))
        return theirs[ours.index(port)]

    def start(self, signal: Signal) -> Port:
        """The leg by which a train that passes the signal enters the track ahead."""
        behind, ahead = signal.between
        assert isinstance(ahead, Track)
        ports = [port for port in self.ports(ahead) if (self.next_track(port) or END) == behind]
        if behind == END:
            # Both ends of a lone track are alike, and a signal before a trap point stands at its toe.
            toes = [port for port in ports if port.attribute == "toe"]
            ports = ports[:1] if self.is_plain(ahead) else toes or ports
        if len(ports) != 1:
            key = "several_joints" if ports else "no_end" if behind == END else "no_joint"
            message = Message(f"plan.signal_{key}", signal=signal, behind=behind, ahead=ahead)
            raise PlanError(signal, "between", message)
        return ports[0]

    def ways_on(self, port: Port) -> list[tuple[Port, Position | None]]:
        """For a train that comes in by this leg: each leg that it can leave by, and what that needs."""
        own = [item for item in self.ports(port.track) if item.owner is port.owner]
        if isinstance(port.owner, Track):
            return [(own[port.number ^ 1], None)]
        toe, normal, reverse = (item for item in own if item.number == port.number)
        if port == toe:
            return [(normal, (port.owner, False)), (reverse, (port.owner, True))]
        return [(toe, (port.owner, port == reverse))]

    def onward(self, leg: Port, within: Callable[[Track], bool]) -> Iterator[Port]:
        """This leg, and each that a train can leave by after it, in any position of the points.

        It goes no further than the tracks that are `within`.
        """
        legs = [leg]
        for leg in legs:
            yield leg
            if (track := self.next_track(leg)) and within(track):
                legs += [way for way, _ in self.ways_on(self.beyond(leg)) if way not in legs]

    def signals(self) -> set[tuple[Lead, Lead]]:
        """The joints at which one stands, each as the tracks behind it and ahead."""
        return {vars(s)["between"] for s in self.plant.all(Signal) if "between" in vars(s)}

    def speaks_of(self, element: Point | Track | Signal) -> bool:
        """The tracks that the element places on the plan: its own crossing, or those of a point's
        legs.
        """
        points = self._points[element] if isinstance(element, Track) else ()
        return any(PLAN_ATTRIBUTES.intersection(item.places) for item in (element, *points))

    def errors_of(self, element: Point | Track | Signal) -> Iterator[PlanError]:
        """Where what it says disagrees with the joints, or with the rest of the plan."""
        if not self.speaks_of(element):
            return
        try:
            if isinstance(element, Signal):
                self.start(element)
                return
            ports = self.ports(element) if isinstance(element, Track) else list(_legs(element))
            for port in (port for port in ports if port.owner is element and port.lead != END):
                onto = self.next_track(port)
                if onto is not port.track and onto not in neighbours(self.plant, port.track):
                    raise port._replace(lead=onto or END).fault("no_joint")
                self.beyond(port)
            if isinstance(element, Track):
                yield from self._unused_joints(element)
        except PlanError as error:
            yield error

    def _unused_joints(self, track: Track) -> Iterator[PlanError]:
        try:
            reached = set(map(self.next_track, self.ports(track)))
        except PlanError:
            return  # that is the leg's own error
        for other in neighbours(self.plant, track):
            if other not in reached:
                message = Message("plan.unused_joint", track=track, other=other)
                yield PlanError(track, "crossing", message)
