"""A cell as the value of a template's parameter."""

import re
from collections.abc import Collection
from typing import NoReturn

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.values import Name, ValueType
from fslint.syntax.source import Span
from fslint.syntax.tree import BARE_NAME, BARE_TERMINAL, Word, written_name
from fslint.tables.cells import (
    BARE_NUMBER,
    ITEM,
    cell_text,
    cell_value,
    may_lack_a_zero,
    refuse_ditto,
)
from fslint.tables.forms.kinds import cores_and_size
from fslint.tables.forms.wires import end_text, split_end
from fslint.tables.sheets import Cell
from fslint.templates.values import Value

_HARMLESS = re.compile(r'(?:[^;:{}#"=]|"[^"]*")*')
_MORE_THAN_A_NAME = re.compile(r'[,;&|!\[\]*"\n]')
_QUANTITY = re.compile(r"[\d.,]+(?: ?[^\W\d]+2?)?")


class CellValue(Value):
    """A cell may hold any text as a name, with or without quotes. Its unit may stand in the header."""

    def __init__(self, cells: list[Cell], span: Span, unit: str) -> None:
        """Several cells are a list, a series, or a part and its terminal. Raises `BadValueError`."""
        cells = cells[:1] if len({cell.text for cell in cells}) == 1 else cells
        self._several = [CellValue([cell], span, unit) for cell in cells] if cells[1:] else []
        texts = [cell.with_breaks or cell.text for cell in cells]
        cell = Cell(" ".join(texts), 0, 0, with_breaks="\n".join(texts)) if cells[1:] else cells[0]
        refuse_ditto(cell)
        self.cell = cell
        self.listed_kinds: set[str] = set()
        """The kinds that it was read as a list of."""
        self.is_circuit = self.is_wire_end = False
        """Whether it was read as one."""
        self._unit = unit
        self._lines = cell_text(cell._replace(text=cell.with_breaks or cell.text))
        self._whole = " ".join(self._lines.split())
        if unit and BARE_NUMBER.fullmatch(self._whole):
            self._whole += f" {unit}"
        super().__init__(_harmless(self._whole), span)

    @property
    def remark(self) -> str:
        return self._whole

    @property
    def _is_name(self) -> bool:
        return not _MORE_THAN_A_NAME.search(self._lines)

    @property
    def _listed(self) -> list[str]:
        """Its items, which semicolons and new lines part as commas do."""
        text = re.sub(r"\s*\.\.\s*", "..", self._lines)
        return [" ".join(item.split()) for item in ITEM.findall(text) if item.strip()]

    def _refuse_number(self) -> None:
        if may_lack_a_zero(self.cell):
            raise BadValueError(Message("wires.number_for_end", text=self.cell.text))

    def name(self) -> str:
        self._refuse_number()
        return written_name(self._whole) if self._is_name else super().name()

    def in_quoted_name(self) -> str:
        self._refuse_number()
        return super().in_quoted_name()

    def as_end(self, declared: Collection[str]) -> tuple[str, str]:
        """A part and its terminal, as a wire list would read them."""
        return split_end(" ".join(end_text(self.cell).split()), declared)

    def in_form(self, form: str) -> str:
        if form == "wire_end":
            part, terminal = self.as_end(())
            if not part or '"' in part:
                self.refuse(form)
            self.is_wire_end = True
            is_spelt = terminal[:1] == '"' or BARE_TERMINAL.fullmatch(terminal)
            spelt = terminal if is_spelt else f'"{terminal}"'
            return written_name(part) + (f".{spelt}" if terminal else "")
        self._refuse_number()
        if form == "positions":
            return Value(", ".join(self._listed), self.span).in_form(form)
        return super().in_form(form)

    def items(self, value_type: ValueType | None) -> str:
        if value_type is None:
            is_name = self._is_name and not _QUANTITY.fullmatch(self._whole)
            is_list = re.search("[;\n]", self._lines) and self._listed
            if is_list and all(map(BARE_NAME.fullmatch, self._listed)):
                return ", ".join(self._listed)
            return self.name() if is_name else super().items(None)
        if self._several and not value_type.is_list:
            one, other, *_ = (value.remark for value in self._several)
            raise BadValueError(Message("tables.disagree", text=other, other=one))
        if value_type.is_list and value_type.target:
            self.listed_kinds.add(value_type.target)
        elif value_type.target or isinstance(value_type, Name):
            self._refuse_number()
        text = self._lines if value_type.is_list else " ".join(self._lines.split())
        if value_type.unit == "mm2":
            _, text = cores_and_size(text, self._unit)
        words = cell_value(text, self.cell, self.span, value_type, self._unit)
        return ", ".join(map(_item, words)) if isinstance(words, list) else self.refuse("value")

    def circuit(self, in_series: bool) -> str:
        self.is_circuit = True
        if self._several:
            return " & ".join(value.circuit(True) for value in self._several if value.text)
        if self.outermost is None and self._is_name:
            return self.name()
        return super().circuit(in_series)

    def opposite(self) -> str:
        return f"!{self.circuit(False)}" if self.outermost is None else super().opposite()


class Dash(CellValue):
    """A cell with only `-` in it: the minus terminal where one is wanted, and otherwise no value."""

    def _refuse(self, *_: object, **__: object) -> NoReturn:
        raise BadValueError(Message("templates.dash"))

    name = plain = items = circuit = _refuse

    def in_form(self, form: str) -> str:
        return "-" if form == "terminal" else self._refuse()


def _quoted(text: str) -> str:
    return '"' + text.replace('"', "'") + '"'


def _harmless(text: str) -> str:
    return text if _HARMLESS.fullmatch(text) else _quoted(text)


def _item(word: Word) -> str:
    text = " ".join(word.text.split())
    return written_name(text.replace('"', "'")) if word.quoted else _harmless(text)
