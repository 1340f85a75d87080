"""Induction over single moves: combinations of relays that can never come about.

If no relay of a combination can be the last one to get there, and the plant does not start in
it, it is never reached. Two route relays that each need the other's back contact are the usual case.
"""

from collections.abc import Iterable

from fslint.logic.budget import Budget
from fslint.logic.model.network import Network


def unreachable_part(network: Network, literals: Iterable[int], budget: Budget) -> list[int] | None:
    """A few of these relay literals that no sequence of moves makes true together."""
    blocked_set = _largest_blocked_set(
        network, {literal >> 1: not literal & 1 for literal in literals}, budget
    )
    starts = [
        literal for literal in _literals(blocked_set) if network.start[literal >> 1] != literal
    ]
    if not starts:
        return None
    # A smaller combination rules out more states, so keep only the relays that block one member.
    return min((_needed_for(network, start, blocked_set, budget) for start in starts[:4]), key=len)


def _literals(values: dict[int, bool]) -> list[int]:
    return [2 * bit + (not is_up) for bit, is_up in values.items()]


def _is_blocked(network: Network, bit: int, values: dict[int, bool], budget: Budget) -> bool:
    """Whether the relay cannot get to its value while all the others have theirs."""
    is_up = values[bit]
    guard = network.guard[2 * bit + (not is_up)]
    budget.spend(30)
    values[bit] = not is_up
    blocked = network.graph.value(guard, values) is False
    values[bit] = is_up
    return blocked


def _largest_blocked_set(
    network: Network, values: dict[int, bool], budget: Budget
) -> dict[int, bool]:
    size = None
    while size != len(values):
        size = len(values)
        for bit in list(values):
            if not _is_blocked(network, bit, values, budget):
                del values[bit]
    return values


def _needed_for(
    network: Network, start: int, blocked_set: dict[int, bool], budget: Budget
) -> list[int]:
    needed = {start >> 1: blocked_set[start >> 1]}
    waiting = [start >> 1]
    while waiting:
        bit = waiting.pop()
        read = network.graph.support([network.guard[2 * bit + (not blocked_set[bit])]])
        extra = [other for other in read if other in blocked_set and other not in needed]
        trial = needed | {other: blocked_set[other] for other in extra}
        for other in extra:
            del trial[other]
            if not _is_blocked(network, bit, trial, budget):
                trial[other] = needed[other] = blocked_set[other]
                waiting.append(other)
    return _literals(needed)
