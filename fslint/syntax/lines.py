"""Lines that are not what they seem: soft breaks, and the marks of a merge conflict."""

import re

from fslint.base.messages import Message
from fslint.syntax.decoding import SOFT_BREAK
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import QUOTED_OR_COMMENT, Vocabulary

# A row of `=` alone may be a ruling. A spreadsheet puts separators after the marks.
_CONFLICT = re.compile(r"^(?:<{7}|>{7})(?![^\s;,|])", re.MULTILINE)
_AFTER_BREAK = re.compile(SOFT_BREAK + r"[ \t]*(?:(\w+)[ \t]*(:|[ \t][^\s#])|[&|}])")
# These are common words in a comment, so only a whole head counts.
_REUSE_AFTER_BREAK = r"(?i)\v[ \t]*(?:use|defaults|template)[ \t]+[^\s{]+[ \t]*\{"


def merge_conflict(source: Source) -> Span | None:
    """The first line that marks one."""
    if "<<<<<<<" not in source.text and ">>>>>>>" not in source.text:
        return None
    found = _CONFLICT.search(source.text)
    return source.line_span(source.position(found.start())[0]) if found else None


def resolve_soft_breaks(source: Source, vocabulary: Vocabulary) -> list[Problem]:
    """A soft break parts declarations as a line end does, but is a space in a comment or in quotes.

    Where a comment goes on with what could be design, its writer may have seen a new line there.
    """
    if SOFT_BREAK not in source.text:
        return []
    kinds = {*vocabulary, "include"}
    keys = {key for of_kind in vocabulary.values() for key in of_kind}
    problems = []

    def as_spaces(passage: re.Match[str]) -> str:
        for found in _AFTER_BREAK.finditer(passage[0]) if passage[0][0] == "#" else ():
            is_reuse = re.compile(_REUSE_AFTER_BREAK).match(passage[0], found.start())
            if is_reuse or not found[1] or found[1].lower() in (keys if found[2] == ":" else kinds):
                span = Span(source, passage.start() + found.start(), passage.end())
                problems.append(Problem("DS01", Message("files.soft_break"), span))
                break
        return passage[0].replace(SOFT_BREAK, " ")

    source.text = QUOTED_OR_COMMENT.sub(as_spaces, source.text)
    break_softly(source)
    return problems


def break_softly(source: Source) -> None:
    """Makes the soft breaks line ends for a parser, though not for counting lines."""
    source.soft_breaks = frozenset(found.start() for found in re.finditer(SOFT_BREAK, source.text))
    source.text = source.text.replace(SOFT_BREAK, "\n")
