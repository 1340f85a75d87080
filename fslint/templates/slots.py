"""The stretches of a template's text that a use fills in, and what each has to be."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from fslint.design.plant import KINDS
from fslint.design.values import Text, ValueType
from fslint.syntax.chunks import blanked
from fslint.syntax.source import Span
from fslint.syntax.tree import BARE_NAME, PARAMETER, Attribute, Declaration, WrittenCircuit

_TOKEN = re.compile(
    rf'#[^\n]*|"[^"\n]*"|(?i:unconnected)[ \t]*\(|[\[\]]|(?<=\.)[\w/\'+-]+|{BARE_NAME.pattern}'
)
_SIGN_OF_A_CIRCUIT = re.compile(r"[&|!\[]|^\(|^(?i:unconnected)")


class Slot(NamedTuple):
    """A word with parameters in it, or a comment, which is left out."""

    span: Span
    role: str
    """`name`, `quoted`, `text`, `items`, `circuit`, `series`, `opposite`, `comment`, or a `Value`'s form."""
    parts: list[str]
    """Plain text and the names of parameters, by turns."""
    value_type: ValueType | None = None
    is_passed_on: bool = False

    @property
    def parameters(self) -> list[str]:
        return self.parts[1::2]


class Pattern(NamedTuple):
    """A declaration of a template, or a value that it gives to another template."""

    span: Span
    slots: list[Slot]

    @property
    def parameters(self) -> list[str]:
        """Each as often as it stands there."""
        return [name for slot in self.slots for name in slot.parameters]

    @property
    def size(self) -> int:
        comments = (slot.span for slot in self.slots if slot.role == "comment")
        return self.span.end - self.span.start - sum(end - start for _, start, end in comments)


def _slot(span: Span, role: str, value_type: ValueType | None = None) -> Slot:
    parts = PARAMETER.split(span.text.replace('"', ""))
    parts[1::2] = map(str.lower, parts[1::2])
    return Slot(span, role, parts, value_type)


def declaration_pattern(declaration: Declaration) -> Pattern:
    kind = declaration.kind.text.lower()
    fields = KINDS[kind].FIELDS if kind in KINDS else {}
    slots, end = list[Slot](), declaration.span.start
    for attribute in declaration.attributes:
        field = fields.get(attribute.key.text.lower())
        slots += _slots(attribute.span._replace(start=end, end=attribute.span.start), "name")
        slots += _value_slots(attribute, kind, field.type if field else None)
        end = attribute.span.end
    slots += _slots(declaration.span._replace(start=end), "name")
    return Pattern(declaration.span, slots)


def argument_pattern(span: Span) -> Pattern:
    """The pattern of a value that is handed to another template. Only its own form can say what it is."""
    is_circuit = _SIGN_OF_A_CIRCUIT.search(blanked(span.text))
    if is_circuit:
        return Pattern(span, list(_slots(span, "circuit")))
    return Pattern(span, [slot._replace(is_passed_on=True) for slot in _slots(span, "items")])


def text_pattern(span: Span) -> Pattern:
    """For text that could not be read, and is wanted only for the names in it."""
    return Pattern(span, list(_slots(span, "text")))


def _value_slots(attribute: Attribute, kind: str, value_type: ValueType | None) -> Iterator[Slot]:
    span = attribute.span
    if isinstance(attribute.value, WrittenCircuit):
        yield from _slots(span, "circuit")
    elif attribute.key.span == span:
        yield from _slots(span, f"{kind}_end")
    elif (
        value_type
        and (isinstance(value_type, Text) or value_type.unit is not None)
        and PARAMETER.search(span.text)
        and not PARAMETER.fullmatch(span.text)
        and "\n" not in span.text
    ):
        yield _slot(span, "text")  # a note or a quantity, in which a comma parts nothing
    else:
        yield from _slots(span, "items", value_type)


def _slots(span: Span, context: str, value_type: ValueType | None = None) -> Iterator[Slot]:
    text = span.text
    tokens = list(_TOKEN.finditer(PARAMETER.sub(r"_\1_", text)))
    marks = list(re.finditer(r"\S", blanked(text)))
    offsets = [mark.start() for mark in marks]
    in_positions = False
    for token in tokens:
        start, end = token.span()
        place = Span(span.source, span.start + start, span.start + end)
        in_positions = token[0] == "[" or (in_positions and token[0] != "]")
        if token[0][0] == "#":
            yield Slot(place, "comment", [""])
        elif token[0] == text[start:end] and not PARAMETER.search(token[0]):
            continue
        elif token[0][0] == '"' or context == "text":
            is_name = context not in ("text", "items") or (value_type and value_type.target)
            yield _slot(place, "quoted" if is_name else "text")
        elif not PARAMETER.fullmatch(text, start, end):
            is_terminal = context == "wire_end" and text[start - 1 : start] == "."
            yield _slot(place, "terminal" if is_terminal else "name")
        else:
            first, past = bisect_right(offsets, start - 1), bisect_right(offsets, end - 1)
            before = marks[first - 1][0] if first else ""
            after = marks[past][0] if past < len(marks) else ""
            role = _role("positions" if in_positions else context, before, after)
            if role == "opposite":
                place = place._replace(start=span.start + offsets[first - 1])
            yield Slot(place, role, ["", text[start + 1 : end - 1].lower(), ""], value_type)


def _role(context: str, before: str, after: str) -> str:
    """Of a parameter that is a whole word, from the signs on either side of it."""
    if before == "." and context == "wire_end":
        return "terminal"
    if after in (".", "[", "*") or (before == "." and context != "items"):
        return "name"
    if context != "circuit":
        return context
    if before == "!":
        return "opposite"
    return "series" if "&" in (before, after) else "circuit"
