"""Finds the relays whose own state comes back to them (Tarjan's strongly connected components)."""

from collections.abc import Callable, Iterable

from fslint.design.element import Element


def mark_rings(
    start: Element, reads: Callable[[Element], Iterable[Element]], in_ring: dict[Element, bool]
) -> None:
    """Adds `start`, and all that it leads to, to `in_ring`."""
    order = {start: 0}
    lowest = {start: 0}
    unfinished = [start]
    trail = [(start, iter(reads(start)))]
    while trail:
        element, following = trail[-1]
        other = next((other for other in following if other not in in_ring), None)
        if other is None:
            trail.pop()
            if lowest[element] < order[element]:
                before = trail[-1][0]
                lowest[before] = min(lowest[before], lowest[element])
                continue
            group = [unfinished.pop()]
            while group[-1] is not element:
                group.append(unfinished.pop())
            in_ring.update(dict.fromkeys(group, len(group) > 1 or element in reads(element)))
        elif other in order:
            lowest[element] = min(lowest[element], order[other])
        else:
            order[other] = lowest[other] = len(order)
            unfinished.append(other)
            trail.append((other, iter(reads(other))))
