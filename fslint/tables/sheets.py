"""The cells of a CSV file or a workbook, each with its place."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.decoding import plain, refuse_if_large

SEPARATORS = ";\t,|"
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"')
_MOST_COLUMNS = 256
_BETWEEN_CELLS = " | "


class Cell(NamedTuple):
    text: str
    start: int
    end: int
    holds: Literal["text", "number", "date", "formula"] = "text"
    """A `number` is a workbook's own, with a point for its decimal mark. A `formula` has no result."""
    with_breaks: str = ""
    """A workbook's text with its line breaks, which `text` has as spaces."""


Row = list[Cell]


class Sheet(NamedTuple):
    name: str
    text: str
    """What the cells' places refer to."""
    rows: list[Row]
    is_hidden: bool = False


def csv_rows(text: str, separator: str, strict: bool = True) -> Iterator[Row]:
    lines = io.StringIO(text)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
    start = 0
    try:
        for values in reader:
            row, end = [], lines.tell()
            for value in map(str.strip, values):
                found = text.find(value, start, end)
                row.append(
                    Cell(value, start, start)
                    if found < 0
                    else Cell(value, found, found + len(value))
                )
                start = row[-1].end
            yield row
            start = end
    except csv.Error:
        raise BadValueError(
            Message("tables.bad_quotes", line=text.count("\n", 0, start) + 1)
        ) from None


def workbook_sheets(raw: bytes) -> list[Sheet]:
    refuse_if_large(len(raw))
    try:
        from openpyxl import load_workbook
    except ImportError:
        raise BadValueError(Message("setup.needs_extra", package="openpyxl")) from None
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            refuse_if_large(sum(member.file_size for member in archive.infolist()))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            values, formulas = (
                load_workbook(io.BytesIO(raw), read_only=True, data_only=results, keep_links=False)
                for results in (True, False)
            )
            return [
                _sheet(*both) for both in zip(values.worksheets, formulas.worksheets, strict=True)
            ]
    except BadValueError:
        raise
    except Exception as error:  # openpyxl raises whatever its parts do
        raise BadValueError(Message("tables.not_a_workbook")) from error


def _sheet(values: Any, formulas: Any) -> Sheet:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # the size that a sheet states is often wrong
    grid = []
    for results, written in zip(
        values.iter_rows(), formulas.iter_rows(values_only=True), strict=True
    ):
        row = [
            _content(*both)
            for both in zip(results[:_MOST_COLUMNS], written[:_MOST_COLUMNS], strict=True)
        ]
        while row and not row[-1][0]:
            row.pop()
        grid.append(row)
    _fill_merged(values, grid)
    lines, rows, offset = [], [], 0
    for contents in grid:
        lines.append(_BETWEEN_CELLS.join(text for text, _ in contents).replace("\n", " "))
        cells, start = [], offset
        for text, holds in contents:
            cells.append(Cell(text.replace("\n", " "), start, start + len(text), holds, text))
            start += len(text) + len(_BETWEEN_CELLS)
        rows += [cells] if cells else []
        offset += len(lines[-1]) + 1
    return Sheet(values.title, "\n".join(lines), rows, values.sheet_state != "visible")


def _content(cell: Any, written: object) -> tuple[str, Any]:
    value = cell.value
    if value is None:
        # A formula whose result is empty text is marked as such; one never worked out is not.
        is_pending = written is not None and cell.data_type != "str"
        return (" ".join(str(written).split()), "formula") if is_pending else ("", "text")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return str(value).removesuffix(" 00:00:00"), "date"
    if isinstance(value, int | float) and not isinstance(value, bool):
        return f"{value:.9f}".rstrip("0").rstrip("."), "number"
    lines = (" ".join(line.split()) for line in plain(str(value)).split("\n"))
    return "\n".join(filter(None, lines)), "text"


def _fill_merged(sheet: Any, grid: list[list[tuple[str, Any]]]) -> None:
    """A cell merged down a column stands for each of its rows."""
    from openpyxl.utils import range_boundaries

    with sheet._get_source() as source:  # read-only sheets do not list their merges
        merges = _MERGED.findall(source.read())
    filled = 0
    for merge in merges:
        column, top, _, bottom = (bound or 1 for bound in range_boundaries(merge.decode()))
        if top <= len(grid) and column <= len(grid[top - 1]):
            filled += len(grid[top:bottom])
            refuse_if_large(filled * 16)
            for row in grid[top:bottom]:
                if any(text for text, _ in row):
                    row += [("", "text")] * (column - len(row))
                    row[column - 1] = grid[top - 1][column - 1]
