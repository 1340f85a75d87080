"""`known_roles` and `known_types`: a slip of the pen must not switch a rule off unseen.

A scheme is full of names that are one sign apart, such as Vd1 and Vd2, so closeness alone is not
enough. A mere name is doubted less readily than a role, which is only ever stated to be matched.
"""

import re
from collections.abc import Iterator, Sequence

from fslint.base.messages import Message
from fslint.design.element import Element, MissingError
from fslint.design.kinds import PairRelay, Relay, Unit
from fslint.design.plant import Plant
from fslint.interface.context import Context
from fslint.interface.outcome import failed, passed, skipped
from fslint.packs.declarative.roles import plain, role_bearers, role_matches, role_of, states_role
from fslint.packs.declarative.scope import Test, Verdict

_LOOK_ALIKE = str.maketrans("l1o", "ii0")
_SHORT, _LONG = 3, 6


def _outline(text: str) -> str:
    """Without punctuation, and with I, l and 1 alike, and O and 0. A prime marks another relay."""
    return re.sub(r"[^\w']|_", "", plain(text)).translate(_LOOK_ALIKE)


def _slips(one: str, other: str) -> int:
    """How many signs are added, dropped, changed or swapped with the next, up to three."""
    if abs(len(one) - len(other)) > 2:
        return 3
    rows = [list(range(len(other) + 1))]
    for i, sign in enumerate(one, 1):
        row = [i]
        for j, wanted in enumerate(other, 1):
            row.append(min(row[-1] + 1, rows[-1][j] + 1, rows[-1][j - 1] + (sign != wanted)))
            if i > 1 and j > 1 and (sign, wanted) == (other[j - 2], one[i - 2]):
                row[j] = min(row[j], rows[-2][j - 2] + 1)
        rows.append(row)
    return min(rows[-1][-1], 3)


def _digits(text: str) -> str:
    return re.sub(r"\D", "", text)


def _is_misspelt(text: str, known: str) -> bool:
    one, other = plain(text), plain(known)
    allowed = 2 if len(other) >= _LONG and _digits(one) == _digits(other) else 1
    return _slips(one, other) <= allowed or other in map(plain, text.split())


def _is_swapped(text: str, known: str) -> bool:
    one, other = plain(text), plain(known)
    return len(one) == len(other) > _SHORT and set(one) == set(other) and _slips(one, other) == 1


def _near_roles(
    role: str, is_stated: bool, absent: Sequence[str], by_outline: dict[str, str]
) -> Iterator[str]:
    if (alike := by_outline.get(_outline(role))) and (is_stated or alike in absent):
        yield alike
    is_near = _is_misspelt if is_stated else _is_swapped
    yield from sorted(
        (known for known in absent if is_near(role, known)),
        key=lambda known: _slips(plain(role), plain(known)),
    )


def known_roles(roles: Sequence[str]) -> Test:
    wild = [role for role in roles if "*" in role]
    exact = {plain(role): role for role in roles if role not in wild}
    by_outline = {_outline(role): role for role in exact.values()}

    def is_known(element: Element) -> bool:
        return plain(role_of(element)) in exact or any(role_matches(element, r) for r in wild)

    def test(plant: Plant, context: Context) -> Iterator[Verdict]:
        bearers = list(role_bearers(plant))
        taken = {plain(role_of(element)) for element in bearers}
        absent = [role for key, role in exact.items() if key not in taken]
        for element in bearers:
            # One that fits a `*` has a use as it stands, so it is doubted only as a name is.
            role, is_stated = role_of(element), states_role(element) and not is_known(element)
            nearly = _near_roles(role, is_stated, absent, by_outline)
            if near := plain(role) not in exact and next(nearly, None):
                owner = element.pair if isinstance(element, PairRelay) else element
                at = owner.place("role", "roles") if states_role(element) else element.span
                message = Message("contacts.near_role", written=role, contact=near)
                remedy = Message("contacts.respell", contact=near)
                yield Verdict(failed(message, at=at, remedy=remedy, subject=element), near)
            elif is_known(element):
                yield Verdict(passed(subject=element))
        drawn = [relay for relay in plant.all(Relay) if "circuit" in relay.places]
        if drawn and not any(map(is_known, drawn)):
            yield Verdict(skipped("known_role"))

    return test


def _is_near_type(written: str, known: str) -> bool:
    """Another number, or another letter in a short type, makes another type of unit."""
    one, other = plain(written), plain(known)
    if _outline(one) == _outline(other):
        return True
    label = one.removesuffix(other)  # as in "unità UP1"
    if label != one and label.isalpha() and len(label) > _SHORT:
        return True
    if _digits(one) and _digits(one) != _digits(other):
        return False
    if len(one) == len(other) <= _SHORT and sorted(one) != sorted(other):
        return False
    return _is_misspelt(one, other)


def known_types(types: Sequence[str]) -> Test:
    def test(plant: Plant, context: Context) -> Iterator[Verdict]:
        for unit in plant.all(Unit):
            if "type" in unit.unreadable:
                yield Verdict(skipped(MissingError(unit, "type"), subject=unit))
            elif plain(unit.type) in map(plain, types):
                yield Verdict(passed(subject=unit))
            elif near := next((known for known in types if _is_near_type(unit.type, known)), None):
                message = Message("contacts.near_type", written=unit.type, contact=near)
                remedy = Message("contacts.respell", contact=near)
                failure = failed(message, at=unit.place("type"), remedy=remedy, subject=unit)
                yield Verdict(failure, near)

    return test
