"""What a permanent occupation must do, as questions.

Each is first tried by induction on W's and H's own circuits, with the rest of the plant left
free. That settles most correct designs in a few SAT calls; failing it proves nothing.
"""

from collections.abc import Iterable

from fslint.design.element import MissingError
from fslint.design.kinds import Occupation
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.goal import WORKING, Case, Entry, Goal, Stage
from fslint.logic.model.moves import Pace
from fslint.logic.prover import Prover, Question
from fslint.logic.questions.moments import on_closing


class OccupationProofs:
    def __init__(self, prover: Prover, occupation: Occupation) -> None:
        self._prover, self._subject = prover, occupation.subject
        self._network = network = prover.network
        self._graph = graph = network.graph
        self._lever = lever = occupation.lever.lever
        self._h = network.up[occupation.h]
        self._w = network.up[occupation.w] if occupation.w else TRUE
        self._reversed = network.literal(occupation.lever)
        self.relays = tuple(up >> 1 for up in (self._h, self._w) if up >> 1 in network.relays)
        prover.require_readable([self._h, self._w, self._reversed])
        for relay in (occupation.h, occupation.w):
            if relay and relay.circuit is None:
                raise MissingError(relay, "circuit")
        self._settled = [network.settled(bit) for bit in self.relays]
        written = occupation.conditions or occupation.h.circuit
        assert written
        closed = network.literal(written)
        prover.require_readable([closed])
        self._conditions = {
            position: closed if occupation.conditions else self._inferred(closed, position)
            for position in lever.positions
            if position in occupation.lever.positions
        }
        """By clearing position."""
        if occupation.w and not occupation.conditions:
            self._refuse_inferring(occupation, closed)
        self._clear = graph.any_of(
            graph.all_of((network.lever_in(lever, [position]), conditions))
            for position, conditions in self._conditions.items()
        )
        """The lever is reversed and the conditions are closed."""

    def _refuse_inferring(self, occupation: Occupation, circuit: int) -> None:
        """H is fed in a clearing position, but never with W up: its conditions cannot be read off it."""
        for position, conditions in self._conditions.items():
            there = self._network.lever_at(self._lever, position)
            if conditions == FALSE and self._graph.given(circuit, [*there, self._w ^ 1]) != FALSE:
                raise MissingError(occupation, "conditions")

    def _inferred(self, circuit: int, position: str) -> int:
        """H's circuit with the lever there, H and W up, and their repeaters following them."""
        network, graph = self._network, self._graph
        given = [*network.lever_at(self._lever, position), self._h, self._w]
        values = {literal >> 1: not literal & 1 for literal in given}
        repeaters = graph.support([circuit])
        for bit in repeaters:
            if bit not in values and self._may_repeat(bit):
                repeaters += [other for other in network.reads(bit) if other not in repeaters]
        known = 0
        while known < len(values):
            known = len(values)
            for bit in repeaters:
                reads = network.reads(bit) if bit not in values and self._may_repeat(bit) else ()
                if reads and all(other in values for other in reads):
                    values[bit] = bool(graph.value(network.guard[2 * bit], values))
        return graph.given(circuit, [2 * bit + (not up) for bit, up in values.items()])

    def _may_repeat(self, bit: int) -> bool:
        paces = self._network.pace[2 * bit], self._network.pace[2 * bit + 1]
        return Pace.INPUT not in paces and not self._network.remembers(bit)

    def _question(self, name: str, goal: Goal, *induction: Iterable[int]) -> Question:
        """Each step of the `induction` is a set of literals.

        If none is possible, the goal is never met.
        """
        shortcut = (lambda: self._prover.possible(*induction) is False) if induction else None
        return Question(name, goal, shortcut=shortcut, group=("occupations", 0))

    def needs_new_cycle(self) -> Question:
        """H is never up with the conditions closed while the cycle is spoiled."""
        network, h, w, settled = self._network, self._h, self._w, self._settled
        spoils = self._graph.all_of((self._reversed, self._clear ^ 1))
        spoiled = Stage(f"{self._subject} spoiled", [Entry(WORKING, spoils)], self._reversed)
        goal = Goal(Case(spoiled, (self._clear, h)), *on_closing(network, spoiled, h, self._clear))
        induction = (
            (*settled, spoils, w),  # spoiling the cycle drops W,
            (self._reversed, w ^ 1, network.guard[w]) if w != TRUE else (),  # it stays down,
            (*settled, w ^ 1, self._clear, h),  # H does not stay up without it,
            *((w ^ 1, *case.literals) for case in goal.cases if case.then),  # nor pick up.
        )
        return self._question(f"WR01 {self._subject}", goal, *(induction if w != TRUE else ()))

    def h_needs_conditions(self) -> Question:
        """H is never up, and never picks up, with the conditions open or the lever not reversed."""
        h, unclear = self._h, self._clear ^ 1
        goal = Goal(Case(WORKING, (h, unclear)), *on_closing(self._network, WORKING, h, unclear))
        picking = {case.literals: None for case in goal.cases if case.then}
        return self._question(f"WR02 {self._subject}", goal, (*self._settled, h, unclear), *picking)

    def clears(self) -> list[Question]:
        """For each clearing position: that a straight move there cannot leave H down, and can be made."""
        return [question for position in self._conditions for question in self._clears_at(position)]

    def _clears_at(self, position: str) -> tuple[Question, Question]:
        network, w, conditions = self._network, self._w, self._conditions[position]
        rest, target = (network.lever_at(self._lever, at) for at in (self._lever.rest, position))
        moves = [move for move in target if move not in rest]
        moves = moves[::-1] if moves[0] & 1 else moves
        ready = self._graph.all_of((*rest, conditions))
        name = f"{self._subject} to {position}"
        stroke = Stage(name, [Entry(WORKING, ready)], keep=conditions, moves=frozenset(moves))
        fails = Goal(Case(stroke, (*target, conditions, self._h ^ 1)))
        made = Goal(Case(stroke, (*target, conditions)))
        on_the_way = [bit for bit in target if bit in rest]
        induction = (
            (*self._settled, ready, w ^ 1),  # W is up at the start,
            (
                *on_the_way,
                conditions,
                w,
                network.guard.get(w ^ 1, w),
            ),  # nothing on the way drops it,
            (*self._settled, w, *target, conditions, self._h ^ 1),  # and with it H picks up.
        )
        is_undisturbed = w != TRUE and conditions ^ 1 not in network.consequences(moves)
        return (
            self._question(f"WR03 {name}", fails, *(induction if is_undisturbed else ())),
            self._question(f"WR03 {name}, made", made)._replace(is_wanted=True),
        )
