"""The rows of a use table that are sure to be uses, found for a fraction of what reading them costs."""

import csv
import io
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import compress, islice

from fslint.syntax.source import Source, Span
from fslint.tables.columns import BLANKS
from fslint.tables.other_rows import says_total
from fslint.tables.sheets import Row
from fslint.tables.use_tables import UseHeaderSearch
from fslint.templates.limits import CountedUses

_BATCH = 2000
"""Rows are counted many at a time, a column at once, which is several times faster."""


def uses_in_csv(
    source: Source, search: UseHeaderSearch, header: Row, separator: str
) -> Iterator[CountedUses]:
    text = io.StringIO(source.text)
    reader = csv.reader(text, delimiter=separator, skipinitialspace=True, strict=True)

    def place(start: int, skipped: int) -> Span:
        text.seek(start)
        for _ in islice(reader, skipped):
            pass
        start = text.tell()
        next(reader)
        return Span(source, start, start + len(source.text[start : text.tell()].rstrip("\n")))

    with suppress(csv.Error):  # reported when the table is read
        while text.tell() < header[-1].end:
            next(reader)
        start = text.tell()
        while rows := list(islice(reader, _BATCH)):
            yield _counted(search, header, rows, partial(place, start))
            start = text.tell()


def uses_in_sheet(source: Source, search: UseHeaderSearch, rows: list[Row]) -> list[CountedUses]:
    header = search.likeliest(rows)
    body = rows[rows.index(header) + 1 :]

    def place(index: int) -> Span:
        return Span(source, body[index][0].start, body[index][-1].end)

    return [_counted(search, header, [[cell.text for cell in row] for row in body], place)]


def _counted(
    search: UseHeaderSearch,
    header: Row,
    rows: Sequence[Sequence[str]],
    place: Callable[[int], Span],
) -> CountedUses:
    """Without the totals, the repeated headers, and the rows that lack a value."""
    is_use = [not says_total(next(filter(None, row), "").strip()) for row in rows]
    columns: dict[str, list[str]] = {}
    for index, title in enumerate(header):
        if not (column := search.headers.read(title.text)):
            continue
        texts = [" ".join(row[index].split()) if index < len(row) else "" for row in rows]
        nothing = {title.text, *BLANKS}
        texts = columns[column.attribute] = ["" if text in nothing else text for text in texts]
        if column.attribute in search.needed and not all(texts):
            is_use = [is_so and bool(text) for is_so, text in zip(is_use, texts, strict=True)]
    kept = list(compress(range(len(rows)), is_use))
    lengths = {
        name: [len(text.strip("'=\"")) for text in compress(texts, is_use)]
        for name, texts in columns.items()
    }
    return CountedUses(len(kept), lengths, lambda number: place(kept[number]))
