"""What differs between kinds of table, with the defaults that suit most kinds."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.base.suggest import nearest
from fslint.design.values import CircuitValue, ValueType
from fslint.syntax.quantities import is_unit
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import Attribute, Blank, Declaration, Word
from fslint.tables.cells import Value, folded, unit_in
from fslint.tables.plant_names import Names
from fslint.tables.sheets import Cell, Column, Entry

_TOTALS = (
    *("totale", "totali", "total", "totals", "subtotale", "subtotal"),
    *("riporto", "ariportare", "dariportare", "carriedforward", "broughtforward"),
)
# `Totale lato sud`, but not `Total 1`, which could be a name.
_TOTAL_OF = re.compile(r"(?i)(?:(?:sub-?)?total[eis]?|tot\.) +[^\W\d]{3}")


class Loss(NamedTuple):
    """Something that is not read, and without which the plant must not be checked."""

    why: Message
    cell: Cell
    attribute: str = ""
    """The attribute that it may be meant to give."""


class Form:
    HAS_UNITS = True
    """Whether a row of units may stand below the header."""
    HAS_LISTS = False
    """Whether most rows have lists, so that an unquoted one may make them all too long."""

    kind: str
    attributes: Collection[str]
    """The attributes that a column can give."""
    needed: list[str]
    """The attributes that a header must have. The first tells one row from another."""
    usual: Collection[str] = ()
    """Further attributes that a complete row gives, if there is a column for them."""
    most_columns: Mapping[str, int] = {}
    """The attributes that can come from only so many columns."""

    def __init__(self, kind_word: Word, problems: list[Problem]) -> None:
        self.kind_word = kind_word
        self.problems = problems

    # The header

    def column(self, title: str) -> tuple[str, str] | None:
        """The attribute and the unit that a title gives without a block."""
        raise NotImplementedError

    def type_of(self, attribute: str) -> ValueType:
        return ValueType()

    def continues_header(self, upper: Sequence[Cell], lower: Sequence[Cell]) -> bool:
        """Whether two rows may be one header, without a block to say so."""
        return False

    def guesses(self, unread: list[Column], given: set[str]) -> dict[Column, str]:
        """The attributes that these columns may be meant to give. They only go into advice."""
        found: dict[Column, str] = {}
        for column in unread:
            free = [name for name in self.attributes if name not in (*given, *found.values())]
            words = re.findall(r"[^\W\d_]{3,}", column.title.text[:100])
            said = (read[0] for read in map(self.column, words) if read and read[0] in free)
            if attribute := next(said, None) or nearest(column.title.text, free):
                found[column] = attribute
        return found

    # The columns

    def needs_first(self, attribute: str, given: set[str], names: Names) -> Message | None:
        """What the plant would need for this column to be read.

        Until then it is taken for the office's own.
        """
        return None

    def clash(self, first: Column, second: Column) -> Message | None:
        is_same = first.attribute == second.attribute
        return Message("tables.column_twice", attribute=first.attribute) if is_same else None

    def holds_figures(self, column: Column) -> bool:
        return self.type_of(column.attribute).unit is not None

    def check_unit(self, column: Column, unit: str) -> None:
        """Raises `BadValueError` if the column cannot have it."""

    def loss_in_column(self, column: Column, given: set[str], names: Names) -> Loss | None:
        """Why a column that is not read must be an error, if it must."""
        return None

    # The rows

    def has_room_for(self, entry: Entry) -> bool:
        return True

    def are_units(self, read: dict[Column, Cell], every: list[Cell]) -> bool:
        """Whether these cells, of a row with no figure, are the columns' units."""
        has_name = any(column.attribute == self.needed[0] for column in read)
        return not has_name and any(is_unit(unit_in(cell.text)) for cell in every)

    def is_total(self, entry: Entry) -> bool:
        """Whether it is a total, or the like, and so declares nothing."""
        raise NotImplementedError

    def doubts_total(self, entry: Entry) -> bool:
        return False

    def doubts_lone_name(self, text: str) -> bool:
        """Whether a row with only this in it may be a remark."""
        return False

    def doubt_about_repeats(self, columns: list[Column]) -> Message | None:
        """Why a row that repeats the header could be meant as data."""
        return None

    def code_above_header(self, entry: Entry, named: set[str], names: Names) -> str | None:
        """The rule code for a row above the header, or None if it is only a title.

        `named` is what it would give as a header.
        """
        return "DS04" if named.issuperset(self.needed) else None

    def loss_in_row(self, entry: Entry, names: Names) -> Loss | None:
        """Why a row that declares nothing must be an error, if it must."""
        return None

    def could_be_row(self, entry: Entry, width: int, names: Names) -> bool:
        """Whether a complete row of another sheet could belong to this table, whose header is so wide."""
        return entry.has_figure()

    def declaration(self, entry: Entry, columns: list[Column]) -> Declaration | None:
        """None for a row with too little in it to be one. Raises `BadValueError`."""
        raise NotImplementedError

    # The cells, once all the plant's names are known

    def values(self, column: Column, cell: Cell, span: Span, names: Names) -> dict[str, Value]:
        """By attribute; none for a blank cell. Raises `BadValueError`."""
        return {}

    def filled_by(self, attribute: str) -> Sequence[str]:
        """The attributes that are unknown if a cell of that column cannot be read."""
        return (attribute,)

    def finish(
        self, entry: Entry, name: Word, columns: list[Column], names: Names
    ) -> list[Attribute]:
        """Reads and checks whatever takes the row as a whole."""
        return []

    def blanks(self, entry: Entry, attributes: list[Attribute]) -> dict[str, Blank]:
        """The attributes with a default for which the row has a mark such as `-` or `none`."""
        return {}

    def holds_circuit(self, entry: Entry, column: Column) -> bool:
        return isinstance(self.type_of(column.attribute), CircuitValue)

    def continues_list(self, entry: Entry, column: Column, note: Cell, names: Names) -> bool:
        kind = self.type_of(column.attribute)
        return kind.is_list and note.text.partition("*")[0].strip() in names.of(kind.target)


def says_total(text: str) -> bool:
    if re.match(r"[A-Za-z]{0,2}[0-9]", text):
        return False  # most names, without the cost of folding them
    return folded(text) in _TOTALS or bool(_TOTAL_OF.match(text))


def is_a_phrase(text: str) -> bool:
    """`Pagina 1 di 2`, but not a circuit, a list, or a name of two words."""
    has_words = text.count(" ") > 1 and re.search(r"(?:^| )[^\W\d]{3,}[ .:]", text)
    return bool(has_words) and not re.search(r", |[&|!\[*{}]", text)
