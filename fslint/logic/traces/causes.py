"""Reads, from the end of a run, which contacts feed a relay or keep it down."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from fslint.design.circuit import (
    Circuit,
    Contact,
    LeverContact,
    Net,
    NetUse,
    Parallel,
    Series,
    Unconnected,
    conducting,
    owner_of,
    parts_of,
)
from fslint.design.element import Element
from fslint.design.kinds import Lever, Relay
from fslint.logic.model.simulator import Simulator

_MOST_RELAYS = 200


def wired(element: Element) -> Relay | None:
    return element if isinstance(element, Relay) and element.circuit else None


def repeated(contact: Contact) -> tuple[Element, bool]:
    """The relay that a contact stands for, past any plain repeaters, and whether as a back contact."""
    owner, back, seen = contact.owner, contact.back, set()
    while (relay := wired(owner)) and isinstance(relay.circuit, Contact) and relay not in seen:
        if relay.release or relay.delay is not None or relay.drop_delay is not None:
            break
        seen.add(relay)
        owner, back = relay.circuit.owner, back != relay.circuit.back
    return owner, back


class Reason(NamedTuple):
    contact: Contact | LeverContact
    within: tuple[Element, ...]
    """The declaration asked about, and each net from there to the contact."""
    is_made: bool

    @property
    def holder(self) -> Element:
        return self.within[-1]


class Scene:
    """The state of a run after so many of its moves."""

    def __init__(self, run: Simulator, moves: int | None = None) -> None:
        self._run, self.plant = run, run.plant
        self.state = dict(run.state)
        self.moved_at: dict[Element, list[int]] = {}
        """By element, the numbers of its moves."""
        for number, event in enumerate(run.events[:moves]):
            self.moved_at.setdefault(run.element(event.move), []).append(number)
        for event in run.events[len(run.events) if moves is None else moves :][::-1]:
            self.state[run.element(event.move)] = event.was

    def is_up(self, element: Element) -> bool:
        return self.state[element] == "up"

    def last_move(self, element: Element) -> int:
        return self.moved_at.get(element, [-1])[-1]

    def after(self, moves: int) -> "Scene":
        return Scene(self._run, moves)

    def before_moving(self, relay: Element) -> "Scene":
        return Scene(self._run, self.last_move(relay)) if relay in self.moved_at else self

    def is_made(self, contact: Contact | LeverContact) -> bool:
        if isinstance(contact, Contact):
            return self.is_up(contact.owner) != contact.back
        return self.state[contact.lever] in contact.positions

    def is_closed(self, circuit: Circuit) -> bool:
        return conducting(circuit, self.is_made)[circuit]

    def closed_branch(self, circuit: Circuit) -> Circuit:
        closed = conducting(circuit, self.is_made)
        while isinstance(circuit, Parallel) and closed[circuit]:
            circuit = next(part for part in circuit.parts if closed[part])
        return circuit

    def reasons(self, circuit: Circuit, holder: Element) -> list[Reason]:
        """One closed path through it; or, if it is open, an open contact on every path."""
        closed, found = conducting(circuit, self.is_made), []
        waiting: list[tuple[Circuit, tuple[Element, ...]]] = [(circuit, (holder,))]
        nets: set[Net] = set()
        while waiting:
            node, within = waiting.pop()
            parts = () if isinstance(node, Unconnected) else parts_of(node)
            if isinstance(node, Contact | LeverContact):
                found.append(Reason(node, within, closed[node]))
            elif isinstance(node, NetUse):
                parts, within = () if node.net in nets else parts, (*within, node.net)
                nets.add(node.net)
            elif isinstance(node, Series if not closed[node] else Parallel):
                parts = (next(part for part in parts if closed[part] == closed[node]),)
            waiting += [(part, within) for part in parts[::-1]]
        return found

    def why(self, relay: Relay) -> list[Reason]:
        """The contacts that hold the element where it is; or, if none does now, those that put it
        there.
        """
        assert relay.circuit
        holds = not relay.release and self.is_closed(relay.circuit) == self.is_up(relay)
        scene = self if holds else self.before_moving(relay)
        circuit = relay.circuit
        if relay.release and not self.is_up(relay) and scene.is_closed(relay.release):
            circuit = relay.release
        return scene.reasons(circuit, relay)

    def behind(
        self, reasons: Collection[Reason], up_only: bool = False, stop_at: Iterable[Element] = ()
    ) -> Iterator[tuple[Reason, Reason | None]]:
        """These reasons, then those of their relays and locks, nearest first.

        Each comes with the one it explains.
        """
        waiting: list[tuple[Reason, Reason | None]] = [(reason, None) for reason in reasons]
        seen = set(stop_at)
        for reason, served in waiting:
            yield reason, served
            lever = owner_of(reason.contact)
            if (
                isinstance(lever, Lever)
                and lever.free
                and served is None
                and lever in self.moved_at
            ):
                freeing = self.before_moving(lever).reasons(lever.free, lever)
                waiting += [(further, reason) for further in freeing]
            relay = wired(owner_of(reason.contact))
            if relay and relay not in seen and len(seen) < _MOST_RELAYS:
                seen.add(relay)
                if self.is_up(relay) or not up_only:
                    waiting += [(further, reason) for further in self.why(relay)]
