"""Turns the rows of an included table into declarations."""

import re
from collections.abc import Iterable
from itertools import islice

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean, nearest
from fslint.design.element import Element
from fslint.design.kinds import Joint
from fslint.design.plant import KINDS, Plant
from fslint.design.values import CircuitValue, JointEnds, ValueType
from fslint.syntax.decoding import decode
from fslint.syntax.parser import parse
from fslint.syntax.quantities import is_unit, read_quantity
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import Attribute, Declaration, Parsed, Word, WrittenCircuit
from fslint.tables.columns import NAME, Column, Headers, as_in_a_design, cell_text, folded, unit_in
from fslint.tables.sheets import SEPARATORS, Cell, Row, Sheet, csv_rows, workbook_sheets

_ROWS_ABOVE_HEADER = 50
_TOTALS = ("totale", "totali", "total", "totals")
_FIGURE = re.compile(r"\d[\d.,]* ?[^\d\s]{0,4}")
_LIST_ITEM = re.compile(r'(?:"[^"]*"|[^,;\n])+')


def read_table(source: Source, kind_word: Word) -> Parsed:
    kinds = {name: kind for name, kind in KINDS.items() if kind is not Plant}
    kind = kinds.get(kind_word.text.lower())
    if kind is None:
        message = Message(
            "tables.bad_kind", kind=kind_word.text, hint=did_you_mean(kind_word.text, kinds)
        )
        return Parsed([], [Problem("DS04", message, kind_word.span)], {"*"})
    table = _Table(source, kind, kind_word)
    if source.name.lower().endswith(".xlsx"):
        sheet = table.choose(workbook_sheets(source.raw))
        source.text = sheet.text
        return table.read(sheet.rows, "")
    source.text = text = decode(source.raw)
    separator = max(SEPARATORS, key=lambda mark: table.score(csv_rows(text, mark, strict=False)))
    return table.read(list(csv_rows(text, separator)), separator)


class _Table:
    def __init__(self, source: Source, kind: type[Element], kind_word: Word) -> None:
        self._source, self._kind, self._kind_word = source, kind, kind_word
        self._headers = Headers(kind)
        self._key = "ends" if kind is Joint else NAME
        self._parsed = Parsed([], [], set())
        self._columns: dict[int, Column] = {}
        self._lost: set[str] = set()

    def _attributes(self, row: Row) -> set[str]:
        found = {column.attribute for cell in row if (column := self._headers.read(cell.text))}
        return found if self._key in found else set()

    def score(self, rows: Iterable[Row]) -> int:
        """How many attributes the likeliest header names."""
        return max(
            (len(self._attributes(row)) for row in islice(rows, _ROWS_ABOVE_HEADER)), default=0
        )

    def _no_header(self) -> BadValueError:
        return BadValueError(
            Message(
                "tables.no_header", columns=list(dict.fromkeys((self._key, *self._kind.REQUIRED)))
            )
        )

    def choose(self, sheets: list[Sheet]) -> Sheet:
        needed = {self._key, *self._kind.REQUIRED}
        fitting = [
            s
            for s in sheets
            if any(needed <= self._attributes(row) for row in s.rows[:_ROWS_ABOVE_HEADER])
        ]
        fitting = [sheet for sheet in fitting if not sheet.is_hidden] or fitting
        if fitting[1:]:
            raise BadValueError(
                Message("tables.several_sheets", sheets=[sheet.name for sheet in fitting])
            )
        if not fitting:
            raise self._no_header()
        return fitting[0]

    def _span(self, first: Cell, last: Cell | None = None) -> Span:
        return Span(self._source, first.start, (last or first).end)

    def _report(self, code: str, message: Message, span: Span, subject: str = "") -> None:
        self._parsed.problems.append(Problem(code, message, span, subject))

    def read(self, rows: list[Row], separator: str) -> Parsed:
        rows = [row for row in rows if any(cell.text for cell in row)]
        header = max(
            rows[:_ROWS_ABOVE_HEADER], key=lambda row: len(self._attributes(row)), default=[]
        )
        if not {self._key, *self._kind.REQUIRED} <= self._attributes(header):
            raise self._no_header()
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
        for row in body:
            is_long = bool(separator) and any(cell.text or uneven for cell in row[len(header) :])
            self._read_row(row, separator if is_long else "")
        return self._parsed

    def _check_title(self, row: Row, header: Row) -> None:
        """Reports a row above the header that is another header, or data that a sort has moved up."""
        message = Message("tables.above_header", line=self._span(header[0]).line)
        found, filled = self._attributes(row), [cell for cell in row if cell.text]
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
        return any(map(is_unit, units)) and not has_figure and not is_named

    def _read_header(self, header: Row, units: Row, body: list[Row], separator: str) -> None:
        first: dict[str, Cell] = {}
        for index in range(len(header) if separator else max(map(len, (header, *body)))):
            cell = (
                header[index] if index < len(header) else Cell("", header[-1].end, header[-1].end)
            )
            column, span = self._headers.read(cell.text), self._span(cell)
            if column is None:
                if cell.text or any(row[index].text for row in body if index < len(row)):
                    self._unknown_column(cell, index)
            elif first.setdefault(column.attribute, cell) is not cell:
                related = ((self._span(first[column.attribute]), Message("tables.first_column")),)
                message = Message("tables.column_twice", attribute=column.attribute)
                self._parsed.problems.append(Problem("DS03", message, span, related=related))
                self._lost.add(column.attribute)
            else:
                below = unit_in(units[index].text) if index < len(units) else ""
                self._columns[index] = column._replace(unit=column.unit or below)
                # Different units in the header and below it are joined, and so refused as unknown.
                stated = "/".join(dict.fromkeys(filter(None, (column.unit, below))))
                self._check_unit(column._replace(unit=stated), cell)

    def _unknown_column(self, cell: Cell, index: int) -> None:
        near = nearest(cell.text, self._kind.FIELDS)
        message = Message(
            "column" if cell.text else "no_header",
            header=cell.text,
            kind=self._kind.KIND,
            number=index + 1,
        )
        subject = f"column {cell.text or index + 1}"
        remedy = Message("values.did_you_mean", near=near) if near else None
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
            if len(cells) > 1:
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
            cells = {}
        attributes = [
            attribute
            for column, cell in cells.items()
            if column.attribute != NAME and (attribute := self._attribute(column, cell, name))
        ]
        self._parsed.items.append(
            Declaration(self._kind_word, name, attributes, whole, bool(stray_separator))
        )

    def _attribute(self, column: Column, cell: Cell, name: Word) -> Attribute | None:
        span = self._span(cell)
        key = Word(column.attribute, span)
        if column.attribute in self._lost:
            return Attribute(key, None, span)
        try:
            text = cell_text(cell)
            value_type = self._kind.FIELDS[column.attribute].type
            return (
                Attribute(key, _value(text, cell, span, value_type, column.unit), span)
                if text
                else None
            )
        except BadValueError as error:
            title = Message(f"kinds.{self._kind.KIND}", name=name.text)
            message = Message(
                "values.of", attribute=column.attribute, subject=title, why=error.message
            )
            self._report("DS04", message, span, f"{self._kind.KIND} {name.text}")
            return Attribute(key, None, span)


def _value(
    text: str, cell: Cell, span: Span, value_type: ValueType, unit: str
) -> list[Word] | WrittenCircuit:
    if isinstance(value_type, CircuitValue | JointEnds):
        return _parsed_value(text, span, value_type)
    items = [item.strip() for item in _LIST_ITEM.findall(text)] if value_type.is_list else [text]
    if not any(items):
        raise BadValueError(Message("tables.cannot_read", text=text, wanted=value_type.describe()))
    # In a cell any text is a name, with or without quotes.
    return [
        Word(
            as_in_a_design(item.strip('"'), cell, value_type, unit),
            span,
            not value_type.is_list or "*" not in item,
        )
        for item in items
        if item
    ]


def _parsed_value(text: str, span: Span, value_type: ValueType) -> list[Word] | WrittenCircuit:
    """Read by the language's own parser; every part is then placed at the cell."""
    opening = "joint " if isinstance(value_type, JointEnds) else "net cell = "
    items, problems, _ = parse(Source("", opening + text), {})
    if problems or items[1:] or not isinstance(items[0], Declaration) or items[0].attributes[1:]:
        raise BadValueError(
            Message("tables.cannot_read", text=text[:80], wanted=value_type.describe())
        )

    def placed(word: Word) -> Word:
        return word._replace(span=span)

    value = items[0].attributes[0].value
    if not isinstance(value, WrittenCircuit):
        return [placed(word) for word in value or ()]
    steps = [
        step._replace(
            span=span,
            name=step.name and placed(step.name),
            ranges=tuple((placed(a), placed(b)) for a, b in step.ranges),
        )
        for step in value.steps
    ]
    return WrittenCircuit(steps, span)
