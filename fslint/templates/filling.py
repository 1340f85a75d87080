"""Puts one use's values into the slots of a template."""

import re
from collections.abc import Callable, Mapping

from fslint.base.errors import BadValueError
from fslint.design.values import Text
from fslint.syntax.quantities import is_unit
from fslint.syntax.tree import BARE_NAME, BARE_TERMINAL
from fslint.templates.slots import Slot
from fslint.templates.values import Value

_FIGURE = re.compile(r"[0-9]+[.,][0-9]+")


class MisfitError(Exception):
    """A value cannot stand where its parameter does."""

    def __init__(self, parameter: str, slot: Slot, error: BadValueError) -> None:
        super().__init__(parameter)
        self.parameter = parameter
        self.slot = slot
        self.why = error.message


def filling(slot: Slot, values: Mapping[str, Value]) -> str:
    def joined(spell: Callable[[Value], str]) -> str:
        parts = slot.parts.copy()
        for index in range(1, len(parts), 2):
            try:
                parts[index] = spell(values[parts[index]])
            except BadValueError as error:
                raise MisfitError(slot.parts[index], slot, error) from None
        return "".join(parts)

    match slot.role:
        case "comment":
            return ""
        case "name" if _is_quantity(slot, values):
            return joined(Value.plain)
        case "name":
            return _as_one_word(joined(lambda value: value.name()), BARE_NAME)
        case "terminal":
            return _as_one_word(joined(lambda value: value.in_form("terminal")), BARE_TERMINAL)
        case "items" if not isinstance(slot.value_type, Text):
            return joined(lambda value: value.items(slot.value_type))
        case "text" | "items":
            return f'"{joined(lambda value: value.plain())}"'
        case "quoted":
            return f'"{joined(lambda value: value.in_quoted_name())}"'
        case "circuit" | "series":
            return joined(lambda value: value.circuit(in_series=slot.role == "series"))
        case "opposite":
            return joined(lambda value: value.opposite())
    return joined(lambda value: value.in_form(slot.role))


def _as_one_word(text: str, bare: re.Pattern[str]) -> str:
    """`W<s>` is `"WI bis"` where `s` is `"I bis"`."""
    return text if bare.fullmatch(text) else '"' + text.replace('"', "") + '"'


def _is_quantity(slot: Slot, values: Mapping[str, Value]) -> bool:
    """`<n>km` with a decimal mark in `n`, as a value for another template."""
    if not slot.is_passed_on or len(slot.parts) != 3:
        return False
    before, parameter, after = slot.parts
    return not before and is_unit(after) and bool(_FIGURE.fullmatch(values[parameter].text))
