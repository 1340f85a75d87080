"""Sums for track circuits."""

from collections.abc import Sequence
from typing import NamedTuple

from fslint.electrical.lookup import Row, interpolated, rows_covering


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
