"""Reads a file that has syntax errors: reports each once, and keeps all that can be trusted."""

import re
from collections.abc import Collection
from typing import Any

from lark import UnexpectedInput

from fslint.base.messages import Message
from fslint.syntax.chunks import KEY, Chunker
from fslint.syntax.diagnosis import diagnose
from fslint.syntax.grammar import parse_part
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import Attribute, Declaration, Include, Parsed, Vocabulary, Word, names_in

MAX_ERRORS = 1000
_FIRST_WORD = re.compile(r"\w*")


class Recovery:
    def __init__(self, source: Source, vocabulary: Vocabulary) -> None:
        self.source = source
        self.vocabulary = vocabulary
        self.chunker = Chunker(source, vocabulary)
        self.text = self.chunker.text
        self.parsed = Parsed([], [], set())
        self.subject = ""
        self._errors = 0

    def recover(self, stretch: Span, first_error: UnexpectedInput) -> Parsed:
        if self.given_up:
            return Parsed([], [], {"*"})
        self.parsed = Parsed([], [], set())
        for chunk in self.chunker.declarations(stretch):
            self.read(chunk)
            if self.given_up:
                self.report(Message("too_many_errors", limit=MAX_ERRORS), chunk)
                self.parsed.doubts.add("*")
                break
        if not self.parsed.problems:
            # The pieces parse and the whole does not; that must not end as a pass.
            start = min(stretch.start + (first_error.pos_in_stream or 0), stretch.end)
            place = Span(self.source, start, min(start + 1, stretch.end))
            self.subject = ""
            self.report(Message("unexpected", found=place.text), place)
        return self.parsed

    @property
    def given_up(self) -> bool:
        return self._errors >= MAX_ERRORS

    def report(self, message: Message, span: Span) -> None:
        self._errors += 1
        self.parsed.problems.append(Problem("DS01", message, span, self.subject))

    def _parse(self, part: Span, rule: str) -> Any:
        try:
            return parse_part(part, rule)
        except UnexpectedInput as error:
            self.report(*diagnose(part, self.text, error, rule))
            self.parsed.doubts.update(names_in(part.text))
            return None

    def _first_word(self, part: Span) -> Word:
        found = _FIRST_WORD.match(self.text, part.start, part.end)
        span = Span(self.source, part.start, found.end() if found else part.start)
        return Word(span.text, span)

    def read(self, chunk: Span) -> None:
        try:
            self.parsed.items.extend(parse_part(chunk))
        except UnexpectedInput:
            self._read_damaged(chunk)

    def _read_damaged(self, chunk: Span) -> None:
        kind = self._first_word(chunk)
        brace = self.text.find("{", chunk.start, chunk.end)
        key = KEY.search(self.text, chunk.start, chunk.end if brace < 0 else brace)
        head_end = key.start() if key else chunk.end if brace < 0 else brace
        head = self.chunker.trimmed(chunk.start, head_end)
        equals = self.text.find("=", head.start, head.end)
        name = self.chunker.trimmed(kind.span.end, head.end if equals < 0 else equals)
        name_word = Word(name.text.strip('"'), name)
        self.subject = ""

        if kind.text.lower() == "include":
            self.report(Message("include_form"), chunk)
            self.parsed.doubts.add("*")
            return
        known = kind.text.lower() in (*self.vocabulary, "use", "defaults")
        if not known and not (kind.text and name.text and (brace >= 0 or equals >= 0)):
            line_end = self.source.line_span(self.source.position(chunk.start)[0]).end
            place = self.chunker.trimmed(chunk.start, min(chunk.end, line_end))
            self.report(
                Message("unopened_brace" if place.text[:1] == "}" else "not_a_declaration"), place
            )
            self.parsed.doubts.update(names_in(chunk.text))
            return

        self.subject = f"{kind.text.lower()} {name_word.text}".strip()
        if key and not name.text:
            # `track 10: ...` or `cable: C1`; what follows cannot be told apart.
            if key.start() != kind.span.end and head.text:
                name_word = Word(key[1], Span(self.source, *key.span(1)))
                self.subject = f"{kind.text.lower()} {key[1]}"
            self.report(Message("block_form"), Span(self.source, key.end() - 1, key.end()))
            self.parsed.doubts.update(names_in(chunk.text))
            self.parsed.items.append(Declaration(kind, name_word, [], chunk, damaged=True))
            return

        heads: list[Declaration | Include] | None = self._parse(head, "start")
        if heads and isinstance(heads[0], Declaration):
            declaration = heads[0]
        else:
            has_ends = kind.text.lower() in ("joint", "wire")
            own = "ends" if has_ends else "circuit" if equals >= 0 else None
            lost = [Attribute(Word(own, name), None, name)] if own else []
            declaration = Declaration(kind, name_word, lost, chunk, damaged=own is None)
        if head_end < chunk.end:
            if key:
                self.report(Message("no_opening_brace"), Span(self.source, *key.span(1)))
            declaration = self._read_body(declaration, chunk, head_end, braced=not key)
        self.parsed.items.append(declaration._replace(span=chunk))

    def _read_body(self, owner: Declaration, chunk: Span, start: int, braced: bool) -> Declaration:
        damaged = owner.damaged
        end = self.text.find("}", start, chunk.end)
        if end < 0:
            end = chunk.end
            if braced:
                self.report(Message("no_closing_brace"), Span(self.source, start, start + 1))
        elif (rest := self.chunker.trimmed(end + 1, chunk.end)).text:
            self.report(Message("after_closing_brace"), rest)
            self.parsed.doubts.update(names_in(rest.text))
            damaged |= ":" in rest.text

        kind = owner.kind.text.lower()
        keys = self.vocabulary.get(owner.name.text.lower() if kind == "defaults" else kind, ())
        if kind == "use":
            keys = {key.lower() for key in KEY.findall(self.text, start, end)}
        for piece in self.chunker.attributes(Span(self.source, start + braced, end)):
            for part in self._split_run_together(piece, keys):
                if self.given_up:
                    return owner._replace(damaged=True)
                attribute = self._parse(part, "argument" if kind == "use" else "attribute")
                word = self._first_word(part)
                if attribute is None and word.text.lower() in keys:
                    attribute = Attribute(word, None, part)
                    # An open quote or bracket may have swallowed the attributes after it.
                    damaged |= part.text.count(":") > 1
                if attribute is None:
                    damaged = True
                else:
                    owner.attributes.append(attribute)
        return owner._replace(damaged=damaged)

    def _split_run_together(self, piece: Span, keys: Collection[str]) -> list[Span]:
        """`length: 4 m, cores: 2` is two attributes with a `;` missing."""
        parts, start = [], piece.start
        for key in KEY.finditer(self.text, piece.start, piece.end):
            before = self.text[start : key.start()].rstrip(", \t\n")
            if key[1].lower() in keys and ":" in before and not self.given_up:
                self.report(Message("no_semicolon", key=key[1]), Span(self.source, *key.span(1)))
                parts.append(Span(self.source, start, start + len(before)))
                start = key.start()
        return [*parts, Span(self.source, start, piece.end)]
