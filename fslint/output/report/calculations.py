"""The calculation sheet: the checks' own outcomes, passes included."""

import re
from collections.abc import Iterator
from itertools import groupby

from fslint.base.messages import Message, Quantity, Renderer
from fslint.design.element import Element
from fslint.design.kinds import Feeder, Supply
from fslint.engine.findings import allowed, citations, figures
from fslint.engine.runner import PlantRun
from fslint.interface.outcome import Measure, Outcome
from fslint.output.drawing.markup import Markup, row, table, tag
from fslint.output.explanation import summary
from fslint.packs.pack import Rule

_HEADER = ("subject", "working", "value", "allowed", "margin", "result")


def _unbroken(text: str) -> str:
    """Keeps each figure on one line with its unit."""
    return re.sub(r"(?<=\d) (?=(?:m|A|VA?|Ω)\b)", "\xa0", text)


def _is_sum(element: Element, measure: Measure) -> bool:
    return measure.working is not None or isinstance(element, Feeder | Supply)


def calculation_sheet(run: PlantRun, word: Renderer, sums: bool) -> Iterator[Markup]:
    """With `sums`, the loops, feeders and supplies; without, every other figure that has a limit."""
    settings = run.settings
    for _, items in groupby(
        sorted(run.outcomes, key=lambda item: item[0].code), lambda item: item[0].code
    ):
        measured = [
            (rule, element, outcome, outcome.measure)
            for rule, element, outcome in items
            if outcome.measure
        ]
        if (
            not measured
            or any(_is_sum(element, measure) for _, element, _, measure in measured) != sums
        ):
            continue
        rule = measured[0][0]
        cited = citations(rule, settings.registry.circulars, word.lang, settings.circulars)
        yield tag(
            "h4",
            f"{rule.code} {rule.name}",
            tag("span", "; ".join(item.text for item in cited), cls="cited"),
            title=summary(rule, word.lang),
        )
        yield table(
            [word.say(f"report.{key}") for key in _HEADER],
            (_row(run, word, *item) for item in measured),
            "figures",
        )


def _row(
    run: PlantRun, word: Renderer, rule: Rule, element: Element, outcome: Outcome, measure: Measure
) -> Markup:
    own = run.writer.renderer(rule, element, measure)
    has_margin = measure.limit is not None and measure.low != measure.high and measure.unit != "mm2"
    margin = word(Quantity(round(measure.margin, 9) + 0.0, measure.unit)) if has_margin else "–"
    result: Message = Message(
        "report.passes" if outcome.status == "passed" else f"terminal.{rule.severity}"
    )
    return row(
        word(element.title),
        _unbroken(own(measure.working)) if measure.working else "",
        word(figures(measure)["measured"]),
        word(allowed(measure)),
        margin.replace("-", "−"),
        word(result),
        cls="" if outcome.status == "passed" else rule.severity,
    )
