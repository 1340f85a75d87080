"""The Markdown on a GitHub Actions run's page, which has room for every finding."""

import re
from collections.abc import Sequence

from fslint.base.messages import Renderer
from fslint.engine.results import Finding, Result
from fslint.output.screen import inert
from fslint.output.terminal import qualifications, verdict

# GitHub drops a step's whole summary if it is over 1 MiB.
_ROOM = 1_000_000
_MARKUP = re.compile(r"[\\`*_\[\]<>&|~$@#]|:(?=//)|(?<=www)\.")


def escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", inert(text))


def _row(*cells: str) -> str:
    return f"| {' | '.join(map(escaped, cells))} |\n"


def render(result: Result, findings: Sequence[Finding]) -> str:
    say = Renderer(result.lang).say
    parts = ["## fslint\n\n"]
    parts += [f"{escaped(text)}\n\n" for text in (*verdict(result), *qualifications(result))]
    if findings:
        titles = ("severity", "code", "file", "finding")
        parts += [_row(*(say(f"terminal.{key}") for key in titles)), _row(*["---"] * len(titles))]
    size = len("".join(parts).encode())
    gravest_first = sorted(findings, key=lambda item: item.severity != "error")
    for done, item in enumerate(gravest_first):
        row = _row(
            say(f"terminal.{item.severity}"),
            f"{item.rule} {item.name}",
            item.place.in_full(result.lang),
            item.message,
        )
        if (size := size + len(row.encode())) > _ROOM:
            parts.append(f"\n{say('terminal.more_in_log', count=len(findings) - done)}\n")
            break
        parts.append(row)
    return "".join(parts) + "\n"
