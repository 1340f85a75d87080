"""The rows of a table that declare nothing: units, totals and headings."""

import re

from fslint.syntax.tree import BARE_NAME
from fslint.tables.columns import folded
from fslint.tables.sheets import Row

_TOTALS = (
    *("totale", "totali", "total", "totals", "subtotale", "subtotal"),
    *("riporto", "ariportare", "dariportare", "carriedforward", "broughtforward"),
)
# `Totale lato sud`, but not `Total 1`, which could be a name.
_TOTAL_OF = re.compile(r"(?i)(?:(?:sub-?)?total[eis]?|tot\.) +[^\W\d]{3}")
_NO_TOTAL = re.compile(r"[A-Za-z]{0,2}[0-9]")
_NAME_WITH_SUFFIX = re.compile(r"(?i)\S+ (?:bis|ter|quater|[^\W\d])")
_SIGN_OF_A_VALUE = re.compile(r"[&|!\[*{}]")


def says_total(text: str) -> bool:
    if _NO_TOTAL.match(text):
        return False  # most names, without the cost of folding them
    return folded(text) in _TOTALS or bool(_TOTAL_OF.match(text))


def is_only_words(text: str) -> bool:
    """`Lato nord`, which unlike `C7` or `CA` is hardly the name of a row left unfinished."""
    return " " in text and not any(map(str.isdigit, text))


def is_no_plain_name(text: str) -> bool:
    """`Pagina 1`, `pag.2` or `-----`, but not `12`, `C7` or `I bis`."""
    is_plain = BARE_NAME.fullmatch(text) or _NAME_WITH_SUFFIX.fullmatch(text)
    return not (is_plain and folded(text))


def is_a_phrase(text: str) -> bool:
    """`Pagina 1 di 2`, but not a circuit, a list, or a name of two words."""
    has_words = text.count(" ") > 1 and re.search(r"(?:^| )[^\W\d]{3,}[ .:]", text)
    return bool(has_words) and ", " not in text and not _SIGN_OF_A_VALUE.search(text)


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
