"""Decides goals about one plant: the quick methods first, and the others only if those fail."""

from collections.abc import Iterable
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING

from fslint.design.plant import Plant
from fslint.logic.budget import Budget, OutOfWorkError
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.goal import PROVED, UNDECIDED, VACUOUS, Goal, Verdict
from fslint.logic.model.machine import Machine, Order, newest, oldest
from fslint.logic.model.network import Network
from fslint.logic.prove.sat import Solver

if TYPE_CHECKING:
    from fslint.logic.prove.settled_states import SettledStates
    from fslint.logic.traces.replay import Replay

WORK = 10_000_000
"""The budget of one question at effort 1."""
_REST_MOVES = 1000
_REST_STATES = 2000


class Prover:
    def __init__(self, plant: Plant, effort: float = 1) -> None:
        self.plant = plant
        self.effort = effort
        self.network = Network(plant)

    def budget(self, share: float = 1) -> Budget:
        return Budget(WORK * self.effort * share)

    @cached_property
    def start(self) -> Machine:
        return Machine(self.network)

    @cached_property
    def settlings(self) -> list[tuple[Machine, list[int]]]:
        """Where a few fixed orders lead from the start, and by which moves. They may not settle."""
        orders: list[Order] = [
            oldest,
            newest,
            lambda due: (newest if len(due) % 2 else oldest)(due),
        ]
        machines = [self.start.copy() for _ in orders]
        return [
            (m, m.settle(order, restless=_REST_MOVES))
            for m, order in zip(machines, orders, strict=True)
        ]

    @cached_property
    def rests(self) -> list[tuple[Machine, list[int]]]:
        """Some settled states of rest."""
        found = {
            machine.key(): (machine, moves)
            for machine, moves in self.settlings[::-1]
            if not machine.due
        }
        others = islice(self.start.copy().every_order(), _REST_STATES)
        return list(found.values()) or list(islice((item for item in others if not item[0].due), 1))

    @cached_property
    def solver(self) -> Solver:
        """A solver over the circuits and the legal input states, with no reachability information."""
        network = self.network
        guards = (
            (bit, network.guard[2 * bit]) for bit in network.start if bit not in network.relays
        )
        return Solver(
            network.graph, {bit: guard for bit, guard in guards if guard not in (TRUE, FALSE)}
        )

    @cached_property
    def states(self) -> "SettledStates":
        from fslint.logic.prove.settled_states import SettledStates

        return SettledStates(self.settlings[0][0], self.solver.another())

    @cached_property
    def replay(self) -> "Replay":
        from fslint.logic.model.simulator import Simulator
        from fslint.logic.traces.replay import Replay

        return Replay(self.network, Simulator(self.plant))

    def require_readable(self, literals: Iterable[int]) -> None:
        if self.network.unreadable:
            for bit in self.network.cone(literals):
                if bit in self.network.unreadable:
                    raise self.network.unreadable[bit]

    def proved(self) -> Verdict:
        """A plant that never settles breaks no rule about settled states, but that is no proof."""
        return PROVED if self.rests else VACUOUS

    def decide(self, goal: Goal) -> Verdict:
        self.require_readable(goal.literals)
        budget = self.budget()
        try:
            if self._is_locally_impossible(goal, budget):
                return self.proved()
            displaced = self.states.displaced_in(goal.bad, budget)
            if displaced is None:
                return self.proved()
            from fslint.logic.portfolio import Portfolio

            trace = Portfolio(goal, self.start, self.rests, self.states, budget).decide(displaced)
        except OutOfWorkError:
            return UNDECIDED
        return self.proved() if trace is None else self._violation(goal, trace)

    def _is_locally_impossible(self, goal: Goal, budget: Budget) -> bool:
        own = [self.network.settled(bit) for bit in goal.relays]
        return bool(own) and not self.solver.possible([goal.bad, *own], budget)

    def after(self, trace: Iterable[int]) -> Machine:
        machine = self.start.copy()
        for move in trace:
            machine.make(move)
        return machine

    def _violation(self, goal: Goal, trace: list[int]) -> Verdict:
        from fslint.logic.traces.shorten import Shortener

        trace = Shortener(self.start, goal, trace, self.states.implied_by(goal.bad)).shortest()
        end = self.after(trace)
        graph, network = self.network.graph, self.network
        reasons = self.states.explanation(goal.bad, lambda literal: bool(end.true[literal]))
        displaced = (item >> 1 for item in reasons if not self.settlings[0][0].true[item])
        # A relay that remembers something explains a failure; one that only repeats does not.
        remembering = [bit for bit in displaced if network.remembers(bit)]
        matter = {*goal.relays, *graph.support(goal.literals), *remembering}
        return self.replay.violation(goal, trace, matter)
