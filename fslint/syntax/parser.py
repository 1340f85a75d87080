"""Reads one design file: all its declarations, or as many as can be saved."""

from fslint.base.messages import Message
from fslint.syntax.grammar import parse_if_correct, parse_with_lark
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import QUOTED_OR_COMMENT, Parsed, Vocabulary

MAX_NESTING = 200
# A circuit starts after `=` or `:`, so a bracket left open does not count against the next one.
_UNMARKED = bytes(set(range(256)) - set(b"()=:"))


def parse(source: Source, vocabulary: Vocabulary) -> Parsed:
    if too_deep := _too_deep(source):
        problem = Problem("DS04", Message("too_many_brackets", limit=MAX_NESTING), too_deep)
        return Parsed([], [problem], {"*"})
    whole = Span(source, 0, len(source.text))
    if (items := parse_if_correct(whole)) is not None:
        return Parsed(items, [], set())
    from lark import UnexpectedInput

    try:
        return Parsed(parse_with_lark(whole), [], set())
    except UnexpectedInput as error:
        from fslint.syntax.recovery import recover

        return recover(source, vocabulary, error)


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
