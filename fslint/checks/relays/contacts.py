"""How relays' contacts are used: RL06 to RL08."""

from collections.abc import Iterator
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.shared.equipment import torques, two_element
from fslint.checks.shared.missing_data import passed_if_complete
from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    NetUse,
    Parallel,
    Unconnected,
    fold,
    walk,
)
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Net, Pair, PairRelay, Relay, Track
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed, passed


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
            # The repeater itself takes a front contact.
            remedy=Message("repeater", count=len(used) - budget + (side == "front")),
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


class _Paths(NamedTuple):
    """What the conducting paths through part of a circuit have of the pairs' contacts."""

    bare: dict[PairRelay, Contact]
    """Front contacts on a path without the partner's back contact."""
    always_back: frozenset[Element]
    uses_pair: bool


_NO_PAIRS = _Paths({}, frozenset(), False)


def _partner(relay: PairRelay) -> PairRelay:
    first, second = relay.pair.relays
    return second if relay is first else first


def _combine(node: Circuit, parts: list[_Paths | None]) -> _Paths | None:
    """None where nothing can conduct."""
    if isinstance(node, Contact) and isinstance(node.owner, PairRelay):
        return (
            _Paths({}, frozenset((node.owner,)), False)
            if node.back
            else _Paths({node.owner: node}, frozenset(), True)
        )
    if isinstance(node, Unconnected) or (isinstance(node, Constant) and not node.closed):
        return None
    live = [part for part in parts if part]
    if not live if isinstance(node, Parallel) else len(live) < len(parts):
        return None
    if all(part is _NO_PAIRS for part in live):
        return _NO_PAIRS
    join = frozenset.intersection if isinstance(node, Parallel) else frozenset.union
    backs = join(*(part.always_back for part in live))
    bare = {
        relay: contact
        for part in live
        for relay, contact in part.bare.items()
        if _partner(relay) not in backs
    }
    return _Paths(bare, backs, any(part.uses_pair for part in live))


def _known_paths(context: Context) -> dict[Circuit, _Paths | None]:
    return {}


@check("RL08", Relay)
def pair_contacts(relay: Relay, context: Context) -> Iterator[Outcome]:
    if not context.plant.all(Pair):
        return
    for circuit in (relay.circuit, relay.release):
        paths = fold(circuit, _combine, context.shared(_known_paths)) if circuit else None
        if paths and paths.uses_pair and not paths.bare:
            yield passed()
        for owner, contact in paths.bare.items() if paths else ():
            names = {"front": owner, "back": _partner(owner)}
            yield failed(
                Message("bare", **names),
                at=contact.span,
                remedy=Message("add", **names),
                case=owner.name,
            )
