"""All the settled states of a plant, reachable or not, less those shown to be unreachable."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property

from fslint.logic.budget import Budget
from fslint.logic.model.machine import Machine
from fslint.logic.prove.move_induction import unreachable_part
from fslint.logic.prove.round_induction import Rounds
from fslint.logic.prove.sat import Solver

_INDUCTIONS = 40


class SettledStates:
    def __init__(self, rest: Machine, solver: Solver) -> None:
        self._rest, self._network, self._solver = rest, rest.network, solver
        self._unreachable: list[Sequence[int]] = []
        for bit in self._network.relays:
            solver.define(self._network.guards(bit))
            for clause in self._network.settled_clauses(bit):
                solver.add(clause)
        solver.prefer(rest.true)

    @cached_property
    def rounds(self) -> Rounds:
        return Rounds(self._rest, self._unreachable)

    @property
    def has_rounds(self) -> bool:
        return "rounds" in vars(self)

    def displaced_in(self, bad: int, budget: Budget, by_rounds: bool = False) -> list[int] | None:
        """The relays not at rest in one settled state with `bad`; None if no such state is reachable.

        Each state that is found is first put to induction, and ruled out for good if it fails.
        """
        displaced: list[int] = []
        for _ in range(_INDUCTIONS):
            if not self._solver.possible([bad], budget):
                return None
            literals = [
                item
                for item in self.explanation(bad, self._solver.holds)
                if item >> 1 in self._network.relays
            ]
            displaced = [literal for literal in literals if not self._rest.true[literal]]
            part = unreachable_part(self._network, literals, budget)
            if by_rounds:
                part = part or self.rounds.unreachable_part(self.core(displaced), budget)
                part = part or self.rounds.unreachable_part(displaced, budget)
            if not part:
                break
            self._solver.add([literal ^ 1 for literal in part])
            self._unreachable.append(part)
        return displaced

    def core(self, displaced: list[int]) -> list[int]:
        """The stick and latched relays that wait for no other. Interlocking is mostly among them."""
        kept = {literal for literal in displaced if self._network.remembers(literal >> 1)}
        helped: defaultdict[int, list[int]] = defaultdict(list)
        for literal in displaced:
            for helper in self._network.helpers(literal) - {literal}:
                helped[helper].append(literal)
        waiting, frontier = set[int](), list(kept)
        while frontier:
            later = [item for item in helped[frontier.pop()] if item not in waiting]
            waiting.update(later)
            frontier += later
        return [literal for literal in displaced if literal in kept and literal not in waiting]

    def explanation(self, literal: int, holds: Callable[[int], bool]) -> list[int]:
        """Why it holds in a state: its own contacts, and those that hold each displaced relay."""
        network, at_rest = self._network, self._rest.true
        self._rest.evaluate_new_gates()
        found: dict[int, None] = {}
        wanted = [literal]
        while wanted:
            reasons = network.graph.reasons(wanted, holds, lambda part: at_rest[part ^ 1])
            new = [reason for reason in reasons if reason not in found]
            found.update(dict.fromkeys(new))
            displaced = (item for item in new if item >> 1 in network.relays and not at_rest[item])
            wanted = [stays for item in displaced if holds(stays := network.guard[item ^ 1] ^ 1)]
        return list(found)

    def aims(self, literal: int, attempt: int, budget: Budget) -> Sequence[int]:
        """Targets for the search: what the literal implies or, every third attempt, one state that has it."""
        if attempt % 3 == 1 and self._solver.possible([literal], budget):
            return self.explanation(literal, self._solver.holds)
        budget.spend(200)
        return self.implied_by(literal)

    def implied_by(self, literal: int) -> list[int]:
        return [
            item for item in self._solver.implied_by([literal]) if item >> 1 in self._network.start
        ]
