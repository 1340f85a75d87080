"""Keeps a check from passing on data that is left out or unreadable."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from fslint.design.element import Element, MissingError
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, passed, skipped

E = TypeVar("E", bound=Element)
T = TypeVar("T")


def known_figures(
    elements: Sequence[E], figure: Callable[[E], T]
) -> tuple[dict[E, T], list[MissingError]]:
    """`figure` for each element that has the data, and the errors of those that lack it."""
    known, missing = {}, []
    for element in elements:
        try:
            known[element] = figure(element)
        except MissingError as error:
            missing.append(error)
    return known, missing


def passed_if_complete(
    element: Element,
    measure: Measure | None,
    context: Context,
    missing: Sequence[MissingError] = (),
) -> Outcome:
    """A total within its limit passes only if nothing can have been left out of it."""
    if missing or context.plant.in_doubt(element):
        return skipped(*missing) if missing else skipped("users")
    return passed(measure)


def skip_without(*attributes: str) -> Callable[[Element, Context], Iterator[Outcome]]:
    """A check that only skips elements lacking these attributes, which a total would otherwise miss."""

    def check(element: Element, context: Context) -> Iterator[Outcome]:
        element.require(*attributes)
        yield from ()

    return check
