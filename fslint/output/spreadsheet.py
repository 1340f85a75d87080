"""Rows as CSV that a spreadsheet shows as text. Save it as `utf-8-sig`, or Excel garbles accents."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

# A spreadsheet may split a row at any of these separators, whatever the quotes say.
_BEFORE_FORMULA = re.compile(r"""(?:^|[,;\t\r\n])[\s"]*(?=[=+\-@])""")


def as_csv(rows: Iterable[Sequence[str]], separator: str = ",") -> str:
    text = io.StringIO()
    safe = ([_BEFORE_FORMULA.sub(r"\g<0>'", cell) for cell in row] for row in rows)
    csv.writer(text, delimiter=separator).writerows(safe)
    return text.getvalue()
