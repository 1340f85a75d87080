"""Rows as CSV for a spreadsheet. Save it as `utf-8-sig`, or Excel garbles accents."""

import csv
import io
import re
from collections.abc import Iterable

# A spreadsheet may split a row at any of these separators, whatever the quotes say.
_BEFORE_FORMULA = re.compile(r"""(?:^|[,;\t\r\n])[\s"]*(?=[=+\-@])""")


def no_formula(text: str) -> str:
    return _BEFORE_FORMULA.sub(r"\g<0>'", text)


def as_csv(rows: Iterable[Iterable[str]], separator: str = ",") -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()
