"""The plain simulator: the model of relay behaviour, worked on the design's own circuits.

It shares no evaluation with the prover, which is why the prover's traces are replayed on it.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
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
    parts_of,
)
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Key, Lever, PairRelay, Relay, Track, starts_up
from fslint.design.plant import Plant
from fslint.logic.model.moves import BEHAVIOUR, Move, Pace, pace_of

MOST_MOVES_TO_SETTLE = 1000

Cause = tuple[Contact | LeverContact, bool]
"""A contact, and whether it made or broke."""


class Event(NamedTuple):
    move: Move
    causes: tuple[Cause, ...]
    """Why the relay fell due."""


class Simulator:
    """Starts at rest, before the circuits settle."""

    def __init__(self, plant: Plant) -> None:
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
    def is_settled(self) -> bool:
        return not self._due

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
        return self._is_called(relay) and self._pace(relay) is not Pace.INPUT

    def _next_due(self) -> Relay:
        """The longest due, but a slow one only when no ordinary one is."""
        ordinary = (relay for relay in self._due if self._pace(relay) is Pace.ORDINARY)
        return next(ordinary, None) or next(iter(self._due))

    def is_input(self, element: Element, to: str) -> bool:
        relay = self._wired(element)
        return relay is None or pace_of(relay, to == "up") is Pace.INPUT

    def _allows(self, element: Element, to: str) -> bool:
        relay = self._wired(element)
        if relay and not self.is_input(relay, to):
            return relay in self._due and self._pace(relay) <= self._pace(self._next_due())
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
        self.events.append(Event(move, self._due.pop(own, ()) if own else ()))
        self.state[element] = to
        causes: dict[Relay, list[Cause]] = {own: []} if own else {}
        for contact in self._contacts.get(element, ()):
            for relay in self._follow(contact):
                causes.setdefault(relay, []).append((contact, self._closed[contact]))
        # Only now, since all the contacts of a relay change at once.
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
            relay = self._next_due()
            times[relay] += 1
            if times[relay] > MOST_MOVES_TO_SETTLE:
                return [
                    other for other, count in times.items() if count > MOST_MOVES_TO_SETTLE // 10
                ]
            self.make(relay, "down" if self.is_up(relay) else "up")
        return []
