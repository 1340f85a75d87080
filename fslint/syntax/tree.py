"""What the parser makes of a file: declarations as written, with nothing resolved."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from fslint.syntax.source import Problem, Span

QUOTED_OR_COMMENT = re.compile(r'"[^"\n]*"|#[^\n]*')
_LETTERS = r"[\w/'\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0900-\u0eff-]+"
BARE_NAME = re.compile(_LETTERS + r"(?:\([\w/'-]+\))?")
_ANY_NAME = rf'"([^"\n]*)"|({BARE_NAME.pattern})'
BARE_TERMINAL = re.compile(r"[\w/'+-]+")
CIRCUIT_WORDS = ("open", "closed", "unconnected")
PARAMETER = re.compile(r"<(\w+)>")
REMARKS = ("note", "sheet")
"""The attributes that every declaration takes, a `use` included."""

Vocabulary = Mapping[str, Collection[str]]
"""The attributes of each kind."""


def names_in(text: str) -> set[str]:
    """Everything in a piece of text that could be a name."""
    return {quoted or bare for quoted, bare in re.findall(_ANY_NAME, text)}


def written_name(name: str) -> str:
    """A name as a design file spells it."""
    return name if BARE_NAME.fullmatch(name) else f'"{name}"'


class Word(NamedTuple):
    """A name, or one item of a value. `text` has no quotes; `span` includes them."""

    text: str
    span: Span
    quoted: bool = False


class Step(NamedTuple):
    """One step of a circuit in postfix order, so that no depth of brackets needs recursion.

    `front`, `back` and `lever` push a contact. `series` and `parallel` take `size` operands;
    `unconnected` and `opposite` take one.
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
    """`kind NAME = circuit { attributes }`. A joint's or wire's ends are its attribute `ends`."""

    kind: Word
    name: Word
    attributes: list[Attribute]
    span: Span
    damaged: bool = False
    """Part of it could not be read, so an attribute that seems left out may have been given."""


class Blank(NamedTuple):
    """A cell that gives no value and yet is not empty, so it does not simply take a default."""

    span: Span
    says_none: bool
    """Otherwise it is a mark such as `-`, which may mean either none or the usual."""


Blanks = Mapping[Span, Mapping[str, Blank]]
"""By row and attribute."""


class Include(NamedTuple):
    path: Word
    kind: Word | None
    """What each row declares, for a table."""
    columns: Sequence[Attribute] = ()
    """Its block: for each attribute, the titles of the columns that give it."""

    @property
    def block_text(self) -> str:
        return "; ".join(f"{key.text.lower()}: {span.text}" for key, _, span in self.columns)


class Template(NamedTuple):
    """In the words of its declarations `<s>` is spelt `_s_`; their spans have it as written."""

    name: Word
    head: Span
    body: Span
    parameters: Mapping[str, Span]
    """In lower case, each with the first place where it stands."""
    declarations: list[Declaration]
    is_faulty: bool
    """Part of its body could not be read."""


class Reuse(NamedTuple):
    """What a plant's files hold that is no element. `use` and `defaults` are read as kinds."""

    templates: Sequence[Template] = ()
    uses: Sequence[Declaration] = ()
    """Those outside any template, with the rows of tables."""
    defaults: Sequence[Declaration] = ()


class Parsed(NamedTuple):
    items: list[Declaration | Include | Template]
    problems: list[Problem]
    doubts: set[str]
    """Names that unreadable text may declare or use; `*` for any name at all."""

    def take(self, other: "Parsed") -> None:
        self.items.extend(other.items)
        self.problems.extend(other.problems)
        self.doubts.update(other.doubts)
