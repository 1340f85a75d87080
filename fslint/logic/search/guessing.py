"""Chooses a lemma that excludes a state and that no sample breaks.

Many will do, and a true one may still be far harder to prove than another. So it looks one step
ahead, and tries to steer a run into its choice first.
"""

from collections.abc import Iterator
from math import inf

from fslint.logic.budget import Budget
from fslint.logic.model.goal import STARTING, Case, Lemma
from fslint.logic.model.moves import ANY_MOMENT, Pace
from fslint.logic.search.description import Description
from fslint.logic.search.guesses import Guesses
from fslint.logic.search.reached import Reached

_LITERALS_TO_PAIR = 30
_SMALL_ONES_TO_COMPARE = 6
_ENOUGH_SMALL_ONES = 3
_OPENINGS_OF_A_ROUND = 2
"""What the one slow question about a lemma of settled states counts as."""
_PROBES, _PROBES_BY_ROUNDS = 2, 12
_WORK_PER_CHOICE = 500


class Guesser:
    def __init__(self, reached: Reached, guesses: Guesses) -> None:
        self._reached, self._guesses, self._network = reached, guesses, reached.stepper.network

    def _candidates(self, description: Description, by_rounds: bool) -> Iterator[Lemma]:
        case, literals = description.case, list(description.literals)
        stage, samples, first = (
            case.stage,
            self._reached.of(case.stage),
            literals[:_LITERALS_TO_PAIR],
        )
        if not (every := samples.having(())):
            yield Lemma(stage, ())
            return
        small = [Lemma(stage, item) for item in samples.ones_and_twos(first, every)]
        yield from small[:_SMALL_ONES_TO_COMPARE]
        if len(small) < _ENOUGH_SMALL_ONES:
            for due in description.dues[:1]:
                yield Lemma(stage, (*samples.fewest(literals, samples.column(due)), due))
            yield Lemma(stage, samples.fewest(literals, every))
            yield Lemma(stage, samples.fewest(literals[::-1], every))
        if by_rounds and case.turn == Pace.INPUT and not case.is_first and stage is not STARTING:
            settled = samples.having((), Pace.INPUT)
            options = samples.ones_and_twos(first, settled) or [samples.fewest(literals, settled)]
            yield Lemma(stage, options[0], Pace.INPUT)

    def _openings(self, lemma: Lemma, most: float, budget: Budget) -> int:
        """How many of its ways seem not to be barred yet, counted only as far as `most`."""
        if lemma.turn != ANY_MOMENT:
            return _OPENINGS_OF_A_ROUND
        count = 0
        for way in lemma.ways_in(self._network):
            is_easy = way.stage is STARTING and lemma.stage is not STARTING
            if not is_easy:
                count += self._guesses.seem_to_allow(way, budget)
                if count >= most:
                    break
        return count

    def guess(self, description: Description, by_rounds: bool, budget: Budget) -> Lemma | None:
        """None if a run was steered into its choice, so that the samples have grown."""
        budget.spend(_WORK_PER_CHOICE)
        best, least = None, inf
        for lemma in self._candidates(description, by_rounds):
            if (openings := self._openings(lemma, least, budget)) < least:
                best, least = lemma, openings
            if not least:
                return best
        assert best
        probes = _PROBES_BY_ROUNDS if by_rounds else _PROBES
        found = self._reached.probe(Case(best.stage, best.literals, best.turn), probes, budget)
        return None if found else best
