"""A parameter's value, and how it is spelt in each place where the parameter can stand.

No spelling has `;`, `:`, `=`, `#`, a brace or a line end outside quotes, so a value cannot end the
attribute or the declaration that it is put into.
"""

import re
from functools import cached_property
from typing import NoReturn

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.values import ValueType
from fslint.syntax.parser import parse_value
from fslint.syntax.source import Span
from fslint.syntax.tree import BARE_NAME, BARE_TERMINAL, Declaration, WrittenCircuit

_QUOTED = '"[^"]*"'
_NAME = rf"(?:{_QUOTED}|{BARE_NAME.pattern})"
_TERMINAL = rf"(?:{_QUOTED}|{BARE_TERMINAL.pattern})"
_RANGE = rf"{_NAME}(?: ?\.\. ?{_NAME})?"
_FORMS = {
    "positions": re.compile(rf"{_RANGE}(?: ?, ?{_RANGE})*"),
    "wire_end": re.compile(rf"{_NAME}(?: ?\. ?{_TERMINAL})?"),
    "joint_end": re.compile(rf"{_NAME} ?\. ?{_NAME}"),
    "terminal": re.compile(_TERMINAL),
}
_QUOTED_OR_GAP = re.compile(r'("[^"\n]*")|(?:\s|#[^\n]*)+')
_OPPOSITES = {"open": "closed", "closed": "open"}
_SHOWN = 60


def on_one_line(text: str) -> str:
    return _QUOTED_OR_GAP.sub(lambda found: found[1] or " ", text).strip()


class Value:
    """Each method gives one spelling, or raises `BadValueError` if the value has none such."""

    def __init__(self, text: str, span: Span) -> None:
        self.text = text
        self.span = span

    def refuse(self, wanted: str) -> NoReturn:
        shown = self.text if len(self.text) <= _SHOWN else f"{self.text[:_SHOWN]}…"
        what = Message(f"templates.wanted_{wanted}")
        raise BadValueError(Message("templates.is_not", text=shown, wanted=what))

    def name(self) -> str:
        """With its quotes, if it has or needs any."""
        return self.text if re.fullmatch(_NAME, self.text) else self.refuse("name")

    def plain(self) -> str:
        """To stand between quotes."""
        return self.text.replace('"', "")

    def in_quoted_name(self) -> str:
        return self.plain()

    def items(self, value_type: ValueType | None) -> str:
        """The value as the whole of an attribute, or as some items of its list."""
        if not all(item.strip() for item in re.sub(_QUOTED, "_", self.text).split(",")):
            self.refuse("value")
        return self.text

    def in_form(self, form: str) -> str:
        return self.text if _FORMS[form].fullmatch(self.text) else self.refuse(form)

    @cached_property
    def outermost(self) -> str | None:
        """The last step of the circuit that it is, or None if it is none."""
        items, problems, _ = parse_value(f"net value = {self.text}")
        if problems or not isinstance(items[0], Declaration):
            return None
        circuit = items[0].attributes[0].value
        return circuit.steps[-1].operation if isinstance(circuit, WrittenCircuit) else None

    def circuit(self, in_series: bool) -> str:
        if self.outermost is None:
            self.refuse("circuit")
        return f"({self.text})" if in_series and self.outermost == "parallel" else self.text

    def opposite(self) -> str:
        """The value after `!`.

        Anything but one contact needs a bracket, which only a condition may have.
        """
        circuit = self.circuit(in_series=False)
        if self.outermost not in ("front", "back"):
            return f"!({circuit})"
        contact = circuit
        while contact[0] == "(":
            contact = contact[1:-1].strip()
        if contact[0] == "!":
            return contact[1:].lstrip()
        return _OPPOSITES.get(contact, f"!{contact}")
