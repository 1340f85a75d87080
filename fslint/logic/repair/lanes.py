"""Many changed copies of a plant, worked at once: each is one bit, a lane, of every number here."""

from collections.abc import Iterable, Sequence

from fslint.design.circuit import Circuit, Contact, Series
from fslint.design.plant import Plant
from fslint.logic.model.building import network_of
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network
from fslint.logic.repair.changes import Change

_MOST_ROUNDS = 20
_LANES_FOR_TWICE_THE_WORK = 12_000

_Program = list[tuple[int, int, tuple[int, ...], tuple[int, int, int] | None]]
"""Gates in an order in which they can be worked out: each literal, its inputs, and any change's masks."""


class _Opened(Network):
    """A network in which some parts of circuits are variables, so that `Lanes` can change them."""

    def __init__(self, nodes: set[Circuit]) -> None:
        super().__init__()
        self._nodes = nodes
        self.opened: dict[int, tuple[Circuit, int]] = {}
        """By variable: the part, and its literal as it stands."""

    def combine(self, node: Circuit, parts: list[int]) -> int:
        literal = super().combine(node, parts)
        if node not in self._nodes:
            return literal
        variable = self.graph.variable()
        self.opened[variable >> 1] = node, literal
        return variable


def word_of(lanes: Iterable[int], width: int) -> int:
    octets = bytearray(width // 8 + 1)
    for lane in lanes:
        octets[lane >> 3] |= 1 << (lane & 7)
    return int.from_bytes(octets, "little")


class Lanes:
    """There are `copies` blocks of lanes.

    Each has the plant as it stands, and then one lane for each change.
    """

    def __init__(self, plant: Plant, changes: Sequence[Change], copies: int) -> None:
        self.width = len(changes) + 1
        self.all = self.live = (1 << self.width * copies) - 1
        """`live` loses a lane when that lane's relays will not settle."""
        self.firsts = self.all // ((1 << self.width) - 1)
        self.work = 0.0
        self._cost = 1 + self.width * copies / _LANES_FOR_TWICE_THE_WORK
        self.network = network = _Opened({site.node for change in changes for site in change.sites})
        network_of(plant, network)
        self._masks: dict[tuple[object, str], int] = {}
        self._partners: dict[int, list[tuple[int, int]]] = {}
        self._mark(changes)
        self._words = {TRUE: self.all, FALSE: 0}
        self._programs: dict[tuple[int, ...], _Program] = {}
        self._readers: dict[int, list[int]] = {}
        self._changed_in: dict[int, int] = {}
        """By relay, the lanes in which its circuits are changed."""
        self._partner = self._masks.get((TRUE, "partner"), 0)
        """In each lane, the state of the contact that its change brings in."""
        self._partner_seen = self._partner
        self._stirred: dict[int, None] = {}
        for start in network.start.values():
            self._words[start], self._words[start ^ 1] = self.all, 0
        for bit in self._partners:
            self._follow(bit)

    def _mark(self, changes: Sequence[Change]) -> None:
        """Notes in which lanes a new contact goes in series with a part, in parallel, or in its
        place (both).
        """
        lanes: dict[tuple[object, str], list[int]] = {}
        for lane, (kind, sites, partner) in enumerate(changes, 1):
            if kind == "remove":
                kind = "parallel" if isinstance(sites[0].parent, Series) else "series"
            brought = self.network.literal(partner) if partner else TRUE ^ (kind == "series")
            lanes.setdefault((brought, "partner"), []).append(lane)
            for _, node, _ in sites:
                roles = [kind] if kind in ("series", "parallel") else ["series", "parallel"]
                if sites[1:] and isinstance(node, Contact) and isinstance(partner, Contact):
                    roles += ["reversed"] * (node.back != partner.back)
                for role in roles:
                    lanes.setdefault((node, role), []).append(lane)
        for (literal, role), own in lanes.items():
            mask = self._masks[literal, role] = word_of(own, self.width) * self.firsts
            if isinstance(literal, int):
                for bit in self.network.graph.support([literal]):
                    self._partners.setdefault(bit, []).append((literal, mask))

    def work_only(self, bits: Iterable[int]) -> None:
        """The other relays stay as they start."""
        network = self.network
        for bit in (bit for bit in bits if bit in network.relays):
            self._stirred[bit] = None
            read = {guard >> 1 for guard in network.guards(bit)}
            for _, first, others, masks in self._program(network.guards(bit)):
                read.update(part >> 1 for part in (first, *others))
                if masks:
                    self._changed_in[bit] = self._changed_in.get(bit, 0) | masks[0] | masks[1]
            for other in read & network.start.keys():
                self._readers.setdefault(other, []).append(bit)

    def _program(self, literals: tuple[int, ...]) -> _Program:
        if literals not in self._programs:
            inputs, opened = self.network.graph.inputs, self.network.opened
            found, waiting = {}, [literal >> 1 for literal in literals]
            while waiting:
                node = waiting.pop()
                parts = opened[node][1:] if node in opened else inputs[node]
                if parts and node not in found:
                    masks = self._masks_of(opened[node][0]) if node in opened else None
                    found[node] = 2 * node, parts[0], parts[1:], masks
                    waiting += [part >> 1 for part in parts]
            self._programs[literals] = [found[node] for node in sorted(found)]
        return self._programs[literals]

    def _masks_of(self, part: Circuit) -> tuple[int, int, int]:
        series, parallel, turned = (
            self._masks.get((part, role), 0) for role in ("series", "parallel", "reversed")
        )
        return series, parallel, turned

    def values(self, literals: tuple[int, ...]) -> list[int]:
        words, every, program = self._words, self.all, self._program(literals)
        self.work += self._cost * len(program) + 4
        for literal, first, others, masks in program:
            word = words[first]
            for other in others:
                word &= words[other]
            if masks:
                series, parallel, turned = masks
                partner = self._partner ^ turned if turned else self._partner
                word ^= (word ^ partner) & (word & series | (word ^ every) & parallel)
            words[literal], words[literal + 1] = word, word ^ every
        return [words[literal] for literal in literals]

    def _follow(self, bit: int) -> None:
        for literal, mask in self._partners[bit]:
            self._partner ^= (self._partner ^ self.values((literal,))[0]) & mask

    def allowed(self, move: int, lanes: int) -> int:
        return (
            lanes & self.live & self._words[move ^ 1] & self.values((self.network.guard[move],))[0]
        )

    def flip(self, bit: int, lanes: int) -> None:
        if lanes:
            self._words[2 * bit] ^= lanes
            self._words[2 * bit + 1] ^= lanes
            self._stirred.update(dict.fromkeys(self._readers.get(bit, ())))
            if bit in self._partners:
                self._follow(bit)

    def settle(self, lanes: int) -> None:
        """In one order that the relays' speeds allow, or near enough."""
        network, words, unsettled = self.network, self._words, 0
        waiting: dict[Pace, dict[int, None]] = {
            pace: {} for pace in (Pace.QUICK, Pace.ORDINARY, Pace.SLOW)
        }
        left: dict[int, None] = {}
        for _ in range(_MOST_ROUNDS):
            unsettled = 0
            for pace, bits in waiting.items():
                self._share_out(waiting)
                free = lanes & self.live & ~unsettled
                for bit in list(bits):
                    moves = (move for move in (2 * bit, 2 * bit + 1) if network.pace[move] is pace)
                    guards, due = self.values(network.guards(bit)), 0
                    for move in moves:
                        due |= guards[move & 1] & words[move ^ 1] & self.live
                    if due & ~lanes:
                        left[bit] = None
                    if not due & lanes & ~free:
                        del bits[bit]
                    self.flip(bit, due & free)
                    unsettled |= due & lanes
                    free = free & ~due if pace is Pace.SLOW else free
            if not unsettled:
                break
        self.live &= ~unsettled
        self._stirred |= left

    def _share_out(self, waiting: dict[Pace, dict[int, None]]) -> None:
        if moved := (self._partner ^ self._partner_seen) & self.live:
            self._stirred.update(
                (bit, None) for bit, own in self._changed_in.items() if own & moved
            )
        self._partner_seen = self._partner
        for bit in self._stirred:
            for move in (2 * bit, 2 * bit + 1):
                waiting.get(self.network.pace[move], {})[bit] = None
        self._stirred.clear()

    def astray(self) -> int:
        """The lanes in which some relay is not as it is in their unchanged plant."""
        found, block = 0, (1 << self.width) - 1
        for word in (self._words[2 * bit] for bit in self.network.relays):
            found |= word ^ (word & self.firsts) * block
        return found
