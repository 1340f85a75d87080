"""A cable schedule. Its conductor is a section or a diameter, perhaps with the number of cores."""

import re

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.source import Span
from fslint.syntax.tree import Word
from fslint.tables.cells import Value, cell_text, split_unit
from fslint.tables.forms.kinds import KindForm
from fslint.tables.plant_names import Names
from fslint.tables.sheets import Cell, Column

# `G` is `x` for a cable with an earth core.
_CORES_BY_SIZE = re.compile(r"(\d{1,3}) *[xXgG×*] *(\d[^xX×*+]*)")
_MEASURES = {"section": "(?i)sez|sect|size", "diameter": "(?i)diamet"}


class CableForm(KindForm):
    def check_unit(self, column: Column, unit: str) -> None:
        super().check_unit(column, unit)
        title = column.title.text
        if _contradicts(_measure(title), unit) and any(_lacks_unit(c.text) for c in column.below):
            raise BadValueError(Message("tables.section_or_diameter", text=title))

    def values(self, column: Column, cell: Cell, span: Span, names: Names) -> dict[str, Value]:
        if column.attribute != "conductor":
            return super().values(column, cell, span, names)
        cores, size = cores_and_size(cell_text(cell), column.unit, column.title.text)
        values = super().values(column, cell._replace(text=size), span, names)
        return {**values, "cores": [Word(cores, span, True)]} if cores else values


def cores_and_size(text: str, column_unit: str, title: str = "") -> tuple[str, str]:
    """`4x1,5` as `4` and `1,5 mm2`. Any other text gives no cores."""
    found = _CORES_BY_SIZE.fullmatch(text)
    size = found[2] if found else text
    measure = _measure(title) or ("section" if found else "")
    figure, unit = split_unit(size)
    if found and _lacks_unit(size):
        unit = column_unit or ("mm" if measure == "diameter" else "mm2")
        size = f"{figure} {unit}"
    if _contradicts(measure, unit) and "/" not in size:
        raise BadValueError(Message("tables.section_or_diameter", text=text))
    return found[1] if found else "", size


def _measure(title: str) -> str:
    return next((name for name, stems in _MEASURES.items() if re.search(stems, title)), "")


def _contradicts(measure: str, unit: str) -> bool:
    """A section in `mm` is most often a slip for `mm²`, but read as a diameter it is far larger."""
    return (measure, unit.lower().replace("²", "2")) in (("section", "mm"), ("diameter", "mm2"))


def _lacks_unit(text: str) -> bool:
    """`10/10` and `1,5 mmq` need none from the header."""
    return text[-1:].isdigit() and "/" not in text and not split_unit(text)[1]
