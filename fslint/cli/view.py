"""`fslint view`."""

from argparse import Namespace
from pathlib import Path

from fslint.base.messages import Renderer
from fslint.cli.arguments import add_checking, new_parser, options_from, paths_from
from fslint.cli.one_plant import one_plant
from fslint.cli.streams import aside, progress_bar, refuse_overwriting, write_page
from fslint.linter import Linter
from fslint.output.screen import plain_line
from fslint.output.terminal import summary_lines, verdict
from fslint.output.viewer.page import Story, render, stories_of


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "view", "Writes one HTML file in which a plant's findings and routes are stepped through."
    )
    add_checking(parser)
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", required=True, help="the file to write"
    )
    return parser.parse_intermixed_args(arguments)


def execute(arguments: Namespace) -> int:
    first, *others = paths = paths_from(arguments)
    refuse_overwriting(arguments.output, [*paths, arguments.config])
    linter = Linter(options_from(arguments))
    with progress_bar(arguments.color) as progress:
        run = linter.run(one_plant(linter, first, *others), progress=progress)
    result = linter.result([linter.judged(run)])
    say = Renderer(result.lang).say
    stories = list(stories_of(run, result.plants[0])) or [Story(say("report.view_nothing"), ())]
    page = render(run.plant, stories, " ".join(verdict(result)), result.lang)
    write_page(page, arguments.output)
    with aside(arguments.color) as screen:
        written = plain_line(say("terminal.written", file=str(arguments.output)))
        screen.show([*summary_lines(result, False), written])
    return result.exit_code
