"""Puts outcomes into words, as findings and skipped checks."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from fslint.base.messages import Joined, Message, Quantity, Renderer, catalogue, in_language
from fslint.design.element import Element
from fslint.engine.results import Citation, Finding, Place, Replacement, Skipped
from fslint.engine.settings import Settings
from fslint.interface.outcome import Edit, Measure, Outcome
from fslint.packs.pack import PRINCIPLE, Circular, Rule
from fslint.packs.parameters import shown
from fslint.syntax.quantities import styled_like
from fslint.syntax.source import Problem, Span


def dated(circular: Circular, lang: str) -> str:
    """`N.L.7bis/22/II/196680 of 16 Nov 1948`."""
    say, date = Renderer(lang).say, circular.date
    month = say("engine.months").split()[date.month - 1]
    reference = in_language(circular.reference, lang)
    return say("engine.dated", reference=reference, day=date.day, month=month, year=date.year)


def citations(
    rule: Rule,
    circulars: Mapping[str, Circular],
    lang: str,
    in_force: Collection[str] | None = None,
) -> list[Citation]:
    cited = []
    for id, section in rule.cites:
        if id == PRINCIPLE and rule.principle:
            short = Renderer(lang).say("engine.principle")
            cited.append(Citation(id, section, in_language(rule.principle, lang), short))
        elif in_force is None or id in in_force:
            part = circulars[id].sections.get(section, section) if lang == "it" else section
            text = ", ".join(filter(None, (dated(circulars[id], lang), part)))
            cited.append(Citation(id, section, text, f"{id} {part}".rstrip()))
    return cited


def figures(measure: Measure | None) -> dict[str, object]:
    """What `{measured}` and `{limit}` stand for."""
    if measure is None:
        return dict.fromkeys(("measured", "limit"), Message("engine.none"))
    value, unit, limit = measure.value, measure.unit, measure.limit
    if unit == "mm2":
        return {"measured": shown(value, unit), "limit": shown(limit or value, unit)}
    return {
        "measured": Quantity(value, unit, limit),
        "limit": Message("engine.none") if limit is None else Quantity(limit, unit, value),
    }


def allowed(measure: Measure) -> object:
    """`≤ 25 Ω`, `2 A – 3 A`."""
    low, high = (
        None if bound is None else shown(bound, measure.unit)
        for bound in (measure.low, measure.high)
    )
    if low is None or high is None:
        return "" if low is high else Joined(("≥", low) if high is None else ("≤", high), " ")
    return low if measure.low == measure.high else Joined((low, high), " – ")


def lacking(name: str) -> object:
    """An attribute, or the words for something else that a check can lack."""
    return Message(f"engine.missing_{name}") if f"missing_{name}" in catalogue("engine") else name


def _rounded(value: float | None) -> float | None:
    """Without the noise of binary arithmetic."""
    return None if value is None else float(f"{value:.10g}")


class FindingWriter:
    """Turns the outcomes of one plant into findings, in the run's language."""

    def __init__(self, settings: Settings, plant: str) -> None:
        self._settings = settings
        self._plant = plant
        self._lang = settings.lang
        self._fixes: dict[int, tuple[Sequence[Edit], list[Replacement]]] = {}

    def renderer(self, rule: Rule, element: Element | None, measure: Measure | None) -> Renderer:
        standing = {name: parameter.shown() for name, parameter in rule.parameters.items()}
        standing.update(figures(measure))
        if element:
            standing.update(name=element.name, subject=element.title)
        return Renderer(self._lang, rule.messages, standing)

    def problem(self, problem: Problem) -> Finding:
        rule = self._settings.rules[problem.code]
        word = self.renderer(rule, None, None)
        return Finding(
            rule.code,
            rule.name,
            rule.severity,
            self._plant,
            problem.subject or f"file {problem.span.source.name}",
            Place.of(problem.span),
            word(problem.message),
            word(problem.remedy) if problem.remedy else None,
            related=self._related(problem.span, problem.related, word),
            case=problem.message.key,
        )

    def finding(self, rule: Rule, element: Element, outcome: Outcome) -> Finding:
        settings, measure = self._settings, outcome.measure
        word = self.renderer(rule, element, measure)
        changes = (settings.changes.get(parameter.key) for parameter in rule.parameters.values())
        label = outcome.label or (measure.working if measure else None)
        assert outcome.message, "a failure has a message"
        at, related = outcome.at or element.span, list[tuple[Span, object]](outcome.related)
        place = Place.of(at)
        if at.defaults:
            # The default's line does not say which use it was taken in.
            place = place._replace(uses=Place.of(element.span).uses)
            takes_it = any(span.holds(at) for span in element.places.values())
            taken = Message("defaults.taken_here", subject=element.title)
            related.insert(0, (element.span, taken if takes_it else element.title))
        return Finding(
            rule.code,
            rule.name,
            rule.severity,
            self._plant,
            element.subject,
            place,
            word(outcome.message),
            word(outcome.remedy) if outcome.remedy else None,
            _rounded(measure.value) if measure else None,
            _rounded(measure.limit) if measure else None,
            measure.unit or None if measure else None,
            citations(rule, settings.registry.circulars, self._lang, settings.circulars),
            outcome.trace,
            word(label) if label else None,
            [word(note) for note in (*outcome.notes, *changes) if note],
            self._related(at, related, word),
            vars(element).get("sheet"),
            self._replacements(outcome.edits),
            case=outcome.case or outcome.message.key,
            cause=outcome.cause.subject if outcome.cause else None,
            ways=sorted(set(outcome.ways())) if outcome.ways and settings.finds_ways else (),
        )

    def _related(
        self, at: Span, related: Iterable[tuple[Span, object]], word: Renderer
    ) -> list[tuple[Place, str]]:
        """Each place in a template is followed by its uses, unless they are those just shown."""
        shown: list[tuple[Place, str]] = []
        before: list[Span] = []
        for number, (span, label) in enumerate([(at, ""), *related]):
            place, uses = Place.of(span), [use.span for use in span.uses]
            if number:
                shown.append((place, word(label)))
            if uses != before:
                shown += (
                    (use, word.say("templates.in_use", name=name)) for use, name in place.uses
                )
            before = uses
        return shown

    def _replacements(self, edits: Sequence[Edit]) -> Sequence[Replacement]:
        """The joints of a group share one list of edits, which may be as long as the group."""
        if not edits or edits[0].attribute not in edits[0].element.places:
            return ()
        if id(edits) not in self._fixes:
            spans = [(edit.element.places[edit.attribute], edit.value) for edit in edits]
            made = [
                Replacement(Place.of(span), span.text, styled_like(span.text, new))
                for span, new in spans
            ]
            editable = all(span.is_editable and "\n" not in span.text for span, _ in spans)
            self._fixes[id(edits)] = edits, made if editable else []
        return self._fixes[id(edits)][1]

    def skipped(self, rule: Rule, element: Element, outcome: Outcome) -> Skipped:
        missing = list(dict.fromkeys((owner or element, name) for owner, name in outcome.missing))
        word = Renderer(self._lang)
        parts, unread = [], []
        for owner, name in missing:
            what = lacking(name)
            owned = Message("engine.attribute_of", attribute=what, subject=owner.title)
            if name in owner.unreadable:
                unread.append(word(Message("engine.unreadable", what=owned)))
            elif name == "users":
                unread.append(word(what))
            if owner is not element:
                what = owned
            parts.append(
                Message("engine.unreadable", what=what) if name in owner.unreadable else what
            )
        message = Message(
            "engine.skipped", subject=element.title, missing=Joined(tuple(parts), ", ")
        )
        return Skipped(
            rule.code,
            rule.name,
            self._plant,
            element.subject,
            Place.of(element.span),
            [name for _, name in missing],
            [owner.subject for owner, _ in missing],
            word(message),
            unread,
        )
