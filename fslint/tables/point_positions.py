"""A cell that gives points with their positions: `1N 2R`, `1 (normal), 2_R`, `N1 R2`."""

import re
from collections.abc import Callable, Collection, Iterator
from functools import partial
from typing import NamedTuple

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.tables.cells import ITEM
from fslint.tables.name_lists import WORD, readings, two_ways

_LIE = r"(?P<lie>normale|normal|rovescio|rovescia|reversed|reverse|n|r)"
_AFTER = [
    re.compile(rf"(?P<point>.+?){gap}(?P<bracket>[(\[])?{_LIE}(?(bracket)[)\]])", re.I)
    for gap in (r"[\s:=-]*[_./]\s*", r"[\s:=-]*")
]
_BEFORE = [re.compile(rf"(?P<lie>n|r){gap}(?P<point>\S.*)", re.I) for gap in ("_", r"\s*")]


class Setting(NamedTuple):
    point: str
    attribute: str
    """`normal` or `reverse`."""
    written: str


def _settings(
    forms: list[re.Pattern[str]], is_point: Callable[[str], object], text: str
) -> Iterator[Setting]:
    for form in forms:
        if (found := form.fullmatch(text)) and is_point(point := found["point"].strip('"')):
            yield Setting(point, "normal" if found["lie"][0] in "nN" else "reverse", text)


def _readings(item: str, is_point: Callable[[str], object]) -> list[tuple[Setting, ...]]:
    """The positions stand all after their points, or all before."""
    return [
        reading
        for forms in (_AFTER, _BEFORE)
        for reading in readings(item, partial(_settings, forms, is_point))
    ]


def _spelt_out(reading: tuple[Setting, ...]) -> list[str]:
    return [f"{point} {attribute[0].upper()}" for point, attribute, _ in reading]


def point_settings(text: str, declared: Collection[str]) -> list[Setting]:
    """Points that are not declared are kept, to be reported when they are looked up."""
    settings: list[Setting] = []
    for item in filter(WORD.search, map(str.strip, ITEM.findall(text))):
        found = _readings(item, declared.__contains__)
        if found[1:]:
            raise two_ways(item, _spelt_out(found[0]), _spelt_out(found[1]))
        found = found or _readings(item, WORD.fullmatch)
        if not found:
            raise BadValueError(Message("tables.no_positions", text=item[:80]))
        for written in (item, *(setting.written for setting in found[0])):
            if written in declared:
                raise BadValueError(Message("tables.point_or_position", text=written))
        settings += found[0]
    return settings


def points_in(text: str, declared: Collection[str]) -> set[str]:
    """The declared points that stand with a position anywhere in a text."""
    pieces = (*ITEM.findall(text), *re.findall(r"[^\s,;()\[\]]+", text))
    found = (_readings(piece.strip(), declared.__contains__) for piece in pieces)
    return {setting.point for ways in found for way in ways for setting in way}
