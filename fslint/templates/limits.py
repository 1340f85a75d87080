"""How much the uses would expand to, worked out without expanding any of them."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from fslint.base.messages import Joined, Message
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import PARAMETER
from fslint.templates.library import Body, Damaged, InnerCall
from fslint.templates.slots import Pattern

MAX_DECLARATIONS = 100_000
MAX_CHARACTERS = 4_000_000
MAX_DEPTH = 32
_LONGEST_RING = 20


class Size(NamedTuple):
    """Of one use of a template. A figure stops growing once it is over its limit."""

    depth: int
    declarations: int
    characters: int
    """Without the values."""
    copies: Mapping[str, int]
    """How many times each parameter's value is written out."""
    sheets: int
    """How many declarations a `sheet` is handed down to."""
    has_names: bool
    """Whether two uses with the same values are sure to declare a name twice."""


class Limits:
    def __init__(self, bodies: Mapping[str, Body]) -> None:
        self._bodies = bodies
        self._sizes: dict[str, Size | None] = {}
        self.problems = [problem for name in bodies for problem in self._measure(name)]
        """The templates that use themselves."""

    def size(self, template: str) -> Size | None:
        """None for one that has no end."""
        return self._sizes[template]

    def _measure(self, root: str) -> Iterator[Problem]:
        if root in self._sizes:
            return
        trail, depth_of = [(root, self._bodies[root].calls)], {root: 0}
        while trail:
            name, calls = trail[-1]
            call = next((inner.call for inner in calls), None)
            if call is None:
                self._sizes[name] = self._size(self._bodies[name])
                del trail[-1], depth_of[name]
            elif (start := depth_of.get(call.template)) is not None:
                ring = [name for name, _ in trail[start : start + _LONGEST_RING]]
                ring += ["…"] if len(trail) - start > _LONGEST_RING else []
                key = "templates.ring" if ring[1:] else "templates.uses_itself"
                message = Message(key, name=name, names=Joined((*ring, call.template), " → "))
                yield Problem("DS04", message, call.use.name.span, f"template {name}")
            elif call.template not in self._sizes:
                depth_of[call.template] = len(trail)
                trail.append((call.template, self._bodies[call.template].calls))

    def _size(self, body: Body) -> Size | None:
        depth, declarations, characters = 1, len(body.parts), 0
        sheets, has_names = 0, body.has_names
        copies: Counter[str] = Counter()
        written: list[tuple[Pattern, int]] = [(pattern, 1) for pattern in body.unread]
        for part in body.parts:
            if not isinstance(part, InnerCall):
                written.append((part.name if isinstance(part, Damaged) else part, 1))
                sheets += 1
                continue
            if (inner := self._sizes.get(part.call.template)) is None:
                return None
            depth = max(depth, inner.depth + 1)
            declarations += inner.declarations
            characters += inner.characters + len(part.patterns)
            has_names |= inner.has_names
            if "sheet" in inner.copies or "sheet" not in part.patterns:
                sheets += inner.sheets
            for parameter, pattern in part.patterns.items():
                times = inner.copies.get(parameter, inner.sheets if parameter == "sheet" else 0)
                if passed_on := PARAMETER.fullmatch(pattern.span.text):
                    copies[passed_on[1].lower()] += times
                else:
                    written.append((pattern, times + 1))
        for pattern, times in written:
            characters += pattern.size * times
            for parameter in pattern.parameters:
                copies[parameter] += times
        return Size(
            depth,
            min(declarations, MAX_DECLARATIONS + 1),
            min(characters, MAX_CHARACTERS + 1),
            {parameter: min(times, MAX_CHARACTERS + 1) for parameter, times in copies.items()},
            min(sheets, MAX_DECLARATIONS + 1),
            has_names,
        )


class Tally:
    """What a plant's uses come to so far."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._declarations = self._characters = 0
        self.excess: Problem | None = None
        """At the use that took the plant past a limit."""

    def add(self, template: str, use: Span, lengths: Mapping[str, int]) -> None:
        """`lengths` are those of the use's values."""
        if self.excess or (size := self._limits.size(template)) is None:
            return
        copies = {"sheet": size.sheets, **size.copies}
        self._declarations += size.declarations
        self._characters += size.characters
        self._characters += sum(length * copies.get(name, 0) for name, length in lengths.items())
        for key, amount, limit in (
            ("templates.too_deep", size.depth, MAX_DEPTH),
            ("templates.too_many", self._declarations, MAX_DECLARATIONS),
            ("templates.too_long", self._characters, MAX_CHARACTERS),
        ):
            if amount > limit:
                message = Message(key, name=template, limit=limit)
                self.excess = Problem("DS04", message, use, f"use {template}")
                return
