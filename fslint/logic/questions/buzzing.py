"""Looks for input changes after which the plant never settles.

Proofs speak of settled states only, so they are blind to whatever lies beyond such a change.
"""

from collections.abc import Iterator, Sequence
from itertools import islice, product

from fslint.logic.budget import OutOfWorkError
from fslint.logic.model.formulas import FALSE
from fslint.logic.model.goal import Goal, Verdict
from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network
from fslint.logic.prover import Prover

_LARGEST_LOOP = 6
_SHARE_OF_BUDGET = 0.02
_STATES_TO_TRY = 2000


def _strong_components(network: Network) -> Iterator[list[int]]:
    """Tarjan's algorithm on "this literal helps that one become true", without recursion."""

    def helpers(literal: int) -> Iterator[int]:
        if parts := network.graph.inputs[literal >> 1]:
            return iter([part ^ (literal & 1) for part in parts])
        is_due = network.pace.get(literal, Pace.INPUT) is not Pace.INPUT
        return iter((network.guard[literal],) if is_due else ())

    number: dict[int, int] = {}
    lowest: dict[int, int] = {}
    stack: list[int] = []
    for root in (2 * bit for bit in network.relays):
        trail = [] if root in number else [(root, helpers(root))]
        while trail:
            literal, rest = trail[-1]
            if literal not in number:
                number[literal] = lowest[literal] = len(number)
                stack.append(literal)
            for other in rest:
                if other not in number:
                    trail.append((other, helpers(other)))
                    break
                lowest[literal] = min(lowest[literal], lowest.get(other, len(number)))
            else:
                trail.pop()
                if trail:
                    lowest[trail[-1][0]] = min(lowest[trail[-1][0]], lowest[literal])
                if lowest[literal] == number[literal]:
                    component = [stack.pop()]
                    while component[-1] != literal:
                        component.append(stack.pop())
                    for member in component:
                        del lowest[member]
                    yield component


class BuzzFinder:
    def __init__(self, prover: Prover) -> None:
        self._prover = prover
        self._network = network = prover.network
        self._loops: list[list[int]] = []
        """Negative feedback loops, in which a relay's picking up helps to drop it. Only these can buzz."""
        for component in _strong_components(network):
            if component[0] ^ 1 in component:
                self._loops.append(
                    sorted(
                        item >> 1
                        for item in component
                        if not item & 1 and item >> 1 in network.relays
                    )
                )

    def found(self) -> Iterator[Verdict]:
        """At most one trace for each small loop, and for each relay of a large one."""
        network = self._network
        for loop in self._loops if self._prover.rests else ():
            alone = ([bit] for bit in loop if 2 * bit + 1 in network.helpers(2 * bit))
            for bits in [loop] if len(loop) <= _LARGEST_LOOP else alone:
                settled = network.graph.all_of([network.settled(bit) for bit in bits])
                states = product(*((2 * bit, 2 * bit + 1) for bit in bits))
                trapped = (
                    network.graph.any_of([network.graph.given(settled, state) for state in states])
                    ^ 1
                )
                if trapped != FALSE and (verdict := self._reach_buzzing(trapped)):
                    yield verdict

    def _search(self, literal: int, buzzing: bool) -> list[int] | None:
        from fslint.logic.search.best_first import BuzzSearch, Search

        prover, budget = self._prover, self._prover.budget(_SHARE_OF_BUDGET)
        if any(bit in self._network.unreadable for bit in self._network.cone([literal])):
            return None
        search = (BuzzSearch if buzzing else Search)(
            prover.rests, Goal(literal), lambda *_: (), budget
        ).run()
        try:
            if prover.solver.possible([literal], budget):
                while True:
                    next(search)
        except StopIteration as stop:
            return list(stop.value)
        except OutOfWorkError:
            pass
        return None

    def _reach_buzzing(self, trapped: int) -> Verdict | None:
        trace = self._search(trapped, buzzing=True)
        return self._confirmed(trace, self._prover.after(trace)) if trace else None

    def _confirmed(self, trace: Sequence[int], machine: Machine) -> Verdict | None:
        """A verdict, provided that no order of the relays lets the plant settle after this trace."""
        states = list(islice(machine.every_order(), _STATES_TO_TRY))
        if len(states) == _STATES_TO_TRY or any(not state.due for state, _ in states):
            return None
        return self._prover.replay.buzzing(trace)

    def on_lever_move(self, goal: Goal, moves: Sequence[int]) -> Verdict | None:
        """Whether these lever moves, made from the goal's start, set its relays buzzing."""
        if goal.start is None or not any(
            bit in loop for loop in self._loops for bit in goal.relays
        ):
            return None
        if (trace := self._search(goal.start, buzzing=False)) is None:
            return None
        machine = self._prover.after(trace)
        for move in moves:
            if not machine.true[goal.keep]:
                break
            machine.make(move)
            trace += [move, *machine.settle()]
            if machine.due:
                return self._confirmed(trace, machine)
        return None
