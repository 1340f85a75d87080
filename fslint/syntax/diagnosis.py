"""Says what is wrong where the parser stopped, in a designer's words."""

import re

from lark import UnexpectedInput, UnexpectedToken

from fslint.base.messages import Message
from fslint.syntax.source import Span
from fslint.syntax.tree import PARAMETER

_FOUND = re.compile(r'[\w/\'-]+|"[^"\n]*"|\S')
_LAST_WORD = re.compile(r'(?:[\w/\'-]{1,40}|"[^"\n]{0,40}"|\S)$')
_CIRCUIT_START = re.compile(
    r"(?i)(?:release|conditions|lever|after|until|free|clear|to_normal|to_reverse|released_by|set"
    r"|timer|approaching|fleeting)\s*:|[^:=]*="
)
_FORMS = {"wire": "wires.form", "use": "templates.use_form", "defaults": "defaults.form"}


def diagnose(part: Span, blanked: str, error: UnexpectedInput, rule: str) -> tuple[Message, Span]:
    """`blanked` is the whole file without comments and quoted text; `part` is what was parsed."""
    at_end = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    stop = part.end if at_end else min(part.end, part.start + (error.pos_in_stream or 0))
    before = blanked[part.start : stop].rstrip()
    behind = part.start + len(before)
    token = _FOUND.search(blanked, behind, part.end)
    last = _LAST_WORD.search(before[-60:])
    previous = Span(part.source, behind - (len(last[0]) if last else 0), behind)
    here = Span(part.source, *token.span()) if token else previous
    found = here.text if token else ""

    circuit = rule != "argument" and _CIRCUIT_START.match(before)
    if found == '"':
        key = "unclosed_quote"
    elif parameter := PARAMETER.match(blanked, here.start) if token else None:
        key, found = "templates.outside", parameter[0]
        here = Span(part.source, *parameter.span())
    elif found in ("<", ">") and part.source.masked:
        key = "templates.parameter_form"
    elif rule != "start" and ":" not in before:
        return _keyless(part, blanked)
    elif circuit and (bracket := _left_open(before[circuit.end() :], found)):
        key = "unclosed_bracket" if bracket == "()" else "unclosed_positions"
        opening = part.start + _unclosed(before, bracket)
        here = Span(part.source, opening, opening + 1)
    elif circuit:
        key = _in_circuit(before[circuit.end() :], found)
    elif rule != "start":
        key = _in_value(before, found)
    else:
        key = _in_head(before, found)
    return Message(key, found=found, previous=previous.text, kind=before.partition(" ")[0]), here


def _keyless(part: Span, blanked: str) -> tuple[Message, Span]:
    key = re.match(r"(\w+)\s*(=?)", blanked[part.start : part.end])
    if not key or ":" in blanked[part.start : part.end]:
        return Message("attribute_form"), part
    place = Span(part.source, part.start, part.start + len(key[1]))
    return Message("equals_for_colon" if key[2] else "no_colon", key=key[1]), place


def _unclosed(text: str, brackets: str) -> int:
    """The offset of the last bracket left open, or -1."""
    opened = []
    for offset, character in enumerate(text):
        if character == brackets[0]:
            opened.append(offset)
        elif character == brackets[1] and opened:
            opened.pop()
    return opened[-1] if opened else -1


def _left_open(before: str, found: str) -> str:
    """The kind of bracket whose closing was due here, if any."""
    if _unclosed(before, "[]") >= 0:
        return "[]" if found in ("", "&", "|", ")") else ""
    has_ended = not found and before.rstrip()[-1:] not in ("", "&", "|", "(", "!")
    return "()" if has_ended and _unclosed(before, "()") >= 0 else ""


def _in_circuit(before: str, found: str) -> str:
    last = before.rstrip()[-1:]
    if _unclosed(before, "[]") >= 0:
        return "positions_form"
    if (last == "!" and found) or (found == "[" and re.search(r"![^&|(]*$", before[-80:])):
        return "negation"
    if last in ("", "&", "|", "(", "!"):
        return "no_contact" if found in ("", "&", "|", ")") else "unexpected"
    if not found:
        return "ends_early"
    if found == ")":
        return "unopened_bracket"
    return "no_operator" if found[0].isalnum() or found[0] in '"!(' else "not_an_operator"


def _in_value(before: str, found: str) -> str:
    if before.endswith(":") and not found:
        return "no_value"
    if before.endswith(",") and found in ("", ","):
        return "no_item"
    return "needs_quotes" if found else "ends_early"


def _in_head(before: str, found: str) -> str:
    words = before.split() or [found]
    if (kind := words[0].lower()) in ("joint", "include"):
        return f"{kind}_form"
    if kind in _FORMS:
        return _FORMS[kind]
    if not before:
        return "not_a_declaration"
    if len(words) == 1:
        return "no_name" if found in ("", "=") else "name_form"
    return {"": "ends_early", ",": "one_name"}.get(found, "name_form")
