"""A cell that lists names. Spaces and dashes part them only where the design leaves no doubt."""

import re
from collections.abc import Callable, Collection, Iterable
from itertools import pairwise
from typing import TypeVar

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.tables.cells import ITEM, looks_like_a_date
from fslint.tables.sheets import Cell

T = TypeVar("T")

WORD = re.compile(r"[^\s—-]+")
_DECIMAL = re.compile(r"\d+([.,])(\d+)")
_MOST_WORDS = 8
"""In one name. It keeps the work on a long cell in proportion."""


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
