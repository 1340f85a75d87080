"""`has` and `lacks`: whether a contact acts on a relay, and which way round."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from fslint.base.messages import Message
from fslint.design.circuit import Contact
from fslint.design.element import Element
from fslint.design.kinds import PairRelay, Relay
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed
from fslint.packs.circuits.influence import Influence, Reached, contacts_of
from fslint.packs.circuits.standstill import Standstill
from fslint.packs.circuits.wiring import partner
from fslint.packs.declarative.contact_patterns import Pattern, Vocabulary, roles_of
from fslint.packs.declarative.scope import Test, Verdict

_Candidate = tuple[Influence, Element, Reached]


def _candidates(
    relay: Relay, pattern: Pattern, standstill: Standstill, passes_on: Callable[[Element], bool]
) -> Iterator[_Candidate]:
    if pattern.is_repeated:
        influence = Influence(standstill, relay, standstill.is_repeater, directly=False)
    else:
        influence = Influence(standstill, relay, lambda e: not pattern.is_direct and passes_on(e))
    for element, reached in influence.reached().items():
        if pattern.names(element):
            yield influence, element, reached


def has(patterns: Sequence[Pattern]) -> Test:
    def test(relay: Relay, context: Context) -> Iterator[Verdict]:
        standstill = context.shared(Standstill)
        if any(
            influence.feeds(element, pattern.side)
            for pattern in patterns
            for influence, element, _ in _candidates(
                relay, pattern, standstill, standstill.is_repeater
            )
        ):
            yield Verdict(passed())
            return
        wanted = roles_of(patterns, Message("engine.or"))
        failure = failed(Message("contacts.has", contact=wanted), at=relay.place("circuit"))
        yield Verdict(next(_explained(failure, relay, patterns, standstill), failure), wanted)

    return test


def _explained(
    failure: Outcome, relay: Relay, patterns: Sequence[Pattern], standstill: Standstill
) -> Iterator[Outcome]:
    """Where the contact is there after all, adding another is not the remedy."""

    def because(why: str, element: Element, reached: Reached) -> Outcome:
        names = {"contact": element, "through": reached.through}
        return failure._replace(
            at=reached.contact.span,
            label=Message(f"contacts.{why}", **names),
            remedy=Message(f"contacts.mend_{why}", **names),
        )

    for pattern in patterns:
        for influence, element, reached in _candidates(
            relay, pattern, standstill, standstill.is_repeater
        ):
            # Turning just one contact of a pair round would leave a path that never conducts.
            if isinstance(element, PairRelay) and influence.feeds(partner(element), pattern.side):
                yield because("other_of_pair", element, reached)
            elif influence.feeds(element):
                yield because("wrong_way", element, reached)
            else:
                yield because("no_effect", element, reached)
    for pattern in patterns:
        loose = pattern._replace(is_direct=False)
        for _, element, reached in _candidates(relay, loose, standstill, lambda other: True):
            if reached.through:
                why = "not_direct" if pattern.is_direct else "not_repeated"
                yield because(why, element, reached)._replace(remedy=None)


def _is_forbidden(relay: Relay, pattern: Pattern, influence: Influence, element: Element) -> bool:
    # In a release circuit a back contact works like a front one, but it is a back contact still.
    is_drawn_so = pattern.side and any(
        isinstance(contact, Contact)
        and contact.owner is element
        and contact.back == (pattern.side == "back")
        for contact in contacts_of(relay, unconnected=False)
        if relay.release
    )
    return influence.affects(element, None if is_drawn_so else pattern.side)


def _remembered(influence: Influence, pattern: Pattern) -> Iterator[tuple[Element, Reached]]:
    """What acts through one stick relay.

    It stops at one, since through many everything acts on everything.
    """
    sides: list[tuple[str | None, str | None]] = [(None, None)]
    if pattern.side:
        sides = [("front", pattern.side), ("back", "back" if pattern.side == "front" else "front")]
    for memory, reached, inner in influence.memories():
        for element in filter(pattern.names, inner.reached()):
            if any(
                influence.affects(memory, out) and inner.affects(element, into)
                for out, into in sides
            ):
                yield element, reached


def lacks(patterns: Sequence[Pattern], vocabulary: Vocabulary) -> Test:
    def test(relay: Relay, context: Context) -> Iterator[Verdict]:
        standstill = context.shared(Standstill)
        repeaters = [pattern for pattern in vocabulary.required if pattern.is_repeated]
        passes_on = partial(vocabulary.passes_on_forbidden, standstill=standstill)
        found: dict[Element, Reached] = {}
        for pattern in patterns:
            for influence, element, reached in _candidates(relay, pattern, standstill, passes_on):
                # A repeater may well be given the role of the relay that it repeats.
                is_required = any(other.is_met_by(element, standstill) for other in repeaters)
                if not is_required and _is_forbidden(relay, pattern, influence, element):
                    found.setdefault(element, reached)
            if not (pattern.is_direct or pattern.is_repeated):
                found = dict(_remembered(Influence(standstill, relay, passes_on), pattern)) | found
        if not found:
            yield Verdict(passed())
            return
        message = Message("contacts.lacks", contact=list(found))
        yield Verdict(forbidden(message, found, standstill), list(found))

    return test


def forbidden(message: Message, found: dict[Element, Reached], standstill: Standstill) -> Outcome:
    """A failure at the first of these contacts, which shows the others and the relays between."""

    def label(element: Element, reached: Reached) -> Message:
        key = "contacts.acts_through" if reached.through else "contacts.acts"
        return Message(key, contact=element, through=reached.through)

    first, *others = found.items()
    between = dict.fromkeys(item.through for item in found.values() if item.through)
    return failed(
        message,
        at=first[1].contact.span,
        label=label(*first) if first[1].through else None,
        related=[(reached.contact.span, label(element, reached)) for element, reached in others],
        notes=[
            Message("contacts.own_place", through=relay)
            for relay in between
            if not standstill.is_repeater(relay)
        ],
    )
