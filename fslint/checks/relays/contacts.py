"""How many of a relay's contacts are used, and how a pair is wired: RL06 and RL07."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.shared.equipment import torques, two_element
from fslint.checks.shared.missing_data import passed_if_complete
from fslint.design.circuit import (
    Contact,
    NetUse,
    walk,
)
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Net, Pair, PairRelay, Relay, Track
from fslint.design.parts import Switch, Terminal, Wire
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed, passed, skipped
from fslint.packs.circuits.wiring import partner
from fslint.syntax.source import Span


class _Used(NamedTuple):
    fronts: list[Span]
    backs: list[Span]
    wired: dict[int, Span]
    """By number, the changeovers that have a wire."""


def _contacts_used(context: Context) -> dict[Element, _Used]:
    """The contacts that wires land on, and those in the circuits of coils with no wires.

    A net's contacts count once, however many circuits share it.
    """
    plant = context.plant
    used: defaultdict[Element, _Used] = defaultdict(lambda: _Used([], [], {}))
    holders: list[Element] = list(plant.all(Relay))
    nets: set[Net] = set()
    seen: set[Terminal] = set()
    for terminal, span in (end for wire in plant.all(Wire) for end in vars(wire).get("ends", ())):
        part, number = terminal.part, terminal.changeover
        if isinstance(part, Switch) and part not in nets:
            nets.add(part)
            holders.append(part)
        elif number and terminal not in seen:
            seen.add(terminal)
            used[part].wired.setdefault(number, span)
            if terminal.name[-1] != "C":
                (used[part].backs if terminal.name[-1] == "B" else used[part].fronts).append(span)
    for holder in holders:
        for attribute in ("circuit", "release"):
            is_wired = (holder, attribute) in plant.as_wired.coils
            circuit = None if is_wired else vars(holder).get(attribute)
            for node in walk(circuit, into_nets=False) if circuit else ():
                if isinstance(node, Contact):
                    sides = used[node.owner]
                    (sides.backs if node.back else sides.fronts).append(node.span)
                elif isinstance(node, NetUse) and node.net not in nets:
                    nets.add(node.net)
                    holders.append(node.net)
    return dict(used)


def _relief(owner: Element, side: str, used: int, fronts: int, budget: int) -> Message:
    """A repeater uses up one contact itself. That of a pair's relay needs the partner's too (RL08)."""
    if not budget:
        return Message("no_contacts")
    excess = used - budget
    if side == "back" and (fronts >= budget or isinstance(owner, PairRelay)):
        return Message("inverting_repeater", count=excess + 1)
    if isinstance(owner, PairRelay):
        return Message("pair_repeater", count=excess + 1, other=partner(owner))
    return Message("repeater", count=excess + (side == "front"))


def _too_many_wired(owner: Element, wired: dict[int, Span], budget: int) -> Outcome:
    beyond = sorted(number for number in wired if number > budget)
    is_over = len(wired) > budget
    return failed(
        Message("wired" if is_over else "no_such_changeover", count=len(wired), number=beyond[0]),
        at=wired[beyond[0]],
        measure=Measure(len(wired) if is_over else beyond[0], "", None, budget),
        related=[(wired[number], Message("beyond")) for number in beyond[1:]],
        remedy=_relief(owner, "front", len(wired), 0, budget) if is_over else Message("renumber"),
    )


@check("RL06", Relay, PairRelay, Track)
def contact_budget(owner: Element, context: Context) -> Iterator[Outcome]:
    sides = context.shared(_contacts_used).get(owner)
    if not sides or (isinstance(owner, Track) and not two_element(owner)):
        return
    budget = owner.contacts if isinstance(owner, Relay) else int(context["changeovers"])
    if max(sides.wired, default=0) > budget:
        yield _too_many_wired(owner, sides.wired, budget)
        return
    over = [
        (side, used)
        for side, used in (("front", sides.fronts), ("back", sides.backs))
        if len(used) > budget
    ]
    for side, used in over:
        yield failed(
            Message(side, count=len(used)),
            at=owner.place("contacts"),
            measure=Measure(len(used), "", None, budget),
            related=[(used[budget], Message("one_too_many"))],
            remedy=_relief(owner, side, len(used), len(sides.fronts), budget),
        )
    if not over:
        users = context.plant.users(owner)
        unread = [MissingError(user, where) for user, where in users if where in user.unreadable]
        if context.plant.as_wired.is_in_doubt:
            yield skipped("readable_wires")
        else:
            yield passed_if_complete(owner, None, context, unread)


@check("RL07", Pair)
def pair_wiring(pair: Pair, context: Context) -> Iterator[Outcome]:
    first, second = torques(pair)
    if first != second:
        yield passed()
        return
    right = [
        pair.field[0],
        next(sense for sense in ("straight", "crossed") if sense != pair.field[1]),
    ]
    yield failed(
        Message("same_torque"),
        at=pair.place("field"),
        related=[(pair.place("local"), Message("local_here"))],
        remedy=Message("reverse", senses=right),
    )
