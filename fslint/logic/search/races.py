"""Reaches combinations that only a race between relays brings about.

Best-first search misses them, since the distance grows before it shrinks. So a SAT call proposes a
round that ends in the combination, the search finds its start, and relay orders are tried from there.
"""

from collections.abc import Generator, Sequence
from itertools import islice
from random import Random

from fslint.logic.budget import Budget
from fslint.logic.model.goal import Goal
from fslint.logic.model.machine import Machine
from fslint.logic.prove.round_induction import Rounds
from fslint.logic.search.best_first import Aims, Search, Start

_ROUNDS_TO_TRY = 200
_ATTEMPTS = 3
_ORDERS = 60


def reach_by_race(
    rounds: Rounds, literals: Sequence[int], starts: Sequence[Start], aims: Aims, budget: Budget
) -> Generator[None, None, Start | None]:
    graph, random = starts[0][0].network.graph, Random(0)
    for needed, changes in islice(rounds.ways_into(literals, budget), _ROUNDS_TO_TRY):
        yield
        if not changes:
            continue
        change = changes[0]
        search = Search(starts, Goal(graph.all_of([*needed, change ^ 1])), aims, budget)
        for attempt in range(_ATTEMPTS):
            if found := (yield from search.attempt(attempt)):
                if reached := _fire(found, change, literals, random, budget):
                    return reached
                break
    return None


def _fire(
    start: Start, change: int, literals: Sequence[int], random: Random, budget: Budget
) -> Start | None:
    for _ in range(_ORDERS if start[0].allows(change) else 0):
        machine: Machine = start[0].copy()
        machine.make(change)
        moves = machine.settle(lambda due: random.choice(list(due)))
        budget.spend(machine.work)
        if not machine.due and all(machine.true[literal] for literal in literals):
            return machine, [*start[1], change, *moves]
    return None
