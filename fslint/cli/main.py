"""Picks the command, and turns whatever goes wrong into a message and an exit code."""

import contextlib
import gc
import io
import os
import signal
import sys
from argparse import Namespace
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import NoReturn

from fslint.base.errors import FslintError
from fslint.base.messages import Message, Renderer
from fslint.base.processes import safe_imports
from fslint.cli.language import COMMAND_LINE, language
from fslint.cli.streams import aside
from fslint.output.screen import Line, Screen, plain_line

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


def _split(arguments: list[str]) -> tuple[str | None, list[str]]:
    """The command, if one is named. Options that all commands share may come before it."""
    index = 0
    while index < len(arguments) and arguments[index].partition("=")[0] in _SHARED_OPTIONS:
        index += 1 if "=" in arguments[index] else 2
    word = arguments[index] if index < len(arguments) else ""
    if word in COMMANDS:
        return word, arguments[index + 1 :] + arguments[:index]
    return None, arguments


def _holds_designs(path: Path) -> bool:
    return path.is_file() or (path.is_dir() and any(path.rglob("*.[fF][sS][dD]")))


def _parsed(command: str, arguments: list[str]) -> tuple[ModuleType, Namespace]:
    COMMAND_LINE.set(arguments)
    module = import_module(f"fslint.cli.{command.replace('-', '_')}")
    return module, module.parse(arguments)


def _understood(arguments: list[str]) -> tuple[ModuleType, Namespace]:
    """A command's name is that command. Only if the rest does not fit it can it be a path to check.

    So `fslint export` goes on checking a folder that was there before the command was.
    """
    command, rest = _split(arguments)
    if command is None or not _holds_designs(Path(command)):
        return _parsed(command or "check", rest)
    try:
        with contextlib.redirect_stderr(io.StringIO()):
            understood, key = _parsed(command, rest), "terminal.taken_as_command"
    except SystemExit as stop:
        if not stop.code:
            raise
        understood, key = _parsed("check", arguments), "terminal.taken_as_path"
    with aside("never") as screen:
        screen.show([plain_line(Renderer(language()).say(key, word=command))])
    return understood


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        try:
            module, options = _understood(list(sys.argv[1:] if arguments is None else arguments))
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


def _complain(error: Exception | None) -> None:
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
