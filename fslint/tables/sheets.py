"""The cells, columns and rows of a table, each with its place."""

import re
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from fslint.base.messages import Message
from fslint.syntax.source import Source, Span

MOST_COLUMNS = 256


class Cell(NamedTuple):
    text: str
    start: int
    end: int
    holds: Literal["text", "number", "date"] = "text"
    """A `number` is a workbook's own, with a point for its decimal mark."""
    with_breaks: str = ""
    """A workbook's text with its line breaks, which `text` has as spaces."""
    fault: Message | None = None
    """Why it is not certain what a person sees in the cell. It is an error if the cell is read."""
    caveat: Message | None = None
    """Why a person may not see what fslint reads. It is a warning if the cell is read."""
    width: int = 1
    """How many columns it is merged across."""


Row = list[Cell]


class Sheet(NamedTuple):
    name: str
    text: str
    """What the cells' places refer to."""
    rows: list[Row]
    is_hidden: bool = False
    is_too_wide: bool = False


@dataclass(eq=False)
class Column:
    place: int
    title: Cell
    attribute: str = ""
    """Empty if its title means nothing to us."""
    unit: str = ""
    is_in_block: bool = False
    is_refused: bool = False
    holds_figures: bool = False
    below: list[Cell] = field(default_factory=list)
    """The cells that are filled."""


class Entry(NamedTuple):
    """A row that is not empty, seen through the header."""

    source: Source
    row: Row
    filled: Row
    cells: dict[Column, Cell]
    """Those that are filled, in the columns that are read."""
    is_complete: bool

    def at(self, first: Cell, last: Cell | None = None) -> Span:
        return Span(self.source, first.start, (last or first).end)

    @property
    def span(self) -> Span:
        return self.at(self.filled[0], self.filled[-1])

    def under(self, column: Column) -> Cell:
        """An empty cell, where the row stops short."""
        end = self.row[-1].end
        return self.row[column.place] if column.place < len(self.row) else Cell("", end, end)

    def giving(self, attribute: str) -> Cell | None:
        return next((cell for key, cell in self.cells.items() if key.attribute == attribute), None)

    def has_figure(self) -> bool:
        return any(key.holds_figures and is_figure(cell) for key, cell in self.cells.items())


def is_figure(cell: Cell) -> bool:
    return bool(re.fullmatch(r"\d[\d.,]* ?[^\d\s]{0,4}", cell.text))
