"""What is asked of a plant: whether it can come to certain states, perhaps while a watch is on.

A watch is a chain of stages, such as "a train approaches", "its tail is on track 11". A run of the
plant is in a stage from one of its entries for as long as the stage's terms are kept.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, SupportsIndex

from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network

Holds = Callable[[int], object]
"""Whether a literal is true in some state."""


class Entry(NamedTuple):
    """From a settled state of `source` in which `when` holds: at once, or with this input change."""

    source: "Stage"
    when: int = TRUE
    move: int | None = None


class Stage:
    def __init__(
        self,
        name: str,
        entries: Sequence[Entry],
        holds: int = TRUE,
        keep: int = TRUE,
        moves: frozenset[int] | None = None,
        ended_by: int | None = None,
    ) -> None:
        self.name = name
        """What the cache knows it by."""
        self.entries = entries
        self.holds = holds
        """The stage ends at the first move that makes this false."""
        self.keep = keep
        """It also ends at an input change that is made while this is false,"""
        self.moves = moves
        """or that is not among these,"""
        self.ended_by = ended_by
        """or that is this one."""

    def __repr__(self) -> str:
        return f"<{self.name}>"

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        """In another process too, there is only one of each of the plant's own two stages."""
        return self.name.upper() if self in (STARTING, WORKING) else super().__reduce_ex__(protocol)

    def allows(self, change: int) -> bool:
        return change != self.ended_by and (self.moves is None or change in self.moves)


STARTING = Stage("starting", (), moves=frozenset())
"""From the start until the circuits first settle."""
WORKING = Stage("working", (Entry(STARTING),))
"""From then on. A state of any other stage is also a state of this one."""


class Case(NamedTuple):
    """The states of a stage in which all the literals hold and it is the turn of moves of this pace.

    So `Pace.INPUT` asks for a settled state, and `Pace.ORDINARY` for any state at all.
    """

    stage: Stage
    literals: tuple[int, ...]
    turn: Pace = Pace.INPUT
    then: int | None = None
    """A move that the literals make possible, and that completes the case."""


def moving(network: Network, stage: Stage, move: int, *literals: int) -> Case:
    """The case that this move is made in a state that has these literals."""
    return Case(stage, (move ^ 1, network.guard[move], *literals), network.pace[move], move)


class Lemma(NamedTuple):
    """The claim that no state of the stage has all these literals, which are of single bits."""

    stage: Stage
    literals: tuple[int, ...]

    def ways_in(self, network: Network) -> Iterator[Case]:
        """Every step by which a run could first break it. Only one bit moves at a time."""
        stage, literals = self

        def by(move: int, source: Stage, when: int) -> Case:
            others = (literal for literal in literals if literal != move)
            return moving(network, source, move, *others, when, network.after(stage.holds, move))

        for move in literals:
            if network.pace[move] is not Pace.INPUT:
                yield by(move, stage, TRUE)
            elif stage.allows(move):
                yield by(move, stage, stage.keep)
        for source, when, change in stage.entries:
            if change is None:
                yield Case(source, (*literals, when, stage.holds))
            elif change ^ 1 not in literals:
                yield by(change, source, when)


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
        """All that it reads."""
        for stage in self.stages:
            self.literals += [stage.holds, stage.keep, *(entry.when for entry in stage.entries)]
            self.literals += [entry.move for entry in stage.entries if entry.move]
            self.literals += [*sorted(stage.moves or ()), stage.ended_by or TRUE]
        self.sees_every_move = any(stage.holds != TRUE for stage in self.stages) or any(
            case.turn is not Pace.INPUT for case in self.cases
        )

    def across(self, stages: frozenset[Stage], holds: Holds, change: int) -> frozenset[Stage]:
        """The stages that a run takes into an input change, given the state before it."""
        return frozenset(
            stage
            for stage in self.stages
            if (stage in stages and stage.allows(change) and holds(stage.keep))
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
