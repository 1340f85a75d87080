"""Sums for a feeder of light signals: Tables 1 and 2 of 1948, and the drop along the line."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from fslint.electrical.lookup import Row, interpolated
from fslint.electrical.runs import LOOP, Stretch, resistance
from fslint.electrical.tolerance import exceeds, same


class TapTable:
    """Table 1 or Table 2 at one frequency. Columns end in `_1` or `_2`, for the number of pairs."""

    def __init__(self, rows: Sequence[Row], frequency: float) -> None:
        self.taps = sorted({row["tap"] for row in rows}, reverse=True)
        frequencies = [row["frequency"] for row in rows]
        self.applies = not exceeds(min(frequencies), frequency) and not exceeds(
            frequency, max(frequencies)
        )
        self._cells = {
            (tap, column): interpolated(
                ((row["frequency"], row[column]) for row in rows if row["tap"] == tap), frequency
            )
            for tap in self.taps
            for column in rows[0]
        }

    def cell(self, column: str, tap: float, pairs: int) -> float:
        return self._cells[tap, f"{column}_{min(pairs, 2)}"]


def tap_for_equal_signals(table: TapTable, loop: float, signals: int, pairs: int) -> float | None:
    """The highest tap whose line resistance, shared among the signals, is not exceeded."""
    fitting = (
        tap for tap in table.taps if not exceeds(loop, table.cell("line", tap, pairs) / signals)
    )
    return next(fitting, None)


def nearest_taps(table: TapTable, voltage: float) -> list[float]:
    """Half way between two taps, both are right. Under the lowest, none is."""
    if exceeds(table.taps[-1], voltage):
        return []
    least = min(abs(tap - voltage) for tap in table.taps)
    return [tap for tap in table.taps if same(abs(tap - voltage), least)]


def fuse_for(currents: Sequence[float], single: float, factor: float) -> float:
    return single if len(currents) == 1 else factor * sum(currents)


class Load(NamedTuple):
    current: float
    loop: float
    run: Sequence[Stretch] | None


def drops(loads: Sequence[Load], resistivity: float) -> list[float]:
    """The drop at each signal: in each cable of its run, from all the signals beyond that cable."""
    runs = [load.run for load in loads if load.run]
    if len(runs) < len(loads):
        return _drops_along_one_line(loads)
    carried: defaultdict[str, float] = defaultdict(float)
    for load, run in zip(loads, runs, strict=True):
        for stretch in run:
            carried[stretch.cable] += load.current
    return [
        # A measured loop is spread over the run in proportion to the computed one.
        sum(LOOP * stretch.resistance(resistivity) * carried[stretch.cable] for stretch in run)
        * load.loop
        / (resistance(run, resistivity) or 1)
        for load, run in zip(loads, runs, strict=True)
    ]


def _drops_along_one_line(loads: Sequence[Load]) -> list[float]:
    """With measured loops only, the worst is assumed: every signal hangs on the same line."""
    found = [0.0] * len(loads)
    beyond, reached, drop = sum(load.current for load in loads), 0.0, 0.0
    for index, load in sorted(enumerate(loads), key=lambda item: item[1].loop):
        drop += (load.loop - reached) * beyond
        found[index], reached, beyond = drop, load.loop, beyond - load.current
    return found
