"""Where a plant comes to rest from its start."""

from functools import cached_property
from itertools import islice

from fslint.logic.model.machine import Machine, Order, newest, oldest
from fslint.logic.model.network import Network

_REST_MOVES = 1000
_REST_STATES = 2000


class Rest:
    def __init__(self, network: Network) -> None:
        self.network, self.start = network, Machine(network)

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
    def states(self) -> list[tuple[Machine, list[int]]]:
        """Some settled states of rest."""
        found = {
            machine.key(): (machine, moves)
            for machine, moves in self.settlings[::-1]
            if not machine.due
        }
        others = islice(self.start.copy().every_order(), _REST_STATES)
        return list(found.values()) or list(islice((item for item in others if not item[0].due), 1))

    @property
    def usual(self) -> Machine:
        return self.states[0][0] if self.states else self.start
