"""The names that the whole plant declares, and the cells that can be read only by them."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.values import CONDITION, ValueType
from fslint.syntax.source import Span
from fslint.syntax.tree import Declaration, Word, names_in
from fslint.tables.cells import NONE, Value, cell_text, parsed_value
from fslint.tables.name_lists import declared_names, listed_names, refuse_if_number
from fslint.tables.sheets import Cell

_NOTHING = re.compile(rf"[-—/\s]+|{NONE.pattern}", re.IGNORECASE)
_PARTS_OF_A_CONDITION = re.compile(r'"[^"]*"|\s*[&|]\s*|.', re.DOTALL)


class Names:
    def __init__(self, declarations: Iterable[Declaration]) -> None:
        self._names: defaultdict[str | None, set[str]] = defaultdict(set)
        for kind, name, attributes, *_ in declarations:
            self._names[kind.text.lower()].add(name.text)
            for key, value, _ in attributes if kind.text.lower() == "pair" else ():
                if key.text.lower() == "relays" and isinstance(value, list):
                    self._names["pair relay"].update(word.text for word in value)
        self._names["point"] |= self._names["crossover"]
        self.contacts = self._of_any(
            "relay", "pair relay", "key", "net", "track", "contact", "load"
        )
        self.parts = self.contacts | self._of_any("source", "bus", "strip", "resistor", "diode")
        """What a wire can go to."""

    def _of_any(self, *kinds: str) -> set[str]:
        return {name for kind in kinds for name in self._names[kind]}

    def of(self, kind: str | None) -> set[str]:
        return self._names[kind]

    def occur_in(self, cell: Cell) -> bool:
        words = words_in(cell)
        return any(words & names for names in self._names.values())

    def value(self, cell: Cell, span: Span, value_type: ValueType, may_list: bool) -> Value | None:
        """None for a blank cell. With `may_list`, a list of conditions means all of them."""
        declared = self.contacts if value_type is CONDITION else self.of(value_type.target)
        if not (text := text_naming(cell, declared)):
            return None
        if value_type is CONDITION:
            return self._condition(text, span, may_list)
        names = listed_names(text, declared) if value_type.is_list else [text.strip('"')]
        if not names or not all(names):
            wanted = value_type.describe()
            raise BadValueError(Message("tables.cannot_read", text=text, wanted=wanted))
        return [Word(name, span, True) for name in names]

    def _condition(self, text: str, span: Span, may_list: bool) -> Value:
        items: list[str] = []
        for item in _conditions(text):
            # A dash does not part conditions, since it could be meant as `not`.
            is_plain = item in self.contacts or not re.search(r"[&|—-]", item)
            names = declared_names(item, self.contacts) if is_plain else None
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


def words_in(cell: Cell) -> set[str]:
    return names_in(cell.text) | set(re.findall(r"\w+", cell.text))


def text_naming(cell: Cell, declared: Collection[str]) -> str:
    """The cell's text with its line breaks, or "" if it only says that there is nothing."""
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
