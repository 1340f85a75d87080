"""Looks for lemmas that together rule a goal out, working backwards from it.

When the solver finds a state that leads into the goal, a few of that state's literals that no sample
has together are guessed to be unreachable. Each guess is then examined as the goal was. If a sample
turns out to lead into a guess, the guess is withdrawn and the samples grow; if into the goal, that
is a trace. This is backward reachability with approximations (BRAB). There are only so many states,
so given the budget it always ends.
"""

from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from fslint.logic.budget import Budget
from fslint.logic.model.goal import STARTING, WORKING, Case, Goal, Lemma, Stage, stages_before
from fslint.logic.model.moves import Pace
from fslint.logic.search.guessing import Guesser
from fslint.logic.search.neighbourhood import Neighbourhood
from fslint.logic.search.reached import Reached
from fslint.logic.search.samples import Samples

_GUESSES_TO_COMPARE = 6
_GUESSES_BEFORE_DOUBT = 120
_MORE_PATIENCE = 1.2


class Found(NamedTuple):
    """Moves that may meet a goal, or else lemmas that may rule it out."""

    trace: Sequence[int] | None = None
    lemmas: Sequence[Lemma] = ()


class _Guess:
    def __init__(self, lemma: Lemma | None, ways: Iterable[Case], switch: int = 0) -> None:
        self.lemma, self.switch = lemma, switch
        self.barred_by: dict[Case, list[_Guess] | None] = dict.fromkeys(ways)
        """For each way in, the guesses that close it; None until that is known."""
        self.made_for_it: list[_Guess] = []
        self.is_withdrawn = False

    def family(self) -> list["_Guess"]:
        """Itself, and the standing guesses that were made for its sake."""
        found = [self]
        for guess in found:
            found += [other for other in guess.made_for_it if not other.is_withdrawn]
        return found


class LemmaSearch:
    def __init__(self, goal: Goal, reached: Reached, states: Neighbourhood, budget: Budget) -> None:
        self._goal, self._reached, self._budget = goal, reached, budget
        self._network = reached.base.network
        self._states = states
        self._guesser = Guesser(reached, budget)
        self._root = _Guess(None, goal.cases)
        self._standing: dict[Stage, dict[int, _Guess]] = {stage: {} for stage in goal.stages}
        """The guesses not withdrawn, by their switches."""
        self._is_upset = False
        """Whether a guess has been withdrawn since the way back from the goal was last traced."""
        self._patience = self._guesses_left = _GUESSES_BEFORE_DOUBT
        self.wishes: list[tuple[int, ...]] = []
        """Settled states that are probably reachable, and that samples would be welcome of."""

    def run(self) -> Generator[None, None, Found]:
        """It yields now and then, so that other methods get their turn."""
        while (trace := self._reached.trace_to(self._goal)) is None:
            self._is_upset = False
            needed, waiting = {self._root: None}, deque([self._root])
            while waiting and (yield from self._bar(waiting[0])):
                for bars in waiting.popleft().barred_by.values():
                    new = [other for other in bars or () if other not in needed]
                    needed.update(dict.fromkeys(new))
                    waiting += new
            if not waiting:
                self._withdraw([g for own in self._standing.values() for g in own.values()])
                return Found(None, [guess.lemma for guess in needed if guess.lemma])
            self._budget.spend(5 * len(needed))
        return Found(trace)

    def guesses(self) -> Iterator[Lemma]:
        """Those about the working plant that have led to others, the nearest to the goal first."""
        for guess in self._root.family():
            if guess.lemma and guess.lemma.stage is WORKING and guess.made_for_it:
                yield guess.lemma

    def take_as_proved(self, lemma: Lemma) -> None:
        self._states.exclude(lemma)
        for guess in self._root.family():
            if guess.lemma == lemma:
                self._withdraw(guess.family())

    def notice(self, stage: Stage, samples: Samples) -> None:
        """Withdraws the guesses that these new samples break."""
        standing = self._standing[stage].values()
        self._budget.spend(3 * len(standing))
        self._withdraw([g for g in standing if g.lemma and samples.having(g.lemma.literals)])

    def _withdraw(self, guesses: Iterable[_Guess]) -> None:
        self._is_upset = True
        for guess in guesses:
            if guess.lemma and not guess.is_withdrawn:
                guess.is_withdrawn = True
                del self._standing[guess.lemma.stage][guess.switch]
                self._states.solver.add([guess.switch ^ 1])

    def _bar(self, guess: _Guess) -> Generator[None, None, bool]:
        """Closes each way into it. Returns False instead once any guess has been withdrawn."""
        for way, bars in guess.barred_by.items():
            if bars is not None and not any(other.is_withdrawn for other in bars):
                continue
            while self._is_open(way):
                literals = self._states.reasons(way.literals)
                if sample := self._reached.find(way.stage, literals, way.turn):
                    if guess.lemma:
                        stage, state = guess.lemma.stage, sample.then(way.then)
                        self.notice(
                            stage, self._reached.add(stage, state, way.literals, self._budget)
                        )
                    return False
                self._guess_from(way, literals, guess)
                yield
                if self._is_upset:
                    return False
            standing, core = self._standing_in(way.stage), self._states.solver.core()
            guess.barred_by[way] = [standing[switch] for switch in core if switch in standing]
        return True

    def _standing_in(self, stage: Stage) -> dict[int, _Guess]:
        own = self._standing[stage]
        return own if stage in (STARTING, WORKING) else own | self._standing[WORKING]

    def _is_open(self, way: Case) -> bool:
        return self._states.find(way, list(self._standing_in(way.stage)), self._budget)

    def _guess_from(self, way: Case, literals: list[int], parent: _Guess) -> None:
        stage, states = way.stage, self._states
        supports = states.supports(literals) if way.turn else []
        whole = (*literals, *supports)
        wish = tuple(dict.fromkeys((*whole, *states.displaced()))) if way.turn else ()
        if self._reached.has(stage, literals):  # though never with the relays settled
            more, alike = self._guesser.set_apart(stage, whole, states.literals_near(whole))
            if alike:
                states.wire_around(alike.samples.displaced(alike.number))
                return
            literals, supports = [*whole, *more], []
        lemma = self._easiest(self._guesser.guesses(stage, literals, supports))
        if stage is WORKING and way.turn is Pace.INPUT and self._guesser.is_weak(lemma):
            self.wishes.append(wish)
        guess = _Guess(lemma, lemma.ways_in(self._network), states.solver.switch())
        states.exclude(lemma, guess.switch)
        self._standing[stage][guess.switch] = guess
        parent.made_for_it.append(guess)
        self._guesses_left -= 1
        if not self._guesses_left:
            self._guesses_left = self._patience = int(self._patience * _MORE_PATIENCE)
            self._give_up_hardest()

    def _give_up_hardest(self) -> None:
        """A guess may be true and yet far harder to prove than another that would have served."""
        guess = self._root
        while children := [other for other in guess.made_for_it if not other.is_withdrawn]:
            guess = max(children, key=lambda child: len(child.family()))
            if guess.lemma and guess.lemma not in self._guesser.shunned:
                self._guesser.shunned.add(guess.lemma)
                self._withdraw(guess.family())
                return

    def _easiest(self, lemmas: Iterable[Lemma]) -> Lemma:
        """One that is known to hold as its watch begins, and if it can be, as its own stage does."""
        ranked: list[tuple[list[bool], int, Lemma]] = []
        for lemma in islice(lemmas, _GUESSES_TO_COMPARE):
            if lemma.stage in (STARTING, WORKING):
                return lemma
            first = next(s for s in stages_before([lemma.stage]) if s not in (STARTING, WORKING))
            opens = [
                self._can_enter(Lemma(s, lemma.literals))
                for s in dict.fromkeys((lemma.stage, first))
            ]
            if not any(opens):
                return lemma
            ranked.append((opens[::-1], len(ranked), lemma))
        return min(ranked)[2]

    def _can_enter(self, lemma: Lemma) -> bool:
        ways = lemma.ways_in(self._network)
        return any(self._is_open(way) for way in ways if way.stage is not lemma.stage)
