"""`has_branch` and `lacks_branch`: contacts in series with each other, across some other contacts.

A branch is across a contact if it can feed the relay in that contact's stead. How the circuit is
bracketed makes no difference.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from fslint.base.messages import Joined, Message
from fslint.design.as_wired import Coil
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Lever, Relay
from fslint.interface.context import Context
from fslint.interface.outcome import failed, passed, skipped
from fslint.logic.model.formulas import TRUE
from fslint.packs.circuits.influence import Influence, Reached
from fslint.packs.circuits.standstill import Standstill
from fslint.packs.declarative.contact_patterns import Pattern, Vocabulary, roles_of
from fslint.packs.declarative.contact_tests import forbidden
from fslint.packs.declarative.roles import with_role
from fslint.packs.declarative.scope import Verdict
from fslint.syntax.tree import BARE_NAME

_Found = dict[Element, Pattern]


class Branch(NamedTuple):
    contacts: Sequence[Pattern]
    across: Sequence[Pattern]
    vocabulary: Vocabulary

    def _influence(
        self,
        relay: Relay,
        standstill: Standstill,
        passes_on: Callable[[Element], bool],
        as_wired: bool = False,
    ) -> Influence:
        def opens(element: Element) -> bool:
            named = (*self.contacts, *self.across)
            return passes_on(element) and not any(p.is_met_by(element, standstill) for p in named)

        return Influence(standstill, relay, opens, as_wired=as_wired)

    def _failure(self, key: str, context: Context) -> tuple[Message, Joined]:
        """The branch is written with the plant's own names, so that it can be copied in."""
        written = Joined(tuple(_written(pattern, context) for pattern in self.contacts), " & ")
        return Message(key, contact=written, across=roles_of(self.across, ", ")), written

    def is_wired(self, relay: Relay, context: Context) -> Iterator[Verdict]:
        """The whole branch is there, connected or not, in the circuit and in any wires."""
        verdict, as_wired = self._in_circuit(relay, context), context.plant.as_wired
        coil = Coil(relay, "circuit")
        if verdict.outcome.status == "passed" and coil in as_wired.coils.keys() - as_wired.derived:
            twin = object.__new__(Relay)
            feed = as_wired.feeds.get(coil)
            vars(twin).update(vars(relay), circuit=feed.fed if feed else None)
            if not feed or self._in_circuit(twin, context).outcome.status != "passed":
                verdict = Verdict(skipped("branch_wires" if feed else "readable_wires"))
        yield verdict

    def _in_circuit(self, relay: Relay, context: Context) -> Verdict:
        standstill = context.shared(Standstill)
        built = self._influence(relay, standstill, standstill.is_repeater)
        present = _matching(built.reached(), self.across, standstill)
        bridged = [item for item, pattern in present.items() if built.affects(item, pattern.side)]
        wired = self._influence(relay, standstill, standstill.is_repeater, as_wired=True)
        reached = {item: way for item, way in wired.reached().items() if item not in present}
        parts = [_matching(reached, [pattern], standstill) for pattern in self.contacts]
        if bridged and all(_bridges(wired, parts, contact, bridged) for contact in bridged):
            return Verdict(passed())
        message, written = self._failure("contacts.has_branch", context)
        notes = [
            Message("contacts.undeclared", contact=pattern.role)
            for pattern in self.contacts
            if not any(with_role(context.plant, pattern.role))
        ]
        if not bridged:
            notes.append(Message("contacts.nothing_to_bridge", **message.args))
        is_only_wired = Coil(relay, "circuit") in context.plant.as_wired.derived
        remedy = Message("wires.open_branch", contact=written) if is_only_wired else None
        return Verdict(
            failed(message, at=relay.place("circuit"), notes=notes, remedy=remedy), written
        )

    def is_disconnected(self, relay: Relay, context: Context) -> Iterator[Verdict]:
        """No part of the branch can feed the relay past any of the bridged contacts."""
        standstill = context.shared(Standstill)
        built = self._influence(
            relay, standstill, lambda e: self.vocabulary.passes_on_forbidden(e, standstill)
        )
        reached = built.reached()
        bridged = list(_matching(reached, self.across, standstill))
        live = {
            part: (part, reached[part])
            for part, pattern in _matching(reached, self.contacts, standstill).items()
            if part not in bridged and built.affects(part, pattern.side)
        }
        for memory, way, inner in built.memories():
            parts = _matching(inner.reached(), self.contacts, standstill)
            for part in (part for part, pattern in parts.items() if not pattern.is_direct):
                if inner.affects(part) and built.affects(memory):
                    live[memory] = part, way
        if live and not bridged:
            raise MissingError(relay, "bridged_contacts")
        found = dict(shown for item, shown in live.items() if _bypasses(built, item, bridged))
        if not found:
            doubtful = self._could_be_parts(built, bridged, context)
            lacking = [MissingError(element, "branch_role") for element in doubtful]
            yield Verdict(skipped(*lacking) if lacking else passed())
            return
        message, written = self._failure("contacts.lacks_branch", context)
        yield Verdict(forbidden(message, found, standstill), written)

    def _could_be_parts(
        self, built: Influence, bridged: Sequence[Element], context: Context
    ) -> list[Element]:
        """The contacts with no role that stand where the branch would, if one of the branch's roles
        has no owner.
        """
        if not bridged or all(any(with_role(context.plant, p.role)) for p in self.contacts):
            return []
        standstill, reached = context.shared(Standstill), built.reached()
        carriers = {reached[contact].through for contact in bridged}
        return [
            element
            for element, way in reached.items()
            if not way.through
            and element not in carriers
            and self.vocabulary.is_unmarked(element)
            and self.vocabulary.is_unmarked(standstill.origin(element) or element)
            and built.affects(element)
            and _bypasses(built, element, bridged)
        ]


def _matching(
    reached: dict[Element, Reached], patterns: Sequence[Pattern], standstill: Standstill
) -> _Found:
    return {
        element: pattern
        for element, way in reached.items()
        for pattern in patterns
        if pattern.is_met_by(element, standstill) and not (pattern.is_direct and way.through)
    }


def _bridges(
    wired: Influence, parts: Sequence[_Found], contact: Element, bridged: Sequence[Element]
) -> bool:
    """Whether the branch can feed the relay alone, and `contact` can where any part of it is open."""
    graph = wired.graph
    elsewhere = wired.moved_anywhere(bridged)

    def stands_in(part: Element, side: str | None) -> int:
        taken_over = [
            graph.all_of((wired.goes_up(way) ^ 1, wired.holds_up(contact, {**way, **elsewhere})))
            for way in wired.ways_to_move(part, {})
        ]
        on_its_side = wired.is_operated(part) ^ (side == "back") if side else TRUE
        return graph.all_of((on_its_side, graph.any_of(taken_over)))

    return wired.possible(
        wired.goes_up({}),
        *(wired.holds_up(other, {}) ^ 1 for other in bridged),
        *(graph.any_of([stands_in(e, p.side) for e, p in found.items()]) for found in parts),
    )


def _bypasses(built: Influence, part: Element, bridged: Sequence[Element]) -> bool:
    graph = built.graph
    in_series = graph.any_of([built.holds_up(contact, {}) for contact in bridged])
    if not built.possible(built.holds_up(part, {}), in_series):
        return True
    # It is in series with one of them somewhere, so it must be shown to stand in for another:
    # either can pick the relay up, and the part needs no bridged contact that they do not.
    elsewhere = built.moved_anywhere(bridged)
    for way in built.ways_to_move(part, {}):
        needs_no_more = [
            graph.any_of((built.holds_up(contact, way) ^ 1, built.holds_up(contact, elsewhere)))
            for contact in bridged
        ]
        either = built.goes_up({}) ^ 1, built.goes_up(way), built.goes_up(elsewhere)
        if built.possible(*either, *needs_no_more):
            return True
    return False


def _quoted(name: str) -> str:
    return name if BARE_NAME.fullmatch(name) else f'"{name}"'


def _written(pattern: Pattern, context: Context) -> str:
    element = next(with_role(context.plant, pattern.role), None)
    name = _quoted(element.name) if element else pattern.role
    if not isinstance(element, Lever):
        return f"!{name}" if pattern.side == "back" else name
    away = (position for position in reversed(element.positions) if position != element.rest)
    position = element.rest if pattern.side == "back" else next(away, element.rest)
    return f"{name}[{_quoted(position)}]"
