"""What may be typed next, judged from the text before the cursor, which seldom parses."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar, cast

from fslint.base.messages import Renderer
from fslint.design.element import Element
from fslint.design.kinds import Joint, Key, Lever, Net, PairRelay, Relay, Track
from fslint.design.parts import (
    Bus,
    Diode,
    PowerSource,
    Resistor,
    Strip,
    Switch,
    Wire,
    fixed_terminals,
    has_changeovers,
)
from fslint.design.plant import KINDS, Plant
from fslint.design.values import CircuitValue
from fslint.reading.defaults import can_have_default
from fslint.reading.kind_names import KEYWORDS
from fslint.reading.reader import VOCABULARY
from fslint.syntax.chunks import KEY, Chunker
from fslint.syntax.source import Source, Span
from fslint.syntax.template_files import parameters_in
from fslint.syntax.tree import BARE_NAME, REMARKS, Template, written_name

E = TypeVar("E", bound=Element)

_NAME = r"""("[^"]*"|[\w/'<>-]+(?:\([\w/'<>-]+\))?)"""
_OPEN_LEVER = re.compile(rf"{_NAME}\s*\[[^\[\]]*$")
_OPEN_END = re.compile(rf"{_NAME}\.[\w+-]*$")
_TEMPLATE_HEAD = re.compile(rf"(?im)(?:^|;)[ \t]*template[ \t]+({BARE_NAME.pattern})\s*\{{")
_PARTS = (PowerSource, Relay, PairRelay, Key, Track, Switch, Bus, Strip, Resistor, Diode)
_USUAL_CHANGEOVERS = 4
_MOST_CHANGEOVERS = 40
_POSITIONS = re.compile(r"(?i)\bpositions\s*:((?:,\s*|[^,;\n}])*)")


class Suggestion(NamedTuple):
    label: str
    sort: str
    """`kind`, `attribute`, `value`, `name` or `parameter`."""
    detail: str = ""


_OUTSIDE_TEMPLATES = [
    Suggestion(name, "kind") for name in ("plant", "include", "template", "defaults")
]


def _names(plants: Sequence[Plant], kinds: Iterable[type[Element]]) -> Iterator[Suggestion]:
    for kind in kinds:
        for plant in plants:
            yield from (
                Suggestion(written_name(item.name), "name", item.KIND) for item in plant.all(kind)
            )


def _in_circuit(
    before: str, plants: Sequence[Plant], levers_only: bool = False
) -> Iterator[Suggestion]:
    if opened := _OPEN_LEVER.search(before[-200:]):
        for lever in _called(opened[1], plants, [Lever]):
            positions = () if "positions" in lever.unreadable else lever.positions
            yield from (Suggestion(written_name(position), "value") for position in positions)
    else:
        yield from _names(
            plants, (Lever,) if levers_only else (Relay, PairRelay, Key, Net, Track, Lever)
        )


def _own_positions(block: str) -> Iterable[str]:
    """Of the lever being typed, which the plant may not hold yet."""
    if stated := _POSITIONS.search(block):
        return filter(None, map(str.strip, stated[1].split(",")))
    return cast(Sequence[str], Lever.FIELDS["positions"].default)


def _open_template(blanked: str) -> re.Match[str] | None:
    """The head of the template that the text ends in."""
    *_, head = None, *_TEMPLATE_HEAD.finditer(blanked)
    depth = 1
    for brace in re.findall("[{}]", blanked[head.end() :]) if head else ():
        depth += 1 if brace == "{" else -1
        if not depth:
            return None
    return head


def _templates(plants: Sequence[Plant]) -> dict[str, Template]:
    return {item.name.text: item for plant in plants for item in plant.reuse.templates}


def suggest(text: str, plants: Sequence[Plant], word: Renderer) -> Iterator[Suggestion]:
    """`text` ends at the cursor."""
    # A stand-in for what is about to be typed keeps a fresh line from looking like the last one.
    source = Source("", text + "x")
    chunker = Chunker(source, VOCABULARY)
    if not chunker.text.endswith("x"):
        return  # in a comment
    head = _open_template(chunker.text)
    within = Span(source, head.end() if head else 0, len(source.text))
    template = _templates(plants).get(head[1]) if head else None
    if head and re.search(r"<\w*$", text[-100:]):
        names = (*dict(parameters_in(within)), *(template.parameters if template else ()))
        yield from (Suggestion(name, "parameter") for name in names)
        return
    *_, last = chunker.declarations(within)
    suggestions = list(_in_declaration(chunker, last, plants, word))
    yield from (item for item in suggestions if not (head and item in _OUTSIDE_TEMPLATES))
    # Wherever names of a kind are offered, so are the template's own, as it writes them.
    offered = {item.detail for item in suggestions if item.sort == "name"}
    for kind, name, *_ in template.declarations if template else ():
        if kind.text.lower() in offered:
            yield Suggestion(name.span.text, "name", kind.text.lower())


def _in_declaration(
    chunker: Chunker, declaration: Span, plants: Sequence[Plant], word: Renderer
) -> Iterator[Suggestion]:
    written = chunker.text[declaration.start :]
    first, *rest = written.replace("{", " { ").split()
    first, typed = first.lower(), chunker.source.text[declaration.start :]
    if not rest:
        yield from (Suggestion(name, "kind") for name in (*KINDS, *KEYWORDS))
    elif "{" in written:
        body = Span(chunker.source, declaration.start + written.index("{") + 1, len(chunker.text))
        kind = KINDS.get(rest[0].lower() if first == "defaults" else first)
        if kind and "}" not in written:
            yield from _in_block(kind, chunker, body, plants, word, first == "defaults")
        elif first == "use" and "}" not in written:
            yield from _in_use(_templates(plants).get(rest[0]), chunker, body, plants)
    elif "=" in written:
        yield from _in_circuit(written, plants)
    elif first == "joint":
        ends = (Suggestion(end, "value") for end in ("A", "R", "branch"))
        yield from ends if re.search(r"\.\w*$", written) else _names(plants, [Track])
    elif first == "wire":
        end = _OPEN_END.search(typed[-200:])
        yield from _terminals(end[1], plants) if end else _names(plants, _PARTS)
    elif len(rest) == 1 and '"' not in written:
        if first in ("include", "use"):
            for name, template in _templates(plants).items():
                yield Suggestion(name, "value", ", ".join(template.parameters))
        if first in ("include", "defaults"):
            yield from (Suggestion(name, "kind") for name in KINDS if name != Plant.KIND)


def _called(written: str, plants: Sequence[Plant], kinds: Iterable[type[E]]) -> Iterator[E]:
    """Whether the element goes by this word: its name, or the name that a template writes for it."""
    every = (item for kind in kinds for plant in plants for item in plant.all(kind))
    name = written.strip('"')
    return (item for item in every if name == item.name or written == item.span.written.text)


def _terminals(written: str, plants: Sequence[Plant]) -> Iterator[Suggestion]:
    for part in _called(written, plants, _PARTS):
        names = list(fixed_terminals(part))
        if has_changeovers(part):
            count = min(vars(part).get("contacts", _USUAL_CHANGEOVERS), _MOST_CHANGEOVERS)
            names += (f"{number}{side}" for number in range(1, count + 1) for side in "CFB")
        elif isinstance(part, Bus | Strip):
            wires = (wire for plant in plants for wire in plant.naming(part, Wire, "ends"))
            ends = (end.terminal for wire in wires for end in vars(wire).get("ends", ()))
            names += (end.name for end in ends if end.part is part and end.name)
        yield from (Suggestion(name, "value") for name in names)


def _in_use(
    template: Template | None, chunker: Chunker, body: Span, plants: Sequence[Plant]
) -> Iterator[Suggestion]:
    *_, last = chunker.attributes(body)
    if not KEY.match(last.text):
        stated = {name.lower() for name in KEY.findall(chunker.text, body.start)}
        names = (*(template.parameters if template else ()), *REMARKS)
        yield from (Suggestion(name, "attribute") for name in names if name not in stated)
    elif _OPEN_LEVER.search(last.text[-200:]):
        yield from _in_circuit(last.text, plants)
    else:
        named = (kind for kind in KINDS.values() if kind not in (Plant, Joint, Wire))
        yield from _names(plants, (*named, PairRelay))


def _in_block(
    kind: type[Element],
    chunker: Chunker,
    body: Span,
    plants: Sequence[Plant],
    word: Renderer,
    is_default: bool,
) -> Iterator[Suggestion]:
    *_, last = chunker.attributes(body)
    key = KEY.match(last.text)
    if key is None:
        stated = {name.lower() for name in KEY.findall(chunker.text, body.start)}
        stated.add("ends" if kind in (Joint, Wire) else "circuit")
        for name, field in kind.FIELDS.items():
            if name not in stated and (not is_default or can_have_default(kind.KIND, name)):
                yield Suggestion(name, "attribute", word(field.type.describe()))
    elif kind is Lever and key[1].lower() in ("locked_into", "rest"):
        yield from (
            Suggestion(name, "value") for name in _own_positions(chunker.text[body.start :])
        )
    elif key[1].lower() in kind.FIELDS:
        field = kind.FIELDS[key[1].lower()]
        if isinstance(field.type, CircuitValue):
            yield from _in_circuit(last.text, plants, field.type.lever_only)
        yield from (Suggestion(choice, "value") for choice in field.type.choices)
        yield from _names(
            plants, [kind for name, kind in KINDS.items() if name == field.type.target]
        )
