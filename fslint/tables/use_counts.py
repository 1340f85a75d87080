"""The rows of a use table that are sure to be uses, found for a fraction of what reading them costs."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence

from fslint.syntax.source import Source, Span
from fslint.tables.columns import BLANKS
from fslint.tables.other_rows import says_total
from fslint.tables.sheets import Row
from fslint.tables.use_tables import UseHeaderSearch
from fslint.templates.limits import CountedUse

_Line = tuple[Sequence[str], int, int]
"""A row's texts, its start and its end."""


def uses_in_csv(
    source: Source, search: UseHeaderSearch, header: Row, separator: str
) -> Iterator[CountedUse]:
    def lines() -> Iterator[_Line]:
        text, start = io.StringIO(source.text), 0
        try:
            for texts in csv.reader(text, delimiter=separator, skipinitialspace=True, strict=True):
                end = text.tell()
                yield texts, start, end - (source.text[end - 1] == "\n")
                start = end
        except csv.Error:
            return  # reported when the table is read

    return _uses(source, search, header, lines())


def uses_in_sheet(source: Source, search: UseHeaderSearch, rows: list[Row]) -> Iterator[CountedUse]:
    lines = (([cell.text for cell in row], row[0].start, row[-1].end) for row in rows)
    return _uses(source, search, search.likeliest(rows), lines)


def _uses(
    source: Source, search: UseHeaderSearch, header: Row, lines: Iterable[_Line]
) -> Iterator[CountedUse]:
    read = ((index, search.headers.read(cell.text), cell.text) for index, cell in enumerate(header))
    columns = [(index, column.attribute, title) for index, column, title in read if column]
    needed = set(search.needed)
    for texts, start, end in lines:
        if start < header[-1].end:
            continue
        lengths = {}
        for index, parameter, title in columns:
            text = " ".join(texts[index].split()) if index < len(texts) else ""
            if text != title and text not in BLANKS:
                lengths[parameter] = len(text.strip("'=\""))
        if lengths.keys() >= needed and not says_total(next(filter(None, texts)).strip()):
            yield Span(source, start, end), lengths
