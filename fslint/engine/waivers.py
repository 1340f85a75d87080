"""`# fslint: waive TC01 reason`: which declaration each comment covers, and DS08."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple, cast

from fslint.base.messages import Joined, Message
from fslint.design.element import Element
from fslint.design.kinds import PairRelay
from fslint.design.plant import KINDS, Plant
from fslint.engine.settings import Settings
from fslint.interface.outcome import UNDECIDED_WAY, Outcome, Ways
from fslint.packs.registry import REPORTED_BY_ENGINE
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import QUOTED_OR_COMMENT, Declaration, Word

_MARK = re.compile(r"(?i)#[ \t]*fslint[ \t]*:[ \t]*(.*)")
_WAYS = r"\((?:[^()]|\([^()]*\))+\)"
_CODE = rf"([\w-]+)({_WAYS})?"
_WAIVER = (
    rf"(?i)waive[ \t]+([\w-]+(?:{_WAYS})?(?:[ \t]*,[ \t]*[A-Z]+[0-9]+\b(?:{_WAYS})?)*)[\s:,;-]*(.*)"
)
_KINDS = "|".join((*KINDS, "use", "defaults", "template", "include"))
_COMMENTED_OUT = re.compile(
    rf'(?i)[#\s]*(?:((?:{_KINDS})\s+(?:"[^"]*"|[^\s{{=#]+))(?:\s*(?:[{{=#;"]|$)|(?<=,))|[^#]*}}\s*(?:#|$))'
)
"""A declaration, or the end of one."""


def ways_failing(failure: Outcome, element: Element) -> list[str]:
    """`track 23` for `RT01 signal A: route A1, track 23`. One that is undecided counts."""
    find = failure.ways.apart if isinstance(failure.ways, Ways) else failure.ways
    names = []
    for way in find() if find else ():
        own = way.removesuffix(UNDECIDED_WAY).split(element.subject, 1)[-1]
        parts = re.split(r"(?:: |, (?![^\[]*\]))", own.strip(": "))
        names.append(next(part for part in parts[::-1] if not part.startswith("from ")))
    short = (re.sub(r"^\w+ with ", "route ", re.sub("^wires (?!!)", "", name)) for name in names)
    return list(dict.fromkeys(name or "otherwise" for name in short))


def way_meant(written: str, ways: list[str]) -> str | None:
    """The way that a waiver's word means.

    `23` will do for `track 23` or `!23`, unless it could be both.
    """

    def plain(text: str) -> list[str]:
        return sorted("".join(text.replace('"', "").split()).split("&"))

    whole = [way for way in ways if plain(way) == plain(written)]
    ends = [(way, re.sub(r"^(?:!|(?:track|point|crossover|route|to) )", "", way)) for way in ways]
    found = whole or [way for way, end in ends if plain(end) == plain(written)]
    return found[0] if len(found) == 1 else None


class _Target(NamedTuple):
    """What a comment can stand at: a declaration as written, a template's head, a use or defaults."""

    span: Span
    subject: str
    title: object


class _Waiver:
    def __init__(
        self, code: str, reason: str, span: Span, target: _Target, ways: list[str]
    ) -> None:
        self.code = code
        self.ways = ways
        """The only ways of failing that it accepts, if it names any."""
        self.reason = reason
        self.span = span
        self.target = target
        self.needed = False
        self.met: set[str] = set()
        self.hides: dict[Element, dict[str, None]] = {}
        """The ways of failing that the waiver accepted without naming them."""


def _origins(span: Span) -> list[Span]:
    """For text that a template made: its declaration there, and each use and template on the way."""
    if not (uses := span.uses):
        return []
    declaration = span.source.written(0, len(span.source.text))
    return [declaration, *(place for use in uses for place in (use.span, use.head))]


def _as_written(declaration: Declaration) -> _Target:
    name = declaration.name.text if declaration.span.source.is_table else declaration.name.span.text
    subject = f"{declaration.kind.text.lower()} {name}"
    return _Target(declaration.span, subject, subject)


class Waivers:
    def __init__(self, plant: Plant, settings: Settings) -> None:
        self._plant = plant
        self._settings = settings
        self._problems: list[Problem] = []
        self._bodies = {template.head: template.body for template in plant.reuse.templates}
        self._waivers: defaultdict[tuple[str, Span], list[_Waiver]] = defaultdict(list)
        self._by_line: dict[Source, defaultdict[int, list[_Target]]] = {
            source: defaultdict(list) for source in plant.sources if _MARK.search(source.text)
        }
        for target in self._targets() if self._by_line else ():
            source, _, end = target.span
            if source in self._by_line:
                for line in range(target.span.line, source.position(end)[0] + 1):
                    self._by_line[source][line].append(target)
        for source in self._by_line:
            for span, text, targets in () if source.is_table else self._comments(source):
                self._read(span, text, targets)
        for span, text, target in self._notes() if self._by_line else ():
            self._read(span, text, [target])

    def _targets(self) -> Iterator[_Target]:
        templates, uses, defaults = self._plant.reuse
        yield from (
            _Target(item.extent, item.subject, item.title) for item in self._plant.elements()
        )
        yield from map(_as_written, (*uses, *defaults))
        for name, head, *_, declarations, _ in templates:
            yield from map(_as_written, declarations)
            yield _Target(head, f"template {name.text}", Message("templates.title", name=name.text))

    def _comments(self, source: Source) -> Iterator[tuple[Span, str, list[_Target]]]:
        by_line = self._by_line[source]
        comments = [c for c in QUOTED_OR_COMMENT.finditer(source.text) if c[0][0] == "#"]
        covers: dict[int, list[_Target]] = {}
        # From the bottom up, so that a stack of comments reaches the declaration below it.
        for comment in reversed(comments):
            line, column = source.position(comment.start())
            alone = not source.text[comment.start() - column + 1 : comment.start()].strip()
            below = covers.get(line + 1, by_line.get(line + 1, [])) if alone else []
            # A waiver on or above a declaration that is commented out is not the next one's.
            gone = _COMMENTED_OUT.match(comment[0]) if alone and line not in by_line else None
            if gone and not any(item.subject == gone[1] for item in below):
                covers[line] = []
                continue
            covers[line] = by_line.get(line, below)
            if mark := _MARK.search(comment[0]):
                span = Span(source, comment.start() + mark.start(), comment.end())
                yield span, mark[1], self._narrowest(span, covers[line])

    def _narrowest(self, comment: Span, targets: list[_Target]) -> list[_Target]:
        """After a declaration on a template's opening line, a comment is that declaration's."""
        bodies = (self._bodies.get(target.span) for target in targets)
        body = next((body for body in bodies if body and body.holds(comment)), None)
        inside = [target for target in targets if body and body.holds(target.span)]
        return inside or targets

    def _notes(self) -> Iterator[tuple[Span, str, _Target]]:
        """In a table, a row's note takes the place of a comment."""
        for row in self._plant.elements():
            if row.place("note").source.is_table and (
                mark := _MARK.search(vars(row).get("note", ""))
            ):
                yield row.place("note"), mark[1], _Target(row.extent, row.subject, row.title)
        for use in self._plant.reuse.uses:
            for key, words, span in use.attributes if use.span.source.is_table else ():
                is_note = key.text == "note" and isinstance(words, list)
                if is_note and (mark := _MARK.search(cast(list[Word], words)[0].text)):
                    yield span, mark[1], _as_written(use)

    def _read(self, span: Span, text: str, targets: list[_Target]) -> None:
        def report(key: str, **args: object) -> None:
            subject = targets[0].subject if targets else ""
            self._problems.append(Problem("DS08", Message(key, **args), span, subject))

        text = re.sub(rf"(?<=[0-9])[ \t:]*({_WAYS})", self._as_ways_or_reason, text.strip())
        waiver = re.fullmatch(_WAIVER, text)
        if waiver is None or (waiver[2][:1] in ("(", "[") and waiver.end(1) == waiver.start(2)):
            report("malformed")
            return
        find = self._settings.registry.find
        words = re.findall(rf"(\w[\w-]*)(?:{_WAYS})?", waiver[2])
        has_reason = any(not find(word) and word.lower() not in ("and", "e") for word in words)
        for word, bracket in re.findall(_CODE, waiver[1]):
            rule = find(word)
            if rule is None:
                report("unknown_code", code=word)
            elif rule.code in REPORTED_BY_ENGINE:
                report("cannot_be_waived", code=rule.code)
            elif not has_reason:
                report("no_reason", code=rule.code)
            elif not targets:
                report("no_declaration", code=rule.code)
            else:
                ways = re.findall(r"(?:\[[^\]]*\]|[^,])+", bracket[1:-1])
                waived = _Waiver(rule.code, waiver[2].strip(), span, targets[0], ways)
                for target in targets:
                    self._waivers[rule.code, target.span].append(waived)

    def _as_ways_or_reason(self, found: re.Match[str]) -> str:
        """A bracket after a code names ways if it is made of the plant's names, however it is spaced."""
        words = set(re.findall(r"[^\s,&!()\[\]\"]+", re.sub(r"\[[^\]]*\]", "", found[1])))
        known = {*KINDS, "wires", "otherwise", "to", "i", "a"}
        known.update(item.name for item in (*self._plant.elements(), *self._plant.all(PairRelay)))
        is_of_a_proof = found[0] == found[1] and re.search(
            r"(?i)\b(?:R[LT]|W[IR])[0-9]+$", found.string[: found.start()]
        )
        return found[1] if is_of_a_proof or words <= known else f" {found[1]}"

    def reason(self, code: str, element: Element | None, at: Span | None = None) -> str | None:
        """The reason given for waiving a rule on an element, or on the declaration pointed at."""
        waivers = self._found(code, element, at)
        for waiver in waivers:
            waiver.needed = True
            waiver.met.update(waiver.ways)
        return waivers[0].reason if waivers else None

    def judge(
        self, code: str, element: Element, failure: Outcome
    ) -> tuple[str | None, Message | None]:
        """The reason that excuses it; or else what the waivers that it has leave uncovered."""
        waivers = self._found(code, element, failure.at)
        ways = ways_failing(failure, element) if waivers else []
        for waiver in waivers:
            waiver.needed = True
        if bare := next((waiver for waiver in waivers if not waiver.ways), None):
            bare.hides.setdefault(element, {}).update(dict.fromkeys(ways))
            return bare.reason, None
        left, reason = list(ways), None
        for waiver, written in ((item, written) for item in waivers for written in item.ways):
            if way := way_meant(written, ways):
                waiver.met.add(written)
                left, reason = [other for other in left if other != way], reason or waiver.reason
        if not waivers or (ways and not left):
            return reason, None
        return None, Message("engine.unwaived" if ways else "engine.no_ways", ways=left, code=code)

    def _found(self, code: str, element: Element | None, at: Span | None) -> list[_Waiver]:
        if not self._waivers:
            return []
        places = [element.extent, *_origins(element.extent)] if element else []
        if at and at.source in self._by_line:
            around = self._by_line[at.source].get(at.line, ())
            places += (target.span for target in around if target.span.holds(at))
        elif at:
            places += _origins(at)
        return [waiver for place in places for waiver in self._waivers.get((code, place), ())]

    def problems(self) -> Iterator[Problem]:
        """Call once every check has run. A rule that is off may still need its waiver."""
        yield from self._problems
        waivers = dict.fromkeys(item for items in self._waivers.values() for item in items)
        for waiver in (item for item in waivers if item.needed):
            ways = max(map(list, waiver.hides.values()), key=len, default=list[str]())
            subject = waiver.target.subject
            if ways[1:]:
                message = Message("several_ways", code=waiver.code, ways=Joined(tuple(ways), ", "))
                remedy = Message("name_ways", code=waiver.code, way=ways[0])
                yield Problem("DS08", message, waiver.span, subject, remedy)
            if unmet := [way.strip() for way in waiver.ways if way not in waiver.met]:
                yield Problem(
                    "DS08",
                    Message("no_such_way", code=waiver.code, ways=unmet),
                    waiver.span,
                    subject,
                )
        idle = [item for item in waivers if not item.needed and item.code in self._settings.rules]
        checked = self._checked() if idle else set()
        for waiver in (item for item in idle if item.target.span in checked):
            message = Message("nothing_to_waive", code=waiver.code, subject=waiver.target.title)
            yield Problem("DS08", message, waiver.span, waiver.target.subject)

    def _checked(self) -> set[Span]:
        """Whether the waiver's place was checked.

        A template that is not used, or not expanded, was not.
        """
        extents = [element.extent for element in self._plant.elements()]
        defaults = (declaration.span for declaration in self._plant.reuse.defaults)
        return {*extents, *defaults, *(place for extent in extents for place in _origins(extent))}
