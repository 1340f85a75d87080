"""What is known of the declaration under the cursor."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from fslint.base.messages import Quantity, Renderer
from fslint.checks.shared.quantities import loop
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Assume, Cable, Lever, Relay, Route, Signal, trusted_speeds
from fslint.design.parts import Terminal, Wire
from fslint.design.plant import Plant
from fslint.design.route_table import has_approach
from fslint.engine.findings import allowed, citations, figures
from fslint.engine.runner import PlantRun
from fslint.interface.outcome import Outcome
from fslint.lsp.cursor import Cursor, every_use
from fslint.output.screen import inert
from fslint.packs.pack import Rule
from fslint.syntax.source import Span
from fslint.syntax.tree import Template

ElementKey = tuple[str, Path | None, int]
Judged = tuple[Rule, Element, Outcome]
_MOST_SECTIONS = 6
_MOST_LINES = 40
_LONGEST_LINE = 300
_SIDES = {"C": "editor.common", "F": "editor.front", "B": "editor.back"}


def key_of(element: Element) -> ElementKey:
    """The same in every process that reads the same files."""
    return element.subject, element.span.source.path, element.span.start


def as_text(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>#&~|]", r"\\\g<0>", inert(text))


def describe(run: PlantRun, element: Element, proof_lines: Sequence[str] = ()) -> str:
    """In Markdown: each figure worked out, each proof's verdict, and each check that did not pass."""
    word = Renderer(run.settings.lang)
    lines = [f"**{as_text(word(element.title))}**", ""]
    for name, span in element.places.items():
        if span.defaults:
            value = " ".join(span.text.split())
            lines.append(f"- {as_text(word.say('editor.default', attribute=name, value=value))}")
    if isinstance(element, Cable):
        lines += _cable_line(run, element, word)
    lines += (
        _outcome_line(run, *item) for owner, item in _shown(run, run.outcomes) if owner is element
    )
    return "\n".join([*lines, *proof_lines, *_not_checked(element, word)])


def lines_by_element(run: PlantRun, outcomes: Sequence[Judged]) -> dict[ElementKey, list[str]]:
    lines: dict[ElementKey, list[str]] = {}
    for owner, item in _shown(run, outcomes):
        lines.setdefault(key_of(owner), []).append(_outcome_line(run, *item))
    return lines


def _shown(run: PlantRun, outcomes: Sequence[Judged]) -> Iterator[tuple[Element, Judged]]:
    """Each outcome worth a line, with each element under which it is shown."""
    empty = {
        item
        for rule, item, outcome in outcomes
        if (rule.code, outcome.status) == ("RL11", "failed")
    }
    for judged in outcomes:
        rule, element, outcome = judged
        # The proof of an empty condition says nothing, and earns no tick.
        earns_tick = rule.names("implies") and rule.code != "RL11" and element not in empty
        if outcome.measure or outcome.status != "passed" or earns_tick:
            yield from (
                (owner, judged) for owner in (element, *_routes_concerned(run.plant, *judged))
            )


def _routes_concerned(
    plant: Plant, rule: Rule, element: Element, outcome: Outcome
) -> Iterable[Route]:
    """A route is also judged under its signal, and under each earlier route that it conflicts with."""
    if rule.code == "RT01" and isinstance(element, Signal):
        return plant.naming(element, Route, "signal")
    if rule.code == "RT02":
        return (route for route in plant.all(Route) if route.subject == outcome.case)
    return ()


def _not_checked(element: Element, word: Renderer) -> list[str]:
    if element.unreadable:
        return []
    if isinstance(element, Assume):
        return [f"- {word.say('report.verdict_assumed')}"]
    if isinstance(element, Lever) and element.free:
        return [f"- free: {word.say('report.verdict_lock')}"]
    if isinstance(element, Relay):
        return [
            f"- {name}: {word.say('report.verdict_assumed')}" for name, _ in trusted_speeds(element)
        ]
    if isinstance(element, Route) and not has_approach(element):
        return [f"- **RT05** {word.say('report.no_approach')}"]
    return []


def unproved_line(why: str) -> str:
    return f"- ? {as_text(why)}"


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


def _outcome_line(run: PlantRun, rule: Rule, element: Element, outcome: Outcome) -> str:
    settings, measure = run.settings, outcome.measure
    word = run.writer.renderer(rule, element, measure)
    if outcome.status == "skipped":
        text = run.writer.skipped(rule, element, outcome).message
    elif outcome.message:
        text = word(outcome.message)
    elif measure:
        text = f"{word(figures(measure)['measured'])} ({word(allowed(measure))})"
    elif rule.code == "RL10":
        text = f"{word.say('report.verdict_reached')}: {' '.join(map(word, outcome.notes))}"
    elif rule.code in ("RT01", "RT02"):
        others = _routes_concerned(run.plant, rule, element, outcome) if outcome.case else ()
        about = ", ".join(word(item.title) for item in (element, *others))
        text = f"{word.say('report.proof_passed')} ({about})"
    else:
        text = word.say("report.proof_passed")
    working = f": {word(measure.working)}" if measure and measure.working else ""
    cited = "; ".join(
        item.text
        for item in citations(rule, settings.registry.circulars, settings.lang, settings.circulars)
    )
    mark = {"passed": "✓", "failed": "✗", "skipped": "?"}[outcome.status]
    return f"- {mark} **{rule.code}** {rule.name}: {as_text(text + working)}" + (
        f" — *{as_text(cited)}*" if cited else ""
    )


def hover_text(
    run: PlantRun, cursor: Cursor, proof_lines: Callable[[Element], Sequence[str]]
) -> str:
    word, plant = Renderer(run.settings.lang), run.plant
    # On a cable's name in a run, the loop that it is part of is as much of interest as the cable.
    elements = list(dict.fromkeys((*cursor.named(), *cursor.declared())))
    sections = [_terminal(plant, item, word) for item in cursor.terminals()[:_MOST_SECTIONS]]
    sections += (describe(run, item, proof_lines(item)) for item in elements[:_MOST_SECTIONS])
    if more := elements[_MOST_SECTIONS:]:
        sections.append(word.say("templates.hover_more", count=len(more)))
    if template := cursor.template():
        use = cursor.use()
        sections.append("\n\n".join(_template(plant, template, use.span if use else None, word)))
    return "\n\n---\n\n".join(sections)


def _terminal(plant: Plant, terminal: Terminal, word: Renderer) -> str:
    lines = [f"**{as_text(str(terminal))}**", ""]
    if terminal.changeover:
        side = _SIDES[terminal.name[-1]]
        lines.append(word.say(side, number=terminal.changeover, name=terminal.part.name))
    pairs = ([end.terminal for end in vars(wire).get("ends", ())] for wire in plant.all(Wire))
    others = [str(pair[pair[0] == terminal]) for pair in pairs if terminal in pair]
    lines.append(word.say("editor.wired_to", terminals=others))
    return "\n".join((*lines[:2], *(f"- {as_text(line)}" for line in lines[2:])))


def _template(plant: Plant, template: Template, use: Span | None, word: Renderer) -> Iterator[str]:
    """On a use, with the declarations that it makes."""
    name = template.name.text
    yield f"**{as_text(word.say('templates.title', name=name))}**"
    if template.parameters:
        yield as_text(word.say("templates.hover_parameters", parameters=list(template.parameters)))
    count = sum(item.name.text == name for item in every_use(plant))
    yield word.say("templates.hover_uses", count=count)
    extents = (element.extent for element in plant.elements())
    made = [extent for extent in extents if any(item.span == use for item in extent.uses)]
    if made:
        lines = [line for extent in made[:_MOST_LINES] for line in extent.text.splitlines()]
        # Indented, since a name may hold the backticks that would close a fence.
        yield "\n".join(f"    {inert(line[:_LONGEST_LINE])}" for line in lines)
    if more := made[_MOST_LINES:]:
        yield word.say("templates.hover_more", count=len(more))
