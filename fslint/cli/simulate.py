"""`fslint simulate`."""

import json
import re
import sys
from argparse import Namespace
from pathlib import Path

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Message, Renderer
from fslint.cli.arguments import new_parser, options_from
from fslint.cli.one_plant import one_plant, readable_plant
from fslint.cli.streams import output, refuse_overwriting, write_page
from fslint.linter import Linter
from fslint.logic.traces.steps import StepRunner
from fslint.logic.traces.story import story
from fslint.output.formats.json_format import JSON_VERSION, as_text
from fslint.output.screen import Line, plain_line
from fslint.output.simulation import cause, chart_lines, event_lines

_EPILOG = """\
A step is NAME=STATE: S=i for a lever, which passes through the positions between; Op=down or
Op=up for a track, key, input relay or relay of a pair; T=up for a timer that runs out. Naming a
relay that is due makes it move first. A finding's JSON trace can be given as one step, or on
standard input as '-'."""


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "simulate", "Applies input changes, and shows each relay move and why.", _EPILOG
    )
    parser.add_argument("plant", type=Path, metavar="PLANT")
    parser.add_argument("steps", nargs="*", metavar="STEP")
    parser.add_argument("--format", choices=("rich", "json"), default="rich")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="also write a page in which to step through it",
    )
    return parser.parse_intermixed_args(arguments)


def _steps(text: str) -> list[tuple[str, str]]:
    text = (sys.stdin.read() if text == "-" else text).strip()
    try:
        if text.startswith("["):
            return [(str(move["name"]), str(move["to"])) for move in json.loads(text)]
    except (ValueError, KeyError, TypeError, RecursionError):
        raise BadValueError(Message("simulate.bad_step", text=text[:60])) from None
    words = re.split(r"[\s,;]+", text) if text.count("=") > 1 else [text.rstrip(",;")]
    if wrong := [word for word in words if word and "=" not in word]:
        raise BadValueError(Message("simulate.bad_step", text=wrong[0]))
    return [
        (name.strip().strip('"'), to.strip())
        for name, _, to in (word.rpartition("=") for word in words if word)
    ]


def execute(arguments: Namespace) -> int:
    refuse_overwriting(arguments.output, [arguments.plant, arguments.config])
    linter = Linter(options_from(arguments))
    path = one_plant(linter, arguments.plant)
    settings = linter.workspace.settings_for(path)
    plant = readable_plant(path, settings, "simulate.unreadable")
    runner = StepRunner(plant)
    try:
        runner.run([step for text in arguments.steps for step in _steps(text)])
    except BadValueError as error:
        raise FslintError(error.message) from None
    events, buzzing, word = runner.simulator.events, runner.buzzing, Renderer(settings.lang)
    moves = [event.move for event in events]
    if arguments.output:
        from fslint.output.viewer.page import Story, render

        own = Story(word.say("report.view_own"), moves)
        write_page(render(plant, [own], "", settings.lang), arguments.output)
    with output(arguments.color) as screen:
        if arguments.format == "json":
            listed = [
                {
                    "name": move.name,
                    "to": move.to,
                    "input": move.is_input,
                    "because": [word(cause(*item)) for item in causes],
                }
                for move, causes, _ in events
            ]
            state = {element.subject: value for element, value in runner.simulator.state.items()}
            screen.stream.write(
                as_text(
                    {
                        "version": JSON_VERSION,
                        "moves": listed,
                        "settled": not buzzing,
                        "state": state,
                    }
                )
            )
            return int(bool(buzzing))
        screen.show(event_lines(events, word))
        first = next((n for n, move in enumerate(moves) if move.is_input), 0)
        screen.show(
            chart_lines(
                moves[first:],
                {name: lever.rest for name, lever in runner.simulator.levers.items()},
                screen,
            )
        )
        if buzzing:
            told = word.say(
                "story.buzzing",
                story=story(
                    [move for move in moves[: runner.moves_before_buzzing] if move.is_input]
                ),
                relays=buzzing,
            )
            screen.show([Line(), plain_line(told, "bold red")])
    return int(bool(buzzing))
