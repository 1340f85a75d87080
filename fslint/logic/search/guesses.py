"""Lemmas on trial, each with the others that it rests on."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from fslint.logic.budget import Budget
from fslint.logic.model.goal import Case, Lemma, Stage
from fslint.logic.model.moves import Pace
from fslint.logic.prove.solvers import RoundSolver, Solvers

if TYPE_CHECKING:
    from fslint.logic.prove.rounds import Round


class Guess:
    def __init__(self, lemma: Lemma, ways: Iterable[Case]) -> None:
        self.lemma = lemma
        self.barred_by: dict[Case, list[Guess] | None] = dict.fromkeys(ways)
        """For each way of breaking the lemma, the guesses that rule that way out.

        None until that is known.
        """
        self.switch = 0
        """The solver's switch that turns this guess on."""
        self.is_withdrawn = False
        self.samples_seen = 0

    def is_open(self, way: Case) -> bool:
        bars = self.barred_by[way]
        return bars is None or any(other.is_withdrawn for other in bars)

    def rests_on(self) -> list["Guess"]:
        return list(
            dict.fromkeys(other for bars in self.barred_by.values() for other in bars or ())
        )


class Guesses:
    def __init__(self, solvers: Solvers) -> None:
        self.solvers = solvers
        self._standing: dict[int, Guess] = {}
        """By switch."""
        self._switches: dict[Stage, dict[int, None]] = {}

    def make(self, lemma: Lemma) -> Guess:
        guess = Guess(lemma, lemma.ways_in(self.solvers.network))
        guess.switch = self.solvers.on_trial([lemma])
        self._standing[guess.switch] = guess
        self._switches.setdefault(lemma.stage, {})[guess.switch] = None
        return guess

    def withdraw(self, guess: Guess) -> None:
        guess.is_withdrawn = True
        if self._standing.pop(guess.switch, None):
            del self._switches[guess.lemma.stage][guess.switch]
            self.solvers.end_trial(guess.switch)

    def _switches_in(self, stage: Stage) -> list[int]:
        stages = dict.fromkeys((stage, stage.phase))
        return [switch for item in stages for switch in self._switches.get(item, ())]

    def seem_to_allow(self, way: Case, budget: Budget) -> bool:
        """False only if the guesses rule the way out.

        It uses unit propagation alone, so is quicker than `bars`.
        """
        premises = self.solvers.premises(way, self._switches_in(way.stage))
        return self.solvers.states.solver.survives_propagation(premises, budget)

    def state(self) -> int:
        """The state that the last call of `bars` found not to be ruled out."""
        return self.solvers.states.solver.state()

    def _note(self, guess: Guess, way: Case, core: Iterable[int]) -> None:
        guess.barred_by[way] = [self._standing[item] for item in core if item in self._standing]

    def bars(self, guess: Guess, way: Case, budget: Budget) -> bool:
        """Whether the guesses rule the way out. If so, it notes which of them were needed."""
        if self.solvers.has_state(way, self._switches_in(way.stage), budget):
            return False
        self._note(guess, way, self.solvers.states.solver.core())
        return True

    def round_to(
        self, guess: Guess, way: Case, solver: RoundSolver, since: Pace, budget: Budget
    ) -> "Round | None":
        """A round that comes to the way. If there is none, it notes that the way is ruled out."""
        found = solver.coming_to(way, since, budget)
        if found is None:
            self._note(guess, way, solver.core())
        return found

    def end(self) -> list[Lemma]:
        """Withdraws every guess, and returns those that together form an inductive invariant."""
        guesses = list(self._standing.values())
        users: dict[Guess, list[Guess]] = {guess: [] for guess in guesses}
        for guess in guesses:
            for other in guess.rests_on():
                users.get(other, []).append(guess)
        unproved = [guess for guess in guesses if any(map(guess.is_open, guess.barred_by))]
        seen = set(unproved)
        for guess in unproved:
            new = [user for user in users[guess] if user not in seen]
            seen.update(new)
            unproved += new
        for guess in guesses:
            self.withdraw(guess)
        return [guess.lemma for guess in guesses if guess not in seen]
