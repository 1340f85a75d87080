"""Tells when a failed proof may only mean that the table lacks a column. It decides nothing."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.design.circuit import Contact, Parallel, walk
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Key, Point, Relay, Route, Track
from fslint.logic.traces.causes import Scene, repeated
from fslint.logic.traces.replay import Run


class Lacking(NamedTuple):
    element: Element
    attribute: str
    value: str

    def before(self, message: Message) -> Message:
        names = {"owner": self.element.title, "attribute": self.attribute}
        return Message("story.column_lacking", what=message, **names)

    def remedy(self, otherwise: Message) -> Message:
        names = {"owner": self.element.title, "value": self.value, "otherwise": otherwise}
        return Message(f"story.state_{self.attribute}", **names)


def _changed(run: Run) -> Iterator[Element]:
    """The inputs and timers that the run moves, the latest first."""
    return (run.end.element(move) for move in reversed(run.trace) if move.is_input)


def _front_of(node: object) -> Element | None:
    source, is_back = repeated(node) if isinstance(node, Contact) else (None, True)
    return None if is_back else source


def _sealed_keys(run: Run) -> Iterator[Element | None]:
    """Those that a `released_by` names, and those that bridge a track's contact, closed at rest."""
    plant, events = run.end.plant, enumerate(run.end.events)
    for element in (*plant.all(Route), *plant.all(Point)):
        if released_by := vars(element).get("released_by"):
            yield from map(_front_of, walk(released_by))
    rest = Scene(run.end, next((number for number, event in events if event.move.is_input), None))
    circuits = (vars(r).get(name) for r in plant.all(Relay) for name in ("circuit", "release"))
    for node in (node for circuit in circuits if circuit for node in walk(circuit)):
        parts = node.parts if isinstance(node, Parallel) else ()
        keys = [key for key in map(_front_of, parts) if isinstance(key, Key)]
        if (
            keys
            and any(isinstance(_front_of(n), Track) for n in walk(node))
            and rest.is_closed(node)
        ):
            yield from keys


def for_a_release(element: Route | Point, run: Run) -> Lacking | None:
    """The column that may be lacking when locking has ended by a timer, or by what looks like a
    sealed key.
    """
    for changed in _changed(run):
        stated = vars(changed)
        is_timer = not stated.keys().isdisjoint(("delay", "drop_delay", "outside_timer"))
        if is_timer and isinstance(element, Route) and not element.timer:
            is_off_delay = not run.end.is_up(changed) and "drop_delay" in stated
            return Lacking(element, "timer", "!" * is_off_delay + changed.name)
    sealed = set[Element | None]()
    with suppress(MissingError):
        sealed.update(() if element.released_by else _sealed_keys(run))
    # Of several, one that is still held at the end is the likeliest.
    key = max((item for item in _changed(run) if item in sealed), key=run.end.is_up, default=None)
    return Lacking(element, "released_by", key.name) if key else None


def for_an_occupied_track(route: Route, track: Element, run: Run) -> Lacking | None:
    """A signal that asks for the track to be occupied may be a calling-on."""
    scene = Scene(run.end)
    path = scene.behind(scene.reasons(route.signal.clear, route.signal), up_only=True)
    made = (item.contact for item, _ in path if item.is_made and isinstance(item.contact, Contact))
    is_call_on = not route.may_be_occupied and (track, True) in map(repeated, made)
    return Lacking(route, "may_be_occupied", track.name) if is_call_on else None
