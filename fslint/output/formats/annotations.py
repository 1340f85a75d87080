"""What the formats for CI services share: one flat list of things to point at."""

import hashlib
from collections import Counter
from collections.abc import Iterator, Sequence

from fslint.base.messages import Renderer
from fslint.engine.results import Finding, Result, Skipped
from fslint.output.skips import folded_skips


def skipped_as_finding(item: Skipped, result: Result) -> Finding:
    """An error where --strict makes it fail the run."""
    severity = "error" if result.summary.strict else "info"
    return Finding(
        item.rule,
        item.name,
        severity,
        item.plant,
        item.subject,
        item.place,
        item.message,
        case="skipped",
    )


def listed(result: Result, show_skipped: bool) -> list[Finding]:
    skipped = folded_skips(result) if show_skipped or result.summary.strict else ()
    return [*result.findings, *(skipped_as_finding(item, result) for item in skipped)]


def details(finding: Finding, lang: str) -> list[str]:
    """The whole finding, a line for each part."""
    say = Renderer(lang).say
    return [
        finding.message,
        *([finding.label] if finding.label else []),
        *finding.place.origins(lang),
        *finding.notes,
        *([say("terminal.sheet", sheet=finding.sheet)] if finding.sheet else []),
        *([f"{say('terminal.remedy')}: {finding.remedy}"] if finding.remedy else []),
        *(citation.text for citation in finding.citations),
    ]


def fingerprints(findings: Sequence[Finding]) -> Iterator[str]:
    """Each different, and unchanged by moved lines, new figures or another language."""
    seen: Counter[tuple[str, ...]] = Counter()
    for finding in findings:
        key = (finding.plant, finding.file, finding.rule, finding.subject, finding.case)
        seen[key] += 1
        yield hashlib.sha256(repr((*key, seen[key])).encode()).hexdigest()[:32]
