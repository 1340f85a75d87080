"""The ways in which a proof fails, by the short names that a waiver gives them."""

import re

from fslint.design.element import Element
from fslint.interface.outcome import UNDECIDED_WAY, Outcome, Ways


def ways_failing(failure: Outcome, element: Element) -> list[str]:
    """`track 23` for `RT01 signal A: route A1, track 23`. One that is undecided counts."""
    find = failure.ways.apart if isinstance(failure.ways, Ways) else failure.ways
    names = []
    for way in find() if find else ():
        own = way.removesuffix(UNDECIDED_WAY).split(element.subject, 1)[-1]
        parts = re.split(r"(?:: |, (?![^\[]*\]))", own.strip(": "))
        names.append(next(part for part in parts[::-1] if not part.startswith("from ")))
    short = (re.sub(r"^\w+ with ", "route ", re.sub("^wires (?!!)", "", name)) for name in names)
    return list(dict.fromkeys(name or "otherwise" for name in short))


def way_meant(written: str, ways: list[str]) -> str | None:
    """`23` will do for `track 23` or `!23`, unless it could be either of two."""

    def plain(text: str) -> list[str]:
        return sorted("".join(text.replace('"', "").split()).split("&"))

    whole = [way for way in ways if plain(way) == plain(written)]
    ends = [(way, re.sub(r"^(?:!|(?:track|point|crossover|route|to) )", "", way)) for way in ways]
    found = whole or [way for way, end in ends if plain(end) == plain(written)]
    return found[0] if len(found) == 1 else None
