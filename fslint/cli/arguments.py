"""The options that several commands share."""

import argparse
import datetime
import glob
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NoReturn

from fslint.base.errors import BadValueError
from fslint.base.messages import LANGUAGES, Renderer
from fslint.cli.language import language, translated
from fslint.engine.settings import Options
from fslint.output.screen import Screen
from fslint.packs.yaml_file import read_date
from fslint.project.config import effort_from


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        lang, screen = language(), Screen(sys.stderr)
        hint = Renderer(lang).say("usage.see_help", command=self.prog)
        self.exit(2, f"{self.prog}: {screen.text(translated(message, lang))}\n{hint}\n")

    def format_help(self) -> str:
        lang = language()
        self.description = self.description and translated(self.description, lang)
        self.epilog = self.epilog and translated(self.epilog, lang)
        for group in self._action_groups:
            group.title = group.title and translated(group.title, lang)
        for action in self._actions:
            for item in (action, *getattr(action, "_choices_actions", ())):
                item.help = item.help and translated(item.help, lang)
        # Padded, since the lines that follow are indented to match.
        usage = translated("usage:", lang).ljust(len("usage:"))
        text = super().format_help().replace("usage:", usage, 1)
        screen = Screen(sys.stdout or sys.stderr)
        return "".join(letter if letter.isascii() else screen.text(letter) for letter in text)


def add_shared(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", choices=LANGUAGES, help="the language of findings and reports")
    parser.add_argument(
        "--color", choices=("auto", "always", "never"), default="auto", help="when to use colour"
    )
    parser.add_argument(
        "--config", type=Path, metavar="FILE", help="use this config, not the nearest .fslint.yaml"
    )


def _formatter(prog: str) -> argparse.HelpFormatter:
    """Left to find the width itself, argparse imports shutil and its compressors on every run."""
    columns = 0
    with suppress(ValueError):
        columns = int(os.environ.get("COLUMNS", ""))
    if columns <= 0:
        with suppress(OSError, ValueError):
            columns = os.get_terminal_size(1).columns
    return argparse.RawDescriptionHelpFormatter(prog, width=(columns if columns > 0 else 80) - 2)


def new_parser(command: str, description: str, epilog: str | None = None) -> Parser:
    parser = Parser(
        prog=f"fslint {command}".rstrip(),
        description=description,
        epilog=epilog,
        formatter_class=_formatter,
        allow_abbrev=False,
    )
    add_shared(parser)
    return parser


def refused(error: BadValueError) -> argparse.ArgumentTypeError:
    return argparse.ArgumentTypeError(Renderer(language())(error.message))


def _date(text: str) -> datetime.date:
    try:
        return read_date(text)
    except BadValueError as error:
        raise refused(error) from None


def _effort(text: str) -> float:
    if (value := effort_from(text)) is None:
        raise argparse.ArgumentTypeError(f"'{text}' is not a number of 0 or more")
    return value


def whole_number(least: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isascii() and text.isdigit() and len(text) < 7 and int(text) >= least):
            raise argparse.ArgumentTypeError(f"'{text}' is not a whole number of {least} or more")
        return int(text)

    return read


def add_selection(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--select",
        action="append",
        metavar="RULES",
        help="only these codes, prefixes or names, comma-separated",
    )
    add("--ignore", action="append", metavar="RULES", default=[], help="leave these out")


def add_checking(parser: argparse.ArgumentParser) -> None:
    """For the commands that check plants."""
    add = parser.add_argument
    add("paths", nargs="*", metavar="PATH", help="files or folders (default: this folder)")
    add_selection(parser)
    add("--strict", action="store_true", help="fail on warnings and skipped checks too")
    add(
        "--as-of",
        type=_date,
        metavar="DATE",
        help="apply only the circulars issued by then (1949-03-25)",
    )
    add("--effort", type=_effort, metavar="N", help="multiply the budget of each proof")
    add(
        "--no-cache",
        dest="cache",
        action="store_false",
        help="neither reuse nor keep the lemmas and traces of slow proofs",
    )


def add_jobs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-j",
        "--jobs",
        type=whole_number(1),
        metavar="N",
        help="processes to use, for many plants or for the proofs of a large one (default: one a core)",
    )


def jobs_for(arguments: argparse.Namespace, plants: int) -> int:
    # Starting workers costs more than a few small plants do.
    return int(arguments.jobs or (os.cpu_count() or 1 if plants >= 8 else 1))


def options_from(arguments: argparse.Namespace) -> Options:
    given = {name: value for name, value in vars(arguments).items() if name in Options._fields}
    return Options(**given, proof_jobs=vars(arguments).get("jobs") or os.cpu_count() or 1)


def paths_from(arguments: argparse.Namespace) -> list[Path]:
    """Windows shells leave wildcards to the program."""
    paths: list[Path] = []
    for text in arguments.paths or ["."]:
        matches = []
        if ("*" in text or "?" in text) and not os.path.lexists(text):
            matches = sorted(glob.glob(text))  # noqa: PTH207 (the pattern may be absolute)
        paths += map(Path, matches or [text])
    return paths
