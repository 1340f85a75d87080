"""Near matches for a name that is not known."""

import difflib
from collections.abc import Collection

from fslint.base.messages import Message


def nearest(word: str, known: Collection[str], *, fuzzy: bool = True) -> str | None:
    by_folded = {name.casefold(): name for name in reversed(list(known))}
    folded = word.casefold()
    if folded in by_folded or not fuzzy or len(word) > 100:
        return by_folded.get(folded)
    # Two-letter names are common, and one wrong letter halves their likeness.
    close = difflib.get_close_matches(folded, by_folded, 1, 0.5 if len(word) <= 2 else 0.6)
    return by_folded[close[0]] if close else None


def did_you_mean(word: str, known: Collection[str]) -> Message:
    """The near match, or else what there is to choose from."""
    if near := nearest(word, known):
        return Message("values.did_you_mean", near=near)
    return Message("values.one_of", choices=list(known))
