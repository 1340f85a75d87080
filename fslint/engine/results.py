"""The results of a run. They hold finished text and no plant, so they can cross between processes."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from fslint.base.messages import Renderer
from fslint.logic.model.moves import Move
from fslint.packs.pack import Circular, Rule
from fslint.syntax.source import Span


class Place(NamedTuple):
    """Lines and columns count characters, from 1. The end column is just past the text."""

    file: str
    line: int
    column: int
    end_line: int
    end_column: int
    source_line: str
    path: Path | None = None
    uses: "Sequence[tuple[Place, str]]" = ()
    """For a place in a template: each use that leads to it, innermost first, with the template's name."""

    @classmethod
    def of(cls, span: Span) -> "Place":
        source, start, end = span.written
        line, column = source.position(start)
        text = source.line_text(line)
        uses = tuple((cls.of(use.value or use.span), use.template) for use in span.uses)
        return cls(source.name, line, column, *source.position(end), text, source.path, uses)

    def origins(self, lang: str) -> list[str]:
        """Its uses, in words."""
        say = Renderer(lang).say
        return [say("templates.used_at", name=name, place=str(use)) for use, name in self.uses]

    def in_full(self, lang: str) -> str:
        return f"{self} ({'; '.join(self.origins(lang))})" if self.uses else str(self)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


class Citation(NamedTuple):
    id: str
    section: str
    text: str
    """In full, with the date, in the language of the run."""
    short: str
    """The id and the section, in the language of the run."""


class Replacement(NamedTuple):
    place: Place
    old: str
    new: str


class Finding(NamedTuple):
    rule: str
    name: str
    severity: str
    plant: str
    subject: str
    place: Place
    message: str
    remedy: str | None = None
    measured: float | None = None
    limit: float | None = None
    unit: str | None = None
    citations: Sequence[Citation] = ()
    trace: Sequence[Move] | None = None
    label: str | None = None
    notes: Sequence[str] = ()
    related: Sequence[tuple[Place, str]] = ()
    sheet: str | None = None
    fix: Sequence[Replacement] = ()
    reason: str | None = None
    """Why it was waived."""
    case: str = ""
    """Tells apart the findings of one rule about one subject, in any language."""
    cause: str | None = None
    """The relay or net to blame. Findings that name the same one follow from one mistake."""
    ways: Sequence[str] = ()
    """Every way in which its proof fails. Worked out only where a baseline is in use."""

    @property
    def file(self) -> str:
        return self.place.file

    @property
    def line(self) -> int:
        return self.place.line

    @property
    def column(self) -> int:
        return self.place.column


class Skipped(NamedTuple):
    rule: str
    name: str
    plant: str
    subject: str
    place: Place
    missing: Sequence[str]
    missing_from: Sequence[str]
    """For each missing attribute, the subject that lacks it."""
    message: str
    unread: Sequence[str] = ()
    """In words, what it lacks because of an error that is already reported."""


class Assumption(NamedTuple):
    name: str
    plant: str
    place: Place


class Speed(NamedTuple):
    """A relay's `quick` or `drop_delay`, which the proofs take on trust."""

    name: str
    plant: str
    attribute: str
    value: str
    place: Place


class PlantResult(NamedTuple):
    name: str
    file: str
    place: Place
    files: Sequence[Path]
    findings: Sequence[Finding]
    skipped: Sequence[Skipped]
    waived: Sequence[Finding]
    passed: Mapping[str, int]
    """How many checks passed, by rule."""
    rules_off: Sequence[str]
    rules_not_issued: Sequence[str]
    changed_parameters: Sequence[str]
    notices: Sequence[str]
    strict: bool
    lang: str
    baselined: Sequence[Finding] = ()
    assumptions: Sequence[Assumption] = ()
    changed_severities: Sequence[str] = ()
    speeds: Sequence[Speed] = ()
    effort: float = 1

    @property
    def failing(self) -> tuple[str, ...]:
        """The severities that fail the run."""
        return ("error", "warning") if self.strict else ("error",)

    @property
    def fails(self) -> bool:
        if self.strict and self.skipped:
            return True
        return any(finding.severity in self.failing for finding in self.findings)


def _order(item: Finding | Skipped) -> tuple[str, int, str, int, str]:
    return item.place.file, item.place.line, item.rule, item.place.column, item.plant


class Result:
    """Everything found in a run. Lists are ordered by file, line and code."""

    def __init__(
        self,
        plants: Sequence[PlantResult],
        rules: Mapping[str, Rule],
        circulars: Mapping[str, Circular],
        lang: str,
        as_of: str | None,
        excluded: Sequence[str],
        notices: Sequence[str],
    ) -> None:
        self.plants = plants
        self.rules = rules
        self.circulars = circulars
        self.notices = notices
        self.lang = lang
        self.as_of = as_of
        self.excluded = excluded
        self.findings = sorted((item for plant in plants for item in plant.findings), key=_order)
        self.skipped = sorted((item for plant in plants for item in plant.skipped), key=_order)
        self.waived = sorted((item for plant in plants for item in plant.waived), key=_order)
        self.baselined = sorted((item for plant in plants for item in plant.baselined), key=_order)
        self.assumptions = [item for plant in plants for item in plant.assumptions]
        self.speeds = [item for plant in plants for item in plant.speeds]

    @property
    def exit_code(self) -> int:
        return int(any(plant.fails for plant in self.plants))

    @cached_property
    def summary(self) -> "Summary":
        def merged(key: str) -> list[str]:
            return list(
                dict.fromkeys(text for plant in self.plants for text in getattr(plant, key))
            )

        severities = Counter(finding.severity for finding in self.findings)
        return Summary(
            plants=len(self.plants),
            passed=sum(sum(plant.passed.values()) for plant in self.plants),
            failed=len(self.findings),
            skipped=len(self.skipped),
            waived=len(self.waived),
            baselined=len(self.baselined),
            errors=severities["error"],
            warnings=severities["warning"],
            infos=severities["info"],
            rules_off=sorted(merged("rules_off")),
            rules_not_issued=sorted(merged("rules_not_issued")),
            as_of=self.as_of,
            changed_parameters=merged("changed_parameters"),
            excluded=list(self.excluded),
            notices=[*merged("notices"), *self.notices],
            strict=any(plant.strict for plant in self.plants),
            assumptions=len(self.assumptions),
            changed_severities=merged("changed_severities"),
            speeds=len(self.speeds),
            effort=max((plant.effort for plant in self.plants), default=1),
        )


class Summary(NamedTuple):
    plants: int
    passed: int
    failed: int
    skipped: int
    waived: int
    baselined: int
    errors: int
    warnings: int
    infos: int
    rules_off: list[str]
    rules_not_issued: list[str]
    as_of: str | None
    changed_parameters: list[str]
    excluded: list[str]
    notices: list[str]
    strict: bool
    assumptions: int = 0
    changed_severities: Sequence[str] = ()
    speeds: int = 0
    effort: float = 1
