"""How many of a relay's contacts are used, and how a pair is wired: RL06 and RL07."""

from collections.abc import Iterator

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
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed, passed
from fslint.packs.circuits.wiring import partner


def _contacts_used(context: Context) -> dict[Element, tuple[list[Contact], list[Contact]]]:
    """The front and back contacts in relay circuits. A net's count once, however many share it."""
    used: dict[Element, tuple[list[Contact], list[Contact]]] = {}
    wired: list[Element] = list(context.plant.all(Relay))
    nets: set[Net] = set()
    for element in wired:
        for attribute in ("circuit", "release"):
            circuit = vars(element).get(attribute)
            for node in walk(circuit, into_nets=False) if circuit else ():
                if isinstance(node, Contact):
                    used.setdefault(node.owner, ([], []))[node.back].append(node)
                elif isinstance(node, NetUse) and node.net not in nets:
                    nets.add(node.net)
                    wired.append(node.net)
    return used


def _relief(owner: Element, side: str, used: int, fronts: int, budget: int) -> Message:
    """A repeater takes a contact itself, and one of a pair must also take the other's (RL08)."""
    if not budget:
        return Message("no_contacts")
    excess = used - budget
    if side == "back" and (fronts >= budget or isinstance(owner, PairRelay)):
        return Message("inverting_repeater", count=excess + 1)
    if isinstance(owner, PairRelay):
        return Message("pair_repeater", count=excess + 1, other=partner(owner))
    return Message("repeater", count=excess + (side == "front"))


@check("RL06", Relay, PairRelay, Track)
def contact_budget(owner: Element, context: Context) -> Iterator[Outcome]:
    sides = context.shared(_contacts_used).get(owner)
    if not sides or (isinstance(owner, Track) and not two_element(owner)):
        return
    budget = owner.contacts if isinstance(owner, Relay) else int(context["changeovers"])
    over = [
        (side, used)
        for side, used in zip(("front", "back"), sides, strict=True)
        if len(used) > budget
    ]
    for side, used in over:
        yield failed(
            Message(side, count=len(used)),
            at=owner.place("contacts"),
            measure=Measure(len(used), "", None, budget),
            related=[(used[budget].span, Message("one_too_many"))],
            remedy=_relief(owner, side, len(used), len(sides[0]), budget),
        )
    if not over:
        users = context.plant.users(owner)
        unread = [MissingError(user, where) for user, where in users if where in user.unreadable]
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
