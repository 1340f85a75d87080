"""A cable schedule's conductors: a section or a diameter, perhaps with the number of cores."""

import re

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.tables.columns import Column, split_unit

# `G` is `x` for a cable with an earth core.
_CORES_BY_SIZE = re.compile(r"(\d{1,3}) *[xXgG×*] *(\d[^xX×*+]*)")


def contradicts(measure: str, unit: str) -> bool:
    """A section in `mm` is most often a slip for `mm²`, but read as a diameter it is far larger."""
    return (measure, unit.lower().replace("²", "2")) in (("section", "mm"), ("diameter", "mm2"))


def lacks_unit(text: str) -> bool:
    """`10/10` and `1,5 mmq` need none from the header."""
    return text[-1:].isdigit() and "/" not in text and not split_unit(text)[1]


def cores_and_size(text: str, column: Column) -> tuple[str, str]:
    """`4x1,5` as `4` and `1,5 mm2`. Any other text gives no cores."""
    found = _CORES_BY_SIZE.fullmatch(text)
    size = found[2] if found else text
    measure = column.measure or ("section" if found else "")
    figure, unit = split_unit(size)
    if found and lacks_unit(size):
        unit = column.unit or ("mm" if measure == "diameter" else "mm2")
        size = f"{figure} {unit}"
    if contradicts(measure, unit) and "/" not in size:
        raise BadValueError(Message("tables.section_or_diameter", text=text))
    return found[1] if found else "", size
