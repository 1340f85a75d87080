"""`fslint export`."""

import re
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from fslint import __version__
from fslint.base.errors import FslintError
from fslint.base.messages import Message, Renderer
from fslint.base.writing import write_atomically
from fslint.checks.shared.proving import agenda, prover_of
from fslint.cli.arguments import add_selection, new_parser, options_from
from fslint.cli.one_plant import one_plant, readable_plant
from fslint.cli.streams import output, progress_bar
from fslint.engine.settings import Settings
from fslint.interface.context import Context
from fslint.linter import Linter
from fslint.logic.aiger import encode
from fslint.output.screen import plain_line
from fslint.output.spreadsheet import as_csv, no_formula

INDEX = "index.csv"
_COLUMNS = ("file", "rule", "subject", "question", "reachable_if_correct")
_LONGEST_STEM = 60


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "export", "Writes each question of a plant's proofs as AIGER, for another model checker."
    )
    parser.add_argument("plant", type=Path, metavar="PLANT")
    add_selection(parser)
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FOLDER", required=True, help="a new or empty folder"
    )
    return parser.parse_intermixed_args(arguments)


def context_for(path: Path, settings: Settings) -> Context:
    """For asking the plant's questions, without running any rule."""
    plant = readable_plant(path, settings, "export.unreadable")
    return Context(
        plant,
        {},
        circulars=settings.circulars,
        rules=settings.rules,
        effort=settings.effort,
        memo={},
        proving=settings.proving,
    )


def _make_empty_folder(folder: Path) -> None:
    """It must be empty: an earlier design's files would pass for this one's, and are not ours to
    delete.
    """
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if any(folder.iterdir()):
            raise FslintError(Message("export.not_empty"), str(folder))
    except OSError as error:
        raise FslintError(Message("files.unwritable", why=error.strerror), str(folder)) from None


def _file_name(number: int, total: int, question: str) -> str:
    """The number keeps it unique, and apart from the names that Windows reserves."""
    stem = "-".join(re.findall("[A-Za-z0-9]+", question))[:_LONGEST_STEM]
    return f"{number:0{len(str(total))}}-{stem}.aig"


def execute(arguments: Namespace) -> int:
    linter, folder = Linter(options_from(arguments)), arguments.output
    path = one_plant(linter, arguments.plant)
    settings = linter.workspace.settings_for(path)
    context = context_for(path, settings)
    questions, network = agenda(context), prover_of(context).network
    if not questions:
        raise FslintError(Message("export.no_questions"), str(path))
    _make_empty_folder(folder)
    origin, rows = f"{context.plant.subject}, fslint {__version__}", list[Sequence[str]]()
    with progress_bar(arguments.color) as progress:
        for done, (code, element, question) in enumerate(questions):
            if progress:
                progress(question.name, done, len(questions))
            name = _file_name(done + 1, len(questions), question.name)
            write_atomically(folder / name, encode(network, question.goal, [question.name, origin]))
            wanted = "yes" if question.is_wanted else "no"
            rows.append((name, code, element.subject, question.name, wanted))
    index = as_csv(map(no_formula, row) for row in (_COLUMNS, *rows))
    # Last, so that it marks a whole export.
    write_atomically(folder / INDEX, index.encode("utf-8-sig"))
    say = Renderer(settings.lang).say
    written = say("export.written", count=len(rows), index=(folder / INDEX).as_posix())
    with output(arguments.color) as screen:
        screen.show([plain_line(written), plain_line(say("export.skipped"))])
    return 0
