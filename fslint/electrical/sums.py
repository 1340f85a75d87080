"""The circulars' own sums and tables, for track circuits, signals and the block."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from fslint.electrical.tolerance import exceeds, same

Row = Mapping[str, float]


def interpolated(points: Iterable[tuple[float, float]], x: float) -> float:
    """Linear between the points and beyond the last; level below the first."""
    ordered = sorted(dict(points).items())
    if x <= ordered[0][0] or len(ordered) == 1:
        return ordered[0][1]
    segments = list(pairwise(ordered))
    (x0, y0), (x1, y1) = next((pair for pair in segments if x <= pair[1][0]), segments[-1])
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def rows_covering(rows: Sequence[Row], value: float) -> list[Row]:
    """The rows whose `from` and `to` take in the value. On a boundary there are two."""
    return [
        row for row in rows if not exceeds(row["from"], value) and not exceeds(value, row["to"])
    ]


def estimated_current(table: Sequence[Row], length: float) -> float:
    return interpolated(((row["length"], row["current"]) for row in table), length)


def right_taps(table: Sequence[Row], length: float) -> list[float]:
    """None beyond the table; two on a boundary."""
    rows = sorted(table, key=lambda row: row["up_to"])
    starts = (0, *(row["up_to"] for row in rows))
    ranges = [
        {"from": start, "to": row["up_to"], **row} for start, row in zip(starts, rows, strict=False)
    ]
    return [row["tap"] for row in rows_covering(ranges, length)]


class WetWeather(NamedTuple):
    """Conductances in siemens; the resistors go at the feed end, the middle and the receive end."""

    measured: float
    worst: float
    to_add: float
    resistors: tuple[float, ...]


def wet_weather(
    length: float, current: float, voltage: float, per_km: float, shares: Sequence[float]
) -> WetWeather:
    """What to connect across the rails so that the insulation is at its worst for the setting."""
    measured, worst = current / voltage, per_km * length / 1000
    to_add = max(0.0, round(worst - measured, 12))
    return WetWeather(
        measured, worst, to_add, tuple(1 / (to_add * s) for s in shares if to_add and s)
    )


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
        if tap not in self.taps:  # a config may give the two tables different taps
            tap = min(self.taps, key=lambda listed: abs(listed - tap))
        return self._cells[tap, f"{column}_{min(pairs, 2)}"]


def fuse_for(currents: Sequence[float], single: float, factor: float) -> float:
    return single if len(currents) == 1 else factor * sum(currents)


def least_voltage(line: float, instrument: float, current: float) -> float:
    return current * (instrument + line)


def right_resistors(table: Sequence[Row], line: float, supply: float) -> list[float]:
    """None outside the table; two on a boundary."""
    return [row["resistor"] for row in rows_covering(table, line) if same(row["supply"], supply)]
