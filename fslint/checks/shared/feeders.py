"""What a feeder serves, and whether its load is within the limit."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

from fslint.base.messages import Joined, Message, Quantity
from fslint.checks.shared.figures import sum_of
from fslint.checks.shared.missing_data import passed_if_complete
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Feeder
from fslint.electrical.feeders import split
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed

E = TypeVar("E", bound=Element)


def served(feeder: Feeder, kind: type[E], context: Context) -> list[E]:
    return context.plant.naming(feeder, kind, "feeder")


def feeder_load(
    feeder: Feeder, loads: Mapping[E, float], context: Context, missing: Sequence[MissingError] = ()
) -> Outcome:
    limit = context["max_current"]
    measure = Measure(sum(loads.values()), "A", None, limit, sum_of(loads.values(), "A"))
    if measure.holds:
        return passed_if_complete(feeder, measure, context, missing)
    remedy = Message("sums.load_too_large")
    if groups := split(loads, limit):
        moved = [
            Message(
                "sums.group",
                members=[item.title for item in group],
                load=Quantity(sum(map(loads.__getitem__, group)), "A"),
            )
            for group in groups[1:]
        ]
        remedy = Message("sums.split", count=len(moved), groups=Joined(tuple(moved), "; "))
    notes = [Message("sums.serves", members=[item.title for item in loads])]
    return failed(Message("over"), measure=measure, notes=notes, remedy=remedy)
