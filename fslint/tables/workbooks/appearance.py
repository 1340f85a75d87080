"""What a person sees in a workbook's cell, which is not always what it stores."""

import datetime
from itertools import pairwise
from typing import Any

from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils.escape import unescape

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.decoding import SOFT_BREAK, plain
from fslint.tables.sheets import Cell
from fslint.tables.workbooks.number_formats import digits, formatted_number, formatted_text

EMPTY = Cell("", 0, 0)
_WHITE, _BLACK = "FFFFFF", "000000"
_SAME_COLOURS = {
    **dict.fromkeys((("theme", 0), ("indexed", 1), ("indexed", 9)), _WHITE),
    **dict.fromkeys((("theme", 1), ("indexed", 0), ("indexed", 8)), _BLACK),
}
_NOTABLE_ROUNDING = 0.05

Run = tuple[str, Any]
"""A stretch of a cell's text, and its font."""


def as_seen(cell: Any, formula: str | None, is_stale: bool, hides_zeros: bool) -> Cell:
    """As yet with no place."""
    value = cell.value
    # A result that is empty text is marked as such. A script stores nothing, or a zero.
    is_missing = value is None and cell.data_type != "str"
    if formula and (is_missing or (is_stale and value in (None, 0, "0"))):
        return _text_cell(formula)._replace(fault=Message("tables.formula"))
    if value is None or (hides_zeros and value == 0 and not isinstance(value, bool)):
        return EMPTY
    parts = value if isinstance(value, CellRichText | tuple) else [value]
    runs = [(str(part), getattr(part, "font", cell.font)) for part in parts]
    runs = [(text, font) for text, font in runs if text]
    seen = _formatted(cell, "".join(text for text, _ in runs))
    if fault := _fault_of_fonts(runs, seen.text):
        return seen._replace(fault=fault)
    if any(text.strip() and _is_invisible(font, cell.fill) for text, font in runs):
        return seen._replace(caveat=Message("tables.invisible", text=seen.text))
    return seen._replace(caveat=Message("tables.stale_formula")) if formula and is_stale else seen


def _text_cell(text: str) -> Cell:
    lines = plain(unescape(text)).replace(SOFT_BREAK, "\n").split("\n")
    with_breaks = "\n".join(filter(None, (" ".join(line.split()) for line in lines)))
    return Cell(with_breaks.replace("\n", " "), 0, 0, "text", with_breaks)


def _formatted(cell: Any, text: str) -> Cell:
    value = cell.value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(text.removesuffix(" 00:00:00"), 0, 0, "date")
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    stored = _text_cell(digits(value) if is_number else text)
    try:
        if not is_number:
            return _text_cell(formatted_text(text, cell.number_format)) if stored.text else stored
        shown, rounded = formatted_number(value, cell.number_format)
    except BadValueError as error:
        return stored._replace(fault=error.message)
    seen = _text_cell(shown)._replace(holds="number")
    if abs(rounded - value) > _NOTABLE_ROUNDING * abs(value):
        return seen._replace(caveat=Message("tables.rounded", stored=value, shown=rounded))
    return seen


def _fault_of_fonts(runs: list[Run], whole: str) -> Message | None:
    if struck := [text.strip() for text, font in runs if font.strike and text.strip()]:
        standing = _text_cell("".join(text for text, font in runs if not font.strike)).text
        return Message("tables.struck", text=" ".join(struck), standing=standing)
    for (before, usual), (text, font) in pairwise(runs):
        is_raised = (font.vertAlign == "superscript") != (usual.vertAlign == "superscript")
        if is_raised and before[-1].isdigit() and text[0].isdigit():
            return Message("tables.raised", text=whole)
    return None


def _colour(colour: Any, automatic: str) -> object:
    if colour is None or colour.type == "auto":
        return automatic, 0
    if colour.type == "rgb":
        return colour.value[-6:].upper(), colour.tint
    key = (colour.type, colour.value)
    return _SAME_COLOURS.get(key, key), colour.tint


def _is_invisible(font: Any, fill: Any) -> bool:
    pattern = getattr(fill, "patternType", "gradient")
    if font.color is None or pattern not in (None, "solid"):
        return False
    return _colour(font.color, _BLACK) == _colour(fill.fgColor if pattern else None, _WHITE)
