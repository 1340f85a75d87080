"""A plant's included tables: which form and which sheets each one has."""

from collections.abc import Callable, Collection, Iterator
from itertools import islice, product
from pathlib import Path
from typing import TYPE_CHECKING

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean
from fslint.design.plant import KINDS
from fslint.syntax.decoding import SOFT_BREAK
from fslint.syntax.includes import Document
from fslint.syntax.lines import break_softly
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import Blanks, Include, Parsed, Word
from fslint.tables.block import Block, comparable
from fslint.tables.cells import folded
from fslint.tables.csv_files import SEPARATORS, csv_rows
from fslint.tables.forms.form import Form
from fslint.tables.forms.kinds import CableForm, JointForm, KindForm
from fslint.tables.forms.routes import RouteForm
from fslint.tables.forms.titles import other_headers
from fslint.tables.forms.uses import RowValues, UseForm, settle_ends
from fslint.tables.forms.wires import WireForm
from fslint.tables.header import Header, HeaderSearch
from fslint.tables.plant_names import Names
from fslint.tables.sheets import MOST_COLUMNS, Sheet
from fslint.tables.table import Table
from fslint.tables.workbooks.package import workbook_sheets

if TYPE_CHECKING:
    from fslint.templates.expander import Expander

_FORMS = {"cable": CableForm, "joint": JointForm, "route": RouteForm}
_ROW_KINDS = [name for name in KINDS if name != "plant"]


class Tables:
    def __init__(
        self,
        document: Document,
        defaulted: Callable[[Source, str], Collection[str]],
        expander: "Expander | None",
    ) -> None:
        """`defaulted` gives the attributes of a kind for which a file has defaults."""
        self._document, self._defaulted, self._expander = document, defaulted, expander
        self._templates = {template.name.text: template for template in document.templates[::-1]}
        self._tables: list[Table] = []
        self._problems: list[list[Problem]] = []
        self._sheets_read: set[tuple[Path | None, str]] = set()
        self._other_sheets: list[tuple[Table, Source, Sheet, Span]] = []
        self.row_values: RowValues = {}

    def _forms(self, word: Word, problems: list[Problem]) -> list[Form]:
        """A template's exact name comes before a kind, which may be written in any letter case."""
        if (template := self._templates.get(word.text)) and self._expander:
            return [UseForm(word, problems, template, self._expander.has_room_for, self.row_values)]
        if (kind := word.text.lower()) not in _ROW_KINDS:
            return []
        if kind == "wire":
            return [WireForm(word, problems)]
        make, defaulted = _FORMS.get(kind, KindForm), self._defaulted(word.span.source, kind)
        # Beside `Sigla`, a column `Segnale` is a description; only without it is that the name.
        return [make(word, problems, KINDS[kind], defaulted, by_kind) for by_kind in (False, True)]

    def declare(self, source: Source, kind: Word, include: Include, sheet_name: str) -> Parsed:
        """One declaration for each row. `fill` gives them their attributes later."""
        problems, block = list[Problem](), Block(include)
        if not (forms := self._forms(kind, problems)):
            hint = did_you_mean(kind.text, [*self._templates, *_ROW_KINDS])
            key = "tables.bad_kind_or_template" if self._templates else "tables.bad_kind"
            problems.append(Problem("DS04", Message(key, kind=kind.text, hint=hint), kind.span))
        if faults := problems or list(block.faults(forms[0])):
            return Parsed([], faults, {"*"})
        searches = [HeaderSearch(form, block) for form in forms]
        sheets = _named(workbook_sheets(source.raw), sheet_name) if source.is_workbook else []
        if not sheets and SOFT_BREAK in source.text and "\n" not in source.text.strip():
            break_softly(source)  # nothing else parts its rows
        search, header, separator = _best(searches, source, sheets)
        if search.lacking_in(header.titles):
            return Parsed([], _why_unread(search, header), {"*"})
        if sheets:
            tables = self._read_workbook(source, search, sheets)
        else:
            header = search.likeliest(csv_rows(source.text, separator))
            tables = [Table(source, search, header, separator)]
        self._tables += tables
        self._problems.append(problems)
        rows = (declaration for table in tables for declaration, _ in table.rows)
        return Parsed([*rows], [], {name for table in tables for name in table.doubts})

    def _read_workbook(
        self, file: Source, search: HeaderSearch, sheets: list[Sheet]
    ) -> list[Table]:
        tables = []
        for sheet in _chosen(sheets, search, Path(file.name).name):
            source = Source(file.name, "", file.path, file.raw) if file.text else file
            source.text = sheet.text
            tables.append(Table(source, search, search.likeliest(sheet.rows), ""))
            if sheet.is_too_wide:
                message = Message("tables.too_wide", sheet=sheet.name, limit=MOST_COLUMNS)
                search.form.problems.append(Problem("DS10", message, Span(source, 0, 0)))
            self._sheets_read.add((file.path, sheet.name))
        include = search.form.kind_word.span
        self._other_sheets += ((tables[-1], file, sheet, include) for sheet in sheets)
        return tables

    def _sheets_left(self, names: Names) -> Iterator[Problem]:
        for table, source, sheet, include in self._other_sheets:
            if (source.path, sheet.name) not in self._sheets_read and table.resembles(
                sheet.rows, names
            ):
                self._sheets_read.add((source.path, sheet.name))  # so as to say it once
                key = "tables.hidden_sheet" if sheet.is_hidden else "tables.unread_sheet"
                which = {"sheet": sheet.name, "file": Path(source.name).name}
                remedy = Message("tables.name_sheets", **which)
                yield Problem("DS10", Message(key, **which), include, f"sheet {sheet.name}", remedy)

    def fill(self) -> Blanks:
        """Gives the rows their attributes, once all the plant's declarations are known."""
        document, names = self._document, Names(self._document.declarations)
        filled = {span: row for table in self._tables for span, row in table.fill(names).items()}
        document.declarations = [filled.get(item.span, item) for item in document.declarations]
        document.problems += (problem for problems in self._problems for problem in problems)
        document.problems += settle_ends(document.declarations, self.row_values, names)
        document.problems += self._sheets_left(names)
        document.doubts.update(*(table.doubts for table in self._tables))
        return {row: blanks for table in self._tables for row, blanks in table.blanks.items()}


def _best(
    searches: list[HeaderSearch], source: Source, sheets: list[Sheet]
) -> tuple[HeaderSearch, Header, str]:
    """The search that finds the fullest header, that header, and a CSV file's separator."""
    found = [(search, search.likeliest(sheet.rows), "") for search in searches for sheet in sheets]
    for search, mark in () if sheets else product(searches, SEPARATORS):
        # Lenient, as with a wrong separator good quotes look bad.
        found.append((search, search.likeliest(csv_rows(source.text, mark, strict=False)), mark))
    return max(found, key=lambda item: item[0].fit(item[1].titles))


def _named(sheets: list[Sheet], name: str) -> list[Sheet]:
    """The sheet of that name, or every sheet if no name is given."""
    if found := [
        sheet for sheet in sheets if not name or comparable(sheet.name) == comparable(name)
    ]:
        return found
    hint = did_you_mean(name, [sheet.name for sheet in sheets])
    raise BadValueError(
        Message("tables.no_sheet" if name else "tables.not_a_workbook", sheet=name, hint=hint)
    )


def _chosen(sheets: list[Sheet], search: HeaderSearch, file: str) -> list[Sheet]:
    """The sheets to read.

    Their headers must agree, since a sheet of cables has names and lengths as one of tracks does.
    """
    headed = ((sheet, search.likeliest(sheet.rows)) for sheet in sheets)
    fitting = [(sheet, header) for sheet, header in headed if not search.lacking_in(header.titles)]
    fitting = [
        item for item in fitting if search.named_in(item[1].titles) >= {*search.form.usual}
    ] or fitting
    fitting = [item for item in fitting if not item[0].is_hidden] or fitting
    # A sheet that is only a header is a blank form.
    fitting = [item for item in fitting if next(item[1].below, None)] or fitting
    layouts = {
        frozenset(key.attribute or folded(key.title.text) for key in columns if key.title.text)
        for columns in (search.columns(header.titles) for _, header in fitting)
    }
    names = [sheet.name for sheet, _ in fitting]
    if len(layouts) > 1:
        remedy = Message("tables.name_sheets", file=file, sheet=names[0])
        raise BadValueError(Message("tables.several_sheets", sheets=names, remedy=remedy))
    return [sheet for sheet, _ in fitting]


def _why_unread(search: HeaderSearch, header: Header) -> list[Problem]:
    """What the likeliest header lacks, and the block that would say which columns give it."""
    form, lacking = search.form, search.lacking_in(header.titles)
    if absent := list(search.block.absent_from(header.titles)):
        return absent
    unknown = [key for key in search.columns(header.titles) if key.title.text and not key.attribute]
    for row in islice(header.below, 50):
        for column in unknown:
            column.below += row[column.place : column.place + 1]
    block = search.block.written(form.guesses(unknown, search.named_in(header.titles)), lacking)
    key = "tables.no_header" if lacking == form.needed else "tables.missing_columns"
    titles = " | ".join(cell.text for cell in header.titles if cell.text)[:200]
    spelt = ["/".join((name, *other_headers(form.kind, name)[:1])) for name in lacking]
    raise BadValueError(Message(key, header=titles, columns=spelt, block=block))
