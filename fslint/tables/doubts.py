"""Cells that were read, but perhaps not as their writer meant."""

import re
from collections.abc import Iterator
from contextlib import suppress

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.values import CONDITION
from fslint.syntax.source import Problem
from fslint.syntax.tree import REMARKS, names_in
from fslint.tables.cells import parsed_value
from fslint.tables.forms.form import Form
from fslint.tables.plant_names import Names
from fslint.tables.sheets import Cell, Column, Entry

_CAN_TAKE_A_SPILL = {"|": REMARKS, ",": ("note",), ";": ("note",)}


def caveats(entries: list[Entry]) -> Iterator[Problem]:
    """Each kind once, at the first cell that it touches."""
    seen = set()
    for entry in entries:
        for column, cell in entry.cells.items():
            if cell.caveat and column.attribute not in REMARKS and cell.caveat.key not in seen:
                seen.add(cell.caveat.key)
                yield Problem("DS10", cell.caveat, entry.at(cell))


def spills(
    entry: Entry, subject: str, separator: str, form: Form, names: Names
) -> Iterator[Problem]:
    """An unquoted separator before an empty remark leaves the row no longer than the header."""
    for remark, note in entry.cells.items():
        if remark.attribute not in _CAN_TAKE_A_SPILL.get(separator, ()):
            continue
        for column, cell in entry.cells.items():
            is_before = column.place == remark.place - 1 and column.attribute not in REMARKS
            if is_before and _goes_on(entry, column, note, separator, form, names):
                message = Message("tables.spills", text=note.text, separator=separator)
                yield Problem("DS10", message, entry.at(cell, note), subject)


def _goes_on(
    entry: Entry, column: Column, note: Cell, separator: str, form: Form, names: Names
) -> bool:
    cell = entry.cells[column]
    both = entry.at(cell, note)
    if separator != "|":
        is_split_figure = column.holds_figures and re.fullmatch(r"\d+,\d+(?:\.\d+)?", both.text)
        is_split = is_split_figure or form.continues_list(entry, column, note, names)
        return bool(is_split) and '"' not in both.text
    # Quotes may belong to a name in the circuit; only those round the cell close it.
    between = entry.source.text[cell.end : note.start]
    is_open = cell.start < cell.end and not between.lstrip().startswith('"')
    with suppress(BadValueError):
        if (
            is_open
            and form.holds_circuit(entry, column)
            and parsed_value(note.text, both, CONDITION)
        ):
            return any(
                name in names.parts or name in names.of("lever") for name in names_in(note.text)
            )
    return False
