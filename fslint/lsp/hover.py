"""What is known of the declaration under the cursor."""

import re
from collections.abc import Sequence
from pathlib import Path

from fslint.base.messages import Quantity, Renderer
from fslint.checks.shared.quantities import loop
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Cable
from fslint.design.plant import Plant
from fslint.engine.findings import allowed, citations, figures
from fslint.engine.runner import PlantRun
from fslint.interface.outcome import Outcome
from fslint.output.screen import inert
from fslint.packs.pack import Rule
from fslint.syntax.source import Source, Span

ElementKey = tuple[str, Path | None, int]


def key_of(element: Element) -> ElementKey:
    """The same in every process that reads the same files."""
    return element.subject, element.span.source.path, element.span.start


def _covers(span: Span, source: Source, offset: int) -> bool:
    return span.source is source and span.start <= offset <= span.end


def named_at(plant: Plant, source: Source, offset: int) -> Element | None:
    return next(
        (element for span, element in plant.references if _covers(span, source, offset)), None
    )


def declared_at(plant: Plant, source: Source, offset: int) -> Element | None:
    return next(
        (element for element in plant.elements() if _covers(element.extent, source, offset)), None
    )


def _as_text(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>#&~|]", r"\\\g<0>", inert(text))


def describe(run: PlantRun, element: Element, proof_lines: Sequence[str] = ()) -> str:
    """In Markdown: each figure that the checks worked out, and each check that did not pass."""
    word = Renderer(run.settings.lang)
    lines = [f"**{_as_text(word(element.title))}**", ""]
    if isinstance(element, Cable):
        lines += _cable_line(run, element, word)
    for rule, subject, outcome in run.outcomes:
        if subject is element and is_shown(rule, outcome):
            lines.append(outcome_line(run, rule, element, outcome))
    return "\n".join([*lines, *proof_lines])


def is_shown(rule: Rule, outcome: Outcome) -> bool:
    return bool(outcome.measure or outcome.status != "passed" or rule.names("implies"))


def unproved_line(why: str) -> str:
    return f"- ? {_as_text(why)}"


def _cable_line(run: PlantRun, cable: Cable, word: Renderer) -> list[str]:
    rule = run.settings.registry.rules["TC01"]._replace(
        parameters=dict(run.settings.parameters["TC01"])
    )
    try:
        return [
            f"- {word.say('calc.loop')}: {word(Quantity(loop(cable, run.context(rule)).value, 'ohm'))}"
        ]
    except MissingError:
        return []


def outcome_line(run: PlantRun, rule: Rule, element: Element, outcome: Outcome) -> str:
    settings, measure = run.settings, outcome.measure
    word = run.writer.renderer(rule, element, measure)
    if outcome.status == "skipped":
        text = run.writer.skipped(rule, element, outcome).message
    elif outcome.message:
        text = word(outcome.message)
    elif measure:
        text = f"{word(figures(measure)['measured'])} ({word(allowed(measure))})"
    else:
        text = word.say("report.proof_passed")
    working = f": {word(measure.working)}" if measure and measure.working else ""
    cited = "; ".join(
        item.text
        for item in citations(rule, settings.registry.circulars, settings.lang, settings.circulars)
    )
    mark = {"passed": "✓", "failed": "✗", "skipped": "?"}[outcome.status]
    return f"- {mark} **{rule.code}** {rule.name}: {_as_text(text + working)}" + (
        f" — *{_as_text(cited)}*" if cited else ""
    )
