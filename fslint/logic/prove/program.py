"""An answer-set solver, clingo. Unlike a SAT solver, it lets no atom be true only because of itself."""

from collections.abc import Callable, Sequence
from typing import TypeVar

import clingo

from fslint.logic.budget import Budget, OutOfWorkError

T = TypeVar("T")

_OPTIONS = (
    "--warn=none --eq=0 --sat-prepro=no --sign-def=neg --configuration=jumpy --heuristic=Domain "
    # What made the last question's search quick misleads the next one's.
    "--forget-on-step=varScores,signs,lemmaScores"
)
_WORK_PER_CONFLICT = 20
_ATOMS_PER_CONFLICT_WORK = 40
"""A conflict costs more in a large program."""
_WORK_PER_CHOICE = 2
_MOST_CONFLICTS = 2**31


class Program:
    """An atom is a positive number, and its opposite is the negative one.

    All the rules that can make an atom true must be given before the same call of `solve`.
    """

    def __init__(self) -> None:
        self._control = clingo.Control(_OPTIONS.split())
        self._atoms = 0
        self._unsent: list[Callable[[clingo.Backend], None]] = []
        self.core: list[int] = []
        """After a call with no answer: some of its atoms that are contradictory by themselves."""
        self.always = self.atom()
        self.rule(self.always)

    def atom(self) -> int:
        self._atoms += 1
        return self._atoms

    def rule(self, atom: int, *reasons: int) -> None:
        """The atom is true if these all are. It is false unless one of its rules makes it true."""
        self._unsent.append(lambda backend: backend.add_rule([atom], reasons))

    def may(self, atom: int, *reasons: int) -> int:
        """As `rule`, but the solver is free to leave the atom false."""
        self._unsent.append(lambda backend: backend.add_rule([atom], reasons, choice=True))
        return atom

    def switch(self) -> int:
        return self.may(self.atom())

    def gate(self, atom: int, parts: Sequence[int], needs_all: bool) -> None:
        for reasons in [parts] if needs_all else ([part] for part in parts):
            self.rule(atom, *reasons)

    def never(self, *atoms: int) -> None:
        self._unsent.append(lambda backend: backend.add_rule([], atoms))

    def at_most_one(self, atoms: Sequence[int]) -> None:
        self._unsent.append(lambda backend: backend.add_weight_rule([], 2, [(a, 1) for a in atoms]))

    def try_first(self, atom: int) -> None:
        self._advise(atom, clingo.HeuristicType.True_, 1)

    def try_without(self, atom: int) -> None:
        self._advise(atom, clingo.HeuristicType.Sign, -1)

    def _advise(self, atom: int, kind: clingo.HeuristicType, bias: int) -> None:
        """A hint for the solver's search. It cannot change whether there is an answer."""
        self._unsent.append(lambda backend: backend.add_heuristic(atom, kind, bias, 1, []))

    def precedes(self, earlier: int, later: int, *atoms: int) -> None:
        """Where these atoms are true, one event comes before the other. None comes before itself."""
        self._unsent.append(lambda backend: backend.add_acyc_edge(earlier, later, atoms))

    def _send(self) -> None:
        with self._control.backend() as backend:
            for add in self._unsent:
                add(backend)
            # `add_atom` has just used up one number.
            self._atoms = max(self._atoms, backend.add_atom()) + 1
        self._unsent = []

    def unpaid_work(self) -> int:
        """The watchdog has nothing to watch here, since each call has its own limit on conflicts."""
        return 0

    def interrupt(self) -> None:
        self._control.interrupt()

    def solve(
        self, atoms: Sequence[int], read: Callable[[Callable[[int], bool]], T], budget: Budget
    ) -> T | None:
        """What `read` makes of an answer that has these atoms, or None if there is none."""
        budget.spend(self._atoms)
        if self._unsent:
            self._send()
        control, found, self.core = self._control, list[T](), []
        per_conflict = _WORK_PER_CONFLICT + self._atoms // _ATOMS_PER_CONFLICT_WORK
        limit = int(min(budget.left / per_conflict + 1, _MOST_CONFLICTS))
        setattr(control.configuration.solve, "solve_limit", str(limit))  # noqa: B010 (it has no type)
        budget.solving = self
        result = control.solve(
            atoms, lambda model: found.append(read(model.is_true)), on_core=self.core.extend
        )
        budget.solving = None
        counts = control.statistics["solving"]["solvers"]
        budget.left -= counts["conflicts"] * per_conflict + counts["choices"] * _WORK_PER_CHOICE
        if not (found or result.unsatisfiable):
            raise OutOfWorkError
        return found[0] if found else None
