"""Watches for WR01 to WR03."""

from itertools import pairwise

from tests.support.oracle.circuits import CLOSED, OPEN, at, front, names_in, with_contacts
from tests.support.oracle.conditions import BROKEN
from tests.support.oracle.machine import Machine
from tests.support.oracle.runs import Watch


def repeaters(design, reads=names_in):
    """The relays that only repeat W, H, the lever or each other."""
    item = design.occupation
    repeated, found = {item.w, item.h, item.lever}, set()
    while more := {
        name
        for name, relay in design.relays.items()
        if name not in repeated | found
        and not (relay.release or relay.timer or relay.drop_timer)
        and reads(relay.circuit) <= repeated | found
    }:
        found |= more
    return found


def conditions_for(design, position):
    """As stated, or else as inferred for this clearing position."""
    item, repeating = design.occupation, repeaters(design)

    def inferred(contact):
        side, name = contact[:2]
        if name == item.lever:
            return CLOSED if position in contact[2] else OPEN
        if name in (item.h, item.w):
            up = CLOSED
        elif name in repeating:
            up = with_contacts(design.relays[name].circuit, inferred)
        else:
            return contact
        return up if side == "front" else ("not", up)

    return item.conditions or with_contacts(design.relays[item.h].circuit, inferred)


def cone_of_occupation(design):
    item = design.occupation
    return Machine(design, {item.h, item.lever, *names_in(item.conditions)})


class _OccupationWatch(Watch):
    def __init__(self, machine):
        super().__init__(machine)
        self.item = item = machine.design.occupation
        self.conditions = {p: conditions_for(machine.design, p) for p in item.clearing}
        self.h_up = machine.closed(front(item.h))
        self.is_reversed = machine.closed(at(item.lever, *item.clearing))
        self.may_clear = machine.closed(
            ("or", *(("and", at(item.lever, p), self.conditions[p]) for p in item.clearing))
        )

    def picks_h_up(self, move):
        return move.name == self.item.h and move.to == "up"


class NewCycleWatch(_OccupationWatch):
    """WR01. Remembers whether this cycle of the lever is spoiled."""

    memory_at_start = False

    def moved(self, spoiled, before, move, after):
        spoiled = spoiled and self.is_reversed(after)
        broken = spoiled and self.picks_h_up(move) and self.may_clear(after)
        return spoiled, [BROKEN] if broken else ()

    def settled(self, spoiled, state):
        spoiled = spoiled or (self.is_reversed(state) and not self.may_clear(state))
        return spoiled, [BROKEN] if spoiled and self.h_up(state) and self.may_clear(state) else ()


class ConditionedWatch(_OccupationWatch):
    """WR02."""

    def moved(self, memory, before, move, after):
        return memory, [BROKEN] if self.picks_h_up(move) and not self.may_clear(after) else ()

    def settled(self, memory, state):
        return memory, [BROKEN] if self.h_up(state) and not self.may_clear(state) else ()


class ClearingWatch(_OccupationWatch):
    """WR03. Remembers the clearing positions that the lever is on its way to, with the conditions closed.

    Each position that it arrives at in this way is a fact: the rule was put to the test there.
    """

    memory_at_start = ()

    def __init__(self, machine):
        super().__init__(machine)
        lever = self.item.lever
        positions = machine.design.levers[lever].positions
        self._is_at = {p: machine.closed(at(lever, p)) for p in positions}
        self._holds = {p: machine.closed(circuit) for p, circuit in self.conditions.items()}
        self._step_from = {}
        for goal in self.item.clearing:
            order = positions if positions.index(goal) > positions.index("N") else positions[::-1]
            way = order[order.index("N") : order.index(goal) + 1]
            self._step_from[goal] = {there: here for here, there in pairwise(way)}

    def moved(self, goals, before, move, after):
        if not (goals and move.is_input):
            return goals, ()
        if move.name != self.item.lever:
            return (), ()
        return tuple(goal for goal in goals if self._is_towards(goal, before, move.to)), ()

    def _is_towards(self, goal, before, position):
        here = self._step_from[goal].get(position)
        return here and self._is_at[here](before)

    def settled(self, goals, state):
        if self._is_at["N"](state):
            goals = self.item.clearing
        goals = tuple(goal for goal in goals if self._holds[goal](state))
        arrived = [goal for goal in goals if self._is_at[goal](state)]
        return goals, [*arrived, BROKEN] if arrived and not self.h_up(state) else arrived


OCCUPATION_WATCHES = {"WR01": NewCycleWatch, "WR02": ConditionedWatch, "WR03": ClearingWatch}
