"""A cell that lists names, or points with their positions: `11 12`, `1N 2R`, `1 (normal), 2_R`.

Spaces and dashes part the names only where the design leaves no doubt.
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple, TypeVar

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.tables.cells import ITEM, looks_like_a_date
from fslint.tables.sheets import Cell

T = TypeVar("T")

WORD = re.compile(r"[^\s—-]+")
_DECIMAL = re.compile(r"\d+([.,])(\d+)")
_MOST_WORDS = 8
"""The most words in one name. The limit keeps a long cell quick to read."""
_LIE = r"(?P<lie>normale|normal|rovescio|rovescia|reversed|reverse|n|r)"
_AFTER = [
    re.compile(rf"(?P<point>.+?){gap}(?P<bracket>[(\[])?{_LIE}(?(bracket)[)\]])", re.I)
    for gap in (r"[\s:=-]*[_./]\s*", r"[\s:=-]*")
]
_BEFORE = [re.compile(rf"(?P<lie>n|r){gap}(?P<point>\S.*)", re.I) for gap in ("_", r"\s*")]


def readings(text: str, meanings: Callable[[str], Iterable[T]]) -> list[tuple[T, ...]]:
    """Up to two ways of cutting a text, at spaces and dashes, into parts that all mean something."""
    words = list(WORD.finditer(text))
    # For each count of words, how a reading can end there: its last part, and what led to that.
    endings: list[list[tuple[T, int, int]]] = [[]]
    for end, last in enumerate(words, 1):
        found = [
            (meaning, start, way)
            for start in range(max(0, end - _MOST_WORDS), end)
            for way in range(len(endings[start]) if start else 1)
            for meaning in meanings(text[words[start].start() : last.end()])
        ]
        endings.append(found[:2])
    ways = []
    for way in range(len(endings[-1])):
        parts, end = [], len(words)
        while end:
            meaning, end, way = endings[end][way]
            parts.append(meaning)
        ways.append(tuple(reversed(parts)))
    return ways


def two_ways(text: str, first: Iterable[str], second: Iterable[str]) -> BadValueError:
    one, other = ([f"'{name}'" for name in names] for names in (first, second))
    return BadValueError(Message("tables.two_ways", text=text, one=one, other=other))


def refuse_if_number(text: str, cell: Cell, declared: Collection[str]) -> None:
    """A spreadsheet takes the list `11,10` for a decimal, and saves it as `11,1` or `11.1`."""
    if decimal := _DECIMAL.fullmatch(text):
        mark, last = decimal.groups()
        if mark == ",":
            is_doubtful = any(last + "0" * zeros in declared for zeros in (1, 2, 3))
        else:
            is_doubtful = cell.holds == "number" or text not in declared
        if is_doubtful:
            raise BadValueError(Message("tables.number_for_list", text=text))


def declared_names(item: str, declared: Collection[str]) -> tuple[str, ...] | None:
    """The names in a text with no commas, or None if it is not made of declared ones."""
    if re.fullmatch('"[^"]+"', item):
        return (item[1:-1],)
    found = readings(item, lambda part: [part] if part in declared else [])
    if item in declared and (item,) not in found:
        found.insert(0, (item,))
    if found[1:]:
        raise two_ways(item, *found[:2])
    if found:
        _refuse_ranges(item, found[0], declared)
    return found[0] if found else None


def _shape(name: str) -> str:
    return "" if name.isalpha() else re.sub(r"[0-9]+", "0", name)


def _in_order(name: str) -> str:
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(12), name)


def _refuse_ranges(item: str, names: tuple[str, ...], declared: Collection[str]) -> None:
    """`11-14` may take in 12 and 13. A longer chain, `11-14-21`, is no range."""
    dashed, end = [], 0
    for name in names:
        start = item.index(name, end)
        dashed.append(bool(end and item[end:start].strip()))
        end = start + len(name)
    dashed.append(False)
    for index, (first, last) in enumerate(pairwise(names)):
        if dashed[index : index + 3] != [False, True, False] or _shape(first) != _shape(last):
            continue
        low, high = sorted(map(_in_order, (first, last)))
        alike = (name for name in declared if _shape(name) == _shape(first))
        if between := sorted(
            (name for name in alike if low < _in_order(name) < high), key=_in_order
        ):
            raise BadValueError(Message("tables.range", first=first, last=last, between=between))


def listed_names(text: str, declared: Collection[str]) -> list[str]:
    """Names that are not declared are kept, to be reported when they are looked up."""
    names: list[str] = []
    for item in filter(None, map(str.strip, ITEM.findall(text))):
        found, words = declared_names(item, declared), WORD.findall(item)
        if not found and looks_like_a_date(item):
            raise BadValueError(Message("tables.date", text=item))
        names += found or (words if any(word in declared for word in words) else [item])
    return names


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
