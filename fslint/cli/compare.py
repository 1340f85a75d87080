"""`fslint compare`."""

from argparse import Namespace
from pathlib import Path

from fslint.base.messages import Renderer
from fslint.cli.arguments import add_checking, new_parser, options_from, paths_from
from fslint.cli.streams import (
    aside,
    output,
    progress_bar,
    refuse_overwriting,
    write_exactly,
    write_page,
)
from fslint.output.comparison import data, sheet, text
from fslint.output.comparison.outline import Outline
from fslint.output.screen import plain_line
from fslint.revision.comparison import compare
from fslint.revision.sides import git_sides, named_sides, paired

_EPILOG = """\
  fslint compare OLD NEW
  fslint compare --since REVISION [PATH ...]

exit code: 0 no change of meaning, 1 some, 2 fslint could not compare"""


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "compare", "Says what a revision changes, and which tests to make on site.", _EPILOG
    )
    add_checking(parser)
    add = parser.add_argument
    add("--since", metavar="REVISION", help="take the old side from git")
    add("--format", choices=("rich", "json", "markdown", "html"), help="how to show the changes")
    add(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="write them to a file; FILE.html is a sheet to sign",
    )
    options = parser.parse_intermixed_args(arguments)
    if options.since is None and len(options.paths) != 2:
        parser.error("name the old side and the new, or give --since")
    return options


def execute(arguments: Namespace) -> int:
    file, since, options = arguments.output, arguments.since, options_from(arguments)
    paths = paths_from(arguments) if since is not None else list(map(Path, arguments.paths))
    refuse_overwriting(file, [*paths, arguments.config])
    with progress_bar(arguments.color) as progress:
        if since is None:
            sides = named_sides(paths[0], paths[1], options, progress)
        else:
            sides = git_sides(since, paths, options, progress)
        comparisons = [compare(old, new, progress) for old, new in paired(sides)]
    word = Renderer(comparisons[0].latest.result.lang)
    outlines = [Outline(comparison, word) for comparison in comparisons]
    is_page = file and file.suffix.lower() in (".html", ".htm")
    match arguments.format or ("html" if is_page else "rich"):
        case "html":
            names = arguments.paths if since is None else [since, word.say("compare.work_tree")]
            write_page(sheet.render(outlines, names, word), file)
        case "json":
            write_exactly(data.render(comparisons).encode(), file)
        case "markdown":
            write_exactly(text.markdown(outlines).encode(), file)
        case _:
            with output(arguments.color, file) as screen:
                screen.show(text.lines(outlines))
    said = [word.say("terminal.excluded", files=sides.excluded)] if sides.excluded else []
    if file:
        said += [line for outline in outlines for line in (outline.title, *outline.verdict())]
        said.append(word.say("terminal.written", file=str(file)))
    with aside(arguments.color) as screen:
        screen.show(map(plain_line, said))
    return int(any(comparison.is_changed for comparison in comparisons))
