"""What a cell's format adds to its value: a unit, a prefix, leading zeros. No digit is rounded away."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from fslint.base.errors import BadValueError
from fslint.base.messages import Message

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]'
    r"|(?P<condition>\[[<>=][^\]]*\])|(?P<layout>[_*].|\[[^\]]*\])"
    r"|(?P<value>(?i:general)|@|[#?0]+/10(?!\d)|\.?[#?0][#?0,.]*(?:[eE][-+][#0]+)?)|(?P<other>.)",
    re.DOTALL,
)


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
