"""A row's cells as a declaration's attributes, and the doubts about what their writer meant."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.values import CONDITION, ValueType
from fslint.syntax.quantities import read_quantity
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import REMARKS, Attribute, Step, Word, WrittenCircuit, names_in
from fslint.tables.cells import Value, parsed_value
from fslint.tables.columns import Columns
from fslint.tables.forms.form import Form
from fslint.tables.plant_names import Names
from fslint.tables.sheets import Cell, Column, Entry

_CONDUCTOR_ROUNDING = 0.05
"""1,5 mm2 is often given as a diameter of 1,4 mm."""
_CAN_TAKE_A_SPILL = {"|": REMARKS, ",": ("note",), ";": ("note",)}


def read_attributes(
    entry: Entry, name: Word, form: Form, columns: Columns, names: Names
) -> list[Attribute]:
    found: dict[str, Attribute] = {}

    def refuse(attribute: str, span: Span, error: BadValueError) -> None:
        title = Message(f"kinds.{form.kind}", name=name.text)
        message = Message("values.of", attribute=attribute, subject=title, why=error.message)
        form.problems.append(Problem("DS04", message, span, f"{form.kind} {name.text}"))

    def add(attribute: str, value: Value | None, span: Span) -> None:
        if first := found.get(attribute):
            try:
                value = _together(first, value, form.type_of(attribute))
            except BadValueError as error:
                refuse(attribute, span, error)
                value = None
            span = first.span if value else span
        found[attribute] = Attribute(Word(attribute, span), value, span)

    for column, cell in entry.cells.items():
        span, values = entry.at(cell), None
        try:
            values = None if column.is_refused else form.values(column, cell, span, names)
        except BadValueError as error:
            refuse(column.attribute, span, error)
        unknown = dict.fromkeys(form.filled_by(column.attribute)) if values is None else {}
        for attribute, value in (values or unknown).items():
            add(attribute, value, span)
    for column in columns.compared:
        cell = entry.under(column)
        with suppress(BadValueError):  # it may be any description, such as `2 coppie`
            for attribute, value in form.values(column, cell, entry.at(cell), names).items():
                if attribute in found and _figure(value, form.type_of(attribute)) is not None:
                    add(attribute, value, entry.at(cell))
    return [*form.finish(entry, name, columns.read, names), *found.values()]


def _together(first: Attribute, more: Value | None, kind: ValueType) -> Value | None:
    """Conditions must all hold, lists and remarks go on, and anything else must agree."""
    value = first.value
    if isinstance(value, WrittenCircuit) and isinstance(more, WrittenCircuit):
        series = Step("series", first.span, None, 2)
        return WrittenCircuit([*value.steps, *more.steps, series], first.span)
    if not (isinstance(value, list) and isinstance(more, list)):
        return None
    if first.key.text in REMARKS:
        return [value[0]._replace(text=f"{value[0].text}\n{more[0].text}")]
    if kind.is_list or value[0].text == more[0].text:
        return value + [word for word in more if word.text not in {item.text for item in value}]
    one, other = _figure(value, kind), _figure(more, kind)
    rounding = _CONDUCTOR_ROUNDING if kind.unit == "mm2" else 1e-9
    if one is None or other is None or not math.isclose(one, other, rel_tol=rounding):
        raise BadValueError(Message("tables.disagree", text=more[0].text, other=value[0].text))
    return value


def _figure(value: Value, kind: ValueType) -> float | None:
    with suppress(BadValueError):
        if isinstance(value, list) and kind.unit is not None:
            return read_quantity(value[0].text, kind.unit).value
    return None


def caveats(entries: list[Entry]) -> Iterator[Problem]:
    """Warns of what a person may not see in a cell: each kind once, at its first cell."""
    seen = set()
    for entry in entries:
        for column, cell in entry.cells.items():
            if cell.caveat and column.attribute not in REMARKS and cell.caveat.key not in seen:
                seen.add(cell.caveat.key)
                yield Problem("DS10", cell.caveat, entry.at(cell))


def spills(
    entry: Entry, subject: str, separator: str, form: Form, names: Names
) -> Iterator[Problem]:
    """Warns where a value seems to have run on into the next column, an empty remark, for lack of
    quotes.
    """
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
