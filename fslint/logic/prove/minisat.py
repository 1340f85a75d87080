"""python-sat's MiniSat, without `pysat.solvers`, whose import takes longer than a small plant's proofs.

The compiled module behind it is not a published interface. So it is tried on a known problem
first, and unless every answer is right, `pysat.solvers` is used after all.
"""

import threading
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cache
from typing import Any


def _in_main_thread() -> int:
    return int(threading.current_thread() is threading.main_thread())


class Minisat:
    """The methods of `pysat.solvers.Minisat22` that the prover calls."""

    _handle: Any = None

    def __init__(self, clauses: Iterable[Sequence[int]]) -> None:
        import pysolvers

        self._calls: Any = pysolvers
        self._handle = pysolvers.minisat22_new()
        self._status: bool | None = None
        for clause in clauses:
            self.add_clause(clause)

    def __del__(self) -> None:
        if self._handle:
            self._calls.minisat22_del(self._handle)

    def add_clause(self, clause: Sequence[int]) -> None:
        if not self._calls.minisat22_add_cl(self._handle, clause):
            self._status = False

    def set_phases(self, literals: Sequence[int]) -> None:
        self._calls.minisat22_setphases(self._handle, literals)

    def solve_limited(self, assumptions: Sequence[int], expect_interrupt: bool) -> bool | None:
        self._status = self._calls.minisat22_solve_lim(
            self._handle, assumptions, _in_main_thread(), int(expect_interrupt)
        )
        return self._status

    def interrupt(self) -> None:
        self._calls.minisat22_interrupt(self._handle)

    def accum_stats(self) -> Any:
        return self._calls.minisat22_acc_stats(self._handle)

    def get_model(self) -> Any:
        return (self._calls.minisat22_model(self._handle) or []) if self._status else None

    def get_core(self) -> Any:
        return self._calls.minisat22_core(self._handle) if self._status is False else None

    def propagate(self, assumptions: Sequence[int]) -> tuple[bool, list[int]]:
        holds, implied = self._calls.minisat22_propagate(
            self._handle, assumptions, 0, _in_main_thread()
        )
        return bool(holds), implied or []


def _answers_rightly(solver: Minisat) -> bool:
    solver.add_clause([-1, 2])
    solver.add_clause([-2, -3])
    solver.set_phases([4])
    is_right = (
        solver.solve_limited([1], expect_interrupt=True) is True
        and solver.get_model() == [1, 2, -3, 4]
        and solver.solve_limited([4, 1, 3], expect_interrupt=True) is False
        and sorted(solver.get_core()) == [1, 3]
        and solver.propagate([1]) == (True, [1, 2, -3])
        and solver.accum_stats().keys() >= {"conflicts", "propagations"}
    )
    solver.interrupt()
    return is_right and solver.solve_limited([1], expect_interrupt=True) is None


@cache
def solver_class() -> Any:
    with suppress(Exception):
        if _answers_rightly(Minisat([])):
            return Minisat
    from pysat.solvers import Minisat22

    return Minisat22
