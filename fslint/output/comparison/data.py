"""A comparison as JSON. Keys may be added to it; none is ever removed or renamed."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from fslint.base.messages import Renderer
from fslint.design.spelling import spelled
from fslint.engine.results import Place
from fslint.logic.model.moves import Move
from fslint.output.formats import json_format
from fslint.revision.changes import Change, Difference
from fslint.revision.checks import Setting
from fslint.revision.comparison import Comparison
from fslint.revision.site_tests import SiteTest

_ENGLISH = Renderer("en")
_CHECKS: dict[str, Callable[[Any], dict[str, object]]] = {
    "findings": json_format.finding_data,
    "skipped": json_format.skipped_data,
    "waived": json_format.finding_data,
    "assumptions": json_format.assumption_data,
    "speeds": json_format.speed_data,
    "settings": Setting._asdict,
}


def _moves(moves: Iterable[Move]) -> list[dict[str, str]]:
    return [{"name": move.name, "to": move.to, "kind": move.kind} for move in moves]


def _difference(item: Difference) -> dict[str, object]:
    old, new = (None if value is None else _ENGLISH(value) for value in (item.old, item.new))
    contacts = {
        "removed": list(map(spelled, item.removed)),
        "added": list(map(spelled, item.added)),
    }
    circuit = {"contacts": contacts, "as_wired": item.is_wiring} if any(item.circuits) else {}
    return {"name": item.attribute, "old": old, "new": new, **circuit}


def _change(change: Change, comparison: Comparison) -> dict[str, object]:
    fleeting = comparison.fleeting.get(change.element)
    return {
        "subject": change.element.subject,
        "change": change.kind,
        **({"behaviour": change.behaviour} if change.behaviour else {}),
        **json_format.place_data(Place.of(change.element.span)),
        "attributes": list(map(_difference, change.differences)),
        **({} if fleeting is None else {"fleeting": _moves(fleeting)}),
    }


def _test(test: SiteTest) -> dict[str, object]:
    moves = _moves(step.move for step in test.steps)
    return {
        "route": test.route,
        "subjects": [element.subject for element in test.about],
        "moves": [
            {**move, "wait": step.wait, "old": step.is_made[0], "new": step.is_made[1]}
            for move, step in zip(moves, test.steps, strict=True)
        ],
        "results": [
            {
                "subject": gauge.element.subject,
                "what": gauge.what,
                **({"position": gauge.position} if gauge.position else {}),
                "old": old,
                "new": new,
            }
            for gauge, old, new in test.readings
        ],
    }


def _margins(comparison: Comparison) -> Iterable[dict[str, object]]:
    for rule, element, old, new in comparison.margins:
        margins = {"old": round(old.margin, 9), "new": round(new.margin, 9), "unit": new.unit}
        yield {"rule": rule, "subject": element.subject, **margins}


def render(comparisons: Sequence[Comparison]) -> str:
    def of_all(items: Callable[[Comparison], Iterable[dict[str, object]]]) -> list[object]:
        return [{"plant": own.latest.result.name, **i} for own in comparisons for i in items(own)]

    def checks(key: str, side: str) -> list[object]:
        return of_all(lambda own: map(_CHECKS[key], getattr(getattr(own.checks, key), side)))

    return json_format.as_text(
        {
            "version": json_format.JSON_VERSION,
            "changes": of_all(lambda own: (_change(change, own) for change in own.changes)),
            "tests": of_all(lambda own: map(_test, own.tests)),
            "margins": of_all(_margins),
            "unread": of_all(lambda own: map(json_format.finding_data, own.unread)),
            **{key: {side: checks(key, side) for side in ("new", "gone")} for key in _CHECKS},
            "plants": [
                {
                    "name": own.latest.result.name,
                    "old": own.old and own.old.result.file,
                    "new": own.new and own.new.result.file,
                    "changed": own.is_changed,
                    "behaviour": own.behaviour,
                }
                for own in comparisons
            ],
        }
    )
