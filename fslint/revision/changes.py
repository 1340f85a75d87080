"""What is added, removed and changed between two versions of a plant, once both have been read."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from fslint.base.messages import Joined, Quantity
from fslint.design.as_wired import COIL_POLES, Coil
from fslint.design.circuit import Circuit, Constant
from fslint.design.element import Element, Field
from fslint.design.kinds import Assume, End, Joint, Leg, Lever, Net, Point, Relay, Signal
from fslint.design.parts import Wire, WireEnd
from fslint.design.plant import Plant
from fslint.design.spelling import spelled
from fslint.design.values import CircuitValue
from fslint.revision.shapes import Shapes

_REMARKS = ("note", "sheet", "revision", "version", "ends")
"""They mean nothing to the plant; but for `ends`, which are what a joint or a wire is known by."""
WORKING_CIRCUITS: Mapping[type[Element], tuple[str, ...]] = {
    Relay: tuple(COIL_POLES),
    Lever: ("free",),
    Signal: ("clear",),
    Point: ("to_normal", "to_reverse"),
}
"""The circuits that make a plant do something, as against those that say what it should do."""


class Difference(NamedTuple):
    attribute: str
    old: object
    new: object
    """To be shown. None where that version does not state it."""
    circuits: tuple[Circuit | None, Circuit | None] = None, None
    removed: Sequence[Circuit] = ()
    added: Sequence[Circuit] = ()
    """Contacts."""
    is_wiring: bool = False
    """Whether it is in what a coil's wires amount to, and not in a written circuit."""


class Change(NamedTuple):
    old: Element | None
    new: Element | None
    differences: Sequence[Difference]
    behaviour: str | None = None
    """For a working circuit: `same`, `differs` or `undecided`."""

    @property
    def element(self) -> Element:
        element = self.new or self.old
        assert element
        return element

    @property
    def kind(self) -> str:
        return "changed" if self.old and self.new else "added" if self.new else "removed"


def working_circuits(element: Element) -> tuple[str, ...]:
    return next(
        (names for kind, names in WORKING_CIRCUITS.items() if isinstance(element, kind)), ()
    )


def _identity(element: Element) -> Hashable:
    if isinstance(element, Joint | Wire):
        return element.KIND, *sorted(map(_text, element.ends))
    return element.KIND, "" if isinstance(element, Plant) else element.name


def _text(value: object) -> str:
    """Of one item of a list."""
    match value:
        case bool():
            return "yes" if value else "no"
        case float():
            return f"{value:.9g}"  # so that 0,6 km is 600 m
        case Leg(cable, parallel):
            return f"{cable}*{parallel}".removesuffix("*1")
        case End(track, end):
            return f"{track}.{end}"
        case WireEnd(terminal, _):
            return str(terminal)
        case tuple():
            return "-".join(map(_text, value))
    return str(value)


def _items(value: Any) -> list[str]:
    if isinstance(value, Mapping):
        return [f"{name} {usual}" for name, usual in value.items()]
    return [] if value is None else list(map(_text, value if type(value) is tuple else [value]))


def _value(element: Element | None, name: str) -> Any:
    """With its default, so that writing a default out is no change."""
    has_one = element and (name in vars(element) or element.FIELDS[name].has_default)
    return getattr(element, name) if has_one else None


def _shown(value: object, other: object, field: Field) -> object:
    if isinstance(value, float):
        return Quantity(value, field.type.unit or "", other if isinstance(other, float) else None)
    return Joined(tuple(_items(value)), ", ") if _items(value) else None


def _may_rewire(change: Change) -> bool:
    names = {item.attribute for item in change.differences}
    is_a_switch = isinstance(change.element, Net) and "circuit" in names
    return change.kind != "changed" or is_a_switch or "polarized" in names


class Changes:
    def __init__(self, old: Plant, new: Plant) -> None:
        self._plants = old, new
        self._as_written, self._opened = Shapes(opens_nets=False), Shapes(opens_nets=True)

    def __iter__(self) -> Iterator[Change]:
        olds, news = (
            {_identity(item): item for item in (plant, *plant.elements())} for plant in self._plants
        )
        pairs = [(olds.get(key), news.get(key)) for key in news | olds]
        changes = [Change(*pair, list(self._differences(*pair))) for pair in pairs]
        # The same wires in another order may be worked out to a formula of another shape.
        is_rewired = any(map(_may_rewire, changes))
        for change in changes:
            if is_rewired and isinstance(change.element, Relay):
                change = change._replace(differences=[*change.differences, *self._feeds(change)])
            if change.differences or change.kind != "changed":
                yield change

    def _differences(self, old: Element | None, new: Element | None) -> Iterator[Difference]:
        element = new or old
        assert element
        if old and new and old.name != new.name and isinstance(element, Plant):
            yield Difference("name", old.name, new.name)
        for name, field in element.FIELDS.items():
            if name in _REMARKS or not ((old and new) or name in element.places):
                continue
            if isinstance(field.type, CircuitValue):
                written = self._written(0, old, name), self._written(1, new, name)
                is_working = name in working_circuits(element) or isinstance(element, Assume)
                yield from self._of_circuits(name, *written, through_nets=is_working)
                continue
            values = _value(old, name), _value(new, name)
            before, after = (
                sorted(_items(v)) if field.type.is_a_set else _items(v) for v in values
            )
            if before != after:
                yield Difference(name, _shown(*values, field), _shown(*values[::-1], field))

    def _written(self, side: int, element: Element | None, name: str) -> Circuit | None:
        derived = self._plants[side].as_wired.derived
        is_derived = isinstance(element, Relay) and Coil(element, name) in derived
        return None if is_derived else _value(element, name)

    def _of_circuits(
        self, name: str, old: Circuit | None, new: Circuit | None, through_nets: bool
    ) -> Iterator[Difference]:
        """A change in a net is one in each working circuit or assumption that it is part of."""
        views = (self._as_written, self._opened) if through_nets else (self._as_written,)
        if any((old and shapes.of(old)) != (new and shapes.of(new)) for shapes in views):
            yield self._difference(name, old, new)

    def _difference(self, name: str, old: Circuit | None, new: Circuit | None) -> Difference:
        before, after = (spelled(circuit) if circuit else None for circuit in (old, new))
        return Difference(name, before, after, (old, new), *self._opened.unmatched(old, new))

    def _feeds(self, change: Change) -> Iterator[Difference]:
        for name in COIL_POLES:
            old, new = (
                plant.as_wired.feeds.get(Coil(item, name)) if isinstance(item, Relay) else None
                for plant, item in zip(self._plants, change[:2], strict=True)
            )
            fed = old.fed if old else None, new.fed if new else None
            if old and not new and self._written(1, change.new, name) and self._plants[1].all(Wire):
                # Its circuit is still drawn, but nothing will feed it.
                fed = old.fed, Constant(False, change.element.span)
            if len({circuit and self._opened.of(circuit) for circuit in fed}) > 1:
                yield self._difference(name, *fed)._replace(is_wiring=True)
