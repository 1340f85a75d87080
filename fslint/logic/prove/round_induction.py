"""Induction over whole rounds, for interlocking that counts on one input changing at a time.

A round starts with no ordinary move due, is set off by one input change or one slow move, and
lasts until no ordinary move is due again. It is described loosely, so as to take in every order:
a relay can leave its state only if each contact of some path is closed at some time in the round.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from fslint.logic.budget import Budget
from fslint.logic.model.formulas import FALSE, TRUE, Graph
from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network
from fslint.logic.prove.move_induction import unreachable_part
from fslint.logic.prove.sat import Solver


class _Bit(NamedTuple):
    before: int
    leaves: int
    """True if it leaves its state at some time, even if it comes back."""
    after: int


def _possible_at_rest(network: Network) -> set[int]:
    """Every literal that may hold before the first input change."""
    inputs, fanout = network.graph.inputs, network.graph.fanout
    found = {TRUE, *network.start.values()}
    waiting = list(found)
    while waiting:
        literal = waiting.pop()
        following = {2 * gate for gate in fanout[literal] if found.issuperset(inputs[gate])}
        following.update(
            [2 * gate + 1 for gate in fanout[literal ^ 1]], network.watchers.get(literal, ())
        )
        waiting += following - found
        found |= following
    return found


class Rounds:
    def __init__(self, rest: Machine, unreachable: list[Sequence[int]]) -> None:
        """`unreachable` lists combinations known to be so, and may grow."""
        self._rest = rest
        self._network = network = rest.network
        self._graph = Graph()
        self._solver = Solver(self._graph)
        self._at_rest = _possible_at_rest(network)
        self._bits: dict[int, _Bit] = {}
        self._sometime = {TRUE: TRUE, FALSE: FALSE}
        self._by_input = self._graph.variable()
        self._already_set_off = FALSE
        self._unreachable = unreachable
        self._noted: set[int] = set()

    def unreachable_part(self, literals: Iterable[int], budget: Budget) -> list[int] | None:
        """Some of these literals that no round can make true together, nor rest."""
        cube = list(literals)
        self._describe(cube, budget)
        while any(literal not in self._at_rest for literal in cube):
            if not self._solver.possible(self._entering(cube), budget):
                return cube
            # Any combination that has one of the literals just made true is entered by this round too.
            cube = [literal for literal in cube if self._solver.holds(self._before(literal))]
        return None

    def ways_into(
        self, cube: Sequence[int], budget: Budget
    ) -> Iterator[tuple[list[int], list[int]]]:
        """Rounds that may make these true together: what each needs at its start, and its input change.

        A round that cannot happen, or that nothing sets off, has no change.
        """
        self._describe(cube, budget)
        wanted = [
            *self._entering(cube),
            self._by_input,
            self._already_set_off,
            self._graph.variable(),
        ]
        holds = self._solver.holds
        while self._solver.possible(wanted, budget):
            needed, changes = self._needs_of(
                [item for item in cube if not holds(self._before(item))]
            )
            needed += [item for item in cube if holds(self._before(item))]
            self._solver.add([wanted[-1] ^ 1, *(self._before(item) ^ 1 for item in needed)])
            budget.spend(30 * len(needed))
            relays = (item for item in needed if item >> 1 in self._network.relays)
            if ruled_out := unreachable_part(self._network, relays, budget):
                self._solver.add([self._before(literal) ^ 1 for literal in ruled_out])
                changes = []
            yield needed, changes

    def _needs_of(self, moves: list[int]) -> tuple[list[int], list[int]]:
        """For moves of the round just found: the literals they need at its start, and the input change."""
        network, holds = self._network, self._solver.holds
        needed: dict[int, None] = {}
        changes, made = [], set()
        while moves:
            move = moves.pop()
            if move in made:
                continue
            made.add(move)
            needed[move ^ 1] = None
            if network.pace[move] is not Pace.ORDINARY:
                changes.append(move)
                continue
            for literal in network.graph.reasons(
                [network.graph.given(network.guard[move], [move ^ 1])],
                lambda part: holds(self._sometime[part]),
                lambda part: self._rest.true[part ^ 1] if part < len(self._rest.true) else 0,
            ):
                if holds(self._before(literal)):
                    needed[literal] = None
                else:
                    moves.append(literal)
        return list(needed), changes

    def _entering(self, cube: Sequence[int]) -> list[int]:
        outside = self._graph.any_of([self._before(literal) ^ 1 for literal in cube])
        return [outside, *map(self._after, cube)]

    def _before(self, literal: int) -> int:
        return self._bits[literal >> 1].before ^ (literal & 1)

    def _after(self, literal: int) -> int:
        return self._bits[literal >> 1].after ^ (literal & 1)

    def _describe(self, literals: Sequence[int], budget: Budget) -> None:
        network, graph = self._network, self._graph
        new = network.cone(literals, known=self._bits)
        budget.spend(200 * len(new))
        for bit in new:
            self._bits[bit] = _Bit(graph.variable(), graph.variable(), graph.variable())
        moves = [move for bit in new for move in (2 * bit, 2 * bit + 1)]
        guards = [network.guard[move] for move in moves]
        before = network.graph.rebuilt(guards, graph, lambda bit: self._before(2 * bit))
        after = network.graph.rebuilt(guards, graph, lambda bit: self._after(2 * bit))
        for move, guard_before, guard_after in zip(moves, before, after, strict=True):
            self._constrain(move, guard_before, guard_after)
        if new:
            up = (bit for number, bit in self._bits.items() if self._rest.true[2 * number])
            self._solver.prefer(
                graph.evaluated(item for bit in up for item in (bit.before, bit.after))
            )
        for number, cube in enumerate(self._unreachable):
            if number not in self._noted and all(literal >> 1 in self._bits for literal in cube):
                self._noted.add(number)
                self._solver.add([self._before(literal) ^ 1 for literal in cube])

    def _constrain(self, move: int, guard_before: int, guard_after: int) -> None:
        network, add = self._network, self._solver.add
        pace, leaves = network.pace[move], self._bits[move >> 1].leaves
        was, ends = self._before(move), self._after(move)
        add([was, ends ^ 1, leaves])
        if network.pace[move ^ 1] is not Pace.ORDINARY:
            add([was, leaves ^ 1, ends])
        if pace is Pace.ORDINARY:
            add([was, guard_before ^ 1])
            add([ends, guard_after ^ 1])
            # Its first move is made with its own contacts as they were.
            add(
                [
                    was,
                    leaves ^ 1,
                    self._true_sometime(network.graph.given(network.guard[move], [move ^ 1])),
                ]
            )
            return
        sets_off = self._graph.all_of((was ^ 1, leaves))
        add([sets_off ^ 1, guard_before])
        add([sets_off ^ 1, self._already_set_off ^ 1])
        self._already_set_off = self._graph.any_of((self._already_set_off, sets_off))
        if pace is Pace.SLOW:
            add([self._by_input ^ 1, was, guard_before ^ 1])
            return
        add([sets_off ^ 1, self._by_input])
        if move >> 1 not in network.relays and not move & 1:
            add([was ^ 1, guard_before])  # a lever has one position; a pair, one relay up

    def _true_sometime(self, literal: int) -> int:
        graph, sometime = self._graph, self._sometime
        for node in self._network.graph.below([literal]):
            if 2 * node in sometime:
                continue
            if parts := self._network.graph.inputs[node]:
                sometime[2 * node] = graph.all_of([sometime[part] for part in parts])
                sometime[2 * node + 1] = graph.any_of([sometime[part ^ 1] for part in parts])
            else:
                for side in (2 * node, 2 * node + 1):
                    sometime[side] = graph.any_of((self._before(side), self._bits[node].leaves))
        return sometime[literal]
