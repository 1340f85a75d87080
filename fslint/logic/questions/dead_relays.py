"""Whether a relay can move at all, whatever the other contacts do."""

from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import WORKING, Case, Goal
from fslint.logic.model.network import Network
from fslint.logic.prover import Prover

_SMALL_CONE = 30
_SHARE_FOR_A_RELAY = 0.003


def can_make(prover: Prover, move: int) -> bool | None:
    """Whether some setting of the other relays and the inputs allows the move. None if too hard."""
    return can_hold(prover, move ^ 1, prover.network.guard[move])


def can_hold(prover: Prover, *literals: int) -> bool | None:
    wanted = list(literals)
    # Relays on one long chain need the same contacts, so the last setting that worked is built on.
    for _ in ("on that", "afresh"):
        if _first_try_works(prover.network, wanted, prover.last_setting):
            return True
        prover.last_setting = {TRUE}
    return prover.possible(wanted)


def _first_try_works(network: Network, wanted: list[int], chosen: set[int]) -> bool:
    """A greedy attempt that spares a SAT call: it takes the first usable branch of each parallel.

    It adds to the `chosen` literals, which are of no further use if it fails.
    """
    inputs = network.graph.inputs
    waiting = wanted[::-1]
    while waiting:
        literal = waiting.pop()
        if literal in chosen:
            continue
        if literal ^ 1 in chosen:
            return False
        chosen.add(literal)
        if not (parts := inputs[literal >> 1]):
            waiting[:0] = network.legal.get(literal >> 1, ())
        elif literal & 1:
            waiting.append(next((p for p in parts if p not in chosen), parts[0]) ^ 1)
        else:
            waiting += parts
    return True


def ever_possible(network: Network) -> set[int]:
    """The literals that could become true if no move undid another. No other can ever be true."""
    inputs, fanout = network.graph.inputs, network.graph.fanout
    allowed: dict[int, list[int]] = {}
    for move, guard in network.guard.items():
        allowed.setdefault(guard, []).append(move)
    found = {TRUE, *network.start.values()}
    waiting, lacking = list(found), list(map(len, inputs))
    while waiting:
        literal = waiting.pop()
        for gate in fanout[literal]:
            lacking[gate] -= 1
        following = {2 * gate for gate in fanout[literal] if not lacking[gate]}
        following.update([2 * gate + 1 for gate in fanout[literal ^ 1]], allowed.get(literal, ()))
        waiting += following - found
        found |= following
    return found


def stays_down(prover: Prover, up: int) -> bool:
    """Whether a short search proves that no settled state has it up."""
    if _may_stand(prover.network, up):
        return False
    goal, budget = Goal(Case(WORKING, (up,))), prover.budget(_SHARE_FOR_A_RELAY)
    return prover.follow_up("RL11", goal, budget, is_wanted=True).status == "never"


def _may_stand(network: Network, up: int) -> bool:
    """A greedy try at a settled state with the relay up. It spares a SAT call on a small cone."""
    cone = network.cone([up], most=_SMALL_CONE)
    settled = [network.settled(bit) for bit in cone if bit in network.relays]
    return len(cone) < _SMALL_CONE and _first_try_works(
        network, [up, network.guard[up], *settled], {TRUE}
    )
