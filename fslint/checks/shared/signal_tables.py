"""Tables 1 and 2 of 1948, at the plant's frequency."""

from fslint.design.element import MissingError
from fslint.design.kinds import Signal
from fslint.electrical.signals import (
    TapTable,
)
from fslint.interface.context import Context


def _read_table(context: Context, name: str) -> TapTable:
    return TapTable(context.table(name), context.plant.frequency)


def tap_table(context: Context, name: str) -> TapTable:
    table = context.shared(_read_table, name)
    if not table.applies:
        raise MissingError(context.plant, "table_frequency")
    return table


def drawn(signal: Signal, column: str, context: Context) -> float:
    """From Table 2, at the stated tap, or else at the lowest, which draws the most."""
    table = tap_table(context, "signal_loads")
    tap = signal.tap if signal.has("tap") and signal.tap in table.taps else table.taps[-1]
    return table.cell(column, tap, len(signal.detection))
