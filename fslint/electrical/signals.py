"""Tables 1 and 2 of 1948, and the fuse of 1949, for light signals."""

from collections.abc import Sequence

from fslint.electrical.lookup import Row, interpolated
from fslint.electrical.tolerance import exceeds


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
