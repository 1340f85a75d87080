"""Watches for `never` and `possible`, each on its own cone."""

from tests.support.oracle.circuits import OPEN, names_in
from tests.support.oracle.machine import Machine
from tests.support.oracle.runs import Watch

BROKEN, REACHED = "broken", "reached"


class NeverWatch(Watch):
    """Remembers whether it is on."""

    def __init__(self, design, never):
        super().__init__(Machine(design, names_in(never.circuit, never.after, never.until)))
        self.memory_at_start = not never.after
        self._in_passing = never.in_passing
        self._closed, self._after, self._until = (
            self.machine.closed(circuit or OPEN)
            for circuit in (never.circuit, never.after, never.until)
        )

    def moved(self, is_on, before, move, after):
        is_on = is_on and not self._until(after)
        return is_on, [BROKEN] if is_on and self._in_passing and self._closed(after) else ()

    def settled(self, is_on, state):
        is_on = is_on or (self._after(state) and not self._until(state))
        return is_on, [BROKEN] if is_on and self._closed(state) else ()


class PossibleWatch(Watch):
    def __init__(self, design, circuit):
        super().__init__(Machine(design, names_in(circuit)))
        self._closed = self.machine.closed(circuit)

    def settled(self, memory, state):
        return memory, [REACHED] if self._closed(state) else ()
