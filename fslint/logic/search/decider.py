"""Gives the methods their turns at a case that the facts at hand do not rule out."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from fslint.logic.budget import Budget, OutOfWorkError
from fslint.logic.model.goal import STARTING, WORKING, Case, Goal
from fslint.logic.prove.facts import Facts
from fslint.logic.search.guesses import Guesses
from fslint.logic.search.guessing import Guesser
from fslint.logic.search.lemmas import LemmaSearch
from fslint.logic.search.pairs import try_pairs
from fslint.logic.search.reached import Reached
from fslint.logic.search.stepping import Sample

_PROBES_IF_WANTED, _PROBES_AFTER_A_FAILURE = 30, 4
_FIRST_WORK, _FIRST_WORK_FOR_A_RELAY = 30_000, 1000
_MORE_WORK_BY_ROUNDS = 3
_CASES_AFTER_ROUNDS = 6
"""Questions of one kind are alike. So once one needs rounds, this many more try rounds first."""


class Decider:
    def __init__(self, facts: Facts) -> None:
        self._facts, self._network = facts, facts.solvers.network
        self._reached = Reached(self._network)
        self._guesses = Guesses(facts.solvers)
        self._guesser = Guesser(self._reached, self._guesses)
        self._attempts: Counter[Case] = Counter()
        self._rounds_first: Counter[str] = Counter()
        """By kind of question, for how many more cases."""
        self._by_rounds = False
        self._has_explored = False

    def attempt(
        self, case: Case, is_wanted: bool, kind: str, budget: Budget
    ) -> Sequence[int] | None:
        """One try at the case.

        It returns moves that reach it, if it finds any, and gives what it proves to the facts. Each
        try keeps only the samples and lemmas found so far. Tries use rounds and do without them by
        turns, and the work allowed keeps doubling.
        """
        reached, earlier = self._reached, self._attempts[case]
        self._attempts[case] += 1
        entries = reached.enter(Goal(case).stages, budget)
        probes = _PROBES_IF_WANTED if is_wanted else _PROBES_AFTER_A_FAILURE * bool(earlier)
        if not (reached.find(case) or reached.probe(case, probes << earlier // 2, budget)):
            self._explore(case, entries, budget)
            by_rounds = self._next_is_by_rounds(kind, is_first=not earlier)
            work = _FIRST_WORK + _FIRST_WORK_FOR_A_RELAY * len(self._network.relays) << earlier // 2
            with self._guessing(budget, work * (_MORE_WORK_BY_ROUNDS if by_rounds else 1)):
                LemmaSearch(reached, self._guesses, self._guesser, by_rounds, budget).run(case)
        found = reached.find(case)
        return None if found is None else [*found.trace(), *filter(None, [case.then])]

    def _next_is_by_rounds(self, kind: str, is_first: bool) -> bool:
        if is_first:
            self._by_rounds = self._rounds_first[kind] > 0
            self._rounds_first[kind] -= self._by_rounds
        else:
            self._by_rounds = not self._by_rounds
            self._rounds_first[kind] = _CASES_AFTER_ROUNDS * self._by_rounds
        return self._by_rounds

    def _explore(self, case: Case, entries: Sequence[Sample], budget: Budget) -> None:
        """Gathers more samples first, since guesses are only as good as the samples."""
        for entry in entries:
            self._reached.walk(entry, case.literals, budget)
        if not self._has_explored:
            self._has_explored = True
            self._reached.explore(budget)
            with self._guessing(budget, budget.left / 2):
                try_pairs(self._reached, self._guesses, case, budget)

    @contextmanager
    def _guessing(self, budget: Budget, work: float) -> Iterator[None]:
        """Gives a search so much work. Afterwards, the guesses that prove one another become facts."""
        self._facts.solvers.tidy()
        with budget.at_most(work):
            yield
        proved = self._guesses.end()
        if proved and not self._facts.accept(proved, budget):
            raise AssertionError("the check does not confirm the prover's lemmas")

    def restless_runs(self, relays: Sequence[int], budget: Budget) -> Iterator[list[int]]:
        """Random runs about these relays that went on for long with no input change."""
        with suppress(OutOfWorkError):
            self._reached.enter([STARTING, WORKING], budget)
            if (rest := self._reached.find(Case(WORKING, ()))) is None:
                yield []
                return
            for _ in relays:
                if end := self._reached.walker.until_restless(rest, relays, budget):
                    yield end.trace()
