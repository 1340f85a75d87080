"""Replays a trace on the plain simulator. Only a trace that passes here becomes a verdict."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from itertools import takewhile
from typing import NamedTuple

from fslint.base.errors import BadValueError
from fslint.design.element import Element
from fslint.design.kinds import Lever, Point
from fslint.logic.model.goal import STARTING, Case, Goal
from fslint.logic.model.moves import Move, Pace
from fslint.logic.model.network import Network
from fslint.logic.model.simulator import MOST_MOVES_TO_SETTLE, Simulator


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
    race: tuple[Move, Move] | None = None
    """The move that came first, and the one that should have."""
    buzzing: Sequence[str] = ()
    """The relays that never come to rest at the end."""


class _Follower:
    """The simulator, and the stages of a goal that its run is in."""

    def __init__(self, network: Network, simulator: Simulator, goal: Goal) -> None:
        self._network, self.simulator, self._goal = network, simulator, goal
        self._stages = frozenset((STARTING,))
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
            self._stages = self._goal.within(self._stages, self._holds, turn)
            self.met = self.met or self._goal.met(self._stages, self._holds, turn)

    def make(self, literal: int) -> None:
        move = self._network.describe(literal)
        if move.is_input:
            self._stages = self._goal.across(self._stages, self._holds, literal)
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
        self._openings: dict[tuple[object, ...], Simulator] = {}

    def _visible(self, trace: Sequence[int]) -> list[int]:
        return [move for move in trace if not isinstance(self._network.owner[move >> 1], Point)]

    def _follower(self, goal: Goal, opening: tuple[int, ...] | None) -> _Follower:
        """Past the moves that settle it at rest, which traces share, unless the goal looks at them."""
        if any(case.stage is STARTING for case in goal.cases):
            follower = _Follower(self._network, self._start.copy(), goal)
            for move in opening or ():
                follower.make(move)
            return follower
        if (key := (opening,)) not in self._openings:
            self._openings[key] = simulator = self._start.copy()
            for described in map(self._network.describe, opening or ()):
                simulator.make(simulator.element(described), described.to)
            if opening is None:
                simulator.settle()
        return _Follower(self._network, self._openings[key].copy(), goal)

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

    def _is_met_unguided(self, goal: Goal, changes: Sequence[int]) -> bool:
        """Whether the input changes are enough, with the relays in the simulator's own order."""
        with suppress(BadValueError):
            follower = self._follower(goal, None)
            following = follower.settle()
            for change in changes:
                if follower.met:
                    following = change
                    break
                follower.make(change)
                following = follower.settle()
            return follower.met is not None and follower.met.then in (None, following)
        return False

    def _with_the_rest(self, moves: Sequence[Move], settled: bool) -> Simulator | None:
        """The run on the whole plant, or None if the relays outside this part do not settle."""
        simulator = self._whole.copy()
        for move in moves:
            pace = simulator.pace(simulator.element(move), move.to)
            if pace and not simulator.make_way(self._outside, pace):
                return None
            simulator.make(simulator.element(move), move.to)
        return None if settled and not simulator.make_way(self._outside, Pace.INPUT) else simulator

    def run(
        self,
        goal: Goal,
        trace: Sequence[int],
        matter: Collection[int],
        race: tuple[int, int] | None,
    ) -> Run:
        network, follower = self._network, self.confirm(goal, trace)
        trace, case = self._visible(trace), follower.met
        assert case
        moves = [network.describe(m)._replace(matters=m >> 1 in matter) for m in trace]
        changes = [move for move in trace if network.pace[move] is Pace.INPUT]
        whole = moves
        if self._outside and (
            end := self._with_the_rest(moves, follower.simulator.is_settled and not case.then)
        ):
            told = {move[:3] for move in moves if move.matters}
            whole = [e.move._replace(matters=e.move[:3] in told) for e in end.events]
        # The story starts at the first input change and ends once the goal's own relays are in place.
        decisive = set(network.graph.support(case.literals))
        first = trace.index(changes[0]) if changes else 0
        last = max(
            (n for n, move in enumerate(trace) if moves[n].is_input or move >> 1 in decisive),
            default=-1,
        )
        return Run(
            whole,
            [move for move in moves[first : last + 1] if move.is_input or move.matters],
            [m for m in moves if m.is_input] if self._is_met_unguided(goal, changes) else moves,
            follower.simulator,
            case,
            (network.describe(race[0]), network.describe(race[1])) if race else None,
        )

    def buzzing(self, trace: Sequence[int]) -> Run | None:
        """For a trace that leaves the plant unable to settle."""
        moves = [self._network.describe(move) for move in self._visible(trace)]
        simulator = self._start.copy()
        for move in moves:
            simulator.make(simulator.element(move), move.to)
        if not (restless := simulator.settle()):
            return None
        changes = [move for move in moves if move.is_input]
        whole = self._with_the_rest(moves, settled=False) if self._outside else None
        return Run(
            [event.move for event in whole.events] if whole else moves,
            changes,
            changes if moves[-1].is_input else moves,
            simulator,
            buzzing=[relay.name for relay in restless],
        )
