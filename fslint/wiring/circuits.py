"""Turns formulas into circuits, such as a designer could have written."""

from collections.abc import Mapping
from copy import copy

from fslint.design.circuit import Circuit, Constant, Contact, Net, NetUse, Parallel, Series
from fslint.design.spelling import WireSpan
from fslint.wiring.formulas import CLOSED, SMALL, Formula, parts_first

_LONGEST_CHAIN, _MOST_BRANCHES = 32, 4


class CircuitMaker:
    """A small formula is written out whole. A large one is cut into nets, which all coils share."""

    def __init__(self) -> None:
        self._sizes: dict[Formula, int] = {}
        """How many contacts and nets stand for each in a larger circuit."""
        self._nets: dict[Formula, Net] = {}

    def circuit(self, whole: Formula, name: str, span: WireSpan) -> Circuit:
        if whole.size <= SMALL:
            return _written_out(whole, span, {})
        for formula in parts_first(whole, self._sizes):
            size = sum([self._sizes[part] for part in formula.parts]) or 1
            if size > (_LONGEST_CHAIN if formula.is_series else _MOST_BRANCHES):
                net = Net(f"{name}/{len(self._nets) + 1}", span, span)
                circuit = _written_out(formula, span, self._nets)
                vars(net).update(circuit=circuit, places={"circuit": span})
                self._nets[formula], size = net, 1
            self._sizes[formula] = size
        return _written_out(whole, span, self._nets)


def _written_out(formula: Formula, span: WireSpan, nets: Mapping[Formula, Net]) -> Circuit:
    """Circuits may share only nets, so the rest is copied. It recurses over at most `SMALL` parts."""
    if formula in nets:
        return NetUse(nets[formula], span)
    if isinstance(leaf := formula.leaf, Contact):
        return Contact(leaf.owner, leaf.back, leaf.span)
    if not formula.parts:
        return copy(leaf) if leaf else Constant(formula is CLOSED, span)
    parts, waiting = [], [formula]
    while waiting:
        part = waiting.pop()
        if part.parts and part.is_series == formula.is_series and part not in nets:
            waiting += part.parts[::-1]
        else:
            parts.append(_written_out(part, span, nets))
    return (Series if formula.is_series else Parallel)(tuple(parts), span)
