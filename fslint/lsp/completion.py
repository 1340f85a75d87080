"""What may be typed next, judged from the text before the cursor, which seldom parses."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, cast

from fslint.base.messages import Renderer
from fslint.design.element import Element
from fslint.design.kinds import Key, Lever, Net, PairRelay, Relay, Track
from fslint.design.plant import KINDS, Plant
from fslint.design.values import CircuitValue
from fslint.reading.reader import VOCABULARY
from fslint.syntax.chunks import KEY, Chunker
from fslint.syntax.source import Source, Span
from fslint.syntax.tree import BARE_NAME, written_name

_OPEN_LEVER = re.compile(rf"({BARE_NAME.pattern})\s*\[[^\[\]]*$")
_POSITIONS = re.compile(r"(?i)\bpositions\s*:((?:,\s*|[^,;\n}])*)")


class Suggestion(NamedTuple):
    label: str
    sort: str
    """`kind`, `attribute`, `value` or `name`."""
    detail: str = ""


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
        for lever in (
            item for plant in plants for item in plant.all(Lever) if item.name == opened[1]
        ):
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


def suggest(text: str, plants: Sequence[Plant], word: Renderer) -> Iterator[Suggestion]:
    """`text` ends at the cursor."""
    # A stand-in for what is about to be typed keeps a fresh line from looking like the last one.
    source = Source("", text + "x")
    chunker = Chunker(source, VOCABULARY)
    if not chunker.text.endswith("x"):
        return  # in a comment
    *_, last = chunker.declarations(Span(source, 0, len(source.text)))
    written = chunker.text[last.start :]
    first, *rest = written.split()
    kind = KINDS.get(first.lower())
    if not rest:
        yield from (Suggestion(name, "kind") for name in (*KINDS, "include"))
    elif kind and "{" in written and "}" not in written:
        yield from _in_block(kind, chunker, last.start + written.index("{") + 1, plants, word)
    elif "=" in written and "{" not in written:
        yield from _in_circuit(written, plants)
    elif first.lower() == "include" and len(rest) == 1 and '"' not in written:
        yield from (Suggestion(name, "kind") for name in KINDS if name != Plant.KIND)
    elif first.lower() == "joint":
        ends = (Suggestion(end, "value") for end in ("A", "R", "branch"))
        yield from ends if re.search(r"\.\w*$", written) else _names(plants, [Track])


def _in_block(
    kind: type[Element], chunker: Chunker, start: int, plants: Sequence[Plant], word: Renderer
) -> Iterator[Suggestion]:
    *_, last = chunker.attributes(Span(chunker.source, start, len(chunker.text)))
    key = KEY.match(last.text)
    if key is None:
        stated = {name.lower() for name in KEY.findall(chunker.text, start)} | {"circuit"}
        for name, field in kind.FIELDS.items():
            if name not in stated:
                yield Suggestion(name, "attribute", word(field.type.describe()))
    elif kind is Lever and key[1].lower() in ("locked_into", "rest"):
        yield from (Suggestion(name, "value") for name in _own_positions(chunker.text[start:]))
    elif key[1].lower() in kind.FIELDS:
        field = kind.FIELDS[key[1].lower()]
        if isinstance(field.type, CircuitValue):
            yield from _in_circuit(last.text, plants, field.type.lever_only)
        yield from (Suggestion(choice, "value") for choice in field.type.choices)
        yield from _names(
            plants, [kind for name, kind in KINDS.items() if name == field.type.target]
        )
