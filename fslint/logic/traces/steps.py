"""Runs steps as a person writes them, `S=i` or `Op=down`, on the plain simulator."""

from collections import Counter
from collections.abc import Collection, Iterable

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean, nearest
from fslint.design.element import Element
from fslint.design.kinds import Key, Lever, PairRelay, Track
from fslint.design.plant import Plant
from fslint.logic.model.moves import Move, Pace
from fslint.logic.model.simulator import Simulator

_STATES: tuple[str, ...] = ("up", "down")
_BUZZ_SHOWN = 4
_OTHER_WORDS: tuple[tuple[type[Element], str, str], ...] = (
    (Track, "up", "clear free libero"),
    (Track, "down", "occupied occupato"),
    (Key, "up", "pressed premuto"),
    (Key, "down", "released rilasciato"),
    (Element, "up", "alto eccitato"),
    (Element, "down", "basso diseccitato"),
)


def _state_meant(element: Element, word: str) -> str:
    for kind, state, words in _OTHER_WORDS:
        if isinstance(element, kind) and word.lower() in words.split():
            return state
    return word.lower()


class StepRunner:
    """Relays move by themselves, the longest due first, unless steps name them in another order."""

    def __init__(self, plant: Plant) -> None:
        self.simulator = Simulator(plant)
        self.buzzing: list[str] = []
        """The relays that did not settle, the first time that any did not."""
        self.moves_before_buzzing = 0
        self._aside: set[Element] = set()

    def run(self, steps: Iterable[tuple[str, str]]) -> None:
        for name, to in steps:
            self._step(*self._find(name, to))
        self._settle()

    def repeat(self, changes: Iterable[Move]) -> None:
        for change in changes:
            self._step(self.simulator.element(change), change.to)
        self._settle()

    def _find(self, name: str, to: str) -> tuple[Element, str]:
        levers, owners = self.simulator.levers, self.simulator.owners
        lever = levers.get(name) or levers.get(name.removeprefix("lever:"))
        meant = _state_meant(owners[name], to) if name in owners else to
        is_position = lever is not None and to in lever.positions and to.lower() not in _STATES
        if name in owners and not is_position and (meant in _STATES or not lever):
            element, choices, to = owners[name], _STATES, meant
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
        """Relays that buzz are left as they stand until the next input change, so that the rest go on."""
        simulator = self.simulator
        before = len(simulator.events)
        while restless := simulator.settle():
            if not self.buzzing:
                self.buzzing, self.moves_before_buzzing = [item.name for item in restless], before
            self._cut_buzz_short(before, restless)
            self._aside = {*self._aside, *restless}
            simulator.set_aside(self._aside)

    def _cut_buzz_short(self, since: int, restless: Collection[Element]) -> None:
        """Keeps only the first few moves of each buzzing relay, and one more if it must, to end in
        the same state.
        """
        simulator, kept, times = self.simulator, [], Counter[Element]()
        events = simulator.events[since:]
        total = Counter(simulator.element(event.move) for event in events)
        for event in events:
            times[element := simulator.element(event.move)] += 1
            if element not in restless or times[element] <= _BUZZ_SHOWN + total[element] % 2:
                kept.append(event)
        simulator.events[since:] = kept

    def _leave_out_buzzers(self, pace: Pace) -> None:
        """Sets buzzing relays aside, or a slower relay would wait for them for ever."""
        if self.simulator.turn < pace:
            self._aside = {*self._aside, *self.simulator.copy().settle()}
            self.simulator.set_aside(self._aside)

    def _step(self, element: Element, to: str) -> None:
        simulator = self.simulator
        if not simulator.is_input(element, to):
            self._leave_out_buzzers(simulator.pace(element, to))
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
            self._aside = set()
            simulator.set_aside(self._aside)
