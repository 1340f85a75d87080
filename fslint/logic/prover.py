"""The proofs of one plant: its network, the questions asked by the way, and traces made fit to be shown."""

from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from fslint.design.kinds import PairRelay
from fslint.design.plant import Plant
from fslint.logic.budget import Budget, OutOfWorkError
from fslint.logic.inquiry import WORK, Answer, Inquiry
from fslint.logic.model.building import network_of
from fslint.logic.model.excerpt import Excerpt
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import Case, Goal, Stage
from fslint.logic.model.rest import Rest
from fslint.logic.model.simulator import Simulator
from fslint.logic.prove.sat import Solver
from fslint.logic.traces.replay import Replay, Run
from fslint.logic.traces.showing import shown

_SHARE_FOR_A_SETTING = 0.02
_RELAYS_FOR_THE_USUAL_WORK = 200


class Question(NamedTuple):
    name: str
    """For progress, export and baselines: `RT04 route AW2: points, tail on 11`."""
    goal: Goal
    is_wanted: bool = False
    """Whether a correct design meets the goal."""
    shortcut: Callable[[], bool] | None = None
    """An argument of its own that a correct design's answer holds. It is quick, but does not always work."""
    group: tuple[str, int] = ("conditions", 0)
    """Questions of one group share what is learnt."""
    part: frozenset[int] | None = None
    """The bits that it is judged on, if not all."""


class Prover:
    def __init__(self, plant: Plant, effort: float = 1) -> None:
        self.plant, self.effort = plant, effort
        self.network = network_of(plant)
        self.last_setting = {TRUE}
        """Literals that can all be true together."""
        self._rests: dict[frozenset[int], Rest] = {}
        self._replays: dict[frozenset[int], Replay] = {}
        self._excerpts: dict[str, Excerpt] = {}
        self._asides: dict[tuple[str, frozenset[int]], Inquiry] = {}

    def budget(self, share: float = 1) -> Budget:
        """Each step of a search costs more in a large plant, so that gets more."""
        size = max(1, len(self.network.relays) / _RELAYS_FOR_THE_USUAL_WORK)
        return Budget(WORK * size * self.effort * share)

    @cached_property
    def _solver(self) -> Solver:
        return Solver(self.network)

    def possible(self, *cases: Iterable[int]) -> bool | None:
        """Whether any legal setting of the contacts has all of some case. None if that is too hard."""
        budget = self.budget(_SHARE_FOR_A_SETTING)
        try:
            return budget.run(lambda: any(self._solver.possible(list(c), budget) for c in cases))
        except OutOfWorkError:
            return None

    def require_readable(self, literals: Iterable[int]) -> None:
        if self.network.unread_assumption:
            raise self.network.unread_assumption
        if self.network.unreadable:
            for bit in self.network.cone(literals):
                if bit in self.network.unreadable:
                    raise self.network.unreadable[bit]

    def cone(self, goal: Goal) -> frozenset[int]:
        return frozenset(self.network.cone(goal.literals))

    def aside(self, code: str, goal: Goal, budget: Budget, is_wanted: bool = False) -> Answer:
        """For a question that follows from an answer. Only those of one rule share what is learnt."""
        cone = self.cone(goal)
        if code not in self._excerpts:
            self._excerpts[code] = Excerpt(self.network)
        if (code, cone) not in self._asides:
            self._asides[code, cone] = Inquiry(self._excerpts[code].network.part(cone))
        return self._asides[code, cone].answer(self._excerpts[code].goal(goal), budget, is_wanted)

    @cached_property
    def rest(self) -> Rest:
        return Rest(self.network)

    def rest_of(self, cone: frozenset[int]) -> Rest:
        if cone not in self._rests:
            self._rests[cone] = Rest(self.network.part(cone))
        return self._rests[cone]

    def replay(self, cone: frozenset[int]) -> Replay:
        if cone not in self._replays:
            self._replays[cone] = Replay(self.network.part(cone), self._simulator)
        return self._replays[cone]

    @cached_property
    def _simulator(self) -> Simulator:
        return Simulator(self.plant)

    def confirm(self, goal: Goal, trace: Sequence[int]) -> None:
        """For a trace that is not shown, but that a pass rests on."""
        cone = self.cone(goal)
        self.replay(cone).confirm(goal, [move for move in trace if move >> 1 in cone])

    def tour(self, stage: Stage, goals: Sequence[Goal]) -> list[int]:
        """The numbers of the goals that one replayed run meets in turn, while it keeps to the stage."""
        from fslint.logic.search.tour import Tour

        excerpt, at_rest = Excerpt(self.network), Goal(Case(stage, ()))
        literals = {item for goal in (at_rest, *goals) for item in goal.literals}
        cone, owner = frozenset(self.network.cone(literals)), self.network.owner
        own_stage, own = excerpt.goal(at_rest).stages[-1], list(map(excerpt.goal, goals))
        part, legs = excerpt.network.part(cone), list[tuple[int | None, list[int]]]()
        inputs = (bit for bit in part.start if bit not in part.relays)
        resting = [part.start[bit] for bit in inputs if not isinstance(owner[bit], PairRelay)]
        with suppress(OutOfWorkError):
            legs.extend(Tour(part, own_stage, resting, self.budget()).legs(own))
        met = [(at_rest if number is None else goals[number], moves) for number, moves in legs]
        self.replay(cone).confirm_in_turn(stage, met)
        return [number for number, _ in legs if number is not None]

    def shown(self, goal: Goal, trace: Sequence[int], matter: Collection[int] = ()) -> Run:
        """The trace shortened and replayed. `matter` are bits to tell of, besides the goal's own."""
        cone = self.cone(goal)
        own = [move for move in trace if move >> 1 in cone]
        return shown(self.rest_of(cone), self.replay(cone), goal, own, matter)
