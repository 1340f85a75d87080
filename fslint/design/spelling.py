"""Writes a circuit in the language."""

from collections.abc import Callable
from functools import lru_cache
from itertools import groupby

from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    LeverContact,
    NetUse,
    Opposite,
    Parallel,
    Unconnected,
    fold,
    walk,
)
from fslint.syntax.source import Span
from fslint.syntax.tree import CIRCUIT_WORDS, written_name


class WireSpan(Span):
    """The place of a part of a circuit that wires make: it is not written there."""

    __slots__ = ()


@lru_cache(maxsize=4096)
def contact_name(name: str) -> str:
    return f'"{name}"' if name.lower() in CIRCUIT_WORDS else written_name(name)


def _lever_contact(contact: LeverContact) -> str:
    ranges = []
    for is_closed, run in groupby(contact.lever.positions, contact.positions.__contains__):
        names = list(map(written_name, run))
        if is_closed:
            ranges += [f"{names[0]}..{names[-1]}"] if names[2:] else names
    return f"{written_name(contact.lever.name)}[{', '.join(ranges)}]"


def _own_name(node: Circuit) -> str | None:
    return contact_name(node.net.name) if isinstance(node, NetUse) else None


def spelled(circuit: Circuit, name_for: Callable[[Circuit], str | None] = _own_name) -> str:
    """`name_for` names every net, and may name any other part."""

    def text(node: Circuit, parts: list[str]) -> str:
        if isinstance(node, Contact):
            return "!" * node.back + contact_name(node.owner.name)
        if isinstance(node, LeverContact):
            return _lever_contact(node)
        if isinstance(node, Constant):
            return "closed" if node.closed else "open"
        if isinstance(node, Unconnected | Opposite):
            return f"{'!' if isinstance(node, Opposite) else 'unconnected'}({parts[0]})"
        if isinstance(node, NetUse | Parallel):
            return " | ".join(parts)
        return " & ".join(
            f"({written})" if isinstance(part, Parallel) and part not in named else written
            for part, written in zip(node.parts, parts, strict=True)
        )

    named = {node: name for node in walk(circuit, into_nets=False) if (name := name_for(node))}
    return fold(circuit, text, dict(named))


def text_of(circuit: Circuit) -> str:
    """On one line, as its author wrote it if anyone did."""
    if isinstance(circuit.span, WireSpan):
        return spelled(circuit)
    return " ".join(circuit.span.text.split())
