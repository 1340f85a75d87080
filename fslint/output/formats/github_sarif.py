"""The `github-sarif` format: SARIF for code scanning, which takes no notice of `suppressions`."""

from fslint.engine.results import Result
from fslint.output.formats import sarif


def render(result: Result, show_skipped: bool) -> str:
    return sarif.render(result, show_skipped, with_accepted=False)
