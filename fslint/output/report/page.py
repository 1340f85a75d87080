"""The report's page: the title block, the verdict, a part for each plant, and the inputs."""

import hashlib
from collections.abc import Mapping, Sequence
from pathlib import Path

from fslint import __version__
from fslint.base.messages import Joined, Renderer
from fslint.engine.results import Result
from fslint.engine.runner import PlantRun
from fslint.output.drawing.markup import Markup, document, group, row, table, tag
from fslint.output.report.plant import PlantPart
from fslint.output.terminal import qualifications, verdict

STYLE = Path(__file__).with_name("style.css")


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def render(result: Result, runs: Sequence[PlantRun], inputs: Mapping[str, bytes]) -> str:
    word = Renderer(result.lang)
    say = word.say
    title = say("report.title", plants=[plant.name for plant in result.plants])
    headline, *counts = verdict(result)
    effort = say("report.effort", effort=sorted({float(plant.effort) for plant in result.plants}))
    body = group(
        tag("h1", title),
        _title_block(runs, word),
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
                (row(name, tag("code", digest(content))) for name, content in inputs.items()),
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
    )
    page = document(title, result.lang, [STYLE], body)
    return page.replace("<b>off</b>", tag("b", say("report.mark_off")))


def _title_block(runs: Sequence[PlantRun], word: Renderer) -> Markup:
    header = [word.say(f"report.{key}") for key in ("plant", "revision", "drawing", "remark")]
    stated = (
        row(run.plant.name, *(vars(run.plant).get(name) for name in ("revision", "sheet", "note")))
        for run in runs
    )
    roles = "designer", "checker", "approver"
    return group(table(header, stated, "title-block"), signatures(roles, word))


def signatures(roles: Sequence[str], word: Renderer) -> Markup:
    header = (word.say(f"report.{key}") for key in ("checked_by", "date", "signature"))
    rows = (row(word.say(f"report.{role}"), "", "", "") for role in roles)
    return table(["", *header], rows, "title-block")


def _tone(result: Result) -> str:
    if result.exit_code:
        return "error"
    summary = result.summary
    is_partial = summary.skipped or summary.warnings or summary.waived or summary.baselined
    return "warning" if is_partial or any(qualifications(result)) else "passed"
