"""Plants against circulars: which comply, and which are still to modify."""

from collections import Counter
from typing import NamedTuple

from fslint.base.messages import Renderer
from fslint.engine.results import PlantResult, Result
from fslint.output.formats.json_format import JSON_VERSION, as_text
from fslint.output.screen import Line, Screen, plain_line
from fslint.output.terminal import qualifications
from fslint.packs.registry import ALWAYS_ON

_STYLES = {
    "complies": "green",
    "to_modify": "bold red",
    "with_waivers": "yellow",
    "not_established": "magenta",
    "not_applicable": "dim",
}


class Standing(NamedTuple):
    status: str
    errors: int
    warnings: int
    waived: int
    skipped: int
    rules: list[str]
    """Those that fail with an error."""
    demoted: int
    """Findings that would be errors, but for the severity that the config gives them."""


def _circulars(result: Result) -> list[str]:
    issued = (
        item for item in result.circulars.values() if str(item.date) <= (result.as_of or "9999")
    )
    return [circular.id for circular in sorted(issued, key=lambda item: item.date)]


def _standing(plant: PlantResult, circular: str, result: Result) -> Standing:
    amended = result.circulars[circular].amends
    codes = {
        code
        for code, rule in result.rules.items()
        if rule.circular
        and rule.circular.id in (circular, amended)
        and circular in dict(rule.cites)
    }
    found = [item for item in plant.findings if item.rule in codes]
    errors = [item.rule for item in found if item.severity in plant.failing]
    binding = {code for code in codes if result.rules[code].severity in plant.failing}
    demoted = sum(item.rule in binding and item.severity not in plant.failing for item in found)
    waived = sum(
        item.rule in binding or (item.rule in codes and item.severity in plant.failing)
        for item in plant.waived
    )
    skipped = sum(item.rule in codes for item in plant.skipped)
    unread = any(item.rule in ALWAYS_ON for item in plant.findings)
    if errors:
        status = "to_modify"
    elif skipped or unread or not codes.isdisjoint(plant.rules_off):
        status = "not_established"
    elif waived or demoted:
        status = "with_waivers"
    else:
        status = "complies" if found or not codes.isdisjoint(plant.passed) else "not_applicable"
    warnings = sum(item.severity == "warning" for item in found)
    return Standing(status, len(errors), warnings, waived, skipped, sorted(set(errors)), demoted)


def _other_errors(plant: PlantResult, result: Result) -> int:
    return sum(
        item.severity == "error" and not result.rules[item.rule].circular for item in plant.findings
    )


def survey_json(result: Result) -> str:
    circulars = _circulars(result)
    plants = [
        {
            "name": plant.name,
            "file": plant.file,
            "circulars": {id: _standing(plant, id, result)._asdict() for id in circulars},
            "other_errors": _other_errors(plant, result),
        }
        for plant in result.plants
    ]
    return as_text(
        {
            "version": JSON_VERSION,
            "circulars": circulars,
            "plants": plants,
            "summary": result.summary._asdict(),
        }
    )


def show_survey(result: Result, screen: Screen) -> None:
    say, circulars = Renderer(result.lang).say, _circulars(result)
    names = Counter(plant.name for plant in result.plants)
    standings = [[_standing(plant, id, result) for id in circulars] for plant in result.plants]
    screen.table(
        [(text, "bold") for text in (say("terminal.plant"), *circulars)],
        (
            [
                (plant.name if names[plant.name] == 1 else f"{plant.name} ({plant.file})", ""),
                *(
                    (
                        say(
                            f"terminal.{item.status}",
                            count=item.errors or item.waived + item.demoted,
                        ),
                        _STYLES[item.status],
                    )
                    for item in row
                ),
            ]
            for plant, row in zip(result.plants, standings, strict=True)
        ),
    )
    lines = [Line()]
    for column, id in enumerate(circulars):
        counts = Counter(row[column].status for row in standings)
        lines.append(
            plain_line(
                say(
                    "terminal.survey_line",
                    circular=id,
                    **{status: counts[status] for status in _STYLES},
                )
            )
        )
    for plant in result.plants:
        if count := _other_errors(plant, result):
            lines.append(
                plain_line(
                    say("terminal.other_errors", plant=plant.name, count=count, file=plant.file),
                    "red",
                )
            )
    lines.append(plain_line(say("terminal.survey_key"), "dim"))
    screen.show([*lines, *(plain_line(text, "yellow") for text in qualifications(result))])
