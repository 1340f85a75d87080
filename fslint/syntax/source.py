"""A file's text, and places in it."""

import re
from bisect import bisect_right
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from fslint.base.messages import Message

TABLE_SUFFIXES = (".csv", ".xlsx")


class Source:
    """The plain text of one file. For a workbook, one line stands for each row."""

    def __init__(self, name: str, text: str, path: Path | None = None, raw: bytes = b"") -> None:
        self.name = name
        """The path as shown to the user, with forward slashes."""
        self.text = text
        self.path = path
        """Absolute; None for text that came from no file."""
        self.raw = raw
        """The bytes that were read."""
        self._lines: dict[int, str] = {}

    @property
    def is_table(self) -> bool:
        return self.name.lower().endswith(TABLE_SUFFIXES)

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(end.end() for end in re.finditer("\n", self.text))]

    def position(self, offset: int) -> tuple[int, int]:
        """The line and column of an offset, both from 1."""
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1

    def line_text(self, line: int) -> str:
        """Kept, since thousands of findings may share one very long line."""
        if line not in self._lines:
            self._lines[line] = self.line_span(line).text
        return self._lines[line]

    def line_span(self, line: int) -> "Span":
        start = self._line_starts[line - 1]
        end = self.text.find("\n", start)
        return Span(self, start, len(self.text) if end < 0 else end)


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
