"""The literals of a state that matter to a case. Lemmas are guessed from these."""

from collections.abc import Container, Iterable

from fslint.logic.model.goal import Case
from fslint.logic.search.reached import Reached
from fslint.logic.search.stepping import Sample, State


def _reasons(
    reached: Reached, literals: Iterable[int], state: State, whole: Container[int] = ()
) -> list[int]:
    """Contacts that make these true. Where there is a choice, those that are made at rest too."""
    holds, rest = reached.stepper.holds, reached.rest.state
    return reached.stepper.network.graph.reasons(
        literals, lambda item: holds(item, state), lambda item: not holds(item, rest), whole
    )


class Description:
    """The contacts that the case needs, and then, as it is widened, what holds each in place."""

    def __init__(self, reached: Reached, case: Case, state: State) -> None:
        self._reached, self._network = reached, reached.stepper.network
        network, dues, self.state = self._network, reached.due_literals, state
        own = [item for item in case.literals if item in network.guard or item in dues]
        # A contact that the stage always has tells none of its states from another.
        terms = (t for t in network.graph.conjuncts(case.stage.holds) if t not in network.guard)
        own += _reasons(reached, (*case.literals, *terms), state, dues)
        self.case = case._replace(literals=tuple(dict.fromkeys(own)))
        """Narrowed to the branches that are closed in this state."""
        self.dues = [item for item in self.case.literals if item not in network.guard]
        self._latest = [item for item in own if item in network.guard]
        self._latest += _reasons(reached, self.dues, state)
        self.literals = dict.fromkeys(self._latest)

    def widen(self) -> bool:
        """False once there is no more to add. No relay that the case waits for can then undo one."""
        network = self._network
        held = (item ^ 1 for item in self._latest if network.rank[item ^ 1] < self.case.turn)
        reasons = _reasons(self._reached, [network.guard[move] ^ 1 for move in held], self.state)
        self._latest = [item for item in reasons if item not in self.literals]
        self.literals.update(dict.fromkeys(self._latest))
        return bool(self._latest)

    def tell_from(self, other: State) -> None:
        differing = (bit for bit in self._network.start if (self.state ^ other) >> bit & 1)
        self.literals.update(dict.fromkeys(2 * bit + (other >> bit & 1) for bit in differing))


def needed_before(reached: Reached, end: Sample, case: Case) -> tuple[list[int], list[int]]:
    """What a run that comes to the case needs of its first state, and which moves it needs."""
    due = reached.stepper.network.due
    needed = dict.fromkeys(_reasons(reached, (*case.literals, case.stage.holds), end.state))
    moves = []
    for sample in reversed(end.run()):
        if not sample.before or sample.move is None:
            continue
        if sample.move in needed or sample.stage is not sample.before.stage:
            moves.append(sample.move)
            needed.pop(sample.move, None)
            needed.update(dict.fromkeys(_reasons(reached, [due(sample.move)], sample.before.state)))
    return list(needed), moves[::-1]
