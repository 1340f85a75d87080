"""How a pack names a contact, and which relays may stand between it and the one that is checked."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from fslint.base.messages import Joined, Message
from fslint.design.element import Element
from fslint.design.kinds import Key, Lever
from fslint.packs.circuits.standstill import Standstill
from fslint.packs.declarative.roles import ROLE_BEARERS, role_matches, states_role

_QUALIFIED = re.compile(r"(?:(direct) +)?(?:(front|back) +)?(?:(key|repeater of) +)?(.+)", re.S)


class Pattern(NamedTuple):
    """`mSL`, `K*/75`, `front KIId/180`, `direct key R1`, `repeater of upper_danger`."""

    is_direct: bool
    side: str | None
    sort: str | None
    role: str

    @classmethod
    def read(cls, text: str) -> "Pattern":
        found = _QUALIFIED.fullmatch(text)
        assert found, "the last group takes any text"
        return cls(bool(found[1]), found[2], found[3], found[4])

    @property
    def is_repeated(self) -> bool:
        return self.sort == "repeater of"

    def names(self, element: Element) -> bool:
        """Whether the element has the role. For `repeater of`, it is the one that is repeated."""
        if self.sort == "key" and not isinstance(element, Key | Lever):
            return False
        return role_matches(element, self.role)

    def is_met_by(self, element: Element, standstill: Standstill) -> bool:
        """Whether the element's own contacts are the ones meant."""
        if not self.is_repeated:
            return self.names(element)
        while standstill.is_repeater(element) and (repeated := standstill.wiring.repeated(element)):
            if self.names(repeated):
                return True
            element = repeated
        return False


def roles_of(patterns: Sequence[Pattern], separator: str | Message) -> Joined:
    return Joined(tuple(dict.fromkeys(pattern.role for pattern in patterns)), separator)


class Vocabulary(NamedTuple):
    """What a rule and its pack name. Both lists are complete once the pack is read."""

    pack_roles: list[str]
    required: list[Pattern]
    """By this rule."""

    def is_unmarked(self, element: Element) -> bool:
        """Whether it could state a role and does not, and the pack does not know it by its name."""
        return (
            isinstance(element, ROLE_BEARERS)
            and not states_role(element)
            and not any(role_matches(element, role) for role in self.pack_roles)
        )

    def passes_on_forbidden(self, element: Element, standstill: Standstill) -> bool:
        """Whether a forbidden contact in this relay's circuit counts against those that read it.

        A relay with a place of its own in the scheme is no mere go-between: the control relay of a
        signal reads the S relay that it replaces.
        """
        if any(pattern.is_met_by(element, standstill) for pattern in self.required):
            return False
        return standstill.is_repeater(element) or not (
            states_role(element) or any(role_matches(element, role) for role in self.pack_roles)
        )
