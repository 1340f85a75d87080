"""A whole plant: its own attributes, and every element it holds."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TypeVar, cast

from fslint.design import kinds, parts
from fslint.design.as_wired import AsWired
from fslint.design.element import Element, field
from fslint.design.values import Amount, Choice, Count, Text
from fslint.syntax.source import Source, Span
from fslint.syntax.tree import Reuse

LANGUAGE_VERSION = 1

E = TypeVar("E", bound=Element)


class Plant(Element):
    KIND = "plant"
    kind: str = field(Choice("ace", "acei"), default="ace")
    levers: str = field(Choice("individual", "route"), default="individual")
    status: str = field(Choice("new", "modified", "in_service"), default="new")
    cables: str = field(Choice("planned", "laid"), default="planned")
    frequency: float = field(Amount("Hz"), default=50.0)
    scheme: str | None = field(Choice("I0/16", "other"), default=None)
    revision: str | None = field(Text(), default=None)
    version: int = field(Count(least=1), default=LANGUAGE_VERSION)

    sources: Sequence[Source]
    """Every file that was read, the plant's own first."""
    unread_files: Sequence[Path]
    """Those that it includes, but that could not be read."""
    references: Sequence[tuple[Span, Element]]
    """Every place where one declaration names another."""
    as_wired = AsWired()
    reuse = Reuse()
    _elements: Mapping[type[Element], Sequence[Element]]
    _users: Mapping[Element, Sequence[tuple[Element, str]]]
    _doubts: frozenset[str]

    def all(self, kind: type[E]) -> Sequence[E]:
        """The elements of a kind, in the order read, with those of the kinds that extend it.

        A crossover is a `Point`, a load a `Relay`, and a `contact` a `Net`.
        """
        return cast(Sequence[E], self._elements.get(kind, ()))

    def elements(self) -> list[Element]:
        """Every declaration, kind by kind."""
        return list(dict.fromkeys(item for kind in KINDS.values() for item in self.all(kind)))

    def users(self, element: Element) -> Sequence[tuple[Element, str]]:
        """Who names an element, and in which attribute."""
        return self._users.get(element, ())

    def naming(self, element: Element, kind: type[E], attribute: str) -> list[E]:
        """The elements of a kind that name this one in an attribute."""
        return [
            user
            for user, where in self.users(element)
            if where == attribute and isinstance(user, kind)
        ]

    def may_lack(self, kind: type[Element], naming: Iterable[Element] = ()) -> bool:
        """Whether unreadable text may declare more of a kind: it has that word, or one of these names."""
        return not self._doubts.isdisjoint(("*", kind.KIND, *(item.name for item in naming)))

    def in_doubt(self, element: Element) -> bool:
        """Whether unreadable text may refer to it, so that `users` may be incomplete."""
        return not self._doubts.isdisjoint(("*", f"* {element.KIND}", element.name))


KINDS: Mapping[str, type[Element]] = {
    kind.KIND: kind
    for kind in (
        Plant,
        kinds.Supply,
        kinds.Cable,
        kinds.Feeder,
        kinds.Track,
        kinds.Joint,
        kinds.TrainPath,
        kinds.Point,
        kinds.Crossover,
        kinds.Signal,
        kinds.Route,
        kinds.Pair,
        kinds.Block,
        kinds.Lever,
        kinds.Key,
        kinds.Relay,
        kinds.Net,
        kinds.Never,
        kinds.Possible,
        kinds.Assume,
        kinds.Occupation,
        kinds.Unit,
        parts.PowerSource,
        parts.Switch,
        parts.Bus,
        parts.Strip,
        parts.Resistor,
        parts.Diode,
        parts.Load,
        parts.Wire,
    )
}
