"""The `json` format. Keys may be added to it; none is ever removed or renamed."""

import json

from fslint.engine.results import Assumption, Citation, Finding, Place, Result, Skipped, Speed
from fslint.packs.pack import PRINCIPLE

JSON_VERSION = 1


def cited(citation: Citation) -> dict[str, str | None]:
    # A circular's id speaks for itself.
    text = {"text": citation.text} if citation.id == PRINCIPLE else {}
    return {"id": citation.id, "section": citation.section or None, **text}


def as_text(data: object) -> str:
    """In ASCII, so that no console's encoding can damage it."""
    return json.dumps(data, indent=2) + "\n"


def place_data(place: Place) -> dict[str, object]:
    uses = [{"template": name, **place_data(use)} for use, name in place.uses]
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


def finding_data(finding: Finding) -> dict[str, object]:
    trace = finding.trace
    return {
        "rule": finding.rule,
        "name": finding.name,
        "severity": finding.severity,
        "plant": finding.plant,
        "subject": finding.subject,
        **place_data(finding.place),
        "message": finding.message,
        "remedy": finding.remedy,
        "measured": _figure(finding.measured),
        "limit": _figure(finding.limit),
        "unit": finding.unit,
        "citations": [cited(item) for item in finding.citations],
        "trace": None if trace is None else [{"name": move.name, "to": move.to} for move in trace],
        "label": finding.label,
        "notes": list(finding.notes),
        "related": [{**place_data(place), "message": label} for place, label in finding.related],
        "sheet": finding.sheet,
        "fixable": bool(finding.fix),
        "reason": finding.reason,
        "cause": finding.cause,
    }


def skipped_data(item: Skipped) -> dict[str, object]:
    return {
        "rule": item.rule,
        "name": item.name,
        "plant": item.plant,
        "subject": item.subject,
        "missing": list(item.missing),
        "missing_from": list(item.missing_from),
        **place_data(item.place),
        "message": item.message,
    }


def assumption_data(item: Assumption) -> dict[str, object]:
    return {"name": item.name, "plant": item.plant, **place_data(item.place)}


def speed_data(item: Speed) -> dict[str, object]:
    name, plant, key, value, place = item
    return {"name": name, "plant": plant, "attribute": key, "value": value, **place_data(place)}


def render(result: Result, show_skipped: bool) -> str:
    return as_text(
        {
            "version": JSON_VERSION,
            "findings": [finding_data(finding) for finding in result.findings],
            "skipped": [skipped_data(item) for item in result.skipped],
            "waived": [finding_data(finding) for finding in result.waived],
            "baselined": [finding_data(finding) for finding in result.baselined],
            "assumptions": [assumption_data(item) for item in result.assumptions],
            "speeds": [speed_data(item) for item in result.speeds],
            "plants": [{"name": plant.name, "file": plant.file} for plant in result.plants],
            "summary": result.summary._asdict(),
        }
    )
