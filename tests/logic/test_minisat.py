"""MiniSat called directly answers just as it does through `pysat.solvers`."""

import random

import pysolvers
import pytest
from pysat.solvers import Minisat22

from fslint.logic.prove.minisat import Minisat, solver_class


def test_the_installed_python_sat_is_called_directly():
    assert solver_class() is Minisat


@pytest.mark.parametrize("changed", [lambda *given: False, lambda handle: True])
def test_a_changed_interface_is_not_used(monkeypatch, changed):
    monkeypatch.setattr(pysolvers, "minisat22_solve_lim", changed)
    assert solver_class.__wrapped__() is Minisat22


def answers(kind, seed):
    chance = random.Random(seed)

    def literals(count):
        return [number * chance.choice((1, -1)) for number in chance.sample(range(1, 21), count)]

    solver = kind([literals(3) for _ in range(40)])
    for _ in range(60):
        solver.add_clause(literals(3))
        solver.set_phases(literals(4))
        yield solver.solve_limited(literals(3), expect_interrupt=True)
        yield solver.get_model(), solver.get_core(), solver.accum_stats()
        yield solver.propagate(literals(2))


@pytest.mark.parametrize("seed", range(10))
def test_same_answers(seed):
    assert list(answers(Minisat, seed)) == list(answers(Minisat22, seed))
