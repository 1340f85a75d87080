"""Figures: their tolerances, and how they are shown in a finding or written by a fix."""

import math
from collections.abc import Iterable, Sequence
from itertools import groupby

from fslint.base.messages import Joined, Message, Quantity
from fslint.design.element import Element
from fslint.interface.outcome import Edit, Measure
from fslint.syntax.quantities import written

AMENDMENT = "38975/1949"
"""The circular that amends the one of 1948."""

_MOST_TERMS = 16


def within(value: float, nominal: float, percent: float, unit: str) -> Measure:
    return Measure(value, unit, nominal * (1 - percent / 100), nominal * (1 + percent / 100))


def at_least(value: float, unit: str) -> Quantity:
    """Rounded up to the three digits that are shown, so that the figure as read is enough."""
    if value <= 0:
        return Quantity(0, unit)
    step = min(1.0, 10.0 ** (math.floor(math.log10(value)) - 2))
    return Quantity(math.ceil(round(value / step, 6)) * step, unit)


def set_to(element: Element, attribute: str, value: float, unit: str) -> list[Edit]:
    return [Edit(element, attribute, written(value, unit))]


def either(values: Sequence[float], unit: str) -> Joined:
    return Joined(tuple(Quantity(value, unit) for value in values), Message("engine.or"))


def sum_of(loads: Iterable[float], unit: str) -> Message:
    """`2 × 0.1 A + 0.16 A`."""
    terms: list[object] = []
    for value, alike in groupby(sorted(loads, reverse=True)):
        count, figure = len(list(alike)), Quantity(value, unit)
        terms.append(figure if count == 1 else Joined((count, figure), " × "))
    shown = terms if len(terms) <= _MOST_TERMS else [*terms[:_MOST_TERMS], "…"]
    return Message("sums.total", terms=Joined(tuple(shown), " + "))
