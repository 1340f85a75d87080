"""Sharing loads among feeders, and the voltage lost on the way."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import product
from typing import TypeVar

from fslint.electrical.runs import LOOP, Stretch
from fslint.electrical.tolerance import exceeds

T = TypeVar("T")
_MOST_STEPS = 200_000
"""Enough for 300 points and 300 crossovers. Beyond it, the groups may not be the fewest."""


def split(loads: Mapping[T, float], limit: float) -> list[list[T]] | None:
    """The fewest groups that each keep within the limit. None if one load alone is over."""
    if any(exceeds(load, limit) for load in loads.values()):
        return None
    groups = _heaviest_first(loads, limit)
    alike: defaultdict[float, list[T]] = defaultdict(list)
    for item, load in loads.items():
        alike[load].append(item)
    steps = len(alike) * math.prod(len(items) + 1 for items in alike.values())
    if exceeds(sum(loads.values()), (len(groups) - 1) * limit) or steps > _MOST_STEPS:
        return groups
    return min(groups, _fewest(alike, limit), key=len)


def _fewest(alike: Mapping[float, list[T]], limit: float) -> list[list[T]]:
    """By how many of each load are placed: the fewest groups, the least load in the last, and what
    went in last.
    """
    sizes = list(alike)
    best: dict[tuple[int, ...], tuple[int, float, int]] = {}

    def without(counts: tuple[int, ...], size: int) -> tuple[int, ...]:
        return (*counts[:size], counts[size] - 1, *counts[size + 1 :])

    for counts in product(*(range(len(items) + 1) for items in alike.values())):
        options = []
        for size in (size for size, count in enumerate(counts) if count):
            used, last, _ = best[without(counts, size)]
            fits = not exceeds(last + sizes[size], limit)
            options.append((used + (not fits), last * fits + sizes[size], size))
        best[counts] = min(options, default=(1, 0.0, 0))
    groups: list[list[T]] = [[] for _ in range(best[counts][0])]
    while any(counts):
        used, _, size = best[counts]
        groups[used - 1].insert(0, alike[sizes[size]][counts[size] - 1])
        counts = without(counts, size)
    return groups


def _heaviest_first(loads: Mapping[T, float], limit: float) -> list[list[T]]:
    groups: list[list[T]] = []
    totals: list[float] = []
    for item in sorted(loads, key=lambda item: -loads[item]):
        # Only the latest groups are tried, to keep an absurd feeder from taking minutes.
        recent = range(max(0, len(groups) - 20), len(groups))
        index = next(
            (n for n in recent if not exceeds(totals[n] + loads[item], limit)), len(groups)
        )
        if index == len(groups):
            groups.append([])
            totals.append(0)
        groups[index].append(item)
        totals[index] += loads[item]
    return groups


def point_load(points: int, crossovers: int, per_point: float, per_crossover: float) -> float:
    return points * per_point + crossovers * per_crossover


def drops(
    runs: Mapping[T, Sequence[Stretch]], currents: Mapping[T, float], resistivity: float
) -> dict[T, float]:
    """The volts lost on the way to each load of one feeder. A cable carries all that lies beyond it."""
    carried: defaultdict[str, float] = defaultdict(float)
    for item, run in runs.items():
        for stretch in run:
            carried[stretch.cable] += currents[item]
    return {
        item: LOOP * sum(part.resistance(resistivity) * carried[part.cable] for part in run)
        for item, run in runs.items()
    }
