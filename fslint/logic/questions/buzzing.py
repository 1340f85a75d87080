"""Decides for each loop whether it can buzz: it is proved to settle, shown not to, or undecided."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import count

from fslint.logic.budget import OutOfWorkError, supervised
from fslint.logic.inquiry import Inquiry
from fslint.logic.model.excerpt import Excerpt
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import WORKING, Case, Goal
from fslint.logic.prover import Prover
from fslint.logic.questions.settling import Loop, ranked_loops, repeating
from fslint.logic.traces.buzzes import certain_buzz
from fslint.logic.traces.replay import Run

_SHARE_FOR_A_FIRST_TRY = 0.1
_SHARE_FOR_RANDOM_RUNS = 0.3
_MOST_TIMES = 3
_WORK_PER_RETRY = 10_000


class Buzzing:
    def __init__(self, prover: Prover, progress: Callable[[str, int, int], None] | None) -> None:
        self._prover, self._network, self._progress = prover, prover.network, progress
        self.loops = supervised(lambda: ranked_loops(prover.network, prover.budget()))
        self.buzzes: dict[Loop, Run] = {}
        self.undecided: set[Loop] = set()
        if self.loops:
            self._excerpt = Excerpt(prover.network)
            supervised(self._decide)

    def _decide(self) -> None:
        for loop in self.loops:
            try:
                if (trace := self._buzz_in(loop)) is not None:
                    self.buzzes[loop] = self._prover.replay(loop.cone).buzzing(trace)
            except OutOfWorkError:
                self.undecided.add(loop)

    def _starting(self, loop: Loop, bit: int) -> None:
        if self._progress:
            name = f"RL09 {self._network.owner[bit].subject}"
            self._progress(name, list(loop.cut).index(bit), len(loop.cut))

    def _buzz_in(self, loop: Loop) -> list[int] | None:
        """One buzz is enough, so all the quick tries come before any long search."""
        inquiry, hard = Inquiry(self._excerpt.network.part(loop.cone)), []
        for_runs = self._prover.budget(_SHARE_FOR_RANDOM_RUNS)
        for bit in loop.cut:
            self._starting(loop, bit)
            goal = self._excerpt.goal(Goal(*repeating(self._network, loop, bit, 1)))
            if not inquiry.is_inductive(goal, self._prover.budget(_SHARE_FOR_A_FIRST_TRY)):
                hard.append(bit)
                for suspect in inquiry.decider.restless_runs(loop.cut[bit], for_runs):
                    if (trace := self._certain(loop, suspect, is_optional=True)) is not None:
                        return trace
        traces = (self._repeating(inquiry, loop, bit) for bit in hard)
        return next((trace for trace in traces if trace is not None), None)

    def _certain(
        self, loop: Loop, trace: Sequence[int], is_optional: bool = False
    ) -> list[int] | None:
        try:
            return certain_buzz(self._prover.rest_of(loop.cone).start, trace, loop.relays)
        except OutOfWorkError:
            if is_optional:
                return None
            raise

    def _repeating(self, inquiry: Inquiry, loop: Loop, bit: int) -> list[int] | None:
        """Asks whether the relay can keep moving.

        If it moves a few times and then settles, it asks for more times.
        """
        network, graph, budget = self._network, self._network.graph, self._prover.budget()
        when = TRUE
        for times in count(1):
            self._starting(loop, bit)
            budget.spend(_WORK_PER_RETRY)
            cases = repeating(network, loop, bit, min(times, _MOST_TIMES), when)
            status, trace, _ = inquiry.answer(self._excerpt.goal(Goal(*cases)), budget)
            if status == "undecided":
                raise OutOfWorkError
            if status == "never":
                break
            if (certain := self._certain(loop, trace)) is not None:
                return certain
            if times >= _MOST_TIMES:
                # The plant settled after that state, so no endless buzz passes through it.
                made = [number for number, move in enumerate(trace) if move >> 1 == bit]
                state = {other: network.start[other] for other in sorted(loop.cone)}
                state.update((move >> 1, move) for move in trace[: made[-2 * _MOST_TIMES]])
                when = graph.all_of((when, graph.all_of(state.values()) ^ 1))
        return None

    @cached_property
    def _downstream(self) -> dict[Loop, frozenset[int]]:
        """For each loop that is not proved to settle, the bits that it can affect."""
        troubled = (loop for loop in self.loops if loop in self.buzzes or loop in self.undecided)
        return {loop: self._network.affected_by(loop.relays) for loop in troubled}

    def unsettled_loops(self, literals: Iterable[int]) -> list[Loop]:
        """The loops in the cone of these literals that are not proved to settle."""
        bits = self._network.graph.support(literals) if self._downstream else ()
        return [loop for loop, reach in self._downstream.items() if not reach.isdisjoint(bits)]

    def part_without(self, unsettled_loops: Sequence[Loop]) -> frozenset[int] | None:
        """The bits on which to judge a goal that has these loops in its cone.

        A buzz elsewhere is left out.
        """
        others = [reach for loop, reach in self._downstream.items() if loop not in unsettled_loops]
        return frozenset(self._network.start).difference(*others) if others else None

    def is_restless(self, loop: Loop) -> bool:
        """Whether it does not even settle at rest."""
        return not self._prover.rest_of(loop.cone).states

    def on_stroke(self, goal: Goal, relays: Iterable[int]) -> Run | None:
        """The run in which this goal's lever movement sets one of these relays buzzing, if there is
        one.
        """
        prover, stroke = self._prover, goal.stages[-1]
        loop = next((loop for loop in self.buzzes if not set(relays).isdisjoint(loop.relays)), None)
        if not loop:
            return None
        ready = Goal(Case(WORKING, (stroke.entries[0].when,)), also_reading=goal.literals)
        if (answer := prover.follow_up("WR03", ready, prover.budget())).status != "met":
            return None
        cone = prover.cone(goal)
        start = prover.rest_of(cone).start
        machine, trace = start.copy(), list(answer.trace)
        for move in trace:
            machine.make(move)
        while machine.holds(stroke.keep) and not machine.due:
            if (move := next(filter(machine.allows, sorted(stroke.moves or ())), 0)) == 0:
                return None
            machine.make(move)
            trace += [move, *machine.settle()]
        try:
            certain = certain_buzz(start, trace, loop.relays, shorten=False)
        except OutOfWorkError:
            return None  # the check is then skipped, since the loop is known to buzz
        return prover.replay(cone).buzzing(certain) if certain else None
