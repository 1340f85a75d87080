"""The words in columns' titles."""

import re
from collections.abc import Mapping

from fslint.base.messages import LANGUAGES, Renderer
from fslint.base.resources import PACKAGE, bundled_yaml
from fslint.tables.cells import folded

NAME = "name"
TITLES: Mapping[str, Mapping[str, list[str]]] = bundled_yaml(PACKAGE / "tables/forms/titles.yaml")
_SYNONYMS = {
    r"circuit[oi]\s+(?:di\s+)?binario|c\.?\s?d\.?\s?b": "cdb",
    r"track\s+(?:circuits?|sections?)|track": "tracks",
    r"deviatoio|scambio?|dev": "deviatoi",
    r"switch(?:es)?|turnouts?|point": "points",
    r"reversed": "reverse",
}
# Only a capital with no dot: `Deviatoi n.` are numbers, and may lie either way.
_POSITION = re.compile(r"(?<![\w/])([NR])\)?$")
_FILLER = re.compile(r"\b(?:di|del|della|dei|in|n|nr|no|num|numero)\b")


def other_headers(kind: str, attribute: str) -> tuple[str, ...]:
    return (*TITLES["any"].get(attribute, ()), *TITLES.get(kind, {}).get(attribute, ()))


def essence(header: str) -> str:
    return folded(_FILLER.sub("", header.casefold()))


def kind_as_name(kind: str) -> list[str]:
    """`Route`, `Itinerario`, `Nome itinerario`."""
    english, italian = (Renderer(lang).say(f"kinds.{kind}", name="") for lang in LANGUAGES)
    return [
        *(english, f"{english} name", f"{english} id"),
        *(italian, f"nome {italian}", f"sigla {italian}"),
    ]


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
