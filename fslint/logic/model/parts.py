"""The loops of a plant's circuits."""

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
