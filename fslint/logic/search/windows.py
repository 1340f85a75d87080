"""Guesses about windows: "while this repeater lags its track, only these few moves are due".

One such lemma does the work of one for every other move of the plant.
"""

from fslint.logic.budget import Budget
from fslint.logic.model.goal import Case, Lemma, Stage
from fslint.logic.model.moves import Pace
from fslint.logic.search.description import Description
from fslint.logic.search.guesses import Guesses
from fslint.logic.search.reached import Reached

_MOST_DUE = 25
_MOST_LITERALS = 12


def leads_in(way: Case, window: Lemma) -> bool:
    """Whether other guesses must bar it: it comes from another stage, or a relay opens the window."""
    return way.stage is not window.stage or (way.turn != Pace.INPUT and way.then in window.literals)


class Windows:
    def __init__(self, reached: Reached, guesses: Guesses) -> None:
        self._reached, self._guesses, self._network = reached, guesses, reached.stepper.network
        self._moves = {due: move for move, due in self._network.dues.items()}
        self._known: dict[tuple[Stage, tuple[int, ...]], Lemma | None] = {}
        """None for a window in which too much can be due."""

    def excluding(self, description: Description, budget: Budget) -> Lemma | None:
        """A window that the state is in, and in which one of its due moves never is."""
        stage, samples = description.case.stage, self._reached.of(description.case.stage)
        moves = {self._moves[due] for due in description.dues}
        literals = tuple(item for item in description.literals if item ^ 1 not in moves)
        if not moves or samples.having(literals, Pace.INPUT):
            return None
        if self._guesses.allow(Case(stage, literals), budget):
            return None
        window = tuple(sorted(set(literals).intersection(self._guesses.core())))
        if len(window) > _MOST_LITERALS or samples.having(window, Pace.INPUT):
            return None  # it has too many ways in, or a wrong guess has misled the solver
        lemma = self._known.get((stage, window))
        if (stage, window) not in self._known or (lemma and samples.breaks(lemma)):
            lemma = self._known[stage, window] = self._closed(stage, window, budget)
        return lemma if lemma and not moves.issubset(lemma.only_due or ()) else None

    def _closed(self, stage: Stage, window: tuple[int, ...], budget: Budget) -> Lemma | None:
        """With every move that the solver can make due from inside it, or by an input's opening it."""
        network, holds, samples = (
            self._network,
            self._reached.stepper.holds,
            self._reached.of(stage),
        )
        due = set(samples.due_in(samples.having(window)))
        while len(due) <= _MOST_DUE:
            lemma = Lemma(stage, window, only_due=(only_due := frozenset(due)))
            no_other = network.due_besides(only_due) ^ 1
            for way in lemma.ways_in(network):
                if way.then is None or leads_in(way, lemma) or len(due) > _MOST_DUE:
                    continue
                if self._guesses.allow(way._replace(literals=(*way.literals, no_other)), budget):
                    after = self._guesses.state() ^ 1 << (way.then >> 1)
                    due.update(m for m in network.stirred(way.then) if holds(network.due(m), after))
            if due == only_due:
                return lemma
        return None
