"""Conditions, assumptions, locks, routes and legs of the plan that can be read but make no sense."""

from collections.abc import Callable, Iterator
from typing import Any

from fslint.base.messages import Message
from fslint.design.circuit import Contact, LeverContact, is_closed, walk
from fslint.design.element import Element, MissingError
from fslint.design.kinds import (
    LEGS,
    Assume,
    Crossover,
    Lever,
    Never,
    Point,
    Relay,
    Route,
    Signal,
    Track,
    starts_up,
)
from fslint.design.plant import Plant
from fslint.design.values import END
from fslint.reading.builder import mark_unreadable
from fslint.syntax.source import Problem


def senseless_conditions(plant: Plant) -> Iterator[Problem]:
    """Reports them, and marks the attributes concerned as unreadable. Nets must be free of loops."""
    finders: dict[type[Element], Callable[[Any], Iterator[Problem]]] = {
        Lever: _lever,
        Never: _never,
        Assume: _assumption,
        Point: _point,
        Track: _crossing,
        Signal: _signal,
        Relay: _outside_timer,
        Route: _route,
    }
    for kind, find in finders.items():
        for element in plant.all(kind):
            try:
                yield from find(element)
            except MissingError:
                continue  # what could not be read has been reported


def _refuse(element: Element, attribute: str, message: Message) -> Problem:
    mark_unreadable(element, [attribute])
    return Problem("DS04", message, element.place(attribute), element.subject)


def _needs(element: Element, given: str, needed: str) -> Iterator[Problem]:
    if element.has(given) and not element.has(needed):
        message = Message("needs_attribute", subject=element.title, given=given, needed=needed)
        yield _refuse(element, given, message)


def _lever(lever: Lever) -> Iterator[Problem]:
    yield from _needs(lever, "locked_into", "free")
    if unknown := [name for name in lever.locked_into or () if name not in lever.positions]:
        message = Message("bad_lock", name=lever, position=unknown[0], positions=lever.positions)
        yield _refuse(lever, "locked_into", message)


def _never(never: Never) -> Iterator[Problem]:
    return _needs(never, "until", "after")


def _assumption(assumption: Assume) -> Iterator[Problem]:
    for node in walk(assumption.circuit):
        if isinstance(node, Contact) and isinstance(node.owner, Relay) and node.owner.circuit:
            message = Message("assumes_a_relay", name=assumption, relay=node.owner)
            yield _refuse(assumption, "circuit", message)
            return
    if not is_closed(assumption.circuit, _closed_at_rest):
        yield _refuse(assumption, "circuit", Message("assumed_at_rest", name=assumption))


def _closed_at_rest(contact: Contact | LeverContact) -> bool:
    if isinstance(contact, LeverContact):
        return contact.lever.rest in contact.positions
    if "rest" in contact.owner.unreadable:
        raise MissingError(contact.owner, "rest")
    return starts_up(contact.owner) != contact.back


def _point(point: Point) -> Iterator[Problem]:
    machines = 2 if isinstance(point, Crossover) else 1
    for name in LEGS:
        if len(vars(point).get(name, range(machines))) != machines:
            message = Message(f"legs_of_{point.KIND}", subject=point.title, attribute=name)
            yield _refuse(point, name, message)
    if point.has("track") and len(point.track) > machines:
        message = Message("too_many_tracks", subject=point.title, count=len(point.track))
        yield _refuse(point, "track", message)


def _crossing(track: Track) -> Iterator[Problem]:
    if track.crossing and (len(track.crossing) % 2 or not track.crossing[2:]):
        yield _refuse(track, "crossing", Message("crossing_ends", name=track))


def _signal(signal: Signal) -> Iterator[Problem]:
    behind, ahead = signal.between
    if not (isinstance(ahead, Track) and (isinstance(behind, Track) or behind == END)):
        yield _refuse(signal, "between", Message("not_between_tracks", name=signal))


def _outside_timer(relay: Relay) -> Iterator[Problem]:
    if relay.outside_timer is not None and relay.circuit:
        yield _refuse(relay, "outside_timer", Message("timer_not_outside", name=relay))


def _route(route: Route) -> Iterator[Problem]:
    stated = vars(route)
    if route in stated.get("conflicts", ()):
        yield _refuse(route, "conflicts", Message("own_conflict", name=route))
    if "approach" in stated and "approaching" in stated:
        yield _refuse(route, "approaching", Message("approach_twice", name=route))
    if strays := [t for t in stated.get("may_be_occupied", ()) if t not in route.tracks]:
        message = Message("not_of_route", name=route, track=strays[0])
        yield _refuse(route, "may_be_occupied", message)
    if own := [track for track in stated.get("overlap", ()) if track in route.tracks]:
        yield _refuse(route, "overlap", Message("own_overlap", name=route, track=own[0]))
    if route.flank_until and route.flank_until not in route.tracks:
        message = Message("flank_off_route", name=route, track=route.flank_until)
        yield _refuse(route, "flank_until", message)
