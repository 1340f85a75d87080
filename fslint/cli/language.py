"""The language of help and usage errors, which are needed before the options have been read."""

import re
from collections.abc import Sequence
from contextvars import ContextVar
from pathlib import Path

from fslint.base.errors import FslintError
from fslint.base.messages import LANGUAGES, PLACEHOLDER, Renderer, catalogue
from fslint.project.config import Config, nearest_config

COMMAND_LINE: ContextVar[Sequence[str]] = ContextVar("command_line", default=())


def _given(option: str) -> str | None:
    words, value = COMMAND_LINE.get(), None
    for word, following in zip(words, [*words[1:], None], strict=False):
        if word == "--":
            break
        name, is_joined, joined = word.partition("=")
        if name == option:
            value = joined if is_joined else following
    return value


def language() -> str:
    """Of `--lang`, or else of the working folder's config, if that is not itself at fault."""
    if (lang := _given("--lang")) in LANGUAGES:
        return str(lang)
    try:
        named = _given("--config")
        return Config(Path(named) if named else nearest_config(Path.cwd())).lang or "en"
    except (FslintError, OSError):
        return "en"


def translated(text: str, lang: str) -> str:
    """Found by its English in `wording/usage.yaml`, since argparse gives out only finished text."""
    if lang == "en":
        return text
    for wording in catalogue("usage").values():
        pieces = PLACEHOLDER.split(wording["en"])
        pattern = "(.*?)".join(map(re.escape, pieces[::4]))
        if found := re.fullmatch(pattern, text, re.DOTALL):
            values = dict(zip(pieces[1::4], found.groups(), strict=True))
            if "why" in values:
                values["why"] = translated(values["why"], lang)
            return Renderer(lang).fill(wording, values)
    return text
