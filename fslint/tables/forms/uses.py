"""A table with one use of a template a row. Its header names the parameters."""

from collections.abc import Callable, Mapping

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.quantities import is_unit
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import PARAMETER, REMARKS, Attribute, Declaration, Template, Word
from fslint.tables.cells import as_a_remark, folded, split_unit, title_readings, unit_in
from fslint.tables.forms.form import Form, Loss, is_a_phrase, says_total
from fslint.tables.forms.titles import other_headers
from fslint.tables.forms.use_cells import CellValue, Dash
from fslint.tables.forms.wires import DASHES, end_words
from fslint.tables.name_lists import refuse_if_number
from fslint.tables.plant_names import Names
from fslint.tables.sheets import Cell, Column, Entry

RowValues = dict[Span, dict[str, CellValue]]
HasRoom = Callable[[str, Span, Mapping[str, int]], bool]
"""Counts one more use of a template, from the lengths of its values, against the plant's limits."""


class UseForm(Form):
    kind = "use"

    def __init__(
        self,
        word: Word,
        problems: list[Problem],
        template: Template,
        has_room: HasRoom,
        rows: RowValues,
    ) -> None:
        """It puts each row's values into `rows`."""
        super().__init__(word, problems)
        self._template, self._name = template, template.name.text
        self._has_room, self._rows = has_room, rows
        self.attributes = list(dict.fromkeys((*REMARKS, *template.parameters)))
        self.needed = [name for name in template.parameters if name not in REMARKS]
        if not self.needed:
            raise BadValueError(Message("templates.no_columns", name=self._name))
        self._titles = {
            **{
                folded(word): name
                for name in self.attributes
                for word in other_headers("use", name)
            },
            **{folded(name): name for name in self.attributes if folded(name)},
        }
        self._may_be_terminals = {
            name.lower()
            for item in template.declarations
            if item.kind.text.lower() in ("wire", "use")
            for name in PARAMETER.findall(item.span.text)
        }

    def column(self, title: str) -> tuple[str, str] | None:
        for words, unit in (*title_readings(title), (title, "")):
            exact = words.strip("<>").lower()
            parameter = exact if exact in self.attributes else self._titles.get(folded(words))
            if parameter and (not unit or is_unit(unit)):
                return parameter, unit
        return None

    def holds_figures(self, column: Column) -> bool:
        """Any word may be a name, so only what stands in a column shows it."""
        texts = [cell.text for cell in column.below if not is_unit(unit_in(cell.text))]
        return bool(column.unit or (texts and all(text[0].isdigit() for text in texts)))

    def check_unit(self, column: Column, unit: str) -> None:
        if not is_unit(unit):
            title, last = column.title.text, unit.split("/")[-1]
            raise BadValueError(Message("tables.unit_changes", header=title, unit=last))

    def loss_in_column(self, column: Column, given: set[str], names: Names) -> Loss | None:
        title = column.title.text
        if not title or folded(title).startswith(("note", "nota")):
            return None
        return Loss(
            Message("templates.unknown_column", header=title, name=self._name), column.title
        )

    def has_room_for(self, entry: Entry) -> bool:
        if not entry.is_complete or says_total(entry.filled[0].text):
            return True
        lengths = {key.attribute: len(cell.text.strip("'=\"")) for key, cell in entry.cells.items()}
        return self._has_room(self._name, entry.span, lengths)

    def are_units(self, read: dict[Column, Cell], every: list[Cell]) -> bool:
        """A row that gives every parameter is a use, even that of a signal `A` or `V`."""
        units = [key.holds_figures and is_unit(unit_in(cell.text)) for key, cell in read.items()]
        return bool(units) and all(units) and not {key.attribute for key in read} >= {*self.needed}

    def is_total(self, entry: Entry) -> bool:
        label = entry.filled[0]
        sums = (column for column, cell in entry.cells.items() if cell is not label)
        return says_total(label.text) and all(
            k.holds_figures or k.attribute in REMARKS for k in sums
        )

    def doubts_total(self, entry: Entry) -> bool:
        """A total has figures, and no name but its label."""
        is_usual = entry.giving(self.needed[0]) is entry.filled[0] and entry.has_figure()
        return entry.is_complete and not is_usual

    def doubts_lone_name(self, text: str) -> bool:
        return not self.needed[1:] and is_a_phrase(text)

    def doubt_about_repeats(self, columns: list[Column]) -> Message | None:
        """Warns of a row like the header, since a parameter may be named like its value, such as
        signal `S`.
        """
        for column in columns:
            has_units = [" " in cell.text and split_unit(cell.text)[1] for cell in column.below]
            is_marked = column.is_in_block or column.title.text.startswith("<")
            if (
                is_marked
                or column.unit
                or column.attribute in REMARKS
                or (has_units and all(has_units))
            ):
                return None
        return Message("templates.like_header", name=self._name, parameter=self.needed[0])

    def code_above_header(self, entry: Entry, named: set[str], names: Names) -> str | None:
        is_use = entry.is_complete and (self.needed[1:] or " " not in entry.row[0].text)
        code = super().code_above_header(entry, named, names)
        return code or ("DS10" if is_use else None)

    def could_be_row(self, entry: Entry, width: int, names: Names) -> bool:
        return len(entry.row) == width > 1

    def declaration(self, entry: Entry, columns: list[Column]) -> Declaration:
        known = len(self.problems)
        values = self._rows[entry.span] = self._values(entry, columns)
        attributes = [
            Attribute(Word(name, value.span), [Word(value.remark, value.span, True)], value.span)
            for name, value in values.items()
        ]
        is_refused = any(key.is_refused and key.attribute not in REMARKS for key in columns)
        kind, is_damaged = (
            Word("use", self.kind_word.span),
            is_refused or len(self.problems) > known,
        )
        return Declaration(kind, self.kind_word, attributes, entry.span, is_damaged)

    def _values(self, entry: Entry, columns: list[Column]) -> dict[str, CellValue]:
        parameters, end = self._template.parameters, entry.span.end
        nothing = CellValue([Cell("", end, end)], Span(entry.source, end, end), "")
        values = {name: nothing for name in REMARKS if name in parameters}
        empty: dict[str, Span] = {}
        for name, unit in {column.attribute: column.unit for column in columns}.items():
            own = [
                entry.under(key) for key in columns if key.attribute == name and not key.is_refused
            ]
            if not (cells := [cell for cell in own if cell.text or cell.fault] or own[:1]):
                continue
            span = entry.at(cells[0])
            is_dash = [cell.text.translate(DASHES) for cell in cells] == ["-"]
            read = Dash if is_dash and name in self._may_be_terminals - {*REMARKS} else CellValue
            try:
                value = read(
                    list(map(as_a_remark, cells)) if name in REMARKS else cells, span, unit
                )
            except BadValueError as error:
                if name not in REMARKS:
                    self._refuse_value(name, span, error)
                continue
            if value.text or read is Dash:
                values[name] = value
            elif name not in REMARKS:
                empty[name] = span
        for name, span in list(empty.items())[:1]:
            message = Message("templates.empty_cell", parameters=list(empty), name=self._name)
            related = ((parameters[name], Message("templates.stands_here")),)
            self.problems.append(Problem("DS04", message, span, f"use {self._name}", None, related))
        return values

    def _refuse_value(self, parameter: str, span: Span, error: BadValueError) -> None:
        why = Message("templates.misfit", parameter=parameter, name=self._name, why=error.message)
        self.problems.append(Problem("DS04", why, span, f"use {self._name}"))

    def finish(
        self, entry: Entry, name: Word, columns: list[Column], names: Names
    ) -> list[Attribute]:
        """Refuses a list of names that became a decimal.

        Only now, with the uses expanded, is it known which cells are lists.
        """
        for parameter, value in self._rows[entry.span].items():
            try:
                for kind in value.listed_kinds:
                    refuse_if_number(value.cell.text, value.cell, names.of(kind))
            except BadValueError as error:
                self._refuse_value(parameter, value.span, error)
        return []

    def holds_circuit(self, entry: Entry, column: Column) -> bool:
        value = self._rows[entry.span].get(column.attribute)
        return bool(value and value.is_circuit)

    def continues_list(self, entry: Entry, column: Column, note: Cell, names: Names) -> bool:
        value = self._rows[entry.span].get(column.attribute)
        return bool(value and value.listed_kinds) and " " not in note.text and names.occur_in(note)


def settle_ends(declarations: list[Declaration], rows: RowValues, names: Names) -> list[Problem]:
    """Reads wire ends again now that all names are known.

    `Neg 24` was taken for a part and its terminal, but may be a bus.
    """
    cells = {item.span: item for row in rows.values() for item in row.values() if item.is_wire_end}
    problems: dict[Span, Problem] = {}
    for index, wire in enumerate(declarations if cells else ()):
        words = wire.attributes[0].value if wire.attributes else None
        if wire.kind.text.lower() != "wire" or not isinstance(words, list) or len(words) != 4:
            continue
        for first in (0, 2):
            part, terminal = words[first : first + 2]
            span = part.span.to(terminal.span)
            value = cells.get(span.uses[-1].value) if span.uses and span.uses[-1].value else None
            if value is None or value.as_end(()) != (part.text, terminal.text):
                continue
            try:
                settled = value.as_end(names.parts)
            except BadValueError as error:
                subject = f"wire {wire.name.text}"
                problems.setdefault(value.span, Problem("DS04", error.message, value.span, subject))
                wire.attributes[0] = wire.attributes[0]._replace(value=None)
                continue
            if settled[1] != terminal.text:
                words[first : first + 2] = end_words(settled, span)
                ends = (f"{words[at].text}.{words[at + 1].text}".rstrip(".") for at in (0, 2))
                declarations[index] = wire._replace(name=wire.name._replace(text=", ".join(ends)))
    return list(problems.values())
