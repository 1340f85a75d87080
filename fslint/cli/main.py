"""Picks the command, and turns whatever goes wrong into a message and an exit code."""

import contextlib
import gc
import os
import signal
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
    "circuits",
    "draft-routes",
    "report",
    "view",
    "compare",
    "export",
    "survey",
    "lsp",
)
_SHARED_OPTIONS = ("--lang", "--color", "--config")
INTERRUPTED = 130
TERMINATED = 143


class _Terminated(KeyboardInterrupt):
    """SIGTERM, which stops the workers and restores the terminal as Ctrl-C does."""


def _terminate(*_: object) -> NoReturn:
    raise _Terminated


def _is_a_path(word: str, arguments: list[str]) -> bool:
    """Before they were commands, `fslint export` and the like checked paths of that name.

    They still do, where there is one.
    """
    path = Path(word)
    if word not in ("export", "circuits", "draft-routes", "view") or not os.path.lexists(path):
        return False
    if word == "circuits":
        return {"--print", "-h", "--help"}.isdisjoint(arguments)
    if not path.is_dir() or any(path.rglob("*.[fF][sS][dD]")):
        return True
    return not any(item.startswith(("-o", "--output", "-h", "--help")) for item in arguments)


def _split(arguments: list[str]) -> tuple[str, list[str]]:
    """`check` need not be named. Options that all commands share may come before the name."""
    index = 0
    while index < len(arguments) and arguments[index].partition("=")[0] in _SHARED_OPTIONS:
        index += 1 if "=" in arguments[index] else 2
    word = arguments[index] if index < len(arguments) else ""
    if word in COMMANDS and not _is_a_path(word, arguments):
        return word, arguments[index + 1 :] + arguments[:index]
    return "check", arguments


def main(arguments: Sequence[str] | None = None) -> int:
    command, rest = _split(list(sys.argv[1:] if arguments is None else arguments))
    COMMAND_LINE.set(rest)
    try:
        if command == "check" and rest[:1] == ["circuits"] and rest[1:] and sys.stderr:
            _say_it_is_checked()
        module = import_module(f"fslint.cli.{command.replace('-', '_')}")
        try:
            options = module.parse(rest)
        except SystemExit as stop:
            return int(stop.code or 0)
        code: int = module.execute(options)
    except KeyboardInterrupt as stop:
        _complain(None)
        return TERMINATED if isinstance(stop, _Terminated) else INTERRUPTED
    except Exception as error:
        if os.environ.get("FSLINT_DEBUG"):
            raise
        _complain(error)
        return 2
    return code


def _say_it_is_checked() -> None:
    from fslint.base.messages import Renderer
    from fslint.output.screen import Screen, plain_line

    Screen(sys.stderr).show([plain_line(Renderer(language()).say("wires.checking_folder"), "dim")])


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
    if "lsp" not in sys.argv:  # the server waits on its input, and is better killed outright
        signal.signal(signal.SIGTERM, _terminate)
    with safe_imports():
        code = main()
    gc.freeze()
    sys.exit(code)
