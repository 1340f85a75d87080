"""Turns formulas into circuits, such as a designer could have written."""

from copy import copy
from typing import NamedTuple

from fslint.design.circuit import Circuit, Constant, Net, NetUse, Parallel, Series
from fslint.design.spelling import WireSpan
from fslint.wiring.formulas import CLOSED, SMALL, Formula, parts_first

_LONGEST_CHAIN, _MOST_BRANCHES = 48, 6


class _Written(NamedTuple):
    size: int
    """How many contacts and nets stand for it in a larger circuit."""
    net: Net | None = None


class CircuitMaker:
    """A small formula is written out whole. A large one is cut into nets, which all coils share."""

    def __init__(self) -> None:
        self._written: dict[Formula, _Written] = {}
        self._nets = 0

    def circuit(self, whole: Formula, name: str, span: WireSpan) -> Circuit:
        if whole.size <= SMALL:
            return self._copy(whole, span, use_nets=False)
        for formula in parts_first(whole, self._written):
            size = sum(self._written[part].size for part in formula.parts) or 1
            if size > (_LONGEST_CHAIN if formula.is_series else _MOST_BRANCHES):
                self._nets += 1
                net = Net(f"{name}/{self._nets}", span, span)
                circuit = self._copy(formula, span, use_nets=True)
                vars(net).update(circuit=circuit, places={"circuit": span})
                self._written[formula] = _Written(1, net)
            else:
                self._written[formula] = _Written(size)
        return self._copy(whole, span, use_nets=True)

    def _copy(self, formula: Formula, span: WireSpan, use_nets: bool) -> Circuit:
        """Only nets may be shared between circuits. It recurses, but over no more than `SMALL` parts."""

        def net_of(part: Formula) -> Net | None:
            return self._written[part].net if use_nets and part in self._written else None

        if net := net_of(formula):
            return NetUse(net, span)
        if not formula.parts:
            return copy(formula.leaf) if formula.leaf else Constant(formula is CLOSED, span)
        parts, waiting = [], [formula]
        while waiting:
            part = waiting.pop()
            if part.parts and part.is_series == formula.is_series and not net_of(part):
                waiting += part.parts[::-1]
            else:
                parts.append(self._copy(part, span, use_nets))
        return (Series if formula.is_series else Parallel)(tuple(parts), span)
