"""What a run established about each thing that was to be proved, and how that is marked."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from enum import Enum

from fslint.base.messages import Renderer
from fslint.design.element import Element
from fslint.engine.results import Finding, PlantResult
from fslint.engine.runner import PlantRun
from fslint.interface.outcome import Outcome
from fslint.output.drawing.markup import Markup, tag


class Verdict(Enum):
    """The gravest first. Each has a mark of its own, since a printed page may have no colour."""

    VIOLATED = "✖"
    WAIVED = "△"
    EMPTY = "∅"
    UNPROVED = "?"
    OPEN = "○"
    """A rule stops at its first failure, and says nothing of the rest."""
    OFF = "off"
    UNASKED = "–"
    ASSUMED = "≡"
    PROVED = "✓"

    @property
    def key(self) -> str:
        return self.name.lower()


def gravest_first(verdicts: Iterable[Verdict]) -> list[Verdict]:
    return sorted(set(verdicts), key=list(Verdict).index)


def marked(verdict: Verdict, *text: object) -> Markup:
    return tag(
        "span",
        tag("b", verdict.value),
        ("\xa0", text) if text else None,
        cls=f"mark is-{verdict.key}",
    )


def key_to(verdicts: Iterable[Verdict], word: Renderer) -> Markup:
    entries = (
        (marked(verdict), "\xa0", word.say(f"report.key_{verdict.key}"), " ")
        for verdict in reversed(gravest_first(verdicts))
    )
    return tag("p", (tag("span", entry) for entry in entries), cls="key marks")


class Verdicts:
    def __init__(self, run: PlantRun, result: PlantResult) -> None:
        self._run = run
        self._outcomes: defaultdict[tuple[str, Element], list[Outcome]] = defaultdict(list)
        for rule, element, outcome in run.outcomes:
            self._outcomes[rule.code, element].append(outcome)
        self._findings: defaultdict[tuple[str, str], list[Finding]] = defaultdict(list)
        for finding in (*result.findings, *result.baselined, *result.waived):
            self._findings[finding.rule, finding.subject].append(finding)

    def outcomes(self, code: str, element: Element) -> Sequence[Outcome]:
        return self._outcomes.get((code, element), ())

    def findings(self, code: str, element: Element) -> Sequence[Finding]:
        """Those that are waived, or in the baseline, too."""
        return self._findings.get((code, element.subject), ())

    def why_skipped(self, code: str, element: Element) -> list[str]:
        run = self._run
        return [
            run.writer.skipped(run.settings.rules[code], element, outcome).message
            for outcome in self.outcomes(code, element)
            if outcome.status == "skipped"
        ]

    def whole(self, code: str, element: Element) -> Verdict:
        return self._judge(code, self.findings(code, element), self.outcomes(code, element))

    def part(self, code: str, element: Element, case: str) -> Verdict:
        """For a rule that proves all its cases at once, and names one when it fails."""
        findings = self.findings(code, element)
        own = [finding for finding in findings if finding.case == case]
        if findings and not own:
            return Verdict.OPEN
        return self._judge(code, own, self.outcomes(code, element))

    def case(self, code: str, element: Element, case: str) -> Verdict:
        """For a rule that has an outcome for each of its cases."""
        return self._judge(
            code,
            [finding for finding in self.findings(code, element) if finding.case == case],
            [outcome for outcome in self.outcomes(code, element) if outcome.case == case],
        )

    def _judge(
        self, code: str, findings: Sequence[Finding], outcomes: Sequence[Outcome]
    ) -> Verdict:
        if code not in self._run.settings.rules:
            return Verdict.OFF
        if findings:
            is_waived = all(finding.reason for finding in findings)
            return Verdict.WAIVED if is_waived else Verdict.VIOLATED
        statuses = {outcome.status for outcome in outcomes}
        return Verdict.PROVED if statuses == {"passed"} else Verdict.UNPROVED
