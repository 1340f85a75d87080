"""One plant's part of the report."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from fslint.base.messages import Renderer
from fslint.design.element import MissingError
from fslint.design.kinds import Joint, Lever, Occupation
from fslint.engine.results import Finding, Place, PlantResult
from fslint.engine.runner import PlantRun
from fslint.logic.model.moves import Move
from fslint.output.drawing.circuits import Circuits, drawn_holders
from fslint.output.drawing.markup import Markup, group, tag
from fslint.output.drawing.moment import Moment
from fslint.output.drawing.plan import Plan
from fslint.output.drawing.timing_chart import draw_chart
from fslint.output.report.appendix import appendix
from fslint.output.report.basis import basis, skips_by_cause
from fslint.output.report.calculations import calculation_sheet
from fslint.output.report.conditions import ConditionTable
from fslint.output.report.routes import RoutePart
from fslint.output.report.verdicts import Verdicts
from fslint.output.report.wires import wiring_tables
from fslint.output.terminal import by_cause

_LONGEST_PART, _MOST_CIRCUITS = 500, 4


def _cut_short(text: str) -> str:
    return text if len(text) <= _LONGEST_PART else f"{text[:_LONGEST_PART]}…"


def _excerpt(place: Place, caption: str | None) -> Markup:
    text, start = place.source_line, place.column - 1
    end = place.end_column - 1 if place.end_line == place.line else len(text)
    before, marked, after = text[:start].lstrip(), text[start:end], text[end:]
    line = group(
        before if len(before) <= _LONGEST_PART else f"…{before[-_LONGEST_PART:]}",
        tag("mark", _cut_short(marked)),
        _cut_short(after),
    )
    return tag(
        "div",
        tag("span", str(place), cls="faint"),
        f" — {caption}" if caption else None,
        tag("pre", line) if text else None,
        cls="excerpt",
    )


class PlantPart:
    def __init__(self, run: PlantRun, result: PlantResult, word: Renderer) -> None:
        self._run, self._plant, self._result = run, run.plant, result
        self._word, self._say = word, word.say
        self._rests = {
            lever.name: lever.rest
            for lever in run.plant.all(Lever)
            if "rest" not in lever.unreadable
        }
        self._plan = Plan(run.plant)
        self._holders = {holder.subject: holder for holder in drawn_holders(run.plant)}
        self._traces: defaultdict[str, list[Finding]] = defaultdict(list)
        for finding in (*result.findings, *result.waived, *result.baselined):
            if finding.trace:
                self._traces[finding.subject].append(finding)

    def sections(self) -> Iterator[Markup]:
        yield tag("h2", self._word(self._plant.title), tag("span", self._result.file, cls="cited"))
        verdicts = Verdicts(self._run, self._result)
        routes = RoutePart(self._plant, verdicts, self._word)
        conditions = ConditionTable(self._run, verdicts, self._word, self._chart)
        for key, parts, if_empty in (
            ("basis", basis(self._plant, self._word), None),
            ("findings", self._findings(self._result.findings), "no_findings"),
            ("tracks", self._tracks(), None),
            ("routes", routes.route_table(), None),
            ("conflicts", routes.conflict_matrix(), None),
            ("track_locking", routes.points(), None),
            ("not_checked", self._not_checked(), "all_checked"),
            ("conditions", conditions.parts(), None),
            ("wires", wiring_tables(self._plant, verdicts, self._word), None),
            ("sums", calculation_sheet(self._run, self._word, sums=True), None),
            ("other_figures", calculation_sheet(self._run, self._word, sums=False), None),
            ("occupations", self._occupations(), None),
            ("appendix", appendix(self._plant, self._word), None),
        ):
            content = list(parts) or (
                [tag("p", self._say(f"report.{if_empty}"))] if if_empty else []
            )
            if content:
                yield tag("section", tag("h3", self._say(f"report.{key}")), content, cls=key)

    def _chart(self, trace: Sequence[Move] | None, code: str) -> Iterator[Markup]:
        return draw_chart(trace or (), self._rests, self._say("report.chart", code=code))

    def _findings(self, findings: Sequence[Finding]) -> Iterator[Markup]:
        for first, *others in by_cause(_in_order(findings)):
            yield self._finding(first)
            if others:
                text = self._say("terminal.same_cause", count=len(others))
                yield tag("p", text, cls="follows key")
                yield from (self._finding(other, follows=True) for other in others)

    def _finding(self, finding: Finding, follows: bool = False) -> Markup:
        say = self._say
        # An occupation's chart stands beside its circuits, and a condition's below its table.
        has_chart = not (follows or finding.subject.startswith(("occupation ", "never ")))
        return tag(
            "article",
            tag(
                "p",
                tag(
                    "b",
                    f"{say(f'terminal.{finding.severity}')} {self._rule(finding.rule)}",
                    cls="code",
                ),
                " ",
                tag("b", finding.message),
            ),
            tag("p", say("report.reason", reason=finding.reason)) if finding.reason else None,
            _excerpt(finding.place, finding.label),
            (
                _excerpt(place, caption)
                for place, caption in finding.related[-1 if follows else 0 :]
            ),
            (tag("p", note) for note in finding.notes),
            self._failing_moment(finding) if finding.trace is not None and not follows else None,
            self._chart(finding.trace, finding.rule) if has_chart else None,
            tag("p", tag("b", say("terminal.remedy") + ": "), finding.remedy)
            if finding.remedy
            else None,
            tag(
                "p",
                "; ".join(
                    [
                        *(item.text for item in finding.citations),
                        *([say("terminal.sheet", sheet=finding.sheet)] if finding.sheet else []),
                    ]
                ),
                cls="faint",
            ),
            cls=f"finding {finding.severity}{' follows' if follows else ''}",
        )

    def _rule(self, code: str) -> str:
        """A rule's name is English."""
        return (
            f"{code} {self._run.settings.registry.rules[code].name}"
            if self._word.lang == "en"
            else code
        )

    def _failing_moment(self, finding: Finding) -> Iterator[Markup]:
        trace = finding.trace or ()
        moment = Moment(self._plant, trace)
        matter = (
            f"relay {move.name}" for move in trace[::-1] if move.matters and move.kind == "relay"
        )
        subjects = dict.fromkeys((finding.cause, finding.subject, *matter))
        holders = [self._holders[subject] for subject in subjects if subject in self._holders]
        circuits = Circuits(self._word, moment.shows, [finding.place])
        yield tag(
            "p", self._say("report.moment"), " ", self._say("report.moment_key"), cls="faint key"
        )
        if any(move.kind == "track" for move in trace) or finding.rule.startswith("RT"):
            yield from self._plan.drawings(moment.shows)
        for holder in holders[:_MOST_CIRCUITS]:
            yield from circuits.drawings(holder)

    def _not_checked(self) -> Iterator[Markup]:
        result, say = self._result, self._say
        if result.skipped:
            yield tag("h4", say("report.skipped", count=len(result.skipped)))
            yield skips_by_cause(result.skipped, self._word)
        for key, findings in (("waived", result.waived), ("baselined", result.baselined)):
            if findings:
                yield tag("h4", say(f"report.{key}", count=len(findings)))
                yield from self._findings(findings)
        for key, codes in (("off", result.rules_off), ("not_issued", result.rules_not_issued)):
            if codes:
                yield tag("h4", say(f"report.{key}", count=len(codes)))
                yield tag("p", ", ".join(map(self._rule, sorted(codes))))
        yield from (tag("p", text) for text in result.changed_parameters)

    def _tracks(self) -> Iterator[Markup]:
        faults: defaultdict[Joint, list[str]] = defaultdict(list)
        by_span = {joint.span: joint for joint in self._plant.all(Joint)}
        for rule, element, outcome in self._run.outcomes:
            for span in (
                (element.span, *(span for span, _ in outcome.related))
                if outcome.status == "failed"
                else ()
            ):
                if span in by_span and rule.code not in faults[by_span[span]]:
                    faults[by_span[span]].append(rule.code)
        if strips := list(self._plan.drawings(faults=faults)):
            yield tag("p", self._say("report.tracks_key"), cls="faint key")
            yield from strips

    def _occupations(self) -> Iterator[Markup]:
        outcomes: defaultdict[object, list[str]] = defaultdict(list)
        for rule, element, outcome in self._run.outcomes:
            if rule.code in ("WR01", "WR02", "WR03"):
                outcomes[element].append(
                    f"{rule.code} {self._say(f'report.proof_{outcome.status}')}"
                )
        for number, occupation in enumerate(self._plant.all(Occupation)):
            if not number:
                yield tag("p", self._say("report.circuits_key"), cls="faint key")
            yield tag(
                "div",
                tag(
                    "h4",
                    self._word(occupation.title),
                    tag("span", ", ".join(outcomes[occupation]), cls="cited"),
                ),
                self._circuits(occupation),
                cls="whole",
            )
            for finding in self._traces[occupation.subject]:
                yield tag(
                    "figure",
                    tag("figcaption", tag("b", finding.rule), " ", finding.message),
                    self._chart(finding.trace, finding.rule),
                    cls="whole",
                )

    def _circuits(self, occupation: Occupation) -> Iterator[Markup]:
        try:
            for relay in filter(None, (occupation.w, occupation.h)):
                yield from Circuits(self._word).drawings(relay)
        except MissingError:
            yield tag("p", self._say("report.not_drawn"))


def _in_order(findings: Sequence[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda item: (item.file, item.line, item.rule))
