"""Tells a failed proof about wires by the rows of the list. The row put first is only a guess."""

from collections.abc import Iterator, Sequence
from math import inf
from operator import itemgetter
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.checks.shared.blame import listed, written
from fslint.checks.shared.wire_paths import Rows, link_name, rows_of, rows_of_current, tracer_at
from fslint.design.as_wired import Coil
from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    LeverContact,
    Parallel,
    Unconnected,
    fold,
    walk,
)
from fslint.design.element import Element
from fslint.design.kinds import Relay
from fslint.design.parts import POLES, Diode, PowerSource, Terminal
from fslint.design.spelling import spelled
from fslint.logic.traces.causes import Scene, owner_of
from fslint.syntax.source import Span
from fslint.wiring.layout import Landing, Link
from fslint.wiring.tracing import Step, Tracer, Trail, steps_to

_AnyContact = Contact | LeverContact
_MOST_STOPS = 4
_UNCONFIRMED = "the plain search through the wires does not confirm the formula"


class Fault(NamedTuple):
    message: Message
    remedy: Message
    at: Span
    related: Rows
    label: Message | None = None
    cause: Element | None = None


def _title(coil: Coil) -> Message:
    return (
        Message("release_of", name=coil.relay) if coil.attribute == "release" else coil.relay.title
    )


def _drawn(coil: Coil) -> Circuit:
    circuit: Circuit = getattr(coil.relay, coil.attribute)
    return circuit


def _contacts(circuit: Circuit | None) -> list[_AnyContact]:
    nodes = walk(circuit) if circuit else ()
    return [node for node in nodes if isinstance(node, _AnyContact)]


def _is_foreign(link: Link, coil: Coil) -> bool:
    """Whether the coil's own circuit has no such contact."""
    drawn = set(map(written, _contacts(_drawn(coil))))
    return not drawn.issuperset(map(written, _contacts(link.contact)))


def sneak_path(coil: Coil, scene: Scene) -> Fault:
    current = tracer_at(scene).current(coil)
    assert current, _UNCONFIRMED
    steps = [*current.feed, *current.back]
    passed_by = _passed_by(_drawn(coil), steps, scene)
    suspect = _suspect(steps, set(map(owner_of, passed_by)), coil)
    names = list(dict.fromkeys(map(spelled, passed_by))) or ["open"]
    place = passed_by[0].span if passed_by else coil.relay.place(coil.attribute)
    return Fault(
        Message("sneak_path", coil=_title(coil), contacts=names),
        Message("reroute", contacts=names),
        suspect.wire.span if suspect else scene.plant.as_wired.coils[coil],
        [*rows_of_current(current, coil), (place, Message("open_here"))],
        cause=suspect.wire if suspect else None,
    )


def _passed_by(circuit: Circuit, steps: Sequence[Step], scene: Scene) -> list[_AnyContact]:
    """The open contacts of the branch that is most like the path."""
    links = (step for step in steps if isinstance(step, Link))
    on_path = {written(contact) for link in links for contact in _contacts(link.contact)}

    def unlikeness(
        node: Circuit, parts: list[tuple[float, list[_AnyContact]]]
    ) -> tuple[float, list[_AnyContact]]:
        if isinstance(node, _AnyContact):
            return (-(written(node) in on_path), []) if scene.is_made(node) else (1, [node])
        if isinstance(node, Constant | Unconnected):
            return 0 if scene.is_closed(node) else inf, []
        if isinstance(node, Parallel):
            return min(parts, key=itemgetter(0))
        open_ones = [contact for _, contacts in parts for contact in contacts]
        return max(-len(on_path), sum(score for score, _ in parts)), open_ones[:_MOST_STOPS]

    return fold(circuit, unlikeness)[1]


def _suspect(steps: Sequence[Step], passed_by: set[Element], coil: Coil) -> Landing | None:
    """The last wire off a contact that the circuit lacks; or else one that touches what it passes by."""
    for step, following in zip(steps[-2::-1], steps[:0:-1], strict=True):
        if isinstance(step, Link) and isinstance(following, Landing) and _is_foreign(step, coil):
            return following
    wires = (step for step in steps[::-1] if isinstance(step, Landing))
    return next((item for item in wires if item.near.terminal.part in passed_by), None)


def short_circuit(source: PowerSource, scene: Scene) -> Fault:
    steps = tracer_at(scene).short(source)
    assert steps, _UNCONFIRMED
    return Fault(Message("short"), Message("part_them"), _middle(steps), rows_of(steps))


def _middle(steps: Sequence[Step]) -> Span:
    """The wire that leaves the last contact, since the rest may be a common return."""
    wires = [(index, step) for index, step in enumerate(steps) if isinstance(step, Landing)]
    past = [step for index, step in wires if index and isinstance(steps[index - 1], Link)]
    return (past[-1] if past else wires[len(wires) // 2][1]).wire.span


def gap(coil: Coil, scene: Scene) -> Fault:
    tracer = tracer_at(scene)
    assert not tracer.current(coil), _UNCONFIRMED
    fault = next(_reasons_for_gap(coil, tracer, scene.plant.as_wired.coils[coil]))
    path = listed(scene.reasons(_drawn(coil), coil.relay))
    closed = coil.relay.place(coil.attribute), Message("closed_here", contacts=path)
    return fault._replace(
        message=Message("not_fed", coil=_title(coil), why=fault.message),
        related=[*fault.related, closed],
    )


def _reasons_for_gap(coil: Coil, tracer: Tracer, place: Span) -> Iterator[Fault]:
    """The first is the one to tell."""
    plus, minus = coil.terminals
    for end in (plus, minus):
        if end not in tracer.layout.landings:
            yield Fault(Message("no_wire", terminal=str(end)), Message("add_wire"), place, [])
    if shunt := tracer.shunt(coil):
        source = next(filter(tracer.short, tracer.poles_reached(plus, POLES[0])), None)
        why = Message("shorted", source=source) if source else Message("shunted")
        yield Fault(why, Message("remove_shunt"), _middle(shunt), rows_of(shunt), cause=source)
    for current in tracer.currents(minus, plus):
        yield Fault(Message("reversed"), Message("swap"), place, rows_of_current(current, coil))
    ways = [(plus, minus)] if coil.relay.polarized else [(plus, minus), (minus, plus)]
    reached = {way: list(map(tracer.poles_reached, way, POLES)) for way in ways}
    way = max(ways, key=lambda ends: sum(map(bool, reached[ends])))
    for end, pole, sources in zip(way, POLES, reached[way], strict=True):
        if not sources:
            yield _stopped(end, pole, coil, tracer)
    feeding, returning = (sources[0] for sources in reached[way])
    why = Message("two_sources", plus=feeding, minus=returning)
    if feeding is not returning:
        steps = steps_to(Terminal(returning, POLES[1]), tracer.search(way[1]))
        yield Fault(why, Message("one_source"), place, rows_of(steps))
    yield Fault(Message("no_voltage"), Message("remove_shunt"), place, [])


def _stopped(end: Terminal, pole: str, coil: Coil, tracer: Tracer) -> Fault:
    is_feed = pole == POLES[0]
    trail = tracer.search(end, against_current=is_feed)
    for terminal in trail:
        if isinstance(terminal.part, PowerSource):
            why = Message("wrong_pole", terminal=str(end), pole=str(terminal))
            rows = rows_of(steps_to(terminal, trail))
            return Fault(why, Message("add_wire"), rows[0][0], rows)
    stops = sorted(_stops(trail, coil, tracer), key=lambda stop: stop[0])
    _, last, why = stops[0] if stops else (0, end, Message("dead_end"))
    others = [(tracer.layout.place(terminal), said) for _, terminal, said in stops[1:_MOST_STOPS]]
    steps = steps_to(last, trail)
    arrival = next((step for step in steps[::-1] if isinstance(step, Landing)), None)
    return Fault(
        Message("stops", terminal=str(end), last=str(last)),
        Message("add_wire"),
        arrival.far.span if arrival and arrival is steps[-1] else tracer.layout.place(last),
        [*rows_of(steps), *others],
        why,
        cause=arrival.wire if arrival else None,
    )


def _stops(trail: Trail, coil: Coil, tracer: Tracer) -> Iterator[tuple[int, Terminal, Message]]:
    """Where it can go no further. The lower the number, the less the circuit accounts for that."""
    for terminal in trail:
        links, part = tracer.links.get(terminal, ()), terminal.part
        for link in links:
            if link.start in trail and link.end in trail:
                continue
            if isinstance(part, Diode):
                yield 1, terminal, Message("diode_against", part=part)
            else:
                rank = 1 if _is_foreign(link, coil) else 3
                yield rank, terminal, Message("is_open", part=link_name(link))
        if links or terminal in coil.terminals:
            continue
        is_last = len(tracer.layout.landings[terminal]) == 1
        if isinstance(part, Relay) and not terminal.changeover:
            yield 4, terminal, Message("other_coil", part=part)
        elif is_last or terminal.changeover:
            yield 0 if is_last else 2, terminal, Message("dead_end")
