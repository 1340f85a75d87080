"""The plain simulator: the model of relay behaviour, worked on the design's own circuits.

It shares no evaluation with the prover, which is why the prover's traces are replayed on it.
"""

from collections import ChainMap, Counter, defaultdict
from collections.abc import Collection, Iterator
from copy import copy
from typing import NamedTuple

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    LeverContact,
    Series,
    Unconnected,
    fold,
    is_closed,
    parts_of,
)
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Assume, Key, Lever, PairRelay, Point, Relay, Track, starts_up
from fslint.design.plant import Plant
from fslint.logic.model.moves import BEHAVIOUR, Move, Pace, pace_of

MOST_MOVES_TO_SETTLE = 1000

Cause = tuple[Contact | LeverContact, bool]
"""A contact, and whether it made or broke."""


class Event(NamedTuple):
    move: Move
    causes: tuple[Cause, ...]
    """Why the relay fell due."""
    was: str


class Simulator:
    """Starts at rest, before the circuits settle."""

    def __init__(self, plant: Plant) -> None:
        self.plant = plant
        self.levers = {
            lever.name: lever
            for lever in plant.all(Lever)
            if not lever.unreadable & {"rest", "positions"}
        }
        self.owners: dict[str, Element] = {
            element.name: element
            for kind in (Track, Key, PairRelay, Relay)
            for element in plant.all(kind)
        }
        self.state: dict[Element, str] = {lever: lever.rest for lever in self.levers.values()}
        self.state.update(
            (item, "up" if starts_up(item) else "down") for item in self.owners.values()
        )
        self.events: list[Event] = []
        self._due: dict[Relay, tuple[Cause, ...]] = {}
        self._closed: dict[Circuit, bool] = {}
        self._closed_parts: dict[Circuit, int] = {}
        self._part_of: defaultdict[Circuit, list[Circuit]] = defaultdict(list)
        self._contacts: defaultdict[Element, list[Contact | LeverContact]] = defaultdict(list)
        self._coils: dict[Circuit, Relay] = {}
        self._aside: Collection[Element] = ()
        self._assumptions = plant.all(Assume)
        self._detected: defaultdict[object, list[Point]] = defaultdict(list)
        """By pair."""
        self.lying_reverse: frozenset[Point] = frozenset()
        for point in plant.all(Point):
            self._detected[vars(point).get("detection")].append(point)
        for relay in plant.all(Relay):
            self._wire(relay)

    def _wire(self, relay: Relay) -> None:
        """A relay that cannot be read is held still, as in the prover."""
        if relay.unreadable & BEHAVIOUR or not relay.circuit:
            return
        circuits = [circuit for circuit in (relay.circuit, relay.release) if circuit]
        try:
            for circuit in circuits:
                fold(circuit, self._connect, self._closed)
        except MissingError:
            return
        self._coils.update(dict.fromkeys(circuits, relay))
        if self._is_due(relay):
            self._due[relay] = ()

    def _connect(self, node: Circuit, parts: list[bool]) -> bool:
        if isinstance(node, Contact | LeverContact):
            self._contacts[node.owner if isinstance(node, Contact) else node.lever].append(node)
        else:
            self._closed_parts[node] = sum(parts)
            for part in parts_of(node):
                self._part_of[part].append(node)
        return self._conducts(node)

    def _conducts(self, node: Circuit) -> bool:
        if isinstance(node, Contact):
            return self.is_up(node.owner) != node.back
        if isinstance(node, LeverContact):
            return self.state.get(node.lever) in node.positions
        if isinstance(node, Constant | Unconnected):
            return isinstance(node, Constant) and node.closed
        return self._closed_parts[node] >= (len(node.parts) if isinstance(node, Series) else 1)

    def copy(self) -> "Simulator":
        other = copy(self)
        other.state, other.events, other._due = dict(self.state), self.events[:], dict(self._due)
        other._closed, other._closed_parts = dict(self._closed), dict(self._closed_parts)
        return other

    def element(self, move: Move) -> Element:
        return self.levers[move.name] if move.kind == "lever" else self.owners[move.name]

    def is_up(self, element: Element) -> bool:
        return self.state[element] == "up"

    @property
    def wired(self) -> Collection[Relay]:
        return self._coils.values()

    @property
    def is_settled(self) -> bool:
        return not self._due

    @property
    def turn(self) -> Pace:
        return self._pace(self.next_due()) if self._due else Pace.INPUT

    def set_aside(self, relays: Collection[Element]) -> None:
        """Holds these relays as they are. No other relay or input then waits for them."""
        earlier, self._aside = self._aside, relays
        self._due = {relay: why for relay, why in self._due.items() if relay not in relays}
        for relay in self.wired if earlier else ():
            if relay in earlier and self._is_due(relay):
                self._due[relay] = ()

    def make_way(self, relays: Collection[Element], pace: Pace) -> bool:
        """Moves those of these relays that come before a move of this pace. False if they never stop."""
        times: Counter[Relay] = Counter()
        while self.turn < pace and (relay := self.next_due()) in relays:
            times[relay] += 1
            if times[relay] > MOST_MOVES_TO_SETTLE // 10:
                return False
            self.make(relay, "down" if self.is_up(relay) else "up")
        return True

    def _wired(self, element: Element) -> Relay | None:
        circuit = vars(element).get("circuit")
        return self._coils.get(circuit) if circuit else None

    def _pace(self, relay: Relay) -> Pace:
        return pace_of(relay, not self.is_up(relay))

    def _is_called(self, relay: Relay) -> bool:
        """Whether its circuits call for the state it is not in."""
        assert relay.circuit
        closed = self._closed[relay.circuit]
        if relay.release and self._closed[relay.release] == closed:
            return False
        return closed != self.is_up(relay)

    def _is_due(self, relay: Relay) -> bool:
        is_waiting = self._is_called(relay) and self._pace(relay) is not Pace.INPUT
        return is_waiting and relay not in self._aside

    def next_due(self) -> Relay:
        """The relay to move next: of the quickest that are due, the one that has waited longest."""
        return min(self._due, key=self._pace)

    def pace(self, element: Element, to: str) -> Pace:
        relay = self._wired(element)
        return pace_of(relay, to == "up") if relay else Pace.INPUT

    def is_input(self, element: Element, to: str) -> bool:
        return self.pace(element, to) is Pace.INPUT

    def holds(self, condition: Circuit, changed: dict[Element, str] | None = None) -> bool:
        state = ChainMap(changed or {}, self.state)

        def is_made(contact: Contact | LeverContact) -> bool:
            if isinstance(contact, Contact):
                return (state[contact.owner] == "up") != contact.back
            return state[contact.lever] in contact.positions

        return is_closed(condition, is_made)

    def _objections(self, element: Element, to: str) -> Iterator[Message]:
        """The locks, drives and assumptions that forbid an input change."""
        names = {"name": element.name, "to": to}
        if isinstance(element, Lever) and element.free:
            is_guarded = to in (element.locked_into or element.positions)
            if is_guarded and not self.holds(element.free):
                yield Message("simulate.locked", **names)
        if isinstance(element, PairRelay) and to == "up":
            reverse = element is element.pair.relays[1]
            for point in self._detected.get(element.pair, ()):
                is_worked = "to_normal" in point.places and "to_reverse" in point.places
                if is_worked and reverse != (point in self.lying_reverse):
                    drive = point.to_reverse if reverse else point.to_normal
                    if not self.holds(drive):
                        yield Message("simulate.not_driven", point=point.title, **names)
        for assumption in self._assumptions:
            if not self.holds(assumption.circuit, {element: to}):
                yield Message("simulate.assumed", assumption=assumption, **names)

    def _allows(self, element: Element, to: str) -> bool:
        relay = self._wired(element)
        if relay and not self.is_input(relay, to):
            return relay in self._due and self._pace(relay) <= self._pace(self.next_due())
        if not self.is_settled:
            return False
        if isinstance(element, Lever):
            here, there = (element.positions.index(where) for where in (self.state[element], to))
            return abs(here - there) == 1
        if isinstance(element, PairRelay) and to == "up":
            return not any(map(self.is_up, element.pair.relays))
        return relay is None or self._is_called(relay)

    def make(self, element: Element, to: str) -> None:
        """One move. Raises `BadValueError` if the model does not allow it now."""
        own = self._wired(element)
        if self.state[element] == to or not self._allows(element, to):
            key = "simulate.not_due" if own else "simulate.not_allowed"
            raise BadValueError(Message(key, name=element.name, to=to))
        move = Move(element.name, to, element.KIND, self.is_input(element, to))
        for objection in self._objections(element, to) if move.is_input else ():
            raise BadValueError(objection)
        self.events.append(Event(move, self._due.pop(own, ()) if own else (), self.state[element]))
        self.state[element] = to
        if isinstance(element, PairRelay) and to == "up":
            points = self._detected.get(element.pair, ())
            others = self.lying_reverse.difference(points)
            self.lying_reverse = (
                others.union(points) if element is element.pair.relays[1] else others
            )
        causes: dict[Relay, list[Cause]] = {own: []} if own else {}
        for contact in self._contacts.get(element, ()):
            for relay in self._follow(contact):
                causes.setdefault(relay, []).append((contact, self._closed[contact]))
        # Relays are looked at only now, since all the contacts of a relay change at once.
        for relay, why in causes.items():
            if self._is_due(relay):
                self._due.setdefault(relay, tuple(why))
            else:
                self._due.pop(relay, None)

    def _follow(self, contact: Circuit) -> Iterator[Relay]:
        """Carries a contact's change up through its circuits, to the coils that it reaches."""
        waiting = [contact]
        while waiting:
            node = waiting.pop()
            if (closed := self._conducts(node)) != self._closed[node]:
                self._closed[node] = closed
                for whole in reversed(self._part_of.get(node, ())):
                    self._closed_parts[whole] += 1 if closed else -1
                    waiting.append(whole)
                if node in self._coils:
                    yield self._coils[node]

    def settle(self) -> list[Relay]:
        """Moves the due relays. Returns those that never stop, if any."""
        times: Counter[Relay] = Counter()
        while self._due:
            relay = self.next_due()
            times[relay] += 1
            if times[relay] > MOST_MOVES_TO_SETTLE:
                return [
                    other for other, count in times.items() if count > MOST_MOVES_TO_SETTLE // 10
                ]
            self.make(relay, "down" if self.is_up(relay) else "up")
        return []
