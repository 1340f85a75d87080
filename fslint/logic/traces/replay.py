"""Replays a trace on the plain simulator. Only a trace that passes here becomes a verdict."""

from collections.abc import Collection, Sequence
from itertools import takewhile

from fslint.base.errors import BadValueError
from fslint.design.kinds import Lever
from fslint.logic.model.goal import Goal, Verdict
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network
from fslint.logic.model.simulator import Simulator


class Replay:
    def __init__(self, network: Network, start: Simulator) -> None:
        self._network = network
        self._start = start
        self._openings: dict[tuple[int, ...] | None, Simulator] = {}

    def _at_rest(self, opening: tuple[int, ...] | None) -> Simulator:
        """The simulator settled at rest, by these moves or in its own order. Cached, as traces share it."""
        if opening not in self._openings:
            simulator = self._start.copy()
            for move in map(self._network.describe, opening or ()):
                simulator.make(simulator.element(move), move.to)
            if opening is None:
                simulator.settle()
            self._openings[opening] = simulator
        return self._openings[opening].copy()

    def _holds(self, simulator: Simulator, literal: int) -> bool:
        network, values = self._network, {}
        for bit in network.graph.support([literal]):
            owner = network.owner[bit]
            if isinstance(owner, Lever):
                values[bit] = 2 * bit in network.lever_at(owner, simulator.state[owner])
            else:
                values[bit] = simulator.is_up(owner)
        return bool(network.graph.value(literal, values))

    def _violates(self, goal: Goal, trace: Sequence[int], settling: bool) -> bool:
        """With `settling`, the simulator moves the relays itself."""
        opening = tuple(takewhile(lambda move: self._network.pace[move] is not Pace.INPUT, trace))
        simulator, flag = self._at_rest(None if settling else opening), False

        def holds(literal: int) -> bool:
            return self._holds(simulator, literal)

        for literal in trace[len(opening) :]:
            move = self._network.describe(literal)
            if move.is_input:
                if settling:
                    simulator.settle()
                flag = goal.flag_after(flag, holds, literal)
            try:
                simulator.make(simulator.element(move), move.to)
            except BadValueError:
                return False
        if settling:
            simulator.settle()
        return simulator.is_settled and goal.is_met(flag, holds)

    def violation(self, goal: Goal, trace: Sequence[int], matter: Collection[int]) -> Verdict:
        network = self._network
        if not self._violates(goal, trace, settling=False):
            raise AssertionError("the plain simulator does not confirm the prover's trace")
        changes = [move for move in trace if network.pace[move] is Pace.INPUT]
        steps = changes if self._violates(goal, changes, settling=True) else trace
        # The story starts at the first input change and ends once the goal's own relays are in place.
        inputs, decisive = set(changes), set(network.graph.support([goal.bad]))
        first = trace.index(changes[0]) if changes else 0
        last = max(
            (n for n, move in enumerate(trace) if move in inputs or move >> 1 in decisive),
            default=-1,
        )
        story = [move for move in trace[first : last + 1] if move in inputs or move >> 1 in matter]
        whole, told, needed = (
            [network.describe(m)._replace(matters=m >> 1 in matter) for m in part]
            for part in (trace, story, steps)
        )
        return Verdict("violated", whole, told, needed)

    def buzzing(self, trace: Sequence[int]) -> Verdict | None:
        """For a trace whose last input change leaves the plant unable to settle."""
        moves = [self._network.describe(move) for move in trace]
        last = max((index for index, move in enumerate(moves) if move.is_input), default=-1)
        simulator = self._start.copy()
        for move in moves[: last + 1]:
            simulator.make(simulator.element(move), move.to)
        if not (restless := simulator.settle()):
            return None
        changes = [move for move in moves if move.is_input]
        return Verdict(
            "violated", moves[: last + 1], changes, changes, [relay.name for relay in restless]
        )
