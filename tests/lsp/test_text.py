"""The server's copy of the text stays the same as the editor's."""

import pytest
from pygls.workspace import PositionCodec

from fslint.lsp.text import edited
from tests.lsp.editor import replacing

NO_LINE_ENDS = "\f\v\x1c\x1d\x1e\x85\u2028\u2029"


@pytest.mark.parametrize(
    ("text", "start", "end", "encoding", "expected"),
    [
        *((f"a{c}b\ncd", (1, 0), (1, 1), "utf-16", f"a{c}b\nXd") for c in NO_LINE_ENDS),
        ("a\r\nb\rc\nd", (2, 0), (3, 0), "utf-16", "a\r\nb\rXd"),
        ("a\r\nb", (0, 9), (0, 9), "utf-16", "aX\r\nb"),
        ("ab", (0, 9), (0, 9), "utf-16", "abX"),
        ("a\n", (1, 0), (1, 0), "utf-16", "a\nX"),
        ("a\nb", (0, 1), (7, 0), "utf-16", "aX"),
        ("", (0, 0), (0, 0), "utf-16", "X"),
        ("🚂èb", (0, 2), (0, 3), "utf-16", "🚂Xb"),
        ("🚂èb", (0, 4), (0, 6), "utf-8", "🚂Xb"),
        ("🚂èb", (0, 1), (0, 2), "utf-32", "🚂Xb"),
    ],
)
def test_an_edit_lands_where_the_protocol_says(text, start, end, encoding, expected):
    assert edited(text, replacing(start, end, "X"), PositionCodec(encoding)) == expected
