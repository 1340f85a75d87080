"""Runs every rule that is on over one plant."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from fslint.base.errors import FslintError
from fslint.base.messages import Message, Renderer
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Assume, Relay, trusted_speeds
from fslint.design.plant import Plant
from fslint.engine.findings import FindingWriter
from fslint.engine.grounds import Failure, with_sound_advice
from fslint.engine.results import Assumption, Finding, Place, PlantResult, Skipped, Speed
from fslint.engine.settings import Settings
from fslint.engine.waivers import Waivers
from fslint.interface.context import Context
from fslint.interface.outcome import UNDECIDED, Outcome, skipped
from fslint.interface.registration import Check
from fslint.packs.pack import Rule
from fslint.syntax.source import Problem


class PlantRun:
    """One plant's checks. It keeps every outcome, for the calculation sheet and for hovering."""

    def __init__(
        self,
        plant: Plant,
        problems: Sequence[Problem],
        settings: Settings,
        progress: Callable[[str, int, int], None] | None = None,
    ) -> None:
        self.plant = plant
        self.settings = settings
        self.writer = FindingWriter(settings, plant.name)
        self.outcomes: list[tuple[Rule, Element, Outcome]] = []
        self._memo: dict[object, object] = {}
        self._progress = progress
        self._waivers = Waivers(plant, settings)
        self._findings: list[Finding] = []
        self._waived: list[Finding] = []
        for problem in (problem for problem in problems if problem.code in settings.rules):
            reason = self._waivers.reason(problem.code, None, problem.span)
            finding = self.writer.problem(problem)._replace(reason=reason)
            (self._waived if reason else self._findings).append(finding)
        self._skipped: list[Skipped] = []
        self._failures: list[Failure] = []
        self._passed: Counter[str] = Counter()
        for rule in settings.rules.values():
            self._run(rule)
        doubted = [item.span for item in problems if item.code == "DS10"]
        for failure in with_sound_advice(self._failures, plant, doubted, self._run_again):
            self._findings.append(self.writer.finding(*failure))
        if "DS08" in settings.rules:
            self._findings += map(self.writer.problem, self._waivers.problems())

    def context(self, rule: Rule, memo: dict[object, object] | None = None) -> Context:
        return Context(
            self.plant,
            {name: parameter.value for name, parameter in rule.parameters.items()},
            circulars=self.settings.circulars,
            rules=self.settings.rules,
            effort=self.settings.effort,
            memo=self._memo if memo is None else memo,
            proving=self.settings.proving._replace(progress=self._progress),
        )

    def _run(self, rule: Rule) -> None:
        skips: set[tuple[object, ...]] = set()
        for element, outcome in self._outcomes(rule, self.context(rule)):
            self._record(rule, element, outcome, skips)

    def _run_again(self, rule: Rule) -> list[tuple[Element, Outcome]]:
        return list(self._outcomes(rule, self.context(rule, memo={})))

    def _outcomes(self, rule: Rule, context: Context) -> Iterator[tuple[Element, Outcome]]:
        for check, element in self._targets(rule, context):
            try:
                try:
                    for outcome in check.function(element, context):
                        yield outcome.subject or element, outcome
                except MissingError as missing:
                    yield element, skipped(missing)
            except Exception as error:
                message = Message(
                    "setup.rule_crashed",
                    code=rule.code,
                    name=rule.name,
                    subject=element.title,
                    why=repr(error),
                )
                raise FslintError(message, str(Place.of(element.span))) from error

    def _targets(self, rule: Rule, context: Context) -> Iterator[tuple[Check, Element]]:
        for check in self.settings.registry.checks[rule.code]:
            elements = check.among(context) if check.among else self.plant.all(check.kind)
            for done, element in enumerate(elements):
                if self._progress:
                    self._progress(f"{rule.code} {element.subject}", done, len(elements))
                yield check, element

    def _record(
        self, rule: Rule, element: Element, outcome: Outcome, skips: set[tuple[object, ...]]
    ) -> None:
        self.outcomes.append((rule, element, outcome))
        if outcome.status == "passed":
            self._passed[rule.code] += 1
            return
        if outcome.status == "skipped":
            # It may well fail once it can be made, so its waiver counts as needed.
            self._waivers.reason(rule.code, element, outcome.at)
            is_counted = outcome.missing is UNDECIDED.missing and self._undecided_is_an_error()
            if (key := (element, *outcome.missing)) not in skips and not is_counted:
                skips.add(key)
                self._skipped.append(self.writer.skipped(rule, element, outcome))
            return
        self._judge(rule, element, outcome)

    def _judge(self, rule: Rule, element: Element, outcome: Outcome) -> None:
        reason, uncovered = self._waivers.judge(rule.code, element, outcome)
        if reason:
            self._waived.append(self.writer.finding(rule, element, outcome)._replace(reason=reason))
            return
        if outcome.looked_into:
            self._judge(rule, element, outcome.looked_into())  # a waiver may stand there too
            return
        notes = [*outcome.notes, uncovered] if uncovered else outcome.notes
        self._failures.append(Failure(rule, element, outcome._replace(notes=notes)))

    def _undecided_is_an_error(self) -> bool:
        """If it is not, an undecided proof must stay among the skips, or a strict run would pass."""
        return "RL02" in self.settings.rules and self.settings.rules["RL02"].severity == "error"

    def result(self) -> PlantResult:
        settings, sources = self.settings, self.plant.sources
        word = Renderer(settings.lang)
        off = [rule for code, rule in settings.registry.rules.items() if code not in settings.rules]
        later = [
            rule.code
            for rule in off
            if rule.circular and rule.circular.id not in settings.circulars
        ]
        return PlantResult(
            self.plant.name,
            sources[0].name,
            Place.of(self.plant.span),
            list(dict.fromkeys(source.path for source in sources if source.path)),
            self._findings,
            self._skipped,
            self._waived,
            dict(self._passed),
            [rule.code for rule in off if rule.code not in later],
            later,
            [word(change) for change in settings.changes.values()],
            [word(notice) for notice in settings.notices],
            settings.strict,
            settings.lang,
            assumptions=[
                Assumption(item.name, self.plant.name, Place.of(item.span))
                for item in self.plant.all(Assume)
            ],
            changed_severities=[word(change) for change in settings.changed_severities()],
            speeds=list(self._speeds()),
            effort=settings.effort,
        )

    def _speeds(self) -> Iterator[Speed]:
        for relay in self.plant.all(Relay):
            for name, value in trusted_speeds(relay):
                yield Speed(relay.name, self.plant.name, name, value, Place.of(relay.place(name)))
