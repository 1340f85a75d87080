"""The event-driven simulator of a `Network`, which follows a goal as traces are shortened."""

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
"""After this many moves of one relay with no input change, the plant is given up as buzzing."""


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
        """By literal, whether it is true in this state."""
        self.true[TRUE] = 1
        self.goal: Goal | None = None
        self.stages = frozenset((STARTING,))
        self.met: Case | None = None
        """The case of the goal that the run has come to. It goes no further."""
        self._false_inputs = array("i", (0, 0))
        self._due: dict[Pace, dict[int, None]] = {pace: {} for pace in Pace}
        # Proofs add many gates to the graph, so only those that are asked for are worked out.
        self._watched: dict[int, None] = {}
        self._fanout: list[list[int]] = []
        self._evaluated = 0
        self.watch([*network.start.values(), *network.guard.values()])
        for bit in network.relays:
            self._review(network.start[bit] ^ 1)

    def watch(self, literals: Iterable[int] = ()) -> None:
        """Makes `true` hold these literals too, and those that any copy has been asked for."""
        inputs, true, watched = self.network.graph.inputs, self.true, self._watched
        self._fanout += ([] for _ in range(len(self._fanout), 2 * len(inputs)))
        for node in self.network.graph.below(item for item in literals if item >> 1 not in watched):
            if node not in watched:
                watched[node] = None
                for part in inputs[node]:
                    self._fanout[part].append(node)
        for node in list(watched)[self._evaluated :] if len(watched) > self._evaluated else ():
            if (lacking := node + 1 - len(self._false_inputs)) > 0:
                self._false_inputs.extend([0] * lacking)
                true += bytes(2 * lacking)
            self._false_inputs[node] = false_inputs = sum([true[p ^ 1] for p in inputs[node]])
            true[2 * node + bool(false_inputs if inputs[node] else self._start[node] & 1)] = 1
        self._evaluated = len(watched)

    def holds(self, literal: int) -> bool:
        self.watch([literal])
        return bool(self.true[literal])

    def copy(self) -> "Machine":
        other = copy(self)
        other.true, other._false_inputs = self.true[:], self._false_inputs[:]
        other._due = {pace: dict(moves) for pace, moves in self._due.items()}
        return other

    def seeking(self, goal: Goal) -> "Machine":
        """A copy that follows the goal's stages, as if no input had changed yet."""
        self.watch(goal.literals)
        other = self.copy()
        other.goal, other.stages, other.met = goal, frozenset((STARTING,)), None
        other._look(goal)
        return other

    def _look(self, goal: Goal) -> None:
        holds, turn = self.true.__getitem__, self.turn
        self.stages = goal.within(self.stages, holds, turn)
        self.met = self.met or goal.met(self.stages, holds, turn)

    def key(self) -> bytes:
        """Equal for equal states. The bits are among the graph's first nodes."""
        return bytes(self.true[: self._end_of_bits : 2])

    @property
    def turn(self) -> Pace:
        due = self.due
        return self.network.pace[next(iter(due))] if due else Pace.INPUT

    @property
    def due(self) -> dict[int, None]:
        """The relay moves that may come next: the quickest of those that are due."""
        return next(filter(None, self._due.values()), {})

    @property
    def all_due(self) -> list[int]:
        return [move for moves in self._due.values() for move in moves]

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
        if self._evaluated < len(self._watched):
            self.watch()
        fanout, watchers = self._fanout, self.network.watchers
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
            literal = 0
            while gates and not literal:
                gate = heappop(gates)
                literal = 2 * gate + (false_inputs[gate] > 0)
                literal = 0 if true[literal] else literal
        for other in affected:
            self._review(other)
        if goal and (goal.sees_every_move or not self.due):
            self._look(goal)

    def settle(
        self,
        order: Order = oldest,
        preferred: Iterable[int] = (),
        restless: int = MOST_MOVES_TO_SETTLE,
        until: Pace = Pace.INPUT,
    ) -> list[int]:
        """Moves relays, the `preferred` ones first. If it gives up, `due` is not empty."""
        moves = []
        for move in preferred:
            if move in self.due and not self.met:
                self.make(move)
                moves.append(move)
        times: dict[int, int] = {}
        while (due := self.due) and not self.met and self.turn < until:
            move = order(due)
            times[move] = times.get(move, 0) + 1
            if times[move] > restless:
                if order is oldest:
                    break
                # Other orders can starve the one relay that would stop the rest.
                return moves + self.settle(oldest, (), restless, until)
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
