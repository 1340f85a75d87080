"""All that there is to say about two versions of one plant."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fslint.design.element import Element
from fslint.design.parts import Wire
from fslint.engine.results import Finding
from fslint.interface.context import Progress
from fslint.logic.model.moves import Move
from fslint.revision.behaviour import Behaviour, Shown, changes_the_model
from fslint.revision.changes import Change, Changes, working_circuits
from fslint.revision.checks import Checks, Margin, compare_checks, shrunk_margins
from fslint.revision.sides import Checked
from fslint.revision.site_tests import SiteTest
from fslint.revision.version import Version

_WIRE_PROOFS = {"WI01", "WI02"}


class Comparison(NamedTuple):
    old: Checked | None
    new: Checked | None
    changes: Sequence[Change]
    checks: Checks
    behaviour: str
    """Of the whole plant: `same` only if that is proved, `differs`, or `undecided`."""
    margins: Sequence[Margin] = ()
    tests: Sequence[SiteTest] = ()
    """Route by route."""
    fleeting: Mapping[Element, Sequence[Move]] = {}
    unread: Sequence[Finding] = ()
    """What was not read in the tables that have been edited. The edit may be just there."""

    @property
    def latest(self) -> Checked:
        checked = self.new or self.old
        assert checked
        return checked

    @property
    def is_changed(self) -> bool:
        """A waiver is part of what is signed, though it stands in a comment."""
        return bool(self.changes or any(self.checks.waived) or self.unread)


def compare(old: Checked | None, new: Checked | None, progress: Progress | None) -> Comparison:
    results = old and old.result, new and new.result
    if not (old and new):
        change = Change(old and old.run.plant, new and new.run.plant, ())
        return Comparison(old, new, [change], compare_checks(*results, True), "differs")
    changes, shown = list(Changes(old.run.plant, new.run.plant)), dict[Element, Shown]()
    if any(working_circuits(change.element) and change.differences for change in changes):
        shown = Behaviour(Version(old.run), Version(new.run), progress).of(changes)
    verdicts = {item.behaviour for item in shown.values()}
    verdicts.update("undecided" for change in changes if changes_the_model(change))
    checks = compare_checks(*results, bool(changes))
    unread = _unread(new, old) or _unread(old, new)
    if unread or _wires_may_be_faulty(new, changes, checks):
        verdicts.add("undecided")
    return Comparison(
        old,
        new,
        [
            c._replace(behaviour=shown[c.element].behaviour) if c.element in shown else c
            for c in changes
        ],
        checks,
        next((item for item in ("differs", "undecided") if item in verdicts), "same"),
        list(shrunk_margins(old.run, new.run)),
        _merged(shown),
        {element: item.fleeting for element, item in shown.items() if item.fleeting is not None},
        unread,
    )


def _wires_may_be_faulty(new: Checked, changes: Sequence[Change], checks: Checks) -> bool:
    """The comparison takes the wires for sound, so it relies on the rules that prove them so."""
    failing = {item.rule for item in (*checks.findings.new, *checks.waived.new)}
    is_unproved = "RL02" in failing or not _WIRE_PROOFS.isdisjoint(new.result.rules_off)
    is_rewired = any(isinstance(change.element, Wire) for change in changes)
    return not _WIRE_PROOFS.isdisjoint(failing) or (is_rewired and is_unproved)


def _unread(side: Checked, other: Checked) -> list[Finding]:
    unchanged = {source.raw for source in other.run.plant.sources}
    edited = {source.name for source in side.run.plant.sources if source.raw not in unchanged}
    return [item for item in side.result.findings if item.rule == "DS10" and item.file in edited]


def _merged(shown: Mapping[Element, Shown]) -> list[SiteTest]:
    """Tests with the same steps become one."""
    tests: dict[object, SiteTest] = {}
    for element, test in ((key, test) for key, item in shown.items() for test in item.tests):
        known = tests.get(test.steps, test)
        tests[test.steps] = known._replace(
            readings=list(
                {item.gauge[:2]: item for item in (*known.readings, *test.readings)}.values()
            ),
            about=list(dict.fromkeys((*known.about, element))),
        )
    return sorted(tests.values(), key=lambda test: (test.route is None, test.route or ""))
