"""What a search should aim for, going by the settled states that the wiring allows."""

from collections.abc import Sequence

from fslint.logic.budget import Budget
from fslint.logic.model.goal import Case, Holds
from fslint.logic.model.machine import Machine
from fslint.logic.prove.states import States


def supports(rest: Machine, literals: Sequence[int], holds: Holds) -> list[int]:
    """The contacts that hold each displaced relay among these where it is, and so on backwards."""
    network, usual = rest.network, rest.true
    rest.evaluate_new_gates()
    found = dict.fromkeys(literals)
    new = list(literals)
    while new:
        displaced = (item for item in new if item >> 1 in network.relays and not usual[item])
        wanted = [stays for item in displaced if holds(stays := network.guard[item ^ 1] ^ 1)]
        reasons = network.graph.reasons(wanted, holds, lambda part: usual[part ^ 1])
        new = [reason for reason in reasons if reason not in found]
        found.update(dict.fromkeys(new))
    return list(found)[len(literals) :]


class Aims:
    def __init__(self, rest: Machine, states: States) -> None:
        self._rest, self._states = rest, states

    def implied_by(self, case: Case) -> list[int]:
        """Literals that hold in every state of the case."""
        implied = self._states.solver.implied_by(self._states.premises(case))
        return [item for item in implied if item >> 1 in self._rest.network.start]

    def of_one_state(self, case: Case, budget: Budget) -> list[int]:
        """What holds the case in one of its states, chosen to be near to rest."""
        solver, rest = self._states.solver, self._rest
        rest.evaluate_new_gates()
        usual, size = rest.true, len(rest.true) // 2
        budget.spend(len(solver.nodes) // 2)
        solver.prefer(
            [n if x < size and usual[2 * x] else -n for n, x in enumerate(solver.nodes, 1)]
        )
        if not self._states.possible(case, budget):
            return []
        own = rest.network.graph.reasons(case.literals, solver.holds, lambda part: usual[part ^ 1])
        return [*own, *supports(rest, own, solver.holds)]
