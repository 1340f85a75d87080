"""How one check of one element ends: passed, failed or skipped."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from fslint.base.messages import Message
from fslint.design.element import Element, MissingError
from fslint.electrical.tolerance import exceeds
from fslint.logic.model.moves import Move
from fslint.syntax.source import Span

UNDECIDED_WAY = " ?"
"""Ends the name of a way of failing that could be neither shown nor ruled out."""


class Measure(NamedTuple):
    """A figure and the range allowed for it."""

    value: float
    unit: str
    low: float | None = None
    high: float | None = None
    working: Message | None = None
    """The arithmetic that gives `value`."""

    @property
    def holds(self) -> bool:
        return not (
            (self.high is not None and exceeds(self.value, self.high))
            or (self.low is not None and exceeds(self.low, self.value))
        )

    @property
    def limit(self) -> float | None:
        """The bound that is broken, or else the nearer one."""
        if self.low is None or self.high is None:
            return self.high if self.low is None else self.low
        return self.low if self.value - self.low < self.high - self.value else self.high

    @property
    def margin(self) -> float:
        """How far the value is inside its range; negative outside it."""
        above = float("inf") if self.low is None else self.value - self.low
        below = float("inf") if self.high is None else self.high - self.value
        return min(above, below)


class Edit(NamedTuple):
    """Gives a stated attribute a new value, written as in a design file."""

    element: Element
    attribute: str
    value: str


@dataclass(frozen=True)
class Ways:
    """Two lists of the ways in which a proof fails. Each costs more proofs, and is made when asked for."""

    recorded: Callable[[], Iterable[str]]
    """For a baseline."""
    apart: Callable[[], Iterable[str]]
    """For a waiver: no fault is in it twice, and none is left out."""

    def __call__(self) -> Iterable[str]:
        return self.recorded()


class Outcome(NamedTuple):
    status: Literal["passed", "failed", "skipped"]
    measure: Measure | None = None
    message: Message | None = None
    at: Span | None = None
    label: Message | None = None
    notes: Sequence[Message] = ()
    remedy: Message | None = None
    related: Sequence[tuple[Span, Message]] = ()
    trace: Sequence[Move] | None = None
    edits: Sequence[Edit] = ()
    missing: Sequence[tuple[Element | None, str]] = ()
    subject: Element | None = None
    case: str = ""
    cause: Element | None = None
    """The relay, net or wire to blame, where several findings may follow from one mistake."""
    ways: Callable[[], Iterable[str]] | None = None
    """Names every way in which a proof fails. Only a baseline or a waiver asks."""
    looked_into: "Callable[[], Outcome] | None" = None
    """The same failure, at its likeliest cause. That takes time, so it is not asked of a waived one."""


_PASSED = Outcome("passed")
UNDECIDED = Outcome("skipped", missing=((None, "proof"),))
"""For a proof that RL02 reports. It counts as skipped only where that rule is off, or is no error."""


def passed(measure: Measure | None = None, *, subject: Element | None = None) -> Outcome:
    if measure is None and subject is None:
        return _PASSED
    return Outcome("passed", measure, subject=subject)


def failed(
    message: Message,
    *,
    at: Span | None = None,
    measure: Measure | None = None,
    label: Message | None = None,
    notes: Sequence[Message] = (),
    remedy: Message | None = None,
    related: Sequence[tuple[Span, Message]] = (),
    trace: Sequence[Move] | None = None,
    edits: Sequence[Edit] = (),
    subject: Element | None = None,
    case: str = "",
) -> Outcome:
    """A finding, by default at the name of the element that was checked.

    `label` goes under the marked text and defaults to the measure's working. Besides their own
    arguments, templates can use `{name}`, `{subject}`, `{measured}`, `{limit}` and the rule's
    parameters. Give `edits` only where that one change is plainly right. Where one subject can
    fail a rule several times with one message, `case` tells a baseline which is which.
    """
    return Outcome(
        "failed",
        measure,
        message,
        at,
        label,
        notes,
        remedy,
        related,
        trace,
        edits,
        (),
        subject,
        case,
    )


def skipped(*missing: str | MissingError, subject: Element | None = None) -> Outcome:
    """A check that could not be made, and what it lacks.

    A check seldom needs this: reading an attribute that has no value skips it.
    """
    lacking: list[tuple[Element | None, str]] = []
    for item in missing:
        if isinstance(item, str):
            lacking.append((None, item))
        else:
            lacking.extend((item.element, name) for name in item.attributes)
    return Outcome("skipped", missing=lacking, subject=subject)
