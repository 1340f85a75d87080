"""Keeps a check from passing on data that is left out or unreadable."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from fslint.design.element import Element, MissingError
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, passed, skipped

E = TypeVar("E", bound=Element)
T = TypeVar("T")


def each(elements: Sequence[E], figure: Callable[[E], T]) -> tuple[dict[E, T], list[MissingError]]:
    """The figures that are known, and what the others lack."""
    known, missing = {}, []
    for element in elements:
        try:
            known[element] = figure(element)
        except MissingError as error:
            missing.append(error)
    return known, missing


def passed_so_far(
    element: Element,
    measure: Measure | None,
    context: Context,
    missing: Sequence[MissingError] = (),
) -> Outcome:
    """A total that is within its limit passes only if nothing can have been left out of it."""
    if missing or context.plant.in_doubt(element):
        return skipped(*missing) if missing else skipped("users")
    return passed(measure)


def requires(*attributes: str) -> Callable[[Element, Context], Iterator[Outcome]]:
    """For a rule about feeders or supplies: skips an element that does not say which it is on."""

    def check(element: Element, context: Context) -> Iterator[Outcome]:
        element.require(*attributes)
        yield from ()

    return check
