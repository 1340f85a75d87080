"""A file's text, and places in it."""

import re
from bisect import bisect_right
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from fslint.base.messages import Message

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
TABLE_SUFFIXES = (".csv", *WORKBOOK_SUFFIXES)


class Source:
    """The plain text of one file. For a workbook, that of one sheet, with a line for each row."""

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
        return self.source.position(self.start)[0]

    def to(self, last: "Span") -> "Span":
        return Span(self.source, self.start, last.end)


class Problem(NamedTuple):
    """Something wrong with the design itself, found while reading it."""

    code: str
    message: Message
    span: Span
    subject: str = ""
    remedy: Message | None = None
    related: tuple[tuple[Span, Message], ...] = ()
