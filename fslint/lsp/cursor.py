"""What is at the cursor. In a template, that is something of each use."""

from collections.abc import Iterator

from fslint.design.element import Element
from fslint.design.parts import Terminal, Wire
from fslint.design.plant import Plant
from fslint.syntax.source import Source, Span
from fslint.syntax.tree import BARE_NAME, Declaration, Template


class Cursor:
    def __init__(self, plant: Plant, source: Source, offset: int) -> None:
        self.plant = plant
        self._source = source
        self._offset = offset

    def _is_in(self, span: Span | None) -> bool:
        if span is None or span.source.path != self._source.path:
            return False
        source, start, end = span.written
        return source is self._source and start <= self._offset <= end

    def named(self) -> list[Element]:
        """Also by a value that a use gives."""
        line = self._source.line_span(self._source.position(self._offset)[0])
        words = BARE_NAME.finditer(self._source.text, line.start, line.end)
        word = next((item[0] for item in words if item.start() <= self._offset <= item.end()), None)
        found = (
            element
            for span, element in self.plant.references
            if self._is_in(span)
            or (element.name == word and any(self._is_in(use.value) for use in span.uses))
        )
        return list(dict.fromkeys(found))

    def declared(self) -> list[Element]:
        return [element for element in self.plant.elements() if self._is_in(element.extent)]

    def terminals(self) -> list[Terminal]:
        ends = (end for wire in self.plant.all(Wire) for end in vars(wire).get("ends", ()))
        return list(dict.fromkeys(end.terminal for end in ends if self._is_in(end.span)))

    def use(self) -> Declaration | None:
        """On an `include`, that of the table's first row."""
        uses = every_use(self.plant)
        return next(
            (use for use in uses if self._is_in(use.span) or self._is_in(use.name.span)), None
        )

    def template(self) -> Template | None:
        """The one whose head or use this is."""
        use = self.use()
        for template in self.plant.reuse.templates:
            if self._is_in(template.head) or (use and use.name.text == template.name.text):
                return template
        return None

    def definitions(self) -> list[Span]:
        """What a template declares is defined twice over: by its line there, and by the use."""
        if elements := self.named() or [terminal.part for terminal in self.terminals()]:
            lines = (element.span.written for element in elements)
            uses = (use.span for element in elements for use in element.span.uses[-1:])
            return list(dict.fromkeys((*lines, *uses)))
        use, template = self.use(), self.template()
        if use is None or template is None:
            return []
        if self._is_in(use.name.span):
            return [template.name.span]
        keys = (key.text.lower() for key, *_ in use.attributes if self._is_in(key.span))
        return [template.parameters[key] for key in keys if key in template.parameters]


def every_use(plant: Plant) -> Iterator[Declaration]:
    yield from plant.reuse.uses
    for template in plant.reuse.templates:
        yield from (item for item in template.declarations if item.kind.text.lower() == "use")
