"""`# fslint: waive TC01 reason`: which declaration each comment covers, and DS08."""

import re
from collections import defaultdict
from collections.abc import Iterator

from fslint.base.messages import Message
from fslint.design.element import Element
from fslint.design.kinds import PairRelay
from fslint.design.plant import Plant
from fslint.engine.settings import Settings
from fslint.packs.registry import REPORTED_BY_ENGINE
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import QUOTED_OR_COMMENT

_MARK = re.compile(r"(?i)#[ \t]*fslint[ \t]*:[ \t]*(.*)")
_WAIVER = r"(?i)waive[ \t]+([\w-]+(?:[ \t]*,[ \t]*[A-Z]+[0-9]+\b)*)[\s:,;-]*(.*)"


class _Waiver:
    def __init__(self, code: str, reason: str, span: Span, element: Element) -> None:
        self.code = code
        self.reason = reason
        self.span = span
        self.element = element
        self.needed = False


class Waivers:
    def __init__(self, plant: Plant, settings: Settings) -> None:
        self._plant = plant
        self._settings = settings
        self._problems: list[Problem] = []
        self._waivers: defaultdict[tuple[str, Element], list[_Waiver]] = defaultdict(list)
        self._by_line: dict[Source, dict[int, list[Element]]] = {}
        for source in plant.sources:
            if _MARK.search(source.text):
                self._by_line[source] = self._index(source)
                for span, text, elements in self._comments(source):
                    self._read(span, text, elements)

    def _index(self, source: Source) -> dict[int, list[Element]]:
        by_line = defaultdict(list)
        for element in self._plant.elements():
            if element.extent.source is source:
                for line in range(element.extent.line, source.position(element.extent.end)[0] + 1):
                    by_line[line].append(element)
        return dict(by_line)

    def _comments(self, source: Source) -> Iterator[tuple[Span, str, list[Element]]]:
        by_line = self._by_line[source]
        if not source.is_table:
            comments = [c for c in QUOTED_OR_COMMENT.finditer(source.text) if c[0][0] == "#"]
            covers: dict[int, list[Element]] = {}
            # From the bottom up, so that a stack of comments reaches the declaration below it.
            for comment in reversed(comments):
                line, column = source.position(comment.start())
                alone = not source.text[comment.start() - column + 1 : comment.start()].strip()
                below = covers.get(line + 1, by_line.get(line + 1, []))
                covers[line] = by_line.get(line, below if alone else [])
                if mark := _MARK.search(comment[0]):
                    span = Span(source, comment.start() + mark.start(), comment.end())
                    yield span, mark[1], covers[line]
            return
        for row in {element for elements in by_line.values() for element in elements}:
            if mark := _MARK.search(vars(row).get("note", "")):
                yield row.place("note"), mark[1], [row]

    def _read(self, span: Span, text: str, elements: list[Element]) -> None:
        def report(key: str, **args: object) -> None:
            subject = elements[0].subject if elements else ""
            self._problems.append(Problem("DS08", Message(key, **args), span, subject))

        waiver = re.fullmatch(_WAIVER, text.strip())
        if waiver is None:
            report("malformed")
            return
        for word in waiver[1].replace(",", " ").split():
            rule = self._settings.registry.find(word)
            if rule is None:
                report("unknown_code", code=word)
            elif rule.code in REPORTED_BY_ENGINE:
                report("cannot_be_waived", code=rule.code)
            elif not any(character.isalnum() for character in waiver[2]):
                report("no_reason", code=rule.code)
            elif not elements:
                report("no_declaration", code=rule.code)
            else:
                waived = _Waiver(rule.code, waiver[2].strip(), span, elements[0])
                for element in elements:
                    self._waivers[rule.code, element].append(waived)

    def reason(self, code: str, element: Element, at: Span | None = None) -> str | None:
        """The reason given for waiving a rule on an element, or on the declaration pointed at."""
        if not self._waivers:
            return None
        owners = [element.pair if isinstance(element, PairRelay) else element]
        if at and at.source in self._by_line:
            around = self._by_line[at.source].get(at.line, ())
            owners += [
                other for other in around if other.extent.start <= at.start < other.extent.end
            ]
        waivers = [waiver for owner in owners for waiver in self._waivers.get((code, owner), ())]
        for waiver in waivers:
            waiver.needed = True
        return waivers[0].reason if waivers else None

    def problems(self) -> Iterator[Problem]:
        """Call once every check has run. A rule that is off may still need its waiver."""
        yield from self._problems
        for waiver in dict.fromkeys(item for items in self._waivers.values() for item in items):
            if not waiver.needed and waiver.code in self._settings.rules:
                message = Message(
                    "nothing_to_waive", code=waiver.code, subject=waiver.element.title
                )
                yield Problem("DS08", message, waiver.span, waiver.element.subject)
