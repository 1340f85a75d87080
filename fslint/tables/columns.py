"""Which column of one table gives which attribute, and what becomes of the others."""

import re

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import REMARKS
from fslint.tables.block import IGNORE
from fslint.tables.forms.form import Loss
from fslint.tables.header import HeaderSearch
from fslint.tables.plant_names import Names
from fslint.tables.sheets import Cell, Column, Entry, Row


class Columns:
    def __init__(self, source: Source, search: HeaderSearch, titles: Row) -> None:
        self._source, self._form, self._block = source, search.form, search.block
        self._all = search.columns(titles)
        self._end = Cell("", titles[-1].end, titles[-1].end)
        self._width = len(titles)
        self.read: list[Column] = []
        self.compared: list[Column] = []
        """Columns that repeat another's attribute. They are not read, but must agree with it."""
        self._waiting: list[Column] = []
        form, no_names = self._form, Names(())
        firm = {key.attribute for key in self._all if key.is_in_block or not _gives_way(key)}
        for column in self._all:
            if column.attribute == IGNORE:
                source.ignored_columns = (*source.ignored_columns, column.title.text)
            elif column.is_in_block:
                self._add(column)
            elif _gives_way(column) and column.attribute in firm - {""}:
                self.compared.append(column)
            elif form.needs_first(column.attribute, set(), no_names):
                self._waiting.append(column)
            elif column.attribute:
                self._add(column)
        self.expected = {*form.needed, *self.given.intersection(form.usual)}
        """The attributes that a complete row gives."""
        absent = list(self._block.absent_from(titles))
        form.problems += absent
        self.may_lack_some = bool(absent)

    @property
    def given(self) -> set[str]:
        return {column.attribute for column in self.read}

    def entry(self, row: Row) -> Entry:
        width = len(row)
        cells = {
            column: cell
            for column in self.read
            if column.place < width and ((cell := row[column.place]).text or cell.fault)
        }
        is_complete = {column.attribute for column in cells} >= self.expected
        return Entry(self._source, row, [cell for cell in row if cell.text], cells, is_complete)

    def _span(self, cell: Cell) -> Span:
        return Span(self._source, cell.start, cell.end)

    def _add(self, column: Column) -> None:
        for first in self.read:
            # The block may give an attribute several columns, but only one can name the row.
            is_meant = first.is_in_block and first.attribute not in self._form.most_columns
            if not (column.is_in_block or is_meant) and (why := self._form.clash(first, column)):
                related = ((self._span(first.title), Message("tables.first_column")),)
                both = {key: key.attribute for key in (first, column) if not key.is_in_block}
                may_be_both = column.attribute not in self._form.most_columns
                remedy = (
                    Message("tables.name_both", block=self._block.written(both))
                    if may_be_both
                    else None
                )
                span = self._span(column.title)
                self._form.problems.append(Problem("DS03", why, span, "", remedy, related))
                first.is_refused = column.is_refused = True
                break
        self.read.append(column)
        if column.title.fault and column.attribute not in REMARKS:
            self.refuse(column, column.title, column.title.fault)

    def refuse(self, column: Column, cell: Cell, why: Message) -> None:
        self._form.problems.append(Problem("DS04", why, self._span(cell)))
        column.is_refused = True

    def survey(self, body: list[Row], may_be_wider: bool) -> None:
        """Notes each column's filled cells, and so whether it holds figures."""
        width = max(map(len, body), default=0) if may_be_wider else 0
        self._all += (Column(place, self._end) for place in range(self._width, width))
        for column in self._all:
            place = column.place
            column.below = [row[place] for row in body if place < len(row) and row[place].text]
            column.holds_figures = self._form.holds_figures(column)

    def take_units(self, below_titles: dict[int, str]) -> None:
        for column in (*self.read, *self.compared):
            below = below_titles.get(column.place, "")
            # Different units in the title and below it are joined, and so refused as unknown.
            stated = "/".join(dict.fromkeys(filter(None, (column.unit, below))))
            column.unit = column.unit or below
            column.holds_figures = self._form.holds_figures(column)
            try:
                if stated and column in self.read and not column.is_refused:
                    self._form.check_unit(column, stated)
            except BadValueError as error:
                self.refuse(column, column.title, error.message)

    def settle(self, names: Names) -> None:
        """Reads the columns that waited for the plant's names, and reports those left unread."""
        form, given = self._form, self.given
        for column in self._waiting:
            if not form.needs_first(column.attribute, given, names):
                self._add(column)
        unread = [
            column
            for column in self._all
            if column not in self.read and column.attribute != IGNORE
            if column.title.text or column.below
        ]
        losses = {key: loss for key in unread if (loss := form.loss_in_column(key, given, names))}
        titled = [column for column in unread if column.title.text and column not in self.compared]
        meant = {key: (key in losses and losses[key].attribute) or IGNORE for key in titled}
        block, guesses = self._block.written(meant), form.guesses(titled, given)
        for column in unread:
            title, number, near = column.title.text, column.place + 1, guesses.get(column)
            key = "column" if title else "no_header"
            ignored = Message(key, header=title, kind=form.kind, number=number)
            why, cell, _ = losses.get(column) or Loss(ignored, column.title)
            code = "DS04" if column in losses else "DS10"
            advice = "map" if column in losses else "ignore_or_map" if near else "ignore"
            advice = "gives_way" if column in self.compared else advice
            remedy = form.needs_first(column.attribute, given, names)
            if title and not remedy:
                remedy = Message(
                    f"tables.{advice}", block=block, near=near, attribute=column.attribute
                )
            form.problems.append(
                Problem(code, why, self._span(cell), f"column {title or number}", remedy)
            )
        self.may_lack_some |= bool(losses)


def _gives_way(column: Column) -> bool:
    """`Formazione` gives the conductor, but beside `Sezione` it only describes the cable."""
    return bool(re.match(r"(?i)\W*(?:formazione|lungh)(?![^\W_])", column.title.text))
