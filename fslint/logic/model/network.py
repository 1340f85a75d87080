"""A plant's relay logic in one uniform shape: bits, and a guard on each way that a bit can move.

A move is the literal it makes true. A lever with n positions is n - 1 bits, "beyond the first
position", "beyond the second" and so on, so that going to a neighbour changes exactly one.
"""

from collections.abc import Container, Iterable
from itertools import pairwise

from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    LeverContact,
    Opposite,
    Parallel,
    Unconnected,
    fold,
)
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Key, Lever, Pair, PairRelay, Relay, Track, starts_up
from fslint.design.plant import Plant
from fslint.logic.model.formulas import FALSE, TRUE, Graph
from fslint.logic.model.moves import BEHAVIOUR, Move, Pace, pace_of


class Network:
    def __init__(self, plant: Plant) -> None:
        self.graph = Graph()
        self.guard: dict[int, int] = {}
        """By move: true when it may happen. The guards of a relay's two moves exclude each other."""
        self.pace: dict[int, Pace] = {}
        self.start: dict[int, int] = {}
        """By bit, its literal before the circuits settle at rest."""
        self.owner: dict[int, Element] = {}
        self.up: dict[Element, int] = {}
        self.bits: dict[Lever, list[int]] = {}
        self.relays: dict[int, None] = {}
        """The bits that have a circuit, in the order declared."""
        self.watchers: dict[int, list[int]] = {}
        """By literal, the relay moves that it guards."""
        self.unreadable: dict[int, MissingError] = {}
        """Bits whose behaviour is not known. They are held still, and no answer may rest on them."""
        self._compiled: dict[Circuit, int] = {}
        for lever in plant.all(Lever):
            self._add_lever(lever)
        for kind in (Track, Key, PairRelay, Relay):
            for element in plant.all(kind):
                self.up[element] = self._add_bit(element, starts_up(element))
        for pair in plant.all(Pair):
            self._link_pair(pair, plant)
        for relay in plant.all(Relay):
            self._wire(relay)

    def _add_bit(self, owner: Element, is_up: bool) -> int:
        up = self.graph.variable()
        self.owner[up >> 1] = owner
        self.start[up >> 1] = up if is_up else up ^ 1
        self.guard[up] = self.guard[up ^ 1] = TRUE
        self.pace[up] = self.pace[up ^ 1] = Pace.INPUT
        return up

    def _hold_still(self, up: int, why: MissingError) -> None:
        self.unreadable[up >> 1] = why
        self.guard[self.start[up >> 1] ^ 1] = FALSE

    def _add_lever(self, lever: Lever) -> None:
        if "positions" in lever.unreadable:
            return
        rest = 0 if "rest" in lever.unreadable else lever.positions.index(lever.rest)
        bits = [self._add_bit(lever, index < rest) for index in range(len(lever.positions) - 1)]
        self.bits[lever] = bits
        for lower, higher in pairwise(bits):
            self.guard[higher], self.guard[lower ^ 1] = lower, higher ^ 1
        if "rest" in lever.unreadable:
            for bit in bits:
                self._hold_still(bit, MissingError(lever, "rest"))

    def _link_pair(self, pair: Pair, plant: Plant) -> None:
        try:
            first, second = (self.up[relay] for relay in pair.relays)
            self.guard[first], self.guard[second] = second ^ 1, first ^ 1
        except MissingError as why:
            for relay in plant.all(PairRelay):
                if relay.pair is pair:
                    self._hold_still(self.up[relay], why)

    def _wire(self, relay: Relay) -> None:
        up = self.up[relay]
        try:
            if lost := sorted(relay.unreadable & BEHAVIOUR):
                raise MissingError(relay, *lost)
            if relay.circuit is None:
                return
            closed = self.literal(relay.circuit)
            release = self.literal(relay.release) if relay.release else closed ^ 1
        except MissingError as why:
            self._hold_still(up, why)
            return
        self.relays[up >> 1] = None
        for move, wanted in ((up, (closed, release ^ 1)), (up ^ 1, (closed ^ 1, release))):
            self.guard[move] = self.graph.all_of(wanted)
            self.pace[move] = pace_of(relay, move == up)
            if self.pace[move] is not Pace.INPUT:
                self.watchers.setdefault(self.guard[move], []).append(move)

    def literal(self, circuit: Circuit) -> int:
        """True when the circuit is closed."""
        return fold(circuit, self._combine, self._compiled)

    def _combine(self, node: Circuit, parts: list[int]) -> int:
        if isinstance(node, Contact):
            return self.up[node.owner] ^ node.back
        if isinstance(node, LeverContact):
            return self.lever_in(node.lever, node.positions)
        if isinstance(node, Opposite):
            return parts[0] ^ 1
        if isinstance(node, Constant | Unconnected):
            return TRUE if isinstance(node, Constant) and node.closed else FALSE
        return self.graph.any_of(parts) if isinstance(node, Parallel) else self.graph.all_of(parts)

    def lever_in(self, lever: Lever, positions: Iterable[str]) -> int:
        bounds = [TRUE, *self.bits[lever], FALSE]
        indices = {lever.positions.index(position) for position in positions}
        firsts = sorted(index for index in indices if index - 1 not in indices)
        lasts = sorted(index for index in indices if index + 1 not in indices)
        return self.graph.any_of(
            self.graph.all_of((bounds[first], bounds[last + 1] ^ 1))
            for first, last in zip(firsts, lasts, strict=True)
        )

    def lever_at(self, lever: Lever, position: str) -> list[int]:
        """The literal of each of its bits."""
        index = lever.positions.index(position)
        return [bit ^ (number >= index) for number, bit in enumerate(self.bits[lever])]

    def guards(self, bit: int) -> tuple[int, int]:
        return self.guard[2 * bit], self.guard[2 * bit + 1]

    def settled_clauses(self, bit: int) -> list[tuple[int, int]]:
        """For each move that can fall due: it has been made, or its guard is false."""
        moves = (move for move in (2 * bit, 2 * bit + 1) if self.pace[move] is not Pace.INPUT)
        return [(move, self.guard[move] ^ 1) for move in moves]

    def settled(self, bit: int) -> int:
        """True when this relay is not due."""
        return self.graph.all_of(
            [self.graph.any_of(clause) for clause in self.settled_clauses(bit)]
        )

    def remembers(self, bit: int) -> bool:
        """Whether it is a latched relay, or one with a contact in its own circuit."""
        rise, fall = self.guards(bit)
        return rise != fall ^ 1 or bit in self.graph.support([rise])

    def cone(self, literals: Iterable[int], known: Container[int] = ()) -> list[int]:
        """The cone of influence: every bit that can affect these literals, stopping at `known` ones."""
        inputs, seen = self.graph.inputs, {TRUE >> 1}
        waiting, bits = list(literals), []
        while waiting:
            node = waiting.pop() >> 1
            if node not in seen and node not in known:
                seen.add(node)
                waiting += inputs[node] or self.guards(node)
                if not inputs[node]:
                    bits.append(node)
        return sorted(bits)

    def helpers(self, move: int) -> set[int]:
        """The literals, of gates and of contacts, whose truth helps to make this move's guard true."""
        found, waiting = set(), [self.guard[move]]
        while waiting:
            literal = waiting.pop()
            if literal not in found:
                found.add(literal)
                waiting += [part ^ (literal & 1) for part in self.graph.inputs[literal >> 1]]
        return found

    def consequences(self, moves: Iterable[int]) -> set[int]:
        """Every literal that may become true after these moves, if no other input changes."""
        fanout, found = self.graph.fanout, set(moves)
        waiting = list(found)
        while waiting:
            literal = waiting.pop()
            following = {2 * gate for gate in fanout[literal]}
            following.update(
                [2 * gate + 1 for gate in fanout[literal ^ 1]], self.watchers.get(literal, ())
            )
            waiting += following - found
            found |= following
        return found

    def describe(self, move: int) -> Move:
        owner, is_input = self.owner[move >> 1], self.pace[move] is Pace.INPUT
        if isinstance(owner, Lever):
            to = owner.positions[self.bits[owner].index(move & ~1) + 1 - (move & 1)]
        else:
            to = "down" if move & 1 else "up"
        return Move(owner.name, to, owner.KIND, is_input)
