"""Picks a few literals of a state that are likely never to be true together.

That no sample has them may only mean that they are rare. So a guess is also put to a rough test:
from a sample that has all of them but one, could that one come about if no move undid another?
"""

from collections.abc import Iterator, Sequence
from itertools import combinations

from fslint.logic.budget import Budget
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.goal import Lemma, Stage
from fslint.logic.model.moves import Pace
from fslint.logic.search.reached import Reached
from fslint.logic.search.samples import Sample

_DEEPEST = 120
_LONGEST_USUAL = 3
_LITERALS_FOR_PAIRS = 14


class _Prospect:
    """What might become true from one settled state, while some of its literals are held."""

    def __init__(
        self, reached: Reached, stage: Stage, displaced: frozenset[int], held: Sequence[int]
    ) -> None:
        self._network, self._usual = reached.base.network, reached.base.true
        self._stage, self._displaced = stage, displaced
        self.known = dict.fromkeys((TRUE, *held), True)
        self.known.update((literal ^ 1, False) for literal in (TRUE, *held))

    def may_hold(self, literal: int, depth: int = 0) -> bool:
        if literal in self.known or depth > _DEEPEST:
            return self.known.get(literal, False)
        network, stage = self._network, self._stage
        self.known[literal] = False
        if parts := network.graph.inputs[literal >> 1]:
            each = (self.may_hold(part ^ (literal & 1), depth + 1) for part in parts)
            answer = any(each) if literal & 1 else all(each)
        elif bool(self._usual[literal]) != (literal >> 1 in self._displaced):
            answer = True
        else:
            answer = (
                (network.pace[literal] is not Pace.INPUT or stage.allows(literal))
                and network.after(stage.holds, literal) != FALSE
                and self.may_hold(network.guard[literal], depth + 1)
            )
        self.known[literal] = answer
        return answer


class Guesser:
    def __init__(self, reached: Reached, budget: Budget) -> None:
        self._reached, self._budget = reached, budget
        self._prospects: dict[tuple[Stage, tuple[int, ...]], _Prospect] = {}
        self.shunned: set[Lemma] = set()
        """Guesses to make only if there is no other."""

    def guesses(self, stage: Stage, needed: list[int], supports: list[int]) -> Iterator[Lemma]:
        """At least one, the likeliest first. No sample may have all the `needed` literals."""
        offered: list[Lemma] = []
        for candidate in self._candidates(stage, needed, supports):
            lemma = Lemma(stage, tuple(sorted(candidate)))
            is_new = not any(set(other.literals).issubset(candidate) for other in offered)
            if is_new and not self._is_doubtful(stage, lemma.literals):
                offered.append(lemma)
                if lemma not in self.shunned:
                    yield lemma
        if self.shunned.issuperset(offered):
            fewest = self._fewest(stage, self._ordered(needed))
            yield offered[0] if offered else Lemma(stage, tuple(sorted(fewest)))

    def is_weak(self, lemma: Lemma) -> bool:
        return len(lemma.literals) > _LONGEST_USUAL or self._is_doubtful(*lemma)

    def _ordered(self, literals: list[int]) -> list[int]:
        """Interlocking is mostly a matter of relays that are away from rest."""
        usual, relays = self._reached.base.true, self._reached.base.network.relays
        return sorted(literals, key=lambda item: (usual[item], item >> 1 not in relays))

    def _is_seen(self, stage: Stage, literals: Sequence[int]) -> bool:
        self._budget.spend(10 + 5 * len(literals))
        return self._reached.has(stage, literals)

    def _candidates(
        self, stage: Stage, needed: list[int], supports: list[int]
    ) -> Iterator[Sequence[int]]:
        # A cause ruled out rules out all that follows from it, so the furthest back come first.
        literals = self._ordered([*supports[::-1], *needed])
        rare = []
        for literal in literals:
            if not self._is_seen(stage, [literal]):
                rare.append(literal)
                yield [literal]
        network, usual = self._reached.base.network, self._reached.base.true
        held = [
            literal
            for literal in (literals if supports else ())
            if literal >> 1 in network.relays and not usual[literal]
        ]
        held = [literal for literal in held if network.remembers(literal >> 1)]
        for pair in combinations(held[:_LITERALS_FOR_PAIRS], 2):
            if not self._is_seen(stage, pair):
                yield pair
        common = [literal for literal in self._ordered(needed) if literal not in rare]
        if not self._is_seen(stage, common):
            yield self._fewest(stage, common)
        for pair in combinations(self._ordered([*needed, *supports])[:_LITERALS_FOR_PAIRS], 2):
            if not self._is_seen(stage, pair):
                yield pair

    def set_apart(
        self, stage: Stage, literals: Sequence[int], others: list[int]
    ) -> tuple[list[int], Sample | None]:
        """A few of the others, with which no sample has the literals; or a sample that has them all."""
        left = [(s, found) for s in self._reached.walks[stage] if (found := s.having(literals))]
        chosen: list[int] = []
        while left:
            self._budget.spend(10 * len(others))
            best, fewest = None, sum(found.bit_count() for _, found in left)
            for other in others:
                count = 0
                for samples, found in left:
                    if (count := count + (found & samples.column(other)).bit_count()) >= fewest:
                        break
                else:
                    best, fewest = other, count
                    if not count:
                        break
            if best is None:
                return chosen, left[0][0].first(left[0][1])
            chosen.append(best)
            left = [(s, rest) for s, found in left if (rest := found & s.column(best))]
        return chosen, None

    def _fewest(self, stage: Stage, literals: list[int]) -> list[int]:
        for literal in literals[::-1]:
            others = [other for other in literals if other != literal]
            if not self._is_seen(stage, others):
                literals = others
        return literals

    def _is_doubtful(self, stage: Stage, literals: Sequence[int]) -> bool:
        for last in literals:
            held = tuple(sorted(other for other in literals if other != last))
            if prospect := self._prospect(stage, held):
                before = len(prospect.known)
                may_hold = prospect.may_hold(last)
                self._budget.spend(3 * (len(prospect.known) - before))
                if may_hold:
                    return True
        return False

    def _prospect(self, stage: Stage, held: tuple[int, ...]) -> _Prospect | None:
        """None if samples have these only in passing. If none has them at all, any sample will do."""
        if (stage, held) not in self._prospects:
            self._budget.spend(100)
            sample = self._reached.find(stage, held, Pace.INPUT)
            if not sample and not self._reached.has(stage, held):
                sample = self._reached.find(stage, (), Pace.INPUT)
            if sample:
                displaced = sample.samples.displaced(sample.number)
                self._prospects[stage, held] = _Prospect(self._reached, stage, displaced, held)
        return self._prospects.get((stage, held))
