"""Messages as templates with arguments, put into a language only when shown.

A key with a dot, `terminal.passed`, is looked up in `fslint/wording/terminal.yaml`. A key without
one belongs to the rule that reports it. In a template, `{loop}` is an argument and
`{count|track|tracks}` picks the singular or the plural.
"""

import math
import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from fslint.base.resources import PACKAGE, bundled_yaml

LANGUAGES = ("en", "it")
PLACEHOLDER = re.compile(r"\{([\w.]+)(?:\|([^|{}]*)\|([^|{}]*))?\}")
_SYMBOLS = {"ohm": "Ω", "uF": "µF", "mm2": "mm²"}
_LONGEST_LIST = 24

Wording = Mapping[str, str]
"""One text, by language."""


class Message:
    """A template's key and its arguments: text, numbers, quantities, messages or lists of them."""

    __slots__ = ("args", "key")

    def __init__(self, key: str, /, **args: object) -> None:
        self.key = key
        self.args = args

    def __repr__(self) -> str:
        return f"Message({self.key!r}, {self.args!r})"


class Quantity(NamedTuple):
    """A figure to show. It gets as many digits as it needs to differ from `beside`."""

    value: float
    unit: str
    beside: float | None = None


class Joined(NamedTuple):
    """Items with something other than a comma between them. Unlike a list, never cut short."""

    items: tuple[object, ...]
    separator: str | Message


@cache
def catalogue(topic: str) -> Mapping[str, Wording]:
    texts: Mapping[str, Wording] = bundled_yaml(PACKAGE / "wording" / f"{topic}.yaml")
    return texts


def in_language(wording: Wording, lang: str) -> str:
    """Users' packs may have one language only."""
    return wording[lang] if lang in wording else next(iter(wording.values()), "")


def number(value: float, lang: str = "en", beside: float | None = None) -> str:
    """A short figure exactly; a computed one to three significant digits."""
    if not math.isfinite(value):
        return str(value)
    digits = 4 if math.isclose(float(f"{value:.4g}"), value, rel_tol=1e-12) else 3
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
    if beside is not None and not math.isclose(value, beside):
        while decimals < 12 and round(value, decimals) == round(beside, decimals):
            decimals += 1
    text = f"{value:.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return text.replace(".", ",") if lang == "it" else text


class Renderer:
    """Puts messages into one language, with a rule's own templates and standing arguments."""

    def __init__(
        self,
        lang: str,
        templates: Mapping[str, Wording] | None = None,
        standing: Mapping[str, object] | None = None,
    ) -> None:
        self.lang = lang
        self._templates = templates or {}
        self._standing = standing or {}

    def __call__(self, item: object) -> str:
        match item:
            case str():
                return item
            case Message():
                return self.fill(self._template(item.key), item.args)
            case Quantity(value, unit, beside):
                return f"{number(value, self.lang, beside)} {_SYMBOLS.get(unit, unit)}".rstrip()
            case Joined(items, separator):
                return self(separator).join(map(self, items))
            case float():
                return number(item, self.lang)
            case list() | tuple():
                rest = len(item) - _LONGEST_LIST
                shown = ", ".join(map(self, item[:_LONGEST_LIST]))
                return f"{shown} … (+{rest})" if rest > 0 else shown
        return str(item)

    def say(self, key: str, /, **args: object) -> str:
        return self.fill(self._template(key), args)

    def fill(self, wording: Wording, args: Mapping[str, object]) -> str:
        def replace(found: re.Match[str]) -> str:
            name, singular, plural = found.groups()
            value = args[name] if name in args else self._standing[name]
            if singular is None:
                return self(value)
            count = len(value) if isinstance(value, list | tuple) else value
            return singular if count == 1 else plural

        return PLACEHOLDER.sub(replace, in_language(wording, self.lang))

    def _template(self, key: str) -> Wording:
        topic, dot, name = key.partition(".")
        return catalogue(topic)[name] if dot else self._templates[key]
