"""Writes styled lines to a terminal through Rich, or plainly to anything else.

Users' text is only ever given to Rich as text, and is cleaned of whatever a terminal or a CI
service would act on.
"""

import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, TextIO

if TYPE_CHECKING:
    from rich.console import Console

Piece = tuple[str, str]
"""Text and its Rich style."""

# Control characters, marks that reorder text, and the bracket of a CI logging command.
_ACTIVE = (
    r"[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]|(?<=##)\[|(?<=##vso)\["
)
_STAND_INS = {
    "Ω": "ohm",
    "µ": "u",
    "μ": "u",
    "ρ": "rho",
    "²": "2",
    "×": "x",
    "÷": "/",
    "±": "+/-",
    "→": "->",
    "–": "-",
    "−": "-",
    "…": "...",
    "·": "*",
    "┌": ",",
    "─": "-",
    "│": "|",
    "‾": "^",
}


def inert(text: str) -> str:
    if text.isprintable() and "##" not in text:
        return text  # the pattern is slow to compile
    return re.sub(_ACTIVE, _escaped, text).replace("\t", " ")


def _escaped(found: re.Match[str]) -> str:
    code = ord(found[0])
    return f"\\x{code:02x}" if code < 256 else f"\\u{code:04x}"


def cells(text: str) -> int:
    """The width on a terminal."""
    if text.isascii():
        return len(text)
    widths = (
        0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF")
        for c in text
    )
    return sum(widths)


class Line(NamedTuple):
    """On a terminal `body` wraps, under itself; `lead` stays on the left."""

    lead: Sequence[Piece] = ()
    body: Sequence[Piece] = ()
    wraps: bool = True


def plain_line(text: str, style: str = "") -> Line:
    return Line((), [(text, style)])


class Screen:
    def __init__(self, stream: TextIO, color: str = "auto") -> None:
        self.stream = stream
        self.is_terminal = stream.isatty()
        wanted = self.is_terminal and not os.environ.get("NO_COLOR")
        self._color = wanted if color == "auto" else color == "always"
        self._encoding = getattr(stream, "encoding", None) or "utf-8"

    @cached_property
    def console(self) -> "Console":
        from rich.console import Console

        class PipeAware(Console):
            def on_broken_pipe(self) -> None:
                raise BrokenPipeError  # Rich would exit with 1, which here means a faulty design

        return PipeAware(
            file=self.stream,
            force_terminal=True if self._color else None,
            color_system=("auto" if self.is_terminal else "standard") if self._color else None,
            # Left to itself on Windows, Rich takes a pipe for an old console, and drops the colour.
            legacy_windows=None if self.is_terminal else False,
            no_color=not self._color,
            markup=False,
            emoji=False,
            highlight=False,
        )

    @property
    def width(self) -> int:
        return self.console.width if self.is_terminal else 160

    def text(self, text: str) -> str:
        """Inert, and in characters that this stream can show."""
        text = inert(text)
        return text if text.isascii() or self._can_show(text) else "".join(map(self._shown, text))

    def _can_show(self, text: str) -> bool:
        try:
            text.encode(self._encoding)
        except UnicodeError:
            return False
        return True

    def _shown(self, character: str) -> str:
        if self._can_show(character):
            return character
        letter = unicodedata.normalize("NFD", character)[0]
        return _STAND_INS.get(character) or (
            letter + "'" if letter.isascii() else f"\\u{ord(character):04x}"
        )

    def show(self, lines: Iterable[Line]) -> None:
        if self.is_terminal or self._color:
            self._show_with_rich(lines)
            return
        texts = (
            "".join(self.text(text) for text, _ in (*line.lead, *line.body)).rstrip()
            for line in lines
        )
        # A CI service would take a line that starts like this for a command.
        self.stream.write(
            "".join(
                f"./{text}\n" if text.lstrip().startswith("::") else f"{text}\n" for text in texts
            )
        )

    def _show_with_rich(self, lines: Iterable[Line]) -> None:
        from rich.text import Text

        shown = []
        for line in lines:
            lead, body = (
                Text.assemble(*((self.text(text), style) for text, style in part))
                for part in line[:2]
            )
            if (lead.plain + body.plain).lstrip().startswith("::"):
                lead = Text("./") + lead
            room = self.width - lead.cell_len
            if not (self.is_terminal and line.wraps and 12 <= room < body.cell_len):
                shown.append(lead + body)
                continue
            for number, part in enumerate(body.wrap(self.console, room)):
                part.rstrip()
                shown.append((Text(" " * lead.cell_len) if number else lead) + part)
        if shown:
            self.console.print(Text("\n").join(shown), soft_wrap=True)

    def table(self, header: Sequence[Piece], rows: Iterable[Sequence[Piece]]) -> None:
        """On a terminal too narrow for it, each cell wraps within its column."""
        cleaned = [
            [(self.text(text), style) for text, style in row] for row in (header, *rows) if row
        ]
        widths = [
            max(map(cells, (text for text, _ in column))) for column in zip(*cleaned, strict=True)
        ]
        if self.is_terminal and sum(widths) + 2 * len(widths) > self.width:
            self._wrapped_table(cleaned)
            return
        padded = (
            [
                (text + " " * (width + 2 - cells(text)), style)
                for (text, style), width in zip(row[:-1], widths, strict=False)
            ]
            + row[-1:]
            for row in cleaned
        )
        self.show(Line(row) for row in padded)

    def _wrapped_table(self, rows: list[list[Piece]]) -> None:
        from rich.table import Table
        from rich.text import Text

        grid = Table.grid(padding=(0, 2))
        for row in rows:
            grid.add_row(*(Text(text, style, overflow="fold") for text, style in row))
        self.console.print(grid)
