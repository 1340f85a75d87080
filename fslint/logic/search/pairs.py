"""Houdini: of many likely lemmas, drop those that can be broken until the rest hold up one another."""

from collections.abc import Iterator
from itertools import product

from fslint.logic.budget import Budget
from fslint.logic.model.goal import STARTING, WORKING, Case, Lemma
from fslint.logic.search.guesses import Guesses
from fslint.logic.search.reached import Reached

_MOST_RELAYS = 700
"""The work grows with the square of their number."""


def _unseen_pairs(reached: Reached, case: Case) -> Iterator[tuple[int, ...]]:
    """The settings of a relay and one contact of its circuit that no sample has."""
    network, samples = reached.stepper.network, reached.of(WORKING)
    is_large = len(network.relays) > _MOST_RELAYS
    near = network.nearest(case.literals, _MOST_RELAYS) if is_large else network.relays
    for relay in filter(network.relays.__contains__, near):
        for bit in network.reads(relay):
            for pair in product((2 * relay, 2 * relay + 1), (2 * bit, 2 * bit + 1)):
                is_new = (
                    bit != relay and all(map(samples.column, pair)) and not samples.having(pair)
                )
                if is_new and not reached.of(STARTING).having(pair):
                    yield tuple(sorted(pair))


def try_pairs(reached: Reached, guesses: Guesses, case: Case, budget: Budget) -> None:
    """Leaves standing the pairs that are never true together, such as two relays that shut each other out."""
    pairs = dict.fromkeys(_unseen_pairs(reached, case))
    standing = [guesses.make(Lemma(stage, pair)) for pair in pairs for stage in (STARTING, WORKING)]
    count = 0
    while count != len(standing):
        count = len(standing)
        for guess in standing:
            ways = filter(guess.is_open, guess.barred_by)
            if not all(guesses.bars(guess, way, budget) for way in ways):
                guesses.withdraw(guess)
        standing = [guess for guess in standing if not guess.is_withdrawn]
