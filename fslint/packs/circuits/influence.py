"""What happens to one relay when something that it reads is moved, and the rest is held still."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from fslint.design.circuit import Contact, LeverContact, owner_of, walk
from fslint.design.element import Element
from fslint.design.kinds import Lever, PairRelay, Relay
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.packs.circuits.standstill import Standstill
from fslint.packs.circuits.wiring import Position, is_driven, partner

Moves = Mapping[Position, int]
"""Values that replace those of the state at a standstill."""


class Reached(NamedTuple):
    contact: Contact | LeverContact
    """The contact of the relay's own circuits that leads there."""
    through: Element | None
    """That contact's relay, where it only passes the effect on."""


def contacts_of(relay: Relay, *, unconnected: bool) -> Iterator[Contact | LeverContact]:
    for circuit in (relay.circuit, relay.release):
        for node in walk(circuit, into_unconnected=unconnected) if circuit else ():
            if isinstance(node, Contact | LeverContact):
                yield node


class Influence:
    """What can move a relay.

    The relays that `passes_on` picks pass a move on, unless they remember. Without `directly`, only
    moves that are passed on count.
    """

    def __init__(
        self,
        standstill: Standstill,
        relay: Relay,
        passes_on: Callable[[Element], bool],
        *,
        directly: bool = True,
        as_wired: bool = False,
    ) -> None:
        self._standstill = standstill
        self._relay = relay
        self._passes_on = passes_on
        self._directly = directly
        self._as_wired = as_wired
        self._wiring = standstill.wiring
        self._formula = self._wiring.goes_up(relay, as_wired=as_wired)
        self.graph = self._wiring.graph
        self.possible = self._wiring.decider.possible

    def _opens(self, element: Element) -> bool:
        return (
            element is not self._relay
            and is_driven(element)
            and self._passes_on(element)
            and not self._standstill.remembers(element)
        )

    def reached(self) -> dict[Element, Reached]:
        """All that has a contact on the way to the relay, whether or not that can do anything."""
        own = list(contacts_of(self._relay, unconnected=self._as_wired))
        found: dict[Element, Reached] = {}
        for contact in own if self._directly else ():
            found.setdefault(owner_of(contact), Reached(contact, None))
        opened = set()
        for contact in own:
            waiting = [owner_of(contact)]
            for element in waiting:
                if element not in opened and is_driven(element) and self._opens(element):
                    opened.add(element)
                    for owner in map(owner_of, contacts_of(element, unconnected=False)):
                        found.setdefault(owner, Reached(contact, waiting[0]))
                        waiting.append(owner)
        return found

    def memories(self) -> Iterator[tuple[Element, Reached, "Influence"]]:
        """The relays on the way that would pass a move on but for remembering, each with what acts on it.

        What they read may have acted at another time, so the two questions are asked apart.
        """
        for element, reached in self.reached().items():
            if element is self._relay or not is_driven(element) or not self._passes_on(element):
                continue
            if self._standstill.remembers(element):
                way = Reached(reached.contact, reached.through or element)
                yield element, way, Influence(self._standstill, element, self._passes_on)

    def _state(self, position: Position) -> int:
        """The relay's own contacts, and its repeaters', show it as it was before it answered."""
        standstill, relay = self._standstill, self._relay
        if standstill.origin(position.owner) is not relay:
            return standstill.state(position)
        return standstill.worked_out(
            self._wiring.variable(position), standstill.is_repeater, standstill.earlier, {}
        )

    def goes_up(self, moves: Moves) -> int:
        """True where the relay picks up or stays up after these moves."""
        moved = {position.owner for position in moves}
        known: dict[Element, int] = {}

        def after(position: Position) -> int:
            return moves[position] if position in moves else self._state(position)

        def contact(position: Position) -> int:
            if position in moves and not self._directly:
                return self._state(position)
            return self._standstill.worked_out(
                self._wiring.variable(position),
                lambda other: other not in moved and self._opens(other),
                after,
                known,
            )

        return self._wiring.filled(self._formula, contact)

    def is_operated(self, element: Element) -> int:
        """True where it is up, or a lever is away from its rest."""
        if isinstance(element, Lever):
            return self._state(Position(element, element.rest)) ^ 1
        return self._state(Position(element))

    def _may_be_up(self, element: Element, moves: Moves) -> int:
        if not isinstance(element, PairRelay):
            return TRUE
        other = Position(partner(element))
        return (moves[other] if other in moves else self._state(other)) ^ 1

    def _picked_up(self, element: Element, moves: Moves) -> int:
        """A pair's relay drops the other as it picks up. Only what its own contacts do is put down to it."""
        if not isinstance(element, PairRelay):
            return TRUE
        alone = self.goes_up({**moves, Position(element): TRUE})
        both = self.goes_up({**moves, Position(element): TRUE, Position(partner(element)): FALSE})
        return self.graph.choice(alone, both, both ^ 1)

    def ways_to_move(self, element: Element, moves: Moves) -> Iterator[Moves]:
        """These moves, with the element put in each of its positions in turn."""
        if isinstance(element, Lever):
            positions = [Position(element, name) for name in element.positions]
            for chosen in positions:
                yield {**moves, **{item: TRUE if item is chosen else FALSE for item in positions}}
        else:
            for value in (FALSE, self._picked_up(element, moves)):
                yield {**moves, Position(element): value}

    def moved_anywhere(self, elements: Iterable[Element]) -> Moves:
        moves: dict[Position, int] = {}
        for element in elements:
            if isinstance(element, Lever):
                moves.update(self._wiring.any_position(element))
            else:
                either = self.graph.variable(), self._may_be_up(element, moves)
                moves[Position(element)] = self.graph.all_of(either)
        return moves

    def holds_up(self, element: Element, moves: Moves) -> int:
        """True where the relay goes up, and would not with the element somewhere else."""
        drops = [self.goes_up(way) ^ 1 for way in self.ways_to_move(element, moves)]
        return self.graph.all_of((self.goes_up(moves), self.graph.any_of(drops)))

    def holds_down(self, element: Element) -> int:
        """True where the relay goes down, and would not with the element somewhere else."""
        lifts = [self.goes_up(way) for way in self.ways_to_move(element, {})]
        return self.graph.all_of((self.goes_up({}) ^ 1, self.graph.any_of(lifts)))

    def _at(self, element: Element, side: str | None) -> int:
        return self.is_operated(element) ^ (side == "back") if side else TRUE

    def feeds(self, element: Element, side: str | None = None) -> bool:
        """Whether the element moves, and the relay can be up thanks to where it stands."""
        operated = self.is_operated(element)
        return (
            self.possible(operated)
            and self.possible(operated ^ 1)
            and self.possible(self.holds_up(element, {}), self._at(element, side))
        )

    def affects(self, element: Element, side: str | None = None) -> bool:
        """Whether moving it could ever change the relay, as a contact of that side would."""
        opposite = self._at(element, side) ^ 1 if side else TRUE
        return self.possible(self.holds_up(element, {}), self._at(element, side)) or self.possible(
            self.holds_down(element), opposite
        )
