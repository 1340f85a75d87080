"""A cell as the value of a template's parameter."""

import re

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.values import ValueType
from fslint.syntax.source import Span
from fslint.syntax.tree import Word, written_name
from fslint.tables.cell_values import cell_value
from fslint.tables.columns import Column, cell_text, is_ditto
from fslint.tables.conductors import cores_and_size
from fslint.tables.sheets import Cell
from fslint.templates.values import Value

_HARMLESS = re.compile(r'(?:[^;:{}#"=]|"[^"]*")*')
_MORE_THAN_A_NAME = re.compile(r'[,;&|!\[\]*"\n]')
_FIGURE = re.compile(r"[-+]?[\d.,]+(?:[eE][-+]?\d{1,2})?")
_QUANTITY = re.compile(r"[\d.,]+(?: ?[^\W\d]+2?)?")


class CellValue(Value):
    """In a cell any text is a name, with or without quotes, and a unit may stand in the header."""

    def __init__(self, cell: Cell, span: Span, unit: str) -> None:
        """Raises `BadValueError` for a cell that cannot be read."""
        if is_ditto(cell):
            raise BadValueError(Message("tables.ditto", text=cell.text))
        self.cell = cell
        self.listed_kinds: set[str] = set()
        """The kinds that it was read as a list of."""
        self._unit = unit
        self._lines = cell_text(cell._replace(text=cell.with_breaks or cell.text))
        self._whole = " ".join(self._lines.split())
        if unit and _FIGURE.fullmatch(self._whole):
            self._whole += f" {unit}"
        super().__init__(_harmless(self._whole), span)

    @property
    def remark(self) -> str:
        return self._whole

    @property
    def _is_name(self) -> bool:
        return not _MORE_THAN_A_NAME.search(self._lines)

    def name(self) -> str:
        return written_name(self._whole) if self._is_name else super().name()

    def items(self, value_type: ValueType | None) -> str:
        if value_type is None:
            is_name = self._is_name and not _QUANTITY.fullmatch(self._whole)
            return self.name() if is_name else super().items(None)
        if value_type.is_list and value_type.target:
            self.listed_kinds.add(value_type.target)
        text = self._lines if value_type.is_list else " ".join(self._lines.split())
        if value_type.unit == "mm2":
            _, text = cores_and_size(text, Column("conductor", self._unit))
        words = cell_value(text, self.cell, self.span, value_type, self._unit)
        return ", ".join(map(_item, words)) if isinstance(words, list) else self.refuse("value")

    def circuit(self, in_series: bool) -> str:
        if self.outermost is None and self._is_name:
            return self.name()
        return super().circuit(in_series)

    def opposite(self) -> str:
        return f"!{self.circuit(False)}" if self.outermost is None else super().opposite()


def _quoted(text: str) -> str:
    return '"' + text.replace('"', "'") + '"'


def _harmless(text: str) -> str:
    return text if _HARMLESS.fullmatch(text) else _quoted(text)


def _item(word: Word) -> str:
    text = " ".join(word.text.split())
    return written_name(text.replace('"', "'")) if word.quoted else _harmless(text)
