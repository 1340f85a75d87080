"""Answers goals about one part of a plant. Each starts from what the earlier ones have taught."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple

from fslint.logic.budget import Budget, OutOfWorkError
from fslint.logic.model.goal import Goal, Lemma
from fslint.logic.model.network import Network
from fslint.logic.prove.facts import Facts

if TYPE_CHECKING:
    from fslint.logic.search.decider import Decider

WORK = 30_000_000
"""The budget of one question at effort 1, in a plant of usual size."""


class Answer(NamedTuple):
    status: Literal["met", "never", "undecided", "restless"]
    """`restless`: never met, but the relays that it depends on do not even settle at rest."""
    trace: Sequence[int] = ()
    is_replayed: bool = False
    """For a goal that was met by a shortcut, which has no trace of its own."""


NEVER = Answer("never")
UNDECIDED = Answer("undecided")


class Inquiry:
    def __init__(self, network: Network) -> None:
        self.network = network

    @cached_property
    def facts(self) -> Facts:
        return Facts(self.network)

    @cached_property
    def decider(self) -> "Decider":
        from fslint.logic.search.decider import Decider

        return Decider(self.facts)

    def answer(self, goal: Goal, budget: Budget, is_wanted: bool = False, kind: str = "") -> Answer:
        """`is_wanted` says that the goal is probably met. It only decides what is tried first."""
        try:
            return budget.run(lambda: self._decide(goal, is_wanted, kind, budget))
        except OutOfWorkError:
            return UNDECIDED

    def is_inductive(self, goal: Goal, budget: Budget) -> bool:
        """Whether the goal's own cases form an inductive invariant, so that no search is needed."""
        lemmas = [Lemma(case.stage, case.literals, case.turn) for case in goal.cases]
        with suppress(OutOfWorkError):
            return budget.run(lambda: self.facts.accept(lemmas, budget))
        return False

    def _decide(self, goal: Goal, is_wanted: bool, kind: str, budget: Budget) -> Answer:
        for case in goal.cases:
            while not self.facts.rules_out(case, budget):
                if (trace := self.decider.attempt(case, is_wanted, kind, budget)) is not None:
                    return Answer("met", trace)
        return NEVER
