"""Which relays count as a goal's surroundings, when others may never settle.

A goal is judged on its cone, the relays that can affect it. A relay that is on no feedback loop
always settles once those that it reads have, so it makes no difference whether it is counted. Goals
whose cones hold the same loops can therefore be judged on the same part of the plant.
"""

from collections.abc import Callable, Iterable, Iterator

from fslint.logic.model.network import Network


def strong_components(
    roots: Iterable[int], following: Callable[[int], Iterable[int]]
) -> Iterator[list[int]]:
    """Tarjan's algorithm, without recursion. A component comes after those that it leads to."""
    number: dict[int, int] = {}
    lowest: dict[int, int] = {}
    stack: list[int] = []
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


class Loops:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._behind: dict[int, int] = {}
        """By bit or gate, the loops in its cone: one binary digit for each."""
        self._on_a_cycle: set[int] = set()
        inputs, count = network.graph.inputs, 0

        def read_by(node: int) -> list[int]:
            # Gate by gate, so that a chain which many relays share is gone through once.
            parts = network.guards(node) if node in network.start else inputs[node]
            return [part >> 1 for part in parts]

        for component in strong_components(network.start, read_by):
            read = [other for node in component for other in read_by(node)]
            behind = 0
            for other in read:
                behind |= self._behind.get(other, 0)
            if component[0] in read:
                relays = [node for node in component if node in network.relays]
                self._on_a_cycle.update(relays)
                if relays[1:] or any(map(network.opposes_itself, relays)):
                    behind |= 1 << count
                    count += 1
            self._behind.update(dict.fromkeys(component, behind))

    def remembers(self, bit: int) -> bool:
        """As the network's, but quick for a relay that reads a great many others."""
        rise, fall = self._network.guards(bit)
        return rise != fall ^ 1 or (bit in self._on_a_cycle and self._network.remembers(bit))

    def behind(self, literals: Iterable[int]) -> int:
        found = 0
        for bit in self._network.graph.support(literals):
            found |= self._behind[bit]
        return found

    def bits_within(self, loops: int) -> list[int]:
        """Every bit that no other loop can affect."""
        return [bit for bit in self._network.start if not self._behind[bit] & ~loops]
