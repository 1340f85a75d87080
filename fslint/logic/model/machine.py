"""The fast, event-driven simulator of a `Network`, which searches run on."""

from array import array
from collections.abc import Callable, Collection, Iterable, Iterator
from copy import copy
from heapq import heappop, heappush

from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import STARTING, Case, Goal
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network

Order = Callable[[dict[int, None]], int]
"""Picks one of the due moves, which are kept in the order they fell due."""

MOST_MOVES_TO_SETTLE = 64
"""After this many moves of one relay with no input change, a search gives the plant up as buzzing."""


def oldest(due: dict[int, None]) -> int:
    return next(iter(due))


def newest(due: dict[int, None]) -> int:
    return next(reversed(due))


class Machine:
    """One state of a network. It starts at rest, before the circuits settle."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._start = network.start
        self._end_of_bits = 2 * max(network.start, default=0) + 2
        self.true = bytearray(4)
        """By literal."""
        self.true[TRUE] = 1
        self.work = 0
        self.goal: Goal | None = None
        self.stages = frozenset((STARTING,))
        self.met: Case | None = None
        """The case of the goal that the run has come to. It goes no further."""
        self._false_inputs = array("i", (0, 0))
        self._due: tuple[dict[int, None], dict[int, None]] = ({}, {})
        self.evaluate_new_gates()
        for bit in network.relays:
            self._review(network.start[bit] ^ 1)

    def evaluate_new_gates(self) -> None:
        """Evaluates the gates that were added to the graph since this machine was made."""
        inputs, true = self.network.graph.inputs, self.true
        for node in range(len(self._false_inputs), len(inputs)):
            false_inputs = sum([true[part ^ 1] for part in inputs[node]])
            is_false = false_inputs if inputs[node] else self._start[node] & 1
            self._false_inputs.append(false_inputs)
            true += b"\0\1" if is_false else b"\1\0"

    def copy(self) -> "Machine":
        self.evaluate_new_gates()
        other = copy(self)
        other.true, other._false_inputs = self.true[:], self._false_inputs[:]
        other._due = (dict(self._due[0]), dict(self._due[1]))
        other.work = 10 + len(self.true) // 2000
        return other

    def on(self, part: Network) -> "Machine":
        """A copy in which only that part of the plant moves."""
        other = self.copy()
        other.network = part
        for due in other._due:
            for move in [move for move in due if move >> 1 not in part.relays]:
                del due[move]
        return other

    def seeking(self, goal: Goal) -> "Machine":
        """A copy that follows the goal's stages, as if no input had changed yet."""
        other = self.copy()
        other.goal, other.stages, other.met = goal, frozenset((STARTING,)), None
        other._look(goal)
        return other

    def follows(self, trace: Iterable[int]) -> bool:
        """Whether it can make these moves, and they end as they meet its goal."""
        last = []
        for move in trace:
            if self.met:
                last.append(move)
            elif move >> 1 in self.network.start and self.allows(move):
                self.make(move)
            else:
                return False
        return self.met is not None and last in ([], [self.met.then])

    def _look(self, goal: Goal) -> None:
        holds, turn = self.true.__getitem__, self.turn
        self.stages = goal.within(self.stages, holds, turn)
        self.met = self.met or goal.met(self.stages, holds, turn)
        self.work += 4

    def key(self) -> bytes:
        """Equal for equal states. The bits are among the graph's first nodes."""
        return bytes(self.true[: self._end_of_bits : 2])

    @property
    def turn(self) -> Pace:
        return Pace.ORDINARY if self._due[0] else Pace.SLOW if self._due[1] else Pace.INPUT

    @property
    def due(self) -> dict[int, None]:
        """The relay moves that may come next: a slow one only when no ordinary one is due."""
        return self._due[0] or self._due[1]

    def allows(self, move: int) -> bool:
        if self.network.pace[move] is not Pace.INPUT:
            return move in self.due
        return not self.due and not self.true[move] and bool(self.true[self.network.guard[move]])

    def _review(self, move: int) -> None:
        pace = self.network.pace[move]
        if pace is not Pace.INPUT:
            if self.true[self.network.guard[move]] and not self.true[move]:
                self._due[pace][move] = None
            else:
                self._due[pace].pop(move, None)

    def make(self, move: int) -> None:
        fanout, watchers = self.network.graph.fanout, self.network.watchers
        true, false_inputs = self.true, self._false_inputs
        if (goal := self.goal) and self.network.pace[move] is Pace.INPUT:
            self.stages = goal.across(self.stages, true.__getitem__, move)
        affected, literal = [move, move ^ 1], move
        # Lowest gate first, so that none is worked out before its inputs.
        gates: list[int] = []
        while literal:
            true[literal], true[literal ^ 1] = 1, 0
            for gate in fanout[literal]:
                false_inputs[gate] -= 1
                if not false_inputs[gate]:
                    heappush(gates, gate)
            for gate in fanout[literal ^ 1]:
                false_inputs[gate] += 1
                if false_inputs[gate] == 1:
                    heappush(gates, gate)
            affected += watchers.get(literal, ())
            affected += watchers.get(literal ^ 1, ())
            self.work += 2 + (len(fanout[literal]) + len(fanout[literal ^ 1])) // 6
            literal = 0
            while gates and not literal:
                gate = heappop(gates)
                literal = 2 * gate + (false_inputs[gate] > 0)
                literal = 0 if true[literal] else literal
        for other in affected:
            self._review(other)
        self.work += len(affected) // 2
        if goal and (goal.sees_every_move or not self.due):
            self._look(goal)

    def settle(
        self,
        order: Order = oldest,
        preferred: Iterable[int] = (),
        restless: int = MOST_MOVES_TO_SETTLE,
    ) -> list[int]:
        """Moves relays, the `preferred` ones first. If it gives up, `due` is not empty."""
        moves = []
        for move in preferred:
            if move in self.due and not self.met:
                self.make(move)
                moves.append(move)
        times: dict[int, int] = {}
        while (due := self.due) and not self.met:
            move = order(due)
            times[move] = times.get(move, 0) + 1
            if times[move] > restless:
                if order is oldest:
                    break
                # Other orders can starve the one relay that would stop the rest.
                return moves + self.settle(oldest, (), restless)
            self.make(move)
            moves.append(move)
        return moves

    def every_order(
        self, branching: Collection[int] | None = None
    ) -> Iterator[tuple["Machine", list[int]]]:
        """Each state on every way of settling, with the moves that lead to it.

        Only the order of the `branching` bits is varied, where they are given.
        """
        seen = {(self.key(), self.stages)}
        waiting: list[tuple[Machine, list[int]]] = [(self, [])]
        while waiting:
            machine, moves = waiting.pop()
            yield machine, moves
            due = list(machine.due)
            for move in [m for m in due if branching is None or m >> 1 in branching] or due[:1]:
                after = machine.copy()
                after.make(move)
                if (key := (after.key(), after.stages)) not in seen:
                    seen.add(key)
                    waiting.append((after, [*moves, move]))
