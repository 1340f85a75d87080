"""`fslint survey`."""

from argparse import Namespace
from pathlib import Path

from fslint.cli.arguments import (
    add_checking,
    add_jobs,
    jobs_for,
    new_parser,
    options_from,
    paths_from,
)
from fslint.cli.streams import output, progress_bar, refuse_overwriting
from fslint.linter import Linter
from fslint.output.survey import show_survey, survey_json


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "survey", "Tabulates plants against circulars: which comply, which are still to modify."
    )
    add_checking(parser)
    add_jobs(parser)
    parser.add_argument("--format", choices=("rich", "json"), default="rich")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write it to a file")
    return parser.parse_intermixed_args(arguments)


def execute(arguments: Namespace) -> int:
    paths = paths_from(arguments)
    refuse_overwriting(arguments.output, [*paths, arguments.config])
    linter = Linter(options_from(arguments))
    found = linter.find(paths)
    with progress_bar(arguments.color) as progress:
        result = linter.result(linter.check(found, jobs_for(arguments, len(found)), progress))
    with output(arguments.color, arguments.output) as screen:
        if arguments.format == "json":
            screen.stream.write(survey_json(result))
        else:
            show_survey(result, screen)
    return result.exit_code
