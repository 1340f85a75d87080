"""Resolved relay circuits, and ways to walk them.

Nets are shared, so a circuit is a graph that may be very deep and, written out, exponentially
large. Nodes compare by identity, and nothing here recurses or visits a net twice.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TypeVar

from fslint.design.element import Element, field
from fslint.design.values import CONDITION, CircuitValue, ListOf, Name, YesNo, set_of
from fslint.syntax.source import Span

T = TypeVar("T")


class Lever(Element):
    KIND = "lever"
    positions: tuple[str, ...] = field(
        ListOf(Name(), distinct=True), default=("a", "ia", "N", "ii", "i")
    )
    rest: str = field(Name(), default="N")
    free: Circuit | None = field(CONDITION, default=None)
    locked_into: tuple[str, ...] | None = field(set_of(Name()), default=None)
    role: str = field(Name(as_printed=True), default=str)
    needs_occupation: bool = field(YesNo(), default=True)


class Net(Element):
    KIND = "net"
    circuit: Circuit = field(CircuitValue(), required=True)


class Contact:
    """A front contact, closed when `owner` is up, or a back contact. Keys and tracks have them too."""

    __slots__ = ("back", "owner", "span")

    def __init__(self, owner: Element, back: bool, span: Span) -> None:
        self.owner = owner
        self.back = back
        self.span = span


class LeverContact:
    __slots__ = ("lever", "positions", "span")

    def __init__(self, lever: Lever, positions: frozenset[str], span: Span) -> None:
        self.lever = lever
        self.positions = positions
        self.span = span


class Constant:
    """A strap or a gap."""

    __slots__ = ("closed", "span")

    def __init__(self, closed: bool, span: Span) -> None:
        self.closed = closed
        self.span = span


class NetUse:
    __slots__ = ("net", "span")

    def __init__(self, net: Net, span: Span) -> None:
        self.net = net
        self.span = span


class _Group:
    __slots__ = ("parts", "span")

    def __init__(self, parts: tuple[Circuit, ...], span: Span) -> None:
        self.parts = parts
        self.span = span


class Series(_Group):
    __slots__ = ()


class Parallel(_Group):
    __slots__ = ()


class Unconnected(_Group):
    """One part that is wired but never conducts."""

    __slots__ = ()


class Opposite(_Group):
    """Closed while its one part is open. No wiring can do that, so only a condition has one."""

    __slots__ = ()


Circuit = Contact | LeverContact | Constant | NetUse | Series | Parallel | Unconnected | Opposite


def parts_of(node: Circuit) -> tuple[Circuit, ...]:
    """The nodes directly below. Raises `MissingError` at a net that could not be read."""
    if isinstance(node, _Group):
        return node.parts
    return (node.net.circuit,) if isinstance(node, NetUse) else ()


def owner_of(contact: Contact | LeverContact) -> Element:
    return contact.owner if isinstance(contact, Contact) else contact.lever


def walk(
    circuit: Circuit, *, into_nets: bool = True, into_unconnected: bool = True
) -> Iterator[Circuit]:
    """Every node, in written order. A net's contents come once, however often it is used."""
    stack = [circuit]
    entered = set()
    while stack:
        node = stack.pop()
        yield node
        if isinstance(node, _Group):
            if into_unconnected or not isinstance(node, Unconnected):
                stack.extend(reversed(node.parts))
        elif into_nets and isinstance(node, NetUse) and node.net not in entered:
            entered.add(node.net)
            stack.append(node.net.circuit)


def fronts_in(circuit: Circuit | None) -> list[Element]:
    """The owners of its front contacts, each once."""
    nodes = walk(circuit) if circuit else ()
    return list(dict.fromkeys(n.owner for n in nodes if isinstance(n, Contact) and not n.back))


def fold(
    circuit: Circuit,
    combine: Callable[[Circuit, list[T]], T],
    known: dict[Circuit, T] | None = None,
) -> T:
    """`combine(node, results of its parts)`, from the contacts up.

    Pass the same `known` for several circuits to work out the nets they share only once.
    """
    results = {} if known is None else known
    stack = [circuit]
    while stack:
        node = stack[-1]
        if node in results:
            stack.pop()
            continue
        parts, height = parts_of(node), len(stack)
        for part in parts:
            if part in results:
                continue
            if type(part) is Contact:  # most are, and need no turn on the stack
                results[part] = combine(part, [])
            else:
                stack.append(part)
        if len(stack) == height:
            results[stack.pop()] = combine(node, [results[part] for part in parts])
    return results[circuit]


def is_closed(circuit: Circuit, is_made: Callable[[Contact | LeverContact], bool]) -> bool:
    """Whether it conducts, given which contacts are made."""
    return conducting(circuit, is_made)[circuit]


def conducting(
    circuit: Circuit, is_made: Callable[[Contact | LeverContact], bool]
) -> dict[Circuit, bool]:
    """For it and for each of its parts, whether that conducts."""

    found: dict[Circuit, bool] = {}
    fold(circuit, lambda node, parts: part_conducts(node, parts, is_made), found)
    return found


def part_conducts(
    node: Circuit, parts: list[bool], is_made: Callable[[Contact | LeverContact], bool]
) -> bool:
    if isinstance(node, Contact | LeverContact):
        return is_made(node)
    if isinstance(node, Constant | Unconnected):
        return isinstance(node, Constant) and node.closed
    if isinstance(node, Opposite):
        return not parts[0]
    return any(parts) if isinstance(node, Parallel) else all(parts)
