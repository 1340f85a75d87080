"""Which row of a table is its header."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain, islice, zip_longest
from typing import NamedTuple

from fslint.syntax.quantities import is_unit
from fslint.tables.block import IGNORE, Block, comparable
from fslint.tables.cells import title_readings, unit_in
from fslint.tables.forms.form import Form
from fslint.tables.sheets import Cell, Column, Row

_ROWS_SEARCHED = 50
_EMPTY = Cell("", 0, 0)


class Header(NamedTuple):
    titles: Row
    rows: list[Row]
    """As the file has it: `Deviatoi` may stand above `Normali` and `Rovesci`."""
    above: list[Row]
    below: Iterator[Row]


class HeaderSearch:
    def __init__(self, form: Form, block: Block) -> None:
        self.form, self.block = form, block
        self._read = cache(lambda title: form.column(title) if 0 < len(title) <= 100 else None)

    def columns(self, titles: Row) -> list[Column]:
        """Those of the block come first, in its order."""
        columns = []
        for (attribute, _, unit, _), place in self.block.places(titles):
            text = titles[place].text
            units = [found for _, found in title_readings(text)] + [unit_in(text)] * bool(unit)
            # The `A` of `Signal A` is no unit. For a template's parameter, a unit must be in brackets.
            if unit or self.form.type_of(attribute).unit or text.endswith((")", "]")):
                own = [found for found in units if is_unit(found) or (unit and 0 < len(found) < 3)]
                unit = "/".join(
                    dict.fromkeys(filter(None, (unit, *own[:1])))
                )  # two different units are refused later
            columns.append(Column(place, titles[place], attribute, unit, is_in_block=True))
        taken = {column.place for column in columns}
        for place, title in enumerate(titles):
            if place not in taken:
                columns.append(Column(place, title, *self._read(title.text) or ("", "")))
        return columns

    def named_in(self, titles: Row) -> set[str]:
        return {column.attribute for column in self.columns(titles)} - {"", IGNORE}

    def lacking_in(self, titles: Row) -> list[str]:
        named = self.named_in(titles)
        return [attribute for attribute in self.form.needed if attribute not in named]

    def fit(self, titles: Row) -> tuple[bool, bool, int, int]:
        named = self.named_in(titles)
        is_header = named.issuperset(self.form.needed)
        width = 0 if is_header else sum(bool(cell.text) for cell in titles)
        return is_header, self.form.needed[0] in named, len(named), width

    def likeliest(self, every_row: Iterable[Row]) -> Header:
        rest = (row for row in every_row if any(cell.text for cell in row))
        first = list(islice(rest, _ROWS_SEARCHED))
        found: list[tuple[Row, int, int]] = []
        for index, row in enumerate(first):
            if found and (joined := self._joined_if_one(found[-1][0], row)):
                found[-1] = joined, found[-1][1], index + 1
            else:
                found.append((row, index, index + 1))
        titles, start, end = max(found, key=lambda item: self.fit(item[0]), default=([], 0, 0))
        return Header(titles, first[start:end], first[:start], chain(first[end:], rest))

    def _joined_if_one(self, upper: Row, lower: Row) -> Row | None:
        may_continue = self.form.continues_header(upper, lower)
        if not (may_continue or self.block.titles):
            return None
        joined = self._joined(upper, lower)
        if self._mentioned(joined) > max(map(self._mentioned, (upper, lower))):
            return joined
        changed = [new for old, new in zip_longest(upper, joined) if new is not old]
        # A row of units changes titles too, but names nothing more. It is read on its own.
        known = self.named_in(upper) if self.form.HAS_UNITS else set()
        return joined if may_continue and self.named_in(changed) - known else None

    def _mentioned(self, titles: Row) -> int:
        return len(self.block.titles.intersection(comparable(cell.text) for cell in titles))

    def _means_something(self, title: str) -> bool:
        return bool(self._read(title)) or comparable(title) in self.block.titles

    def _joined(self, upper: Row, lower: Row) -> Row:
        row, group = [], ""
        for above, below in zip_longest(upper, lower, fillvalue=_EMPTY):
            group = above.text or group
            both = f"{group} {below.text}".strip()
            if below.text in ("", above.text):
                row.append(below if above is _EMPTY else above)
            elif list(map(self._means_something, (both, group, below.text))) == [
                False,
                False,
                True,
            ]:
                row.append(below)  # under a heading such as `Enti`, it stands alone
            else:
                row.append(below._replace(text=both))
        return row
