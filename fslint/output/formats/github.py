"""The `github` format: GitHub Actions workflow commands, which annotate a pull request."""

from collections import Counter

from fslint.base.messages import Renderer
from fslint.engine.results import Result
from fslint.output.formats.annotations import details, listed
from fslint.output.screen import Screen, plain_line
from fslint.output.terminal import summary_lines

_COMMANDS = {"error": "error", "warning": "warning", "info": "notice"}
_SHOWN_OF_A_KIND = 10
_IN_MESSAGE = str.maketrans({"%": "%25"})
_IN_PROPERTY = str.maketrans({"%": "%25", ":": "%3A", ",": "%2C"})


def show(result: Result, screen: Screen, show_skipped: bool) -> None:
    findings = listed(result, show_skipped)
    for finding in findings:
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
        # The log shows a command's message and none of its properties.
        first, *rest = details(finding, result.lang)
        lines = (f"{place}: {finding.rule} {finding.name}: {first}", *rest)
        message = "%0A".join(screen.text(line).translate(_IN_MESSAGE) for line in lines)
        screen.stream.write(f"::{_COMMANDS[finding.severity]} {given}::{message}\n")
    if any(count > _SHOWN_OF_A_KIND for count in Counter(f.severity for f in findings).values()):
        said = Renderer(result.lang).say("terminal.few_annotations", count=_SHOWN_OF_A_KIND)
        screen.show([plain_line(said)])
    screen.show(summary_lines(result, show_skipped))
