"""The values in a route table's cells, and in the columns that tie points and signals to it."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.values import CONDITION, ValueType
from fslint.syntax.source import Span
from fslint.syntax.tree import Declaration, Word, WrittenCircuit, names_in
from fslint.tables.cell_values import parsed_value
from fslint.tables.columns import cell_text
from fslint.tables.name_lists import declared_names, listed_names, refuse_if_number
from fslint.tables.point_positions import Setting, point_settings
from fslint.tables.sheets import Cell

NONE = re.compile(r"//+|nessun[oa]?|none", re.IGNORECASE)
_NOTHING = re.compile(rf"[-—/\s]+|{NONE.pattern}", re.IGNORECASE)
_PARTS_OF_A_CONDITION = re.compile(r'"[^"]*"|\s*[&|]\s*|.', re.DOTALL)


class RouteCells:
    """Reads cells by the names that the whole plant declares."""

    def __init__(self, declarations: Iterable[Declaration]) -> None:
        self._names: defaultdict[str | None, set[str]] = defaultdict(set)
        of_pairs: set[str] = set()
        for kind, name, attributes, *_ in declarations:
            self._names[kind.text.lower()].add(name.text)
            for key, value, _ in attributes if kind.text.lower() == "pair" else ():
                if key.text.lower() == "relays" and isinstance(value, list):
                    of_pairs.update(word.text for word in value)
        self._points = self._names["point"] | self._names["crossover"]
        self._contacts = self._named("relay", "key", "net", "track", "contact", "load")
        self.parts = self._contacts | self._named("source", "bus", "strip", "resistor", "diode")
        """What a wire can go to."""
        self.parts |= of_pairs

    def _named(self, *kinds: str) -> set[str]:
        return {name for kind in kinds for name in self._names[kind]}

    @property
    def has_routes(self) -> bool:
        return bool(self._names["route"])

    @property
    def has_wires(self) -> bool:
        return bool(self._names["wire"])

    def names_something(self, cell: Cell) -> bool:
        """Whether it holds a name that the plant declares."""
        words = names_in(cell.text) | set(re.findall(r"\w+", cell.text))
        return any(words & names for names in self._names.values())

    def declares(self, kind: str | None, name: str) -> bool:
        return name in self._names[kind]

    def reads_as_circuit(self, cell: Cell, span: Span) -> bool:
        """Whether it is a condition on something that the plant declares."""
        try:
            parsed_value(cell.text, span, CONDITION)
        except BadValueError:
            return False
        return any(
            name in self.parts or self.declares("lever", name) for name in names_in(cell.text)
        )

    def refuse_number_for_list(self, cell: Cell, kinds: Iterable[str]) -> None:
        for kind in kinds:
            refuse_if_number(
                cell.text, cell, self._points if kind == "point" else self._names[kind]
            )

    def settings(self, cell: Cell) -> list[Setting]:
        return point_settings(_text(cell, self._points), self._points)

    def value(
        self, cell: Cell, span: Span, attribute: str, value_type: ValueType
    ) -> list[Word] | WrittenCircuit | None:
        """None for a blank cell."""
        if value_type is CONDITION:
            return self._condition(cell, span, may_list=attribute == "conditions")
        declared = self._points if value_type.target == "point" else self._names[value_type.target]
        if not (text := _text(cell, declared)):
            return None
        names = listed_names(text, declared) if value_type.is_list else [text.strip('"')]
        if not names or not all(names):
            wanted = value_type.describe()
            raise BadValueError(Message("tables.cannot_read", text=text, wanted=wanted))
        return [Word(name, span, True) for name in names]

    def _condition(
        self, cell: Cell, span: Span, may_list: bool
    ) -> list[Word] | WrittenCircuit | None:
        if not (text := _text(cell, self._contacts)):
            return None
        items: list[str] = []
        for item in _conditions(text):
            # A dash does not part conditions, since it could be meant as `not`.
            is_plain = item in self._contacts or not re.search(r"[&|—-]", item)
            names = declared_names(item, self._contacts) if is_plain else None
            items += [f'"{name}"' for name in names] if names else [item]
        if items[1:] and not may_list:
            raise BadValueError(Message("tables.all_or_any", text=" ".join(text.split())))
        # Each is read alone first, so that one's bracket cannot close in the next.
        for item in items or [text]:
            if "#" in re.sub('"[^"]*"', "", item):  # the parser would drop the rest as a comment
                wanted = CONDITION.describe()
                raise BadValueError(Message("tables.cannot_read", text=item, wanted=wanted))
            value = parsed_value(item, span, CONDITION)
        if items[1:]:
            return parsed_value(" & ".join(f"({item})" for item in items), span, CONDITION)
        return value


def _text(cell: Cell, declared: Collection[str]) -> str:
    """With its line breaks; empty if it says that there is nothing."""
    text = cell_text(cell._replace(text=cell.with_breaks or cell.text))
    refuse_if_number(text, cell, declared)
    return "" if _NOTHING.fullmatch(text) and text not in declared else text


def _conditions(text: str) -> Iterator[str]:
    """Parted by commas, semicolons and line ends, except in brackets and next to `&` or `|`."""
    depth = start = 0
    for part in _PARTS_OF_A_CONDITION.finditer(text + ","):
        depth += (part[0] in ("(", "[")) - (part[0] in (")", "]"))
        if part.start() == len(text) or (depth == 0 and part[0] in (",", ";", "\n")):
            if item := text[start : part.start()].strip():
                yield item
            start = part.end()
