"""Conditions, assumptions, locks and routes that can be read but make no sense."""

from collections.abc import Callable, Iterator
from typing import Any

from fslint.base.messages import Message
from fslint.design.circuit import Contact, LeverContact, is_closed, walk
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Assume, Crossover, Lever, Never, Point, Relay, Route, starts_up
from fslint.design.plant import Plant
from fslint.reading.builder import mark_unreadable
from fslint.syntax.source import Problem


def senseless_conditions(plant: Plant) -> Iterator[Problem]:
    """Reports them, and marks the attributes concerned as unreadable. Nets must be free of loops."""
    finders: dict[type[Element], Callable[[Any], Iterator[Problem]]] = {
        Lever: _lever,
        Never: _never,
        Assume: _assumption,
        Point: _point,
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
    if point.has("track") and len(point.track) > (2 if isinstance(point, Crossover) else 1):
        message = Message("too_many_tracks", subject=point.title, count=len(point.track))
        yield _refuse(point, "track", message)


def _route(route: Route) -> Iterator[Problem]:
    if route in route.conflicts:
        yield _refuse(route, "conflicts", Message("own_conflict", name=route))
    if strays := [track for track in route.may_be_occupied if track not in route.tracks]:
        yield _refuse(
            route, "may_be_occupied", Message("not_of_route", name=route, track=strays[0])
        )
