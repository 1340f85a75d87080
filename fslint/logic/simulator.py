"""The plain simulator: the model of relay behaviour, read straight off the design's circuits.

It shares no evaluation with the prover, which is why the prover's traces are replayed on it.
"""

from collections import Counter, defaultdict
from copy import copy
from typing import NamedTuple

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    LeverContact,
    NetUse,
    Parallel,
    Unconnected,
    fold,
    parts_of,
    walk,
)
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Key, Lever, Net, PairRelay, Relay, Track
from fslint.design.plant import Plant
from fslint.logic.moves import BEHAVIOUR, Move, Pace, pace_of, starts_up

RESTLESS = 1000


class Event(NamedTuple):
    move: Move
    causes: tuple[tuple[Contact | LeverContact, bool], ...]
    """The contacts that made (true) or broke, so that the relay fell due."""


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
        self._due: dict[Relay, tuple[tuple[Contact | LeverContact, bool], ...]] = {}
        self._readers: defaultdict[Element, dict[Relay | Net, None]] = defaultdict(dict)
        self._wired: set[Relay] = set()
        for net in plant.all(Net):
            self._note_reads(net, vars(net).get("circuit"))
        known: dict[Circuit, bool] = {}
        for relay in plant.all(Relay):
            try:
                if not relay.unreadable & BEHAVIOUR and relay.circuit:
                    if (
                        self._wants(relay, known)
                        and pace_of(relay, not self.is_up(relay)) is not Pace.INPUT
                    ):
                        self._due[relay] = ()
                    self._wired.add(relay)
                    self._note_reads(relay, relay.circuit)
                    self._note_reads(relay, relay.release)
            except MissingError:
                continue  # held still, as in the prover

    def _note_reads(self, reader: Relay | Net, circuit: Circuit | None) -> None:
        for node in walk(circuit, into_nets=False) if circuit else ():
            if isinstance(node, Contact | LeverContact | NetUse):
                self._readers[_owner(node)][reader] = None

    def copy(self) -> "Simulator":
        other = copy(self)
        other.state, other.events, other._due = dict(self.state), self.events[:], dict(self._due)
        return other

    def is_up(self, element: Element) -> bool:
        return self.state[element] == "up"

    def _conducts(self, node: Circuit, parts: list[bool]) -> bool:
        if isinstance(node, Contact):
            return self.is_up(node.owner) != node.back
        if isinstance(node, LeverContact):
            return self.state.get(node.lever) in node.positions
        if isinstance(node, Constant | Unconnected):
            return isinstance(node, Constant) and node.closed
        return any(parts) if isinstance(node, Parallel) else all(parts)

    def _wants(self, relay: Relay, known: dict[Circuit, bool]) -> bool:
        """Whether its circuits call for the state it is not in."""
        assert relay.circuit
        closed = fold(relay.circuit, self._conducts, known)
        if relay.release and fold(relay.release, self._conducts, known) == closed:
            return False
        return closed != self.is_up(relay)

    def due(self) -> list[Relay]:
        """The relays that may move next, the longest due first."""
        ordinary = [r for r in self._due if pace_of(r, not self.is_up(r)) is Pace.ORDINARY]
        return ordinary or list(self._due)

    def _may_move(self, relay: Relay) -> bool:
        return relay in self._due and (
            pace_of(relay, not self.is_up(relay)) is Pace.ORDINARY or relay in self.due()
        )

    @property
    def is_settled(self) -> bool:
        return not self._due

    def is_input(self, element: Element, to: str) -> bool:
        return (
            element not in self._wired
            or not isinstance(element, Relay)
            or pace_of(element, to == "up") is Pace.INPUT
        )

    def make(self, element: Element, to: str) -> None:
        """One move. Raises `BadValueError` if the model does not allow it now."""
        is_input = self.is_input(element, to)
        if self.state[element] == to or not self._allows(element, to, is_input):
            key = "simulate.not_due" if element in self._wired else "simulate.not_allowed"
            raise BadValueError(Message(key, name=element.name, to=to))
        causes = self._due.pop(element, ()) if isinstance(element, Relay) else ()
        before, self.state[element] = self.state[element], to
        self.events.append(Event(Move(element.name, to, element.KIND, is_input), causes))
        known: dict[Circuit, bool] = {}
        for relay in self._affected_by(element):
            if not self._wants(relay, known) or pace_of(relay, not self.is_up(relay)) is Pace.INPUT:
                self._due.pop(relay, None)
            elif relay not in self._due:
                self._due[relay] = self._causes(relay, element, before, known)

    def _allows(self, element: Element, to: str, is_input: bool) -> bool:
        if not is_input:
            return isinstance(element, Relay) and self._may_move(element)
        if not self.is_settled:
            return False
        if isinstance(element, Lever):
            return (
                abs(element.positions.index(to) - element.positions.index(self.state[element])) == 1
            )
        if isinstance(element, PairRelay) and to == "up":
            return not any(map(self.is_up, element.pair.relays))
        return element not in self._wired or (
            isinstance(element, Relay) and self._wants(element, {})
        )

    def _affected_by(self, element: Element) -> list[Relay]:
        found: dict[Element, None] = {element: None}
        waiting = [element]
        while waiting:
            for reader in self._readers.get(waiting.pop(), ()):
                if isinstance(reader, Net) and reader not in found:
                    waiting.append(reader)
                found[reader] = None
        return [relay for relay in found if isinstance(relay, Relay) and relay in self._wired]

    def _causes(
        self, relay: Relay, moved: Element, before: str, known: dict[Circuit, bool]
    ) -> tuple[tuple[Contact | LeverContact, bool], ...]:
        """The contacts of `moved` that changed, on a path that changed with them."""
        picking_up = not self.is_up(relay)
        found = []
        for circuit, made in ((relay.circuit, picking_up), (relay.release, not picking_up)):
            waiting, seen = [circuit] if circuit else [], set()
            while waiting:
                node = waiting.pop()
                if known[node] != made or node in seen or isinstance(node, Unconnected):
                    continue
                seen.add(node)
                waiting += reversed(parts_of(node))
                if not isinstance(node, Contact | LeverContact) or _owner(node) is not moved:
                    continue
                if isinstance(node, Contact) or (before in node.positions) != made:
                    found.append((node, made))
        return tuple(found)

    def settle(self) -> list[Relay]:
        """Moves the due relays, the longest due first. Returns those that never stop, if any."""
        times: Counter[Relay] = Counter()
        while self._due:
            relay = next(relay for relay in self._due if self._may_move(relay))
            times[relay] += 1
            if times[relay] > RESTLESS:
                return [other for other, count in times.items() if count > RESTLESS // 10]
            self.make(relay, "down" if self.is_up(relay) else "up")
        return []

    def element(self, move: Move) -> Element:
        return self.levers[move.name] if move.kind == "lever" else self.owners[move.name]


def _owner(node: Contact | LeverContact | NetUse) -> Element:
    if isinstance(node, Contact):
        return node.owner
    return node.lever if isinstance(node, LeverContact) else node.net
