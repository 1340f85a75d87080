"""Tells a trace as a short story: "Op drops; S goes to ii, then i; Op returns; H picks up"."""

import re
import shlex
from collections.abc import Sequence
from itertools import groupby

from fslint.base.messages import Joined, Message
from fslint.logic.model.moves import Move


def story(moves: Sequence[Move]) -> Message | Joined:
    parts = []
    dropped = set()
    for (kind, name), group in groupby(moves, lambda move: (move.kind, move.name)):
        alike = list(group)
        if kind == "lever":
            parts.append(
                Message(
                    "story.lever",
                    name=name,
                    positions=Joined(tuple(move.to for move in alike), Message("story.then")),
                )
            )
        elif kind == "key" and [move.to for move in alike] == ["up", "down"]:
            parts.append(Message("story.key_pulse", name=name))
        else:
            for move in alike:
                returns = kind == "relay" and move.is_input and move.to == "up" and name in dropped
                parts.append(
                    Message("story.returns" if returns else f"story.{kind}_{move.to}", name=name)
                )
                if move.to == "down":
                    dropped.add(name)
    return Joined(tuple(parts), "; ") if parts else Message("story.at_rest")


def simulate_command(file: str, steps: Sequence[Move]) -> str:
    """Double quotes are the ones that every shell understands."""
    words = [
        file,
        *(
            f"{'lever:' if move.kind == 'lever' and move.to in ('up', 'down') else ''}{move.name}={move.to}"
            for move in steps
        ),
    ]
    if any(word.startswith("-") for word in words):
        words.insert(0, "--")
    quoted = (word if re.fullmatch(r"[\w/.=:-]+", word) else _quoted(word) for word in words)
    return f"fslint simulate {' '.join(quoted)}"


def _quoted(word: str) -> str:
    # Inside double quotes a shell would still act on these.
    return shlex.quote(word) if re.search(r'["$`\\!]', word) else f'"{word}"'
