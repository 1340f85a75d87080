"""Turns the rows of an included table into declarations."""

import re
from collections.abc import Iterable
from itertools import islice

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean, nearest
from fslint.design.element import Element
from fslint.design.kinds import Joint, Route
from fslint.design.plant import KINDS, Plant
from fslint.syntax.decoding import decode
from fslint.syntax.quantities import is_unit, read_quantity
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import Declaration, Parsed, Word
from fslint.tables.columns import NAME, Column, Headers, cell_text, folded, unit_in
from fslint.tables.header_rows import with_headers_joined
from fslint.tables.route_cells import RouteCells
from fslint.tables.route_headers import POINT_COLUMNS, ROUTE_HEADERS
from fslint.tables.rows import POSITIONS, RowReader
from fslint.tables.sheets import SEPARATORS, Cell, Row, Sheet, csv_rows, workbook_sheets

_ROWS_ABOVE_HEADER = 50
_TOTALS = ("totale", "totali", "total", "totals")
_FIGURE = re.compile(r"\d[\d.,]* ?[^\d\s]{0,4}")


class Tables:
    """A plant's tables. Their cells are read last, since a list may need every name to be known."""

    def __init__(self) -> None:
        self._tables: list[_Table] = []

    def declare(self, source: Source, kind_word: Word) -> Parsed:
        """One declaration a row, as yet with no attributes."""
        kinds = {name: kind for name, kind in KINDS.items() if kind is not Plant}
        kind = kinds.get(kind_word.text.lower())
        if kind is None:
            hint = did_you_mean(kind_word.text, kinds)
            message = Message("tables.bad_kind", kind=kind_word.text, hint=hint)
            return Parsed([], [Problem("DS04", message, kind_word.span)], {"*"})
        is_workbook = source.name.lower().endswith(".xlsx")
        sheets = workbook_sheets(source.raw) if is_workbook else None
        source.text = "" if is_workbook else decode(source.raw)
        # Beside `Sigla`, a column `Segnale` is a description; only without it is that the name.
        for named_by_kind in (False, True):
            table = _Table(source, kind, kind_word, Headers(kind, named_by_kind))
            if parsed := table.read_csv() if sheets is None else table.read_workbook(sheets):
                self._tables.append(table)
                return parsed
        raise BadValueError(Message("tables.no_header", columns=table.needed))

    def fill(self, declarations: Iterable[Declaration]) -> list[Problem]:
        """Gives the rows their attributes, once all the plant's declarations are known."""
        route_cells = RouteCells(declarations)
        return [problem for table in self._tables for problem in table.fill(route_cells)]


class _Table:
    def __init__(
        self, source: Source, kind: type[Element], kind_word: Word, headers: Headers
    ) -> None:
        self._source, self._kind, self._kind_word = source, kind, kind_word
        self._headers = headers
        self._key = "ends" if kind is Joint else NAME
        self.needed = list(dict.fromkeys((self._key, *kind.REQUIRED)))
        self._parsed = Parsed([], [], set())
        self._columns: dict[int, Column] = {}
        self._titles: dict[str, Cell] = {}
        self._lost: set[str] = set()
        self._for_routes: list[tuple[int, Column, Cell]] = []
        self._rows: list[tuple[Declaration, Row]] = []

    def _attributes(self, row: Row) -> set[str]:
        found = {column.attribute for cell in row if (column := self._headers.read(cell.text))}
        return found if self._key in found else set()

    def _whole(self, rows: Iterable[Row]) -> list[Row]:
        """Without the empty ones, and with each header on one row."""
        filled = [row for row in rows if any(cell.text for cell in row)]
        return with_headers_joined(filled, self._headers) if self._kind is Route else filled

    def _score(self, separator: str) -> int:
        """How many attributes the likeliest header names."""
        rows = islice(csv_rows(self._source.text, separator, strict=False), _ROWS_ABOVE_HEADER)
        return max((len(self._attributes(row)) for row in rows), default=0)

    def read_csv(self) -> Parsed | None:
        """None if it has no header."""
        separator = max(SEPARATORS, key=self._score)
        if not self._score(separator):
            return None  # with the wrong separator, good quotes would look bad
        return self._read(self._whole(csv_rows(self._source.text, separator)), separator)

    def read_workbook(self, sheets: list[Sheet]) -> Parsed | None:
        """None if no sheet has a header."""
        fitting = [
            sheet
            for sheet in sheets
            if any(map(self._is_header, self._whole(sheet.rows[:_ROWS_ABOVE_HEADER])))
        ]
        fitting = [sheet for sheet in fitting if not sheet.is_hidden] or fitting
        if fitting[1:]:
            raise BadValueError(
                Message("tables.several_sheets", sheets=[sheet.name for sheet in fitting])
            )
        if not fitting:
            return None
        self._source.text = fitting[0].text
        return self._read(self._whole(fitting[0].rows), "")

    def _is_header(self, row: Row) -> bool:
        return self._attributes(row).issuperset(self.needed)

    def _span(self, first: Cell, last: Cell | None = None) -> Span:
        return Span(self._source, first.start, (last or first).end)

    def _report(self, code: str, message: Message, span: Span, subject: str = "") -> None:
        self._parsed.problems.append(Problem(code, message, span, subject))

    def _read(self, rows: list[Row], separator: str) -> Parsed | None:
        header = max(
            rows[:_ROWS_ABOVE_HEADER], key=lambda row: len(self._attributes(row)), default=[]
        )
        if not self._is_header(header):
            return None
        titles = [cell.text for cell in header]
        body = [
            row for row in rows[rows.index(header) + 1 :] if [cell.text for cell in row] != titles
        ]
        units = body.pop(0) if body and self._is_units_row(header, body[0]) else []
        if not body:
            raise BadValueError(Message("tables.no_rows"))
        self._read_header(header, units, body, separator)
        for row in rows[: rows.index(header)]:
            self._check_title(row, header)
        # An unquoted decimal comma shifts the cells after it, perhaps into an empty last column.
        uneven = separator == "," and len({len(row) for row in body}) > 1
        # So does an unquoted list, whatever the separator, and perhaps in every row alike.
        uneven |= self._kind is Route
        for row in body:
            is_long = bool(separator) and any(cell.text or uneven for cell in row[len(header) :])
            self._read_row(row, separator if is_long else "")
        return self._parsed

    def _check_title(self, row: Row, header: Row) -> None:
        """Reports a row above the header that is another header, or data that a sort has moved up."""
        message = Message("tables.above_header", line=self._span(header[0]).line)
        found, filled = self._attributes(row), [cell for cell in row if cell.text]
        if self._headers.named_by_kind and not filled[1:]:
            return  # the kind's name is also the likeliest title
        cells = {column.attribute: cell for column, cell in self._cells(row).items()}
        has_figure = any(
            field.type.unit is not None and name in cells and _FIGURE.fullmatch(cells[name].text)
            for name, field in self._kind.FIELDS.items()
        )
        if len(found - {"note", "sheet"}) > 1 or len(found) == len(filled):
            self._report("DS04", message, self._span(filled[0], filled[-1]))
            self._parsed.doubts.add("*")
        elif self._key in cells and has_figure:
            # A warning, since a title such as `Rev.;2` looks the same.
            self._report("DS10", message, self._span(filled[0], filled[-1]))

    def _cells(self, row: Row) -> dict[Column, Cell]:
        return {
            column: row[index]
            for index, column in self._columns.items()
            if index < len(row) and row[index].text
        }

    def _is_units_row(self, header: Row, row: Row) -> bool:
        """A second header line, with a unit under each quantity and no figure anywhere."""
        units = [unit_in(cell.text) for cell in row if cell.text]
        has_figure = any(unit[:1].isdigit() for unit in units)
        is_named = any(
            cell.text and self._headers.read(title.text) == Column(self._key, "")
            for title, cell in zip(header, row, strict=False)
        )
        has_units = self._kind is not Route and any(map(is_unit, units))
        return has_units and not has_figure and not is_named

    def _read_header(self, header: Row, units: Row, body: list[Row], separator: str) -> None:
        for index in range(len(header) if separator else max(map(len, (header, *body)))):
            cell = (
                header[index] if index < len(header) else Cell("", header[-1].end, header[-1].end)
            )
            column = self._headers.read(cell.text)
            if column is None:
                if cell.text or any(row[index].text for row in body if index < len(row)):
                    near = nearest(cell.text, self._kind.FIELDS)
                    remedy = Message("values.did_you_mean", near=near) if near else None
                    self._ignore_column(cell, index, remedy)
            elif column.attribute in ROUTE_HEADERS.get(self._kind, ()) and self._kind is not Route:
                self._for_routes.append((index, column, cell))
            else:
                below = unit_in(units[index].text) if index < len(units) else ""
                self._add_column(index, column, cell, below)
        self._refuse_points_twice()

    def _add_column(self, index: int, column: Column, cell: Cell, unit_below: str = "") -> None:
        first = self._titles.setdefault(column.attribute, cell)
        if first is not cell:
            self._clash(Message("tables.column_twice", attribute=column.attribute), first, cell)
            self._lost.add(column.attribute)
            return
        self._columns[index] = column._replace(unit=column.unit or unit_below)
        # Different units in the header and below it are joined, and so refused as unknown.
        stated = "/".join(dict.fromkeys(filter(None, (column.unit, unit_below))))
        self._check_unit(column._replace(unit=stated), cell)

    def _clash(self, message: Message, first: Cell, second: Cell) -> None:
        related = ((self._span(first), Message("tables.first_column")),)
        self._parsed.problems.append(Problem("DS03", message, self._span(second), related=related))

    def _refuse_points_twice(self) -> None:
        both = [
            next((cell for name, cell in self._titles.items() if name in names), None)
            for names in (POINT_COLUMNS, POSITIONS)
        ]
        if both[0] and both[1]:
            first, second = sorted((both[0], both[1]), key=lambda cell: cell.start)
            message = Message("tables.points_twice", first=first.text, second=second.text)
            self._clash(message, first, second)
            self._lost.update(POINT_COLUMNS, POSITIONS)

    def _ignore_column(self, cell: Cell, index: int, remedy: Message | None) -> None:
        message = Message(
            "column" if cell.text else "no_header",
            header=cell.text,
            kind=self._kind.KIND,
            number=index + 1,
        )
        subject = f"column {cell.text or index + 1}"
        self._parsed.problems.append(Problem("DS10", message, self._span(cell), subject, remedy))

    def _check_unit(self, column: Column, cell: Cell) -> None:
        field = self._kind.FIELDS.get(column.attribute)
        try:
            if field and field.type.unit and column.unit:
                read_quantity(f"1 {column.unit}", field.type.unit)
        except BadValueError as error:
            self._report(
                "DS04",
                Message(
                    "tables.bad_unit", header=cell.text, wanted=error.message.args.get("wanted", "")
                ),
                self._span(cell),
            )
            self._lost.add(column.attribute)

    def _read_row(self, row: Row, stray_separator: str) -> None:
        filled = [cell for cell in row if cell.text]
        whole = self._span(filled[0], filled[-1])
        cells = self._cells(row)
        key = next((cell for column, cell in cells.items() if column.attribute == self._key), None)
        is_named = key is not None and key is not filled[0] and folded(key.text)
        if folded(filled[0].text) in _TOTALS and not is_named:
            return
        try:
            name = Word(cell_text(key), self._span(key), True) if key else None
        except BadValueError as error:
            self._report("DS04", error.message, whole)
            self._parsed.doubts.add("*")
            return
        if not name or not name.text:
            # It may carry on the route above, which would be checked without it.
            carries_on = self._kind is Route and any(
                column.attribute in ROUTE_HEADERS[Route] for column in cells
            )
            if len(cells) > 1 or carries_on:
                self._report("DS04", Message("tables.no_name"), whole)
                self._parsed.doubts.add("*")
            else:
                self._report("DS10", Message("row", kind=self._kind.KIND), whole)
            return
        subject = f"{self._kind.KIND} {name.text}"
        if stray_separator:
            self._report(
                "DS04", Message("tables.too_many_cells", separator=stray_separator), whole, subject
            )
            self._parsed.doubts.update(cell.text for cell in row)
        declaration = Declaration(self._kind_word, name, [], whole, bool(stray_separator))
        self._parsed.items.append(declaration)
        if not stray_separator:
            self._rows.append((declaration, row))

    def fill(self, route_cells: RouteCells) -> list[Problem]:
        """Returns the problems that were not known before."""
        known = len(self._parsed.problems)
        # Without routes, a schedule's `Cdb` or `Via libera` is the office's own, and may hold anything.
        for index, column, cell in self._for_routes:
            if route_cells.has_routes:
                self._add_column(index, column, cell)
            else:
                self._ignore_column(cell, index, Message("tables.needs_routes"))
        reader = RowReader(self._source, self._kind, self._lost, route_cells)
        for declaration, row in self._rows:
            declaration.attributes.extend(reader.attributes(declaration.name, self._cells(row)))
        return [*self._parsed.problems[known:], *reader.problems]
