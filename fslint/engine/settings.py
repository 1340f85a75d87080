"""What decides one plant's run: the options, and the rules as its config leaves them."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.interface.context import Proving
from fslint.packs.pack import Rule
from fslint.packs.parameters import Parameter
from fslint.packs.registry import Registry


class Options(NamedTuple):
    """The options of `fslint check` that decide what is found. Each overrides the config."""

    select: Sequence[str] | None = None
    ignore: Sequence[str] = ()
    strict: bool = False
    as_of: datetime.date | None = None
    lang: str | None = None
    config: Path | None = None
    baseline: Path | None = None
    effort: float | None = None
    cache: bool = True
    proof_jobs: int = 1
    """How many processes may share the proofs of one plant."""
    write_baseline: Path | None = None


class Settings(NamedTuple):
    registry: Registry
    rules: Mapping[str, Rule]
    """Those that are on, with the config's severities and parameters."""
    parameters: Mapping[str, Mapping[str, Parameter]]
    """The config's parameters for every rule, on or off."""
    circulars: frozenset[str]
    """Those issued by `as_of`."""
    changes: Mapping[tuple[str, str], Message]
    """What the config changed, by the parameter's key."""
    notices: Sequence[Message]
    files: Sequence[Path]
    """The config and its packs; empty where there is no config."""
    lang: str
    strict: bool
    effort: float
    proving: Proving = Proving()
    finds_ways: bool = False
    """Whether a failed proof is to name every way in which it fails, for a baseline."""

    def changed_severities(self) -> Iterator[Message]:
        for code, rule in self.rules.items():
            if rule.severity != (usual := self.registry.rules[code].severity):
                yield Message(
                    "engine.changed_severity",
                    code=code,
                    value=Message(f"terminal.{rule.severity}"),
                    usual=Message(f"terminal.{usual}"),
                )
