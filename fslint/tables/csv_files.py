"""The cells of a CSV file."""

import csv
import io
from collections.abc import Iterator

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.decoding import SOFT_BREAK
from fslint.tables.sheets import Cell, Row

SEPARATORS = ";\t,|"


def csv_rows(text: str, separator: str, strict: bool = True) -> Iterator[Row]:
    lines = io.StringIO(text)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
    start = 0

    def refusal(key: str) -> BadValueError:
        return BadValueError(Message(key, line=text.count("\n", 0, start) + 1))

    try:
        for values in reader:
            row, end = [], lines.tell()
            if strict and any(_swallows(value, text, start, end, separator) for value in values):
                raise refusal("tables.swallowing_quotes")
            for value in map(str.strip, values):
                found = text.find(value, start, end)
                place = (start, start) if found < 0 else (found, found + len(value))
                row.append(Cell(value.replace(SOFT_BREAK, "\n"), *place))
                start = row[-1].end
            yield row
            start = end
    except csv.Error:
        raise refusal("tables.bad_quotes") from None


def _swallows(value: str, text: str, start: int, end: int, separator: str) -> bool:
    """Whether two stray quotes, such as ditto marks, have made one value of the cells between them."""
    if separator not in value:
        return False
    bare, edges = value.strip(" "), (separator, "\n")
    if bare.startswith(edges) and bare.endswith(edges):
        return True
    if not any(character.isdigit() for character in value.partition("\n")[2]):
        return False
    # Otherwise each of its lines has to be as wide as a row.
    lines = text[start:end].split("\n")
    return len({line.count(separator) for line in lines if line.strip()}) == 1
