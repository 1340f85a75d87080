"""A plant as it stands after some moves, and the parts of a drawing that show it."""

from collections.abc import Callable, Iterable
from contextlib import suppress

from fslint.design.circuit import Circuit, Contact, LeverContact, fold, part_conducts
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Key, Lever, PairRelay, Point, Relay, Track, starts_up
from fslint.design.plant import Plant
from fslint.logic.model.moves import Move
from fslint.output.drawing.markup import Markup, tag

Fact = Circuit | Element
"""That a circuit is closed; that a relay, key or track is up; or that a point lies reverse."""
Shows = Callable[[Fact, str, object], Markup]
"""Puts some shapes into a group of a given class, which has the class `on` too while the fact holds."""


def as_drawn(fact: Fact, cls: str, shapes: object) -> Markup:
    """For a drawing of no particular moment."""
    return tag("g", shapes, cls=cls)


class Moment:
    """It only records the moves that it is given, and works none out."""

    def __init__(self, plant: Plant, moves: Iterable[Move] = ()) -> None:
        self._plant = plant
        self._levers = {lever.name: lever for lever in plant.all(Lever)}
        kinds = (Track, Key, PairRelay, Relay)
        self._owners: dict[str, Element] = {
            item.name: item for kind in kinds for item in plant.all(kind)
        }
        self._state = {item: "up" if starts_up(item) else "down" for item in self._owners.values()}
        self._state |= {lever: vars(lever).get("rest", "N") for lever in self._levers.values()}
        self._closed: dict[Circuit, bool] = {}
        for move in moves:
            self.make(move)

    def element(self, move: Move) -> Element:
        return self._levers[move.name] if move.kind == "lever" else self._owners[move.name]

    def make(self, move: Move) -> list[Element]:
        """Returns all that it moved."""
        element = self.element(move)
        self._state[element] = move.to
        self._closed.clear()
        if not isinstance(element, PairRelay) or move.to != "up":
            return [element]
        points = self._plant.naming(element.pair, Point, "detection")
        self._state |= dict.fromkeys(points, "down" if starts_up(element) else "up")
        return [element, *points]

    def _is_made(self, contact: Contact | LeverContact) -> bool:
        if isinstance(contact, Contact):
            return self.holds(contact.owner) != contact.back
        return self._state[contact.lever] in contact.positions

    def holds(self, fact: Fact) -> bool:
        if isinstance(fact, Element):
            return self._state.get(fact) == "up"
        with suppress(MissingError):
            return fold(
                fact, lambda node, parts: part_conducts(node, parts, self._is_made), self._closed
            )
        return False

    def shows(self, fact: Fact, cls: str, shapes: object) -> Markup:
        return tag("g", shapes, cls=f"{cls} on" if self.holds(fact) else f"{cls} off")
