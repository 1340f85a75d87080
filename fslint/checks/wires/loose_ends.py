"""WI03: what is wired on one side only, and wires that are listed twice."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.design.element import Element
from fslint.design.kinds import Relay
from fslint.design.parts import Bus, Load, PowerSource, Strip, Terminal, Wire
from fslint.design.plant import Plant
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed, skipped

if TYPE_CHECKING:
    from fslint.wiring.layout import Landing, Layout

_MATES = {"+": "-", "R+": "R-", "1": "2"}
_MATES |= {second: first for first, second in _MATES.items()}


def _other_side(terminal: Terminal) -> list[Terminal]:
    """The terminals by which a current that comes in here can go out."""
    part, name = terminal
    if number := terminal.changeover:
        return [Terminal(part, f"{number}{side}") for side in ("FB" if name[-1] == "C" else "C")]
    return [Terminal(part, _MATES[name])]


@check("WI03", Plant)
def loose_ends(plant: Plant, context: Context) -> Iterator[Outcome]:
    if plant.as_wired.is_in_doubt:
        yield skipped("readable_wires")
        return
    for load in plant.all(Load):
        if not any(isinstance(user, Wire) for user, _ in plant.users(load)) and (
            (load, "circuit") in plant.as_wired.derived
        ):
            yield failed(Message("unwired"), remedy=Message("wire_it"), subject=load)
    if plant.all(Wire):
        yield from _one_sided(plant)
        yield from _repeated(plant)


def _one_sided(plant: Plant) -> Iterator[Outcome]:
    from fslint.wiring.layout import Layout

    layout = Layout(plant.all(Wire))
    working = [item for item in layout.landings if not isinstance(item.part, Bus | Strip)]
    at_point = Counter(layout.points[terminal] for terminal in working)
    faults: defaultdict[Element, list[Outcome]] = defaultdict(list)
    for terminal in working:
        others, found = _other_side(terminal), faults[terminal.part]
        names = {"terminal": str(terminal), "others": [str(other) for other in others]}
        landing = layout.landings[terminal][0]
        if not any(other in layout.landings for other in others):
            message, at = Message("one_side", **names), landing.near.span
        elif at_point[layout.points[terminal]] == 1:
            message, at = Message("leads_nowhere", **names), landing.far.span
        else:
            continue
        remedy = Message("complete")
        found.append(
            failed(message, at=at, remedy=remedy, subject=terminal.part, case=terminal.name)
        )
    if not any(faults.values()):
        for terminal, landing in _idle_terminals(layout):
            message = Message("idle", terminal=str(terminal))
            faults[terminal.part].append(
                failed(
                    message,
                    at=landing.near.span,
                    remedy=Message("complete"),
                    subject=terminal.part,
                    case=terminal.name,
                )
            )
    # A source's free pole is no news where the wire that should reach it is reported.
    is_explained = any(found for part, found in faults.items() if not isinstance(part, PowerSource))
    for part, found in faults.items():
        if not (found and is_explained and isinstance(part, PowerSource)):
            yield from found or [passed(subject=part)]


def _idle_terminals(layout: "Layout") -> Iterator[tuple[Terminal, "Landing"]]:
    """One of each group of contacts that hangs from a single point, as below a fuse with no feed."""
    from fslint.wiring.paths import idle_groups

    points, linked = layout.points, [(link.start, link.end) for link in layout.links]
    sides = dict.fromkeys(terminal for pair in linked for terminal in pair)
    ports = {
        point
        for terminal, point in points.items()
        if isinstance(terminal.part, PowerSource | Relay) and not terminal.changeover
    }
    groups = idle_groups(((points[start], points[end]) for start, end in linked), ports)
    group_of = {point: number for number, group in enumerate(groups) for point in group}
    first = {group_of.get(points[terminal]): terminal for terminal in reversed(sides)}
    return ((item, layout.landings[item][0]) for group, item in first.items() if group is not None)


def _repeated(plant: Plant) -> Iterator[Outcome]:
    first: dict[frozenset[Terminal], Wire] = {}
    found = []
    for wire in plant.all(Wire):
        ends = frozenset(end.terminal for end in wire.ends)
        earlier = first.setdefault(ends, wire)
        if len(ends) == 1:
            found.append(failed(Message("to_itself"), remedy=Message("mistyped"), subject=wire))
        elif earlier is not wire:
            related = [(earlier.span, Message("listed_here"))]
            found.append(
                failed(Message("twice"), remedy=Message("mistyped"), related=related, subject=wire)
            )
    yield from found or [passed()]
