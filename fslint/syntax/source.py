"""A file's text, and places in it."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from fslint.base.messages import Message

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
TABLE_SUFFIXES = (".csv", *WORKBOOK_SUFFIXES)


class Source:
    """The plain text of one file. For a workbook, that of one sheet, with a line for each row."""

    masked = ""
    """What is parsed in place of `text`, in a file with templates."""
    defaults: "Sequence[Span]" = ()
    """Its `defaults` declarations, in order."""
    ignored_columns: Sequence[str] = ()
    """Of a table: those that its `include` says to leave out."""

    def __init__(self, name: str, text: str, path: Path | None = None, raw: bytes = b"") -> None:
        self.name = name
        """The path as shown to the user, with forward slashes."""
        self.text = text
        self.path = path
        """Absolute; None for text that came from no file."""
        self.raw = raw
        """The bytes that were read."""
        self.soft_breaks: frozenset[int] = frozenset()
        """The offsets of the newlines in `text` that end no line of the file."""
        self._lines: dict[int, str] = {}

    @property
    def is_table(self) -> bool:
        return self.name.lower().endswith(TABLE_SUFFIXES)

    @property
    def is_workbook(self) -> bool:
        return self.name.lower().endswith(WORKBOOK_SUFFIXES)

    def written(self, start: int, end: int) -> "Span":
        """Where a file has this text. That is here, unless a template made it."""
        return Span(self, start, end)

    def uses(self, start: int, end: int) -> "Sequence[Use]":
        """Those that made this text of a template, from the innermost outwards."""
        return ()

    @cached_property
    def _line_starts(self) -> list[int]:
        ends = re.finditer("\n", self.text)
        return [0, *(end.end() for end in ends if end.start() not in self.soft_breaks)]

    def position(self, offset: int) -> tuple[int, int]:
        """The line and column of an offset, both from 1."""
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1

    def line_text(self, line: int) -> str:
        """Kept, since thousands of findings may share one very long line."""
        if line not in self._lines:
            self._lines[line] = self.line_span(line).text.replace("\n", " ").replace("\v", " ")
        return self._lines[line]

    def line_span(self, line: int) -> "Span":
        starts = self._line_starts
        end = starts[line] - 1 if line < len(starts) else len(self.text)
        return Span(self, starts[line - 1], end)


class Span(NamedTuple):
    source: Source
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    @property
    def line(self) -> int:
        source, start, _ = self.written
        return source.position(start)[0]

    @property
    def written(self) -> "Span":
        return self.source.written(self.start, self.end)

    @property
    def uses(self) -> "Sequence[Use]":
        return self.source.uses(self.start, self.end)

    @property
    def defaults(self) -> "Span | None":
        """The `defaults` declaration that it is part of."""
        every = self.source.defaults
        before = bisect_right(every, self.start, key=lambda span: span.start)
        return every[before - 1] if before and every[before - 1].holds(self) else None

    @property
    def is_editable(self) -> bool:
        """`--fix` leaves alone a table, and text that serves more than one declaration."""
        return not (self.source.is_table or self.uses or self.defaults)

    def holds(self, other: "Span") -> bool:
        return other.source is self.source and self.start <= other.start < self.end

    def to(self, last: "Span") -> "Span":
        return Span(self.source, self.start, last.end)


class Use(NamedTuple):
    """A `use`, or a table's row, as the origin of some text."""

    template: str
    head: Span
    """The template's, up to its brace."""
    span: Span
    value: Span | None
    """The one that the text came from, if it came from just one."""


class Problem(NamedTuple):
    """Something wrong with the design itself, found while reading it."""

    code: str
    message: Message
    span: Span
    subject: str = ""
    remedy: Message | None = None
    related: tuple[tuple[Span, Message], ...] = ()
