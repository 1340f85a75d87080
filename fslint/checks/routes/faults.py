"""Tells a failed route proof in terms of trains and points, and finds the circuit to blame."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.checks.routes.columns import Lacking, for_a_release, for_an_occupied_track
from fslint.checks.shared.blame import (
    Blame,
    fed,
    listed,
    open_contacts,
    path_span,
    relays_among,
    unasked,
    wires_of,
    written,
)
from fslint.design.circuit import Circuit, Contact, LeverContact, owner_of, walk
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Point, Relay, Route, Signal, Track
from fslint.design.route_table import is_held, needs_clear, positions
from fslint.logic.traces.causes import Reason, Scene, repeated, wired
from fslint.logic.traces.replay import Run
from fslint.syntax.source import Span


class Fault(NamedTuple):
    message: Message
    remedy: Message
    stated_at: Span
    """Where the table asks for what is broken."""
    case: str
    """What is broken, such as `track 15`: for baselines, and for the report's table."""
    blame: Blame | None
    lacking: Lacking | None = None


class _Lack(NamedTuple):
    message: Message
    attribute: str
    case: str
    wanted: Element
    """The track or relay whose contact should have kept the signal at danger."""
    siblings: Sequence[Element]


def _side(reverse: bool) -> Message:
    return Message("story.reverse" if reverse else "story.normal")


def _lacks(route: Route, scene: Scene) -> Iterator[_Lack]:
    detections = [relay for point, _ in positions(route) for relay in point.detection.relays]
    for point, reverse in positions(route):
        if not scene.is_up(relay := point.detection.relays[reverse]):
            message = Message("undetected", point=point.title, side=_side(reverse))
            yield _Lack(
                message, "reverse" if reverse else "normal", point.subject, relay, detections
            )
    for track in needs_clear(route):
        if not scene.is_up(track):
            attribute = "tracks" if track in route.tracks else "overlap"
            message = Message("occupied" if track in route.tracks else "overlap", track=track)
            yield _Lack(message, attribute, track.subject, track, needs_clear(route))
    if route.conditions and not scene.is_closed(route.conditions):
        for reason in scene.reasons(route.conditions, route)[:1]:
            message = Message("unmet", contact=written(reason.contact))
            yield _Lack(message, "conditions", "conditions", owner_of(reason.contact), route.tracks)


def _is_set(route: Route, scene: Scene) -> bool:
    return route.set is not None and scene.is_closed(route.set)


def _aspect(route: Route, scene: Scene) -> list[Reason]:
    if route.clear:
        return scene.reasons(route.clear, route)
    return scene.reasons(route.signal.clear, route.signal)


def unprotected(signal: Signal, routes: Sequence[Route], run: Run, stating: Route | None) -> Fault:
    """`stating` is a route whose own `clear` is closed, if it is that which failed."""
    scene = Scene(run.end)
    lacks = {route: list(_lacks(route, scene)) for route in routes}
    roots = _aspect(stating, scene) if stating else scene.reasons(signal.clear, signal)
    if safe := [route for route in routes if not lacks[route]]:
        blames = (fed(relay, scene) for relay in relays_among(roots, scene))
        message, at = Message("no_aspect", route=safe[0]), safe[0].place("clear")
        return Fault(message, Message("state_aspect"), at, "no_aspect", next(blames, None))
    asked = (reason.contact for reason, _ in scene.behind(roots, up_only=True))
    proved = {repeated(contact)[0] for contact in asked if isinstance(contact, Contact)}

    def unlikeness(route: Route) -> tuple[int, ...]:
        """How unlikely it is that this is the route for which the signal cleared."""
        astray = sum((p in run.end.lying_reverse) != reverse for p, reverse in positions(route))
        against = sum(
            scene.is_up(p.detection.relays[not reverse]) for p, reverse in positions(route)
        )
        asked_of_it = len(proved.intersection(route.tracks))
        return not _is_set(route, scene), against, -asked_of_it, astray, len(lacks[route])

    route = min(routes, key=unlikeness)
    lack = lacks[route][0]
    without = (other for other in scene.plant.all(Route) if lack.wanted not in other.tracks)
    companions = set(route.tracks).difference(*(other.tracks for other in without))
    key = "for_a_moment" if run.case and run.case.then else "unprotected"
    if stating and not scene.is_closed(signal.clear):
        key = "aspect"
    return Fault(
        Message(key, route=route, lack=lack.message),
        Message("remedy"),
        route.place(lack.attribute),
        f"{route.subject}: {lack.case}",
        unasked(roots, lack.wanted, lack.siblings, scene, companions),
        for_an_occupied_track(route, lack.wanted, run) if lack.attribute == "tracks" else None,
    )


def conflict(route: Route, other: Route, are_cleared: bool, run: Run) -> Fault:
    scene, blame = Scene(run.end), None
    are_set = _is_set(route, scene) and _is_set(other, scene)
    reasons = [
        scene.reasons(item.set, item) if are_set and item.set else _aspect(item, scene)
        for item in (route, other)
    ]
    for relay in relays_among([*reasons[0], *reasons[1]], scene)[:1]:
        is_first = any(owner_of(reason.contact) is relay for reason in reasons[0])
        rivals = relays_among(reasons[is_first], scene)
        if scene.is_up(relay) and rivals and rivals[0] is not relay:
            own = [item for item in reasons[not is_first] if owner_of(item.contact) is relay]
            blame = unasked(own, rivals[0], (), scene)
    shared = [track for track in route.tracks if track in other.tracks]
    why = Message("sharing", tracks=shared) if shared else Message("listed")
    lister = route if shared or other in route.conflicts else other
    return Fault(
        Message("both_cleared" if are_cleared else "both_set", other=other, why=why),
        Message("remedy"),
        lister.place("tracks" if shared else "conflicts"),
        other.subject,
        blame,
    )


def under_train(point: Point, run: Run) -> Fault:
    scene, reverse = Scene(run.end), point not in run.end.lying_reverse
    track = next(track for track in point.track if not scene.is_up(track))
    roots = scene.reasons(point.to_reverse if reverse else point.to_normal, point)
    return Fault(
        Message("under_train", side=_side(reverse), track=track),
        Message("remedy", track=track),
        point.place("track"),
        track.subject,
        unasked(roots, track, point.track, scene) or _loose_lever(roots),
        for_a_release(point, run),
    )


def _drive(point: Point, reverse: bool) -> Circuit:
    return point.to_reverse if reverse else point.to_normal


def _thrown(route: Route, tail: Track | None, scene: Scene) -> Iterator[tuple[Point, bool]]:
    for point, reverse in positions(route):
        with suppress(MissingError):
            if is_held(point, route, tail) and scene.is_closed(_drive(point, not reverse)):
                yield point, not reverse


def _cleared(routes: Sequence[Route], scene: Scene, run: Run) -> Iterator[Route]:
    for route in routes:
        with suppress(MissingError):
            lies = ((p in run.end.lying_reverse) == reverse for p, reverse in positions(route))
            is_shown = not route.clear or scene.is_closed(route.clear)
            if scene.is_closed(route.signal.clear) and is_shown and all(lies):
                yield route


def unlocked(
    route: Route,
    run: Run,
    rivals: Sequence[Route] | None,
    tail: Track | None = None,
    is_approached: bool = False,
) -> Fault:
    """With `rivals`, one of them has cleared; without, one of the route's points is being driven."""
    scene = Scene(run.end)
    if rivals is None:
        point, reverse = next(_thrown(route, tail, scene))
        what = Message("story.thrown", point=point.title, side=_side(reverse))
        roots, case = scene.reasons(_drive(point, reverse), point), point.subject
        at = route.place("normal" if reverse else "reverse")
    else:
        rival = next(_cleared(rivals, scene, run))
        what = Message("story.rival_clears", signal=rival.signal, rival=rival)
        roots, case, at = _aspect(rival, scene), rival.subject, route.span
    if is_approached:
        occupied = [track for track in route.approach if not scene.is_up(track)]
        message = Message("approached" if occupied else "approaching", what=what, tracks=occupied)
        at = route.place("approach", "approaching")
    else:
        message = Message("tail_on" if tail else "while_cleared", what=what, track=tail)
    behind = route.tracks[: route.tracks.index(tail)] if tail else ()
    blame = _released_early(route, roots, behind, scene) or _never_locked(roots, scene)
    return Fault(
        message,
        Message("remedy"),
        at,
        case,
        blame,
        for_a_release(route, run) if tail or is_approached else None,
    )


def _contacts(circuit: Circuit | None) -> Iterator[Contact]:
    return (node for node in (walk(circuit) if circuit else ()) if isinstance(node, Contact))


def _released_early(
    route: Route, roots: Sequence[Reason], behind: Sequence[Track], scene: Scene
) -> Blame | None:
    """The first relay that let the route go before the train had passed; or else the last to let it
    go.
    """
    signal = [contact.owner for contact in _contacts(route.signal.clear) if not contact.back]
    fed_by = (wired(owner_of(reason.contact)) for reason, _ in scene.behind(roots, stop_at=signal))
    since = min(
        (scene.moved_at[owner][0] for owner in signal if owner in scene.moved_at), default=0
    )
    moments = {}
    for relay in filter(None, fed_by):
        moves = scene.moved_at.get(relay, [])
        # It locked before the signal cleared. Every other move since then has been a release.
        if relay not in signal and moves and moves[0] < since < moves[-1]:
            moments[relay] = [move for move in moves if move > since][::2][-1]
    released = sorted(moments, key=moments.__getitem__)
    setting = [contact.owner for contact in _contacts(route.set)]
    entitled: list[Relay] = []
    for relay in (relay for relay in released if relay not in setting):
        contacts = [*_contacts(relay.circuit), *_contacts(relay.release)]
        is_lock = relay.release or any(contact.owner is relay for contact in contacts)
        if any(repeated(contact)[0] in behind for contact in contacts):
            entitled += [relay] if is_lock else []
        elif is_lock or entitled:
            return _release(relay, scene.after(moments[relay]))
    last = next(iter([*entitled[-1:], *(relay for relay in released if relay in setting)]), None)
    return _release(last, scene.after(moments[last])) if last else None


def _release(relay: Relay, before: Scene) -> Blame:
    assert relay.circuit
    circuit = relay.release if relay.release and before.is_up(relay) else relay.circuit
    path = before.reasons(circuit, relay)
    if before.is_closed(circuit):
        message = Message("story.released_up", name=relay.name, path=listed(path))
    else:
        contacts = open_contacts(reason.contact for reason in path)
        message = Message("story.released_down", name=relay.name, path=contacts)
    wires = wires_of(relay, path, before, "circuit" if circuit is relay.circuit else "release")
    return Blame(relay, path_span(relay, path), message, others=wires)


def _never_locked(roots: Sequence[Reason], scene: Scene) -> Blame | None:
    for relay in relays_among(roots, scene)[:1]:
        if scene.is_up(relay):
            blame = fed(relay, scene)
            return blame._replace(message=Message("story.not_locked", fed=blame.message))
    return _loose_lever(roots)


def _loose_lever(roots: Sequence[Reason]) -> Blame | None:
    for lever in (
        reason.contact.lever for reason in roots if isinstance(reason.contact, LeverContact)
    ):
        key = "story.lever_freed" if lever.free else "story.lever_unlocked"
        return Blame(lever, lever.place("free"), Message(key, name=lever.name))
    return None
