"""`fslint circuits`."""

import os
from argparse import Namespace
from pathlib import Path

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Message, Renderer
from fslint.cli.arguments import new_parser, options_from
from fslint.cli.one_plant import one_plant, readable_plant
from fslint.cli.streams import is_for_terminal, output, write_exactly
from fslint.linter import Linter
from fslint.logic.questions.wires import drop_unreachable_shorts
from fslint.output.circuit_listing import Listing
from fslint.output.screen import Line


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser("circuits", "Prints what a plant's wires amount to, as relay circuits.")
    add = parser.add_argument
    add("plant", type=Path, metavar="PLANT")
    add("-o", "--output", type=Path, metavar="FILE", help="write them to a new file")
    add("--print", action="store_true", help="changes nothing; older scripts give it")
    return parser.parse_intermixed_args(arguments)


def execute(arguments: Namespace) -> int:
    linter, file = Linter(options_from(arguments)), arguments.output
    if file and os.path.lexists(file):
        raise FslintError(Message("wires.file_exists"), str(file))
    path = one_plant(linter, arguments.plant)
    settings = linter.workspace.settings_for(path)
    plant = readable_plant(path, settings, "wires.unreadable")
    if not plant.as_wired.coils:
        raise FslintError(Message("wires.none"), str(path))
    drop_unreachable_shorts(plant, settings.effort, plant.as_wired.coils)
    changeovers = settings.parameters["RL06"]["changeovers"].value
    assert isinstance(changeovers, float | int)
    try:
        listing = list(Listing(plant, int(changeovers)).lines())
    except BadValueError as error:
        raise FslintError(error.message, str(path)) from None
    lines = [f"# {Renderer(settings.lang).say('wires.heading')}", *listing]
    if is_for_terminal(file):
        with output(arguments.color) as screen:
            screen.show(Line((), [(line, "")], wraps=False) for line in lines)
    else:
        write_exactly("".join(f"{line}\n" for line in lines).encode(), file)
    return 0
