"""A plant's relay logic in one uniform shape: bits, and a guard on each way that a bit can move.

A move is the literal it makes true. A lever with n positions is n - 1 bits, "beyond the first
position", "beyond the second" and so on, so that going to a neighbour changes exactly one.
"""

from collections.abc import Collection, Iterable
from copy import copy
from itertools import pairwise
from math import inf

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
from fslint.design.kinds import (
    Assume,
    Key,
    Lever,
    Pair,
    PairRelay,
    Point,
    Relay,
    Route,
    Track,
    starts_up,
)
from fslint.design.plant import Plant
from fslint.logic.model.formulas import FALSE, TRUE, Graph
from fslint.logic.model.moves import BEHAVIOUR, Move, Pace, pace_of

_DRIVES = frozenset(("to_normal", "to_reverse"))


def _is_worked(point: Point, plant: Plant) -> bool:
    """Whether the design says enough for the point's position to matter to a proof."""
    pair = vars(point).get("detection")
    if pair is None or "relays" in pair.unreadable:
        return False
    return bool(plant.all(Route)) or not _DRIVES.isdisjoint((*point.places, *point.unreadable))


class Network:
    def __init__(self, plant: Plant) -> None:
        self.graph = Graph()
        self.guard: dict[int, int] = {}
        """By move: true when it may happen. The guards of a relay's two moves exclude each other."""
        self.pace: dict[int, Pace] = {}
        self.start: dict[int, int] = {}
        """By bit, its literal before the circuits settle at rest."""
        self.owner: dict[int, Element] = {}
        self.kind: dict[int, str] = {}
        self.up: dict[Element, int] = {}
        self.bits: dict[Lever, list[int]] = {}
        self.relays: dict[int, None] = {}
        """The bits that have a circuit, in the order declared."""
        self.watchers: dict[int, list[int]] = {}
        """By literal, the relay moves that it guards."""
        self.unreadable: dict[int, MissingError] = {}
        """Bits whose behaviour is not known. They are held still, and no answer may rest on them."""
        self.unread_assumption: MissingError | None = None
        self.legal: dict[int, list[int]] = {}
        """By an input's bit, literals that its guards keep true: a lever has one position, and so on."""
        self.lies_reverse: dict[Point, int] = {}
        """Where a point was last detected. It is kept like a latched relay, and left out of traces."""
        self.prompted: dict[int, int] = {}
        """A hint for searches: by input change, when the plant is calling for it."""
        self._compiled: dict[Circuit, int] = {}
        self._reads: dict[int, list[int]] = {}
        self._after: dict[tuple[int, int], int] = {}
        for lever in plant.all(Lever):
            self._add_lever(lever)
        for kind in (Track, Key, PairRelay, Relay):
            for element in plant.all(kind):
                self.up[element] = self._add_bit(element, starts_up(element))
        points = [point for point in plant.all(Point) if _is_worked(point, plant)]
        self.lies_reverse.update((point, self._add_bit(point, False)) for point in points)
        for pair in plant.all(Pair):
            self._link_pair(pair, plant)
        for relay in plant.all(Relay):
            self._wire(relay)
        for lever in self.bits:
            self._lock(lever)
        for point in points:
            self._drive(point)
        for assumption in plant.all(Assume):
            self._assume(assumption)
        self._size = len(self.graph.inputs)

    def _add_bit(self, owner: Element, is_up: bool) -> int:
        up = self.graph.variable()
        self.owner[up >> 1], self.kind[up >> 1] = owner, owner.KIND
        self.start[up >> 1] = up if is_up else up ^ 1
        self.guard[up] = self.guard[up ^ 1] = TRUE
        self.pace[up] = self.pace[up ^ 1] = Pace.INPUT
        return up

    def _hold_still(self, up: int, why: MissingError) -> None:
        self.unreadable[up >> 1] = why
        self.guard[self.start[up >> 1] ^ 1] = FALSE

    def _restrict(self, move: int, literal: int) -> None:
        self.guard[move] = self.graph.all_of((self.guard[move], literal))

    def _exclude(self, one: int, other: int) -> None:
        """Neither move is made while the other stands."""
        for move, rival in ((one, other), (other, one)):
            self._restrict(move, rival ^ 1)
            self.legal.setdefault(move >> 1, []).append(self.graph.all_of((one, other)) ^ 1)

    def _add_lever(self, lever: Lever) -> None:
        if "positions" in lever.unreadable:
            return
        rest = 0 if "rest" in lever.unreadable else lever.positions.index(lever.rest)
        bits = [self._add_bit(lever, index < rest) for index in range(len(lever.positions) - 1)]
        self.bits[lever] = bits
        for lower, higher in pairwise(bits):
            self._exclude(higher, lower ^ 1)
        if "rest" in lever.unreadable:
            for bit in bits:
                self._hold_still(bit, MissingError(lever, "rest"))

    def _link_pair(self, pair: Pair, plant: Plant) -> None:
        try:
            first, second = (self.up[relay] for relay in pair.relays)
            self._exclude(first, second)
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
        self._add_coil(up, closed, release, pace_of(relay, True), pace_of(relay, False))

    def _add_coil(self, up: int, closed: int, release: int, pick: Pace, drop: Pace) -> None:
        self.relays[up >> 1] = None
        self.pace[up], self.pace[up ^ 1] = pick, drop
        for move, wanted in ((up, (closed, release ^ 1)), (up ^ 1, (closed ^ 1, release))):
            self.guard[move] = self.graph.all_of(wanted)
            if self.pace[move] is not Pace.INPUT:
                self.watchers.setdefault(self.guard[move], []).append(move)

    def _lock(self, lever: Lever) -> None:
        try:
            free = self.literal(lever.free) if lever.free else TRUE
            locked = lever.locked_into or lever.positions
        except MissingError as why:
            for bit in self.bits[lever]:
                self._hold_still(bit, why)
            return
        for index, bit in enumerate(self.bits[lever] if free != TRUE else ()):
            for move, into in ((bit, index + 1), (bit ^ 1, index)):
                if lever.positions[into] in locked:
                    self._restrict(move, free)

    def _drive(self, point: Point) -> None:
        """A point with both drives can be detected in the other position only while driven there."""
        lies = self.lies_reverse[point]
        normal, reverse = (self.up[relay] for relay in point.detection.relays)
        self._add_coil(lies, reverse, normal, Pace.ORDINARY, Pace.ORDINARY)
        try:
            if not (point.has("to_normal") and point.has("to_reverse")):
                return
            drives = self.literal(point.to_normal), self.literal(point.to_reverse)
        except MissingError as why:
            self._hold_still(normal, why)
            self._hold_still(reverse, why)
            return
        for detected, there, driven in ((normal, lies ^ 1, drives[0]), (reverse, lies, drives[1])):
            self._restrict(detected, self.graph.any_of((there, driven)))
            self.prompted[detected] = driven
        self.prompted[normal ^ 1], self.prompted[reverse ^ 1] = drives[1], drives[0]

    def _assume(self, assumption: Assume) -> None:
        try:
            closed = self.literal(assumption.circuit)
        except MissingError as why:
            self.unread_assumption = why
            return
        for bit in self.graph.support([closed]):
            self.legal.setdefault(bit, []).append(closed)
            for move in (2 * bit, 2 * bit + 1):
                self._restrict(move, self.after(closed, move))

    def part(self, bits: Collection[int]) -> "Network":
        """The same network with only these bits, which must read no others."""
        part = copy(self)
        part.start = {bit: self.start[bit] for bit in bits}
        part.relays = {bit: None for bit in self.relays if bit in part.start}
        part.watchers = {
            guard: kept
            for guard, moves in self.watchers.items()
            if (kept := [move for move in moves if move >> 1 in part.start])
        }
        return part

    def bare(self) -> "Network":
        """Without the design's elements, so that it can be sent to another process."""
        bare = copy(self)
        bare.owner, bare.up, bare.bits, bare.lies_reverse, bare._compiled = {}, {}, {}, {}, {}
        bare.unreadable, bare.unread_assumption = {}, None
        return bare

    def fingerprint(self) -> str:
        """The same for the same relay logic, whatever has been asked about it since."""
        return repr((self.start, self.guard, self.pace, self.graph.inputs[: self._size]))

    def after(self, literal: int, move: int) -> int:
        """True in a state if this move would leave the literal true."""
        if literal == TRUE:
            return TRUE
        if (literal, move) not in self._after:
            self._after[literal, move] = self.graph.given(literal, [move])
        return self._after[literal, move]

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
        return rise != fall ^ 1 or bit in self.reads(bit)

    def opposes_itself(self, bit: int) -> bool:
        """Whether its own back contact helps to pick it up."""
        return bit in self.reads(bit) and 2 * bit + 1 in self.helpers(2 * bit)

    def reads(self, bit: int) -> list[int]:
        """The bits in its guards."""
        if bit not in self._reads:
            self._reads[bit] = self.graph.support(self.guards(bit))
        return self._reads[bit]

    def cone(
        self, literals: Iterable[int], seen: set[int] | None = None, most: float = inf
    ) -> list[int]:
        """Every bit that can affect these literals, but for the nodes in `seen`, which it adds to."""
        inputs, seen = self.graph.inputs, set() if seen is None else seen
        seen.add(TRUE >> 1)
        waiting, bits = list(literals), list[int]()
        while waiting and len(bits) < most:
            node = waiting.pop() >> 1
            if node not in seen:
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
