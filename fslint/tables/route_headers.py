"""The headers of a route table, and of the columns that tie points and signals to it."""

import re
from collections.abc import Mapping

from fslint.design.element import Element
from fslint.design.kinds import Crossover, Point, Route, Signal

_SEALED_KEY = (
    *("liberazione artificiale", "liberazione di emergenza", "tasto piombato"),
    *("sealed key", "emergency release"),
)
POINT_COLUMNS = {
    "points": (
        *("deviatoi", "deviatoi N/R", "posizione deviatoi", "deviatoi di percorso"),
        *("points N/R", "point positions"),
    ),
    "flank_points": ("deviatoi laterali", "deviatoi di protezione", "flank protection"),
    "overlap_points": ("deviatoi di uscita",),
}
"""Columns such as `1N 2R`. They are no attributes: together they give `normal` and `reverse`."""
_OF_A_ROUTE = {
    "signal": ("segnale", "segnale di origine", "entry signal", "entrance signal"),
    "tracks": ("cdb", "cdb di percorso", "cdb percorsi", "cdb liberi", "tracks clear"),
    "normal": ("normali", "normale", "deviatoi normali", "points normal", "normal points"),
    "reverse": (
        *("rovesci", "rovescio", "deviatoi rovesci", "deviatoi rovesciati"),
        *("points reverse", "reverse points"),
    ),
    **POINT_COLUMNS,
    "conditions": ("altre condizioni", "other conditions"),
    "may_be_occupied": ("occupabili", "cdb occupabili", "tracks may be occupied"),
    "approach": (
        *("approccio", "cdb di approccio", "zona di approccio"),
        *("approach tracks", "tracks approach"),
    ),
    "set": ("registrazione", "registrato", "relè di itinerario", "route set", "route relay"),
    "conflicts": (
        *("incompatibili", "incompatibilità", "itinerari incompatibili", "incompatibile con"),
        *("conflicting routes", "conflicts with", "incompatible routes", "opposing routes"),
    ),
    "timer": ("temporizzatore", "relè a tempo", "time release"),
    "released_by": _SEALED_KEY,
    "clear": ("via libera", "relè di via libera"),
    "overlap": ("cdb di uscita", "zona di uscita", "overlap tracks", "tracks overlap"),
    "approaching": ("treno in approccio", "condizione di approccio", "approach condition"),
    "flank_until": ("laterali fino a", "deviatoi laterali fino a", "flank held until"),
}
_OF_A_POINT = {
    "track": ("cdb", "cdb di immobilizzazione", "tracks"),
    "to_normal": ("manovra normale", "comando normale", "drive normal"),
    "to_reverse": ("manovra rovescia", "comando rovescio", "drive reverse"),
    "released_by": (*_SEALED_KEY, "esclusione cdb"),
}
ROUTE_HEADERS: Mapping[type[Element], Mapping[str, tuple[str, ...]]] = {
    Route: _OF_A_ROUTE,
    Point: _OF_A_POINT,
    Crossover: _OF_A_POINT,
    Signal: {
        "clear": ("via libera", "relè di via libera", "proceed"),
        "fleeting": ("tracciato permanente", "auto working"),
    },
}
"""By kind, so that none of them takes a column from a table of another kind."""

_SYNONYMS = {
    r"circuit[oi]\s+(?:di\s+)?binario|c\.?\s?d\.?\s?b": "cdb",
    r"track\s+(?:circuits?|sections?)|track": "tracks",
    r"deviatoio|scambio?|dev": "deviatoi",
    r"switch(?:es)?|turnouts?|point": "points",
    r"reversed": "reverse",
}
# Only a capital with no dot: `Deviatoi n.` are numbers, and may lie either way.
_POSITION = re.compile(r"(?<![\w/])([NR])\)?$")


def in_usual_words(header: str) -> str:
    """`Scambi R` as `deviatoi rovesci`."""
    position = _POSITION.search(header)
    words = header[: position.start() if position else None].casefold()
    for synonyms, usual in _SYNONYMS.items():
        words = re.sub(rf"\b(?:{synonyms})\b", usual, words)
    if not position:
        return words
    normal, reverse = (" normal", " reverse") if "points" in words else (" normali", " rovesci")
    return words + (normal if position[1] == "N" else reverse)
