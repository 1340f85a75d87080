"""Matches the role of a relay, key or lever with one that a pack names."""

from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import lru_cache

from fslint.design.element import Element
from fslint.design.kinds import Key, Lever, PairRelay, Relay
from fslint.design.plant import Plant

ROLE_BEARERS = (Relay, PairRelay, Key, Lever)


@lru_cache(maxsize=4096)
def plain(role: str) -> str:
    """The circulars are not steady in their case, spaces and dots: `mSA (v)`, `msBII`."""
    return "".join(role.split()).replace(".", "").casefold()


def role_of(element: Element) -> str:
    """Whatever has no role goes by its name."""
    role: str = getattr(element, "role", element.name)
    return role


def states_role(element: Element) -> bool:
    return element.pair.has("roles") if isinstance(element, PairRelay) else element.has("role")


def role_matches(element: Element, pattern: str) -> bool:
    """`*` in a pattern stands for any text."""
    role, pattern = plain(role_of(element)), plain(pattern)
    if "*" not in pattern:
        return role == pattern
    return fnmatchcase(role, pattern.replace("[", "[[]").replace("?", "[?]"))


def role_bearers(plant: Plant) -> Iterator[Element]:
    for kind in ROLE_BEARERS:
        yield from plant.all(kind)


def with_role(plant: Plant, pattern: str) -> Iterator[Element]:
    return (element for element in role_bearers(plant) if role_matches(element, pattern))
