"""The `gitlab` format: a Code Quality report."""

from fslint.engine.results import Result
from fslint.output.formats.annotations import details, fingerprints, listed
from fslint.output.formats.json_format import as_text

_SEVERITIES = {"error": "major", "warning": "minor", "info": "info"}


def render(result: Result, show_skipped: bool) -> str:
    findings = listed(result, show_skipped)
    return as_text(
        [
            {
                "description": f"{finding.rule} {finding.name}: {' | '.join(details(finding, result.lang))}",
                "check_name": finding.rule,
                "fingerprint": fingerprint,
                "severity": _SEVERITIES[finding.severity],
                "location": {
                    "path": finding.file,
                    "lines": {"begin": finding.line, "end": finding.place.end_line},
                },
            }
            for finding, fingerprint in zip(findings, fingerprints(findings), strict=True)
        ]
    )
