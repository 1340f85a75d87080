"""Each relay's own circuit as a formula of its contacts, and which relays only repeat another."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple, TypeGuard

from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    LeverContact,
    Parallel,
    Unconnected,
    fold,
)
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Lever, PairRelay, Relay
from fslint.logic.model.formulas import FALSE, TRUE, Graph
from fslint.packs.circuits.deciding import Decider


class Position(NamedTuple):
    """A lever in one of its positions, or anything else up."""

    owner: Element
    name: str = "up"


def is_driven(element: Element) -> TypeGuard[Relay]:
    return isinstance(element, Relay) and element.circuit is not None


def partner(relay: PairRelay) -> PairRelay:
    first, second = relay.pair.relays
    return second if relay is first else first


class Wiring:
    def __init__(self, effort: float, *, sound_pairs: bool = True) -> None:
        """Without `sound_pairs`, a relay of a pair may stick up while the other picks up."""
        self.graph = Graph()
        self.decider = Decider(self.graph, effort)
        self._sound_pairs = sound_pairs
        self._variables: dict[Position, int] = {}
        self._positions: dict[int, Position] = {}
        self._compiled: dict[bool, dict[Circuit, int]] = {False: {}, True: {}}
        self._read: dict[int, list[Position]] = {}
        self._free: dict[Position, int] = {}
        self._drives: dict[Relay, tuple[int, Element | None]] = {}

    def variable(self, position: Position) -> int:
        if position not in self._variables:
            self._variables[position] = literal = self.graph.variable()
            self._positions[literal >> 1] = position
        return self._variables[position]

    def closed(self, circuit: Circuit, *, as_wired: bool = False) -> int:
        """`as_wired` lets each unconnected part be connected or not."""
        return fold(circuit, partial(self._combine, as_wired), self._compiled[as_wired])

    def _combine(self, as_wired: bool, node: Circuit, parts: list[int]) -> int:
        graph = self.graph
        if isinstance(node, Contact):
            return self.variable(Position(node.owner)) ^ node.back
        if isinstance(node, LeverContact):
            names = sorted(node.positions)
            return graph.any_of([self.variable(Position(node.lever, name)) for name in names])
        if isinstance(node, Constant):
            return TRUE if node.closed else FALSE
        if isinstance(node, Unconnected):
            return graph.all_of([graph.variable(), *parts]) if as_wired else FALSE
        return graph.any_of(parts) if isinstance(node, Parallel) else graph.all_of(parts)

    def goes_up(self, relay: Relay, *, as_wired: bool = False) -> int:
        """True where the relay picks up or stays up."""
        if relay.circuit is None:
            raise MissingError(relay, "circuit")
        fed = self.closed(relay.circuit, as_wired=as_wired)
        if relay.release is None:
            return fed
        # A latched relay stays as it is while both coils are fed, or neither.
        left = self.closed(relay.release, as_wired=as_wired) ^ 1
        is_up = self.variable(Position(relay))
        return self.graph.choice(
            is_up, self.graph.any_of((fed, left)), self.graph.all_of((fed, left))
        )

    def positions_read(self, formula: int) -> list[Position]:
        if formula not in self._read:
            nodes = self.graph.support([formula])
            self._read[formula] = [self._positions[n] for n in nodes if n in self._positions]
        return self._read[formula]

    def owners_read(self, formula: int) -> Iterator[Element]:
        return (position.owner for position in self.positions_read(formula))

    def filled(self, formula: int, value: Callable[[Position], int]) -> int:
        """The formula with a value in place of each position."""

        def image(node: int) -> int:
            return value(self._positions[node]) if node in self._positions else 2 * node

        return self.graph.rebuilt([formula], self.graph, image)[0]

    def any_position(self, lever: Lever) -> dict[Position, int]:
        """New formulas of which exactly one is true, one for each position."""
        found, none_yet = {}, TRUE
        for name in lever.positions:
            here = TRUE if name == lever.positions[-1] else self.graph.variable()
            found[Position(lever, name)] = self.graph.all_of((none_yet, here))
            none_yet = self.graph.all_of((none_yet, here ^ 1))
        return found

    def free(self, position: Position) -> int:
        """Any value, but a lever is in one position and a pair has at most one relay up."""
        owner = position.owner
        if isinstance(owner, Lever):
            if position not in self._free:
                self._free.update(self.any_position(owner))
            return self._free[position]
        if self._sound_pairs and isinstance(owner, PairRelay) and owner is owner.pair.relays[1]:
            other = self.variable(Position(partner(owner)))
            return self.graph.all_of((self.variable(position), other ^ 1))
        return self.variable(position)

    def drive(self, relay: Relay) -> int:
        """As `goes_up`, but a repeater's reads only what it repeats, and a timer may still be running."""
        return self._analysed(relay)[0]

    def repeated(self, element: Element) -> Element | None:
        """The one thing that a relay follows, either way round, whatever else happens."""
        return self._analysed(element)[1] if is_driven(element) else None

    def _analysed(self, relay: Relay) -> tuple[int, Element | None]:
        if relay not in self._drives:
            formula = self._simplest(self.goes_up(relay))
            owners = set(self.owners_read(formula))
            if relay.delay is not None:
                formula = self.graph.all_of((formula, self.graph.variable()))
            if relay.drop_delay is not None:
                formula = self.graph.any_of((formula, self.graph.variable()))
            self._drives[relay] = formula, owners.pop() if len(owners) == 1 else None
        return self._drives[relay]

    def _simplest(self, formula: int) -> int:
        """The one contact that the formula amounts to, or else the formula."""
        whole = self.filled(formula, self.free)
        for position in self.positions_read(formula):
            for back in (0, 1):
                if self.decider.same(whole, self.free(position) ^ back):
                    return self.variable(position) ^ back
        return formula
