"""The cells of a table, each with its place."""

from typing import Literal, NamedTuple

from fslint.base.messages import Message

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
    """Why what a person sees in it cannot be told. An error, if the cell is needed."""
    caveat: Message | None = None
    """Why a person may not see what is read. A warning, if the cell is needed."""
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
