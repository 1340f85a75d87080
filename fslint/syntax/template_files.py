"""Reads a file that has templates: each one's body apart, and the text between them.

A template is found by its layout too, so that a missing brace costs no more than that template.
"""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.syntax.chunks import blanked
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import (
    BARE_NAME,
    PARAMETER,
    QUOTED_OR_COMMENT,
    Declaration,
    Include,
    Parsed,
    Template,
    Word,
)

_KEYWORD = re.compile(r"(?im)(?:^|(?<=;))[ \t]*(template)(?![\w/'-])(?![ \t]*:)")
_REST_OF_HEAD = re.compile(rf"[ \t]*({BARE_NAME.pattern})?([^\n;{{}}]*)(\s*\{{)?")
_AFTER_CLOSE = re.compile(r"[ \t]*([^\n;]*)")
_FILLED_LINE = re.compile(r"\n([ \t]*)(\S[^\n]*)")
_BRACE = re.compile("[{}]")
_WHOLE_END = re.compile(rf"(?<=[\s,]){PARAMETER.pattern}(?=[\s,;{{}}]|$)")
_JOINT_ENDS = re.compile(r"(?im)(?:^|(?<=[;{]))[ \t]*joint\b(?:,\s*|[^\n;{}])*")
_Reader = Callable[[Span], Parsed]


class Block(NamedTuple):
    name: Word
    head: Span
    body: Span
    span: Span
    problems: list[Problem]
    is_readable: bool


def template_blocks(source: Source) -> list[Block]:
    return list(_Finder(source).blocks())


def parameters_in(span: Span) -> Iterator[tuple[str, Span]]:
    """Each `<name>` that is in no comment, with its name in lower case."""
    text = QUOTED_OR_COMMENT.sub(_blank_if_comment, span.text)
    for found in PARAMETER.finditer(text):
        place = Span(span.source, span.start + found.start(), span.start + found.end())
        yield found[1].lower(), place


def _blank_if_comment(found: re.Match[str]) -> str:
    return " " * len(found[0]) if found[0][0] == "#" else found[0]


def masked(source: Source, blocks: list[Block]) -> str:
    """The text with each parameter spelt as a name of the same length, so that it parses."""
    pieces, end = list[str](), 0
    for body in (block.body for block in blocks):
        text = _JOINT_ENDS.sub(lambda ends: _WHOLE_END.sub(r"_.\1", ends[0]), body.text)
        pieces += source.text[end : body.start], PARAMETER.sub(r"_\1_", text)
        end = body.end
    return "".join(pieces) + source.text[end:]


class _Finder:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._text = blanked(source.text)
        self._closing: dict[int, int] = {}
        opened = []
        for brace in _BRACE.finditer(self._text):
            if brace[0] == "{":
                opened.append(brace.start())
            elif opened:
                self._closing[opened.pop()] = brace.start()

    def _starts(self) -> Iterator[int]:
        """On a line that carries on a circuit or a list, `template` is a name."""
        end, before = 0, "\n"
        for found in _KEYWORD.finditer(self._text):
            before = self._text[end : found.start()].rstrip()[-1:] or before
            end = found.start()
            if before not in "&|([,=":
                yield found.start(1)

    def blocks(self) -> Iterator[Block]:
        starts, end = [*self._starts(), len(self._text)], 0
        for start, following in pairwise(starts):
            if start >= end:
                block = self._block(start, following)
                end = block.span.end
                yield block

    def _block(self, start: int, following: int) -> Block:
        source, text = self._source, self._text
        head = _REST_OF_HEAD.match(text, start + len("template"))
        assert head, "every part of it is optional"
        place = Span(source, *head.span(1)) if head[1] else Span(source, start, head.start())
        name, problems = Word(head[1] or "", place), []

        def report(key: str, start: int, end: int) -> None:
            span = Span(source, start, end)
            problems.append(Problem("DS01", Message(key), span, f"template {name.text}".strip()))

        opening = head.end()
        if not (head[1] and head[3]) or head[2].strip():
            report("templates.form", start, head.start(2) + len(head[2].rstrip()))
        close = self._close(start, opening, following, is_braced=bool(head[3]))
        if close is None:
            end = body_end = self._last_line_end(start, opening, following)
            if head[3]:
                report("no_closing_brace", opening - 1, opening)
        else:
            body_end, end = close, close + 1
            if (rest := _AFTER_CLOSE.match(text, end)) and rest[1]:
                report("after_closing_brace", rest.start(1), rest.start(1) + len(rest[1].rstrip()))
        if is_nested := following < body_end:
            report("templates.nested", following, following + len("template"))
        spans = ((start, opening), (opening, body_end), (start, end))
        head_span, body, whole = (Span(source, *span) for span in spans)
        return Block(name, head_span, body, whole, problems, not is_nested)

    def _close(self, start: int, opening: int, following: int, is_braced: bool) -> int | None:
        """The brace that matches, unless the layout shows that one inside it is missing."""
        matching = self._closing.get(opening - 1) if is_braced else None
        line = self._first_line_outside(start, opening, following)
        if line is None or line[2][0] != "}":
            return matching
        laid_out = line.start(2)
        if matching is None:
            return laid_out
        between = self._text[matching + 1 : laid_out + 1]
        return laid_out if between.count("}") > between.count("{") else matching

    def _first_line_outside(self, start: int, opening: int, following: int) -> re.Match[str] | None:
        """The first that is indented no further than the template's own."""
        indent = self._source.position(start)[1] - 1
        lines = _FILLED_LINE.finditer(self._text, opening, following)
        return next((line for line in lines if len(line[1]) <= indent), None)

    def _last_line_end(self, start: int, opening: int, following: int) -> int:
        """Of a template that is never closed: it takes in what is indented or has a parameter."""
        line = self._first_line_outside(start, opening, following)
        end = line.start() if line else following
        for found in PARAMETER.finditer(self._text, end, following):
            end = found.end()
        line_end = self._text.find("\n", end, following)
        return following if line_end < 0 else line_end


def parse_with_templates(source: Source, read: _Reader) -> Parsed:
    blocks = template_blocks(source)
    source.masked = masked(source, blocks) if blocks else ""
    whole, end = Parsed([], [], set()), 0
    for block in blocks:
        whole.take(read(Span(source, end, block.span.start)))
        whole.take(_template(block, read))
        end = block.span.end
    whole.take(read(Span(source, end, len(source.text))))
    return whole


def _template(block: Block, read: _Reader) -> Parsed:
    body = read(block.body) if block.is_readable else Parsed([], [], {"*"})
    # The names in doubt have parameters in them, so each use has to work out its own.
    doubts = body.doubts & {"*"}
    faults = sorted((problem.span.start for problem in body.problems), reverse=True)
    declarations = []
    for item in body.items:
        if isinstance(item, Include):
            body.problems.append(_not_here("include", item.path.span, block))
            doubts.add("*")
        elif isinstance(item, Declaration):
            while faults and faults[-1] < item.span.start:
                faults.pop()
            if (kind := item.kind.text.lower()) in ("plant", "defaults"):
                body.problems.append(_not_here(kind, item.kind.span, block))
                doubts.add("*")
            else:
                is_faulty = bool(faults) and faults[-1] < item.span.end
                declarations.append(item._replace(damaged=item.damaged or is_faulty))
    parameters: dict[str, Span] = {}
    for name, place in parameters_in(block.body):
        parameters.setdefault(name, place)
    is_faulty = bool(body.problems) or not block.is_readable
    template = Template(block.name, block.head, block.body, parameters, declarations, is_faulty)
    return Parsed([template], [*block.problems, *body.problems], doubts)


def _not_here(word: str, span: Span, block: Block) -> Problem:
    message = Message("templates.not_inside", word=word)
    return Problem("DS04", message, span, f"template {block.name.text}")
