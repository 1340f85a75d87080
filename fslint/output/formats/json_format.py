"""The `json` format. Keys may be added to it; none is ever removed or renamed."""

import json

from fslint.engine.results import Citation, Finding, Place, Result, Skipped
from fslint.packs.pack import PRINCIPLE

JSON_VERSION = 1


def cited(citation: Citation) -> dict[str, str | None]:
    # A circular's id speaks for itself.
    text = {"text": citation.text} if citation.id == PRINCIPLE else {}
    return {"id": citation.id, "section": citation.section or None, **text}


def as_text(data: object) -> str:
    """In ASCII, so that no console's encoding can damage it."""
    return json.dumps(data, indent=2) + "\n"


def _place(place: Place) -> dict[str, object]:
    uses = [{"template": name, **_place(use)} for use, name in place.uses]
    return {
        "file": place.file,
        "line": place.line,
        "column": place.column,
        "end_line": place.end_line,
        "end_column": place.end_column,
        **({"uses": uses} if uses else {}),
    }


def _figure(value: float | None) -> float | None:
    return int(value) if value is not None and value == int(value) else value


def _finding(finding: Finding) -> dict[str, object]:
    trace = finding.trace
    return {
        "rule": finding.rule,
        "name": finding.name,
        "severity": finding.severity,
        "plant": finding.plant,
        "subject": finding.subject,
        **_place(finding.place),
        "message": finding.message,
        "remedy": finding.remedy,
        "measured": _figure(finding.measured),
        "limit": _figure(finding.limit),
        "unit": finding.unit,
        "citations": [cited(item) for item in finding.citations],
        "trace": None if trace is None else [{"name": move.name, "to": move.to} for move in trace],
        "label": finding.label,
        "notes": list(finding.notes),
        "related": [{**_place(place), "message": label} for place, label in finding.related],
        "sheet": finding.sheet,
        "fixable": bool(finding.fix),
        "reason": finding.reason,
        "cause": finding.cause,
    }


def _skipped(item: Skipped) -> dict[str, object]:
    return {
        "rule": item.rule,
        "name": item.name,
        "plant": item.plant,
        "subject": item.subject,
        "missing": list(item.missing),
        "missing_from": list(item.missing_from),
        **_place(item.place),
        "message": item.message,
    }


def render(result: Result, show_skipped: bool) -> str:
    return as_text(
        {
            "version": JSON_VERSION,
            "findings": [_finding(finding) for finding in result.findings],
            "skipped": [_skipped(item) for item in result.skipped],
            "waived": [_finding(finding) for finding in result.waived],
            "baselined": [_finding(finding) for finding in result.baselined],
            "assumptions": [
                {"name": item.name, "plant": item.plant, **_place(item.place)}
                for item in result.assumptions
            ],
            "speeds": [
                {"name": name, "plant": plant, "attribute": key, "value": value, **_place(place)}
                for name, plant, key, value, place in result.speeds
            ],
            "plants": [{"name": plant.name, "file": plant.file} for plant in result.plants],
            "summary": result.summary._asdict(),
        }
    )
