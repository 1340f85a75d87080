"""The base class of every kind. An attribute that has no value raises, rather than defaults."""

from collections.abc import Mapping
from typing import Any, ClassVar, NoReturn

from fslint.base.messages import Message
from fslint.design.values import Text, ValueType
from fslint.syntax.source import Span

_NO_DEFAULT: Any = object()


class MissingError(Exception):
    """A check needs attributes that were left out or could not be read; it ends as skipped."""

    def __init__(self, element: "Element", *attributes: str) -> None:
        super().__init__(element.subject, *attributes)
        self.element = element
        self.attributes = attributes


class Field:
    """One attribute of a kind. A stated value sits in the instance and hides this descriptor."""

    def __init__(self, value_type: ValueType, required: bool, default: object) -> None:
        self.type = value_type
        self.required = required
        self.default = default
        self.has_default = default is not _NO_DEFAULT

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, element: "Element | None", owner: type) -> object:
        if element is None:
            return self
        if not self.has_default or self.name in element.unreadable:
            raise MissingError(element, self.name)
        return self.default(element) if callable(self.default) else self.default


def field(value_type: ValueType, *, required: bool = False, default: object = _NO_DEFAULT) -> Any:
    """Declares an attribute. A callable default is worked out from the element."""
    return Field(value_type, required, default)


class Element:
    """One declaration. Reading an attribute that has no value raises `MissingError`."""

    KIND: ClassVar[str]
    FIELDS: ClassVar[Mapping[str, Field]]
    REQUIRED: ClassVar[tuple[str, ...]]
    USUAL: ClassVar[tuple[str, ...]]
    """The required attributes, and any others that a row of a table is expected to have."""
    LACKS: ClassVar[tuple[str, ...]] = ()
    """Attributes of the kind that it extends, which it does not take."""

    name: str
    span: Span
    """Where its name is written."""
    extent: Span
    """The whole declaration."""
    places: Mapping[str, Span]
    """Where each stated value is written."""
    unreadable: frozenset[str] = frozenset()
    """Attributes that were, or may have been, given but could not be read."""

    note: str | None = field(Text(), default=None)
    sheet: str | None = field(Text(), default=None)

    def __init_subclass__(cls) -> None:
        owners = [*reversed(cls.__mro__[:-2]), Element]
        cls.FIELDS = {
            name: item
            for owner in owners
            for name, item in vars(owner).items()
            if isinstance(item, Field) and name not in cls.LACKS
        }
        cls.REQUIRED = tuple(name for name, item in cls.FIELDS.items() if item.required)
        cls.USUAL = vars(cls).get("USUAL", cls.REQUIRED)

    def __init__(self, name: str, span: Span, extent: Span) -> None:
        vars(self).update(name=name, span=span, extent=extent, places={})

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"{self.subject} cannot be changed")

    def __repr__(self) -> str:
        return f"<{self.subject}>"

    def __str__(self) -> str:
        return self.name

    @property
    def subject(self) -> str:
        return f"{self.KIND} {self.name}"

    @property
    def title(self) -> Message:
        """The subject, in the reader's language."""
        return Message(f"kinds.{self.KIND}", name=self.name)

    def has(self, attribute: str) -> bool:
        """Whether it is stated. Raises `MissingError` where that could not be read."""
        if attribute in self.unreadable:
            raise MissingError(self, attribute)
        return attribute in self.places

    def require(self, *attributes: str) -> None:
        """Raises one `MissingError` for all that are missing, rather than for the first."""
        stated = vars(self)
        if missing := [name for name in attributes if name not in stated]:
            raise MissingError(self, *missing)

    def place(self, *attributes: str) -> Span:
        """Where the first stated one of these is written, or else the element's name."""
        return next((self.places[name] for name in attributes if name in self.places), self.span)
