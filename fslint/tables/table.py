"""One table: turns its rows into declarations."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.kinds import Joint, Route
from fslint.design.track_plan import PLAN_ATTRIBUTES
from fslint.design.values import CircuitValue
from fslint.syntax.quantities import is_unit
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import REMARKS, Blank, Declaration, Parsed, Word
from fslint.tables.columns import (
    NAME,
    Column,
    cell_text,
    folded,
    is_ditto,
    may_lack_a_zero,
    unit_in,
)
from fslint.tables.header_search import HeaderSearch
from fslint.tables.other_rows import (
    below_any_header,
    is_a_phrase,
    is_no_plain_name,
    is_only_words,
    says_total,
    without_titles,
)
from fslint.tables.route_cells import RouteCells
from fslint.tables.route_headers import ROUTE_HEADERS
from fslint.tables.rows import RowReader
from fslint.tables.sheets import Cell, Row
from fslint.tables.table_columns import TableColumns

_ALIKE = 0.8
_FIGURE = re.compile(r"\d[\d.,]* ?[^\d\s]{0,4}")
_SPLIT_FIGURE = re.compile(r"\d+,\d+(?:\.\d+)?")
_JOINT_END = re.compile(r"(?i)\w\.(?:A|R|branch)\b.*,")


class Table(TableColumns):
    def __init__(self, source: Source, kind_word: Word, search: HeaderSearch) -> None:
        super().__init__(source, kind_word, search)
        self._needed = search.needed
        """What a complete row has a cell for."""
        self._rows: list[tuple[Declaration, Row]] = []
        self._header: Row = []
        self._above_header: list[Row] = []
        self._separator = ""
        self.blanks: dict[Span, dict[str, Blank]] = {}

    def resembles(self, rows: list[Row]) -> bool:
        """Whether another sheet may be more of this table, under a faulty header or under none."""
        header = self._search.likeliest(rows)
        shared = (self._search.named_in(header) & self._titles.keys()) - set(REMARKS)
        one, other = ("".join(folded(cell.text) for cell in row) for row in (header, self._header))
        if len(shared) > 1 or (shared and SequenceMatcher(None, one, other).ratio() > _ALIKE):
            return header != rows[-1]
        parts = (rows, below_any_header(rows, len(self._header)))
        return any(2 * sum(map(self._could_declare, part)) > len(part) for part in parts)

    def _could_declare(self, row: Row) -> bool:
        if self._kind is Route:
            return self._is_complete(row) and len(row) == len(self._header) > 2
        return self._is_complete(row) and self._has_figure(row)

    def read(self, every_row: Iterable[Row], separator: str = "") -> Parsed:
        """For rows that have a header."""
        self._separator = separator
        rows = self._search.whole(every_row)
        header = self._header = self._search.likeliest(rows)
        self._needed = self._search.expected_under(header)
        titles = [cell.text for cell in header]
        body, repeats = list[Row](), list[Row]()
        for row in rows[rows.index(header) + 1 :]:
            (repeats if [cell.text for cell in row] == titles else body).append(row)
        units = without_titles(body.pop(0), header) if body and self._is_units_row(body[0]) else []
        if not body:
            raise BadValueError(Message("tables.no_rows"))
        self._read_header(header, units, body, separator)
        for row in rows[: rows.index(header)]:
            self._check_title(row)
        self._check_repeats(repeats, body)
        # An unquoted decimal comma shifts the cells after it, perhaps into an empty last column.
        uneven = separator == "," and len({len(row) for row in body}) > 1
        # So does an unquoted list, whatever the separator, and perhaps in every row alike.
        uneven |= self._kind is Route
        for row in body:
            is_long = bool(separator) and any(cell.text or uneven for cell in row[len(header) :])
            if not self._restates_units(row):
                self._read_row(row, separator if is_long else "")
        return self._parsed

    def _check_repeats(self, repeats: list[Row], body: list[Row]) -> None:
        """The names of attributes are no likely values, so these rows are the header again."""

    def _restates_units(self, row: Row) -> bool:
        """As on each page of a long table. One that changes them is reported."""
        if not self._is_units_row(row):
            return False
        stated = [
            (column, cell)
            for column, cell in self._cells(without_titles(row, self._header)).items()
            if self._is_quantity(column) and is_unit(unit_in(cell.text))
        ]
        for column, cell in stated:
            if unit_in(cell.text).casefold() != column.unit.casefold():
                title = self._titles[column.attribute].text
                message = Message("tables.unit_changes", header=title, unit=cell.text)
                self._refuse_column(column, cell, message)
        return bool(stated)

    def _check_title(self, row: Row) -> None:
        """Reports a row above the header that is another header, or data that a sort has moved up."""
        named, filled = self._search.named_in(row), [cell for cell in row if cell.text]
        found = named if self._key in named else set()
        if self._headers.named_by_kind and not filled[1:]:
            return  # the kind's name is also the likeliest title
        cells = {column.attribute: cell for column, cell in self._cells(row).items()}
        is_joint = self._kind is Joint and any(_JOINT_END.search(cell.text[:99]) for cell in row)
        if len(found - set(REMARKS)) > 1 or len(found) == len(filled):
            self._report_above_header("DS04", row)
            self._parsed.doubts.add("*")
        elif is_joint or (self._key in cells and self._has_figure(row)):
            # A warning, since a title such as `Rev.;2` looks the same.
            self._report_above_header("DS10", row)
        elif self._is_complete(row):
            self._above_header.append(row)

    def _report_above_header(self, code: str, row: Row) -> None:
        message = Message("tables.above_header", line=self._span(self._header[0]).line)
        self._report_unread(code, message, row)

    def _report_unread(self, code: str, message: Message, row: Row) -> None:
        """Its text is the subject, so that a baseline which accepts one row accepts no other."""
        filled = [cell for cell in row if cell.text]
        text = " | ".join(" ".join(cell.text.split()) for cell in filled)
        self._report(code, message, self._span(filled[0], filled[-1]), f"row {text}")

    def _is_complete(self, row: Row) -> bool:
        return {column.attribute for column in self._cells(row)}.issuperset(self._needed)

    def _has_figure(self, row: Row) -> bool:
        return any(
            self._is_quantity(column) and _FIGURE.fullmatch(cell.text)
            for column, cell in self._cells(row).items()
        )

    def _is_units_row(self, row: Row) -> bool:
        """A second header line, with a unit under each quantity and no figure anywhere."""
        if self._kind is Route or any(unit_in(cell.text)[:1].isdigit() for cell in row):
            return False
        row = without_titles(row, self._header)
        return any(is_unit(unit_in(cell.text)) for cell in row if cell.text) and not any(
            cell.text and self._headers.read(title.text) == Column(self._key, "")
            for title, cell in zip(self._header, row, strict=False)
        )

    def _is_total(self, row: Row, first: Cell, key: Cell | None) -> bool:
        is_named = key is not None and key is not first and folded(key.text)
        # A signal and its tracks are no sums.
        is_route = self._kind is Route and self._is_complete(row)
        return says_total(first.text) and not is_named and not is_route

    def _is_no_sum(self, column: Column, cell: Cell) -> bool:
        """A circuit or a name, as a relay called `Riporto` would have."""
        value_type = self._type(column)
        holds_names = isinstance(value_type, CircuitValue) or value_type.target
        return bool(holds_names and folded(cell.text)) and not _FIGURE.fullmatch(cell.text)

    def _is_stray(self, text: str) -> bool:
        """For a cell alone in its row. Where a name is all that a row needs, any text would do."""
        if self._search.needed[1:] or self._kind is Joint:
            return False
        return is_no_plain_name(text) if self._kind.USUAL else is_a_phrase(text)

    def _is_heading(self, row: Row, filled: Row) -> bool:
        """One cell, merged across the name and all else that a declaration has to state."""
        if filled[1:] or filled[0].width == 1 or not self._needed[1:]:
            return False
        left = row.index(filled[0])
        covered = range(left, left + filled[0].width)
        attributes = {column.attribute for i, column in self._columns.items() if i in covered}
        return attributes.issuperset(self._needed)

    def _read_row(self, row: Row, stray_separator: str) -> None:
        filled = [cell for cell in row if cell.text]
        whole = self._span(filled[0], filled[-1])
        cells = self._cells(row)
        key = next((cell for column, cell in cells.items() if column.attribute == self._key), None)
        if self._is_total(row, filled[0], key):
            if key is filled[0] and any(self._is_no_sum(*item) for item in cells.items()):
                self._report_unread("DS10", Message("tables.total", text=key.text), row)
            return
        if self._is_heading(row, filled):
            if not is_only_words(filled[0].text):
                self._report_unread("DS10", Message("row", kind=self._kind.KIND), row)
            return
        try:
            if key and is_ditto(key):
                raise BadValueError(Message("tables.ditto", text=key.text))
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
                self._report_unread("DS10", Message("row", kind=self._kind.KIND), row)
            return
        subject = f"{self._kind.KIND} {name.text}"
        if stray_separator:
            self._report(
                "DS04", Message("tables.too_many_cells", separator=stray_separator), whole, subject
            )
            self._parsed.doubts.update(cell.text for cell in row)
        elif not filled[1:] and self._is_stray(name.text):
            message = Message("tables.lone_name", text=name.text, kind=self._kind.KIND)
            self._report_unread("DS10", message, row)
        is_damaged = bool(stray_separator) or self._may_lack_columns
        declaration = Declaration(self._kind_word, name, [], whole, is_damaged)
        self._parsed.items.append(declaration)
        if not stray_separator:
            self._rows.append((declaration, row))

    def fill(self, route_cells: RouteCells) -> list[Problem]:
        """Returns the problems that were not known before."""
        known = len(self._parsed.problems)
        has_plan = not PLAN_ATTRIBUTES.isdisjoint(self._titles)
        # Without routes, a schedule's `Cdb` or `Via libera` is the office's own, and may hold anything.
        for columns, are_read, why in (
            (self._for_routes, route_cells.has_routes or has_plan, "tables.needs_routes"),
            (self._for_wires, route_cells.has_wires, "wires.needs_wires"),
        ):
            for index, column, cell in columns:
                if are_read:
                    self._add_column(index, column, cell)
                else:
                    self._ignore_column(cell, index, Message(why))
        self._report_unread_names(route_cells)
        self._report_caveats()
        self._report_spills(route_cells)
        defaulted = self._search.defaulted
        reader = RowReader(self._source, self._kind, self._lost, route_cells, defaulted)
        for declaration, row in self._rows:
            cells = self._cells(row)
            self._report_lost_zeros(declaration, cells, route_cells)
            declaration.attributes.extend(reader.attributes(declaration.name, cells))
            if defaulted:
                given = {key.text for key, *_ in declaration.attributes}
                self.blanks[declaration.span] = reader.blanks(cells, given)
        return [*self._parsed.problems[known:], *reader.problems]

    def _report_lost_zeros(
        self, declaration: Declaration, cells: dict[Column, Cell], route_cells: RouteCells
    ) -> None:
        """The number 12.1 in a plant with a `12.10`. A route table's columns refuse any such number."""
        for column, cell in cells.items():
            if not may_lack_a_zero(cell) or column.attribute in ROUTE_HEADERS.get(self._kind, ()):
                continue
            kind = self._type(column).target
            if any(route_cells.declares(kind, cell.text + "0" * zeros) for zeros in (1, 2, 3)):
                message = Message("wires.number_for_end", text=cell.text)
                subject = f"{self._kind.KIND} {declaration.name.text}"
                self._report("DS10", message, self._span(cell), subject)

    def _report_unread_names(self, route_cells: RouteCells) -> None:
        """What names the plant's own things is no title and no remark."""
        for row in self._above_header:
            cells = self._cells(row).items()
            values = (cell for column, cell in cells if column.attribute not in (NAME, *REMARKS))
            needed = [cell for column, cell in cells if column.attribute in self._needed[1:]]
            if all(map(route_cells.names_something, needed)) and any(
                map(route_cells.names_something, values)
            ):
                self._report_above_header("DS04" if self._kind is Route else "DS10", row)
        for index, header, below in self._unheaded:
            if named := next(filter(route_cells.names_something, below), None):
                message = Message("tables.unheaded_names", number=index + 1)
                self._report("DS04", message, self._span(named), f"column {index + 1}")
            else:
                self._ignore_column(header, index, None)

    def _report_spills(self, route_cells: RouteCells) -> None:
        """An unquoted separator before an empty remark leaves the row no longer than the header."""
        takers = {"|": REMARKS, ",": ("note",), ";": ("note",)}.get(self._separator, ())
        for index in (i for i, column in self._columns.items() if column.attribute in takers):
            column = self._columns.get(index - 1)
            if not column or column.attribute in (NAME, *REMARKS):
                continue
            for declaration, row in self._rows:
                if len(row) <= index or not (row[index - 1].text and row[index].text):
                    continue
                value, note = row[index - 1 : index + 1]
                if self._spills(declaration, column, value, note, route_cells):
                    message = Message("tables.spills", text=note.text, separator=self._separator)
                    subject = f"{self._kind.KIND} {declaration.name.text}"
                    self._report("DS10", message, self._span(value, note), subject)

    def _spills(
        self, row: Declaration, column: Column, value: Cell, note: Cell, route_cells: RouteCells
    ) -> bool:
        span = self._span(value, note)
        if self._separator == "|":
            # Quotes may belong to a name in the circuit; only those round the cell close it.
            between = self._source.text[value.end : note.start]
            is_open = value.start < value.end and not between.lstrip().startswith('"')
            is_circuit = is_open and self._holds_circuit(row, column)
            return is_circuit and route_cells.reads_as_circuit(note, span)
        if '"' in span.text:
            return False
        if self._lists_names(row, column):
            return " " not in note.text and route_cells.names_something(note)
        if (value_type := self._type(column)).is_list and value_type.target:
            return route_cells.declares(value_type.target, note.text.partition("*")[0].strip())
        return self._is_quantity(column) and bool(_SPLIT_FIGURE.fullmatch(span.text))

    def _holds_circuit(self, declaration: Declaration, column: Column) -> bool:
        return isinstance(self._type(column), CircuitValue)

    def _lists_names(self, declaration: Declaration, column: Column) -> bool:
        return self._kind is Route

    def _report_caveats(self) -> None:
        """Each kind once, at the first cell that it touches."""
        first: dict[str, tuple[Message, Cell]] = {}
        for _, row in self._rows:
            for column, cell in self._cells(row).items():
                if cell.caveat and column.attribute not in REMARKS:
                    first.setdefault(cell.caveat.key, (cell.caveat, cell))
        for caveat, cell in first.values():
            self._report("DS10", caveat, self._span(cell))
