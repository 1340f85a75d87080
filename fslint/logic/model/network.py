"""A plant's relay logic in one uniform shape: bits, and a guard on each way that a bit can move.

A move is the literal it makes true. A lever with n positions is n - 1 bits, "beyond the first
position", "beyond the second" and so on, so that going to a neighbour changes exactly one.
"""

from collections.abc import Collection, Iterable
from copy import copy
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
    Lever,
    Point,
)
from fslint.logic.model.formulas import FALSE, TRUE, Graph
from fslint.logic.model.moves import Move, Pace


class Network:
    def __init__(self) -> None:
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
        self.size = 0
        """The number of nodes that the plant itself makes. Questions add more."""
        self._compiled: dict[Circuit, int] = {}
        self._reads: dict[int, list[int]] = {}
        self._after: dict[tuple[int, int], int] = {}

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
        return repr((self.start, self.guard, self.pace, self.graph.inputs[: self.size]))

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
