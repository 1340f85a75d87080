"""Runs steps as a person writes them, `S=i` or `Op=down`, on the plain simulator."""

from collections.abc import Iterable

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean, nearest
from fslint.design.element import Element
from fslint.design.kinds import Lever, PairRelay
from fslint.design.plant import Plant
from fslint.logic.model.simulator import Simulator

_STATES: tuple[str, ...] = ("up", "down")


class BuzzingError(Exception):
    def __init__(self, names: list[str]) -> None:
        super().__init__(names)
        self.names = names


class StepRunner:
    """Relays move by themselves, the longest due first, unless steps name them in another order."""

    def __init__(self, plant: Plant) -> None:
        self.simulator = Simulator(plant)

    def run(self, steps: Iterable[tuple[str, str]]) -> None:
        for name, to in steps:
            self._step(*self._find(name, to))
        self._settle()

    def _find(self, name: str, to: str) -> tuple[Element, str]:
        levers, owners = self.simulator.levers, self.simulator.owners
        lever = levers.get(name) or levers.get(name.removeprefix("lever:"))
        if name in owners and (to.lower() in _STATES or not lever):
            element, choices, to = owners[name], _STATES, to.lower()
        elif lever:
            element, choices = lever, lever.positions
        else:
            near = nearest(name, [*owners, *levers])
            raise BadValueError(
                Message("simulate.near" if near else "simulate.unknown", name=name, near=near)
            )
        if to not in choices:
            raise BadValueError(
                Message("simulate.bad_state", name=name, to=to, hint=did_you_mean(to, choices))
            )
        return element, to

    def _settle(self) -> None:
        if restless := self.simulator.settle():
            raise BuzzingError([relay.name for relay in restless])

    def _step(self, element: Element, to: str) -> None:
        simulator = self.simulator
        if not simulator.is_input(element, to):
            simulator.make(element, to)
            return
        self._settle()
        moves: list[tuple[Element, str]]
        if isinstance(element, Lever):
            here, there = (
                element.positions.index(where) for where in (simulator.state[element], to)
            )
            way = element.positions[here + 1 : there + 1] or element.positions[there:here][::-1]
            moves = [(element, position) for position in way]
        else:
            others = element.pair.relays if isinstance(element, PairRelay) and to == "up" else ()
            moves = [
                (other, "down")
                for other in others
                if other is not element and simulator.is_up(other)
            ]
            moves += [(element, to)] if simulator.state[element] != to else []
        for moved, state in moves:
            self._settle()
            simulator.make(moved, state)
