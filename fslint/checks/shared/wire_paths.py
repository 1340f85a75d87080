"""Shows a path through the wires as the rows of the list, in the order of the current."""

from collections.abc import Sequence
from itertools import pairwise

from fslint.base.messages import Message
from fslint.design.as_wired import Coil
from fslint.design.circuit import Contact, NetUse
from fslint.design.element import Element
from fslint.design.parts import Wire
from fslint.logic.traces.causes import Scene
from fslint.syntax.source import Span
from fslint.wiring.layout import Landing, Layout, Link
from fslint.wiring.tracing import Current, Step, Tracer

_MOST_ROWS = 80

Rows = list[tuple[Span, Message]]


def tracer_at(scene: Scene) -> Tracer:
    return Tracer(Layout(scene.plant.all(Wire)), scene.is_closed)


def link_name(link: Link) -> Message:
    if isinstance(link.contact, Contact):
        key = "wires.back" if link.contact.back else "wires.front"
        return Message(key, number=link.start.changeover, name=link.part.name)
    return link.part.title


def rows_of(steps: Sequence[Step | Element]) -> Rows:
    """Each wire, with the part that follows it."""
    rows: Rows = []
    for step, following in pairwise([*steps, None]):
        if isinstance(step, Landing):
            names = {"number": len(rows) + 1, "start": str(step.near.terminal)}
            label = Message("wires.step", end=str(step.far.terminal), **names)
            if isinstance(following, Link):
                label = Message("wires.then_through", wire=label, part=link_name(following))
            elif isinstance(following, Element):
                label = Message("wires.then_coil", wire=label, subject=following.title)
            rows.append((step.wire.span, label))
    if (more := len(rows) - _MOST_ROWS) > 0:
        place, label = rows[_MOST_ROWS // 2 - 1]
        gap = place, Message("wires.more_wires", wire=label, count=more)
        rows[_MOST_ROWS // 2 - 1 : -_MOST_ROWS // 2] = [gap]
    return rows


def rows_of_current(current: Current, coil: Coil) -> Rows:
    return rows_of([*current.feed, coil.relay, *current.back])


def feeding_rows(coil: Coil, scene: Scene, owners: Sequence[Element]) -> Rows:
    """The wires that feed it now, by the contacts of these owners if that can be."""

    def is_chosen(link: Contact | NetUse) -> bool:
        return isinstance(link, NetUse) or link.owner in owners

    layout = Layout(scene.plant.all(Wire))
    chosen = {link.contact for link in layout.links if link.contact and is_chosen(link.contact)}
    current = Tracer(layout, lambda item: item in chosen and scene.is_closed(item)).current(coil)
    current = current or Tracer(layout, scene.is_closed).current(coil)
    return rows_of_current(current, coil) if current else []
