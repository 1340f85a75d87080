"""What the parser makes of a file: declarations as written, with nothing resolved."""

from typing import NamedTuple

from fslint.syntax.source import Span


class Word(NamedTuple):
    """A name, or one item of a value. `text` has no quotes; `span` includes them."""

    text: str
    span: Span
    quoted: bool = False


class Step(NamedTuple):
    """One step of a circuit in postfix order, so that no depth of brackets needs recursion.

    `front`, `back` and `lever` push a contact. `series` and `parallel` take `size` operands;
    `unconnected` takes one.
    """

    operation: str
    span: Span
    name: Word | None = None
    size: int = 0
    ranges: tuple[tuple[Word, Word], ...] = ()


class WrittenCircuit(NamedTuple):
    steps: list[Step]
    span: Span


class Attribute(NamedTuple):
    """`value` is None where it could not be read; that has been reported already."""

    key: Word
    value: list[Word] | WrittenCircuit | None
    span: Span


class Declaration(NamedTuple):
    """`kind NAME = circuit { attributes }`. A joint's ends are its attribute `ends`."""

    kind: Word
    name: Word
    attributes: list[Attribute]
    span: Span
    damaged: bool = False
    """Part of it could not be read, so an attribute that seems left out may have been given."""


class Include(NamedTuple):
    path: Word
    kind: Word | None
    """What each row declares, for a table."""
