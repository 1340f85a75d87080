"""The whole of a hover: its declarations, terminals and template, in Markdown."""

from collections.abc import Callable, Iterator, Sequence

from fslint.base.messages import Renderer
from fslint.design.element import Element
from fslint.design.parts import Terminal, Wire
from fslint.design.plant import Plant
from fslint.engine.runner import PlantRun
from fslint.lsp.cursor import Cursor, every_use
from fslint.lsp.hover import as_text, describe
from fslint.output.screen import inert
from fslint.syntax.source import Span
from fslint.syntax.tree import Template

_MOST_SECTIONS = 6
_MOST_LINES = 40
_LONGEST_LINE = 300
_SIDES = {"C": "editor.common", "F": "editor.front", "B": "editor.back"}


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
