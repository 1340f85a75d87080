"""Abstraction refinement: decides a goal by IC3 on a slice of the plant that grows on demand.

Relays outside the slice may do anything at any time, so what the slice cannot do, the plant cannot.
A path that the slice can take is tried on the whole plant; where the plant does not follow, the
relays that were in the way join the slice.
"""

from collections.abc import Collection, Generator, Iterable

from fslint.logic.budget import Budget
from fslint.logic.model.formulas import FALSE, TRUE, Graph
from fslint.logic.model.goal import Goal
from fslint.logic.model.machine import MOST_MOVES_TO_SETTLE, Machine
from fslint.logic.model.moves import Pace
from fslint.logic.prove.pdr import Pdr, System

_SMALL_CONE = 12


def decide_on_slices(
    start: Machine, rest: Machine, goal: Goal, relays: Iterable[int], budget: Budget
) -> Generator[None, None, list[int] | None]:
    """The moves that violate the goal, or None once it is proved."""
    network = start.network
    cone = {bit for bit in network.cone(goal.literals) if bit in network.relays}
    inside = set(cone) if len(cone) <= _SMALL_CONE else cone.intersection(relays)
    while True:
        part = _Slice(rest, goal, inside)
        path = yield from Pdr(part.system, budget).run()
        if path is None:
            return None
        trial = _Trial(start.copy(), goal, inside)
        culprits = trial.follow(part, path)
        budget.spend(trial.machine.work + 20 * len(path))
        if culprits is None:
            return trial.moves
        # With the whole cone inside, only a relay beyond it that cannot settle is left to blame.
        inside |= culprits or part.free or cone - inside or set(network.relays)
        yield


class _Slice:
    """Some relays and the inputs they read, as a system that makes one move a step."""

    def __init__(self, rest: Machine, goal: Goal, inside: Collection[int]) -> None:
        network = rest.network
        self._network, self._goal = network, goal
        self._graph = graph = Graph()
        read = network.graph.support(
            [*goal.literals, *(g for bit in inside for g in network.guards(bit))]
        )
        self.free = {bit for bit in read if bit in network.relays and bit not in inside}
        inputs = network.cone(2 * bit for bit in read if bit not in network.relays)
        bits = sorted({*inputs, *inside})
        self._chosen = {bit: graph.variable() for bit in bits}
        self._tick = graph.variable()
        self._image = {bit: graph.variable() for bit in (*bits, *sorted(self.free))}
        self.moves = {chosen: bit for bit, chosen in self._chosen.items()}
        self.bits = {variable >> 1: bit for bit, variable in self._image.items()}

        moves = [move for bit in bits for move in (2 * bit, 2 * bit + 1)]
        wanted = [*goal.literals, *(network.guard[move] for move in moves)]
        bad, keep, start, *guards = network.graph.rebuilt(wanted, graph, self._image.__getitem__)
        ready = {
            move: graph.all_of((self._own(move) ^ 1, guard))
            for move, guard in zip(moves, guards, strict=True)
        }
        ordinary, slow = (
            graph.any_of(ready[move] for move in moves if network.pace[move] is pace)
            for pace in (Pace.ORDINARY, Pace.SLOW)
        )
        settled = graph.all_of((ordinary ^ 1, slow ^ 1))
        turn = {
            Pace.ORDINARY: TRUE,
            Pace.SLOW: ordinary ^ 1,
            Pace.INPUT: graph.all_of((self._tick, settled)),
        }
        made = {
            move: graph.all_of((self._chosen[move >> 1], ready[move], turn[network.pace[move]]))
            for move in moves
        }
        self._next: dict[int, int] = {}
        self._start: set[int] = set()
        for bit in bits:
            up = self._image[bit]
            after = graph.any_of((made[2 * bit], graph.all_of((up, made[2 * bit + 1] ^ 1))))
            self._latch(up, after, self._own(network.start[bit]))
        flag = TRUE if goal.start is None else self._add_flag(turn[Pace.INPUT], made, start, keep)
        clauses = self._at_most_one(list(self._chosen.values()))
        clauses += [
            [self._image[bit] ^ 1, guards[moves.index(2 * bit)]]
            for bit in inputs
            if network.guard[2 * bit] != TRUE
        ]
        bad = graph.all_of((settled, flag, bad))
        usual = graph.evaluated(2 * node for node, bit in self.bits.items() if rest.true[2 * bit])
        self.system = System(graph, self._next, frozenset(self._start), bad, clauses, usual)

    def _own(self, literal: int) -> int:
        return self._image[literal >> 1] ^ (literal & 1)

    def _latch(self, up: int, after: int, start: int) -> None:
        self._next[up], self._next[up ^ 1] = after, after ^ 1
        self._start.add(start)

    def _add_flag(self, ticks: int, made: dict[int, int], start: int, keep: int) -> int:
        graph, allowed = self._graph, self._goal.moves
        flag = graph.variable()
        raised = graph.any_of((start, graph.all_of((flag, keep))))
        if allowed is not None:
            raised = graph.all_of(
                (raised, graph.any_of(made.get(move, FALSE) for move in sorted(allowed)))
            )
        after = graph.choice(ticks, raised, flag)
        self._latch(flag, after, flag ^ 1)
        if allowed is not None:
            # While only these inputs change, a free relay can only move as a consequence of them.
            following = self._network.consequences(allowed)
            for bit in sorted(self.free):
                up, wish = self._image[bit], graph.variable()
                self.bits[wish >> 1] = bit
                may_rise, may_fall = (
                    TRUE if move in following else after ^ 1 for move in (2 * bit, 2 * bit + 1)
                )
                moved = graph.choice(
                    up, graph.any_of((wish, may_fall ^ 1)), graph.all_of((wish, may_rise))
                )
                self._latch(up, moved, self._own(self._network.start[bit]))
        return flag

    def _at_most_one(self, literals: list[int]) -> list[list[int]]:
        clauses, earlier = [], FALSE
        for literal in literals:
            clauses.append([earlier ^ 1, literal ^ 1])
            earlier = self._graph.any_of((earlier, literal))
        return clauses

    def read_step(self, choices: list[int]) -> tuple[int | None, bool, list[int]]:
        """The bit that moves, whether all is settled first, and what the free relays must be."""
        moved = next((self.moves[choice] for choice in choices if choice in self.moves), None)
        needs = [2 * self.bits[c >> 1] + (c & 1) for c in choices if c >> 1 in self.bits]
        return moved, self._tick in choices, needs


class _Trial:
    """Makes the whole plant follow a slice's path."""

    def __init__(self, machine: Machine, goal: Goal, inside: Collection[int]) -> None:
        self.machine = machine
        self.moves: list[int] = []
        self._goal, self._inside = goal, inside
        self._flag = False

    def _make(self, move: int) -> None:
        self.machine.make(move)
        self.moves.append(move)

    def _let_others_move(self) -> None:
        for _ in range(MOST_MOVES_TO_SETTLE * (len(self.machine.network.relays) + 1)):
            move = next((move for move in self.machine.due if move >> 1 not in self._inside), None)
            if move is None:
                return
            self._make(move)

    def follow(self, part: _Slice, path: list[list[int]]) -> set[int] | None:
        """None if the plant violates the goal too; else free relays that did not go along."""
        machine, holds = self.machine, self.machine.true.__getitem__
        culprits: set[int] = set()
        for choices in path[:-1]:
            bit, ticks, needs = part.read_step(choices)
            move = None if bit is None else 2 * bit + holds(2 * bit)
            is_input = move is not None and machine.network.pace[move] is Pace.INPUT
            if (
                (ticks and move is None)
                or not all(map(holds, needs))
                or (move and not machine.allows(move))
            ):
                self._let_others_move()
            culprits = culprits or {need >> 1 for need in needs if not holds(need)}
            if is_input and culprits:
                self.moves += machine.settle()
            if not machine.due and self._goal.is_met(self._flag, holds):
                return None
            if move is not None and machine.allows(move):
                if is_input:
                    self._flag = self._goal.flag_after(self._flag, holds, move)
                self._make(move)
        self.moves += machine.settle()
        if not machine.due and self._goal.is_met(self._flag, holds):
            return None
        return culprits or {need >> 1 for need in part.read_step(path[-1])[2] if not holds(need)}
