"""One table's header: which column gives which attribute, and in what unit."""

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.base.suggest import nearest
from fslint.design.kinds import Route
from fslint.design.values import ValueType
from fslint.syntax.quantities import read_quantity
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import REMARKS, Parsed, Word
from fslint.tables.columns import (
    Column,
    is_last_resort,
    unit_in,
)
from fslint.tables.conductors import contradicts, lacks_unit
from fslint.tables.header_search import HeaderSearch
from fslint.tables.near_headers import meant_header
from fslint.tables.route_headers import POINT_COLUMNS, ROUTE_HEADERS
from fslint.tables.rows import POSITIONS
from fslint.tables.sheets import Cell, Row


class TableColumns:
    def __init__(self, source: Source, kind_word: Word, search: HeaderSearch) -> None:
        self._source, self._kind_word, self._search = source, kind_word, search
        self._kind, self._headers, self._key = search.kind, search.headers, search.key
        self._parsed = Parsed([], [], set())
        self._columns: dict[int, Column] = {}
        self._titles: dict[str, Cell] = {}
        self._lost: set[str] = set()
        self._for_routes: list[tuple[int, Column, Cell]] = []
        self._for_wires: list[tuple[int, Column, Cell]] = []
        self._unheaded: list[tuple[int, Cell, list[Cell]]] = []
        self._may_lack_columns = False

    def _span(self, first: Cell, last: Cell | None = None) -> Span:
        return Span(self._source, first.start, (last or first).end)

    def _report(self, code: str, message: Message, span: Span, subject: str = "") -> None:
        self._parsed.problems.append(Problem(code, message, span, subject))

    def _type(self, column: Column) -> ValueType:
        field = self._kind.FIELDS.get(column.attribute)
        return field.type if field else ValueType()

    def _is_quantity(self, column: Column) -> bool:
        return self._type(column).unit is not None

    def _cells(self, row: Row) -> dict[Column, Cell]:
        return {
            column: row[index]
            for index, column in self._columns.items()
            if index < len(row) and (row[index].text or row[index].fault)
        }

    def _read_header(self, header: Row, units: Row, body: list[Row], separator: str) -> None:
        given = self._search.named_in([cell for cell in header if not is_last_resort(cell.text)])
        for index in range(len(header) if separator else max(map(len, (header, *body)))):
            cell = (
                header[index] if index < len(header) else Cell("", header[-1].end, header[-1].end)
            )
            column = self._headers.read(cell.text)
            values = [row[index] for row in body if index < len(row) and row[index].text]
            if column is None or (is_last_resort(cell.text) and column.attribute in given):
                self._unknown_column(index, cell, values, given)
            elif column.attribute in ROUTE_HEADERS.get(self._kind, ()) and self._kind is not Route:
                self._for_routes.append((index, column, cell))
            elif column.attribute == "polarized":
                self._for_wires.append((index, column, cell))
            else:
                below = unit_in(units[index].text) if index < len(units) else ""
                self._add_column(index, column, cell, below)
                if contradicts(column.measure, column.unit or below) and any(
                    lacks_unit(value.text) for value in values
                ):
                    why = Message("tables.section_or_diameter", text=cell.text)
                    self._refuse_column(column, cell, why)
        self._refuse_points_twice()

    def _unknown_column(self, index: int, cell: Cell, values: list[Cell], given: set[str]) -> None:
        # A route is proved against what its row lists, so a lost column would make the proof easier.
        if self._kind is Route and values and (meant := meant_header(cell.text, given)):
            message = Message("tables.near_header", header=cell.text, near=meant)
            self._report("DS04", message, self._span(cell), f"column {cell.text}")
            self._may_lack_columns = True
        elif self._kind is Route and values and not cell.text and self._columns:
            self._unheaded.append((index, cell, values))
        elif cell.text or values:
            near = nearest(cell.text, self._kind.FIELDS)
            remedy = Message("values.did_you_mean", near=near) if near else None
            self._ignore_column(cell, index, remedy)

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
        if cell.fault and column.attribute not in REMARKS:
            self._refuse_column(column, cell, cell.fault)

    def _refuse_column(self, column: Column, cell: Cell, why: Message) -> None:
        self._report("DS04", why, self._span(cell))
        self._lost.add(column.attribute)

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
            wanted = error.message.args.get("wanted", "")
            why = Message("tables.bad_unit", header=cell.text, wanted=wanted)
            self._refuse_column(column, cell, why)
