"""What a person sees in a workbook's cell, which is not always what it stores."""

import datetime
import math
import re
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils.escape import unescape

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.decoding import SOFT_BREAK, plain
from fslint.tables.sheets import Cell

EMPTY = Cell("", 0, 0)
_WHITE, _BLACK = "FFFFFF", "000000"
_SAME_COLOURS = {
    **dict.fromkeys((("theme", 0), ("indexed", 1), ("indexed", 9)), _WHITE),
    **dict.fromkeys((("theme", 1), ("indexed", 0), ("indexed", 8)), _BLACK),
}
_NOTABLE_ROUNDING = 0.05

Run = tuple[str, Any]
"""A stretch of a cell's text, and its font."""
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]'
    r"|(?P<condition>\[[<>=][^\]]*\])|(?P<layout>[_*].|\[[^\]]*\])"
    r"|(?P<value>(?i:general)|@|[#?0]+/10(?!\d)|\.?[#?0][#?0,.]*(?:[eE][-+][#0]+)?)|(?P<other>.)",
    re.DOTALL,
)


def as_seen(cell: Any, formula: str | None, is_stale: bool, hides_zeros: bool) -> Cell:
    """The cell as a person sees it. Its place in the sheet's text is filled in later."""
    value = cell.value
    # Excel marks a result that is empty text. A program that only writes formulas stores nothing, or
    # zero.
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


class _Section(NamedTuple):
    before: str
    places: tuple[str, ...]
    """What stands for the value, such as `#,##0.0`."""
    after: str


def digits(value: float) -> str:
    return f"{value:.9f}".rstrip("0").rstrip(".")


@lru_cache(maxsize=256)
def _sections(code: str) -> tuple[list[_Section], bool]:
    """For positive numbers, negative ones, zero and text; and whether conditions choose instead."""
    sections, has_conditions = [_Section("", (), "")], False
    for token in _TOKEN.finditer(code):
        before, places, after = sections[-1]
        text = token[token.lastgroup or 0]
        if token["other"] == ";":
            sections.append(_Section("", (), ""))
        elif token["value"]:
            sections[-1] = _Section(before, (*places, text), after)
        elif token["condition"]:
            has_conditions = True
        elif not token["layout"]:
            sections[-1] = (
                _Section(before, places, after + text)
                if places
                else _Section(before + text, (), "")
            )
    return sections, has_conditions


def _refusal(stored: str, code: str) -> BadValueError:
    return BadValueError(Message("tables.number_format", text=stored, format=code))


def formatted_text(text: str, code: str) -> str:
    sections, _ = _sections(code)
    before, places, after = sections[-1]
    if places == ("@",):
        return before + text + after
    if len(sections) > 3 and [place.lower() for place in places] != ["general"]:
        raise _refusal(text, code)
    return text


def formatted_number(value: float, code: str) -> tuple[str, float]:
    """The text to read, and the number as it is rounded for show."""
    sections, has_conditions = _sections(code)
    numeric = [section for section in sections[:3] if section.places != ("@",)]
    if value < 0 or not numeric:
        return digits(value), value  # no format makes a negative value acceptable
    before, places, after = numeric[2 if value == 0 and numeric[2:] else 0]
    if value == 0 and not any(set(place) - set("#?,.") for place in places):
        return (before + after if numeric[2:] else ""), value  # shown as a dash, or not at all
    is_plain = all(len(item.places) == 1 and not item.before + item.after for item in numeric)
    is_scaled = any(re.search(r",(?![#?0])", place) for item in numeric for place in item.places)
    if len(places) != 1 or is_scaled or (has_conditions and not is_plain):
        raise _refusal(digits(value), code)
    if places[0].endswith("/10"):
        return f"{before}{digits(value * 10)}/10{after}", value
    scale = 100 if "%" in re.sub(r'"[^"]*"|[\\_*].', "", code) else 1
    whole, point, fraction = digits(value * scale).partition(".")
    if not re.fullmatch("[#?0,.]+", places[0]):
        return before + whole + point + fraction + after, value
    whole_places, _, decimals = places[0].partition(".")
    scale *= 10 ** min(len(decimals), 9)
    text = before + whole.zfill(whole_places.count("0")) + point + fraction + after
    return text, math.floor(value * scale + 0.5) / scale
