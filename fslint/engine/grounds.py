"""Keeps a fix or a remedy from resting on a figure that the same run rejects or doubts.

Such figures are hidden, and the rule is run again. A finding that does not come out the same
rested on them. So no rule has to say what it reads.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.design.element import Element
from fslint.design.plant import Plant
from fslint.interface.outcome import Outcome
from fslint.packs.pack import Rule
from fslint.syntax.source import Span

_Figure = tuple[Element, str]
_Run = Callable[[Rule], list[tuple[Element, Outcome]]]


class Failure(NamedTuple):
    rule: Rule
    element: Element
    outcome: Outcome


def with_sound_advice(
    failures: list[Failure], plant: Plant, doubted_cells: Sequence[Span], run: _Run
) -> Iterator[Failure]:
    advising = {item.rule.code: item.rule for item in failures if _gives_a_figure(item.outcome)}
    rejected = _rejected(failures, plant, doubted_cells) if advising else {}
    again = {}
    for code, rule in advising.items():
        if others := [figure for figure, codes in rejected.items() if code not in codes]:
            with _hidden(others):
                again[code] = _by_element(run(rule))
    for rule, element, outcome in failures:
        if rule.code in again and _gives_a_figure(outcome):
            now = again[rule.code].get(element, [])
            if _essence(outcome) not in map(_essence, now):
                outcome = _deferred(outcome, now, rejected)
        yield Failure(rule, element, outcome)


def _gives_a_figure(outcome: Outcome) -> bool:
    return bool(outcome.edits or (outcome.measure and outcome.remedy))


def _essence(outcome: Outcome) -> object:
    return outcome.status, outcome.case, outcome.measure and outcome.measure[:4], len(outcome.edits)


def _by_element(outcomes: list[tuple[Element, Outcome]]) -> dict[Element, list[Outcome]]:
    grouped: dict[Element, list[Outcome]] = {}
    for element, outcome in outcomes:
        grouped.setdefault(element, []).append(outcome)
    return grouped


def _rejected(
    failures: list[Failure], plant: Plant, doubted_cells: Sequence[Span]
) -> dict[_Figure, list[str]]:
    """Each stated figure that a finding with a measure points at, and the rules that do."""
    pointing: dict[Span | None, list[str]] = {}
    for rule, _, outcome in (item for item in failures if item.outcome.measure):
        pointing.setdefault(outcome.at, []).append(rule.code)
    rejected = {}
    for element in plant.elements():
        for name, place in element.places.items():
            codes = pointing.get(place, []) + ["DS10"] * any(
                cell.holds(place) for cell in doubted_cells
            )
            if codes and isinstance(vars(element).get(name), int | float):
                rejected[element, name] = list(dict.fromkeys(codes))
    return rejected


@contextmanager
def _hidden(figures: list[_Figure]) -> Iterator[None]:
    saved = {element: dict(vars(element)) for element, _ in figures}
    for element, name in figures:
        del vars(element)[name]
        vars(element)["unreadable"] = element.unreadable | {name}
    try:
        yield
    finally:
        for element, state in saved.items():
            vars(element).clear()
            vars(element).update(state)


def _deferred(
    outcome: Outcome, now: list[Outcome], rejected: Mapping[_Figure, list[str]]
) -> Outcome:
    """The failure without its fix.

    A remedy that names a value is dropped too; any other is made conditional.
    """
    lacking = ((owner, name) for item in now for owner, name in item.missing if owner)
    figure = next((figure for figure in lacking if figure in rejected), None)
    what = Message("engine.other_figures")
    if figure:
        owned = Message("engine.attribute_of", attribute=figure[1], subject=figure[0].title)
        what = Message("engine.rejected_figure", figure=owned, rules=rejected[figure])
    names_a_value = outcome.edits or (outcome.measure and None not in outcome.measure[2:4])
    key = "engine.settle_first" if names_a_value else "engine.settle_or"
    return outcome._replace(edits=(), remedy=Message(key, what=what, remedy=outcome.remedy))
