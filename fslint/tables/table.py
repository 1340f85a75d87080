"""One table: each row is a declaration, or is accounted for."""

import re
from difflib import SequenceMatcher

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.quantities import is_unit
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import REMARKS, Blank, Declaration
from fslint.tables.attributes import caveats, read_attributes, spills
from fslint.tables.cells import folded, unit_in
from fslint.tables.columns import Columns
from fslint.tables.header import Header, HeaderSearch
from fslint.tables.plant_names import Names
from fslint.tables.sheets import Cell, Entry, Row

_ALIKE = 0.8


class Table:
    """Its rows are named first and filled later, since a cell may need every name to be known."""

    def __init__(
        self, source: Source, search: HeaderSearch, header: Header, separator: str
    ) -> None:
        """A workbook has no `separator`."""
        self._search, self._form, self._header = search, search.form, header
        self._separator = separator
        self._columns = Columns(source, search, header.titles)
        self._unread: list[tuple[Entry, Message | None]] = []
        """The rows that declare nothing, each with its warning."""
        self.rows: list[tuple[Declaration, Entry]] = []
        self.blanks: dict[Span, dict[str, Blank]] = {}
        self.doubts: set[str] = set()
        self._read_body()

    def _read_body(self) -> None:
        columns, form = self._columns, self._form
        headings = [[cell.text for cell in row] for row in self._header.rows]
        body, repeats = list[Entry](), list[Entry]()
        for row in self._header.below:
            if [cell.text for cell in row] in headings:
                repeats.append(columns.entry(row))
            elif form.has_room_for(entry := columns.entry(row)):
                body.append(entry)
            else:
                self.doubts.add("*")
                self._header.above.clear()
                return
        columns.survey([entry.row for entry in body], may_be_wider=not self._separator)
        units = self._units(body[0]) if body else {}
        if not (body := body[bool(units) :]):
            raise BadValueError(Message("tables.no_rows"))
        if units:
            columns.survey([entry.row for entry in body], may_be_wider=False)
        columns.take_units({place: unit_in(cell.text) for place, cell in units.items()})
        if repeats and (why := form.doubt_about_repeats(columns.read)):
            self._unread += ((entry, why) for entry in repeats)
        # An unquoted decimal comma or list shifts the cells after it, perhaps into an empty column.
        is_uneven = self._separator == "," and len({len(entry.row) for entry in body}) > 1
        for entry in body:
            if not self._restates_units(entry):
                self._read_row(entry, is_uneven or form.HAS_LISTS)

    def _units(self, entry: Entry) -> dict[int, Cell]:
        """The row's units by column, if it is a row of units: one with no figure and no name."""
        if not self._form.HAS_UNITS or any(unit_in(c.text)[:1].isdigit() for c in entry.filled):
            return {}
        # A title that is merged down into the row of units is repeated there.
        titles = {place: cell.text for place, cell in enumerate(self._header.titles)}
        own = {
            at: cell for at, cell in enumerate(entry.row) if cell.text not in ("", titles.get(at))
        }
        read = {key: cell for key, cell in entry.cells.items() if key.place in own}
        return own if self._form.are_units(read, list(own.values())) else {}

    def _restates_units(self, entry: Entry) -> bool:
        """Whether the row repeats the units, as each page of a long table may.

        A change of unit is reported.
        """
        units, restates = self._units(entry), False
        for column in self._columns.read if units else ():
            cell = units.get(column.place)
            if cell and column.holds_figures and is_unit(unit := unit_in(cell.text)):
                restates = True
                if unit.casefold() != column.unit.casefold():
                    why = Message("tables.unit_changes", header=column.title.text, unit=cell.text)
                    self._columns.refuse(column, cell, why)
        return restates

    def _read_row(self, entry: Entry, is_width_strict: bool) -> None:
        form, first = self._form, entry.filled[0].text
        ignored = Message("row", kind=form.kind)
        beyond = entry.row[len(self._header.titles) :] if self._separator else []
        try:
            if form.is_total(entry):
                why = Message("tables.total", text=first) if form.doubts_total(entry) else None
                self._unread.append((entry, why))
            elif self._is_heading(entry):
                # `Lato nord`, unlike `C7` or `CA`, is hardly the name of a row left unfinished.
                is_words = " " in first and not any(map(str.isdigit, first))
                self._unread.append((entry, None if is_words else ignored))
            elif any(cell.text or is_width_strict for cell in beyond) and entry.cells:
                raise BadValueError(Message("tables.too_many_cells", separator=self._separator))
            elif declaration := form.declaration(entry, self._columns.read):
                self.rows.append((declaration, entry))
                if not entry.filled[1:] and form.doubts_lone_name(first):
                    why = Message("tables.lone_name", text=first, kind=form.kind_word.text)
                    self._report("DS10", why, entry)
            else:
                self._unread.append((entry, ignored))
        except BadValueError as error:
            self._report("DS04", error.message, entry)

    def _is_heading(self, entry: Entry) -> bool:
        """Whether the row is one cell merged across the name and all the other required columns."""
        if entry.filled[1:] or entry.filled[0].width == 1 or len(self._columns.expected) < 2:
            return False
        left = entry.row.index(entry.filled[0])
        covered = range(left, left + entry.filled[0].width)
        attributes = {column.attribute for column in self._columns.read if column.place in covered}
        return attributes >= self._columns.expected

    def _report(self, code: str, message: Message, entry: Entry) -> None:
        """The row's text is the subject, so that a baseline which accepts one row accepts no other."""
        text = " | ".join(" ".join(cell.text.split()) for cell in entry.filled)
        self._form.problems.append(Problem(code, message, entry.span, f"row {text}"))
        if code == "DS04":
            self.doubts.add("*")

    def fill(self, names: Names) -> dict[Span, Declaration]:
        """Each row's declaration, with its attributes."""
        form, columns, filled = self._form, self._columns, {}
        known = len(columns.read)
        columns.settle(names)
        if columns.may_lack_some:
            self.doubts.add(form.kind)
        self._account_for_other_rows(names)
        entries = [columns.entry(e.row) if columns.read[known:] else e for _, e in self.rows]
        form.problems += caveats(entries)
        for (row, _), entry in zip(self.rows, entries, strict=True):
            subject = f"{form.kind} {row.name.text}"
            form.problems += spills(entry, subject, self._separator, form, names)
            attributes = read_attributes(entry, row.name, form, columns, names)
            self.blanks[row.span] = form.blanks(entry, attributes)
            filled[row.span] = Declaration(
                row.kind, row.name, attributes, row.span, columns.may_lack_some
            )
        return filled

    def _account_for_other_rows(self, names: Names) -> None:
        form, rows = self._form, list[tuple[Entry, str, Message | None]]()
        for entry in map(self._columns.entry, self._header.above):
            code = form.code_above_header(entry, self._search.named_in(entry.row), names)
            why = Message("tables.above_header", line=entry.at(self._header.titles[0]).line)
            rows.append((entry, code or "", why if code else None))
        for entry, code, message in (*rows, *((entry, "DS10", why) for entry, why in self._unread)):
            if loss := form.loss_in_row(entry, names):
                subject = f"cell {loss.cell.text}"
                form.problems.append(Problem("DS04", loss.why, entry.at(loss.cell), subject))
                self.doubts.add(form.kind)
            elif message:
                self._report(code, message, entry)

    def resembles(self, rows: list[Row], names: Names) -> bool:
        """Whether another sheet may be more of this table, under a faulty header or under none."""
        other, titles = self._search.likeliest(rows), self._header.titles
        shared = (self._search.named_in(other.titles) & self._columns.given) - {*REMARKS}
        one, two = ("".join(folded(cell.text) for cell in row) for row in (other.titles, titles))
        if len(shared) > 1 or (shared and SequenceMatcher(None, one, two).ratio() > _ALIKE):
            return next(other.below, None) is not None
        form, width, entries = self._form, len(titles), list(map(self._columns.entry, rows))
        fits = [entry.is_complete and form.could_be_row(entry, width, names) for entry in entries]
        worded = [
            len(row) == width and all(re.fullmatch(r"\D+", c.text) for c in row) for row in rows
        ]
        below_a_header = fits[worded.index(True) + 1 :] if any(worded) else []
        is_mostly_rows = any(2 * sum(part) > len(part) for part in (fits, below_a_header))
        return is_mostly_rows or any(
            form.loss_in_row(entry, names) for entry in entries if entry.filled
        )
