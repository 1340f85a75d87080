"""For the commands that work on one plant, and run no rule."""

from pathlib import Path

from fslint.base.errors import FslintError
from fslint.base.messages import Message
from fslint.design.plant import Plant
from fslint.engine.findings import FindingWriter
from fslint.engine.results import Place
from fslint.engine.settings import Settings
from fslint.linter import Linter
from fslint.packs.registry import ALWAYS_ON
from fslint.reading.reader import read_plant


def one_plant(linter: Linter, named: Path, *more: Path) -> Path:
    path, *others = linter.find([named, *more])
    if others:
        raise FslintError(Message("simulate.several"), str(named))
    return path


def readable_plant(path: Path, settings: Settings, refusal: str) -> Plant:
    """`refusal` is the key of the message for a plant that cannot be read whole."""
    plant, problems = read_plant(path)
    for problem in problems:
        if problem.code in ALWAYS_ON:
            why = FindingWriter(settings, plant.name).problem(problem).message
            raise FslintError(
                Message(refusal, why=why), Place.of(problem.span).in_full(settings.lang)
            )
    return plant
