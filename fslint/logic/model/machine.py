"""The fast, event-driven simulator of a `Network`, which searches run on."""

from array import array
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from copy import copy
from heapq import heappop, heappush

from fslint.logic.model.formulas import TRUE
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
        self.true = bytearray(4)
        """By literal."""
        self.true[TRUE] = 1
        self.work = 0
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
            is_false = false_inputs if inputs[node] else self.network.start[node] & 1
            self._false_inputs.append(false_inputs)
            true += b"\0\1" if is_false else b"\1\0"

    def copy(self) -> "Machine":
        self.evaluate_new_gates()
        other = copy(self)
        other.true, other._false_inputs = self.true[:], self._false_inputs[:]
        other._due = (dict(self._due[0]), dict(self._due[1]))
        other.work = 10 + len(self.true) // 2000
        return other

    def key(self) -> bytes:
        """Equal for equal states. The bits are the graph's first nodes."""
        return bytes(self.true[4 : 4 + 2 * len(self.network.start) : 2])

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

    def settle(
        self,
        order: Order = oldest,
        preferred: Iterable[int] = (),
        restless: int = MOST_MOVES_TO_SETTLE,
    ) -> list[int]:
        """Moves relays, the `preferred` ones first. If it gives up, `due` is not empty."""
        moves = []
        for move in preferred:
            if move in self.due:
                self.make(move)
                moves.append(move)
        times: Counter[int] = Counter()
        while due := self.due:
            move = order(due)
            times[move] += 1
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
        seen = {self.key()}
        waiting: list[tuple[Machine, list[int]]] = [(self, [])]
        while waiting:
            machine, moves = waiting.pop()
            yield machine, moves
            due = list(machine.due)
            for move in [m for m in due if branching is None or m >> 1 in branching] or due[:1]:
                after = machine.copy()
                after.make(move)
                if after.key() not in seen:
                    seen.add(after.key())
                    waiting.append((after, [*moves, move]))
