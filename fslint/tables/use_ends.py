"""The ends of wires that a use table gives, read again once the plant's names are known."""

from collections.abc import Collection, Mapping

from fslint.base.errors import BadValueError
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import Declaration, Word
from fslint.tables.use_cells import CellValue


def settle_ends(
    declarations: list[Declaration], cells: Mapping[Span, CellValue], parts: Collection[str]
) -> list[Problem]:
    """`Neg 24` was taken for a part and its terminal, but a bus may have that whole name."""
    problems: dict[Span, Problem] = {}
    for index, wire in enumerate(declarations):
        words = wire.attributes[0].value if wire.attributes else None
        if wire.kind.text.lower() != "wire" or not isinstance(words, list) or len(words) != 4:
            continue
        for first in (0, 2):
            part, terminal = words[first : first + 2]
            uses = part.span.to(terminal.span).uses
            value = cells.get(uses[-1].value) if uses and uses[-1].value else None
            if value is None or value.as_end(()) != (part.text, terminal.text):
                continue
            try:
                whole, rest = value.as_end(parts)
            except BadValueError as error:
                subject = f"wire {wire.name.text}"
                problems.setdefault(value.span, Problem("DS04", error.message, value.span, subject))
                wire.attributes[0] = wire.attributes[0]._replace(value=None)
                continue
            if rest != terminal.text:
                span = part.span.to(terminal.span)
                words[first : first + 2] = Word(whole, span, True), Word(rest, span, True)
                ends = (f"{words[at].text}.{words[at + 1].text}".rstrip(".") for at in (0, 2))
                declarations[index] = wire._replace(name=wire.name._replace(text=", ".join(ends)))
    return list(problems.values())
