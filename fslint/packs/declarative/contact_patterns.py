"""What a pack can ask about a relay's contacts. Relays and keys are matched by role."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fslint.design.circuit import (
    Circuit,
    Contact,
    NetUse,
    Parallel,
    Series,
    Unconnected,
    fold,
    walk,
)
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Key, PairRelay, Relay
from fslint.interface.context import Context

_QUALIFIED = re.compile(r"(?:(front|back) +)?(?:(key|repeater of) +)?(.+)", re.DOTALL)


def role_matches(element: Element, pattern: str) -> bool:
    """`*` in a pattern stands for any text. A track's role is its name."""
    role: str = getattr(element, "role", element.name)
    if "*" not in pattern:
        return role == pattern
    from fnmatch import fnmatchcase

    return fnmatchcase(role, pattern.replace("[", "[[]").replace("?", "[?]"))


def role_exists(context: Context, pattern: str) -> bool:
    plant = context.plant
    owners = (*plant.all(Relay), *plant.all(PairRelay), *plant.all(Key))
    return any(role_matches(owner, pattern) for owner in owners)


def repeated_by(owner: Element) -> Element | None:
    """The relay whose front contact is the whole of this one's circuit."""
    circuit = owner.circuit if isinstance(owner, Relay) else None
    while isinstance(circuit, NetUse):
        circuit = circuit.net.circuit
    return circuit.owner if isinstance(circuit, Contact) and not circuit.back else None


class Pattern(NamedTuple):
    """`mSL`, `K*/75`, `front KIId/180`, `key R1`, `repeater of upper_danger`."""

    side: str | None
    sort: str | None
    role: str

    @classmethod
    def read(cls, text: str) -> "Pattern":
        found = _QUALIFIED.fullmatch(text)
        assert found, "the last group takes any text"
        return cls(found[1], found[2], found[3])

    def matches(self, contact: Contact) -> bool:
        if self.side and contact.back != (self.side == "back"):
            return False
        if self.sort == "key" and not isinstance(contact.owner, Key):
            return False
        owner = repeated_by(contact.owner) if self.sort == "repeater of" else contact.owner
        return owner is not None and role_matches(owner, self.role)


def _circuits(relay: Relay) -> list[Circuit]:
    if relay.circuit is None:
        raise MissingError(relay, "circuit")
    return [relay.circuit, relay.release] if relay.release else [relay.circuit]


def connected_contacts(relay: Relay, patterns: Sequence[Pattern]) -> Iterator[Contact]:
    for circuit in _circuits(relay):
        for node in walk(circuit, into_unconnected=False):
            if isinstance(node, Contact) and any(pattern.matches(node) for pattern in patterns):
                yield node


class _Holds(NamedTuple):
    """Which of the wanted contacts a part of a circuit has, as bit sets."""

    across: int
    chains: frozenset[int]
    """The branch's contacts along each path that avoids the bridged ones."""
    live: Contact | None
    """One of the branch's contacts on such a path that can conduct."""
    conducts_around: bool


class Branch(NamedTuple):
    """Contacts in series with each other, in parallel with some other contacts."""

    contacts: Sequence[Pattern]
    across: Sequence[Pattern]

    def _bits(self, patterns: Sequence[Pattern], contact: Contact) -> int:
        return sum(1 << index for index, pattern in enumerate(patterns) if pattern.matches(contact))

    def _combine(self, node: Circuit, parts: list[_Holds]) -> _Holds:
        if isinstance(node, Contact):
            if across := self._bits(self.across, node):
                return _Holds(across, frozenset(), None, False)
            own = self._bits(self.contacts, node)
            return _Holds(0, frozenset((own,)), node if own else None, True)
        across, chains = 0, frozenset(() if isinstance(node, Parallel) else (0,))
        for part in parts:
            across |= part.across
            if isinstance(node, Parallel):
                chains |= part.chains
            else:
                chains = frozenset(one | other for one in chains for other in part.chains)
        conducts = (all if isinstance(node, Series) else any)(p.conducts_around for p in parts)
        if not parts:
            conducts = getattr(node, "closed", True)
        conducts = conducts and not isinstance(node, Unconnected)
        live = next((part.live for part in parts if part.live), None) if conducts else None
        return _Holds(across, chains, live, conducts)

    def _alternatives(self, relay: Relay) -> Iterator[tuple[_Holds, bool]]:
        """Each parallel group with bridged contacts, and whether the group itself is connected."""
        for circuit in _circuits(relay):
            known: dict[Circuit, _Holds] = {}
            fold(circuit, self._combine, known)
            connected = set(walk(circuit, into_unconnected=False))
            for node, holds in known.items():
                if isinstance(node, Parallel) and holds.across:
                    yield holds, node in connected

    def is_wired(self, relay: Relay) -> bool:
        """Whether the whole branch is there, connected or not, across all the bridged contacts."""
        present = 0
        for contact in connected_contacts(relay, self.across):
            present |= self._bits(self.across, contact)
        whole = (1 << len(self.contacts)) - 1
        bridged = 0
        for holds, _ in self._alternatives(relay):
            bridged |= holds.across if whole in holds.chains else 0
        return bool(present) and not present & ~bridged

    def connected_part(self, relay: Relay) -> Contact | None:
        groups = self._alternatives(relay)
        return next((holds.live for holds, connected in groups if connected and holds.live), None)
