"""`expected_roles`: a role that nothing has, although the circuits show where it belongs.

A rule does not apply where its relay is absent, so a `role` that is left out would switch it off
unseen. A design may well be only part of a station, so absence alone is no evidence.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fslint.base.messages import Joined, Message
from fslint.design.circuit import Net
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Relay
from fslint.design.parts import Load, Wire
from fslint.design.plant import Plant
from fslint.interface.context import Context
from fslint.interface.outcome import failed
from fslint.packs.circuits.influence import Influence
from fslint.packs.circuits.standstill import Standstill
from fslint.packs.declarative.contact_patterns import Vocabulary
from fslint.packs.declarative.roles import plain, role_bearers, role_matches, role_of
from fslint.packs.declarative.scope import Test, Verdict
from fslint.packs.yaml_file import Node


class Expected(NamedTuple):
    roles: Sequence[str]
    """The role, and any other spelling of it."""
    reads: Sequence[Sequence[str]]
    """Its circuit has a contact from each of these groups."""
    read_by: Sequence[str]
    beside: Sequence[str]
    """It is expected only in a plant that has one of these."""

    @classmethod
    def read(cls, node: Node) -> "Expected":
        def texts(node: Node | None) -> list[str]:
            if node and not node.items():
                raise node.error("not_text")
            return [item.text() for item in node.items()] if node else []

        entries = node.entries(("role", "reads", "read_by", "beside"), required=("role",))
        groups = entries["reads"].items() if "reads" in entries else []
        roles, read_by, beside = (texts(entries.get(key)) for key in ("role", "read_by", "beside"))
        return cls(roles, [texts(group) for group in groups], read_by, beside)


class _Search:
    def __init__(self, plant: Plant, context: Context, vocabulary: Vocabulary) -> None:
        self._plant = plant
        self._context = context
        self._vocabulary = vocabulary
        self._by_role: dict[str, list[Element]] = {}
        for element in role_bearers(plant):
            self._by_role.setdefault(plain(role_of(element)), []).append(element)
        self._reads: dict[Relay, list[Element]] = {}

    def having(self, roles: Sequence[str]) -> list[Element]:
        found = [item for role in roles for item in self._by_role.get(plain(role), ())]
        for role in (role for role in roles if "*" in role):
            found += [item for item in role_bearers(self._plant) if role_matches(item, role)]
        return found

    def _read_by(self, relay: Relay) -> list[Element]:
        """Through repeaters too, and whether or not the contacts are connected."""
        if relay not in self._reads:
            standstill = self._context.shared(Standstill)
            try:
                influence = Influence(standstill, relay, standstill.is_repeater, as_wired=True)
                self._reads[relay] = list(influence.reached())
            except MissingError:  # it has no circuit, or one that is reported as unreadable
                self._reads[relay] = []
        return self._reads[relay]

    def _only_lends_contacts(self, relay: Relay) -> bool:
        standstill = self._context.shared(Standstill)
        is_inverted = standstill.wiring.drive(relay) & 1
        is_used = any(_uses_contact(user, relay) for user, _ in self._plant.users(relay))
        return standstill.is_repeater(relay) and not is_inverted and is_used

    def readers(self, groups: Sequence[Sequence[str]]) -> Iterator[Element]:
        wanted = [set(self.having(group)) for group in groups]
        for relay in self._plant.all(Relay) if wanted and all(wanted) else ():
            if (
                self._vocabulary.is_unmarked(relay)
                and not isinstance(relay, Load)
                and all(group.intersection(self._read_by(relay)) for group in wanted)
                and (len(wanted) > 1 or not self._only_lends_contacts(relay))
            ):
                yield relay

    def read(self, roles: Sequence[str]) -> Iterator[Element]:
        for reader in self.having(roles):
            for element in self._read_by(reader) if isinstance(reader, Relay) else ():
                standstill = self._context.shared(Standstill)
                if self._vocabulary.is_unmarked(element) and not standstill.is_repeater(element):
                    yield element

    def of_another_kind(self, entry: Expected) -> list[Element]:
        """The elements that have the role's name but are passed over: nets, or all but relays if a
        relay is meant.
        """
        bearers = self.having(entry.roles)
        if any(isinstance(item, Relay) or entry.read_by for item in bearers):
            return []
        names = set(map(plain, entry.roles))
        return bearers + [net for net in self._plant.all(Net) if plain(net.name) in names]


def expected_roles(entries: Sequence[Expected], vocabulary: Vocabulary) -> Test:
    def test(plant: Plant, context: Context) -> Iterator[Verdict]:
        search = _Search(plant, context, vocabulary)
        misdeclared: dict[Element, str] = {}
        suspects: dict[str, dict[Element, None]] = {}
        for entry in entries:
            role = entry.roles[0]
            if others := search.of_another_kind(entry):
                misdeclared.update(dict.fromkeys(others, role))
            elif search.having(entry.roles) or (entry.beside and not search.having(entry.beside)):
                continue
            elif found := [*search.readers(entry.reads), *search.read(entry.read_by)]:
                suspects.setdefault(role, {}).update(dict.fromkeys(found))
        for element, role in misdeclared.items():
            message = Message("contacts.not_a_relay", contact=role)
            remedy = Message("contacts.declare_relay", contact=role)
            yield Verdict(failed(message, at=element.span, remedy=remedy, subject=element), role)
        yield from _unmarked(suspects)

    return test


def _unmarked(suspects: dict[str, dict[Element, None]]) -> Iterator[Verdict]:
    """One finding for all the roles that the same elements could have."""
    roles_for: dict[tuple[Element, ...], list[str]] = {}
    for role, elements in suspects.items():
        roles_for.setdefault(tuple(elements), []).append(role)
    for (first, *others), roles in roles_for.items():
        either = Joined(tuple(roles), Message("engine.or"))
        failure = failed(
            Message("contacts.unmarked", contact=either),
            at=first.span,
            related=[(other.span, Message("contacts.or_this", other=other)) for other in others],
            remedy=Message("contacts.mark", contact=either),
            subject=first,
        )
        yield Verdict(failure, either)


def _uses_contact(user: Element, relay: Relay) -> bool:
    """A wire may name a relay only to feed its coil."""
    ends = vars(user).get("ends", ()) if isinstance(user, Wire) else None
    return ends is None or any(end.part is relay and end.changeover for end, _ in ends)
