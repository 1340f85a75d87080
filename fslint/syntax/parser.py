"""Reads one design file: all its declarations, or as many as can be saved."""

from lark import UnexpectedInput

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.grammar import parse_part
from fslint.syntax.recovery import Recovery
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.template_files import parse_with_templates
from fslint.syntax.tree import QUOTED_OR_COMMENT, Parsed, Vocabulary

MAX_NESTING = 200
DEEP_VALUE = Message("templates.deep_brackets", limit=MAX_NESTING)
# A circuit starts after `=` or `:`, so a bracket left open does not count against the next one.
_UNMARKED = bytes(set(range(256)) - set(b"()=:"))


def parse(source: Source, vocabulary: Vocabulary) -> Parsed:
    if line := too_deep(source):
        problem = Problem("DS04", Message("too_many_brackets", limit=MAX_NESTING), line)
        return Parsed([], [problem], {"*"})
    recovery: Recovery | None = None  # one for the whole file, which has one limit on errors

    def read(stretch: Span) -> Parsed:
        nonlocal recovery
        try:
            return Parsed(parse_part(stretch), [], set())
        except UnexpectedInput as error:
            recovery = recovery or Recovery(source, vocabulary)
            return recovery.recover(stretch, error)

    if "template" in source.text.lower():
        return parse_with_templates(source, read)
    return read(Span(source, 0, len(source.text)))


def parse_value(text: str) -> Parsed:
    """For a declaration that is made up round one value. There is no file to be left unread."""
    if too_deep(source := Source("", text)):
        raise BadValueError(DEEP_VALUE)
    return parse(source, {})


def too_deep(source: Source) -> Span | None:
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
