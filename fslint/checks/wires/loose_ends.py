"""WI03: what is wired on one side only, parts that wires defeat, and wires that are listed twice."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.wires.comparisons import wired_otherwise
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Relay
from fslint.design.parts import Bus, Load, PowerSource, Strip, Terminal, Wire
from fslint.design.plant import Plant
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed, skipped
from fslint.syntax.source import Span

if TYPE_CHECKING:
    from fslint.wiring.layout import Layout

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
        yield from _one_sided(plant, context)
        yield from _repeated(plant)


class _LooseEnd(NamedTuple):
    terminal: Terminal
    message: Message
    at: Span


def _one_sided(plant: Plant, context: Context) -> Iterator[Outcome]:
    from fslint.wiring.layout import Layout

    layout = Layout(plant.all(Wire))
    working = [item for item in layout.landings if not isinstance(item.part, Bus | Strip)]
    ends = list(_free_ends(working, layout))
    ends += _idle_ends(layout, {layout.points[end.terminal] for end in ends})
    faults: dict[Element, list[Outcome]] = {terminal.part: [] for terminal in working}
    for (part, name), message, at in ends:
        remedy = Message("complete")
        faults[part].append(failed(message, at=at, remedy=remedy, subject=part, case=name))
    for failure in _defeated(working, layout):
        if failure.at not in context.shared(_blamed_by_comparison):
            faults[failure.subject or plant].append(failure)
    is_explained = _explain_a_free_pole({end.terminal for end in ends}, working)
    for part, found in faults.items():
        if not (found and is_explained and isinstance(part, PowerSource) and found[-1].case):
            yield from found or [passed(subject=part)]


def _blamed_by_comparison(context: Context) -> set[Span | None]:
    """A strap that WI01 points at is one finding, not two."""
    places = set()
    for relay in context.plant.all(Relay) if context.is_on("WI01") else ():
        with suppress(MissingError):
            places |= {outcome.at for outcome in wired_otherwise(relay, context)}
    return places


def _defeated(working: Sequence[Terminal], layout: "Layout") -> Iterator[Outcome]:
    """A contact, diode or resistor with two terminals at one point, and two sources with the same poles."""
    points = layout.points
    seen: dict[tuple[Element, int | None, int], Terminal] = {}
    sources: dict[tuple[int, int], Element] = {}
    for terminal in working:
        part, landings = terminal.part, layout.landings[terminal]
        if isinstance(part, PowerSource):
            minus = points.get(Terminal(part, "-")) if terminal.name == "+" else None
            if (
                minus is not None
                and (other := sources.setdefault((points[terminal], minus), part)) is not part
            ):
                message, related = Message("tied", other=other.title), [(other.span, other.title)]
                yield failed(
                    message,
                    at=landings[0].near.span,
                    remedy=Message("untie"),
                    related=related,
                    subject=part,
                )
        elif terminal.changeover or not isinstance(part, Relay):
            first = seen.setdefault((part, terminal.changeover, points[terminal]), terminal)
            if first != terminal:
                strap = next(
                    (item for item in landings if item.far.terminal == first), landings[-1]
                )
                message = Message("strapped", first=str(first), second=str(terminal))
                case = f"strapped {terminal.name}"
                yield failed(
                    message, at=strap.wire.span, remedy=Message("unstrap"), subject=part, case=case
                )


def _explain_a_free_pole(loose: Collection[Terminal], working: Sequence[Terminal]) -> bool:
    """Explains a source's pole with no wire, unless all its coils are reported already.

    Any other loose end may be a spare, and can be waived.
    """
    coils = [item for item in working if isinstance(item.part, Relay) and not item.changeover]
    return any(not isinstance(item.part, PowerSource) for item in loose) and all(
        item in loose or _other_side(item)[0] in loose for item in coils
    )


def _free_ends(working: Sequence[Terminal], layout: "Layout") -> Iterator[_LooseEnd]:
    at_point = Counter(layout.points[terminal] for terminal in working)
    for terminal in working:
        others, landing = _other_side(terminal), layout.landings[terminal][0]
        names = {"terminal": str(terminal), "others": [str(other) for other in others]}
        if not any(other in layout.landings for other in others):
            yield _LooseEnd(terminal, Message("one_side", **names), landing.near.span)
        elif at_point[layout.points[terminal]] == 1:
            yield _LooseEnd(terminal, Message("leads_nowhere", **names), landing.far.span)


def _idle_ends(layout: "Layout", reported: Collection[int]) -> Iterator[_LooseEnd]:
    """One of each group of contacts that hangs from a single point, as below a fuse with no feed.

    A group with a point among those `reported` is left out.
    """
    from fslint.wiring.paths import idle_groups

    points, linked = layout.points, [(link.start, link.end) for link in layout.links]
    sides = dict.fromkeys(terminal for pair in linked for terminal in pair)
    ports = {
        point
        for terminal, point in points.items()
        if isinstance(terminal.part, PowerSource | Relay) and not terminal.changeover
    }
    idle = idle_groups(((points[start], points[end]) for start, end in linked), ports)
    groups = (group for group in idle if not any(point in reported for point in group))
    group_of = {point: number for number, group in enumerate(groups) for point in group}
    first = {group_of.get(points[terminal]): terminal for terminal in reversed(sides)}
    for group, terminal in first.items():
        if group is not None:
            message = Message("idle", terminal=str(terminal))
            yield _LooseEnd(terminal, message, layout.landings[terminal][0].near.span)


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
