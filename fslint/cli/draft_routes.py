"""`fslint draft-routes`."""

import os
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path

from fslint.base.errors import FslintError
from fslint.base.messages import Message, Renderer
from fslint.cli.arguments import new_parser, options_from
from fslint.cli.one_plant import one_plant, readable_plant
from fslint.cli.streams import aside, is_for_terminal, output, write_exactly
from fslint.design.draft import Drafted, named, routes_from
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Point, Signal, Track, gives_no_authority
from fslint.design.plant import Plant
from fslint.design.track_plan import PlanError, TrackPlan, states_a_plan
from fslint.engine.findings import lacking
from fslint.engine.results import Place
from fslint.linter import Linter
from fslint.output.screen import Line, plain_line
from fslint.output.spreadsheet import as_csv, no_formula


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "draft-routes",
        "Writes the route table that a plant's track plan implies, as CSV for 'include route'.",
    )
    parser.add_argument("plant", type=Path, metavar="PLANT")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write it to a new file")
    return parser.parse_intermixed_args(arguments)


def _drafted(plant: Plant) -> list[Drafted]:
    plan = TrackPlan(plant)
    for point in plan.unplaced:
        point.require("track")
    stating: list[Point | Track] = [*plant.all(Point), *plant.all(Track)]
    for element in stating:
        for error in plan.errors_of(element):
            raise error
    signals = (s for s in plant.all(Signal) if not gives_no_authority(s))
    return [route for signal in signals for route in routes_from(signal, plan)]


def _quoted(name: str) -> str:
    """The quotes already keep its first letter, as in `-X1`, from beginning a formula."""
    return '"' + no_formula(f"_{name}")[1:] + '"'


def _cell(elements: Iterable[Element]) -> str:
    names = (item.name for item in elements)
    return ", ".join(name if name.isalnum() else _quoted(name) for name in names)


def _row(name: str, route: Drafted) -> list[str]:
    lying = ([p for p, is_reverse in route.positions if is_reverse == side] for side in (0, 1))
    return [no_formula(name), *map(_cell, ([route.signal], route.tracks, *lying))]


def execute(arguments: Namespace) -> int:
    linter, file = Linter(options_from(arguments)), arguments.output
    if file and os.path.lexists(file):
        raise FslintError(Message("wires.file_exists"), str(file))
    path = one_plant(linter, arguments.plant)
    lang = (settings := linter.workspace.settings_for(path)).lang
    plant = readable_plant(path, settings, "plan.refused")
    try:
        routes = _drafted(plant) if states_a_plan(plant) else []
    except PlanError as error:
        place = Place.of(error.element.place(error.attribute)).in_full(lang)
        raise FslintError(Message("plan.refused", why=error.message), place) from None
    except MissingError as error:
        lacks = [lacking(name) for name in error.attributes]
        why = Message("plan.lacks", owner=error.element.title, attributes=lacks)
        place = Place.of(error.element.span).in_full(lang)
        raise FslintError(Message("plan.refused", why=why), place) from None
    if not routes:
        raise FslintError(Message("plan.none"), str(path))
    rows = [Renderer(lang).say("plan.columns").split(", ")]
    rows += [_row(*item) for item in named(routes).items()]
    text = as_csv(rows, ";" if lang == "it" else ",")
    if is_for_terminal(file):
        with output(arguments.color) as screen:
            screen.show(Line((), [(line, "")], wraps=False) for line in text.splitlines())
    else:
        write_exactly(text.encode("utf-8-sig" if file or not text.isascii() else "ascii"), file)
    if file:
        with aside(arguments.color) as screen:
            screen.show([plain_line(Renderer(lang).say("terminal.written", file=str(file)))])
    return 0
