"""A cell's text as the value of an attribute."""

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.values import CircuitValue, JointEnds, ValueType
from fslint.syntax.parser import parse, refuse_deep_brackets
from fslint.syntax.source import Source, Span
from fslint.syntax.tree import Declaration, Word, WrittenCircuit
from fslint.tables.columns import as_in_a_design
from fslint.tables.name_lists import ITEM
from fslint.tables.sheets import Cell


def cell_value(
    text: str, cell: Cell, span: Span, value_type: ValueType, unit: str
) -> list[Word] | WrittenCircuit:
    if isinstance(value_type, CircuitValue | JointEnds):
        return parsed_value(text, span, value_type)
    items = [item.strip() for item in ITEM.findall(text)] if value_type.is_list else [text]
    if not any(items):
        raise BadValueError(Message("tables.cannot_read", text=text, wanted=value_type.describe()))
    # In a cell any text is a name, with or without quotes.
    return [
        Word(
            as_in_a_design(item.strip('"'), cell, value_type, unit),
            span,
            not value_type.is_list or "*" not in item,
        )
        for item in items
        if item
    ]


def parsed_value(text: str, span: Span, value_type: ValueType) -> list[Word] | WrittenCircuit:
    """Read by the language's own parser; every part is then placed at the cell."""
    opening = "joint " if isinstance(value_type, JointEnds) else "net cell = "
    items, problems, _ = parse(Source("", opening + text), {})
    refuse_deep_brackets(problems)
    if problems or items[1:] or not isinstance(items[0], Declaration) or items[0].attributes[1:]:
        raise BadValueError(
            Message("tables.cannot_read", text=text[:80], wanted=value_type.describe())
        )

    def placed(word: Word) -> Word:
        return word._replace(span=span)

    value = items[0].attributes[0].value
    if not isinstance(value, WrittenCircuit):
        return [placed(word) for word in value or ()]
    steps = [
        step._replace(
            span=span,
            name=step.name and placed(step.name),
            ranges=tuple((placed(a), placed(b)) for a, b in step.ranges),
        )
        for step in value.steps
    ]
    return WrittenCircuit(steps, span)
