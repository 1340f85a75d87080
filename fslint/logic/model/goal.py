"""A safety property to decide, and the verdict on it."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.moves import Move


class Goal(NamedTuple):
    """`bad` in a settled state, perhaps only while a flag is raised.

    The flag remembers the past. Each input change raises it if `start` held in the settled state
    before, and leaves it raised if `keep` did; a change that is not among `moves` lowers it.
    """

    bad: int
    start: int | None = None
    keep: int = FALSE
    moves: frozenset[int] | None = None
    relays: tuple[int, ...] = ()
    """The bits whose own circuits are most likely to decide the matter."""
    likely: int = TRUE
    """A hint for the search: a literal that probably also holds when `start` does, such as W up."""

    @property
    def literals(self) -> list[int]:
        return [self.bad, self.keep, self.start or TRUE]

    def flag_after(self, flag: bool, holds: Callable[[int], object], move: int) -> bool:
        if self.start is None or (self.moves is not None and move not in self.moves):
            return False
        return bool(holds(self.start) or (flag and holds(self.keep)))

    def is_met(self, flag: bool, holds: Callable[[int], object]) -> bool:
        return (flag or self.start is None) and bool(holds(self.bad))


class Verdict(NamedTuple):
    status: Literal["proved", "violated", "undecided", "vacuous"]
    """`vacuous`: it holds only because the case it speaks of cannot arise at all."""
    trace: Sequence[Move] = ()
    """Every move, from the unsettled start to the failing state."""
    story: Sequence[Move] = ()
    """The input changes, and the moves of the relays that matter."""
    steps: Sequence[Move] = ()
    """The fewest of the moves that make the plain simulator repeat the failure."""
    buzzing: Sequence[str] = ()
    """The relays that never come to rest at the end of the trace."""


PROVED = Verdict("proved")
UNDECIDED = Verdict("undecided")
VACUOUS = Verdict("vacuous")
