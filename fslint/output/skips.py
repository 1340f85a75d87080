"""Skipped checks as a person needs them: an error in the design is one cause, told once."""

from collections import defaultdict

from fslint.base.messages import Renderer
from fslint.engine.results import Result, Skipped


def folded_skips(result: Result) -> list[Skipped]:
    """Those of a plant that only follow from unreadable text become one, where the first stood."""
    groups: defaultdict[object, list[Skipped]] = defaultdict(list)
    for number, item in enumerate(result.skipped):
        groups[item.plant if item.unread else number].append(item)
    return [_as_one(group, result.lang) if group[1:] else group[0] for group in groups.values()]


def _as_one(group: list[Skipped], lang: str) -> Skipped:
    message = Renderer(lang).say(
        "terminal.skipped_together",
        count=len(group),
        codes=sorted({item.rule for item in group}),
        missing=list(dict.fromkeys(cause for item in group for cause in item.unread)),
    )
    return group[0]._replace(message=message)
