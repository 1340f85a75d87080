"""Reads a file that has templates: each one's body apart, and the text between them."""

from collections.abc import Callable

from fslint.base.messages import Message
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.template_blocks import Block, masked, parameters_in, template_blocks
from fslint.syntax.tree import Declaration, Include, Parsed, Template

_Reader = Callable[[Span], Parsed]


def parse_with_templates(source: Source, read: _Reader) -> Parsed:
    blocks = template_blocks(source)
    source.masked = masked(source, blocks) if blocks else ""
    whole, end = Parsed([], [], set()), 0
    for block in blocks:
        whole.take(read(Span(source, end, block.span.start)))
        whole.take(_template(block, read))
        end = block.span.end
    whole.take(read(Span(source, end, len(source.text))))
    return whole


def _template(block: Block, read: _Reader) -> Parsed:
    body = read(block.body) if block.is_readable else Parsed([], [], {"*"})
    # The names in doubt have parameters in them, so each use has to work out its own.
    doubts = body.doubts & {"*"}
    faults = sorted((problem.span.start for problem in body.problems), reverse=True)
    declarations = []
    for item in body.items:
        if isinstance(item, Include):
            body.problems.append(_not_here("include", item.path.span, block))
            doubts.add("*")
        elif isinstance(item, Declaration):
            while faults and faults[-1] < item.span.start:
                faults.pop()
            if (kind := item.kind.text.lower()) in ("plant", "defaults"):
                body.problems.append(_not_here(kind, item.kind.span, block))
                doubts.add("*")
            else:
                is_faulty = bool(faults) and faults[-1] < item.span.end
                declarations.append(item._replace(damaged=item.damaged or is_faulty))
    parameters: dict[str, Span] = {}
    for name, place in parameters_in(block.body):
        parameters.setdefault(name, place)
    is_faulty = bool(body.problems) or not block.is_readable
    template = Template(block.name, block.head, block.body, parameters, declarations, is_faulty)
    return Parsed([template], [*block.problems, *body.problems], doubts)


def _not_here(word: str, span: Span, block: Block) -> Problem:
    message = Message("templates.not_inside", word=word)
    return Problem("DS04", message, span, f"template {block.name.text}")
