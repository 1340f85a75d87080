"""The cells of a row as a declaration's attributes."""

from collections.abc import Collection, Iterator, Mapping

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.element import Element
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import REMARKS, Attribute, Blank, Word, WrittenCircuit
from fslint.tables.cell_values import cell_value
from fslint.tables.columns import NAME, Column, cell_text, is_ditto
from fslint.tables.conductors import cores_and_size
from fslint.tables.route_cells import NONE, RouteCells
from fslint.tables.route_headers import POINT_COLUMNS, ROUTE_HEADERS
from fslint.tables.sheets import Cell

POSITIONS = ("normal", "reverse")


class RowReader:
    def __init__(
        self,
        source: Source,
        kind: type[Element],
        lost: Collection[str],
        route_cells: RouteCells,
        defaulted: Collection[str] = (),
    ) -> None:
        """`lost` are the columns whose headers have been refused."""
        self._source, self._kind, self._lost = source, kind, lost
        self._route_cells, self._defaulted = route_cells, defaulted
        self.problems: list[Problem] = []

    def attributes(self, name: Word, cells: Mapping[Column, Cell]) -> Iterator[Attribute]:
        points = {
            column: cell for column, cell in cells.items() if column.attribute in POINT_COLUMNS
        }
        yield from self._cores_of_conductor(name, cells)
        for column, cell in cells.items():
            if column.attribute == NAME or column in points:
                continue
            if not (points and column.attribute in POSITIONS):
                yield from self._attribute(name, column, cell)
        if points:
            yield from self._positions(name, points)

    def blanks(self, cells: Mapping[Column, Cell], given: Collection[str]) -> dict[str, Blank]:
        """For the attributes that have a default, and of which the row says something else."""
        blanks = {}
        for (attribute, *_), cell in cells.items():
            # `1R` says that no point is normal, as plainly as `nessuno` does.
            is_points = attribute == "points"
            says_none = bool(NONE.search(cell.text) or (is_points and self._lists_points(cell)))
            for name in POSITIONS if is_points else (attribute,):
                if name in self._defaulted and name not in given and name not in REMARKS:
                    blanks[name] = Blank(self._span(cell), says_none)
        return blanks

    def _lists_points(self, cell: Cell) -> bool:
        try:
            return bool(self._route_cells.settings(cell))
        except BadValueError:
            return False  # reported where the cell is read

    def _turns_down_default(self, attribute: str, text: str) -> bool:
        if attribute not in self._defaulted or attribute in REMARKS or not NONE.fullmatch(text):
            return False
        return not self._route_cells.declares(self._kind.FIELDS[attribute].type.target, text)

    def _span(self, cell: Cell) -> Span:
        return Span(self._source, cell.start, cell.end)

    def _refuse(self, name: Word, attribute: str, cell: Cell, error: BadValueError) -> None:
        kind = self._kind.KIND
        title = Message(f"kinds.{kind}", name=name.text)
        message = Message("values.of", attribute=attribute, subject=title, why=error.message)
        self.problems.append(Problem("DS04", message, self._span(cell), f"{kind} {name.text}"))

    def _cores_of_conductor(self, name: Word, cells: Mapping[Column, Cell]) -> Iterator[Attribute]:
        """The 4 of `4x1,5`, unless a column gives it too."""
        given = {column.attribute: (column, cell) for column, cell in cells.items()}
        if "conductor" not in given or "cores" not in self._kind.FIELDS:
            return
        column, cell = given["conductor"]
        try:
            cores, _ = cores_and_size(cell_text(cell), column)
            stated = self._value(*given["cores"]) if cores and "cores" in given else None
        except BadValueError:
            return  # reported where that cell is read
        span = self._span(cell)
        if cores and not isinstance(stated, list):
            yield Attribute(Word("cores", span), [Word(cores, span, True)], span)
        elif isinstance(stated, list) and stated[0].text.lstrip("0") != cores.lstrip("0"):
            why = Message("tables.cores_differ", text=cell.text, stated=stated[0].text)
            self._refuse(name, "cores", cell, BadValueError(why))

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
        if column.attribute in REMARKS:
            # A remark decides nothing, except that a waiver which is struck out must not count.
            if cell.fault:
                cell = cell._replace(text=str(cell.fault.args.get("standing", "")), fault=None)
        elif is_ditto(cell):
            raise BadValueError(Message("tables.ditto", text=cell.text))
        if column.attribute in ROUTE_HEADERS.get(self._kind, ()):
            return self._route_cells.value(cell, span, column.attribute, value_type)
        text = cell_text(cell)
        if self._turns_down_default(column.attribute, text):
            return None
        if column.attribute == "conductor":
            _, text = cores_and_size(text, column)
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
