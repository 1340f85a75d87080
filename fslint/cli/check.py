"""`fslint check`, the default command."""

import io
import os
import sys
from argparse import Namespace
from importlib import import_module
from pathlib import Path

from fslint import __version__
from fslint.base.errors import FslintError
from fslint.base.messages import Message, Renderer
from fslint.base.writing import write_atomically
from fslint.cli.arguments import (
    add_checking,
    add_jobs,
    jobs_for,
    new_parser,
    options_from,
    paths_from,
)
from fslint.cli.streams import (
    aside,
    is_for_terminal,
    output,
    progress_bar,
    refuse_overwriting,
    write_exactly,
)
from fslint.engine.results import PlantResult, Result
from fslint.linter import Linter
from fslint.output.screen import Screen, plain_line
from fslint.output.terminal import qualifications, show_concise, show_rich, summary_lines
from fslint.syntax.decoding import MAX_BYTES
from fslint.syntax.includes import real_path

_FOR_PEOPLE = {"rich": show_rich, "concise": show_concise}
_FOR_PROGRAMS = {
    "json": ("json_format", "render"),
    "sarif": ("sarif", "render"),
    "github-sarif": ("sarif", "render_for_github"),
    "gitlab": ("gitlab", "render"),
    "junit": ("junit", "render"),
}
"""A module of `output/formats`, and its function. Only the one that is asked for is loaded."""
_STDIN = Path("<stdin>")
_EPILOG = """\
other commands, each with its own --help:
  fslint rules          list the rules
  fslint explain        say what a rule requires, and why
  fslint init           start a design repository
  fslint calc           do the circulars' sizing sums
  fslint simulate       apply input changes and watch the relays
  fslint circuits       print what the wires amount to
  fslint draft-routes   write the route table that the track plan implies
  fslint report         write an HTML report to print and sign
  fslint view           write a page in which findings and routes are stepped through
  fslint compare        say what a revision changes
  fslint export         write the proofs as AIGER, for another model checker
  fslint survey         tabulate plants against circulars
  fslint lsp            serve an editor

exit code: 0 no error, 1 an error was found, 2 fslint could not do its job"""


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "", "Checks relay interlocking designs (.fsd; '-' is standard input).", _EPILOG
    )
    add_checking(parser)
    add_jobs(parser)
    add = parser.add_argument
    add(
        "--format",
        choices=(*_FOR_PEOPLE, "github", *_FOR_PROGRAMS),
        default="rich",
        help="how to show the findings",
    )
    add("-o", "--output", type=Path, metavar="FILE", help="write them to a file")
    add("--show-skipped", action="store_true", help="list the checks that could not be made")
    add("--baseline", type=Path, metavar="FILE", help="fail only on findings that are new or worse")
    add(
        "--changed", action="store_true", help="for hooks: pass over files that no plant depends on"
    )
    changing = parser.add_mutually_exclusive_group().add_argument
    changing("--write-baseline", type=Path, metavar="FILE", help="record today's findings")
    changing("--diff", action="store_true", help="show what --fix would change")
    changing("--fix", action="store_true", help="correct taps, fuses, resistors, straps and senses")
    add("-V", "--version", action="version", version=f"fslint {__version__}")
    return parser.parse_intermixed_args(arguments)


def _refuse(option: str, other: object) -> FslintError:
    return FslintError(
        Message("setup.bad_option", option=option, why=Message("terminal.not_with", other=other))
    )


def execute(arguments: Namespace) -> int:
    paths = paths_from(arguments)
    files = [path for path in paths if str(path) != "-"]
    if arguments.fix and files != paths:
        raise _refuse("--fix", Message("terminal.standard_input"))
    if arguments.diff and arguments.format not in _FOR_PEOPLE:
        raise _refuse("--diff", f"--format {arguments.format}")
    refuse_overwriting(
        arguments.output, [*files, arguments.baseline, arguments.write_baseline, arguments.config]
    )
    refuse_overwriting(arguments.write_baseline, [*files, arguments.config])
    options = options_from(arguments)
    linter = Linter(options._replace(baseline=None) if arguments.write_baseline else options)
    found = linter.find(files, arguments.changed) if files else []
    if files != paths:
        linter.overlay[real_path(_STDIN)] = sys.stdin.buffer.read(MAX_BYTES + 1)
        found.append(_STDIN)
    with progress_bar(arguments.color) as progress:
        plants = linter.check(found, jobs_for(arguments, len(found)), progress)
    if arguments.diff:
        return _show_diff(linter, plants, arguments)
    if arguments.fix:
        result = _fix(linter, plants)
    elif arguments.write_baseline:
        result = _write_baseline(linter, plants, arguments.write_baseline)
    else:
        result = linter.result(plants)
    _show(result, arguments)
    return result.exit_code


def _show(result: Result, arguments: Namespace) -> None:
    if arguments.format == "github":
        _show_on_github(result, arguments)
    elif arguments.format in _FOR_PEOPLE:
        with output(arguments.color, arguments.output) as screen:
            _FOR_PEOPLE[arguments.format](result, screen, arguments.show_skipped)
    else:
        module, function = _FOR_PROGRAMS[arguments.format]
        render = getattr(import_module(f"fslint.output.formats.{module}"), function)
        with output(arguments.color, arguments.output) as screen:
            screen.stream.write(render(result, arguments.show_skipped))
    if arguments.output:
        # A CI log that said nothing would leave people to open the file to see why the job failed.
        with aside(arguments.color) as screen:
            show_concise(result, screen, arguments.show_skipped)
    elif arguments.format == "gitlab" and (result.skipped or any(qualifications(result))):
        # The format has no room for what was not checked.
        with aside(arguments.color) as screen:
            screen.show(summary_lines(result, arguments.show_skipped))


def _show_on_github(result: Result, arguments: Namespace) -> None:
    from fslint.output.formats import annotations, github, job_summary

    log = io.StringIO()
    github.show(result, Screen(log, arguments.color), arguments.show_skipped)
    write_exactly(log.getvalue().encode(), arguments.output)
    if name := os.environ.get("GITHUB_STEP_SUMMARY"):
        page = job_summary.render(result, annotations.listed(result, arguments.show_skipped))
        try:
            with Path(name).open("ab") as file:
                file.write(page.encode())
        except OSError as error:  # the log has it all, and the verdict stands
            said = Renderer(result.lang).say("terminal.no_job_summary", why=error.strerror)
            with aside(arguments.color) as screen:
                screen.show([plain_line(said, "yellow")])


def _fix(linter: Linter, plants: list[PlantResult]) -> Result:
    from fslint.fixes import Fixer

    fixer = Fixer(linter)
    plants = fixer.fix(plants)
    fixer.save()
    say = Renderer(linter.result(plants).lang).say
    notices = [
        say("terminal.fixed", place=str(place), old=old, new=new) for place, old, new in fixer.made
    ]
    return linter.result(plants, [*notices, say("terminal.rewire")] if notices else [])


def _show_diff(linter: Linter, plants: list[PlantResult], arguments: Namespace) -> int:
    from fslint.fixes import Fixer
    from fslint.output.diff import patch, show_diff

    result, fixer = linter.result(plants), Fixer(linter)
    fixer.fix(plants)
    if is_for_terminal(arguments.output):
        with output(arguments.color) as screen:
            for change in fixer.changes.values():
                show_diff(change, screen)
    else:
        write_exactly(b"".join(map(patch, fixer.changes.values())), arguments.output)
    closing = Renderer(result.lang).say(
        "terminal.rewire_too" if fixer.made else "terminal.no_fixes"
    )
    with aside(arguments.color) as screen:
        screen.show([*summary_lines(result, False), plain_line(closing)])
    return result.exit_code


def _write_baseline(linter: Linter, plants: list[PlantResult], path: Path) -> Result:
    from fslint.project.baseline import Baseline

    known = Baseline.read(path) if path.is_file() and path.stat().st_size else Baseline(path)
    write_atomically(path, known.updated(plants).encode())
    linter.baseline = Baseline.read(path)
    judged = [
        linter.baseline.apply(plant, linter.workspace.settings_for(Path(plant.file)))
        for plant in plants
    ]
    return linter.result(
        judged,
        [Renderer(linter.result(judged).lang).say("terminal.baseline_written", file=str(path))],
    )
