"""Puts a comparison into words, as sections of items. Each format for people lays these out."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from fslint.base.messages import Joined, Message, Quantity, Renderer
from fslint.design.parts import Wire
from fslint.design.spelling import spelled
from fslint.engine.findings import allowed
from fslint.engine.results import Skipped
from fslint.logic.traces.story import story
from fslint.output.drawing.markup import SIGNS
from fslint.revision.behaviour import TIMING
from fslint.revision.changes import Change, Difference
from fslint.revision.comparison import Comparison
from fslint.revision.side_by_side import Step
from fslint.revision.site_tests import Reading, SiteTest

_LONGEST_CIRCUIT = 160
_SIGNS = {**SIGNS, "new": "+", "gone": "−"}


class Item(NamedTuple):
    sign: str
    text: str
    details: Sequence[str] = ()
    verdict: str = ""


class Section(NamedTuple):
    key: str
    title: str
    items: Sequence[Item]


class Expected(NamedTuple):
    """One result of a site test."""

    subject: str
    old: str
    new: str


def _by_subject(skips: Sequence[Skipped]) -> Iterator[dict[str, object]]:
    """A new track with no cables yet is skipped by a dozen rules."""
    rules: dict[str, dict[str, None]] = {}
    for skip in skips:
        rules.setdefault(skip.subject, {})[skip.rule] = None
    for subject, codes in rules.items():
        kind, _, name = subject.partition(" ")
        yield {"subject": Message(f"kinds.{kind}", name=name), "rules": list(codes)}


class Outline:
    def __init__(self, comparison: Comparison, word: Renderer) -> None:
        self.comparison, self._word = comparison, word
        self._changes = {change.element: change for change in comparison.changes}
        self._tested = {element for test in comparison.tests for element in test.about}

    def text(self, key: str, /, **args: object) -> str:
        return self._word.say(f"compare.{key}", **args)

    @property
    def title(self) -> str:
        return self.text("title", name=self.comparison.latest.result.name)

    def verdict(self) -> list[str]:
        comparison = self.comparison
        if not comparison.is_changed:
            return [self.text("no_change")]
        kinds = [change.kind for change in comparison.changes]
        counts = {kind: kinds.count(kind) for kind in ("added", "removed", "changed")}
        said = [self.text("counts", **counts)]
        if comparison.old and comparison.new:
            said.append(self.text(f"plant_{comparison.behaviour}"))
        if errors := sum(item.severity == "error" for item in comparison.checks.findings.new):
            said.append(self.text("new_errors", count=errors))
        return said

    def sections(self) -> Iterator[Section]:
        changes = self.comparison.changes
        for key, items in (
            ("changes", (self.change(c) for c in changes if not isinstance(c.element, Wire))),
            ("wires", (self._wire(c) for c in changes if isinstance(c.element, Wire))),
            ("unread", (Item("?", f"{i.file}: {i.message}") for i in self.comparison.unread)),
            *self._checks(),
            ("margins", self._margins()),
        ):
            if listed := list(items):
                yield Section(key, self.text(key), listed)
        for title, tests in self.tests_by_route():
            yield Section("tests", title, [self._test(*test) for test in tests])

    def change(self, change: Change) -> Item:
        details = [text for item in change.differences for text in self._difference(change, item)]
        if (moves := self.comparison.fleeting.get(change.element)) is not None:
            details.append(self.text("fleeting", story=story(moves)))
        elif change.behaviour in ("differs", "undecided") and change.element not in self._tested:
            details.append(self.text("untested"))
        verdict = (
            self.text(change.behaviour) if change.behaviour and change.kind == "changed" else ""
        )
        return Item(_SIGNS[change.kind], self._word(change.element.title), details, verdict)

    def _difference(self, change: Change, item: Difference) -> Iterator[str]:
        name = self.text("as_wired", name=item.attribute) if item.is_wiring else item.attribute
        old, new = (self._value(value) for value in (item.old, item.new))
        if change.kind != "changed":
            yield f"{name}: {new if change.new else old}"
        elif not all(item.circuits):
            yield f"{name}: {old} → {new}"
        else:
            parts = [
                self.text(key, contacts=list(map(spelled, contacts)))
                for key, contacts in (("takes_out", item.removed), ("puts_in", item.added))
                if contacts
            ]
            yield f"{name}: {'; '.join(parts) or self.text('rearranged')}"
            if old != new:
                yield from (self.text("was", text=old), self.text("now", text=new))

    def _value(self, value: object) -> str:
        text = self.text("not_stated") if value is None else self._word(value)
        return text if len(text) <= _LONGEST_CIRCUIT else f"{text[:_LONGEST_CIRCUIT]}…"

    def _wire(self, change: Change) -> Item:
        item = self.change(change)
        return item._replace(text=self.text(f"wire_{change.kind}", ends=change.element.name))

    def _checks(self) -> Iterator[tuple[str, list[Item]]]:
        for key, (new, gone) in self.comparison.checks._asdict().items():
            items = [
                Item(_SIGNS[side], f"{self.text(side)}: {self.text(f'one_of_{key}', **about)}")
                for side, own in (("new", new), ("gone", gone))
                for about in (_by_subject(own) if key == "skipped" else (i._asdict() for i in own))
            ]
            yield key, items

    def _margins(self) -> Iterator[Item]:
        for rule, element, old, new in self.comparison.margins:
            margins = {
                key: Quantity(round(own.margin, 9) + 0.0, own.unit, other.margin)
                for key, own, other in (("old", old, new), ("new", new, old))
            }
            value = Quantity(new.value, new.unit)
            figures = {"rule": rule, "subject": element.title, "value": value, **margins}
            yield Item(SIGNS["changed"], self.text("margin", allowed=allowed(new), **figures))

    def tests_by_route(self) -> Iterator[tuple[str, list[tuple[int, SiteTest]]]]:
        numbered = enumerate(self.comparison.tests, 1)
        for route, tests in groupby(numbered, lambda item: item[1].route):
            yield self.text("tests_of" if route else "other_tests", route=route), list(tests)

    def purpose(self, test: SiteTest) -> str:
        return self.text("test_about", subjects=[element.title for element in test.about])

    def steps(self, test: SiteTest) -> list[str]:
        return [self.text("from_rest"), *map(self._step, test.steps)]

    def _step(self, step: Step) -> str:
        if step.wait:
            return self.text("wait", time=Quantity(step.wait, "s"), name=step.move.name)
        told = self._word(story([step.move]))
        return (
            self.text("tried", move=told)
            if step.move.kind == "lever" and not all(step.is_made)
            else told
        )

    def expected(self, test: SiteTest) -> Iterator[Expected]:
        yield from map(self._reading, test.readings)
        for change in (self._changes[element] for element in test.about):
            timings = (item for item in change.differences if item.attribute in TIMING)
            for item in timings if change.kind == "changed" else ():
                values = (
                    self.text("setting", name=item.attribute, value=self._value(value))
                    for value in (item.old, item.new)
                )
                yield Expected(self._word(change.element.title), *values)

    def _reading(self, reading: Reading) -> Expected:
        gauge = reading.gauge
        change = self._changes.get(gauge.element)
        is_in_both = not change or change.kind == "changed"
        old, new = (
            self.text(
                "absent"
                if value is None and not is_in_both
                else f"{gauge.what}_{'on' if value else 'off'}",
                position=gauge.position,
            )
            for value in (reading.old, reading.new)
        )
        return Expected(self._word(gauge.element.title), old, new)

    def _test(self, number: int, test: SiteTest) -> Item:
        steps = self._word(Joined(tuple(self.steps(test)), "; "))
        results = [
            self._word(Message("compare.result", **r._asdict())) for r in self.expected(test)
        ]
        return Item(f"{number}.", self.purpose(test), [steps, *results])
