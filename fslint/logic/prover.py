"""Decides goals about one plant: the quick methods first, then proof and search in turns."""

from collections.abc import Generator, Iterable, Sequence
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING

from fslint.design.plant import Plant
from fslint.logic.goal import PROVED, UNDECIDED, VACUOUS, Goal, Verdict
from fslint.logic.graph import FALSE, TRUE
from fslint.logic.machine import Machine, Order, newest, oldest
from fslint.logic.network import Network
from fslint.logic.sat import Budget, OutOfWorkError, Solver

if TYPE_CHECKING:
    from fslint.logic.replay import Replay

WORK = 10_000_000
"""The budget of one question at effort 1."""
_TRAP_ROUNDS = 40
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
        """Knows the circuits and what inputs can be, and nothing about reaching a state."""
        network = self.network
        guards = (
            (bit, network.guard[2 * bit]) for bit in network.start if bit not in network.relays
        )
        return Solver(
            network.graph, {bit: guard for bit, guard in guards if guard not in (TRUE, FALSE)}
        )

    @cached_property
    def settled(self) -> Solver:
        """As `solver`, for settled states only, with each unreachable combination found so far."""
        network = self.network
        solver = self.solver.another()
        for bit in network.relays:
            for clause in network.settled_clauses(bit):
                solver.add(clause)
        return solver

    @cached_property
    def replay(self) -> "Replay":
        from fslint.logic.replay import Replay
        from fslint.logic.simulator import Simulator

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
            suspects = self._suspects(goal, budget)
            trace = None if suspects is None else self._prove_or_find(goal, suspects, budget)
        except OutOfWorkError:
            return UNDECIDED
        return self.proved() if trace is None else self._violation(goal, trace)

    def _is_locally_impossible(self, goal: Goal, budget: Budget) -> bool:
        own = [self.network.settled(bit) for bit in goal.relays]
        return bool(own) and not self.solver.possible([goal.bad, *own], budget)

    def _suspects(self, goal: Goal, budget: Budget) -> list[int] | None:
        """Relays that matter in a settled state that breaks the goal; None if none is reachable."""
        from fslint.logic.traps import unreachable_part

        if not self.settled.possible([goal.bad], budget):
            return None
        for _ in range(_TRAP_ROUNDS):
            if not self._nearest_rest(goal.bad, budget):
                return None
            literals = [
                item for item in self._explanation(goal.bad) if item >> 1 in self.network.relays
            ]
            if not (trap := unreachable_part(self.network, literals, budget)):
                break
            self.settled.add([literal ^ 1 for literal in trap])
        return [literal >> 1 for literal in literals if not self._at_rest(literal)]

    @cached_property
    def _rest_literals(self) -> set[int]:
        true = self.settlings[0][0].true
        return {2 * bit + true[2 * bit + 1] for bit in self.network.start}

    def _at_rest(self, literal: int) -> bool:
        return literal in self._rest_literals

    def _nearest_rest(self, literal: int, budget: Budget) -> bool:
        """Asks for a settled state, preferring one in which little has moved."""
        rest = self.settlings[0][0]
        rest.catch_up()
        self.settled.prefer(2 * node + false for node, false in enumerate(rest.true[1::2]) if node)
        budget.spend(len(rest.true) // 8)
        return self.settled.possible([literal], budget)

    def _explanation(self, literal: int, state: Machine | None = None) -> list[int]:
        """Why it holds in the solver's last state: its contacts, and those of each displaced relay."""
        network = self.network
        holds = (lambda part: bool(state.true[part])) if state else self.settled.holds
        found: dict[int, None] = {}
        wanted = [literal]
        while wanted:
            reasons = network.graph.reasons(wanted, holds, lambda part: not self._at_rest(part))
            new = [reason for reason in reasons if reason not in found]
            found.update(dict.fromkeys(new))
            displaced = (
                item for item in new if item >> 1 in network.relays and not self._at_rest(item)
            )
            wanted = [stays for item in displaced if holds(stays := network.guard[item ^ 1] ^ 1)]
        return list(found)

    def aims(self, literal: int, attempt: int, budget: Budget) -> Sequence[int]:
        """First what must hold with it; later, all that holds with it in some settled state."""
        if attempt % 3 == 1 and self._nearest_rest(literal, budget):
            return self._explanation(literal)
        budget.spend(200)
        return [
            item for item in self.settled.implied_by([literal]) if item >> 1 in self.network.start
        ]

    def _prove_or_find(self, goal: Goal, suspects: list[int], budget: Budget) -> list[int] | None:
        from fslint.logic.search import Search
        from fslint.logic.slices import decide

        methods: list[Generator[None, None, list[int] | None]] = [
            decide(self.start, goal, goal.relays or suspects, budget)
        ]
        if self.rests:
            methods.insert(
                0, Search(self.rests, goal, lambda *given: self.aims(*given, budget), budget).run()
            )
        spent = [0.0] * len(methods)
        while True:
            turn, before = spent.index(min(spent)), budget.left
            try:
                next(methods[turn])
            except StopIteration as stop:
                trace: list[int] | None = stop.value
                return trace
            budget.spend(1)
            spent[turn] += before - budget.left

    def _violation(self, goal: Goal, trace: list[int]) -> Verdict:
        from fslint.logic.shorten import Shortener

        trace = Shortener(self.start, goal, trace).shortest()
        end = self.start.copy()
        for move in trace:
            end.make(move)
        graph, network = self.network.graph, self.network
        displaced = (
            item >> 1 for item in self._explanation(goal.bad, end) if not self._at_rest(item)
        )
        # A relay that remembers something explains a failure; one that only repeats does not.
        remembering = [bit for bit in displaced if network.remembers(bit)]
        matter = {*goal.relays, *graph.support(goal.literals), *remembering}
        return self.replay.violation(goal, trace, matter)
