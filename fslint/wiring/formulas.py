"""Contacts in series and in parallel, with equal parts shared and impossible paths dropped."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from operator import attrgetter

from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    LeverContact,
    Parallel,
    Unconnected,
    fold,
)
from fslint.design.element import Element
from fslint.design.spelling import WireSpan

SMALL = 200
"""A formula of no more contacts than this is tidied, and written out whole."""
_MOST_NEEDS = 24
_STATES = frozenset(("up",)), frozenset(("down",))

Needs = Mapping[Element, frozenset[str]]
"""The states or positions that each of some relays and levers has to be in."""
_NOTHING: Needs = {}
Leaf = Contact | LeverContact | Unconnected


class Formula:
    __slots__ = ("is_series", "leaf", "needs", "order", "parts", "size")

    def __init__(
        self,
        parts: tuple["Formula", ...],
        is_series: bool,
        needs: Needs = _NOTHING,
        leaf: Leaf | None = None,
        order: int = 0,
    ) -> None:
        self.parts = parts
        self.is_series = is_series
        self.needs = needs
        """Some of what every path through it needs."""
        self.leaf = leaf
        size = 0
        for part in parts:
            size += part.size
            if part.order > order:
                order = part.order
        self.size: int = min(size or 1, SMALL + 1)
        self.order: int = order
        """Keeps parallel branches in the order of the list."""


CLOSED = Formula((), is_series=True)
OPEN = Formula((), is_series=False)


def _all_needs(each: Iterable[Needs]) -> Needs | None:
    """None if they cannot all be met."""
    whole = _NOTHING
    for needs in each:
        if not (whole and needs):
            whole = whole or needs
            continue
        merged = {**whole, **needs}
        for owner in whole.keys() & needs.keys():
            merged[owner] = whole[owner] & needs[owner]
            if not merged[owner]:
                return None
        whole = merged if len(merged) <= _MOST_NEEDS else needs
    return whole


def parts_first(formula: Formula, done: Mapping[Formula, object]) -> Iterator[Formula]:
    """Each formula within this one, after its parts. The caller must add each to `done`."""
    waiting = [formula]
    while waiting:
        if waiting[-1] in done:
            waiting.pop()
        elif parts := [part for part in waiting[-1].parts if part not in done]:
            waiting += parts[::-1]
        else:
            yield waiting.pop()


class Algebra:
    def __init__(self) -> None:
        self._series: dict[tuple[Formula, ...], Formula] = {}
        self._parallels: dict[tuple[Formula, ...], Formula] = {}
        self._of_circuits: dict[Circuit, Formula] = {}
        self._owners_found: dict[Formula, frozenset[Element] | None] = {}
        self._opposites = {CLOSED: OPEN, OPEN: CLOSED}

    def of(self, circuit: Circuit) -> Formula:
        return fold(circuit, self._combine, self._of_circuits)

    def _combine(self, node: Circuit, parts: list[Formula]) -> Formula:
        if isinstance(node, Leaf):
            return _leaf(node, len(self._of_circuits))
        if isinstance(node, Constant):
            return CLOSED if node.closed else OPEN
        return self.parallel(parts) if isinstance(node, Parallel) else self.series(*parts)

    def series(self, *given: Formula) -> Formula:
        parts = tuple([part for part in given if part is not CLOSED]) if CLOSED in given else given
        if len(parts) < 2:
            return parts[0] if parts else CLOSED
        if OPEN in parts:
            return OPEN
        if parts not in self._series:
            needs = _all_needs([part.needs for part in parts])
            self._series[parts] = OPEN if needs is None else Formula(parts, True, needs)
        return self._series[parts]

    def parallel(self, given: Collection[Formula]) -> Formula:
        if len(given) < 2:
            return next(iter(given), OPEN)
        distinct = dict.fromkeys(given)
        distinct.pop(OPEN, None)
        if len(distinct) < 2 or CLOSED in distinct:
            return CLOSED if CLOSED in distinct else next(iter(distinct), OPEN)
        first, *others = parts = tuple(sorted(distinct, key=attrgetter("order")))
        if parts not in self._parallels:
            needs = {
                owner: states.union(*(other.needs[owner] for other in others))
                for owner, states in first.needs.items()
                if all(owner in other.needs for other in others)
            }
            self._parallels[parts] = Formula(parts, False, needs or _NOTHING)
        return self._parallels[parts]

    def opposite(self, whole: Formula) -> Formula:
        """Closed while this is open: back contacts for front ones, and series for parallel."""
        found = self._opposites
        for formula in parts_first(whole, found):
            parts = [found[part] for part in formula.parts]
            if formula.leaf:
                found[formula] = _opposite_leaf(formula.leaf, formula.order)
            else:
                found[formula] = self.parallel(parts) if formula.is_series else self.series(*parts)
        return found[whole]

    def _owners(self, formula: Formula) -> frozenset[Element] | None:
        """Of a small formula's contacts. None if any has two, since only then can it be tidied."""
        found = self._owners_found
        for part in parts_first(formula, found):
            each = [owners for inner in part.parts if (owners := found[inner]) is not None]
            whole = frozenset[Element]().union(*each) if part.parts else frozenset(part.needs)
            has_two = len(each) < len(part.parts) or len(whole) < sum(map(len, each))
            found[part] = None if has_two else whole
        return found[formula]

    def tidied(self, formula: Formula, known: Needs = _NOTHING) -> Formula:
        """The formula without the contacts that others in series with them decide.

        It recurses only if small.
        """
        if formula.size > SMALL:
            return formula
        if not formula.parts:
            for owner, states in formula.needs.items():
                if owner in known and (known[owner] <= states or known[owner].isdisjoint(states)):
                    return CLOSED if known[owner] <= states else OPEN
            return formula
        if (owners := self._owners(formula)) is not None and owners.isdisjoint(known):
            return formula
        if not formula.is_series:
            return self.parallel([self.tidied(part, known) for part in formula.parts])
        parts = list(formula.parts)
        # One at a time, or two contacts of a relay would each make the other needless.
        for index in reversed(range(len(parts))):
            others = (part.needs for part in (*parts[:index], *parts[index + 1 :]))
            if (needs := _all_needs((known, *others))) is None:
                return OPEN
            parts[index] = self.tidied(parts[index], needs)
        return self.series(*parts)


def _leaf(node: Leaf, order: int) -> Formula:
    needs = _NOTHING
    if isinstance(node, Contact):
        needs = {node.owner: _STATES[node.back]}
    elif isinstance(node, LeverContact):
        needs = {node.lever: node.positions}
    return Formula((), True, needs, node, order)


def _opposite_leaf(node: Leaf, order: int) -> Formula:
    span = WireSpan(*node.span)
    if isinstance(node, Contact):
        return _leaf(Contact(node.owner, not node.back, span), order)
    if isinstance(node, Unconnected):
        return CLOSED
    others = frozenset(node.lever.positions) - node.positions
    return _leaf(LeverContact(node.lever, others, span), order) if others else OPEN
