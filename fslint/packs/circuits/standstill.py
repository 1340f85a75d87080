"""Where every relay stands, as a formula of the plant's inputs and of what its relays remember.

A relay with no memory stands as its circuit says. One that remembers stands where its circuit
takes it from any earlier state. That takes in every settled state, and unlike a demand that all
be settled, it cannot be emptied by a relay that buzzes.
"""

from collections.abc import Callable

from fslint.design.element import Element
from fslint.design.kinds import Relay
from fslint.interface.context import Context
from fslint.logic.model.feedback import strong_components
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.packs.circuits.wiring import Position, Wiring, is_driven


class Standstill:
    def __init__(self, context: Context, sound_pairs: bool = True) -> None:
        self.wiring = Wiring(context.effort, sound_pairs=sound_pairs)
        self._in_ring: dict[Element, bool] = {}
        self._origins: dict[Element, Element | None] = {}
        self._earlier: dict[Element, int] = {}
        self._earlier_followers: dict[Element, int] = {}
        self._now: dict[Element, int] = {}
        self._followers: dict[Element, int] = {}

    def origin(self, element: Element) -> Element | None:
        """What a chain of repeaters starts from. A ring of them starts from nothing."""
        chain: dict[Element, None] = {}
        while element not in self._origins and element not in chain:
            chain[element] = None
            if repeated := self.wiring.repeated(element):
                element = repeated
            else:
                self._origins[element] = element
        origin = self._origins.get(element)
        self._origins.update(dict.fromkeys(chain, origin))
        return origin

    def is_repeater(self, element: Element) -> bool:
        return self.origin(element) not in (element, None)

    def _reads(self, element: Element) -> list[Element]:
        wiring = self.wiring
        return list(wiring.owners_read(wiring.drive(element))) if is_driven(element) else []

    def remembers(self, element: Element) -> bool:
        """Whether it is latched or in a stick circuit, however long. A repeater leaves that to its origin."""
        if not is_driven(element) or self.is_repeater(element):
            return False
        if element not in self._in_ring:
            for ring in strong_components(list[Element]([element]), self._reads_anew):
                self._in_ring |= dict.fromkeys(
                    ring, len(ring) > 1 or ring[0] in self._reads(ring[0])
                )
        return self._in_ring[element]

    def _reads_anew(self, element: Element) -> list[Element]:
        return [other for other in self._reads(element) if other not in self._in_ring]

    def follows_its_circuit(self, element: Element) -> bool:
        return is_driven(element) and not self.remembers(element)

    def worked_out(
        self,
        formula: int,
        opens: Callable[[Element], bool],
        otherwise: Callable[[Position], int],
        known: dict[Element, int],
    ) -> int:
        """The formula, with their circuits in place of the relays that `opens` picks. None may remember."""
        wiring = self.wiring

        def value(position: Position) -> int:
            return known[position.owner] if position.owner in known else otherwise(position)

        def unopened(formula: int) -> list[Relay]:
            owners = (owner for owner in wiring.owners_read(formula) if owner not in known)
            return [owner for owner in owners if is_driven(owner) and opens(owner)]

        stack = unopened(formula)
        while stack:
            relay = stack[-1]
            if relay in known:
                stack.pop()
            elif waiting := unopened(wiring.drive(relay)):
                stack += waiting
            else:
                known[relay] = wiring.filled(wiring.drive(relay), value)
        return wiring.filled(formula, value)

    def earlier(self, position: Position) -> int:
        """Any earlier state, except that a relay which can never leave its rest is still at rest."""
        relay, wiring = position.owner, self.wiring
        if not is_driven(relay):
            return wiring.free(position)
        if relay not in self._earlier:
            rest = TRUE if relay.rest == "up" else FALSE
            goes_up = self.worked_out(
                wiring.drive(relay),
                lambda other: other is not relay and self.follows_its_circuit(other),
                lambda read: rest if read.owner is relay else wiring.free(read),
                {},
            )
            moves = wiring.decider.possible(goes_up ^ (rest == TRUE))
            self._earlier[relay] = wiring.free(position) if moves else rest
        return self._earlier[relay]

    def _held(self, position: Position) -> int:
        relay = position.owner
        if not is_driven(relay):
            return self.wiring.free(position)
        if relay not in self._now:
            self._now[relay] = self.worked_out(
                self.wiring.drive(relay),
                self.follows_its_circuit,
                self.earlier,
                self._earlier_followers,
            )
        return self._now[relay]

    def value(self, formula: int) -> int:
        """A formula of contacts, with every relay where it stands."""
        return self.worked_out(formula, self.follows_its_circuit, self._held, self._followers)

    def state(self, position: Position) -> int:
        return self.value(self.wiring.variable(position))
