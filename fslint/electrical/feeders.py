"""Sharing loads among feeders, and the voltage lost on the way."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import TypeVar

from fslint.electrical.runs import LOOP, Stretch
from fslint.electrical.tolerance import exceeds

T = TypeVar("T")


def split(loads: Mapping[T, float], limit: float) -> list[list[T]] | None:
    """Groups that each keep within the limit, heaviest load first. None if one load alone is over."""
    groups: list[list[T]] = []
    totals: list[float] = []
    for item in sorted(loads, key=lambda item: -loads[item]):
        if exceeds(loads[item], limit):
            return None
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
