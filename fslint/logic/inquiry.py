"""Answers goals about one network, each on the part of it that the goal is judged on."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Literal, NamedTuple

from fslint.logic.budget import Budget, OutOfWorkError
from fslint.logic.knowledge import Knowledge
from fslint.logic.model.goal import Goal
from fslint.logic.model.machine import Machine
from fslint.logic.model.network import Network
from fslint.logic.model.parts import Loops

WORK = 3_000_000
"""The budget of one question at effort 1."""
_SHARE_AT_ONCE = 0.01


class Answer(NamedTuple):
    status: Literal["met", "never", "undecided", "restless"]
    """`restless`: never met, but the relays that it depends on do not even settle at rest."""
    trace: Sequence[int] = ()


NEVER = Answer("never")
UNDECIDED = Answer("undecided")


class Inquiry:
    def __init__(self, network: Network, effort: float) -> None:
        self.network, self.effort = network, effort
        self.parts: dict[int, Knowledge] = {}
        """By the loops in their parts."""
        self.work = 0.0

    def budget(self, share: float = 1) -> Budget:
        return Budget(WORK * self.effort * share)

    @cached_property
    def whole(self) -> Knowledge:
        return Knowledge(Machine(self.network))

    @cached_property
    def loops(self) -> Loops:
        return Loops(self.network)

    def knowledge(self, literals: Iterable[int]) -> Knowledge:
        loops = self.loops.behind(literals)
        if loops not in self.parts:
            bits = self.loops.bits_within(loops)
            self.parts[loops] = (
                self.whole
                if len(bits) == len(self.network.start)
                else Knowledge(self.whole.start.on(self.network.part(bits)))
            )
        return self.parts[loops]

    def never(self, goal: Goal) -> Answer:
        """For a goal that no settled state or move meets. With no settled state, that says nothing."""
        settles = self.whole.rests or self.knowledge(goal.literals).rests
        return NEVER if settles else Answer("restless")

    def at_once(self, goal: Goal) -> Answer | None:
        """The answer, if what is known already rules the goal out."""
        budget, facts = self.budget(_SHARE_AT_ONCE), self.knowledge(goal.literals).facts
        facts.read_wiring(goal.literals)
        with suppress(OutOfWorkError):
            if budget.run(lambda: all(facts.rules_out(case, budget) for case in goal.cases)):
                return self.never(goal)
        return None

    def answer(self, goal: Goal, share: float = 1) -> Answer:
        budget, known = self.budget(share), self.knowledge(goal.literals)
        before = budget.left
        try:
            trace = budget.run(lambda: _decide(known, goal, budget))
        except OutOfWorkError:
            return UNDECIDED
        finally:
            self.work += before - budget.left
        return self.never(goal) if trace is None else Answer("met", trace)


def _decide(known: Knowledge, goal: Goal, budget: Budget) -> Sequence[int] | None:
    known.facts.read_wiring(goal.literals)
    for case in goal.cases:
        if not known.facts.rules_out(case, budget):
            from fslint.logic.portfolio import Portfolio

            if (trace := Portfolio(known, budget).decide(case)) is not None:
                return trace
    return None
