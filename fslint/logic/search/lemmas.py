"""Looks for lemmas that together rule a case out, working backwards from it.

When a solver finds a state that leads into the case, a few of that state's literals that no sample
has together are guessed to be unreachable. Each guess is then examined as the case was. If a sample
turns out to lead into a guess, the guess is withdrawn and the samples grow; if into the case, that
is a trace. This is backward reachability with approximations (BRAB). Every step excludes a state or
adds a sample, and there are only so many states, so given the budget it always ends.
"""

from collections import deque
from collections.abc import Sequence
from typing import TYPE_CHECKING

from fslint.logic.budget import Budget
from fslint.logic.model.goal import Case, Lemma
from fslint.logic.model.moves import Pace
from fslint.logic.prove.solvers import RoundSolver
from fslint.logic.search.guesses import Guess, Guesses
from fslint.logic.search.guessing import Description, Guesser, needed_before
from fslint.logic.search.reached import Reached
from fslint.logic.search.stepping import Sample

if TYPE_CHECKING:
    from fslint.logic.prove.rounds import Round

_SHARE_FOR_A_ROUND = 0.7
_LITERALS_TO_CHOOSE_FROM = 20
_ORDERS_TO_PLAY = 3
_WORK_PER_GUESS_VISITED = 10


class LemmaSearch:
    def __init__(
        self, reached: Reached, guesses: Guesses, guesser: Guesser, by_rounds: bool, budget: Budget
    ) -> None:
        """With `by_rounds`, the solvers of rounds are asked too. They are slow, but rule out more."""
        self._reached, self._guesses, self._guesser = reached, guesses, guesser
        self._by_rounds, self._budget = by_rounds, budget
        self._stepper = reached.stepper
        self._too_hard: set[Case] = set()
        """The ways on which the solvers of rounds ran out of work."""

    def run(self, case: Case) -> None:
        """Goes on until a sample has the case, or the standing guesses rule it out."""
        lemma = Lemma(case.stage, case.literals, case.turn)
        # With rounds, the case may be inductive by itself: no round is the first to come to it.
        root = (
            self._guesses.make(lemma)
            if self._by_rounds
            else Guess(lemma, [case._replace(then=None)])
        )
        while not (self._is_refuted(root) or self._prove(root)):
            pass

    def _prove(self, root: Guess) -> bool:
        """Rules out every way of breaking the root and the guesses it needs.

        False if one is withdrawn.
        """
        needed, waiting = {root}, deque([root])
        while waiting:
            self._budget.spend(_WORK_PER_GUESS_VISITED)
            guess = waiting.popleft()
            for way in guess.barred_by:
                while not self._is_refuted(guess) and guess.is_open(way):
                    self._narrow(guess, way)
            if self._is_refuted(guess):
                return False
            new = [other for other in guess.rests_on() if other not in needed]
            needed.update(new)
            waiting += new
        return True

    def _is_refuted(self, guess: Guess) -> bool:
        samples = self._reached.of(guess.lemma.stage)
        if not guess.is_withdrawn and guess.samples_seen < len(samples.all):
            guess.samples_seen = len(samples.all)
            if samples.having(guess.lemma.literals, guess.lemma.turn):
                self._guesses.withdraw(guess)
        return guess.is_withdrawn

    def _narrow(self, guess: Guess, way: Case) -> None:
        """One step: finds the way ruled out, or guesses a lemma against one of its states, or
        reaches it.
        """
        if self._guesses.bars(guess, way, self._budget):
            return
        description = Description(self._reached, way, self._guesses.state())
        found = self._reached.find(description.case)
        if found or not self._narrow_by_rounds(guess, way):
            found = found or self._guess_against(description)
        if found:
            self._reached.add(self._stepper.enter(found, way.then, guess.lemma.stage))

    def _narrow_by_rounds(self, guess: Guess, way: Case) -> bool:
        """False if that made no progress, as when the rounds that the solvers find cannot really be
        played.
        """
        solvers, budget = self._guesses.solvers, self._budget
        if way in self._too_hard or not solvers.follows_a_round(way):
            return False
        near = solvers.rounds_near(way)
        if not all(self._guesses.round_to(guess, way, *solver, budget) for solver in near):
            return True
        if not self._by_rounds:
            return False
        self._too_hard.add(way)
        with budget.at_most(budget.left * _SHARE_FOR_A_ROUND):
            is_narrowed = any(self._tries(guess, way, *solver) for solver in solvers.rounds)
            self._too_hard.remove(way)
            return is_narrowed
        return False

    def _tries(self, guess: Guess, way: Case, solver: RoundSolver, since: Pace) -> bool:
        """It first looks for a round in which no relay moves three times, which is much quicker to
        find.
        """
        suspect = solver.in_order and solver.coming_to(way, since, self._budget, at_most_twice=True)
        suspect = suspect or self._guesses.round_to(guess, way, solver, since, self._budget)
        return suspect is None or self._guess_against_round(guess, way, suspect)

    def _guess_against(self, description: Description) -> Sample | None:
        """Makes a guess that excludes the state, unless a sample of its case turns up."""
        reached, case = self._reached, description.case
        samples = reached.of(case.stage)
        while len(description.literals) < _LITERALS_TO_CHOOSE_FROM and description.widen():
            pass
        while not (found := reached.find(case)):
            if not (alike := samples.having(description.literals)):
                if lemma := self._guesser.guess(description, self._by_rounds, self._budget):
                    self._guesses.make(lemma)
                    return None
                # Part of the case was easy to reach, so the whole may be too.
                whole = case._replace(literals=(*description.dues, *description.literals))
                reached.probe(whole, 1, self._budget)
            elif not description.widen():
                # That sample may come to the case once its other relays have settled.
                run = reached.run(samples.first(alike), case, self._budget)
                description.tell_from(run.sample.state)
                run.settle()
                reached.add(run.sample)
        return found

    def _play(self, start: Sample, change: int, moves: Sequence[int], way: Case) -> Sample | None:
        first = self._stepper.enter(start, change, way.stage)
        for _ in range(_ORDERS_TO_PLAY if self._stepper.holds(way.stage.holds, first.state) else 0):
            run = self._reached.run(first, way, self._budget)
            if run.settle(moves) and run.is_there:
                return run.sample
        return None

    def _guess_against_round(self, guess: Guess, way: Case, suspect: "Round") -> bool:
        """Guesses against the round's first state, or plays the round from a sample.

        False if it can do neither.
        """
        source, when, change, turn = suspect.beginning
        assert change
        end = self._play(self._stepper.sample(source, suspect.before), change, suspect.events, way)
        if end is None:
            return False
        needed, moves = needed_before(self._reached, end, way)
        case = Case(source, (*needed, self._stepper.network.due(change), when), turn)
        start = self._guess_against(Description(self._reached, case, suspect.before))
        if start and (end := self._play(start, change, moves, way)):
            self._reached.add(self._stepper.enter(end, way.then, guess.lemma.stage))
        return end is not None
