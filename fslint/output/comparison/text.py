"""A comparison in the terminal, and as Markdown for a pull request."""

from collections.abc import Iterator, Sequence

from fslint.output.comparison.outline import Item, Outline
from fslint.output.formats.job_summary import escaped
from fslint.output.screen import Line, plain_line

_STYLES = {"+": "green", "−": "red", "*": "yellow"}
_ROOM = 60_000
"""GitHub refuses a comment of over 65,536 characters."""


def lines(outlines: Sequence[Outline]) -> Iterator[Line]:
    for number, outline in enumerate(outlines):
        if number:
            yield Line()
        yield plain_line(outline.title, "bold underline")
        for section in outline.sections():
            yield from (Line(), plain_line(section.title, "bold"))
            for item in section.items:
                verdict = [(f"  {item.verdict}", "bold cyan")] if item.verdict else []
                sign = (f"  {item.sign} ", _STYLES.get(item.sign, "bold"))
                yield Line([sign], [(item.text, "bold" if item.details else ""), *verdict])
                yield from (Line([("      ", "")], [(text, "")]) for text in item.details)
        yield Line()
        yield from (plain_line(text, "bold") for text in outline.verdict())


def _listed(item: Item) -> str:
    verdict = f": **{escaped(item.verdict)}**" if item.verdict else ""
    details = "".join(f"  - {escaped(text)}\n" for text in item.details)
    return f"- {escaped(item.sign)} {escaped(item.text)}{verdict}\n{details}"


def markdown(outlines: Sequence[Outline]) -> str:
    """Every plant has its verdict, even where there is no room left for its details."""
    parts, room = [], _ROOM
    for outline in outlines:
        parts.append(f"## {escaped(outline.title)}\n\n")
        parts += [f"{escaped(text)}\n\n" for text in outline.verdict()]
        for section in outline.sections():
            parts.append(f"### {escaped(section.title)}\n\n")
            for done, text in enumerate(map(_listed, section.items)):
                if (room := room - len(text)) < 0:
                    parts.append(f"- {outline.text('no_room', count=len(section.items) - done)}\n")
                    break
                parts.append(text)
            parts.append("\n")
    return "".join(parts)
