"""What is asked of a plant: whether it can come to certain states, perhaps while a watch is on.

A watch is a chain of stages, such as "a train approaches", "its tail is on track 11". A run of the
plant is in a stage from one of its entries for as long as the stage's terms are kept.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, SupportsIndex

from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.moves import ANY_MOMENT, Pace
from fslint.logic.model.network import Network

Holds = Callable[[int], object]
"""Whether a literal is true in some state."""


class Entry(NamedTuple):
    """A way into a stage: from a state of `source` in which `when` holds, at once or by making `move`."""

    source: "Stage"
    when: int = TRUE
    move: int | None = None
    turn: int = Pace.INPUT
    """As in a `Case`. So unless it is given, the state is a settled one."""


class Stage:
    def __init__(
        self,
        name: str,
        entries: Sequence[Entry],
        holds: int = TRUE,
        keep: int = TRUE,
        moves: frozenset[int] | None = None,
        ended_by: frozenset[int] = frozenset(),
        recurs: frozenset[int] | None = None,
    ) -> None:
        self.name = name
        """Unique in its plant."""
        self.entries = entries
        self.holds = holds
        """The stage ends at the first move that makes this false."""
        self.keep = keep
        """The stage also ends at an input change that is made while this is false."""
        self.moves = moves
        """If given, the stage ends at any input change that is not one of these."""
        self.ended_by = ended_by
        """The stage also ends at any of these moves, whether of an input or of a relay."""
        self.recurs = recurs
        """If given, a proof need cover only the runs that go on to come back to where the stage
        began, with no input change and none of these moves."""

    def __repr__(self) -> str:
        return f"<{self.name}>"

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        """STARTING and WORKING are compared by identity, so they are pickled by name."""
        return self.name.upper() if self in (STARTING, WORKING) else super().__reduce_ex__(protocol)

    def allows(self, move: int, pace: Pace) -> bool:
        is_listed = pace is not Pace.INPUT or self.moves is None or move in self.moves
        return is_listed and move not in self.ended_by

    @property
    def phase(self) -> "Stage":
        """STARTING or WORKING: the one that this stage lies within."""
        stage = self
        while stage is not STARTING and stage is not WORKING:
            stage = stage.entries[0].source
        return stage


STARTING = Stage("starting", (), moves=frozenset())
"""From the start until the circuits first settle."""
WORKING = Stage("working", (Entry(STARTING),))
"""From then on."""


class Case(NamedTuple):
    """The states of a stage in which all the literals hold and no move of a rank below `turn` is due.

    So `Pace.INPUT` asks for a settled state, and `ANY_MOMENT` for any state at all.
    """

    stage: Stage
    literals: tuple[int, ...]
    turn: int = Pace.INPUT
    then: int | None = None
    """A move that the literals make possible, and that completes the case."""
    is_first: bool = False
    """Whether the state is the one just after a move that may be the first to break a lemma about
    settled states. Such lemmas cannot be assumed in it, since they are what is being proved.
    """


def moving(network: Network, stage: Stage, move: int, *literals: int) -> Case:
    """The case that this move is made in a state that has these literals."""
    return Case(stage, (*literals, network.due(move)), network.pace[move], move)


class Lemma(NamedTuple):
    """The claim that the stage has no state with all these literals, which are of bits or gates."""

    stage: Stage
    literals: tuple[int, ...]
    turn: int = ANY_MOMENT
    """The lemma covers only the states in which no move of a lower rank is due."""

    def entries(self, network: Network) -> Iterator[Case]:
        """The ways in which a run could break it as it enters the stage."""
        for entry in self.stage.entries:
            if entry.move is None:
                literals = (*self.literals, entry.when, self.stage.holds)
                yield Case(entry.source, literals, entry.turn)
            elif self.turn == ANY_MOMENT:
                yield from self._by(network, entry, entry.move)

    def ways_in(self, network: Network) -> Iterator[Case]:
        """Every step by which a run could first break it. Only one bit moves at a time."""
        stage, literals, turn = self
        yield from self.entries(network)
        if turn != ANY_MOMENT:
            # Any move may be the last of its round, and so may bring the plant to a settled state.
            yield Case(stage, literals, turn, is_first=True)
            return
        moves = dict.fromkeys(move for item in literals for move in network.makers(item))
        for move in moves:
            if stage.allows(move, pace := network.pace[move]):
                step = Entry(stage, stage.keep if pace is Pace.INPUT else TRUE, move, pace)
                yield from self._by(network, step, move)

    def _by(self, network: Network, step: Entry, move: int) -> Iterator[Case]:
        needed = network.before(move, (*self.literals, self.stage.holds))
        if FALSE not in (before := (*needed, network.due(move), step.when)):
            yield Case(step.source, before, step.turn, move)


def stages_before(last: Iterable[Stage]) -> list[Stage]:
    """These stages and those that lead to them, each after its sources."""
    found: dict[Stage, None] = {}
    waiting = list(last)[::-1]
    while waiting:
        if sources := [e.source for e in waiting[-1].entries if e.source not in found]:
            waiting += sources
        else:
            found[waiting.pop()] = None
    return list(found)


class Goal:
    """Met by a run of the plant that comes to one of its cases."""

    def __init__(self, *cases: Case, also_reading: Iterable[int] = ()) -> None:
        self.cases = tuple(case for case in cases if FALSE not in case.literals)
        self.stages = stages_before([WORKING, *(case.stage for case in cases)])
        self.literals = [*(item for case in cases for item in case.literals), *also_reading]
        """Every literal that the goal and its stages depend on."""
        for stage in self.stages:
            self.literals += [stage.holds, stage.keep, *(entry.when for entry in stage.entries)]
            self.literals += [entry.move for entry in stage.entries if entry.move]
            self.literals += [*sorted(stage.moves or ()), *sorted(stage.ended_by)]
        self.sees_every_move = any(stage.holds != TRUE for stage in self.stages) or any(
            case.turn is not Pace.INPUT for case in self.cases
        )

    def across(self, stages: frozenset[Stage], holds: Holds, change: int) -> frozenset[Stage]:
        """The stages that a run takes into an input change, given the state before it."""
        return frozenset(
            stage
            for stage in self.stages
            if (stage in stages and stage.allows(change, Pace.INPUT) and holds(stage.keep))
            or any(e.move == change and e.source in stages and holds(e.when) for e in stage.entries)
        )

    def within(self, stages: frozenset[Stage], holds: Holds, turn: Pace) -> frozenset[Stage]:
        """The stages that a run is in, given those it brought to this state."""
        now = {stage for stage in stages if holds(stage.holds)}
        for stage in self.stages if turn is Pace.INPUT else ():
            if stage not in now and holds(stage.holds):
                entries = (entry for entry in stage.entries if entry.move is None)
                if any(entry.source in now and holds(entry.when) for entry in entries):
                    now.add(stage)
        return frozenset(now)

    def met(self, stages: frozenset[Stage], holds: Holds, turn: Pace) -> Case | None:
        for case in self.cases:
            if case.turn <= turn and case.stage in stages and all(map(holds, case.literals)):
                return case
        return None
