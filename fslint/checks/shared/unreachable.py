"""Follows a condition that can never close down to the contact that stops it."""

from collections.abc import Collection, Sequence

from fslint.base.messages import Message
from fslint.checks.shared.blame import Blame
from fslint.design.circuit import Circuit, Contact, NetUse, Parallel, Series, parts_of, walk
from fslint.design.element import Element
from fslint.design.kinds import PairRelay
from fslint.design.spelling import text_of
from fslint.logic.model.goal import WORKING, Case, Goal, Stage
from fslint.logic.prover import Prover
from fslint.logic.traces.causes import wired

_SHARE_OF_BUDGET = 0.01
_MOST_QUESTIONS = 60
_DETECTION_CONTACTS = 3


def _repeats_detection(circuit: Circuit) -> bool:
    """Such a relay is seldom at fault; the circuit that asks for the wrong position is."""
    owners = (node.owner for node in walk(circuit) if isinstance(node, Contact) and not node.back)
    return (
        isinstance(next(owners, None), PairRelay) and len(parts_of(circuit)) <= _DETECTION_CONTACTS
    )


def never_closes(
    prover: Prover,
    code: str,
    condition: Circuit,
    holder: Element,
    given: Sequence[int] = (),
    likely: Collection[Element] = (),
    stage: Stage = WORKING,
) -> Blame | None:
    """The blame for a circuit that is proved never to close with `given`.

    Of parallel branches, it follows the one most like `likely`.
    """
    network, asked = prover.network, 0
    whole = [network.literal(condition)]

    def is_never(*parts: Circuit) -> bool:
        nonlocal asked
        asked += 1
        goal = Goal(Case(stage, (*given, *map(network.literal, parts))), also_reading=whole)
        return (
            asked < _MOST_QUESTIONS
            and prover.follow_up(code, goal, prover.budget(_SHARE_OF_BUDGET)).status == "never"
        )

    def nearness(branch: Circuit) -> int:
        owners = {node.owner for node in walk(branch) if isinstance(node, Contact)}
        is_a_stick = holder in owners
        for relay in filter(None, map(wired, list(owners))):
            owners.update(n.owner for n in walk(relay.circuit or branch) if isinstance(n, Contact))
        return len(owners.intersection(likely)) - 100 * (is_a_stick + (holder in owners))

    if (given and is_never()) or not is_never(condition):
        return None
    node, seen = condition, {holder}
    while True:
        if isinstance(node, Parallel):
            node = max(node.parts, key=nearness)
        elif isinstance(node, NetUse):
            holder, node = node.net, node.net.circuit
        elif isinstance(node, Series):
            parts = node.parts
            alone = [part for part in parts if is_never(part)]
            if not alone:
                last = next((n for n in range(1, len(parts)) if is_never(*parts[: n + 1])), None)
                if last is None:
                    return None
                others = next(([p] for p in parts[:last] if is_never(p, parts[last])), parts[:last])
                names = {
                    "name": holder.name,
                    "contact": text_of(parts[last]),
                    "others": [*map(text_of, others)],
                }
                return Blame(holder, parts[last].span, Message("story.never_with", **names))
            # A front contact leads on to a cause; a back contact mostly only follows from it.
            node = next((p for p in alone if not (isinstance(p, Contact) and p.back)), alone[0])
        else:
            relay = wired(node.owner) if isinstance(node, Contact) and not node.back else None
            circuit = relay.circuit if relay and relay not in seen else None
            if not (relay and circuit and not _repeats_detection(circuit) and is_never(circuit)):
                message = Message("story.never_made", name=holder.name, contact=text_of(node))
                return Blame(holder, node.span, message)
            seen.add(relay)
            holder, node = relay, circuit
