"""One sheet's rows: where its cells are, and which are merged or hidden."""

from collections import defaultdict
from typing import Any

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from fslint.base.messages import Message
from fslint.syntax.decoding import refuse_if_large
from fslint.tables.sheets import MOST_COLUMNS, Cell, Sheet
from fslint.tables.workbooks.appearance import EMPTY, as_seen

_BETWEEN_CELLS = " | "
_LEAST_LEGIBLE = {"ht": 3, "width": 0.5}
"""A row's height is in points, and a column's width in characters."""
_BYTES_A_CELL = 4
_NOTHING = ("", "-", "—", "/", "//")

Grid = defaultdict[int, dict[int, Cell]]
"""By row and column, both from 1."""


class _Parser(WorkSheetParser):
    """openpyxl's own sheets drop rows that are stored out of order, or else load every empty cell."""

    def parse_cell(self, element: Any) -> Any:
        formula = element.find(FORMULA_TAG)
        written = None if formula is None else f"={formula.text or ''}"
        return super().parse_cell(element), written


def read_sheet(sheet: Any, is_stale: bool, is_labelled: bool) -> Sheet:
    """`is_stale` if the workbook says that its formulas are yet to be calculated."""
    book = sheet.parent
    with sheet._get_source() as source:
        parser: Any = _Parser(
            source,
            sheet._shared_strings,
            data_only=True,
            epoch=book.epoch,
            date_formats=book._date_formats,
            timedelta_formats=book._timedelta_formats,
            rich_text=True,
        )
        stored = [
            (ReadOnlyCell(sheet, **cell), formula)
            for _, row in parser.parse()
            for cell, formula in row
            if formula or cell["value"] is not None
        ]
    views = parser.views.sheetView if hasattr(parser, "views") else ()
    hides_zeros = any(view.showZeros is False for view in views)
    grid: Grid = defaultdict(dict)
    for cell, formula in stored:
        seen = as_seen(cell, formula, is_stale, hides_zeros)
        if seen.text and cell.column <= MOST_COLUMNS:
            grid[cell.row][cell.column] = seen
    _mark_hidden(parser, grid)
    _mark_conditional(parser, book, grid)
    _fill_merged(parser, grid)
    # A finding names the file and the row, so its quoted line has to say which sheet.
    text, rows = _laid_out(grid, f"[{sheet.title}] " if is_labelled else "")
    is_too_wide = any(cell.column > MOST_COLUMNS for cell, _ in stored)
    return Sheet(sheet.title, text, rows, sheet.sheet_state != "visible", is_too_wide)


def _is_hidden(dimension: dict[str, str], size: str) -> bool:
    least = _LEAST_LEGIBLE[size]
    return dimension.get("hidden") in ("1", "true") or float(dimension.get(size, least)) < least


def _mark_hidden(parser: Any, grid: Grid) -> None:
    columns = {
        column
        for stated in parser.column_dimensions.values()
        if _is_hidden(stated, "width")
        for column in range(int(stated["min"]), min(int(stated["max"]), MOST_COLUMNS) + 1)
    }
    # A filter hides rows only for the moment, and shows that it does.
    is_filtered = hasattr(parser, "auto_filter") and parser.auto_filter.filterColumn
    for number, row in grid.items():
        is_hidden = not is_filtered and _is_hidden(parser.row_dimensions.get(str(number), {}), "ht")
        for column in row.keys() if is_hidden else columns & row.keys():
            key = "tables.hidden_row" if is_hidden else "tables.hidden_column"
            row[column] = row[column]._replace(caveat=Message(key))


def _mark_conditional(parser: Any, book: Any, grid: Grid) -> None:
    """Conditions are not worked out, so a cell that one could strike out or rewrite is in doubt."""
    styles = book._differential_styles.styles
    rewriting = {
        index
        for index, style in enumerate(styles)
        if (style.font and style.font.strike)
        or (style.numFmt and not set(style.numFmt.formatCode) <= set("General0#.@"))
    }
    areas = [
        area.bounds
        for formatting in parser.formatting
        if any(rule.dxfId in rewriting for rule in formatting.rules)
        for area in formatting.sqref.ranges
    ]
    refuse_if_large(len(areas) * len(grid))
    for left, top, right, bottom in areas:
        for row in (row for number, row in grid.items() if top <= number <= bottom):
            for column in (column for column in row if left <= column <= right):
                row[column] = row[column]._replace(caveat=Message("tables.conditional_format"))


def _fill_merged(parser: Any, grid: Grid) -> None:
    """A cell merged down a column stands for each of its rows. What it covers is not seen."""
    merges = (
        [merge.bounds for merge in parser.merged_cells.mergeCell] if parser.merged_cells else []
    )
    last_row, size = max(grid, default=0), 0
    covered = []
    for left, top, right, bottom in merges:
        first = grid[top].get(left)
        columns = range(left, min(right, MOST_COLUMNS) + 1)
        for number in range(top, min(bottom, last_row) + 1):
            size += _BYTES_A_CELL * (len(columns) + 1)
            refuse_if_large(size)
            for column in columns[1:] if number == top else columns:
                grid[number].pop(column, None)
            if first and columns:
                covered.append((grid[number], columns, first))
    for row, columns, first in covered:
        if row:
            row[columns[0]] = first._replace(width=len(columns))
    for row, columns, first in covered:
        # Alone in its row, it is a heading.
        if first.text not in _NOTHING and sum(bool(cell.text) for cell in row.values()) > 1:
            across = EMPTY._replace(fault=Message("tables.merged_across", text=first.text))
            row.update(dict.fromkeys(columns[1:], across))


def _laid_out(grid: Grid, label: str) -> tuple[str, list[list[Cell]]]:
    refuse_if_large(max(grid, default=0) + sum(max(row, default=0) for row in grid.values()))
    pieces, rows, offset, line = [], [], 0, 1
    for number, row in sorted(item for item in grid.items() if item[1]):
        opening = "\n" * (number - line) + label
        cells, start = [], offset + len(opening)
        for cell in (row.get(column, EMPTY) for column in range(1, max(row) + 1)):
            cells.append(cell._replace(start=start, end=start + len(cell.text)))
            start += len(cell.text) + len(_BETWEEN_CELLS)
        pieces.append(opening + _BETWEEN_CELLS.join(cell.text for cell in cells))
        rows.append(cells)
        offset, line = cells[-1].end, number
    return "".join(pieces), rows
