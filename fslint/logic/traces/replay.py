"""Replays a trace on the plain simulator. Only a trace that passes here becomes a verdict."""

from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from itertools import takewhile
from typing import NamedTuple

from fslint.base.errors import BadValueError
from fslint.design.element import Element
from fslint.design.kinds import Lever, Point
from fslint.logic.model.goal import STARTING, Case, Goal, Stage
from fslint.logic.model.moves import Move, Pace
from fslint.logic.model.network import Network
from fslint.logic.model.simulator import MOST_MOVES_TO_SETTLE, Simulator
from fslint.logic.traces.races import Race


class Run(NamedTuple):
    """A trace as it is shown."""

    trace: Sequence[Move]
    """Every move, from the unsettled start."""
    story: Sequence[Move]
    """The input changes, and the moves of the relays that matter."""
    steps: Sequence[Move]
    """The fewest of the moves that make `fslint simulate` repeat it."""
    end: Simulator
    case: Case | None = None
    race: Race | None = None
    buzzing: Sequence[str] = ()
    """The relays that never come to rest at the end."""


class _Follower:
    """The simulator, and the stages of a goal that its run is in."""

    def __init__(
        self,
        network: Network,
        simulator: Simulator,
        goal: Goal,
        stages: Iterable[Stage] = (STARTING,),
    ) -> None:
        self._network, self.simulator, self._goal = network, simulator, goal
        self.stages = frozenset(stages)
        self.met: Case | None = None
        self._look()

    def _holds(self, literal: int) -> bool:
        network, simulator, values = self._network, self.simulator, {}
        for bit in network.graph.support([literal]):
            owner = network.owner[bit]
            if isinstance(owner, Lever):
                values[bit] = 2 * bit in network.lever_at(owner, simulator.state[owner])
            elif isinstance(owner, Point):
                values[bit] = owner in simulator.lying_reverse
            else:
                values[bit] = simulator.is_up(owner)
        return bool(network.graph.value(literal, values))

    def _look(self) -> None:
        if (turn := self.simulator.turn) is Pace.INPUT or self._goal.sees_every_move:
            self.stages = self._goal.within(self.stages, self._holds, turn)
            self.met = self.met or self._goal.met(self.stages, self._holds, turn)

    def make(self, literal: int) -> None:
        move = self._network.describe(literal)
        if move.is_input:
            self.stages = self._goal.across(self.stages, self._holds, literal)
        self.simulator.make(self.simulator.element(move), move.to)
        self._look()

    def settle(self) -> int | None:
        """In the simulator's own order. Returns the move that follows the goal's being met."""
        for _ in range(MOST_MOVES_TO_SETTLE + 4 * len(self._network.relays)):
            if self.simulator.is_settled:
                break
            relay = self.simulator.next_due()
            move = self._network.up[relay] ^ self.simulator.is_up(relay)
            if self.met:
                return move
            self.make(move)
        return None


class Replay:
    """For the traces of one part of a plant."""

    def __init__(self, part: Network, start: Simulator) -> None:
        self._network, self._whole = part, start
        inside = {part.owner[bit] for bit in part.relays}
        self._outside: set[Element] = {item for item in start.wired if item not in inside}
        self._start = start.copy()
        self._start.set_aside(self._outside)
        self._openings: dict[tuple[int, ...] | None, Simulator] = {}

    def _visible(self, trace: Sequence[int]) -> list[int]:
        return [move for move in trace if not isinstance(self._network.owner[move >> 1], Point)]

    def _follower(self, goal: Goal, opening: tuple[int, ...] | None) -> _Follower:
        """It starts once the plant has settled at rest, unless the goal is about that settling.

        Traces share that start.
        """
        if any(case.stage is STARTING for case in goal.cases):
            follower = _Follower(self._network, self._start.copy(), goal)
            for move in opening or ():
                follower.make(move)
            return follower
        if opening not in self._openings:
            self._openings[opening] = simulator = self._start.copy()
            for described in map(self._network.describe, opening or ()):
                simulator.make(simulator.element(described), described.to)
            if opening is None:
                simulator.settle()
        return _Follower(self._network, self._openings[opening].copy(), goal)

    def confirm(self, goal: Goal, trace: Sequence[int]) -> _Follower:
        moves = self._visible(trace)
        opening = tuple(takewhile(lambda move: self._network.pace[move] is not Pace.INPUT, moves))
        with suppress(BadValueError):
            follower = self._follower(goal, opening)
            for move in moves[len(opening) :]:
                follower.make(move)
            if follower.met:
                return follower
        raise AssertionError("the plain simulator does not confirm the prover's trace")

    def confirm_in_turn(self, stage: Stage, legs: Iterable[tuple[Goal, Sequence[int]]]) -> None:
        """For one run that meets each goal after the one before, and never leaves the stage."""
        simulator, stages = self._start.copy(), frozenset([STARTING])
        for goal, moves in legs:
            follower = _Follower(self._network, simulator, goal, stages)
            for move in self._visible(moves):
                follower.make(move)
            if not (follower.met and (stages := follower.stages & {stage})):
                raise AssertionError("the plain simulator does not confirm the prover's tour")

    def _unguided(self, goal: Goal, changes: Sequence[int]) -> _Follower | None:
        """The run with the relays in the simulator's own order, if that meets the goal too."""
        with suppress(BadValueError):
            follower = self._follower(goal, None)
            following = follower.settle()
            for change in changes:
                if follower.met:
                    following = change
                    break
                follower.make(change)
                following = follower.settle()
            if follower.met and follower.met.then in (None, following):
                return follower
        return None

    def _with_the_rest(self, moves: Sequence[Move], settled: bool) -> Simulator | None:
        """The run on the whole plant, or None if the relays outside this part do not settle."""
        simulator = self._whole.copy()
        for move in moves:
            pace = simulator.pace(simulator.element(move), move.to)
            if not simulator.make_way(self._outside, pace):
                return None
            simulator.make(simulator.element(move), move.to)
        return None if settled and not simulator.make_way(self._outside, Pace.INPUT) else simulator

    def run(
        self,
        goal: Goal,
        trace: Sequence[int],
        matter: Collection[int],
        race: Race | None,
    ) -> Run:
        network = self._network
        changes = [move for move in trace if network.pace[move] is Pace.INPUT]
        follower = unguided = self._unguided(goal, changes)
        if not (follower and follower.met) or follower.met.then or race:
            follower = self.confirm(goal, trace)
        end, case = follower.simulator, follower.met
        assert case

        def named(bits: Iterable[int]) -> set[tuple[str, str]]:
            return {(network.owner[bit].name, network.owner[bit].KIND) for bit in bits}

        def moves_of(simulator: Simulator) -> list[Move]:
            moves = (event.move for event in simulator.events)
            return [m._replace(matters=True) if (m.name, m.kind) in told else m for m in moves]

        told, decisive = named(matter), named(network.graph.support(case.literals))
        moves = moves_of(end)
        whole = self._outside and self._with_the_rest(moves, end.is_settled and not case.then)
        # The story starts at the first input change and ends once the goal's own relays are in place.
        first = next((n for n, move in enumerate(moves) if move.is_input), 0)
        ending = (n for n, m in enumerate(moves) if m.is_input or (m.name, m.kind) in decisive)
        return Run(
            moves_of(whole) if whole else moves,
            [m for m in moves[first : max(ending, default=-1) + 1] if m.is_input or m.matters],
            [move for move in moves if move.is_input] if unguided else moves,
            end,
            case,
            race,
        )

    def buzzing(self, trace: Sequence[int]) -> Run:
        """Replays a trace that leaves the plant unable to settle."""
        moves = [self._network.describe(move) for move in self._visible(trace)]
        simulator = self._start.copy()
        for move in moves:
            simulator.make(simulator.element(move), move.to)
        if not (restless := simulator.settle()):
            raise AssertionError("the plain simulator does not confirm the buzz")
        changes = [move for move in moves if move.is_input]
        whole = self._with_the_rest(moves, settled=False) if self._outside else None
        return Run(
            [event.move for event in whole.events] if whole else moves,
            changes,
            changes if moves and moves[-1].is_input else moves,
            simulator,
            buzzing=[relay.name for relay in restless],
        )
