"""Resolves the names in a written circuit."""

from typing import Any

from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean
from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    LeverContact,
    NetUse,
    Opposite,
    Parallel,
    Series,
    Unconnected,
)
from fslint.design.element import MissingError
from fslint.design.kinds import Lever, Net
from fslint.design.parts import Bus, Diode, Load, PowerSource, Resistor, Strip
from fslint.reading.names import CONTACTS, Resolver
from fslint.syntax.tree import CIRCUIT_WORDS, Step, Word, WrittenCircuit

_GROUPS = {"series": Series, "parallel": Parallel, "unconnected": Unconnected, "opposite": Opposite}


def resolve_circuit(written: WrittenCircuit, resolver: Resolver, is_wiring: bool) -> Circuit:
    """The result must be discarded if `resolver.unresolved` is set afterwards."""
    stack: list[Any] = []
    for step in written.steps:
        if step.operation == "opposite" and is_wiring:
            resolver.report("DS01", Message("negation"), step.span)
        if step.name is None:
            stack[-step.size :] = [_GROUPS[step.operation](tuple(stack[-step.size :]), step.span)]
        elif step.operation == "lever":
            stack.append(_lever_contact(step, step.name, resolver))
        else:
            stack.append(_contact(step, step.name, resolver, is_wiring))
    circuit: Circuit = stack[0]
    return circuit


def _is_reserved(name: Word, resolver: Resolver) -> bool:
    """`Open` is the reserved word too, unless the design has something of that name."""
    if name.quoted or name.text.lower() not in CIRCUIT_WORDS:
        return False
    return name.text in CIRCUIT_WORDS or name.text not in resolver.names[CONTACTS]


def _contact(step: Step, name: Word, resolver: Resolver, is_wiring: bool) -> Circuit | None:
    back = step.operation == "back"
    if _is_reserved(name, resolver):
        # Whoever declares such a name without quotes does not know that it is reserved.
        namesake = resolver.names[CONTACTS].get(name.text)
        is_confusable = namesake and not namesake.span.text.startswith('"')
        if back or is_confusable or name.text.lower() == "unconnected":
            resolver.report("DS01", Message("reserved", word=name.text), step.span)
        return Constant(name.text.lower() == "closed", step.span)
    owner: Any = resolver.find(CONTACTS, name)
    if isinstance(owner, PowerSource | Bus | Strip | Resistor | Diode):
        resolver.report("DS04", Message("wires.not_a_contact", subject=owner.title), step.span)
    elif isinstance(owner, Load) and is_wiring:
        resolver.report("DS04", Message("wires.load_in_circuit", name=owner), step.span)
    if not isinstance(owner, Net):
        return Contact(owner, back, step.span)
    if back and is_wiring:
        resolver.report("DS04", Message("negated_net", name=owner.name), step.span)
    use = NetUse(owner, step.span)
    return Opposite((use,), step.span) if back else use


def _lever_contact(step: Step, name: Word, resolver: Resolver) -> Circuit | None:
    lever = resolver.find("lever", name)
    if not isinstance(lever, Lever):
        return None
    try:
        positions = lever.positions
    except MissingError:
        resolver.unresolved = True
        return None
    closed: set[str] = set()
    for ends in step.ranges:
        unknown = [end for end in dict.fromkeys(ends) if end.text not in positions]
        for end in unknown:
            message = Message("unknown_position", lever=lever.name, position=end.text)
            resolver.report("DS02", message, end.span, did_you_mean(end.text, positions))
        if not unknown:
            first, last = sorted(positions.index(end.text) for end in ends)
            closed.update(positions[first : last + 1])
    return LeverContact(lever, frozenset(closed), step.span)
