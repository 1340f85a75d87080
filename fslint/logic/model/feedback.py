"""Finds relays that every buzz must pass through.

A negative loop is one in which a relay's picking up helps to drop it. Without one, relays can always
settle: take the circuits in the order that they feed one another, and in each let the moves that
help one another go first, then their opposites. So it is enough to cut every negative loop.
"""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import TypeVar

from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network

T = TypeVar("T")
_Helpers = Mapping[int, Collection[int]]
"""By relay move, those that help it."""


def strong_components(
    roots: Iterable[T], following: Callable[[T], Iterable[T]]
) -> Iterator[list[T]]:
    """Tarjan's algorithm, without recursion. A component comes after those that it leads to."""
    number: dict[T, int] = {}
    lowest: dict[T, int] = {}
    stack: list[T] = []
    for root in roots:
        trail = [] if root in number else [(root, iter(following(root)))]
        while trail:
            node, rest = trail[-1]
            if node not in number:
                number[node] = lowest[node] = len(number)
                stack.append(node)
            for other in rest:
                if other not in number:
                    trail.append((other, iter(following(other))))
                    break
                if lowest.get(other, len(number)) < lowest[node]:
                    lowest[node] = lowest[other]
            else:
                trail.pop()
                if trail and lowest[node] < lowest[trail[-1][0]]:
                    lowest[trail[-1][0]] = lowest[node]
                if lowest[node] == number[node]:
                    component = [stack.pop()]
                    while component[-1] != node:
                        component.append(stack.pop())
                    for member in component:
                        del lowest[member]
                    yield component


def relays_that_remember(network: Network) -> set[int]:
    """As `Network.remembers` for them all, but in linear time however many relays share a chain."""
    inputs = network.graph.inputs

    def read_by(node: int) -> list[int]:
        parts = network.guards(node) if node in network.start else inputs[node]
        return [part >> 1 for part in parts]

    found = {bit for bit in network.relays if network.is_latched(bit)}
    for component in strong_components(network.relays, read_by):
        if component[1:] or component[0] in read_by(component[0]):
            found.update(n for n in component if n in network.relays and network.remembers(n))
    return found


def _is_negative(moves: Collection[int]) -> bool:
    return len({move >> 1 for move in moves}) < len(moves)


def negative_loops(network: Network, relays: Collection[int]) -> list[list[int]]:
    """The relays of each loop that these form while all others stand still.

    It goes gate by gate, so that a chain which many share is gone through once.
    """

    def helpers(literal: int) -> list[int]:
        if parts := network.graph.inputs[literal >> 1]:
            return [part ^ (literal & 1) for part in parts]
        # A timer's own move waits for the relays to settle, so its other one happens only once.
        paces = (network.pace.get(literal ^ side, Pace.INPUT) for side in (0, 1))
        return [] if Pace.INPUT in paces or literal >> 1 not in relays else [network.guard[literal]]

    components = strong_components((2 * bit for bit in relays), helpers)
    loops = ([item for item in component if item in network.pace] for component in components)
    return [sorted({move >> 1 for move in moves}) for moves in loops if _is_negative(moves)]


def _cycles(bits: Iterable[int], helpers: _Helpers) -> Iterator[list[int]]:
    moves = dict.fromkeys(move for bit in bits for move in (2 * bit, 2 * bit + 1))
    components = strong_components(moves, lambda move: filter(moves.__contains__, helpers[move]))
    return (component for component in components if component[1:])


def cut(network: Network, loop: list[int]) -> dict[int, list[int]]:
    """Chooses relays such that the rest of the loop can always settle while they stand still (a
    feedback vertex set). Each comes with the loop that is left round it once the later ones are
    held. It is one of that loop's slowest relays.
    """
    moves = [move for bit in loop for move in (2 * bit, 2 * bit + 1)]
    written = {move: network.makers(network.guard[move]) for move in moves}
    # A relay's own contact takes some paths out of use: only its stick path can drop it.
    in_use = {move: network.makers(network.closing(move)) for move in moves}
    slowest = {bit: max(network.pace[2 * bit], network.pace[2 * bit + 1]) for bit in loop}
    found, waiting = {}, [loop]
    while waiting:
        bits = waiting.pop()
        # Where speeds differ, they can force a pulse round any cycle for ever.
        is_even = len({network.pace[2 * bit + side] for bit in bits for side in (0, 1)}) == 1
        cycles = [item for item in _cycles(bits, in_use) if _is_negative(item) or not is_even]
        if inside := {move for cycle in cycles for move in cycle}:
            edges = [(a >> 1, b >> 1) for a in sorted(inside) for b in in_use[a] if b in inside]
            reads, is_read = (Counter(ends) for ends in zip(*edges, strict=True))
            busiest = max(bits, key=lambda bit: (slowest[bit], reads[bit] * is_read[bit]))
            found[busiest] = bits
            rest = _cycles((bit for bit in bits if bit != busiest), written)
            waiting += [sorted({move >> 1 for move in item}) for item in rest if _is_negative(item)]
    return dict(reversed(found.items()))
