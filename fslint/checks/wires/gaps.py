"""Says why a coil is not fed although its circuit is closed."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.checks.shared.blame import listed
from fslint.checks.shared.wire_paths import link_name, rows_of, rows_of_current, tracer_at
from fslint.checks.wires.faults import (
    UNCONFIRMED,
    Fault,
    coil_title,
    drawn_contacts,
    is_among,
    last_own_wire,
)
from fslint.design.as_wired import Coil
from fslint.design.kinds import Relay
from fslint.design.parts import POLES, Diode, PowerSource, Terminal
from fslint.logic.traces.causes import Scene
from fslint.syntax.source import Span
from fslint.wiring.layout import Landing, Link
from fslint.wiring.tracing import Tracer, Trail, steps_to

_MOST_STOPS = 4


def gap(coil: Coil, scene: Scene) -> Fault:
    tracer = tracer_at(scene)
    assert not tracer.current(coil), UNCONFIRMED
    fault = next(_reasons_for_gap(coil, tracer, scene.plant.as_wired.coils[coil]))
    path = listed(scene.reasons(coil.circuit, coil.relay))
    closed = coil.relay.place(coil.attribute), Message("closed_here", contacts=path)
    return fault._replace(
        message=Message("not_fed", coil=coil_title(coil), why=fault.message),
        related=[*fault.related, closed],
    )


def _reasons_for_gap(coil: Coil, tracer: Tracer, place: Span) -> Iterator[Fault]:
    """The possible reasons why the coil is not fed, the likeliest first."""
    plus, minus = coil.terminals
    for end in (plus, minus):
        if end not in tracer.layout.landings:
            yield Fault(Message("no_wire", terminal=str(end)), Message("add_wire"), place, [])
    if shunt := tracer.shunt(coil):
        source = next(filter(tracer.short, tracer.poles_reached(plus, POLES[0])), None)
        why = Message("shorted", source=source) if source else Message("shunted")
        yield Fault(
            why, Message("remove_shunt"), last_own_wire(shunt), rows_of(shunt), cause=source
        )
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


class _Stop(NamedTuple):
    terminal: Terminal
    why: Message
    is_expected: bool = False
    """Whether a correct plant would stop there too."""


def _stopped(end: Terminal, pole: str, coil: Coil, tracer: Tracer) -> Fault:
    trail = tracer.search(end, against_current=pole == POLES[0])
    for terminal in trail:
        if isinstance(terminal.part, PowerSource):
            why = Message("wrong_pole", terminal=str(end), pole=str(terminal))
            rows = rows_of(steps_to(terminal, trail))
            return Fault(why, Message("add_wire"), rows[0][0], rows)
    drawn, progress = drawn_contacts(coil), {end: 0}
    for terminal, came in trail.items():
        if came:
            before, step = came
            is_drawn = isinstance(step, Link) and bool(step.contact) and is_among(step, drawn)
            progress[terminal] = progress[before] + is_drawn
    # The likeliest is the one that has come furthest through the contacts of the circuit.
    stops = [*_dead_ends(trail, coil, tracer), *_open_links(trail, drawn, tracer)]
    stops.sort(key=lambda stop: (stop.is_expected, -progress[stop.terminal]))
    last, why, _ = stops[0] if stops else _Stop(end, Message("dead_end"))
    others = [stop for stop in stops[1:_MOST_STOPS] if not stop.is_expected]
    steps = steps_to(last, trail)
    arrival = next((step for step in steps[::-1] if isinstance(step, Landing)), None)
    return Fault(
        Message("stops", terminal=str(end), last=str(last)),
        Message("add_wire"),
        arrival.far.span if arrival and arrival is steps[-1] else tracer.layout.place(last),
        [
            *rows_of(steps),
            *(
                (tracer.layout.place(stop.terminal), Message("also", why=stop.why))
                for stop in others
            ),
        ],
        why,
        cause=tracer.layout.landings[last][0].wire,
    )


def _dead_ends(trail: Trail, coil: Coil, tracer: Tracer) -> Iterator[_Stop]:
    for terminal in trail:
        if terminal in tracer.links or terminal in coil.terminals:
            continue
        if isinstance(terminal.part, Relay) and not terminal.changeover:
            yield _Stop(terminal, Message("other_coil", part=terminal.part), is_expected=True)
        elif len(tracer.layout.landings[terminal]) == 1 or terminal.changeover:
            yield _Stop(terminal, Message("dead_end"))


def _open_links(trail: Trail, drawn: Collection[str], tracer: Tracer) -> Iterator[_Stop]:
    for terminal in trail:
        for link in tracer.links.get(terminal, ()):
            if link.start in trail and link.end in trail:
                continue
            if isinstance(link.part, Diode):
                yield _Stop(terminal, Message("diode_against", part=link.part))
            else:
                yield _Stop(
                    terminal, Message("is_open", part=link_name(link)), is_among(link, drawn)
                )
