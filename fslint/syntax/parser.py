"""Reads one design file: all its declarations, or as many as can be saved."""

from typing import TYPE_CHECKING

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.grammar import parse_if_correct, parse_with_lark
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import QUOTED_OR_COMMENT, Parsed, Vocabulary

if TYPE_CHECKING:
    from fslint.syntax.recovery import Recovery

MAX_NESTING = 200
# A circuit starts after `=` or `:`, so a bracket left open does not count against the next one.
_UNMARKED = bytes(set(range(256)) - set(b"()=:"))


def parse(source: Source, vocabulary: Vocabulary) -> Parsed:
    if too_deep := _too_deep(source):
        problem = Problem("DS04", Message("too_many_brackets", limit=MAX_NESTING), too_deep)
        return Parsed([], [problem], {"*"})
    reader = _Reader(vocabulary)
    if "template" in source.text.lower():
        from fslint.syntax.template_files import parse_with_templates

        return parse_with_templates(source, reader.read)
    return reader.read(Span(source, 0, len(source.text)))


def refuse_deep_brackets(problems: list[Problem]) -> None:
    """For what `parse` found in one value, where there is no file to be left unread."""
    if problems and problems[0].message.key == "too_many_brackets":
        raise BadValueError(Message("templates.deep_brackets", limit=MAX_NESTING))


class _Reader:
    """Reads the stretches of one file, which share one limit on errors."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._recovery: Recovery | None = None

    def read(self, stretch: Span) -> Parsed:
        if (items := parse_if_correct(stretch)) is not None:
            return Parsed(items, [], set())
        from lark import UnexpectedInput

        try:
            return Parsed(parse_with_lark(stretch), [], set())
        except UnexpectedInput as error:
            from fslint.syntax.recovery import Recovery

            self._recovery = self._recovery or Recovery(stretch.source, self._vocabulary)
            return self._recovery.recover(stretch, error)


def _too_deep(source: Source) -> Span | None:
    """The first line with a bracket over the limit, found without the cost of parsing."""
    if source.text.count("(") <= MAX_NESTING:
        return None
    bare = QUOTED_OR_COMMENT.sub("", source.text).encode(errors="replace")
    depth = opened = 0
    for mark in bare.translate(None, _UNMARKED).decode():
        if mark != "(":
            depth = depth - 1 if mark == ")" and depth else 0
            continue
        depth, opened = depth + 1, opened + 1
        if depth > MAX_NESTING:
            rest = bare.split(b"(", opened)[-1]
            breaks = bare.count(b"\n", 0, len(bare) - len(rest))
            start = len(source.text) - len(source.text.split("\n", breaks)[-1])
            return source.line_span(source.position(start)[0])
    return None
