"""An unknown header in a route table that may be meant as one that is read."""

import re
from collections.abc import Collection
from difflib import get_close_matches

from fslint.design.kinds import Route
from fslint.tables.columns import folded, other_headers
from fslint.tables.route_headers import ROUTE_HEADERS, in_usual_words

_LIKENESS = 0.8
_SHORTEST_ABBREVIATION = 4
_ONE_VALUE = ("signal", "set", "timer", "released_by", "clear", "flank_until")
# Words that tell what a column lists, whatever else its header says, and the header to use.
_TELLING = {
    **{word: word for word in ("conditions", "condizioni", "conflicts", "incompatibili")},
    **{word: word for word in ("approach", "approccio", "occupabili", "cdb", "tracks")},
    **{word: word for word in ("deviatoi", "points", "normali", "rovesci", "reverse")},
    "conflitti": "incompatibili",
    "incompatible": "conflicts",
    "opposing": "conflicts",
    "laterali": "deviatoi laterali",
    "flank": "flank points",
    "overlap": "overlap points",
}
_REMARKS = ("nota", "note", "notes")


def meant_header(header: str, given: Collection[str]) -> str | None:
    """`given` are the attributes that other columns give. A list may go on in a second column."""
    words = [folded(word) for word in re.findall(r"[^\W\d_]+", in_usual_words(header[:100]))]
    if not words or words[0] in _REMARKS:
        return None
    known = {
        folded(spelling): spelling
        for attribute in ROUTE_HEADERS[Route]
        if attribute not in _ONE_VALUE or attribute not in given
        for spelling in (attribute, *other_headers(Route, attribute))
    }
    for whole in (folded(header[:100]), "".join(words)):
        if close := get_close_matches(whole, known, 1, _LIKENESS):
            return known[close[0]]
    for word in words:
        close = get_close_matches(word, _TELLING, 1, _LIKENESS)
        if len(word) >= _SHORTEST_ABBREVIATION:
            close += [full for full in _TELLING if full.startswith(word)]
        if close:
            return _TELLING[close[0]]
    return None
