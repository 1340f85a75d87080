"""How natural a change would look in this plant's own style, whatever that is."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable
from functools import cache
from itertools import permutations, takewhile

from fslint.design.circuit import Circuit, Contact, LeverContact, NetUse, Parallel, Series
from fslint.design.element import Element
from fslint.design.kinds import Lever, Net, Relay, Track
from fslint.design.plant import Plant
from fslint.logic.repair.changes import Change, given_at, sites_in
from fslint.logic.traces.causes import repeated

_Leaf = tuple[Element, bool]
"""A contact's owner, and whether it is a back contact."""


def leaf(node: Circuit) -> _Leaf | None:
    if isinstance(node, Contact):
        return node.owner, node.back
    if isinstance(node, LeverContact):
        return node.lever, False
    return (node.net, False) if isinstance(node, NetUse) else None


def _leaves(nodes: Iterable[Circuit]) -> list[_Leaf]:
    return [found for node in nodes if (found := leaf(node))]


@cache
def _akin(one: str, other: str) -> float:
    """How much two names have in common at their start or their end, leaving out their numbers."""
    one, other = (re.sub(r"\d+", "0", name) for name in (one, other))
    ends = (zip(one[::way], other[::way], strict=False) for way in (1, -1))
    shared = sum(1 for pairs in ends for _ in takewhile(lambda two: two[0] == two[1], pairs))
    return min(1, shared / max(len(one), len(other)))


@cache
def _numbers(name: str) -> frozenset[str]:
    return frozenset(re.findall(r"\d+", name))


class Style:
    def __init__(self, plant: Plant) -> None:
        holders = [*plant.all(Relay), *plant.all(Net), *plant.all(Lever)]
        self._sorts: dict[Element, Hashable] = {}
        self._sources: dict[Element, Element] = {}
        self._own = {holder: _leaves(site.node for site in sites_in(holder)) for holder in holders}
        self._uses = Counter(item for leaves in self._own.values() for item in leaves)
        self._shapes = Counter(self._shape(holder, leaves) for holder, leaves in self._own.items())
        self._beside: Counter[tuple[_Leaf, _Leaf]] = Counter()
        for leaves in self._own.values():
            self._beside.update(permutations(list(dict.fromkeys(leaves))[:30], 2))

    def _sort(self, element: Element) -> Hashable:
        """A guess at a relay's purpose, from the shape of its own circuit."""
        if element not in self._sorts:
            stated, source = vars(element), self._source(element)
            holds_itself = any(owner is element for owner, _ in self._own.get(element, ()))
            timing = tuple(name in stated for name in ("circuit", "release", "delay"))
            self._sorts[element] = (
                type(element),
                type(source),
                holds_itself,
                timing,
                stated.get("rest"),
            )
        return self._sorts[element]

    def _source(self, element: Element) -> Element:
        if element not in self._sources:
            self._sources[element] = repeated(Contact(element, False, element.span))[0]
        return self._sources[element]

    def _shape(self, holder: Element, leaves: Iterable[_Leaf]) -> Hashable:
        sorts = Counter((self._sort(owner), back) for owner, back in leaves)
        return self._sort(holder), frozenset(sorts.items())

    def _alike(self, one: _Leaf, other: _Leaf) -> float:
        is_same_sort = self._sort(one[0]) == self._sort(other[0]) and one[1] == other[1]
        return is_same_sort * (1 + _akin(one[0].name, other[0].name)) / 2

    def signs(self, change: Change) -> dict[str, float]:
        """How well the change fits the plant's other circuits: figures from 0 to 1 that
        `ranking.py` weighs.
        """
        holder, node, parent = change.site
        if not change.partner or not (new := leaf(change.partner)):
            return {change.kind: 1}
        old = leaf(node) if change.kind in ("exchange", "invert") else None
        own = list(self._own[holder])
        if old:
            own.remove(old)
        group = parent if old else node
        parts = group.parts if isinstance(group, Series | Parallel) else [group] if group else []
        beside = [holder, *(item[0] for item in _leaves(parts) if item != old)]

        def seen_together(item: _Leaf, times_here: int) -> float:
            return sum(self._beside[item, other] > times_here for other in own) / (len(own) or 1)

        def shares_a_number(item: _Leaf) -> bool:
            return any(_numbers(item[0].name) & _numbers(other.name) for other in beside)

        signs: dict[str, float] = {
            change.kind: 1,
            "seen together": seen_together(new, new in own),
            "same number": shares_a_number(new),
            "unused": not self._uses[new] and not self._uses[new[0], not new[1]],
            "a track": isinstance(self._source(new[0]), Track),
            "at a track": any(isinstance(self._source(owner), Track) for owner, _ in own),
        }
        if old:
            signs["leaves unused"] = (
                old[0] is not new[0] and self._uses[old] + self._uses[old[0], not old[1]] == 1
            )
            signs["like the old"] = self._alike(new, old)
            signs["old belongs"] = (seen_together(old, 1) + shares_a_number(old)) / 2
            signs["given in a use"] = bool(given_at(node)) * signs["like the old"]
        else:
            is_usual = signs["shape of others"] = self._shapes[self._shape(holder, [*own, new])] > 0
            signs["shape was odd"] = is_usual and self._shapes[self._shape(holder, own)] == 1
            signs["had one contact"] = len(own) == 1
            signs["in a plain chain"] = isinstance(node, Series) and all(map(leaf, parts))
        return signs
