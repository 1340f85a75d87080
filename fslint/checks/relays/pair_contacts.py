"""RL08: a front contact of one relay of a pair goes with a back contact of the other."""

from collections.abc import Iterator
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.design.as_wired import COIL_POLES, Coil
from fslint.design.circuit import Circuit, Constant, Contact, Parallel, Unconnected, fold, walk
from fslint.design.element import Element
from fslint.design.kinds import Pair, PairRelay, Relay
from fslint.design.spelling import WireSpan
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed, skipped
from fslint.logic.budget import OutOfWorkError
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.packs.circuits.standstill import Standstill
from fslint.packs.circuits.wiring import Position, partner


class _Paths(NamedTuple):
    """What the drawn paths through part of a circuit have of the pairs' contacts."""

    bare: tuple[PairRelay, ...]
    """The relays whose front contact is on a path that lacks the partner's back contact."""
    always_back: frozenset[Element]
    uses_pair: bool


_NO_PAIRS = _Paths((), frozenset(), False)


def _combine(node: Circuit, parts: list[_Paths | None]) -> _Paths | None:
    """None where nothing can conduct."""
    if isinstance(node, Contact) and isinstance(node.owner, PairRelay):
        return (
            _Paths((), frozenset((node.owner,)), False)
            if node.back
            else _Paths((node.owner,), frozenset(), True)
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
    bare = (relay for part in live for relay in part.bare if partner(relay) not in backs)
    return _Paths(tuple(dict.fromkeys(bare)), backs, any(part.uses_pair for part in live))


def _known_paths(context: Context) -> dict[Circuit, _Paths | None]:
    return {}


def _with_sticking_pairs(context: Context) -> Standstill:
    return Standstill(context, sound_pairs=False)


def _unnoticed(circuit: Circuit, owner: PairRelay, context: Context) -> Contact | None:
    """A front contact that can carry the circuit's current with both relays of its pair up."""
    standstill = context.shared(_with_sticking_pairs)
    wiring, graph = standstill.wiring, standstill.wiring.graph

    def conducts_through(contact: Contact) -> int:
        def combine(node: Circuit, parts: list[int]) -> int:
            on_path = TRUE if node is contact else graph.any_of(parts)
            return FALSE if on_path == FALSE else graph.all_of((on_path, wiring.closed(node)))

        return standstill.value(fold(circuit, combine))

    other_up = standstill.state(Position(partner(owner)))
    for node in walk(circuit, into_unconnected=False):
        if not isinstance(node, Contact) or node.owner is not owner or node.back:
            continue
        if wiring.decider.possible(conducts_through(node), other_up):
            return node
    return None


@check("RL08", Relay)
def pair_contacts(relay: Relay, context: Context) -> Iterator[Outcome]:
    if not context.plant.all(Pair):
        return
    as_wired = context.plant.as_wired
    for coil in (Coil(relay, name) for name in COIL_POLES):
        feed = as_wired.feeds.get(coil)
        drawn = None if feed and coil in as_wired.derived else getattr(relay, coil.attribute)
        outcomes = list(_judged(drawn, context)) if drawn else []
        # WI01 cannot see a back contact left out of the wires, since it takes the pair as sound.
        if feed and all(outcome.status == "passed" for outcome in outcomes):
            outcomes = list(_judged(feed.paths, context)) or outcomes
        yield from outcomes


def _judged(circuit: Circuit, context: Context) -> Iterator[Outcome]:
    # The drawing alone clears nearly every circuit; what it leaves in doubt is worked out.
    paths = fold(circuit, _combine, context.shared(_known_paths))
    if not paths or not paths.uses_pair:
        return
    try:
        found = {owner: _unnoticed(circuit, owner, context) for owner in paths.bare}
    except OutOfWorkError:
        yield skipped("proof")
        return
    if not any(found.values()):
        yield passed()
    for owner, contact in found.items():
        if contact:
            names = {"front": owner, "back": partner(owner)}
            key = "wires.add_back" if isinstance(contact.span, WireSpan) else "add"
            message, remedy = Message("bare", **names), Message(key, **names)
            failure = failed(message, at=contact.span, remedy=remedy, case=owner.name)
            users = (user for user, _ in context.plant.users(owner))
            holder = next((user for user in users if user.extent.holds(contact.span)), None)
            yield failure._replace(cause=holder)
