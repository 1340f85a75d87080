"""Puts the events of a round in order, so that each has a path whose contacts are closed at its place.

A relay's first three moves are events. The first two are known by their literals, and the third
repeats the first. Once it has made the third, its contacts count as closed whenever that suits.
"""

from collections.abc import Callable, Mapping
from graphlib import TopologicalSorter

from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.network import Network
from fslint.logic.prove.program import Program


class Order:
    def __init__(
        self,
        program: Program,
        network: Network,
        happens: Mapping[int, int],
        at_first: Mapping[int, int],
    ) -> None:
        """Both are atoms, by move: that it `happens` in the round, and that it is already made
        `at_first`.
        """
        self._program, self._network, self._at_first = program, network, at_first
        self._happens = {**happens, **{self._third(2 * b): program.atom() for b in network.relays}}
        self._edges: dict[int, list[tuple[int, int, tuple[int, ...]]]] = {}
        """By event: an earlier one and a later one, and the atoms that put them so."""
        self.at_most_twice = program.switch()
        """For a search: leaves out the rounds in which a relay moves a third time."""

    def _third(self, move: int) -> int:
        return 2 * self._network.size + (move >> 1)

    def add(self, move: int, now: int) -> None:
        """`now` is the atom that its literal is true at the moment asked about."""
        program, happens, third = self._program, self._happens, self._third(move)
        is_first = self._at_first[move ^ 1]
        self._precedes(move, move ^ 1, move, self._at_first[move])
        program.never(happens[move], -self._is_closed_at(move, move))
        program.may(happens[third], happens[move], happens[move ^ 1])
        self._precedes(third, move ^ 1, third, is_first)
        program.never(happens[third], is_first, -self._is_closed_at(third, move))
        program.never(now, is_first, happens[move ^ 1], -happens[third])
        program.never(self.at_most_twice, happens[third])

    def _is_closed_at(self, event: int, move: int) -> int:
        program, network = self._program, self._network
        guard = network.after(network.guard[move], move ^ 1)
        closed = {TRUE: program.always, FALSE: -program.always}
        for literal in sorted(network.graph.helpers(guard) - {TRUE, FALSE}):
            if inputs := network.graph.inputs[literal >> 1]:
                closed[literal] = program.atom()
                parts = [closed[part ^ (literal & 1)] for part in inputs]
                program.gate(closed[literal], parts, needs_all=not literal & 1)
            elif literal >> 1 in network.relays:
                closed[literal] = self._is_made_at(event, literal)
            else:
                closed[literal] = self._at_first[literal]
        return closed[guard]

    def _is_made_at(self, event: int, contact: int) -> int:
        """An atom for "the contact is closed at this event".

        That is so if it has not yet opened, or has closed and not opened since, or its relay has
        moved three times.
        """
        program, happens, third = self._program, self._happens, self._third(contact)
        is_made, at_first = program.atom(), self._at_first[contact]
        unbroken, made, free = (
            program.may(program.atom(), happens[event], reason)
            for reason in (at_first, happens[contact], happens[third])
        )
        program.gate(is_made, [unbroken, made, free], needs_all=False)
        self._precedes(event, event, contact ^ 1, unbroken)
        self._precedes(event, contact, event, made)
        self._precedes(event, event, contact ^ 1, made, -at_first)
        self._precedes(event, event, third, made)
        self._precedes(event, third, event, free)
        return is_made

    def _precedes(self, event: int, earlier: int, later: int, *atoms: int) -> None:
        self._edges.setdefault(event, []).append((earlier, later, atoms))
        self._program.precedes(earlier, later, *atoms, self._happens[earlier], self._happens[later])

    def moves(self, is_true: Callable[[int], bool]) -> list[int]:
        """The moves of a solver's answer, in an order that fits the answer."""
        after: dict[int, list[int]] = {e: [] for e in self._edges if is_true(self._happens[e])}
        for event in after:
            for earlier, later, atoms in self._edges[event]:
                if earlier in after and later in after and all(map(is_true, atoms)):
                    after[later].append(earlier)
        firsts = (m for m in after if m in self._at_first and is_true(self._at_first[m ^ 1]))
        repeated = {self._third(move): move for move in firsts}
        return [repeated.get(event, event) for event in TopologicalSorter(after).static_order()]
