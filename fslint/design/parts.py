"""Wires, and the kinds that exist only to be joined by them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.design.circuit import Net
from fslint.design.element import Element, field
from fslint.design.kinds import SPEEDS, Key, PairRelay, Relay, Track
from fslint.design.values import Choice, Pins, Resolver, Text, ValueType
from fslint.syntax.source import Span
from fslint.syntax.tree import Word, written_name

POLES = ("+", "-")
RELEASE_POLES = ("R+", "R-")
SIDES = ("1", "2")
_CHANGEOVER = re.compile(r"0*([1-9][0-9]{0,2})([CFBH])")


class _Part(Element):
    pins: Mapping[str, str] | None = field(Pins(), default=None)


class PowerSource(_Part):
    KIND = "source"


class Switch(_Part, Net):
    """A lever's band or a switch: two terminals, joined while its circuit is closed."""

    KIND = "contact"


class Bus(_Part):
    KIND = "bus"


class Strip(_Part):
    KIND = "strip"
    levels: str = field(Choice("joined", "separate"), default="joined")


class Resistor(_Part):
    KIND = "resistor"


class Diode(_Part):
    KIND = "diode"


class Load(Relay):
    """A lamp, lock or bell. It follows its feed as a relay does, but has no contacts."""

    KIND = "load"
    LACKS = ("contacts", "release", "outside_timer", *SPEEDS)


class Terminal(NamedTuple):
    part: Element
    name: str
    """In its usual spelling: `+`, `R-`, `3F`. Empty for a bus that is named alone."""

    def __str__(self) -> str:
        return f"{written_name(self.part.name)}.{self.name}".removesuffix(".")

    @property
    def changeover(self) -> int | None:
        """Its number, for a common, front or back."""
        is_contact = has_changeovers(self.part) and self.name[0].isdigit()
        return int(self.name[:-1]) if is_contact else None


class WireEnd(NamedTuple):
    terminal: Terminal
    span: Span


def has_changeovers(part: Element) -> bool:
    return isinstance(part, Relay | Key | Track | PairRelay) and not isinstance(part, Load)


def fixed_terminals(part: Element) -> tuple[str, ...]:
    """All but the changeovers, and the free names of a bus or strip."""
    if isinstance(part, PowerSource | Diode | Load):
        return POLES
    if isinstance(part, Relay):
        return (*POLES, *RELEASE_POLES)
    return SIDES if isinstance(part, Switch | Resistor) else ()


def terminal_of(part: Element, written: str) -> Terminal | None:
    if isinstance(part, Bus | Strip):
        return Terminal(part, written) if written or isinstance(part, Bus) else None
    name = written.upper()
    if isinstance(part, Relay) and name in ("COIL+", "COIL-"):
        name = name[-1]
    if has_changeovers(part) and (found := _CHANGEOVER.fullmatch(name)):
        return Terminal(part, found[1] + found[2].replace("H", "C"))
    return Terminal(part, name) if name in fixed_terminals(part) else None


def _terminals_listed(part: Element) -> Message:
    if isinstance(part, Strip):
        return Message("wires.strip_terminals", name=written_name(part.name))
    if not has_changeovers(part):
        fixed = fixed_terminals(part)
        return Message("wires.terminals" if fixed else "wires.no_terminals", names=fixed)
    return Message("wires.relay_terminals" if isinstance(part, Relay) else "wires.changeovers")


class WireEnds(ValueType):
    """Four words: each end's part and its terminal, which is empty where none is written."""

    target = "part"
    is_list = True

    def read(self, words: list[Word], resolver: Resolver) -> tuple[WireEnd | None, ...]:
        return tuple(self._end(words[first], words[first + 1], resolver) for first in (0, 2))

    def _end(self, name: Word, written: Word, resolver: Resolver) -> WireEnd | None:
        part, span = resolver.find("part", name), name.span.to(written.span)
        if not isinstance(part, Element):
            return None
        owner = part.pair if isinstance(part, PairRelay) else part
        usual = vars(owner).get("pins", {}).get(written.text.upper(), written.text)
        if isinstance(part, Strip) and vars(part).get("levels") == "joined":
            usual = usual.partition(":")[0]
        if terminal := terminal_of(part, usual):
            return WireEnd(terminal, span)
        if "pins" in owner.unreadable:
            resolver.unresolved = True
            return None
        key = "wires.no_such_terminal" if usual else "wires.which_terminal"
        message = Message(key, subject=part.title, terminal=usual)
        remedy = _terminals_listed(part)
        if usual == written.text and re.fullmatch("[A-Z]?[0-9]+", usual) and "pins" in owner.FIELDS:
            remedy = Message("wires.or_pins", terminals=remedy, kind=owner.KIND)
        resolver.report("DS02", message, span, remedy)
        return None

    def describe(self) -> Message:
        return Message("wires.type_ends")


class Wire(Element):
    """Its name is its two ends, as in `B24.+, SA.1`."""

    KIND = "wire"
    ends: tuple[WireEnd, WireEnd] = field(WireEnds(), required=True)
    number: str | None = field(Text(), default=None)
