"""Whether a relay can move at all, whatever the other contacts do."""

from fslint.logic.budget import Budget
from fslint.logic.model.formulas import FALSE, TRUE, Graph
from fslint.logic.model.network import Network
from fslint.logic.prove.sat import Solver


def can_make(network: Network, move: int, budget: Budget) -> bool:
    """Whether some setting of the other relays and of the inputs allows this move."""
    wanted = [move ^ 1, network.guard[move]]
    if _first_try_works(network, wanted):
        return True
    # A solver of its own: one that knew the whole plant would set all of it for every answer.
    graph, image = Graph(), dict[int, int]()
    inputs = network.cone(
        2 * bit for bit in network.graph.support(wanted) if bit not in network.relays
    )

    def variable(bit: int) -> int:
        return image.get(bit) or image.setdefault(bit, graph.variable())

    rules = [bit for bit in inputs if network.guard[2 * bit] not in (TRUE, FALSE)]
    own, guard, *guards = network.graph.rebuilt(
        [*wanted, *(network.guard[2 * bit] for bit in rules)], graph, variable
    )
    implied = {variable(bit) >> 1: rule for bit, rule in zip(rules, guards, strict=True)}
    return Solver(graph, implied).possible([own, guard], budget)


def _first_try_works(network: Network, wanted: list[int]) -> bool:
    """A greedy attempt that spares a SAT call: it takes the first usable branch of each parallel."""
    inputs, chosen = network.graph.inputs, {TRUE}
    waiting = wanted[::-1]
    while waiting:
        literal = waiting.pop()
        if literal in chosen:
            continue
        if literal ^ 1 in chosen:
            return False
        chosen.add(literal)
        if parts := inputs[literal >> 1]:
            waiting += (
                [next((p for p in parts if p not in chosen), parts[0]) ^ 1]
                if literal & 1
                else parts
            )
        elif (
            literal >> 1 not in network.relays
            and not literal & 1
            and network.guard[literal] != FALSE
        ):
            waiting.append(network.guard[literal])  # a lever has one position; a pair, one relay up
    return True
