"""Replaces each use with the declarations that it makes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from fslint.base.messages import Message
from fslint.syntax.includes import Document
from fslint.syntax.parser import DEEP_VALUE, parse, too_deep
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import PARAMETER, Attribute, Declaration, Word, names_in
from fslint.templates.expansion import Expansion, Instance
from fslint.templates.filling import MisfitError, filling
from fslint.templates.library import Call, Damaged, InnerCall, Library
from fslint.templates.limits import Limits, Tally
from fslint.templates.slots import Pattern
from fslint.templates.values import Value, on_one_line

RowValues = Mapping[Span, Mapping[str, Value]]
"""The values of each use that is a table's row."""


_Calls = dict[Span, tuple[Call, Mapping[str, Value]]]


class Expander:
    """Made before the tables are read, so that one with too many rows need not be."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._library = Library(document.templates, document.problems, document.doubts)
        self._limits = Limits(self._library.bodies)
        document.problems += self._limits.problems
        self._misfits: set[Span] = set()
        self._times_used: Counter[tuple[str, ...]] = Counter()
        self.expanded: set[Span] = set()
        """The templates' declarations of which some use has made one."""
        self._written = self._calls(document.uses, {})
        self._forecast = self._tally(self._written)

    def has_room_for(self, template: str, row: Span, lengths: Mapping[str, int]) -> bool:
        """Whether one more use stays within the limits. If not, `declarations` reports it."""
        self._forecast.add(template, row, lengths)
        return not self._forecast.excess

    def declarations(self, rows: RowValues) -> Iterator[Declaration]:
        """All the plant's, in reading order."""
        document = self._document
        calls = self._written | self._calls(
            (use for use in document.uses if use.span in rows), rows
        )
        # The forecast leaves out any row that may be no use.
        if excess := self._forecast.excess or (self._tally(calls).excess if rows else None):
            document.problems.append(excess)
            document.doubts.add("*")
            calls = {}
        for declaration in document.declarations:
            if declaration.kind.text.lower() != "use":
                yield declaration
            elif declaration.span in calls:
                yield from self._expanded(*calls[declaration.span])

    def _calls(self, uses: Iterable[Declaration], rows: RowValues) -> _Calls:
        calls: _Calls = {}
        for use in uses:
            if (call := self._library.call(use)) and self._limits.size(call.template):
                calls[use.span] = call, rows.get(use.span) or _written_values(call)
            else:
                self._document.doubts.add("*")
        return calls

    def _tally(self, calls: _Calls) -> Tally:
        tally = Tally(self._limits)
        for span, (call, values) in calls.items():
            tally.add(call.template, span, {key: len(item.text) for key, item in values.items()})
        return tally

    def _adds_nothing(self, template: str, values: Mapping[str, Value]) -> bool:
        """Whether this use repeats an earlier one's values.

        The second is reported (DS03), and the rest left out.
        """
        size = self._limits.size(template)
        if not (size and size.has_names):
            return False
        key = template, *(values[name].text for name in size.copies)
        self._times_used[key] += 1
        return self._times_used[key] > 2

    def _instance(
        self, call: Call, values: Mapping[str, Value], outer: Instance | None
    ) -> Instance:
        template = self._library.templates[call.template]
        own = None if "sheet" in template.parameters else values.get("sheet")
        return Instance(template, call.use, values, outer, own or (outer.sheet if outer else None))

    def _expanded(self, call: Call, values: Mapping[str, Value]) -> Iterator[Declaration]:
        trail = [self._enter(self._instance(call, values, None))]
        while trail:
            instance, parts = trail[-1]
            try:
                match next(parts, None):
                    case None:
                        trail.pop()
                    case InnerCall(inner, patterns):
                        given = {key: _passed_on(item, instance) for key, item in patterns.items()}
                        if not self._adds_nothing(inner.template, given):
                            trail.append(self._enter(self._instance(inner, given, instance)))
                    case Damaged(declaration, name):
                        yield _as_damaged(declaration, _filled(name, instance))
                    case Pattern() as pattern:
                        yield from self._parsed(_filled(pattern, instance), instance.sheet)
                        self.expanded.add(pattern.span)
            except MisfitError as misfit:
                self._report(misfit, instance)

    def _enter(
        self, instance: Instance
    ) -> tuple[Instance, Iterator[Pattern | InnerCall | Damaged]]:
        body = self._library.bodies[instance.template.name.text]
        for pattern in body.unread:
            text = _filled(pattern, instance).text
            self._document.doubts |= names_in(text) | names_in(text.replace('"', ""))
        return instance, iter(body.parts)

    def _parsed(self, text: Span, sheet: Value | None) -> Iterator[Declaration]:
        items, problems, doubts = parse(text.source, self._document.vocabulary)
        if too_deep(text.source):
            problems = [problems[0]._replace(message=DEEP_VALUE)]
        self._document.problems += problems
        self._document.doubts |= doubts
        for declaration in (item for item in items if isinstance(item, Declaration)):
            if sheet and all(key.text.lower() != "sheet" for key, *_ in declaration.attributes):
                value = [Word(sheet.plain(), sheet.span, True)]
                declaration.attributes.append(
                    Attribute(Word("sheet", sheet.span), value, sheet.span)
                )
            yield declaration

    def _report(self, misfit: MisfitError, instance: Instance) -> None:
        """Once for a value, in however many places it fails to fit."""
        self._document.doubts.add("*")
        span, name = instance.values[misfit.parameter].span, instance.template.name.text
        if span not in self._misfits:
            self._misfits.add(span)
            message = Message(
                "templates.misfit", parameter=misfit.parameter, name=name, why=misfit.why
            )
            related = ((misfit.slot.span, Message("templates.stands_here")),)
            self._document.problems.append(
                Problem("DS04", message, span, f"use {name}", None, related)
            )


def _written_values(call: Call) -> Mapping[str, Value]:
    return {key: Value(on_one_line(span.text), span) for key, span in call.arguments.items()}


def _filled(pattern: Pattern, instance: Instance) -> Span:
    fillings = [filling(slot, instance.values) for slot in pattern.slots]
    source = Expansion(pattern, fillings, instance)
    return Span(source, 0, len(source.text))


def _passed_on(pattern: Pattern, instance: Instance) -> Value:
    if whole := PARAMETER.fullmatch(pattern.span.text):
        return instance.values[whole[1].lower()]
    span = _filled(pattern, instance)
    return Value(on_one_line(span.text), span)


def _as_damaged(declaration: Declaration, name: Span) -> Declaration:
    kind = declaration.kind
    return Declaration(kind, Word(name.text.replace('"', ""), name), [], name, damaged=True)
