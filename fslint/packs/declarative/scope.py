"""The typed parts of a pack's expression, and what a name in one stands for."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean
from fslint.design.element import Element, MissingError
from fslint.design.plant import KINDS, Plant
from fslint.design.values import Choice, Name, Reference, Text, UnitType, ValueType, YesNo
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome
from fslint.interface.registration import Derived
from fslint.packs.parameters import Parameter

FLAG, TEXT, WORD, OTHER = "<flag>", "<text>", "<word>", "<other>"
Evaluate = Callable[[Element, Context], Any]

_LATER_ATTRIBUTES = ("quick", "drop_delay")
"""A pack written before these may have a parameter of the same name, and keeps it."""


class Verdict(NamedTuple):
    outcome: Outcome
    """A failure has fslint's own message. A remedy here fits better than the pack's, and is kept."""
    contact: object = ""
    """What `{contact}` stands for."""


Test = Callable[[Any, Context], Iterable[Verdict]]


class Term(NamedTuple):
    type: str
    """A unit (empty for a bare number), FLAG, TEXT, OTHER, or WORD for a name not yet known."""
    evaluate: Evaluate
    written: str = ""
    choices: Sequence[str] = ()
    places: tuple[str, ...] = ()
    """The element's attributes at which a finding about this term points."""
    measure: Callable[[Element, Context], Measure | None] | None = None
    """The figure, with the limits that a comparison sets it."""
    is_role: bool = False
    """A role or a unit's type, in which case, spaces and dots do not matter."""

    @property
    def is_figure(self) -> bool:
        return not self.type.startswith("<")


def constant(type: str, value: object, written: str = "") -> Term:
    return Term(type, lambda element, context: value, written or str(value))


def wrong(key: str, /, **args: object) -> BadValueError:
    return BadValueError(Message(f"setup.{key}", **args))


class Scope:
    """The names that one rule can use about one kind."""

    def __init__(
        self,
        kind: type[Element],
        parameters: dict[str, Parameter],
        shared: Mapping[str, Parameter],
        derived: Sequence[Derived],
    ) -> None:
        self.kind = kind
        self._parameters = parameters
        self._shared = shared
        self._derived = derived
        self._derived_by_kind: dict[type[Element], dict[str, Derived]] = {}

    def _derived_of(self, kind: type[Element]) -> dict[str, Derived]:
        if kind not in self._derived_by_kind:
            found = {item.name: item for item in self._derived if issubclass(kind, item.kind)}
            self._derived_by_kind[kind] = found
        return self._derived_by_kind[kind]

    def _names(self, kind: type[Element]) -> list[str]:
        return [*kind.FIELDS, *self._derived_of(kind), "name"]

    def unknown(self, name: str) -> BadValueError:
        known = [*self._names(self.kind), *self._parameters]
        return wrong("unknown_term", name=name, kind=self.kind.KIND, hint=did_you_mean(name, known))

    def term(self, path: str) -> Term:
        is_taken = path in _LATER_ATTRIBUTES and path in {*self._parameters, *self._shared}
        if (path in self._names(self.kind) and not is_taken) or "." in path:
            if path in self._parameters:
                raise wrong("parameter_hides", name=path, kind=self.kind.KIND)
            return self._attribute(path)
        if parameter := self._parameters.get(path) or self._shared.get(path):
            self._parameters[path] = parameter
            unit = OTHER if isinstance(parameter.value, tuple) else parameter.unit
            return Term(unit, lambda element, context: context[path], path)
        if path in ("yes", "true", "no", "false"):
            return constant(FLAG, path in ("yes", "true"), path)
        return constant(WORD, path)

    def stated(self, path: str) -> Term:
        kind, owner, name = self._follow(path)
        if name not in kind.FIELDS:
            raise self.unknown(path)

        def is_stated(element: Element, context: Context) -> bool:
            return bool(owner(element, context).has(name))

        return Term(FLAG, is_stated, path, places=(path.split(".")[0],))

    def _follow(self, path: str) -> tuple[type[Element], Evaluate, str]:
        """For `feeder.supply.phase`: the supply's kind, a way to reach it, and `phase`."""
        *steps, last = path.split(".")
        from_plant = steps[:1] == ["plant"]
        kind = Plant if from_plant else self.kind
        steps = steps[from_plant:]
        for step in steps:
            field = kind.FIELDS.get(step)
            if not field or not isinstance(field.type, Reference):
                raise wrong("not_a_reference", name=step, kind=kind.KIND)
            kind = KINDS[field.type.target]
        if last not in self._names(kind):
            hint = did_you_mean(last, self._names(kind))
            raise wrong("unknown_term", name=last, kind=kind.KIND, hint=hint)

        def owner(element: Element, context: Context) -> Element:
            element = context.plant if from_plant else element
            for step in steps:
                if getattr(element, step) is None:
                    raise MissingError(element, step)
                element = getattr(element, step)
            return element

        return kind, owner, last

    def _attribute(self, path: str) -> Term:
        kind, owner, name = self._follow(path)
        places = (path.split(".")[0],)
        if derived := self._derived_of(kind).get(name):
            self._parameters.update((used, self._shared[used]) for used in derived.uses)
            return _derived_term(derived, owner, path, places if "." in path else derived.places)
        value_type = kind.FIELDS[name].type if name in kind.FIELDS else Name()

        def read(element: Element, context: Context) -> object:
            value = getattr(owner(element, context), name)
            return value.name if isinstance(value, Element) else value

        is_role = name == "role" or isinstance(value_type, UnitType)
        return Term(_type_of(value_type), read, path, value_type.choices, places, None, is_role)


def _derived_term(derived: Derived, owner: Evaluate, path: str, places: tuple[str, ...]) -> Term:
    def measure(element: Element, context: Context) -> Any:
        return derived.function(owner(element, context), context)

    if derived.unit is None:
        return Term(FLAG, measure, path, places=places)
    return Term(derived.unit, lambda *given: measure(*given).value, path, (), places, measure)


def _type_of(value_type: ValueType) -> str:
    if value_type.unit is not None:
        return value_type.unit
    if isinstance(value_type, YesNo):
        return FLAG
    return TEXT if isinstance(value_type, Choice | Name | Text | Reference) else OTHER
