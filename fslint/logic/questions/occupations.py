"""What a permanent occupation must do, as goals for the prover.

Each is first tried by induction on W's and H's own circuits, with the rest of the plant left
free. That settles most correct designs in a few questions; failing it proves nothing.
"""

from collections.abc import Iterable, Sequence

from fslint.design.element import MissingError
from fslint.design.kinds import Occupation
from fslint.logic.budget import OutOfWorkError
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.goal import VACUOUS, Goal, Verdict
from fslint.logic.prover import Prover
from fslint.logic.questions.buzzing import BuzzFinder

_WORST_FIRST = ("violated", "undecided", "vacuous", "proved")


class OccupationProofs:
    def __init__(self, prover: Prover, buzzers: BuzzFinder, occupation: Occupation) -> None:
        self._buzzers = buzzers
        self._prover = prover
        self._network = network = prover.network
        self._graph = graph = network.graph
        self._lever = lever = occupation.lever.lever
        self._h = network.up[occupation.h]
        self._w = network.up[occupation.w] if occupation.w else TRUE
        self._reversed = network.literal(occupation.lever)
        self._relays = tuple(up >> 1 for up in (self._h, self._w) if up >> 1 in network.relays)
        prover.require_readable([self._h, self._w, self._reversed])
        for relay in (occupation.h, occupation.w):
            if relay and relay.circuit is None:
                raise MissingError(relay, "circuit")
        written = occupation.conditions or occupation.h.circuit
        assert written
        closed = network.literal(written)
        prover.require_readable([closed])
        self._conditions = {
            position: closed
            if occupation.conditions
            else graph.given(closed, [*network.lever_at(lever, position), self._h, self._w])
            for position in lever.positions
            if position in occupation.lever.positions
        }
        """By clearing position."""
        self._clear = graph.any_of(
            graph.all_of((network.lever_in(lever, [position]), conditions))
            for position, conditions in self._conditions.items()
        )
        """The lever is reversed and the conditions are closed."""

    def _none_possible(self, *cases: Iterable[int]) -> bool:
        budget = self._prover.budget(0.1)
        try:
            return not any(self._prover.solver.possible(list(case), budget) for case in cases)
        except OutOfWorkError:
            return False

    def _settled(self) -> Sequence[int]:
        return [self._network.settled(bit) for bit in self._relays]

    def needs_new_cycle(self) -> Verdict:
        """H is never up with the conditions closed while the cycle is spoiled."""
        graph, w, settled = self._graph, self._w, self._settled()
        spoils = graph.all_of((self._reversed, self._clear ^ 1))
        bad = graph.all_of((self._clear, self._h))
        if self._none_possible(
            (*settled, spoils, w),  # spoiling the cycle drops W,
            (self._reversed, w ^ 1, self._network.guard[w]),  # W cannot pick up while reversed,
            (*settled, w ^ 1, bad),  # and H is not up without it.
        ):
            return self._prover.proved()
        return self._prover.decide(Goal(bad, spoils, self._reversed, None, self._relays, w))

    def h_needs_conditions(self) -> Verdict:
        """H is never up with the conditions open or the lever not reversed."""
        bad = self._graph.all_of((self._h, self._clear ^ 1))
        return self._prover.decide(Goal(bad, relays=self._relays))

    def clears(self) -> Verdict:
        """A straight move from rest, with the conditions closed all the way, ends with H up."""
        verdicts = [self._clears_at(position) for position in self._conditions]
        return min(verdicts, key=lambda verdict: _WORST_FIRST.index(verdict.status))

    def _clears_at(self, position: str) -> Verdict:
        network, graph, lever, w = self._network, self._graph, self._lever, self._w
        conditions, settled = self._conditions[position], self._settled()
        if conditions == FALSE:
            return VACUOUS
        rest, target = (network.lever_at(lever, where) for where in (lever.rest, position))
        moves = [move for move in target if move not in rest]
        ready = graph.all_of((*rest, conditions))
        bad = graph.all_of((*target, conditions, self._h ^ 1))
        goal = Goal(bad, ready, conditions, frozenset(moves), self._relays)
        on_the_way = [bit for bit in target if bit in rest]
        if (
            w != TRUE
            and conditions ^ 1 not in network.consequences(moves)
            and self._none_possible(
                (*settled, ready, w ^ 1),  # W is up at the start,
                (*on_the_way, conditions, w, network.guard[w ^ 1]),  # nothing on the way drops it,
                (*settled, w, bad),  # and with it H picks up.
            )
        ):
            verdict = self._prover.proved()
        else:
            verdict = self._prover.decide(goal)
        if verdict.status != "proved":
            return verdict
        # Every settled ending has H up, but the move may have no settled ending at all.
        in_order = moves[::-1] if moves[0] & 1 else moves
        return self._buzzers.on_lever_move(goal, in_order) or verdict
