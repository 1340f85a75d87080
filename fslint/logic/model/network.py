"""A plant's relay logic in one uniform shape: bits, and a guard on each way that a bit can move.

A move is the literal it makes true. A lever with n positions is n - 1 bits, "beyond the first
position", "beyond the second" and so on, so that going to a neighbour changes exactly one.
"""

from collections.abc import Collection, Iterable, Set
from copy import copy
from functools import cached_property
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
    def __init__(self, graph: Graph | None = None) -> None:
        self.graph = graph or Graph()
        self.guard: dict[int, int] = {}
        """By move: true when it may happen. The guards of a relay's two moves exclude each other."""
        self.pace: dict[int, Pace] = {}
        self.rank: dict[int, int] = {}
        """By move: its pace, plus a little if the proof of settling makes it wait for others of
        that pace.
        """
        self.start: dict[int, int] = {}
        """By bit, its literal before the circuits settle at rest."""
        self.owner: dict[int, Element] = {}
        self.up: dict[Element, int] = {}
        self.bits: dict[Lever, list[int]] = {}
        self.relays: dict[int, None] = {}
        """The bits that have a circuit, in the order declared."""
        self.unreadable: dict[int, MissingError] = {}
        """Bits whose behaviour is not known. They are held still, and no answer may rest on them."""
        self.unread_assumption: MissingError | None = None
        self.legal: dict[int, list[int]] = {}
        """By an input's bit, literals that its guards keep true: a lever has one position, and so on."""
        self.lies_reverse: dict[Point, int] = {}
        """Where a point was last detected. It is kept like a latched relay, and left out of traces."""
        self.size = 0
        """The number of nodes that the plant itself makes. Questions add more."""
        self._compiled: dict[Circuit, int] = {}
        self._reads: dict[int, list[int]] = {}
        self._after: dict[int, dict[int, int]] = {}
        """By move and node."""
        self._makers: dict[int, dict[int, None]] = {}

    def part(self, bits: Collection[int]) -> "Network":
        """The same network with only these bits, which must read no others."""
        part, bits = copy(self), sorted(bits)
        moves = [move for bit in bits for move in (2 * bit, 2 * bit + 1)]
        for name in ("guard", "pace", "rank"):
            setattr(part, name, {move: getattr(self, name)[move] for move in moves})
        part.start = {bit: self.start[bit] for bit in bits}
        part.relays = {bit: None for bit in bits if bit in self.relays}
        for name in ("dues", "watchers", "_affected"):
            vars(part).pop(name, None)
        return part

    def within(self, bits: Set[int] | None) -> "Network":
        return self if bits is None else self.part(bits & self.start.keys())

    def bare(self) -> "Network":
        """A copy with no elements of the design and no gates of questions, to send to another process."""
        bare = Network()
        for name in ("guard", "pace", "rank", "start", "relays", "legal", "size"):
            setattr(bare, name, getattr(self, name))
        bare.graph = self.graph.first(self.size)
        return bare

    def due(self, move: int) -> int:
        """True when the move is called for and not yet made; for an input, when it is allowed."""
        return self.graph.all_of((move ^ 1, self.guard[move]))

    def turns(self) -> list[int]:
        return sorted({*Pace, *self.rank.values()})

    @cached_property
    def dues(self) -> dict[int, int]:
        """By each relay move that can be due, the literal that says so. Two moves may share one."""
        moves = (move for move, pace in self.pace.items() if pace is not Pace.INPUT)
        return {move: self.due(move) for move in moves if self.due(move) != FALSE}

    @cached_property
    def watchers(self) -> dict[int, list[int]]:
        """By literal, the relay moves that it guards."""
        found: dict[int, list[int]] = {}
        for move in self.dues:
            found.setdefault(self.guard[move], []).append(move)
        return found

    def affected_moves(self, move: int) -> list[int]:
        """The relay moves that this one can make due or no longer due, including itself."""
        return self._affected.get(move >> 1, [])

    @cached_property
    def _affected(self) -> dict[int, list[int]]:
        found: dict[int, list[int]] = {}
        for move, due in self.dues.items():
            for bit in self.graph.support([due]):
                found.setdefault(bit, []).append(move)
        return found

    def holds_at_start(self, literal: int) -> bool:
        """Whether the literal is true at the start, before any relay has moved."""
        values = {bit: not self.start[bit] & 1 for bit in self.graph.support([literal])}
        return bool(self.graph.value(literal, values))

    def makers(self, literal: int) -> dict[int, None]:
        """The moves that can turn it from false to true."""
        if literal not in self._makers:
            contacts = (
                item
                for item in self.graph.helpers(literal)
                if not self.graph.inputs[item >> 1] and item > FALSE
            )
            self._makers[literal] = dict.fromkeys(sorted(contacts))
        return self._makers[literal]

    def after(self, literal: int, move: int) -> int:
        """True in a state if this move would leave the literal true."""
        known = self._after.setdefault(move, {move >> 1: TRUE ^ (move & 1)})
        inputs = self.graph.inputs
        waiting = [literal >> 1]
        while literal >> 1 not in known:
            node = waiting[-1]
            parts = inputs[node]
            if lacking := [p >> 1 for p in parts if inputs[p >> 1] and p >> 1 not in known]:
                waiting += lacking
                continue
            now = tuple([known.get(part >> 1, part & ~1) ^ (part & 1) for part in parts])
            known[waiting.pop()] = 2 * node if now == parts else self.graph.all_of(now)
        return known[literal >> 1] ^ (literal & 1)

    def before(self, move: int, literals: Iterable[int]) -> list[int]:
        """What must all hold in a state for this move to leave these literals true."""
        found = []
        for literal in literals:
            needed = self.after(literal, move)
            found += [needed] if needed == literal else self.graph.conjuncts(needed)
        return found

    def literal(self, circuit: Circuit) -> int:
        """True when the circuit is closed."""
        return fold(circuit, self.combine, self._compiled)

    def combine(self, node: Circuit, parts: list[int]) -> int:
        """The literal of one part of a circuit, given those of its own parts."""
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
        return self.is_latched(bit) or bit in self.reads(bit)

    def is_latched(self, bit: int) -> bool:
        rise, fall = self.guards(bit)
        return rise != fall ^ 1

    def closing(self, move: int) -> int:
        """What must turn true for the move to fall due.

        That is its guard without the relay's own contacts, unless those work against it.
        """
        guard = self.guard[move]
        return guard if self.opposes_itself(move >> 1) else self.after(guard, move ^ 1)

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
        """Every bit that can affect these literals.

        Nodes in `seen` are passed over, and new ones are added to it.
        """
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

    def nearest(self, literals: Iterable[int], most: int) -> list[int]:
        """About `most` bits of the literals' cone, the fewest relays away first."""
        bits = self.graph.support(literals)
        seen = set(bits)
        for bit in bits:
            if len(bits) >= most:
                break
            bits += (new := [other for other in self.reads(bit) if other not in seen])
            seen.update(new)
        return bits

    def affected_by(self, bits: Iterable[int]) -> frozenset[int]:
        """These, and every bit that has one of them in its cone."""
        readers: dict[int, list[int]] = {}
        for bit in self.start:
            for other in self.reads(bit):
                readers.setdefault(other, []).append(bit)
        found = dict.fromkeys(bits)
        waiting = list(found)
        while waiting:
            new = [bit for bit in readers.get(waiting.pop(), ()) if bit not in found]
            found.update(dict.fromkeys(new))
            waiting += new
        return frozenset(found)

    def helpers(self, move: int) -> set[int]:
        """The literals, of gates and of contacts, whose truth helps to make this move's guard true."""
        return self.graph.helpers(self.guard[move])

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
