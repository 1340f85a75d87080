"""The model of relay behaviour once more, by exhaustive enumeration. It uses nothing of fslint.

A circuit is a tuple: ("front", name), ("back", name), ("lever", name, positions), ("and", ...),
("or", ...), ("closed",) or ("open",).
"""

from dataclasses import dataclass, field
from functools import cached_property

POSITIONS = ("a", "ia", "N", "ii", "i")


def written(circuit):
    match circuit:
        case ("front", name):
            return name
        case ("back", name):
            return f"!{name}"
        case ("lever", name, positions):
            return f"{name}[{', '.join(positions)}]"
        case ("and" | "or" as joint, *parts):
            return "(" + (" & " if joint == "and" else " | ").join(map(written, parts)) + ")"
    return circuit[0]


def names_in(circuit):
    if circuit[0] in ("and", "or"):
        return {name for part in circuit[1:] for name in names_in(part)}
    return set(circuit[1:2])


@dataclass
class Relay:
    circuit: tuple
    release: tuple | None = None
    rest: str = "down"
    slow: str | None = None
    timer: bool = False


@dataclass
class Occupation:
    """On lever S, with the relays H and W."""

    lever: str = "S"
    clearing: tuple = ("i",)
    h: str = "H"
    w: str = "W"
    conditions: tuple | None = None


@dataclass
class Design:
    inputs: dict = field(default_factory=dict)
    """By name: `key`, `track`, or the rest of an input relay."""
    levers: tuple = ()
    pairs: tuple = ()
    relays: dict = field(default_factory=dict)
    never: tuple | None = None
    occupation: Occupation | None = None

    def text(self):
        lines = ["plant Test", *(f"lever {name}" for name in self.levers)]
        forms = {"key": "key {}", "track": "track {} {{ length: 100 m }}"}
        for name, kind in self.inputs.items():
            lines.append(forms.get(kind, "relay {} {{ rest: {} }}").format(name, kind))
        lines += [f"pair P{first} {{ relays: {first}, {second} }}" for first, second in self.pairs]
        for name, relay in self.relays.items():
            extras = [f"rest: {relay.rest}"]
            extras += [f"release: {written(relay.release)}"] if relay.release else []
            extras += [f"slow: {relay.slow}"] if relay.slow else []
            extras += ["delay: 5 s"] if relay.timer else []
            lines.append(f"relay {name} = {written(relay.circuit)} {{ {'; '.join(extras)} }}")
        if self.never:
            lines.append(f"never bad = {written(self.never)}")
        if item := self.occupation:
            conditions = f"; conditions: {written(item.conditions)}" if item.conditions else ""
            lever = written(("lever", item.lever, item.clearing))
            lines.append(f"occupation O {{ lever: {lever}; h: {item.h}; w: {item.w}{conditions} }}")
        return "\n".join(lines) + "\n"


class Enumeration:
    """A state is a tuple: a position for each lever, and true for each relay that is up."""

    def __init__(self, design):
        self.design = design
        start = dict.fromkeys(design.levers, "N")
        start.update((name, kind in ("track", "up")) for name, kind in design.inputs.items())
        start.update((name, name == pair[0]) for pair in design.pairs for name in pair)
        start.update((name, relay.rest == "up") for name, relay in design.relays.items())
        self.index = {name: number for number, name in enumerate(start)}
        self.start = tuple(start.values())
        self._coils = [
            (
                self.index[name],
                relay,
                self.closed(relay.circuit),
                relay.release and self.closed(relay.release),
            )
            for name, relay in design.relays.items()
        ]
        self._settled = {}
        self._next = {}

    def closed(self, circuit):
        """As a Python expression, which is several times quicker than walking the circuit."""
        return eval(f"lambda state: {self._expression(circuit)}")

    def _expression(self, circuit):
        match circuit:
            case ("front" | "back" as side, name):
                return f"{'not ' * (side == 'back')}state[{self.index[name]}]"
            case ("lever", name, positions):
                return f"state[{self.index[name]}] in {positions}"
            case ("and" | "or" as joint, *parts):
                return "(" + f" {joint} ".join(map(self._expression, parts)) + ")"
        return str(circuit == ("closed",))

    @staticmethod
    def moved(state, at, to):
        changed = list(state)
        changed[at] = to
        return tuple(changed)

    def _wishes(self, state):
        for at, relay, closed, release in self._coils:
            pick = closed(state)
            drop = release(state) if release else not pick
            if pick != drop and pick != state[at]:
                yield at, relay, pick

    def due(self, state):
        wishes = [item for item in self._wishes(state) if not (item[1].timer and item[2])]
        quick = [
            (at, to)
            for at, relay, to in wishes
            if relay.slow not in ("both", "pick" if to else "drop")
        ]
        return quick or [(at, to) for at, _, to in wishes]

    def input_changes(self, state):
        changes = [(self.index[name], not state[self.index[name]]) for name in self.design.inputs]
        for name in self.design.levers:
            here = POSITIONS.index(state[self.index[name]])
            changes += [
                (self.index[name], POSITIONS[n]) for n in (here - 1, here + 1) if 0 <= n < 5
            ]
        for pair in self.design.pairs:
            ups = [self.index[name] for name in pair if state[self.index[name]]]
            changes += [(ups[0], False)] if ups else [(self.index[name], True) for name in pair]
        return changes + [(at, True) for at, relay, to in self._wishes(state) if relay.timer and to]

    def settlings(self, state):
        if state not in self._settled:
            seen, waiting, found = {state}, [state], set()
            while waiting:
                now = waiting.pop()
                following = {self.moved(now, *move) for move in self.due(now)}
                found.update(() if following else (now,))
                waiting += following - seen
                seen |= following
            self._settled[state] = found
        return self._settled[state]

    def successors(self, state):
        if state not in self._next:
            self._next[state] = {
                after
                for change in self.input_changes(state)
                for after in self.settlings(self.moved(state, *change))
            }
        return self._next[state]

    def _closure(self, states, keep=lambda state: True):
        seen, waiting = set(states), list(states)
        while waiting:
            for after in self.successors(waiting.pop()):
                if after not in seen and keep(after):
                    seen.add(after)
                    waiting.append(after)
        return seen

    @cached_property
    def reachable(self):
        return self._closure(self.settlings(self.start))

    def is_reversed(self, state):
        return state[self.index[self.design.occupation.lever]] in self.design.occupation.clearing

    def h_up(self, state):
        return state[self.index[self.design.occupation.h]]

    @cached_property
    def _conditions(self):
        item = self.design.occupation
        return self.closed(item.conditions or self.design.relays[item.h].circuit)

    def conditions(self, state, position=None):
        item = self.design.occupation
        if not item.conditions:
            lever = self.index[item.lever]
            for at, to in (
                (lever, position or state[lever]),
                (self.index[item.h], True),
                (self.index[item.w], True),
            ):
                state = self.moved(state, at, to)
        return self._conditions(state)

    def breaks(self, code):
        if code == "RL01":
            return any(map(self.closed(self.design.never), self.reachable))
        if code == "WR02":
            return any(
                self.h_up(s) and not (self.is_reversed(s) and self.conditions(s))
                for s in self.reachable
            )
        if code == "WR01":
            spoiling = [s for s in self.reachable if self.is_reversed(s) and not self.conditions(s)]
            return any(
                self.h_up(s) and self.conditions(s)
                for s in self._closure(spoiling, self.is_reversed)
            )
        return any(self._fails_to_clear(position) for position in self.design.occupation.clearing)

    def way_to(self, position):
        there = POSITIONS.index(position)
        return POSITIONS[3 : there + 1] if there > 2 else POSITIONS[there:2][::-1]

    def _fails_to_clear(self, position):
        lever = self.index[self.design.occupation.lever]
        states = {s for s in self.reachable if s[lever] == "N" and self.conditions(s, position)}
        for step in self.way_to(position):
            after = (
                end for state in states for end in self.settlings(self.moved(state, lever, step))
            )
            states = {state for state in after if self.conditions(state, position)}
        return not all(map(self.h_up, states))

    def move_of(self, name, to):
        return self.index[name], {"up": True, "down": False}.get(to, to)

    def replay(self, trace):
        """The settled states that a trace goes through, and whether its last state is one."""
        state, settled = self.start, []
        for move in (self.move_of(step.name, step.to) for step in trace):
            due = self.due(state)
            assert move in (due or self.input_changes(state)), f"{move} is not allowed"
            settled += [] if due else [state]
            state = self.moved(state, *move)
        return settled + ([] if self.due(state) else [state]), state

    def shows(self, code, states):
        """Whether this run of settled states ends in a violation."""
        last = states[-1]
        if code == "RL01":
            return self.closed(self.design.never)(last)
        if code == "WR02":
            return self.h_up(last) and not (self.is_reversed(last) and self.conditions(last))
        if code == "WR01":
            spoiled = False
            for state in states:
                spoiled = self.is_reversed(state) and (spoiled or not self.conditions(state))
            return spoiled and self.h_up(last) and self.conditions(last)
        lever = self.index[self.design.occupation.lever]
        way = ("N", *self.way_to(last[lever]))
        run = states[-len(way) :]
        straight = tuple(state[lever] for state in run) == way and self.is_reversed(last)
        return (
            straight and all(self.conditions(s, last[lever]) for s in run) and not self.h_up(last)
        )

    def can_show(self, code, changes):
        """Whether exactly these input changes violate the rule, with the relays in any order."""
        runs = [[state] for state in self.settlings(self.start)]
        for change in changes:
            runs = [
                [*run, after]
                for run in runs
                if change in self.input_changes(run[-1])
                for after in self.settlings(self.moved(run[-1], *change))
            ]
        return any(self.shows(code, run) for run in runs)
