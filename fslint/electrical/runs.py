"""The resistance of a run of cables, and the conductors that would bring it within a limit."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from fslint.design.kinds import Run
from fslint.electrical.tolerance import exceeds

LOOP = 2
"""Out and back."""


class Stretch(NamedTuple):
    cable: str
    length: float
    section: float
    parallel: int = 1

    def resistance(self, resistivity: float) -> float:
        """Of one wire."""
        return resistivity * self.length / (self.section * self.parallel)


def stretches(run: Run) -> list[Stretch]:
    return [Stretch(cable.name, cable.length, cable.conductor, count) for cable, count in run]


def resistance(run: Iterable[Stretch], resistivity: float, wires: int = LOOP) -> float:
    return wires * sum(stretch.resistance(resistivity) for stretch in run)


def longest_run(section: float, limit: float, resistivity: float, wires: int = LOOP) -> float:
    return limit * section / (wires * resistivity)


def cheapest_change(
    run: Sequence[Stretch],
    options: Iterable[Sequence[Stretch]],
    limit: float,
    resistivity: float,
    wires: int = LOOP,
) -> list[Stretch]:
    """The fewest cables to change, in the first option that is enough. An option is a whole run."""
    for option in options:
        total, changed = resistance(run, resistivity, wires), []
        gains = [
            (wires * (old.resistance(resistivity) - new.resistance(resistivity)), new)
            for old, new in zip(run, option, strict=True)
        ]
        for gain, stretch in sorted(gains, key=lambda item: -item[0]):
            if gain > 0 and exceeds(total, limit):
                total -= gain
                changed.append(stretch)
        if changed and not exceeds(total, limit):
            return changed
    return []


def thicker(run: Sequence[Stretch], sections: Iterable[float]) -> list[list[Stretch]]:
    return [[stretch._replace(section=section) for stretch in run] for section in sorted(sections)]


def paralleled(run: Sequence[Stretch], most: int) -> list[list[Stretch]]:
    return [[stretch._replace(parallel=count) for stretch in run] for count in range(2, most + 1)]
