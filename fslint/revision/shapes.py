"""Tells whether two circuits are the same but for the order of their parts, and which contacts differ."""

from collections import Counter, defaultdict
from collections.abc import Hashable

from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    LeverContact,
    NetUse,
    Parallel,
    Series,
    fold,
    parts_of,
    walk,
)


class Shapes:
    """Gives the same number to circuits of the same shape, whichever version they are in."""

    def __init__(self, opens_nets: bool) -> None:
        self._opens_nets = opens_nets
        self._numbers: dict[Hashable, int] = {}
        self._groups: dict[int, tuple[type, Counter[int]]] = {}
        self._known: dict[Circuit, int] = {}

    def of(self, circuit: Circuit) -> int:
        return fold(circuit, self._number, self._known)

    def _numbered(self, *shape: Hashable) -> int:
        return self._numbers.setdefault(shape, len(self._numbers))

    def _number(self, node: Circuit, parts: list[int]) -> int:
        if isinstance(node, Contact):
            return self._numbered(Contact, node.owner.name, node.back)
        if isinstance(node, LeverContact):
            return self._numbered(LeverContact, node.lever.name, node.positions)
        if isinstance(node, Constant):
            return self._numbered(Constant, node.closed)
        if isinstance(node, NetUse):
            return parts[0] if self._opens_nets else self._numbered(NetUse, node.net.name)
        members: Counter[int] = Counter()
        for part in parts:
            kind, inner = self._groups.get(part, (None, Counter()))
            is_mere_bracket = kind is type(node) and isinstance(node, Series | Parallel)
            members.update(inner if is_mere_bracket else [part])
        number = self._numbered(type(node).__name__, frozenset(members.items()))
        self._groups[number] = type(node), members
        return number

    def unmatched(
        self, old: Circuit | None, new: Circuit | None
    ) -> tuple[list[Circuit], list[Circuit]]:
        """The contacts that only the old has, and those that only the new has.

        Large parts are matched first, so that of two like contacts the right one is left over.
        """
        sides = [list(walk(circuit)) if circuit else [] for circuit in (old, new)]
        by_shape: defaultdict[int, tuple[list[Circuit], ...]] = defaultdict(lambda: ([], []))
        for side, nodes in enumerate(sides):
            for node in (node for node in nodes if not isinstance(node, NetUse)):
                by_shape[self.of(node)][side].append(node)
        matched: tuple[set[Circuit], ...] = (set(), set())
        for _, alike in sorted(
            by_shape.items(), reverse=True
        ):  # a part is numbered before its whole
            free = [[node for node in alike[n] if node not in matched[n]] for n in (0, 1)]
            for twins in zip(*free, strict=False):
                for side, node in enumerate(twins):
                    matched[side].update(walk(node))
        removed, added = (
            [node for node in nodes if node not in done and not parts_of(node)]
            for nodes, done in zip(sides, matched, strict=True)
        )
        return removed, added
