"""What the checks of two versions say that is new, or say no longer; and the margins that have shrunk."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from math import isclose
from typing import Generic, NamedTuple, TypeVar

from fslint.design.element import Element
from fslint.engine.results import Assumption, Finding, PlantResult, Skipped, Speed
from fslint.engine.runner import PlantRun
from fslint.interface.outcome import Measure

T = TypeVar("T")


class NewAndGone(NamedTuple, Generic[T]):
    new: Sequence[T]
    gone: Sequence[T]


class Setting(NamedTuple):
    """Something that a config has changed, and that may explain a finding that has gone."""

    name: str


class Checks(NamedTuple):
    findings: NewAndGone[Finding]
    skipped: NewAndGone[Skipped]
    waived: NewAndGone[Finding]
    assumptions: NewAndGone[Assumption]
    speeds: NewAndGone[Speed]
    settings: NewAndGone[Setting]


class Margin(NamedTuple):
    rule: str
    element: Element
    old: Measure
    new: Measure


def _without(items: Sequence[T], others: Sequence[T], key: Callable[[T], Hashable]) -> list[T]:
    left, found = Counter(map(key, others)), []
    for item in items:
        left[key(item)] -= 1
        if left[key(item)] < 0:
            found.append(item)
    return found


def _new_and_gone(
    before: Sequence[T], after: Sequence[T], key: Callable[[T], Hashable]
) -> NewAndGone[T]:
    return NewAndGone(_without(after, before, key), _without(before, after, key))


def compare_checks(old: PlantResult | None, new: PlantResult | None, is_changed: bool) -> Checks:
    """Unless the design `is_changed`, a finding that has gone to another subject is the same one.

    A finding about two routes stands at the first, so that a mere reordering would move it.
    """

    def compared(name: str, key: Callable[..., Hashable]) -> NewAndGone:  # type: ignore[type-arg]
        return _new_and_gone(getattr(old, name, ()), getattr(new, name, ()), key)

    waived = compared("waived", lambda item: (item.rule, item.reason, item.subject, item.case))
    is_changed = is_changed or any(waived)
    before, after = (_settings(old), _settings(new)) if old and new else ([], [])
    return Checks(
        compared("findings", lambda item: (item.rule, is_changed and (item.subject, item.case))),
        compared("skipped", lambda item: (item.rule, is_changed and (item.subject, *item.missing))),
        waived,
        compared("assumptions", lambda item: item.name),
        compared("speeds", lambda item: (item.name, item.attribute, item.value)),
        _new_and_gone(before, after, lambda item: item.name),
    )


def _settings(result: PlantResult) -> list[Setting]:
    off = (f"ignore: {code}" for code in result.rules_off)
    return list(map(Setting, (*off, *result.changed_severities, *result.changed_parameters)))


def _measures(run: PlantRun) -> dict[tuple[str, str, str], list[tuple[Element, Measure]]]:
    """By rule, subject and unit, the tightest first."""
    found = defaultdict(list)
    for rule, element, outcome in run.outcomes:
        # A figure that must be just so has no margin.
        if (measure := outcome.measure) and measure.low != measure.high:
            found[rule.code, element.subject, measure.unit].append((element, measure))
    return {key: sorted(items, key=lambda item: item[1].margin) for key, items in found.items()}


def shrunk_margins(old: PlantRun, new: PlantRun) -> Iterator[Margin]:
    earlier = _measures(old)
    for key, measures in _measures(new).items():
        for (_, before), (element, after) in zip(earlier.get(key, ()), measures, strict=False):
            if after.margin < before.margin and not isclose(
                after.margin, before.margin, abs_tol=1e-9
            ):
                yield Margin(key[0], element, before, after)
