"""The designer's own conditions and assumptions, each with its verdict."""

from collections.abc import Callable, Iterator, Sequence

from fslint.base.messages import Renderer
from fslint.design.element import Element
from fslint.design.kinds import Assume, Lever, Never, Possible, Relay, trusted_speeds
from fslint.engine.runner import PlantRun
from fslint.logic.model.moves import Move
from fslint.output.drawing.markup import Markup, group, row, table, tag, written
from fslint.output.report.verdicts import Verdict, Verdicts, marked

Chart = Callable[[Sequence[Move], str], Iterator[Markup]]
_QUALIFIERS = ("in_passing", "after", "until", "free", "locked_into")


def _states(element: Element, attribute: str) -> bool:
    return attribute in element.places or attribute in element.unreadable


class ConditionTable:
    def __init__(self, run: PlantRun, verdicts: Verdicts, word: Renderer, chart: Chart) -> None:
        self._run, self._plant, self._verdicts = run, run.plant, verdicts
        self._word, self._say, self._chart = word, word.say, chart

    def parts(self) -> Iterator[Markup]:
        plant = self._plant
        locks = [lever for lever in plant.all(Lever) if _states(lever, "free")]
        rows = [
            *map(self._never, plant.all(Never)),
            *map(self._possible, plant.all(Possible)),
            *(self._given(assumption, "assumed") for assumption in plant.all(Assume)),
            *(self._given(lever, "lock") for lever in locks),
            *self._speeds(),
        ]
        if rows:
            header = [self._say(f"report.{key}") for key in ("condition", "text", "result")]
            yield table(header, rows)
            yield from self._charts()

    def _speeds(self) -> Iterator[Markup]:
        relays: dict[str, list[str]] = {}
        for relay in self._plant.all(Relay):
            for name, value in trusted_speeds(relay):
                relays.setdefault(f"{name}: {value}", []).append(relay.name)
        verdict = marked(Verdict.ASSUMED, self._say("report.verdict_assumed"))
        for stated, names in relays.items():
            yield row(self._say("report.speed_of", names=names), tag("code", stated), verdict)

    def _row(self, element: Element, verdict: Verdict, key: str, remarks: Sequence[str]) -> Markup:
        lines = (
            tag("div", "" if name == "circuit" else f"{name}: ", self._text(element, name))
            for name in ("circuit", *_QUALIFIERS)
            if name in element.FIELDS and _states(element, name)
        )
        return row(
            self._word(element.title),
            lines,
            group(
                marked(verdict, self._say(f"report.verdict_{key}")),
                (tag("div", remark, cls="faint") for remark in remarks),
            ),
        )

    def _text(self, element: Element, attribute: str) -> Markup:
        if attribute in element.unreadable:
            return tag("i", self._say("report.unreadable"))
        return tag("code", written(element.places[attribute].text))

    def _remarks(self, code: str, element: Element) -> list[str]:
        reasons = (finding.reason for finding in self._verdicts.findings(code, element))
        return [
            *self._verdicts.why_skipped(code, element),
            *(self._say("report.reason", reason=reason) for reason in reasons if reason),
        ]

    def _never(self, never: Never) -> Markup:
        verdicts = self._verdicts
        verdict, remarks = verdicts.whole("RL01", never), self._remarks("RL01", never)
        if empty := verdicts.findings("RL11", never):
            remarks += [*(finding.message for finding in empty), *self._remarks("RL11", never)]
            verdict = Verdict.EMPTY if verdict is Verdict.PROVED else verdict
        elif verdict is Verdict.PROVED and verdicts.whole("RL11", never) is not Verdict.PROVED:
            remarks.append(self._say("report.may_be_empty"))
        return self._row(never, verdict, verdict.key, remarks)

    def _possible(self, possible: Possible) -> Markup:
        verdict = self._verdicts.whole("RL10", possible)
        keys = {Verdict.PROVED: "reached", Verdict.VIOLATED: "unreachable"}
        remarks = self._remarks("RL10", possible)
        return self._row(possible, verdict, keys.get(verdict, verdict.key), remarks)

    def _given(self, element: Element, key: str) -> Markup:
        if element.unreadable.intersection(("circuit", *_QUALIFIERS)):
            return self._row(element, Verdict.UNPROVED, "unread", ())
        return self._row(element, Verdict.ASSUMED, key, ())

    def _charts(self) -> Iterator[Markup]:
        for never in self._plant.all(Never):
            for finding in self._verdicts.findings("RL01", never):
                yield self._figure("RL01", finding.message, finding.trace)
        for possible in self._plant.all(Possible):
            for outcome in self._verdicts.outcomes("RL10", possible):
                if outcome.status == "passed":
                    rule = self._run.settings.rules["RL10"]
                    how = " ".join(
                        map(self._run.writer.renderer(rule, possible, None), outcome.notes)
                    )
                    yield self._figure(self._word(possible.title), how, outcome.trace)

    def _figure(self, heading: str, text: str, trace: Sequence[Move] | None) -> Markup:
        caption = tag("figcaption", tag("b", heading), " ", text)
        return tag("figure", caption, self._chart(trace or (), heading))
