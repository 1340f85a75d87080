"""Decides a case that the facts at hand do not, by giving several methods small turns."""

from collections.abc import Generator, Sequence

from fslint.logic.budget import Budget, finished
from fslint.logic.knowledge import Knowledge
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import STARTING, WORKING, Case, Entry, Goal, Lemma, Stage
from fslint.logic.model.moves import Pace
from fslint.logic.search.best_first import Search
from fslint.logic.search.lemmas import Found, LemmaSearch

_Method = Generator[None, None, Found | None]
"""It yields to let the others work, and returns None if it gives up."""

_HANDICAPS = {
    "lemmas": 40_000,
    "search": 40_000,
    "wishes": 100_000,
    "induction": 150_000,
    "rounds": 150_000,
}
_HEAD_START_OF_ROUNDS = 1_200_000
_FOR_A_SIDE_QUESTION = 300_000
_FOR_A_WISH = 60_000
_ROUNDS_TO_TRY = 12


class Portfolio:
    def __init__(self, known: Knowledge, budget: Budget, is_aside: bool = False) -> None:
        """A side question is given only the two main methods."""
        self._known, self._budget, self._is_aside = known, budget, is_aside
        self._facts, self._reached = known.facts, known.reached
        self._lemmas: LemmaSearch | None = None
        self._helped: set[str] = set()

    def decide(self, case: Case) -> Sequence[int] | None:
        """Moves that should come to the case, or None once it is proved that none do."""
        known, budget = self._known, self._budget
        if (trace := self._reached.trace_to(Goal(case))) is not None:
            return trace
        methods = {"lemmas": self._by_lemmas(case)}
        if case.stage is WORKING and case.turn is Pace.INPUT and known.rests:
            methods["search"] = self._by_search(case)
        if case.stage is not STARTING and known.rests and not self._is_aside:
            methods.update(wishes=self._grant_wishes(), induction=self._by_induction(case))
            if case.turn is not Pace.INPUT:
                methods["rounds"] = self._by_rounds(case)
        spent = {name: self._handicap(name, case) for name in methods}
        while True:
            name, before = min(spent, key=spent.__getitem__), budget.left
            try:
                next(methods[name])
            except StopIteration as stop:
                if stop.value is not None:
                    found: Found = stop.value
                    break
                del spent[name]
                continue
            budget.spend(1)
            spent[name] += max(before - budget.left, 0 if name == "lemmas" else 200)
        if not self._is_aside:
            known.last_to_answer = {name, *self._helped}
        if found.trace is not None or name == "rounds":
            return found.trace
        if not (known.learn(found.lemmas, budget) and self._facts.rules_out(case, budget)):
            raise AssertionError("the check does not confirm the prover's lemmas")
        return None

    def _handicap(self, method: str, case: Case) -> float:
        """Related questions come together, so the methods that answered the last one go first."""
        if case.then and case.stage is WORKING:
            return 0 if method == "rounds" else _HEAD_START_OF_ROUNDS
        return 0 if method in self._known.last_to_answer else _HANDICAPS[method]

    def _aside(self, case: Case) -> Sequence[int] | bool:
        """A trace; or whether the case is ruled out, with only a little work."""
        with self._budget.at_most(_FOR_A_SIDE_QUESTION):
            if self._facts.rules_out(case, self._budget):
                return True
            trace = Portfolio(self._known, self._budget, is_aside=True).decide(case)
            return True if trace is None else trace
        return False

    def _by_search(self, case: Case) -> _Method:
        search = Search(self._known.rests, case, self._known.aims, self._budget)
        machine, trace = yield from search.run()
        self._reached.note(machine, trace, case.literals)
        return Found(trace)

    def _by_lemmas(self, case: Case) -> _Method:
        goal, reached, budget = Goal(case), self._reached, self._budget
        for stage in goal.stages:
            if stage not in (STARTING, WORKING) and stage not in reached.walks:
                # Guesses are only as good as the samples, so first find a state at each entry.
                for way in Lemma(stage, ()).ways_in(self._known.network):
                    if not reached.find(way.stage, way.literals, way.turn):
                        self._aside(way._replace(then=None))
                reached.walk_from_noted(budget)
            reached.explore(stage, goal.literals, budget)
            yield
        self._lemmas = LemmaSearch(goal, reached, self._known.neighbourhood(goal), budget)
        return (yield from self._lemmas.run())

    def _add_samples(self, trace: Sequence[int], near: Sequence[int]) -> None:
        reached = self._reached
        state = reached.state_of(reached.after(trace), trace)
        samples = reached.add(WORKING, state, near, self._budget)
        if self._lemmas:
            self._lemmas.notice(WORKING, samples)

    def _grant_wishes(self) -> _Method:
        """Searches forwards for states that the lemmas stumble on, and that random runs would miss."""
        while True:
            yield
            if self._lemmas and self._lemmas.wishes:
                case = Case(WORKING, self._lemmas.wishes.pop(0))
                if not self._reached.find(WORKING, case.literals, case.turn):
                    remembers = self._known.network.remembers
                    hardest_first = sorted(case.literals, key=lambda item: not remembers(item >> 1))
                    self._search_from(self._reached.nearest(hardest_first), case, "wishes")

    def _search_from(self, trace: list[int], case: Case, method: str) -> None:
        starts = [(self._reached.after(trace), trace), *self._known.rests[:1]]
        with self._budget.at_most(_FOR_A_WISH):
            search = Search(starts, case, self._known.aims, self._budget)
            self._add_samples(finished(search.run())[1], case.literals)
            self._helped.add(method)

    def _by_induction(self, case: Case) -> _Method:
        """Tries to prove guesses over whole rounds. A round that defeats one may show a race."""
        tried: set[Lemma] = set()
        while True:
            yield
            guesses = self._lemmas.guesses() if self._lemmas else ()
            if lemma := next((lemma for lemma in guesses if lemma not in tried), None):
                tried.add(lemma)
                if self._aside(Case(STARTING, lemma.literals)) is True:
                    yield from self._try_rounds(lemma)
                race = self._reached.find(WORKING, lemma.literals, Pace.INPUT)
                if race and case.stage is WORKING and case.turn is Pace.INPUT:
                    self._search_from(race.then(None).trace(), case, "induction")

    def _try_rounds(self, lemma: Lemma) -> Generator[None, None, None]:
        known, budget = self._known, self._budget
        begin_at = min(Pace.INPUT, *(pace for pace in known.network.pace.values() if pace))
        rounds = self._facts.rounds(begin_at)
        target = self._facts.first_round_into(lemma.literals, begin_at, budget)
        for _ in range(_ROUNDS_TO_TRY):
            if not (yield from rounds.possible(target, budget)):
                if (yield from known.learn_by_rounds(lemma, begin_at, budget)) and self._lemmas:
                    self._lemmas.take_as_proved(lemma)
                    self._helped.add("induction")
                return
            before, change = rounds.beginning(target)
            found = self._aside(Case(WORKING, tuple(before), begin_at))
            if not isinstance(found, bool):
                self._add_samples(found, [change or TRUE, *lemma.literals])
                if self._reached.has(WORKING, lemma.literals):
                    self._helped.add("induction")
                    return
            rounds.unless_before(target, before)

    def _by_rounds(self, case: Case) -> _Method:
        """Leaves to the other methods only the input changes after which a round might do it."""
        rounds, budget = self._facts.rounds(Pace.INPUT), self._budget
        target = rounds.target(case, budget)
        while (yield from rounds.possible(target, budget)):
            before, change = rounds.beginning(target)
            if self._aside(Case(WORKING, tuple(before))) is True:
                rounds.unless_before(target, before)
                continue
            if change is None or case.stage is not WORKING:
                return None
            after = Stage(f"after move {change}", [Entry(WORKING, TRUE, change)], moves=frozenset())
            found = yield from Portfolio(self._known, budget)._by_lemmas(case._replace(stage=after))
            if found is None or found.trace is not None:
                return found
            if not self._known.learn(found.lemmas, budget):
                return None
            if not self._facts.rules_out(case._replace(stage=after), budget):
                return None
            rounds.unless_by(target, change)
        return Found()
