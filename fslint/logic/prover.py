"""The proofs of one plant: questions in, and answers out, with each trace made fit to be shown."""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from fslint.design.plant import Plant
from fslint.logic.budget import OutOfWorkError
from fslint.logic.inquiry import Answer, Inquiry
from fslint.logic.model.building import network_of
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import Goal
from fslint.logic.model.machine import Machine
from fslint.logic.prove.sat import Solver

if TYPE_CHECKING:
    from fslint.logic.model.simulator import Simulator
    from fslint.logic.traces.replay import Replay, Run

_FEW_RELAYS = 40


class Question(NamedTuple):
    name: str
    """For progress, export and the cache: `RT04 route AW2: points, tail on 11`."""
    goal: Goal
    is_wanted: bool = False
    """Whether a correct design meets the goal."""
    shortcut: Callable[[], Answer | None] | None = None
    """An argument of its own, which is quick but does not always work."""
    group: int = 0
    """Questions of one group share what is learnt. All but group 0 may go to other processes."""


class Prover:
    def __init__(self, plant: Plant, effort: float = 1) -> None:
        self.plant = plant
        self.network = network_of(plant)
        self.inquiry = Inquiry(self.network, effort)
        self.last_setting = {TRUE}
        """Literals that can all be true together."""
        self._replays: dict[int, Replay] = {}

    @cached_property
    def _solver(self) -> Solver:
        return Solver(self.network)

    def possible(self, *cases: Iterable[int]) -> bool | None:
        """Whether any legal setting of the contacts has all of some case. None if that is too hard."""
        budget = self.inquiry.budget(0.1)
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

    def replay(self, literals: Iterable[int]) -> "Replay":
        from fslint.logic.traces.replay import Replay

        part = self.inquiry.knowledge(literals).network
        if id(part) not in self._replays:
            self._replays[id(part)] = Replay(part, self._simulator)
        return self._replays[id(part)]

    @cached_property
    def _simulator(self) -> "Simulator":
        from fslint.logic.model.simulator import Simulator

        return Simulator(self.plant)

    def confirm(self, goal: Goal, trace: Sequence[int]) -> None:
        """For a trace that is not shown, but that a pass rests on."""
        self.replay(goal.literals).confirm(goal, trace)

    def shown(self, goal: Goal, trace: Sequence[int], matter: Collection[int] = ()) -> "Run":
        """The trace shortened and replayed. `matter` are bits to tell of, besides the goal's own."""
        from fslint.logic.search.aims import supports
        from fslint.logic.traces.races import find_race
        from fslint.logic.traces.shorten import Shortener

        known, network = self.inquiry.knowledge(goal.literals), self.network
        start, skipped = known.at_rest(goal, trace)
        if len(network.relays) <= _FEW_RELAYS:  # even the order at rest may then be varied
            start, skipped = known.start.seeking(goal), 0
        needed = (
            known.aims.implied_by(goal.cases[0])
            if len(goal.cases) == 1 and not goal.cases[0].then
            else ()
        )
        shortener = Shortener(start, trace[skipped:], needed)
        shortest, end = shortener.shortest(), shortener.end
        race = find_race(start, shortest)
        if end.met and end.met.then and (lasting := _lasting(goal, start, shortest)):
            goal, shortest, end = lasting
        assert end.met
        usual, holds = known.base.true, end.true.__getitem__
        known.base.evaluate_new_gates()
        own = network.graph.reasons(end.met.literals, holds, lambda part: usual[part ^ 1])
        displaced = (item >> 1 for item in supports(known.base, own, holds) if not usual[item])
        # A relay that remembers something explains a failure; one that only repeats does not.
        told = {*matter, *(item >> 1 for item in own), *filter(network.remembers, displaced)}
        told.update(move >> 1 for move in race or ())
        return self.replay(goal.literals).run(goal, [*trace[:skipped], *shortest], told, race)


def _lasting(
    goal: Goal, start: Machine, trace: list[int]
) -> tuple[Goal, list[int], Machine] | None:
    """A fault that shows as a relay picks up is told as a lasting one, if it outlasts the settling."""
    settled = Goal(*(case for case in goal.cases if not case.then), also_reading=goal.literals)
    machine = start.seeking(settled)
    for move in trace:
        machine.make(move)
    more = machine.settle()
    return (settled, [*trace, *more], machine) if machine.met else None
