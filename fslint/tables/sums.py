"""Whether a row that is headed `Totale` holds the sums of the rows above it."""

import re
from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal

_FIGURE = re.compile(r"([0-9][0-9.,]{0,20}) ?([^\W\d]*2?)")


def _read(text: str) -> tuple[Decimal, str] | None:
    if not (found := _FIGURE.fullmatch(text)):
        return None
    # Of several marks, only the last is a decimal one.
    return Decimal(re.sub(r"[.,](?=.*[.,])", "", found[1]).replace(",", ".")), found[2]


class Sums:
    """Of each column, and of each unit in it apart."""

    def __init__(self) -> None:
        self._whole: defaultdict[tuple[str, str], Decimal] = defaultdict(Decimal)
        self._since_total: defaultdict[tuple[str, str], Decimal] = defaultdict(Decimal)

    def add(self, row: Mapping[str, str]) -> None:
        for column, text in row.items():
            if read := _read(text):
                self._whole[column, read[1]] += read[0]
                self._since_total[column, read[1]] += read[0]

    def are_closed_by(self, total: Mapping[str, str]) -> bool:
        """Whether it sums all the rows so far, or those since the last total."""
        figures = {column: _read(text) for column, text in total.items()}
        agrees = any(
            all(read and sums[column, read[1]] == read[0] for column, read in figures.items())
            for sums in (self._whole, self._since_total)
        )
        self._since_total.clear()
        return bool(total) and agrees
