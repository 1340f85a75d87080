"""The `github` format: GitHub Actions workflow commands, which annotate a pull request."""

from fslint.engine.results import Result
from fslint.output.formats.annotations import details, listed
from fslint.output.screen import Screen
from fslint.output.terminal import summary_lines

_COMMANDS = {"error": "error", "warning": "warning", "info": "notice"}
_IN_MESSAGE = str.maketrans({"%": "%25"})
_IN_PROPERTY = str.maketrans({"%": "%25", ":": "%3A", ",": "%2C"})


def show(result: Result, screen: Screen, show_skipped: bool) -> None:
    for finding in listed(result, show_skipped):
        place = finding.place
        properties: dict[str, object] = {
            "file": place.file,
            "line": place.line,
            "endLine": place.end_line,
        }
        if place.line == place.end_line:  # GitHub takes columns only within one line
            properties.update(col=place.column, endColumn=place.end_column)
        properties["title"] = f"{finding.rule} {finding.name}"
        given = ",".join(
            f"{key}={screen.text(str(value)).translate(_IN_PROPERTY)}"
            for key, value in properties.items()
        )
        message = "%0A".join(
            screen.text(line).translate(_IN_MESSAGE) for line in details(finding, result.lang)
        )
        screen.stream.write(f"::{_COMMANDS[finding.severity]} {given}::{message}\n")
    screen.show(summary_lines(result, show_skipped))
