"""Finds the loops in which a relay's picking up helps to drop it. Only these can buzz for ever."""

from collections.abc import Callable, Container, Iterable, Iterator
from itertools import islice

from fslint.logic.model.formulas import FALSE
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network
from fslint.logic.model.parts import strong_components


class Feedback:
    def __init__(self, network: Network) -> None:
        self._network = network

    def _guard(self, move: int) -> int:
        """With the relay's own contacts as they are when it makes the move."""
        network, guard = self._network, self._network.guard[move]
        return network.after(guard, move ^ 1) if move >> 1 in network.reads(move >> 1) else guard

    def _helpers(self, literal: int, exact: bool = True) -> list[int]:
        network = self._network
        if parts := network.graph.inputs[literal >> 1]:
            return [part ^ 1 for part in parts] if literal & 1 else list(parts)
        if network.pace.get(literal, Pace.INPUT) is Pace.INPUT:
            return []
        if not exact:
            return [network.guard[literal]]
        return [self._guard(literal), *[literal ^ 1] * network.opposes_itself(literal >> 1)]

    def _negative(
        self, bits: Iterable[int], helpers: Callable[[int], list[int]]
    ) -> Iterator[list[int]]:
        relays = self._network.relays
        for component in strong_components((2 * bit for bit in bits), helpers):
            if component[1:] and self._has_both(component):
                yield sorted({item >> 1 for item in component if item >> 1 in relays})

    def _has_both(self, component: list[int]) -> bool:
        members = set(component)
        return any(item ^ 1 in members and item >> 1 in self._network.relays for item in members)

    def negative_loops(self) -> list[list[int]]:
        """The relays of each. A quick pass, that ignores stick contacts, says where to look."""
        rough = self._negative(self._network.relays, lambda item: self._helpers(item, exact=False))
        return sorted(self._negative([bit for bits in rough for bit in bits], self._helpers))

    def closed_cycles(self, loop: list[int], most: int) -> Iterator[tuple[int, int]]:
        """For some of its relays: what must hold for a shortest cycle through it to keep running."""
        network, seen, inside = self._network, set[int](), set(loop)
        for bit in islice(sorted(loop, key=lambda bit: not network.opposes_itself(bit)), most):
            moves = [*self._path(2 * bit, inside), *self._path(2 * bit + 1, inside)]
            state = {move >> 1: move for move in moves}
            guards = []
            for move in moves:
                guards.append(network.graph.given(self._guard(move), state.values()))
                state[move >> 1] = move
            if (closes := network.graph.all_of(guards)) != FALSE and closes not in seen:
                seen.add(closes)
                yield bit, closes

    def _path(self, move: int, inside: Container[int]) -> list[int]:
        """The fewest moves that lead from the relay's opposite move to this one, with this one last."""
        start, leads_to = self._network.start, {move: 0}
        waiting = [move]
        for literal in waiting:
            for helper in self._helpers(literal):
                if helper not in leads_to and (helper >> 1 not in start or helper >> 1 in inside):
                    leads_to[helper] = literal
                    waiting.append(helper)
            if move ^ 1 in leads_to:
                break
        moves, literal = [], move ^ 1
        while literal := leads_to.get(literal, 0):
            moves += [literal] * (literal >> 1 in start)
        return moves
