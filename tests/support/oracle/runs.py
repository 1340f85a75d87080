"""Follows a watch over every run of a machine, or over a given one."""

from typing import NamedTuple

from tests.support.oracle.machine import Move


class Watch:
    """Looks on at a machine. Each method gives what it now remembers, and the facts that it sees."""

    memory_at_start = None

    def __init__(self, machine):
        self.machine = machine

    def moved(self, memory, before, move, after):
        return memory, ()

    def settled(self, memory, state):
        return memory, ()


class Moment(NamedTuple):
    state: int
    memory: object
    facts: frozenset


def all_facts(watch):
    """All that the watch sees in any run."""
    moves, moved, settled = watch.machine.moves, watch.moved, watch.settled
    first = (watch.machine.start, watch.memory_at_start)
    found, seen, waiting = set(), {first}, [first]
    while waiting:
        state, memory = waiting.pop()
        is_settled, allowed = moves(state)
        if is_settled:
            kept, facts = settled(memory, state)
            found.update(facts)
            # What follows depends only on what is kept, and many memories come to the same.
            if (state, kept, "left") in seen:
                continue
            seen.add((state, kept, "left"))
            memory = kept
        for move, after in allowed:
            kept, facts = moved(memory, state, move, after)
            if facts:
                found.update(facts)
            if (node := (after, kept)) not in seen:
                seen.add(node)
                waiting.append(node)
    return found


def _arrive(watch, state, memory, facts=()):
    more = ()
    if watch.machine.is_settled(state):
        memory, more = watch.settled(memory, state)
    return Moment(state, memory, frozenset((*facts, *more)))


def _first(watch):
    return _arrive(watch, watch.machine.start, watch.memory_at_start)


def _next(watch, now):
    """By move: the moment after it."""
    return {
        move: _arrive(watch, after, *watch.moved(now.memory, now.state, move, after))
        for move, after in watch.machine.moves(now.state)[1]
    }


def moves_of(trace, machine):
    """Those of a finding's trace that are in the machine's cone."""
    return [Move(m.name, m.to, m.is_input) for m in trace if m.name in machine.names]


def replay(watch, trace):
    """The last moment of a trace, which must be a legal run."""
    now = _first(watch)
    for number, move in enumerate(moves_of(trace, watch.machine), 1):
        allowed = _next(watch, now)
        assert move in allowed, f"move {number}, {move}, is not among {list(allowed)}"
        now = allowed[move]
    return now


def _while_settling(watch, moments):
    seen, waiting = set(moments), list(moments)
    while waiting:
        now = waiting.pop()
        if not watch.machine.is_settled(now.state):
            new = set(_next(watch, now).values()) - seen
            seen |= new
            waiting += new
    return seen


def facts_after(watch, changes):
    """What can be seen from the last of exactly these input changes on, with the relays in any order."""
    moments = _while_settling(watch, [_first(watch)])
    for change in changes:
        made = (_next(watch, now).get(change) for now in moments)
        moments = _while_settling(watch, [now for now in made if now])
    return {fact for now in moments for fact in now.facts}
