"""A plant's included tables: which sheets are read, and which are left out."""

from collections.abc import Callable, Collection, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean
from fslint.design.parts import Wire
from fslint.design.plant import KINDS, Plant
from fslint.syntax.decoding import SOFT_BREAK, plain
from fslint.syntax.lines import break_softly
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import Blanks, Declaration, Parsed, Template, Word
from fslint.tables.columns import Headers, folded, other_headers
from fslint.tables.csv_files import csv_rows
from fslint.tables.header_search import HeaderSearch
from fslint.tables.route_cells import RouteCells
from fslint.tables.sheets import MOST_COLUMNS, Row, Sheet
from fslint.tables.table import Table
from fslint.tables.wire_lists import WireHeaderSearch, WireList
from fslint.tables.workbooks.package import workbook_sheets

if TYPE_CHECKING:
    from fslint.templates.expander import Expander, RowValues

_ROW_KINDS = {name: kind for name, kind in KINDS.items() if kind is not Plant}


class Tables:
    """A plant's tables. Their cells are read last, since a list may need every name to be known."""

    def __init__(
        self,
        templates: Iterable[Template],
        defaulted: Callable[[Source, str], Collection[str]],
        expander: "Expander | None",
    ) -> None:
        """`defaulted` gives the attributes of a kind for which a file has defaults."""
        self._templates: dict[str, Template] = {}
        for template in templates:
            self._templates.setdefault(template.name.text, template)
        self._defaulted, self._expander = defaulted, expander
        self._tables: list[Table] = []
        self._sheets_read: set[tuple[Path | None, str]] = set()
        self._sheets_left: dict[tuple[Path | None, str], Problem] = {}

    def declare(self, source: Source, kind_word: Word, sheet_name: str) -> Parsed:
        """One declaration a row, as yet with no attributes."""
        if not (searches := self._searches(kind_word)):
            hint = did_you_mean(kind_word.text, [*self._templates, *_ROW_KINDS])
            key = "tables.bad_kind_or_template" if self._templates else "tables.bad_kind"
            message = Message(key, kind=kind_word.text, hint=hint)
            return Parsed([], [Problem("DS04", message, kind_word.span)], {"*"})
        if source.is_workbook:
            return self._read_workbook(source, kind_word, searches, sheet_name)
        return self._read_csv(source, kind_word, searches)

    def _searches(self, word: Word) -> list[HeaderSearch]:
        """A template's exact name comes before a kind, which may be written in any letter case."""
        if template := self._templates.get(word.text):
            from fslint.tables.use_tables import UseHeaderSearch

            return [UseHeaderSearch(template)]
        if (kind := _ROW_KINDS.get(word.text.lower())) is None:
            return []
        if kind is Wire:
            return [WireHeaderSearch()]
        defaulted = self._defaulted(word.span.source, kind.KIND)
        # Beside `Sigla`, a column `Segnale` is a description; only without it is that the name.
        return [HeaderSearch(kind, named_by_kind, defaulted) for named_by_kind in (False, True)]

    def row_values(self) -> "RowValues":
        from fslint.tables.use_tables import UseTable

        tables = (table for table in self._tables if isinstance(table, UseTable))
        return {row: values for table in tables for row, values in table.values.items()}

    @property
    def blanks(self) -> Blanks:
        return {row: blanks for table in self._tables for row, blanks in table.blanks.items()}

    def fill(self, declarations: list[Declaration]) -> list[Problem]:
        """Gives the rows their attributes, once all the plant's declarations are known."""
        route_cells = RouteCells(declarations)
        problems = [problem for table in self._tables for problem in table.fill(route_cells)]
        if self._templates and route_cells.has_wires:
            problems += self._settle_ends(declarations, route_cells.parts)
        left = self._sheets_left.items()
        return problems + [problem for sheet, problem in left if sheet not in self._sheets_read]

    def _settle_ends(self, declarations: list[Declaration], parts: set[str]) -> list[Problem]:
        from fslint.tables.use_ends import settle_ends
        from fslint.tables.use_tables import UseTable

        tables = (table for table in self._tables if isinstance(table, UseTable))
        values = (
            item for table in tables for row in table.values.values() for item in row.values()
        )
        cells = {value.span: value for value in values if value.is_wire_end}
        return settle_ends(declarations, cells, parts) if cells else []

    def _has_too_many_uses(
        self, source: Source, search: HeaderSearch, rows: list[Row], separator: str = ""
    ) -> bool:
        """Asked before the rows are read. Of a CSV file, `rows` is only the header."""
        if search.kind.KIND != "use" or not self._expander:
            return False
        from fslint.tables.use_counts import uses_in_csv, uses_in_sheet
        from fslint.tables.use_tables import UseHeaderSearch

        assert isinstance(search, UseHeaderSearch)
        uses = (
            uses_in_csv(source, search, rows[0], separator)
            if separator
            else uses_in_sheet(source, search, rows)
        )
        return not self._expander.has_room_for(search.template.name.text, uses)

    def _read_csv(self, source: Source, kind: Word, searches: Iterable[HeaderSearch]) -> Parsed:
        if SOFT_BREAK in source.text and "\n" not in source.text.strip():
            break_softly(source)  # nothing else parts its rows
        tried = []
        for search in searches:
            separator, header = search.in_csv(source.text)
            if search.is_header(header):
                if self._has_too_many_uses(source, search, [header], separator):
                    return Parsed([], [], {"*"})
                table = _table(source, kind, search)
                parsed = table.read(csv_rows(source.text, separator), separator)
                self._tables.append(table)
                return parsed
            tried.append((search, header))
        raise _no_header(tried)

    def _read_workbook(
        self, source: Source, kind: Word, searches: Iterable[HeaderSearch], sheet_name: str
    ) -> Parsed:
        sheets = _named(workbook_sheets(source.raw), sheet_name)
        tried = []
        for search in searches:
            headed = [(sheet, search.likeliest(sheet.rows)) for sheet in sheets]
            tried += [(search, header) for _, header in headed]
            if fitting := [(sheet, row) for sheet, row in headed if search.is_header(row)]:
                chosen = _chosen(fitting, search.headers, Path(source.name).name)
                known = len(self._tables)
                parsed = self._read_sheets(source, kind, search, chosen)
                for sheet in sheets if len(self._tables) > known else ():
                    if sheet not in chosen and self._tables[-1].resembles(sheet.rows):
                        self._leave_out(source, sheet, kind.span)
                return parsed
        raise _no_header(tried)

    def _read_sheets(
        self, first: Source, kind: Word, search: HeaderSearch, sheets: list[Sheet]
    ) -> Parsed:
        whole = Parsed([], [], set())
        for sheet in sheets:
            source = Source(first.name, "", first.path, first.raw) if first.text else first
            source.text = sheet.text
            if self._has_too_many_uses(source, search, sheet.rows):
                whole.doubts.add("*")
                break
            table = _table(source, kind, search)
            whole.take(table.read(sheet.rows))
            if sheet.is_too_wide:
                message = Message("tables.too_wide", sheet=sheet.name, limit=MOST_COLUMNS)
                whole.problems.append(Problem("DS10", message, Span(source, 0, 0)))
            self._tables.append(table)
            self._sheets_read.add((source.path, sheet.name))
        return whole

    def _leave_out(self, source: Source, sheet: Sheet, include: Span) -> None:
        key = "tables.hidden_sheet" if sheet.is_hidden else "tables.unread_sheet"
        file = Path(source.name).name
        message = Message(key, sheet=sheet.name, file=file)
        remedy = Message("tables.name_sheets", file=file, sheet=sheet.name)
        problem = Problem("DS10", message, include, f"sheet {sheet.name}", remedy)
        self._sheets_left[source.path, sheet.name] = problem


def _table(source: Source, kind: Word, search: HeaderSearch) -> Table:
    if search.kind.KIND == "use":
        from fslint.tables.use_tables import UseHeaderSearch, UseTable

        assert isinstance(search, UseHeaderSearch)
        return UseTable(source, kind, search)
    return (WireList if search.kind is Wire else Table)(source, kind, search)


def _named(sheets: list[Sheet], name: str) -> list[Sheet]:
    """All of them, if there is no name."""
    if not name:
        return sheets
    wanted = plain(name).strip().casefold()
    if found := [sheet for sheet in sheets if plain(sheet.name).strip().casefold() == wanted]:
        return found
    hint = did_you_mean(name, [sheet.name for sheet in sheets])
    raise BadValueError(Message("tables.no_sheet", sheet=name, hint=hint))


def _chosen(fitting: list[tuple[Sheet, Row]], headers: Headers, file: str) -> list[Sheet]:
    """Sheets with different headers may hold different kinds: cables have a name and a length too."""
    fitting = [item for item in fitting if not item[0].is_hidden] or fitting
    # A sheet that is only a header is a blank form.
    fitting = [item for item in fitting if item[1] != item[0].rows[-1]] or fitting

    def title(text: str) -> str:
        return column.attribute if (column := headers.read(text)) else folded(text)

    titles = {frozenset(title(cell.text) for cell in row if cell.text) for _, row in fitting}
    sheets = [sheet for sheet, _ in fitting]
    if len(titles) > 1:
        remedy = Message("tables.name_sheets", file=file, sheet=sheets[0].name)
        names = [sheet.name for sheet in sheets]
        raise BadValueError(Message("tables.several_sheets", sheets=names, remedy=remedy))
    return sheets


def _no_header(tried: list[tuple[HeaderSearch, Row]]) -> BadValueError:
    """Names what the likeliest header lacks."""
    if not tried:
        return BadValueError(Message("tables.not_a_workbook"))
    search, header = max(tried, key=lambda item: len(item[0].named_in(item[1]) & {*item[0].needed}))
    missing = [name for name in search.needed if name not in search.named_in(header)]
    if missing == search.needed:
        return BadValueError(Message("tables.no_header", columns=missing))
    spelt = ["/".join((name, *other_headers(search.kind, name)[:1])) for name in missing]
    titles = " | ".join(cell.text for cell in header if cell.text)[:200]
    return BadValueError(Message("tables.missing_columns", header=titles, columns=spelt))
