"""A header on two rows: `Deviatoi` above `Normali` and `Rovesci`."""

from itertools import zip_longest

from fslint.tables.columns import NAME, Headers
from fslint.tables.sheets import Cell, Row

_EMPTY = Cell("", 0, 0)


def with_headers_joined(rows: list[Row], headers: Headers, has_units: bool) -> list[Row]:
    joined: list[Row] = []
    for row in rows:
        may_join = joined and not (has_units and any(cell.text[:1].isdigit() for cell in row))
        if (
            may_join
            and _continues(joined[-1], row, headers)
            and (not has_units or _names_more(joined[-1], row, headers))
        ):
            joined[-1] = _joined(joined[-1], row, headers)
        else:
            joined.append(row)
    return joined


def _continues(upper: Row, lower: Row, headers: Headers) -> bool:
    """A cell merged down both rows is empty below in a CSV file, and repeated in a workbook."""
    pairs = list(zip_longest(upper, lower, fillvalue=_EMPTY))
    below_name = [
        below.text in ("", above.text)
        for above, below in pairs
        if (column := headers.read(above.text)) and column.attribute == NAME
    ]
    new = [below.text for above, below in pairs if below.text not in ("", above.text)]
    return (
        below_name == [True]
        and len(new) > 1
        and any(
            cell.text != above.text and headers.read(cell.text)
            for above, cell in zip_longest(upper, _joined(upper, lower, headers), fillvalue=_EMPTY)
        )
    )


def _names_more(upper: Row, lower: Row, headers: Headers) -> bool:
    """Whether the lower row is more than a row of units, which is read on its own."""
    before, after = (
        {column.attribute for cell in row if (column := headers.read(cell.text))}
        for row in (upper, _joined(upper, lower, headers))
    )
    return bool(after - before)


def _joined(upper: Row, lower: Row, headers: Headers) -> Row:
    row, group = [], ""
    for above, below in zip_longest(upper, lower, fillvalue=_EMPTY):
        group = above.text or group
        if below.text in ("", above.text):
            row.append(below if above is _EMPTY else above)
            continue
        both = f"{group} {below.text}"
        # Under a heading that means nothing to us, such as `Enti`, the lower one stands alone.
        is_alone = not headers.read(both) and not headers.read(group) and headers.read(below.text)
        row.append(below if is_alone else below._replace(text=both))
    return row
