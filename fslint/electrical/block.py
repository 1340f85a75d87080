"""Sums for an FS 1938 block instrument that works with a Cardani."""

from collections.abc import Sequence

from fslint.electrical.lookup import Row, rows_covering
from fslint.electrical.tolerance import same


def least_voltage(line: float, instrument: float, current: float) -> float:
    return current * (instrument + line)


def right_resistors(table: Sequence[Row], line: float, supply: float) -> list[float]:
    """None outside the table; two on a boundary."""
    return [row["resistor"] for row in rows_covering(table, line) if same(row["supply"], supply)]
