"""What one test of a pack gives, before the pack's own wording is put on it."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from fslint.interface.context import Context
from fslint.interface.outcome import Outcome


class Verdict(NamedTuple):
    outcome: Outcome
    """A failure has fslint's own message. A remedy here fits better than the pack's, and is kept."""
    contact: object = ""
    """What `{contact}` stands for."""


Test = Callable[[Any, Context], Iterable[Verdict]]
