"""The rows of a table that declare nothing: units, totals and headings."""

import re

from fslint.tables.columns import folded
from fslint.tables.sheets import Row

_TOTALS = (
    *("totale", "totali", "total", "totals", "subtotale", "subtotal"),
    *("riporto", "ariportare", "dariportare", "carriedforward", "broughtforward"),
)
# `Totale lato sud`, but not `Total 1`, which could be a name.
_TOTAL_OF = re.compile(r"(?i)(?:(?:sub-?)?total[eis]?|tot\.) +[^\W\d]{3}")


def says_total(text: str) -> bool:
    return folded(text) in _TOTALS or bool(_TOTAL_OF.match(text))


def is_only_words(text: str) -> bool:
    """`Lato nord`, which unlike `C7` or `CA` is hardly the name of a row left unfinished."""
    return " " in text and not any(map(str.isdigit, text))


def without_titles(row: Row, header: Row) -> Row:
    """A title that is merged down into the row of units is repeated there."""
    repeated = {i for i, title in enumerate(header[: len(row)]) if title.text == row[i].text}
    return [cell._replace(text="") if i in repeated else cell for i, cell in enumerate(row)]


def below_any_header(rows: list[Row], width: int) -> list[Row]:
    """What follows the first row that could head `width` columns, in whatever words."""
    for index, row in enumerate(rows):
        if len(row) == width and all(cell.text and not re.search(r"\d", cell.text) for cell in row):
            return rows[index + 1 :]
    return rows
