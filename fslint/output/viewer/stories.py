"""The runs of a checked plant that can be stepped through."""

from collections.abc import Iterator

from fslint.base.messages import Renderer
from fslint.checks.routes.proofs import clearing_run
from fslint.design.kinds import Possible, Route
from fslint.engine.results import PlantResult
from fslint.engine.runner import PlantRun
from fslint.output.terminal import by_cause
from fslint.output.viewer.page import Story


def stories_of(run: PlantRun, result: PlantResult) -> Iterator[Story]:
    word = Renderer(result.lang)
    for group in by_cause([*result.findings, *result.baselined, *result.waived]):
        for finding in (finding for finding in group if finding.trace is not None):
            yield Story(f"✖ {finding.rule} {finding.message}", finding.trace or (), finding)
    for rule, element, outcome in run.outcomes:
        if outcome.status != "passed":
            continue
        if rule.code == "RT06" and isinstance(element, Route):
            moves = clearing_run(element, run.context(rule)).trace
            yield Story(word.say("report.view_route", subject=element.title), moves)
        elif isinstance(element, Possible) and outcome.trace is not None:
            yield Story(word.say("report.view_possible", subject=element.title), outcome.trace)
