"""Chooses a lemma that excludes a state and that no sample breaks.

Many will do, and a true one may still be far harder to prove than another. So it looks one step
ahead, and tries to steer a run into its choice first.
"""

from collections.abc import Container, Iterable, Iterator
from math import inf

from fslint.logic.budget import Budget
from fslint.logic.model.goal import STARTING, Case, Lemma
from fslint.logic.model.moves import ANY_MOMENT, Pace
from fslint.logic.search.guesses import Guesses
from fslint.logic.search.reached import Reached
from fslint.logic.search.stepping import Sample, State

_LITERALS_TO_PAIR = 30
_SMALL_ONES_TO_COMPARE = 6
_ENOUGH_SMALL_ONES = 3
_OPENINGS_OF_A_ROUND = 2
"""A lemma about settled states needs one slow question.

It is rated like a lemma with so many open ways.
"""
_PROBES, _PROBES_BY_ROUNDS = 2, 12
_WORK_PER_CHOICE = 500


def _reasons(
    reached: Reached, literals: Iterable[int], state: State, whole: Container[int] = ()
) -> list[int]:
    """Contacts that make these true. Where there is a choice, those that are made at rest too."""
    holds, rest = reached.stepper.holds, reached.rest.state
    return reached.stepper.network.graph.reasons(
        literals, lambda item: holds(item, state), lambda item: not holds(item, rest), whole
    )


class Description:
    """The literals of a state from which to guess a lemma.

    At first they are the contacts that the case needs; `widen` adds those that hold each in place.
    """

    def __init__(self, reached: Reached, case: Case, state: State) -> None:
        self._reached, self._network = reached, reached.stepper.network
        network, dues, self.state = self._network, reached.due_literals, state
        own = [item for item in case.literals if item in network.guard or item in dues]
        # A contact that every state of the stage has is of no use in a lemma about that stage.
        terms = (t for t in network.graph.conjuncts(case.stage.holds) if t not in network.guard)
        own += _reasons(reached, (*case.literals, *terms), state, dues)
        self.case = case._replace(literals=tuple(dict.fromkeys(own)))
        """The case, with only the parallel branches that are closed in this state."""
        self.dues = [item for item in self.case.literals if item not in network.guard]
        self._latest = [item for item in own if item in network.guard]
        self._latest += _reasons(reached, self.dues, state)
        self.literals = dict.fromkeys(self._latest)

    def widen(self) -> bool:
        """Adds the contacts that hold the latest ones in place. False once there are no more."""
        network = self._network
        held = (item ^ 1 for item in self._latest if network.rank[item ^ 1] < self.case.turn)
        reasons = _reasons(self._reached, [network.guard[move] ^ 1 for move in held], self.state)
        self._latest = [item for item in reasons if item not in self.literals]
        self.literals.update(dict.fromkeys(self._latest))
        return bool(self._latest)

    def tell_from(self, other: State) -> None:
        differing = (bit for bit in self._network.start if (self.state ^ other) >> bit & 1)
        self.literals.update(dict.fromkeys(2 * bit + (other >> bit & 1) for bit in differing))


def needed_before(reached: Reached, end: Sample, case: Case) -> tuple[list[int], list[int]]:
    """What a run that comes to the case needs of its first state, and which moves it needs."""
    due = reached.stepper.network.due
    needed = dict.fromkeys(_reasons(reached, (*case.literals, case.stage.holds), end.state))
    moves = []
    for sample in reversed(end.run()):
        if not sample.before or sample.move is None:
            continue
        if sample.move in needed or sample.stage is not sample.before.stage:
            moves.append(sample.move)
            needed.pop(sample.move, None)
            needed.update(dict.fromkeys(_reasons(reached, [due(sample.move)], sample.before.state)))
    return list(needed), moves[::-1]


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
        """How many ways of breaking the lemma seem not yet ruled out. It stops counting at `most`."""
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
        """A lemma to try; or None if a run broke the chosen one, which has added samples."""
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
