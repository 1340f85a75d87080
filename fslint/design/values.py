"""The types an attribute can have, each able to read itself from what was written."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any, ClassVar, Protocol

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.base.suggest import nearest
from fslint.syntax.quantities import read_quantity
from fslint.syntax.source import Span
from fslint.syntax.tree import BARE_NAME, Word


class Resolver(Protocol):
    """Looks up the names in a value."""

    unresolved: bool
    """Set where a value has to be discarded, for a reason that has been reported."""

    def find(self, kind: str, word: Word) -> object:
        """The element of that kind, or None after reporting that there is none."""

    def declares(self, kind: str, name: str) -> bool: ...

    def report(
        self, code: str, message: Message, span: Span, remedy: Message | None = None
    ) -> None:
        """A fault in one part of the value, which is then discarded."""


class BadNameError(BadValueError):
    """Text that is no name: a syntax error rather than a wrong value."""


class ValueType:
    choices: Sequence[str] = ()
    """The spellings it accepts, where they are few."""
    target: str | None = None
    """The kind it names."""
    unit: str | None = None
    is_list = False
    is_a_set = False
    """Whether the order of its items means nothing."""

    def read(self, words: list[Word], resolver: Resolver) -> object:
        if len(words) > 1:
            if self.target == "pair":
                _refuse_relays_for_pair(words, resolver)
            raise BadValueError(Message("values.one_only"))
        return self.read_one(words[0], resolver)

    def read_one(self, word: Word, resolver: Resolver) -> object:
        raise NotImplementedError

    def describe(self) -> Message:
        return Message(f"values.type_{type(self).__name__.lower()}")


def _as_written(words: list[Word]) -> str:
    """The value with its commas, which may be decimal marks or part of free text."""
    return words[0].text if len(words) == 1 else words[0].span.to(words[-1].span).text


def checked_name(word: Word) -> Word:
    if not word.quoted and not BARE_NAME.fullmatch(word.text):
        raise BadNameError(Message("values.not_a_name", text=word.text))
    return word


class Text(ValueType):
    def read(self, words: list[Word], resolver: Resolver) -> str:
        # After a trailing comma, the next line would vanish into the text.
        if "\n" in (text := _as_written(words)) and len(words) > 1:
            raise BadValueError(Message("values.one_only"))
        return text


class UnitType(Text):
    """`UP3 BIS` is `UP3bis`."""

    def read(self, words: list[Word], resolver: Resolver) -> str:
        return super().read(words, resolver).replace(" ", "").upper().replace("BIS", "bis")


class Name(ValueType):
    def __init__(self, *, as_printed: bool = False) -> None:
        """`as_printed` allows the spaces and dots of a circular's `mSA (v)` without quotes."""
        self._as_printed = as_printed

    def read_one(self, word: Word, resolver: Resolver) -> str:
        if self._as_printed and BARE_NAME.fullmatch("".join(word.text.replace(".", "").split())):
            return word.text
        return checked_name(word).text


class Amount(ValueType):
    unit: str

    def __init__(self, unit: str) -> None:
        self.unit = unit

    def read(self, words: list[Word], resolver: Resolver) -> float:
        return read_quantity(_as_written(words), self.unit).value

    def describe(self) -> Message:
        return Message(f"values.wanted_{self.unit}")


class Count(ValueType):
    unit = ""

    def __init__(self, least: int = 0, most: int = 999_999_999) -> None:
        self.least = least
        self.most = most

    def read(self, words: list[Word], resolver: Resolver) -> int:
        text = _as_written(words)
        if not (text.isascii() and text.isdigit() and len(text) < 10):
            raise BadValueError(Message("values.not_whole", text=text))
        if int(text) < self.least:
            raise BadValueError(Message("values.too_few", text=text, limit=self.least))
        if int(text) > self.most:
            raise BadValueError(Message("values.too_many", text=text, limit=self.most))
        return int(text)


class Choice(ValueType):
    def __init__(self, *choices: str) -> None:
        self.choices = choices
        self._by_folded = {choice.casefold(): choice for choice in choices}

    def find(self, text: str) -> str:
        choice = self._by_folded.get(text.replace(" ", "").casefold())
        if choice is None:
            near = nearest(text, self.choices)
            key = "values.near_choice" if near else "values.no_choice"
            raise BadValueError(Message(key, text=text, choices=self.choices, near=near))
        return choice

    def read_one(self, word: Word, resolver: Resolver) -> object:
        return self.find(word.text)

    def describe(self) -> Message:
        return Message("values.one_of", choices=self.choices)


class YesNo(Choice):
    def __init__(self) -> None:
        super().__init__("yes", "no")

    def read_one(self, word: Word, resolver: Resolver) -> bool:
        return self.find(word.text) == "yes"


class Reference(ValueType):
    target: str

    def __init__(self, target: str) -> None:
        self.target = target

    def read_one(self, word: Word, resolver: Resolver) -> object:
        return resolver.find(self.target, checked_name(word))

    def describe(self) -> Message:
        return Message("values.type_reference", kind=self.target)


END, CROSSING = "end", "crossing"


class Onward(ValueType):
    """Where a leg of the track plan leads. A track of the same name comes before any of the words."""

    target = "track"
    _WORDS: ClassVar = {END: END, "fine": END, CROSSING: CROSSING, "intersezione": CROSSING}
    _POINT = re.compile(r'(?i)(?:point|crossover|deviatoio|comunicazione)\s+("?)(.+)\1')

    def read_one(self, word: Word, resolver: Resolver) -> object:
        if not resolver.declares("track", word.text):
            if word.text.lower() in self._WORDS:
                return self._WORDS[word.text.lower()]
            if found := self._POINT.fullmatch(word.text):
                source, start, end = span = word.span
                if span.text == word.text:
                    span = Span(source, start + found.start(1), end)
                return resolver.find("point", Word(found[2], span, True))
        return resolver.find("track", checked_name(word))


class ListOf(ValueType):
    is_list = True

    def __init__(self, item: ValueType, size: int | None = None, distinct: bool = False) -> None:
        self.item = item
        self.size = size
        self.distinct = distinct
        self.choices = item.choices
        self.target = item.target

    def read(self, words: list[Word], resolver: Resolver) -> tuple[object, ...]:
        if self.target == "pair":
            _refuse_relays_for_pair(words, resolver)
        items = tuple(self.item.read_one(word, resolver) for word in words)
        if self.size is not None and len(words) != self.size:
            raise BadValueError(Message("values.list_size", size=self.size, count=len(words)))
        if self.distinct:
            _refuse_repeats([word.text for word in words])
        return items

    def describe(self) -> Message:
        key = "values.type_list" if self.size is None else "values.type_sized_list"
        return Message(key, size=self.size, item=self.item.describe())


def set_of(item: ValueType) -> ListOf:
    listed = ListOf(item, distinct=True)
    listed.is_a_set = True
    return listed


def _refuse_relays_for_pair(words: list[Word], resolver: Resolver) -> None:
    names = [word.text for word in words]
    if len(names) == 2 and not any(resolver.declares("pair", name) for name in names):
        is_paired = all(resolver.declares("pair relay", name) for name in names)
        raise BadValueError(
            Message("values.name_the_pair" if is_paired else "values.declare_pair", relays=names)
        )


def _refuse_repeats(names: list[str]) -> None:
    seen = set()
    for name in names:
        if name in seen:
            raise BadValueError(Message("values.repeated", text=name))
        seen.add(name)


class RunValue(ValueType):
    """Cables from the cabin outwards, each perhaps with `*n` conductors in parallel."""

    target = "cable"
    is_list = True

    def __init__(self, make_leg: Callable[[Any, int], object]) -> None:
        self._make_leg = make_leg

    def read(self, words: list[Word], resolver: Resolver) -> tuple[object, ...]:
        legs = [self._split(word, resolver) for word in words]
        run = tuple(self._make_leg(resolver.find("cable", name), count) for name, count in legs)
        _refuse_repeats([name.text for name, _ in legs])
        return run

    def _split(self, word: Word, resolver: Resolver) -> tuple[Word, int]:
        cable, star, count = word.text.rpartition("*")
        if word.quoted or not star:
            return checked_name(word), 1
        cable, (source, start, end) = cable.rstrip(), word.span
        name = Word(
            cable.strip('"'),
            Span(source, start, min(end, start + len(cable))),
            cable.startswith('"'),
        )
        return checked_name(name), Count(least=1).read([Word(count.strip(), word.span)], resolver)


class Connections(ValueType):
    """Conductors, each `from-to`. With `ends`, each of those stands once on either side."""

    is_list = is_a_set = True

    def __init__(self, ends: Sequence[str] = ()) -> None:
        self._ends = Choice(*ends)

    def read(self, words: list[Word], resolver: Resolver) -> tuple[tuple[str, str], ...]:
        links = []
        for word in words:
            start, _, end = (part.strip() for part in word.text.partition("-"))
            if not (start.isalnum() and end.isalnum()):
                raise BadValueError(Message("values.not_a_link", text=word.text))
            links.append((start, end))
        if size := len(self._ends.choices):
            links = [(self._ends.find(start), self._ends.find(end)) for start, end in links]
            if len(links) != size:
                raise BadValueError(Message("values.list_size", size=size, count=len(links)))
            for side in zip(*links, strict=True):
                _refuse_repeats(list(side))
        return tuple(links)


class Pins(ValueType):
    """`A1 +, 13 1C`: a maker's name for a terminal, and then the usual one."""

    is_list = is_a_set = True

    def read(self, words: list[Word], resolver: Resolver) -> dict[str, str]:
        pins = [pin_in(word.text) for word in words]
        for word, pin in zip(words, pins, strict=True):
            if not all(pin):
                raise BadValueError(Message("wires.not_a_pin", text=word.text))
        _refuse_repeats([name for name, _ in pins])
        return dict(pins)


def pin_in(text: str) -> tuple[str, str]:
    """The maker's name in capitals, and the usual one. Both are empty if the text is not two names."""
    names = re.findall(r'"[^"]+"|[^\s"]+', text)
    return (names[0].strip('"').upper(), names[1].strip('"')) if len(names) == 2 else ("", "")


class JointEnds(ValueType):
    target = "track"
    is_list = True
    _END = Choice("A", "R", "branch")

    def __init__(self, make_end: Callable[[Any, str], object]) -> None:
        self._make_end = make_end

    def read(self, words: list[Word], resolver: Resolver) -> tuple[object, ...]:
        return tuple(
            self._make_end(resolver.find("track", track), self._END.find(end.text))
            for track, end in zip(words[::2], words[1::2], strict=True)
        )


class CircuitValue(ValueType):
    """The parser gives a circuit for these attributes, and `reading/circuits.py` resolves it."""

    is_list = True

    def __init__(self, lever_only: bool = False, is_condition: bool = False) -> None:
        self.lever_only = lever_only
        self.is_condition = is_condition

    def read(self, words: list[Word], resolver: Resolver) -> object:
        raise BadValueError(Message("values.circuit_after_equals"))

    def describe(self) -> Message:
        if self.is_condition:
            return Message("values.type_condition")
        return Message("values.type_lever" if self.lever_only else "values.type_circuit")


CONDITION = CircuitValue(is_condition=True)
"""Written like a circuit, but not wired: it uses no contacts, and may negate a bracket or a net."""
