"""What a plant holds, as plain data, so that two ways of writing one design can be compared."""

from pathlib import Path

from fslint.design.circuit import Circuit
from fslint.design.element import Element
from fslint.design.spelling import spelled
from fslint.engine.results import Place
from fslint.reading.reader import read_plant
from fslint.syntax.source import Span


def _plain(value):
    if isinstance(value, Element):
        return value.subject
    if isinstance(value, Circuit):
        return spelled(value)
    if isinstance(value, Span):
        return None
    return [_plain(item) for item in value] if isinstance(value, tuple) else value


def _read(text):
    return read_plant(Path("test.fsd"), f"{text}\nplant Test\n".encode())


def contents(text):
    """Of a design that has to be read without a problem."""
    plant, problems = _read(text)
    assert problems == []
    return [
        (element.subject, {name: _plain(getattr(element, name)) for name in element.places})
        for element in plant.elements()
    ]


def problems(text):
    """Each one's code, message key, and the text that it points at as the file has it."""
    found = sorted(_read(text)[1], key=lambda problem: Place.of(problem.span)[:3])
    return [(item.code, item.message.key.split(".")[-1], item.span.written.text) for item in found]
