"""The text that one use makes of part of a template, and the way back to where it is written."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from fslint.syntax.source import Source, Span, Use
from fslint.syntax.tree import PARAMETER, Declaration, Template
from fslint.templates.slots import Pattern
from fslint.templates.values import Value


class Instance(NamedTuple):
    """One use of a template, with the values that it gives."""

    template: Template
    use: Declaration
    values: Mapping[str, Value]
    outer: Instance | None
    """That of the template in which the use is written."""
    sheet: Value | None

    def outwards(self) -> Iterator[Instance]:
        instance: Instance | None = self
        while instance:
            yield instance
            instance = instance.outer


class Expansion(Source):
    """It is parsed like a file, so a span's `text` has the values in it."""

    def __init__(self, pattern: Pattern, fillings: Sequence[str], instance: Instance) -> None:
        source, end, last = pattern.span
        pieces, size = list[str](), 0
        self._starts: list[int] = []
        self._ends: list[int] = []
        for slot, filling in zip(pattern.slots, fillings, strict=True):
            pieces += source.text[end : slot.span.start], filling
            self._starts.append(size + slot.span.start - end)
            size, end = self._starts[-1] + len(filling), slot.span.end
            self._ends.append(size)
        super().__init__(source.name, "".join(pieces) + source.text[end:last], source.path)
        self._pattern = pattern
        self._instance = instance

    def written(self, start: int, end: int) -> Span:
        slots, (source, origin, _) = self._pattern.slots, self._pattern.span

        def moved(offset: int, slot: int) -> int:
            """An offset in the plain text after that slot."""
            return origin + offset if slot < 0 else slots[slot].span.end + offset - self._ends[slot]

        first, last = bisect_right(self._starts, start) - 1, bisect_left(self._starts, end) - 1
        starts_inside = first >= 0 and start < self._ends[first]
        ends_inside = last >= 0 and end <= self._ends[last]
        start = slots[first].span.start if starts_inside else moved(start, first)
        return Span(source, start, slots[last].span.end if ends_inside else moved(end, last))

    def uses(self, start: int, end: int) -> list[Use]:
        uses, parameter = [], self._parameter_at(start, end)
        for template, use, *_ in self._instance.outwards():
            given = (span for key, _, span in use.attributes if key.text.lower() == parameter)
            value = next(given, None) if parameter else None
            uses.append(Use(template.name.text, template.head, use.span, value))
            passed_on = PARAMETER.fullmatch(value.text) if value else None
            parameter = passed_on[1].lower() if passed_on else None
        return uses

    def _parameter_at(self, start: int, end: int) -> str | None:
        """The one whose value holds all of that text."""
        index = bisect_right(self._starts, start) - 1
        if index < 0 or end > self._ends[index]:
            return None
        slot = self._pattern.slots[index]
        is_value = slot.role != "name" and len(slot.parameters) == 1
        return slot.parameters[0] if is_value else None
