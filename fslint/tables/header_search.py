"""Which row of a table is its header, and what parts a CSV file's cells."""

from collections.abc import Collection, Iterable
from itertools import islice

from fslint.design.element import Element
from fslint.design.kinds import Joint, Route
from fslint.tables.columns import NAME, Headers
from fslint.tables.csv_files import SEPARATORS, csv_rows
from fslint.tables.header_rows import with_headers_joined
from fslint.tables.sheets import Row

_ROWS_ABOVE_HEADER = 50


class HeaderSearch:
    def __init__(
        self, kind: type[Element], named_by_kind: bool, defaulted: Collection[str] = ()
    ) -> None:
        self.kind = kind
        self.defaulted = defaulted
        self.headers = Headers(kind, named_by_kind)
        self.key = "ends" if kind is Joint else NAME
        required = [name for name in kind.REQUIRED if name not in defaulted]
        self._optional = [name for name in kind.USUAL if name not in (self.key, *required)]
        self.needed = list(dict.fromkeys((self.key, *required)))

    def expected_under(self, header: Row) -> list[str]:
        """With the attributes that a row usually has, where there is a column for them."""
        named = self.named_in(header)
        return [*self.needed, *(name for name in self._optional if name in named)]

    def named_in(self, row: Row) -> set[str]:
        """The attributes that a row would head."""
        return {column.attribute for cell in row if (column := self.headers.read(cell.text))}

    def is_header(self, row: Row) -> bool:
        return self.named_in(row).issuperset(self.needed)

    def whole(self, rows: Iterable[Row]) -> list[Row]:
        """Without the empty ones, and with each header on one row."""
        filled = [row for row in rows if any(cell.text for cell in row)]
        return with_headers_joined(filled, self.headers, has_units=self.kind is not Route)

    def likeliest(self, rows: Iterable[Row]) -> Row:
        filled = (row for row in rows if any(cell.text for cell in row))
        return max(self.whole(islice(filled, _ROWS_ABOVE_HEADER)), key=self._fit, default=[])

    def in_csv(self, text: str) -> tuple[str, Row]:
        """The separator and the header. Lenient, as with a wrong separator good quotes look bad."""
        tried = ((mark, self.likeliest(csv_rows(text, mark, strict=False))) for mark in SEPARATORS)
        return max(tried, key=lambda item: self._fit(item[1]))

    def _fit(self, row: Row) -> tuple[bool, int]:
        named = self.named_in(row)
        return self.key in named, len(named)
