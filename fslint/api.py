"""The public Python API. Each function raises `FslintError` where the command would exit with 2."""

import datetime
from collections.abc import Iterable, Sequence
from os import PathLike
from pathlib import Path
from typing import TypedDict, Unpack

from fslint.base.errors import FslintError
from fslint.engine.results import Finding, Result, Skipped
from fslint.engine.settings import Options
from fslint.linter import Linter

__all__ = ["Finding", "FslintError", "Result", "Skipped", "lint_path", "lint_paths", "lint_string"]


class LintOptions(TypedDict, total=False):
    """As the options of `fslint check`."""

    select: Sequence[str] | None
    ignore: Sequence[str]
    strict: bool
    as_of: datetime.date | None
    lang: str | None
    config: str | PathLike[str] | None
    baseline: str | PathLike[str] | None
    effort: float
    cache: bool


def _linter(options: LintOptions) -> Linter:
    given: dict[str, object] = dict(options)
    for name in ("config", "baseline"):
        if isinstance(file := given.get(name), str | PathLike):
            given[name] = Path(file)
    return Linter(Options(**given))  # type: ignore[arg-type]


def lint_paths(paths: Iterable[str | PathLike[str]], **options: Unpack[LintOptions]) -> Result:
    """Checks the plants of these files and folders, each once."""
    linter = _linter(options)
    return linter.result(linter.check(linter.find([Path(path) for path in paths])))


def lint_path(path: str | PathLike[str], **options: Unpack[LintOptions]) -> Result:
    return lint_paths([path], **options)


def lint_string(
    text: str, name: str | PathLike[str] = "<string>", **options: Unpack[LintOptions]
) -> Result:
    """Checks a plant's text as if it were the file `name`, where includes and config are sought."""
    linter = _linter(options)
    return linter.result([linter.check_one(Path(name), text.encode(errors="replace"))])
