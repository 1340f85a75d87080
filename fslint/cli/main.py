"""Picks the command, and turns whatever goes wrong into a message and an exit code."""

import contextlib
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from fslint.base.processes import safe_imports
from fslint.cli.language import COMMAND_LINE, language

COMMANDS = (
    "check",
    "rules",
    "explain",
    "init",
    "calc",
    "simulate",
    "report",
    "export",
    "survey",
    "lsp",
)
_SHARED_OPTIONS = ("--lang", "--color", "--config")
INTERRUPTED = 130


def _export_is_a_path(arguments: list[str]) -> bool:
    """Before it was a command, `fslint export` checked the designs of that name. It still does."""
    path = Path("export")
    if not os.path.lexists(path):
        return False
    if not path.is_dir() or any(path.rglob("*.[fF][sS][dD]")):
        return True
    return not any(word.startswith(("-o", "--output", "-h", "--help")) for word in arguments)


def _split(arguments: list[str]) -> tuple[str, list[str]]:
    """`check` need not be named. Options that all commands share may come before the name."""
    index = 0
    while index < len(arguments) and arguments[index].partition("=")[0] in _SHARED_OPTIONS:
        index += 1 if "=" in arguments[index] else 2
    if arguments[index : index + 1] == ["export"] and _export_is_a_path(arguments):
        return "check", arguments
    if arguments[index : index + 1] and arguments[index] in COMMANDS:
        return arguments[index], arguments[index + 1 :] + arguments[:index]
    return "check", arguments


def main(arguments: Sequence[str] | None = None) -> int:
    command, rest = _split(list(sys.argv[1:] if arguments is None else arguments))
    COMMAND_LINE.set(rest)
    try:
        module = import_module(f"fslint.cli.{command}")
        try:
            options = module.parse(rest)
        except SystemExit as stop:
            return int(stop.code or 0)
        code: int = module.execute(options)
    except KeyboardInterrupt:
        _complain(None)
        return INTERRUPTED
    except Exception as error:
        if os.environ.get("FSLINT_DEBUG"):
            raise
        _complain(error)
        return 2
    return code


def _complain(error: Exception | None) -> None:
    from fslint.base.errors import FslintError
    from fslint.base.messages import Message
    from fslint.output.screen import Line, Screen

    if not isinstance(error, FslintError):
        error = FslintError(
            Message("setup.internal", why=repr(error)) if error else Message("terminal.interrupted")
        )
    with contextlib.suppress(OSError):
        Screen(sys.stderr).show(
            [Line((), [("fslint: ", "bold red"), (error.describe(language()), "")])]
        )


def run() -> NoReturn:
    # A plant is many small objects that all stay alive, so frequent collections only cost time.
    gc.set_threshold(500_000, 20, 20)
    with safe_imports():
        code = main()
    gc.freeze()
    sys.exit(code)
