"""A table with one use of a template a row. Its header names the parameters."""

import re
from collections.abc import Iterable

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.element import Element
from fslint.syntax.quantities import is_unit
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import REMARKS, Attribute, Declaration, Parsed, Template, Word
from fslint.tables.columns import OTHER_HEADERS, Column, Headers, folded, split_unit, unit_in
from fslint.tables.header_search import HeaderSearch
from fslint.tables.other_rows import is_a_phrase, is_only_words, says_total, without_titles
from fslint.tables.route_cells import RouteCells
from fslint.tables.sheets import Cell, Row
from fslint.tables.sums import Sums
from fslint.tables.table import Table
from fslint.tables.use_cells import CellValue

_WITH_UNIT = re.compile(r"(.*\S)\s*[(\[]\s*(?:in\s+)?(\S+?)\s*[)\]]|(.*\S)[\s_]+(\S+)")


class _Row(Element):
    KIND = "use"


class _ParameterHeaders(Headers):
    def __init__(self, parameters: Iterable[str]) -> None:
        super().__init__(_Row)
        self._exact = {name: name for name in (*REMARKS, *parameters)}
        self._loose = {
            **{folded(word): name for name in self._exact for word in OTHER_HEADERS.get(name, ())},
            **{folded(name): name for name in self._exact if folded(name)},
        }

    def _parameter(self, text: str) -> str | None:
        return self._exact.get(text.strip("<>").lower()) or self._loose.get(folded(text))

    def read(self, text: str) -> Column | None:
        if not text or len(text) > 100:
            return None
        found = _WITH_UNIT.fullmatch(text)
        words, unit = (found[1] or found[3], unit_in(found[2] or found[4])) if found else ("", "")
        is_bracketed = bool(found and found[1] and is_unit(unit))
        if not is_bracketed and (parameter := self._parameter(text)):
            return Column(parameter, "")
        parameter = self._parameter(words) if is_unit(unit) else None
        return Column(parameter, unit) if parameter else None


class UseHeaderSearch(HeaderSearch):
    def __init__(self, template: Template) -> None:
        super().__init__(_Row, named_by_kind=False)
        self.template = template
        self.headers = _ParameterHeaders(template.parameters)
        self.needed = [name for name in template.parameters if name not in REMARKS]
        if not self.needed:
            raise BadValueError(Message("templates.no_columns", name=template.name.text))
        self.key = self.needed[0]

    def whole(self, rows: Iterable[Row]) -> list[Row]:
        return [row for row in rows if any(cell.text for cell in row)]

    def _fit(self, row: Row) -> tuple[bool, int]:
        return self.is_header(row), len(self.named_in(row))


class UseTable(Table):
    def __init__(self, source: Source, kind_word: Word, search: UseHeaderSearch) -> None:
        super().__init__(source, kind_word, search)
        self._template = search.template
        self._name = search.template.name.text
        self._figures: set[str] = set()
        self._sums, self._rows_summed = Sums(), 0
        self.values: dict[Span, dict[str, CellValue]] = {}
        """Of each row that can be used."""

    def read(self, every_row: Iterable[Row], separator: str = "") -> Parsed:
        rows = self._search.whole(every_row)
        header = self._search.likeliest(rows)
        # Any word may be a name, so only what stands in a column shows that it holds figures.
        for index, title in enumerate(header):
            column = self._headers.read(title.text)
            below = [row[index].text for row in rows[rows.index(header) + 1 :] if row[index:]]
            texts = [text for text in below if text != title.text and not is_unit(unit_in(text))]
            if column and any(texts) and all(text[0].isdigit() for text in texts if text):
                self._figures.add(column.attribute)
        parsed = super().read(rows, separator)
        self._report_caveats()
        return parsed

    def _is_quantity(self, column: Column) -> bool:
        return bool(column.unit) or column.attribute in self._figures

    def _is_units_row(self, row: Row) -> bool:
        row = without_titles(row, self._header)
        titled = zip(self._header, row, strict=False)
        cells = [(self._headers.read(title.text), cell) for title, cell in titled if cell.text]
        # A row that gives every parameter is a use, even that of a signal `A` or `V`.
        given = {column.attribute for column, _ in cells if column}
        return (
            bool(given)
            and not given.issuperset(self._needed)
            and all(
                not column or (self._is_quantity(column) and is_unit(unit_in(cell.text)))
                for column, cell in cells
            )
        )

    def _check_unit(self, column: Column, cell: Cell) -> None:
        if column.unit and not is_unit(column.unit):
            why = Message("tables.unit_changes", header=cell.text, unit=column.unit.split("/")[-1])
            self._refuse_column(column, cell, why)

    def _refuse_points_twice(self) -> None:
        """A parameter called `normal` or `points` means nothing special."""

    def _read_header(self, header: Row, units: Row, body: list[Row], separator: str) -> None:
        for index in range(len(header) if separator else max(map(len, (header, *body)))):
            cell = header[index] if header[index:] else Cell("", header[-1].end, header[-1].end)
            if column := self._headers.read(cell.text):
                self._add_column(
                    index, column, cell, unit_in(units[index].text) if units[index:] else ""
                )
            elif folded(cell.text).startswith(("note", "nota")):
                self._ignore_column(cell, index, None)
            elif cell.text:
                message = Message("templates.unknown_column", header=cell.text, name=self._name)
                self._report("DS04", message, self._span(cell), f"column {cell.text}")
            elif any(row[index].text for row in body if row[index:]):
                self._ignore_column(cell, index, None)

    def _could_declare(self, row: Row) -> bool:
        return self._is_complete(row) and len(row) == len(self._header) > 1

    def _check_title(self, row: Row) -> None:
        if self._search.is_header(row):
            self._report_above_header("DS04", row)
            self._parsed.doubts.add("*")
        elif self._is_complete(row) and (self._needed[1:] or " " not in row[0].text):
            self._report_above_header("DS10", row)

    def _check_repeats(self, repeats: list[Row], body: list[Row]) -> None:
        """A parameter may well be named like one of its values, such as signal `S`."""
        if repeats and not any(self._title_is_no_value(index, body) for index in self._columns):
            message = Message("templates.like_header", name=self._name, parameter=self._key)
            for row in repeats:
                self._report_unread("DS10", message, row)

    def _title_is_no_value(self, index: int, body: list[Row]) -> bool:
        column, title = self._columns[index], self._header[index].text
        if column.unit or column.attribute in REMARKS or title.startswith("<"):
            return True
        texts = [row[index].text for row in body if row[index:] and row[index].text]
        return bool(texts) and all(" " in text and split_unit(text)[1] for text in texts)

    def _texts(self, row: Row) -> dict[str, str]:
        cells = self._cells(row).items()
        return {key.attribute: cell.text for key, cell in cells if key.attribute not in REMARKS}

    def _check_total(self, row: Row, label: Cell) -> None:
        """One that gives every parameter could be a use, unless its figures add up."""
        for _, above in self._rows[self._rows_summed :]:
            self._sums.add(self._texts(above))
        self._rows_summed = len(self._rows)
        figures = {name: text for name, text in self._texts(row).items() if text != label.text}
        if not self._sums.are_closed_by(figures) and self._is_complete(row):
            self._report_unread("DS10", Message("tables.total", text=label.text), row)

    def _read_row(self, row: Row, stray_separator: str) -> None:
        filled = [cell for cell in row if cell.text]
        whole = self._span(filled[0], filled[-1])
        sums = (column for column, cell in self._cells(row).items() if cell is not filled[0])
        if says_total(filled[0].text) and all(
            self._is_quantity(column) or column.attribute in REMARKS for column in sums
        ):
            self._check_total(row, filled[0])
            return
        if self._is_heading(row, filled):
            if not is_only_words(filled[0].text):
                self._report_unread("DS10", Message("templates.heading", name=self._name), row)
            return
        known = len(self._parsed.problems)
        if stray_separator:
            self._refuse(Message("tables.too_many_cells", separator=stray_separator), whole)
        values = {} if stray_separator else self._values(row, whole)
        attributes = [
            Attribute(Word(name, value.span), [Word(value.remark, value.span, True)], value.span)
            for name, value in values.items()
        ]
        is_damaged = bool(self._parsed.problems[known:] or self._lost.difference(REMARKS))
        if not (is_damaged or filled[1:]) and is_a_phrase(filled[0].text):
            message = Message("tables.lone_name", text=filled[0].text, kind=f"use {self._name}")
            self._report_unread("DS10", message, row)
        kind = Word("use", self._kind_word.span)
        use = Declaration(kind, self._kind_word, attributes, whole, is_damaged)
        self._parsed.items.append(use)
        self._rows.append((use, row))
        self.values[whole] = values

    def _refuse(self, message: Message, span: Span, *related: tuple[Span, Message]) -> None:
        self._parsed.problems.append(
            Problem("DS04", message, span, f"use {self._name}", None, related)
        )

    def _values(self, row: Row, whole: Span) -> dict[str, CellValue]:
        parameters, nothing = self._template.parameters, Cell("", whole.end, whole.end)
        values = {
            name: CellValue(nothing, self._span(nothing), "")
            for name in REMARKS
            if name in parameters
        }
        empty: dict[str, Span] = {}
        for index, (name, unit, _) in self._columns.items():
            cell = row[index] if row[index:] else nothing
            if cell.fault and name in REMARKS:
                # A waiver that is struck out must not count.
                cell = cell._replace(
                    text=str(cell.fault.args.get("standing", "")), with_breaks="", fault=None
                )
            span = self._span(cell)
            try:
                value = CellValue(cell, span, unit)
            except BadValueError as error:
                if name not in REMARKS:
                    self._refuse(
                        Message(
                            "templates.misfit", parameter=name, name=self._name, why=error.message
                        ),
                        span,
                    )
                continue
            if value.text:
                values[name] = value
            elif name not in REMARKS:
                empty[name] = span
        for name, span in list(empty.items())[:1]:
            message = Message("templates.empty_cell", parameters=list(empty), name=self._name)
            self._refuse(message, span, (parameters[name], Message("templates.stands_here")))
        return values

    def _holds_circuit(self, declaration: Declaration, column: Column) -> bool:
        value = self.values[declaration.span].get(column.attribute)
        return bool(value and value.is_circuit)

    def _lists_names(self, declaration: Declaration, column: Column) -> bool:
        value = self.values[declaration.span].get(column.attribute)
        return bool(value and value.listed_kinds)

    def fill(self, route_cells: RouteCells) -> list[Problem]:
        """The uses have been expanded by now, so it is known which cells are lists of names."""
        known = len(self._parsed.problems)
        self._report_spills(route_cells)
        for values in self.values.values():
            for name, value in values.items():
                try:
                    route_cells.refuse_number_for_list(value.cell, value.listed_kinds)
                except BadValueError as error:
                    why = error.message
                    self._refuse(
                        Message("templates.misfit", parameter=name, name=self._name, why=why),
                        value.span,
                    )
        return self._parsed.problems[known:]
