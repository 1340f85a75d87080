"""Tells a failed proof about wires by the rows of the list. The row put first is only a guess."""

from collections.abc import Collection, Sequence
from math import inf
from operator import itemgetter
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.checks.shared.blame import open_contacts, written
from fslint.checks.shared.wire_paths import Rows, rows_of, rows_of_current, tracer_at
from fslint.design.as_wired import Coil
from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    LeverContact,
    Parallel,
    Unconnected,
    fold,
    owner_of,
    walk,
)
from fslint.design.element import Element
from fslint.design.parts import PowerSource
from fslint.design.spelling import spelled
from fslint.logic.traces.causes import Scene
from fslint.syntax.source import Span
from fslint.wiring.layout import Landing, Link
from fslint.wiring.tracing import Step

_AnyContact = Contact | LeverContact
_MOST_NAMED = 4
UNCONFIRMED = "the plain search through the wires does not confirm the formula"


class Fault(NamedTuple):
    message: Message
    remedy: Message
    at: Span
    related: Rows
    label: Message | None = None
    cause: Element | None = None


def coil_title(coil: Coil) -> Message:
    return (
        Message("release_of", name=coil.relay) if coil.attribute == "release" else coil.relay.title
    )


def _contacts(circuit: Circuit | None) -> list[_AnyContact]:
    nodes = walk(circuit) if circuit else ()
    return [node for node in nodes if isinstance(node, _AnyContact)]


def drawn_contacts(coil: Coil) -> set[str]:
    return set(map(written, _contacts(coil.circuit)))


def is_among(link: Link, drawn: Collection[str]) -> bool:
    return all(written(contact) in drawn for contact in _contacts(link.contact))


def sneak_path(coil: Coil, scene: Scene) -> Fault:
    current = tracer_at(scene).current(coil)
    assert current, UNCONFIRMED
    steps = [*current.feed, *current.back]
    passed_by = _passed_by(coil.circuit, steps, scene)
    suspect = _suspect(steps, set(map(owner_of, passed_by)), coil)
    names, states = list(dict.fromkeys(map(spelled, passed_by))), open_contacts(passed_by, spelled)
    place = passed_by[0].span if passed_by else coil.relay.place(coil.attribute)
    return Fault(
        Message("sneak_path" if names else "never_closed", coil=coil_title(coil), contacts=states),
        Message("reroute" if names else "unwire", contacts=names),
        suspect.wire.span if suspect else scene.plant.as_wired.coils[coil],
        [*rows_of_current(current, coil), (place, Message("open_here"))],
        cause=suspect.wire if suspect else None,
    )


def _passed_by(circuit: Circuit, steps: Sequence[Step], scene: Scene) -> list[_AnyContact]:
    """The open contacts that the sneak path gets round, on the branch that is most like it."""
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
        return max(-len(on_path), sum(score for score, _ in parts)), open_ones[:_MOST_NAMED]

    return fold(circuit, unlikeness)[1]


def _suspect(steps: Sequence[Step], passed_by: set[Element], coil: Coil) -> Landing | None:
    """The wire to blame.

    That is a strap across a bypassed contact; or the last wire off a contact that the circuit
    lacks; or else a wire that leaves a bypassed contact.
    """
    wires = [step for step in steps[::-1] if isinstance(step, Landing)]
    leaving = [item for item in wires if item.near.terminal.part in passed_by]
    for item in leaving:
        near, far = item.near.terminal, item.far.terminal
        if near.part is far.part and near.changeover and near.changeover == far.changeover:
            return item
    drawn = drawn_contacts(coil)
    for step, following in zip(steps[-2::-1], steps[:0:-1], strict=True):
        if isinstance(step, Link) and isinstance(following, Landing) and not is_among(step, drawn):
            return following
    return next(iter(leaving), None)


def short_circuit(source: PowerSource, scene: Scene) -> Fault:
    steps = tracer_at(scene).short(source, through_others=True)
    assert steps, UNCONFIRMED
    return Fault(Message("short"), Message("part_them"), last_own_wire(steps), rows_of(steps))


def last_own_wire(steps: Sequence[Step]) -> Span:
    """The wire that leaves the last contact, since the rest may be a common return."""
    wires = [(index, step) for index, step in enumerate(steps) if isinstance(step, Landing)]
    past = [step for index, step in wires if index and isinstance(steps[index - 1], Link)]
    return (past[-1] if past else wires[len(wires) // 2][1]).wire.span
