"""A wire list: one row a wire, from one terminal to another. No row with an end is passed over."""

import re
from collections.abc import Collection, Iterable

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.parts import Wire
from fslint.syntax.source import Problem
from fslint.syntax.tree import BARE_TERMINAL, REMARKS, Attribute, Declaration, Word
from fslint.tables.columns import OTHER_HEADERS, Column, Headers, cell_text, folded, is_ditto
from fslint.tables.header_search import HeaderSearch
from fslint.tables.other_rows import is_only_words, says_total
from fslint.tables.route_cells import RouteCells
from fslint.tables.rows import RowReader
from fslint.tables.sheets import Cell, Row
from fslint.tables.table import Table

ENDS = ("from", "to")
_HEADERS = {
    "from": ("from terminal", "da morsetto", "dal morsetto"),
    "to": ("to terminal", "a morsetto", "al morsetto"),
    "number": ("no", "wire no", "wire number", "name", "nr", "n filo", "numero filo", "sigla"),
    **dict.fromkeys(REMARKS, ()),
}
_ATTRIBUTES = {
    folded(header): name
    for name, more in _HEADERS.items()
    for header in (name, *OTHER_HEADERS[name], *more)
}
# A word processor or a spreadsheet may have turned the minus into a dash.
_DASHES = str.maketrans("\u2212\u2013\u2014\u2010\u2011", "-----")
_END = re.compile(rf'(?s)(.*[^\s.:])[\s.:]+("[^"]+"|{BARE_TERMINAL.pattern})')
_SPACED_SIGN = re.compile(r"(?i)(?<=[\s.:]coil) (?=[+-]$)")
_USUAL = r"(?:(?:R|COIL ?)?[+-]|[0-9]{1,3}[CFBH])"
_USUAL_END = re.compile(rf"(?i)([^\s,;:.>]{{1,60}})[\s.:]+{_USUAL}(?![\w+-])")


def split_end(text: str, declared: Collection[str]) -> tuple[str, str]:
    """`1AR 6H` as a part and its terminal. A declared name is not cut, since a bus needs none."""
    plain, whole = _SPACED_SIGN.sub("", text.translate(_DASHES)), text.strip('"')
    if plain.endswith(("+", "-")) and plain[:-1] in declared and whole not in declared:
        return plain[:-1], plain[-1]
    found = _END.fullmatch(plain) if len(text) < 200 else None
    part = found[1].strip('"') if found else ""
    if not found or (whole in declared and (whole != text or part not in declared)):
        return whole, ""
    if whole in declared:
        raise BadValueError(Message("wires.two_readings", text=text, part=part, terminal=found[2]))
    if re.fullmatch(rf"(?i).*/.*{_USUAL}", found[2]):  # a bus or strip would take it all as a name
        raise BadValueError(Message("wires.two_ends", text=text))
    return part, found[2].strip('"')


def _holds_an_end(text: str, parts: Collection[str]) -> bool:
    """Whether it is a terminal of a declared part, or has two. `2,5 mm` and `Relè W - schema` are not."""
    text = text[:200].translate(_DASHES)
    if sum(found[1] in parts for found in _USUAL_END.finditer(text)) > 1:
        return True
    if not (end := _END.fullmatch(text)) or (part := end[1].strip('"')) not in parts:
        return False
    return bool(re.fullmatch(rf"(?i){_USUAL}", end[2])) or (end[2].isdigit() and not part.isdigit())


class _WireHeaders(Headers):
    def read(self, text: str) -> Column | None:
        attribute = "number" if text == "#" else _ATTRIBUTES.get(folded(text[:100]))
        return Column(attribute, "") if attribute else None


class WireHeaderSearch(HeaderSearch):
    def __init__(self) -> None:
        super().__init__(Wire, named_by_kind=False)
        self.headers, self.key, self.needed = _WireHeaders(Wire), ENDS[0], list(ENDS)

    def whole(self, rows: Iterable[Row]) -> list[Row]:
        """Its header is on one row."""
        return [row for row in rows if any(cell.text for cell in row)]


class WireList(Table):
    def _is_units_row(self, row: Row) -> bool:
        return False

    def _ends(self, row: Row) -> list[Cell]:
        """Its two cells; an empty one where the row stops short."""
        places = {column.attribute: index for index, column in self._columns.items()}
        missing = Cell("", row[-1].end, row[-1].end)
        return [row[places[end]] if places[end] < len(row) else missing for end in ENDS]

    def resembles(self, rows: list[Row]) -> bool:
        """Under any header or none, a sheet with a terminal in it may be more of the list."""
        texts = (cell.text[:200].translate(_DASHES) for row in rows for cell in row)
        return any(map(_USUAL_END.fullmatch, texts)) or super().resembles(rows)

    def _could_declare(self, row: Row) -> bool:
        return bool(row) and all(_END.fullmatch(cell.text[:200]) for cell in self._ends(row))

    def _check_title(self, row: Row) -> None:
        if self._search.is_header(row):
            super()._check_title(row)
        else:
            self._above_header.append(row)

    def _unknown_column(self, index: int, cell: Cell, values: list[Cell], given: set[str]) -> None:
        if cell.text or values:
            self._unheaded.append((index, cell, values))

    def _read_row(self, row: Row, stray_separator: str) -> None:
        filled, ends = [cell for cell in row if cell.text], self._ends(row)
        whole, texts = self._span(filled[0], filled[-1]), [cell.text for cell in ends]
        is_sum = all(cell is filled[0] or cell.text.isdigit() for cell in ends if cell.text)
        is_heading = self._is_heading(row, filled) and is_only_words(filled[0].text)
        is_remark = [column.attribute for column in self._cells(row)] == ["note"] * len(filled)
        if is_heading or is_remark or (says_total(filled[0].text) and is_sum):
            self._above_header.append(row)
            return
        if stray_separator:
            message = Message("tables.too_many_cells", separator=stray_separator)
            self._report("DS04", message, whole, f"wire {', '.join(texts)}")
            self._parsed.doubts.add("*")
        elif any(cell.text or cell.fault for cell in ends):
            name = Word(", ".join(filter(None, texts)) or "?", self._span(*_in_order(ends)), True)
            self._rows.append((Declaration(self._kind_word, name, [], whole), row))
            self._parsed.items.append(self._rows[-1][0])
        else:
            self._above_header.append(row)
            self._report_unread("DS10", Message("row", kind=Wire.KIND), row)

    def fill(self, route_cells: RouteCells) -> list[Problem]:
        known, parts = len(self._parsed.problems), route_cells.parts
        self._report_stray_ends(parts)
        self._report_caveats()
        reader = RowReader(self._source, Wire, self._lost, route_cells)
        for declaration, row in self._rows:
            declaration.attributes.append(self._ends_of(declaration, row, parts))
            others = {
                key: cell for key, cell in self._cells(row).items() if key.attribute not in ENDS
            }
            declaration.attributes.extend(reader.attributes(declaration.name, others))
        return [*self._parsed.problems[known:], *reader.problems]

    def _ends_of(self, wire: Declaration, row: Row, parts: Collection[str]) -> Attribute:
        words = []
        for cell in self._ends(row) if self._lost.isdisjoint(ENDS) else ():
            span = self._span(cell)
            try:
                words += [Word(text, span, True) for text in split_end(end_text(cell), parts)]
            except BadValueError as error:
                self._report("DS04", error.message, span, f"wire {wire.name.text}")
        span = wire.name.span
        return Attribute(Word("ends", span), words if len(words) == 4 else None, span)

    def _report_stray_ends(self, parts: Collection[str]) -> None:
        """A terminal outside the two columns, or above their header, is a wire that would be lost."""

        def stray(cells: list[Cell]) -> Cell | None:
            return next((cell for cell in cells if _holds_an_end(cell.text, parts)), None)

        def refuse(cell: Cell) -> None:
            message = Message("wires.stray_end", text=cell.text)
            self._report("DS04", message, self._span(cell), f"cell {cell.text}")
            self._parsed.doubts.add("*")

        for row in self._above_header:
            if cell := stray(row):
                refuse(cell)
            elif all(end.text in parts for end in self._ends(row)):  # from bus to bus
                refuse(self._ends(row)[0])
        for index, header, below in self._unheaded:
            if cell := stray(below):
                refuse(cell)
            else:
                self._ignore_column(header, index, None)
        for _, row in self._rows:
            cells = self._cells(row).items()
            if cell := stray([cell for column, cell in cells if column.attribute in REMARKS]):
                message = Message("wires.end_in_note", text=cell.text)
                self._report("DS10", message, self._span(cell), f"cell {cell.text}")


def _in_order(ends: list[Cell]) -> list[Cell]:
    return sorted(ends, key=lambda cell: cell.start)


def end_text(cell: Cell) -> str:
    if is_ditto(cell):
        raise BadValueError(Message("tables.ditto", text=cell.text))
    if not (text := cell_text(cell)):
        raise BadValueError(Message("wires.one_end"))
    if cell.holds == "number" and not text.isdigit():
        raise BadValueError(Message("wires.number_for_end", text=text))
    return text
