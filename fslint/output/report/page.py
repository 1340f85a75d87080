"""The report's page: a part for each plant, then the inputs and the signatures."""

import hashlib
from collections.abc import Mapping, Sequence
from pathlib import Path

from fslint import __version__
from fslint.base.messages import Joined, Renderer
from fslint.engine.results import Result
from fslint.engine.runner import PlantRun
from fslint.output.report.markup import Markup, group, row, table, tag
from fslint.output.report.plant import PlantPart
from fslint.output.terminal import qualifications, verdict

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"


def render(result: Result, runs: Sequence[PlantRun], inputs: Mapping[str, bytes]) -> str:
    word = Renderer(result.lang)
    say = word.say
    title = say("report.title", plants=[plant.name for plant in result.plants])
    headline, *counts = verdict(result)
    effort = say("report.effort", effort=sorted({float(plant.effort) for plant in result.plants}))
    body = group(
        tag("h1", title),
        tag(
            "div",
            tag("strong", headline),
            (tag("p", text) for text in (*counts, effort, *qualifications(result))),
            cls=f"verdict {_tone(result)}",
        ),
        tag("p", say("report.disclaimer", version=__version__), cls="faint"),
        (
            PlantPart(run, plant, word).sections()
            for run, plant in zip(runs, result.plants, strict=True)
        ),
        tag(
            "section",
            tag("h2", say("report.inputs")),
            table(
                [say("terminal.file"), "SHA-256"],
                (
                    row(name, tag("code", hashlib.sha256(content).hexdigest()))
                    for name, content in inputs.items()
                ),
            ),
            (
                tag("p", say("report.ignored_columns", file=name, columns=Joined(columns, ", ")))
                for name, columns in dict.fromkeys(
                    (source.name, tuple(source.ignored_columns))
                    for run in runs
                    for source in run.plant.sources
                    if source.ignored_columns
                )
            ),
        ),
        tag(
            "section",
            tag("h2", say("report.sign")),
            tag(
                "div",
                (tag("div", say(f"report.{key}")) for key in ("checked_by", "date", "signature")),
                cls="signatures",
            ),
            cls="whole",
        ),
    )
    style = (Path(__file__).parent / "style.css").read_text(encoding="utf-8")
    head = Markup(
        f'<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
    )
    page = tag(
        "html",
        tag("head", head, tag("title", title), tag("style", Markup(style))),
        tag("body", body),
        lang=result.lang,
    )
    return f"<!DOCTYPE html>\n{page}\n"


def _tone(result: Result) -> str:
    if result.exit_code:
        return "error"
    summary = result.summary
    is_partial = summary.skipped or summary.warnings or summary.waived or summary.baselined
    return "warning" if is_partial or any(qualifications(result)) else "passed"
