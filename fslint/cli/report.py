"""`fslint report`."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from fslint.base.messages import Renderer
from fslint.cli.arguments import add_checking, new_parser, options_from, paths_from
from fslint.cli.streams import aside, progress_bar, refuse_overwriting, write_page
from fslint.engine.runner import PlantRun
from fslint.linter import Linter
from fslint.output.report.page import render
from fslint.output.screen import plain_line
from fslint.output.terminal import summary_lines
from fslint.syntax.decoding import read_bytes
from fslint.syntax.includes import shown_path


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "report", "Writes one HTML file that a checking engineer can print and sign."
    )
    add_checking(parser)
    parser.add_argument(
        "--baseline",
        type=Path,
        metavar="FILE",
        help="set apart the findings that are already known",
    )
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", required=True, help="the file to write"
    )
    return parser.parse_intermixed_args(arguments)


def _inputs(runs: Sequence[PlantRun], baseline: Path | None) -> dict[str, bytes]:
    """Every file that had a say in the result."""
    found = {source.name: source.raw for run in runs for source in run.plant.sources}
    setup = [path for run in runs for path in run.settings.files]
    return found | {shown_path(path): read_bytes(path) for path in (*setup, baseline) if path}


def execute(arguments: Namespace) -> int:
    paths = paths_from(arguments)
    refuse_overwriting(arguments.output, [*paths, arguments.baseline, arguments.config])
    linter = Linter(options_from(arguments))
    with progress_bar(arguments.color) as progress:
        runs = [linter.run(path, progress=progress) for path in linter.find(paths)]
    result = linter.result(linter.judged_together([run.result() for run in runs]))
    write_page(render(result, runs, _inputs(runs, arguments.baseline)), arguments.output)
    written = Renderer(result.lang).say("terminal.written", file=str(arguments.output))
    with aside(arguments.color) as screen:
        screen.show([*summary_lines(result, True), plain_line(written)])
    return result.exit_code
