"""The lark parser, and the callbacks that build declarations as it goes."""

import threading
from functools import cache
from typing import Any

from lark import Lark, Token

from fslint.base.resources import cache_folder, data_folder
from fslint.syntax.source import Source, Span
from fslint.syntax.tree import Attribute, Declaration, Include, Step, Word, WrittenCircuit

_Attributes = tuple[list[Attribute], int]


class _Builder:
    """One method for each rule of the grammar."""

    source: Source
    offset: int

    def _span(self, token: Token) -> Span:
        start = self.offset + (token.start_pos or 0)
        return Span(self.source, start, start + len(token.value))

    def _word(self, token: Token) -> Word:
        text = token.value
        start = self.offset + (token.start_pos or 0)
        span = Span(self.source, start, start + len(text))
        if text[0] == '"' and text.find('"', 1) == len(text) - 1:
            return Word(text[1:-1], span, True)
        return Word(text, span)

    def _key(self, token: Token) -> Word:
        text = token.value.rstrip(" \t:")
        start = self.offset + (token.start_pos or 0)
        return Word(text, Span(self.source, start, start + len(text)))

    def _assemble(
        self, kind: Token, name: Word, own: list[Attribute], end: int, rest: list[_Attributes]
    ) -> Declaration:
        if rest:
            attributes, end = rest[0]
            own += attributes
        word = self._word(kind)
        return Declaration(word, name, own, Span(self.source, word.span.start, end))

    def start(self, items: list[Declaration | Include]) -> list[Declaration | Include]:
        return items

    def block(self, children: list[Any]) -> Declaration:
        name = self._word(children[1])
        return self._assemble(children[0], name, [], name.span.end, children[2:])

    use = block

    def wired(self, children: list[Any]) -> Declaration:
        kind, name, circuit, *rest = children
        own = Attribute(Word("circuit", circuit.span), circuit, circuit.span)
        return self._assemble(kind, self._word(name), [own], circuit.span.end, rest)

    def joint(self, children: list[Any]) -> Declaration:
        words = [self._word(token) for token in children[1:5]]
        span = words[0].span.to(words[3].span)
        ends = [word.text.upper() if len(word.text) == 1 else word.text.lower() for word in words]
        name = Word(f"{words[0].text}.{ends[1]}, {words[2].text}.{ends[3]}", span)
        own = Attribute(Word("ends", span), words, span)
        return self._assemble(children[0], name, [own], span.end, children[5:])

    def wire(self, children: list[Any]) -> Declaration:
        kind, first, second, *rest = children
        span = first[0].span.to(second[1].span)
        ends = (f"{part.text}.{terminal.text}".rstrip(".") for part, terminal in (first, second))
        own = Attribute(Word("ends", span), [*first, *second], span)
        return self._assemble(kind, Word(", ".join(ends), span), [own], span.end, rest)

    def wire_end(self, children: list[Token]) -> tuple[Word, Word]:
        part = self._word(children[0])
        return part, self._word(children[1]) if children[1:] else Word("", part.span)

    def include(self, children: list[Any]) -> Include:
        columns = [] if isinstance(children[-1], Token) else children.pop()[0]
        *kind, path = map(self._word, children)
        return Include(path, kind[0] if kind else None, columns)

    def attributes(self, children: list[Any]) -> _Attributes:
        return children[:-1], self._span(children[-1]).end

    def attribute(self, children: list[Token]) -> Attribute:
        if len(children) == 2:
            word = self._word(children[1])
            return Attribute(self._key(children[0]), [word], word.span)
        words = [self._word(token) for token in children[1:]]
        return Attribute(self._key(children[0]), words, words[0].span.to(words[-1].span))

    def circuit_attribute(self, children: list[Any]) -> Attribute:
        return Attribute(self._key(children[0]), children[1], children[1].span)

    def _combine(self, operation: str, parts: list[WrittenCircuit]) -> WrittenCircuit:
        steps = parts[0].steps
        for part in parts[1:]:
            steps += part.steps
        span = parts[0].span.to(parts[-1].span)
        steps.append(Step(operation, span, None, len(parts)))
        return WrittenCircuit(steps, span)

    def circuit(self, parts: list[WrittenCircuit]) -> WrittenCircuit:
        return self._combine("parallel", parts)

    def series(self, parts: list[WrittenCircuit]) -> WrittenCircuit:
        return self._combine("series", parts)

    def front(self, children: list[Token]) -> WrittenCircuit:
        name = self._word(children[0])
        return WrittenCircuit([Step("front", name.span, name)], name.span)

    def back(self, children: list[Token]) -> WrittenCircuit:
        name = self._word(children[1])
        span = self._span(children[0]).to(name.span)
        return WrittenCircuit([Step("back", span, name)], span)

    def lever(self, children: list[Any]) -> WrittenCircuit:
        name = self._word(children[0])
        span = name.span.to(self._span(children[-1]))
        return WrittenCircuit([Step("lever", span, name, 0, tuple(children[1:-1]))], span)

    def positions(self, children: list[Token]) -> tuple[Word, Word]:
        return self._word(children[0]), self._word(children[-1])

    def group(self, children: list[Any]) -> WrittenCircuit:
        opening, inner, closing = children
        return WrittenCircuit(inner.steps, self._span(opening).to(self._span(closing)))

    def opposite(self, children: list[Any]) -> WrittenCircuit:
        steps, bracket = self.group(children[1:])
        span = self._span(children[0]).to(bracket)
        steps.append(Step("opposite", span, None, 1))
        return WrittenCircuit(steps, span)

    def unconnected(self, children: list[Any]) -> WrittenCircuit:
        circuit = self.group(children)
        circuit.steps.append(Step("unconnected", circuit.span, None, 1))
        return circuit


_BUILDER = _Builder()
_BUILDER_IN_USE = threading.Lock()


def new_parser(name: str, starts: list[str], builder: object = None) -> Lark:
    """For a file of `grammar/`. A builder has a method for each rule, as lark's transformers do."""
    folder = cache_folder()
    return Lark(
        (data_folder("grammar") / f"{name}.lark").read_text(encoding="utf-8"),
        parser="lalr",
        start=starts,
        transformer=builder,
        maybe_placeholders=False,
        cache=str(folder / f"{name}.parser") if folder else False,
    )


@cache
def _parser() -> Lark:
    return new_parser("fsd", ["start", "attribute", "argument"], _BUILDER)


def parse_part(span: Span, rule: str = "start") -> Any:
    """Parses part of a file. Raises lark's `UnexpectedInput`, placed from the part's start."""
    with _BUILDER_IN_USE:
        _BUILDER.source, _BUILDER.offset = span.source, span.start
        text = (span.source.masked or span.source.text)[span.start : span.end]
        # The grammar ends a comment at a line end, which a last line may lack.
        return _parser().parse(text + "\n" if rule == "start" else text, rule)
