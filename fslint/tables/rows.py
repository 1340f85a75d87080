"""The cells of a row as a declaration's attributes."""

from collections.abc import Collection, Iterator, Mapping

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.element import Element
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import Attribute, Word, WrittenCircuit
from fslint.tables.cell_values import cell_value
from fslint.tables.columns import NAME, Column, cell_text
from fslint.tables.route_cells import RouteCells
from fslint.tables.route_headers import POINT_COLUMNS, ROUTE_HEADERS
from fslint.tables.sheets import Cell

POSITIONS = ("normal", "reverse")


class RowReader:
    def __init__(
        self, source: Source, kind: type[Element], lost: Collection[str], route_cells: RouteCells
    ) -> None:
        """`lost` are the columns whose headers have been refused."""
        self._source, self._kind, self._lost = source, kind, lost
        self._route_cells = route_cells
        self.problems: list[Problem] = []

    def attributes(self, name: Word, cells: Mapping[Column, Cell]) -> Iterator[Attribute]:
        points = {
            column: cell for column, cell in cells.items() if column.attribute in POINT_COLUMNS
        }
        for column, cell in cells.items():
            if column.attribute == NAME or column in points:
                continue
            if not (points and column.attribute in POSITIONS):
                yield from self._attribute(name, column, cell)
        if points:
            yield from self._positions(name, points)

    def _span(self, cell: Cell) -> Span:
        return Span(self._source, cell.start, cell.end)

    def _refuse(self, name: Word, attribute: str, cell: Cell, error: BadValueError) -> None:
        kind = self._kind.KIND
        title = Message(f"kinds.{kind}", name=name.text)
        message = Message("values.of", attribute=attribute, subject=title, why=error.message)
        self.problems.append(Problem("DS04", message, self._span(cell), f"{kind} {name.text}"))

    def _attribute(self, name: Word, column: Column, cell: Cell) -> Iterator[Attribute]:
        span, value = self._span(cell), None
        try:
            if column.attribute not in self._lost and not (value := self._value(column, cell)):
                return
        except BadValueError as error:
            self._refuse(name, column.attribute, cell, error)
        yield Attribute(Word(column.attribute, span), value, span)

    def _value(self, column: Column, cell: Cell) -> list[Word] | WrittenCircuit | None:
        """None for a blank cell."""
        span, value_type = self._span(cell), self._kind.FIELDS[column.attribute].type
        if column.attribute in ROUTE_HEADERS.get(self._kind, ()):
            return self._route_cells.value(cell, span, column.attribute, value_type)
        text = cell_text(cell)
        return cell_value(text, cell, span, value_type, column.unit) if text else None

    def _positions(self, name: Word, cells: Mapping[Column, Cell]) -> Iterator[Attribute]:
        """`normal` and `reverse`, from cells such as `1N 2R`."""
        listed: dict[str, list[Word]] = {position: [] for position in POSITIONS}
        unread = [cell for column, cell in cells.items() if column.attribute in self._lost]
        for cell in () if unread else cells.values():
            try:
                for point, position, _ in self._route_cells.settings(cell):
                    listed[position].append(Word(point, self._span(cell), True))
            except BadValueError as error:
                self._refuse(name, "points", cell, error)
                unread.append(cell)
        for position, words in listed.items():
            if unread or words:
                span = self._span(unread[0]) if unread else words[0].span
                yield Attribute(Word(position, span), None if unread else words, span)
