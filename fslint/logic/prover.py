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
from fslint.logic.traces.shorten import Shortener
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
    """A quick way to show that the answer is that of a correct design. If it fails, nothing follows."""
    group: tuple[str, int] = ("conditions", 0)
    """Questions of one group share what is learnt."""
    part: frozenset[int] | None = None
    """The bits that it is judged on, if not all."""


class Prover:
    def __init__(self, plant: Plant, effort: float = 1) -> None:
        self.plant, self.effort = plant, effort
        self.network = network_of(plant)
        self.last_setting = {TRUE}
        """The last setting of contacts found to be possible. `dead_relays.py` builds on it."""
        self._rests: dict[frozenset[int], Rest] = {}
        self._replays: dict[frozenset[int], Replay] = {}
        self._excerpts: dict[str, Excerpt] = {}
        self._follow_ups: dict[tuple[str, frozenset[int]], Inquiry] = {}

    def budget(self, share: float = 1) -> Budget:
        """Each step of a search costs more in a large plant, so that gets more."""
        size = max(1, len(self.network.relays) / _RELAYS_FOR_THE_USUAL_WORK)
        return Budget(WORK * size * self.effort * share)

    @cached_property
    def _solver(self) -> Solver:
        return Solver(self.network)

    def possible(self, *cases: Iterable[int]) -> bool | None:
        """Whether some legal setting of the contacts has all the literals of one of these.

        None if too hard.
        """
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

    def follow_up(self, code: str, goal: Goal, budget: Budget, is_wanted: bool = False) -> Answer:
        """Answers a question that arises from another's answer.

        Those with one `code` share what is learnt.
        """
        cone = self.cone(goal)
        if code not in self._excerpts:
            self._excerpts[code] = Excerpt(self.network)
        if (code, cone) not in self._follow_ups:
            self._follow_ups[code, cone] = Inquiry(self._excerpts[code].network.part(cone))
        return self._follow_ups[code, cone].answer(
            self._excerpts[code].goal(goal), budget, is_wanted
        )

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
        """Replays a trace that no finding shows, but that a pass rests on."""
        cone = self.cone(goal)
        self.replay(cone).confirm(goal, [move for move in trace if move >> 1 in cone])

    def tour(self, stage: Stage, goals: Sequence[Goal]) -> list[int]:
        """Steers one run through many goals without leaving the stage, replays it, and gives those
        met in turn.
        """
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

    def shortest(self, goal: Goal, trace: Sequence[int]) -> list[int]:
        cone = self.cone(goal)
        start = self.rest_of(cone).start.seeking(goal)
        return Shortener(start, [move for move in trace if move >> 1 in cone]).shortest()

    def shown(self, goal: Goal, trace: Sequence[int], matter: Collection[int] = ()) -> Run:
        """The trace, shortened and replayed. The story also tells of the bits in `matter`."""
        cone = self.cone(goal)
        own = [move for move in trace if move >> 1 in cone]
        return shown(self.rest_of(cone), self.replay(cone), goal, own, matter)
