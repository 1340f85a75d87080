"""What is known of one part of a plant. Each question starts from it, and adds to it."""

from collections.abc import Generator, Sequence
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from fslint.logic.budget import Budget
from fslint.logic.model.goal import STARTING, WORKING, Goal, Lemma, Stage
from fslint.logic.model.machine import Machine, Order, newest, oldest
from fslint.logic.model.moves import Pace
from fslint.logic.prove.facts import Facts

if TYPE_CHECKING:
    from fslint.logic.search.aims import Aims
    from fslint.logic.search.neighbourhood import Neighbourhood
    from fslint.logic.search.reached import Reached

_REST_MOVES = 1000
_REST_STATES = 2000


class Proof(NamedTuple):
    lemmas: Sequence[Lemma]
    begin_at: Pace | None = None
    """For one proved by rounds, the moves that begin them."""


class Knowledge:
    def __init__(self, start: Machine) -> None:
        self.start, self.network = start, start.network
        self.proofs: list[Proof] = []
        """Each holds given those before it."""
        self._proved: dict[Stage, list[Lemma]] = {}
        self._neighbourhood: Neighbourhood | None = None
        self.last_to_answer = {"search"}
        """The methods that had a part in the last answer."""

    @cached_property
    def settlings(self) -> list[tuple[Machine, list[int]]]:
        """Where a few fixed orders lead from the start, and by which moves. They may not settle."""
        orders: list[Order] = [
            oldest,
            newest,
            lambda due: (newest if len(due) % 2 else oldest)(due),
        ]
        machines = [self.start.copy() for _ in orders]
        return [
            (m, m.settle(order, restless=_REST_MOVES))
            for m, order in zip(machines, orders, strict=True)
        ]

    @cached_property
    def rests(self) -> list[tuple[Machine, list[int]]]:
        """Some settled states of rest."""
        found = {
            machine.key(): (machine, moves)
            for machine, moves in self.settlings[::-1]
            if not machine.due
        }
        others = islice(self.start.copy().every_order(), _REST_STATES)
        return list(found.values()) or list(islice((item for item in others if not item[0].due), 1))

    @property
    def base(self) -> Machine:
        return self.rests[0][0] if self.rests else self.start

    @cached_property
    def facts(self) -> Facts:
        return Facts(self.network)

    @cached_property
    def reached(self) -> "Reached":
        from fslint.logic.search.reached import Reached

        return Reached(self.start, self.rests)

    @cached_property
    def aims(self) -> "Aims":
        from fslint.logic.search.aims import Aims

        return Aims(self.base, self.facts.states)

    def learn(self, lemmas: Sequence[Lemma], budget: Budget) -> bool:
        """Checks lemmas, and keeps them if they hold."""
        new = [lemma for lemma in lemmas if lemma not in self.facts.lemmas]
        is_accepted = self.facts.accept(new, budget)
        if is_accepted and new:
            self._note(Proof(new))
        return is_accepted

    def learn_by_rounds(
        self, lemma: Lemma, begin_at: Pace, budget: Budget
    ) -> Generator[None, None, bool]:
        is_accepted = yield from self.facts.accept_by_rounds(lemma.literals, begin_at, budget)
        if is_accepted:
            self._note(Proof([Lemma(WORKING, lemma.literals)], begin_at))
        return is_accepted

    def _note(self, proof: "Proof") -> None:
        self.proofs.append(proof)
        for lemma in proof.lemmas:
            self._proved.setdefault(lemma.stage, []).append(lemma)

    def neighbourhood(self, goal: Goal) -> "Neighbourhood":
        from fslint.logic.search.neighbourhood import Neighbourhood

        if not (self._neighbourhood and self._neighbourhood.suits(goal)):
            self._neighbourhood = Neighbourhood(self.base, self._proved)
        self._neighbourhood.take_proved(goal.stages)
        return self._neighbourhood

    def at_rest(self, goal: Goal, trace: Sequence[int]) -> tuple[Machine, int]:
        """A machine that seeks the goal, past as many of the trace's moves as are known to lead to rest."""
        if all(case.stage is not STARTING for case in goal.cases):
            for machine, moves in self.rests:
                if moves == trace[: len(moves)]:
                    return machine.seeking(goal), len(moves)
        return self.start.seeking(goal), 0
