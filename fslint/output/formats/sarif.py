"""The `sarif` format: SARIF 2.1.0."""

import re
from pathlib import Path
from urllib.parse import quote

from fslint import __version__
from fslint.base.messages import in_language
from fslint.engine.results import Finding, Place, Result
from fslint.output.explanation import markdown, sections, summary
from fslint.output.formats.annotations import details, fingerprints, listed
from fslint.output.formats.json_format import as_text
from fslint.output.terminal import qualifications
from fslint.packs.pack import Rule

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
_LEVELS = {"error": "error", "warning": "warning", "info": "note"}


def _message(text: str) -> dict[str, str]:
    """Escaped where a viewer would see a link or a placeholder."""
    text = re.sub(r"\[([^\[\]]*)\](?=\()", r"\\[\1\\]", text)
    return {"text": text.replace("{", "{{").replace("}", "}}")}


def _location(place: Place) -> dict[str, object]:
    path = Path(place.file)
    uri = path.as_uri() if path.is_absolute() else quote(place.file, errors="surrogateescape")
    region = {
        "startLine": place.line,
        "startColumn": place.column,
        "endLine": place.end_line,
        "endColumn": place.end_column,
    }
    return {"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}


def _rule(rule: Rule, result: Result) -> dict[str, object]:
    short = summary(rule, result.lang)
    parts = sections(rule, result.circulars, result.lang)
    return {
        "id": rule.code,
        "name": rule.name,
        "shortDescription": {"text": short},
        "fullDescription": {"text": in_language(rule.texts.get("says", {}), result.lang) or short},
        "help": {
            "text": "\n\n".join(f"{part.title}: {part.text}" for part in parts if part.text),
            "markdown": markdown(rule, result.circulars, result.lang),
        },
        "defaultConfiguration": {"level": _LEVELS[rule.severity]},
    }


def _result(finding: Finding, fingerprint: str, codes: list[str], lang: str) -> dict[str, object]:
    return {
        "ruleId": finding.rule,
        "ruleIndex": codes.index(finding.rule),
        "level": _LEVELS[finding.severity],
        "message": _message("\n".join(details(finding, lang))),
        "locations": [
            {**_location(finding.place), "logicalLocations": [{"name": finding.subject}]}
        ],
        "relatedLocations": [
            {"id": number, **_location(place), "message": _message(label)}
            for number, (place, label) in enumerate(finding.related, 1)
        ],
        "partialFingerprints": {
            "fslintFinding/v1": fingerprint,
            # The only one that GitHub reads. Its own, a hash of the line, is shared by all on that line.
            "primaryLocationLineHash": f"{fingerprint[:16]}:1",
        },
    }


def render(result: Result, show_skipped: bool, with_accepted: bool = True) -> str:
    codes = sorted(result.rules)
    active = listed(result, show_skipped)
    waived, baselined = (result.waived, result.baselined) if with_accepted else ([], [])
    findings = [*active, *waived, *baselined]
    suppressions = [
        *([] for _ in active),
        *([{"kind": "inSource", "justification": item.reason}] for item in waived),
        *([{"kind": "external", "justification": "baseline"}] for _ in baselined),
    ]
    notifications = [
        *(
            {
                "level": "warning",
                "message": _message("\n".join((item.message, *item.place.origins(result.lang)))),
                "associatedRule": {"id": item.rule},
                "locations": [_location(item.place)],
            }
            for item in result.skipped
        ),
        *({"level": "note", "message": _message(text)} for text in qualifications(result)),
    ]
    run = {
        "tool": {
            "driver": {
                "name": "fslint",
                "version": __version__,
                "rules": [_rule(result.rules[code], result) for code in codes],
            }
        },
        "invocations": [{"executionSuccessful": True, "toolExecutionNotifications": notifications}],
        "columnKind": "unicodeCodePoints",
        "results": [
            {**_result(finding, fingerprint, codes, result.lang), "suppressions": suppressed}
            for finding, fingerprint, suppressed in zip(
                findings, fingerprints(findings), suppressions, strict=True
            )
        ],
    }
    return as_text({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]})


def render_for_github(result: Result, show_skipped: bool) -> str:
    """Code scanning takes no notice of `suppressions`, so what is excused is left out."""
    return render(result, show_skipped, with_accepted=False)
