"""Looks for input changes after which relays never settle.

Proofs speak of settled states and of the moves between them, so they are blind beyond such a change.
"""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING

from fslint.logic.budget import OutOfWorkError, finished
from fslint.logic.model.goal import WORKING, Case, Goal
from fslint.logic.prover import Prover
from fslint.logic.search.feedback import Feedback

if TYPE_CHECKING:
    from fslint.logic.traces.replay import Run

_SHARE_FOR_A_LOOP = 0.2
_SHARE_FOR_A_CYCLE = 0.005
_CYCLES_TO_TRY = 40
_LANES_TO_TRY = 8


class BuzzFinder:
    def __init__(self, prover: Prover) -> None:
        self._prover, self._inquiry = prover, prover.inquiry
        self._feedback = Feedback(prover.network)
        self._found: dict[int, list[Run]] = {}

    @cached_property
    def _loops(self) -> dict[int, list[int]]:
        """The relays of each loop that works against itself, by the first of them."""
        return {bits[0]: bits for bits in self._feedback.negative_loops()}

    def found(self) -> Iterator["Run"]:
        for first in self._loops:
            yield from self._in_loop(first)

    def affecting(self, literals: Iterable[int]) -> list["Run"]:
        """The buzzes in the cone of these literals."""
        if not self._loops:
            return []
        behind = self._inquiry.loops.behind
        cone = behind(literals)
        inside = (first for first in self._loops if not behind([2 * first]) & ~cone)
        return [run for first in inside for run in self._in_loop(first)]

    def _in_loop(self, first: int) -> list["Run"]:
        if first not in self._found:
            self._found[first] = found = []
            loop, network = self._loops[first], self._prover.network
            is_readable = not network.unreadable or network.unreadable.keys().isdisjoint(
                network.cone([2 * first])
            )
            if is_readable and self._inquiry.knowledge([2 * first]).rests:
                told: set[str] = set()
                names = {network.owner[bit].name for bit in loop}
                for trace in self._suspects(loop, told):
                    run = self._confirmed(trace, loop)
                    if (
                        run
                        and told.isdisjoint(own := [n for n in run.buzzing if n in names])
                        and own
                    ):
                        told.update(own)
                        found.append(
                            run._replace(buzzing=[*own, *(n for n in run.buzzing if n not in own)])
                        )
        return self._found[first]

    def _suspects(self, loop: list[int], told: set[str]) -> Iterator[Sequence[int]]:
        """Traces that end unsettled: first by aiming to close each cycle, then from random walks."""
        from fslint.logic.search.best_first import BuzzSearch

        inquiry, owner = self._inquiry, self._prover.network.owner
        known = inquiry.knowledge([2 * loop[0]])
        for bit, closes in self._feedback.closed_cycles(loop, _CYCLES_TO_TRY):
            if owner[bit].name not in told and self._prover.possible([closes]):
                budget, case = inquiry.budget(_SHARE_FOR_A_CYCLE), Case(WORKING, (closes,))
                with suppress(OutOfWorkError):
                    yield finished(BuzzSearch(known.rests, case, None, budget).run())[1]
        if not told:
            with suppress(OutOfWorkError):
                near = [2 * bit for bit in loop]
                known.reached.explore(WORKING, near, inquiry.budget(_SHARE_FOR_A_LOOP))
            yield from islice(known.reached.unsettled(loop), _LANES_TO_TRY)

    def _confirmed(self, trace: Sequence[int], loop: Sequence[int]) -> "Run | None":
        from fslint.logic.traces.buzzes import certain_buzz

        start = self._inquiry.knowledge([2 * loop[0]]).start
        shortest = certain_buzz(start, trace, loop)
        return self._prover.replay([2 * loop[0]]).buzzing(shortest) if shortest else None

    def on_stroke(self, goal: Goal, relays: Iterable[int]) -> "Run | None":
        """Whether the lever's stroke of this goal sets one of these relays buzzing."""
        from fslint.logic.traces.buzzes import certain_buzz

        loop = next((bits for bits in self._loops.values() if set(relays) & set(bits)), None)
        stroke = goal.stages[-1]
        ready = Goal(Case(WORKING, (stroke.entries[0].when,)), also_reading=goal.literals)
        if not loop or (answer := self._inquiry.answer(ready, _SHARE_FOR_A_LOOP)).status != "met":
            return None
        start = self._inquiry.knowledge(goal.literals).start
        machine, trace = start.copy(), list(answer.trace)
        for move in trace:
            machine.make(move)
        while machine.true[stroke.keep] and not machine.due:
            if (move := next(filter(machine.allows, sorted(stroke.moves or ())), 0)) == 0:
                return None
            machine.make(move)
            trace += [move, *machine.settle()]
        certain = certain_buzz(start, trace, loop, shorten=False) if machine.due else None
        return self._prover.replay(goal.literals).buzzing(certain) if certain else None
