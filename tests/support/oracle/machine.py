"""Which moves a plant can make, one at a time."""

from functools import cache, cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from tests.support.oracle.circuits import CLOSED, OPEN, at, back, front, names_in, series

WAYS = ("normal", "reverse")
SPEEDS = ("quick", "ordinary", "slow")


class Move(NamedTuple):
    name: str
    to: str
    is_input: bool


class _Rule(NamedTuple):
    move: Move
    when: tuple
    clears: int
    sets: int


@lru_cache
def _code(source):
    """The cones of one design often have the same rules."""
    return compile(source, "<rules>", "exec")


def lies(point, way):
    """A condition, closed while the point was last detected that way."""
    return (front if way == "reverse" else back)((point, "reverse"))


class Machine:
    """The plant, or the cone of some of its names.

    A state is an integer, with a bit for each relay or input that is up, each lever position that
    is taken, and each point that lies reverse. All the cones of a design give a bit the same meaning.
    """

    def __init__(self, design, names=None):
        self.design = design
        self.names = design.names if names is None else design.cone(names)
        self._bits = {}
        up = [name for name, kind in design.inputs.items() if kind in ("track", "up")]
        up += [(name, "N") for name in design.levers] + [pair[0] for pair in design.pairs]
        up += [name for name, relay in design.relays.items() if relay.rest == "up"]
        self.start = sum(map(self._bit, up))

        rules, inputs = self._relay_rules(), list(self._input_rules())
        self._quick, self._ordinary, self._slow = (self._compile(rules[s]) for s in SPEEDS)
        self._inputs = self._compile([*inputs, *rules["timed"]])
        self._assumptions = [
            self.closed(item) for item in design.assumptions if names_in(item) <= self.names
        ]
        self.moves = cache(self._moves)

    def _bit(self, key):
        return self._bits.setdefault(key, 1 << len(self._bits))

    def closed(self, circuit):
        """A function of the state. Python's own expressions are much quicker than a walk of the circuit."""
        return eval(f"lambda state: bool({self._expression(circuit)})")

    def _expression(self, circuit):
        match circuit:
            case ("front", name):
                return f"state & {self._bit(name)}"
            case ("back", name):
                return f"not state & {self._bit(name)}"
            case ("lever", name, positions):
                return f"state & {sum(self._bit((name, position)) for position in positions)}"
            case ("not", part):
                return f"not ({self._expression(part)})"
            case ("net", _, part):
                return self._expression(part)
            case ("and" | "or" as joint, *parts):
                return "(" + f" {joint} ".join(map(self._expression, parts)) + ")"
        return {CLOSED: "True", OPEN: "False"}[circuit]

    def _compile(self, rules):
        """A function that gives each move which these rules allow in a state, with the state after it."""
        rules = [rule for rule in rules if rule.move.name in self.names]
        lines = ["def allowed(state):", " found = []"]
        lines += [
            f" if {self._expression(when)}: found.append((moves[{n}], state & {~clears} | {sets}))"
            for n, (_, when, clears, sets) in enumerate(rules)
        ]
        scope = {"moves": [rule.move for rule in rules]}
        exec(_code("\n".join([*lines, " return found"])), scope)
        return scope["allowed"]

    def _flip(self, name, to, when=CLOSED, is_input=True):
        bit, move = self._bit(name), Move(name, to, is_input)
        if to == "up":
            return _Rule(move, series(back(name), when), 0, bit)
        return _Rule(move, series(front(name), when), bit, 0)

    def _relay_rules(self):
        """By speed."""
        rules = {speed: [] for speed in (*SPEEDS, "timed")}
        for name, relay in self.design.relays.items():
            feed, release = relay.circuit, relay.release or ("not", relay.circuit)
            for move, to, when in (
                ("pick", "up", series(feed, ("not", release))),
                ("drop", "down", series(release, ("not", feed))),
            ):
                speed = self.design.speed(name, move)
                rules[speed].append(self._flip(name, to, when, speed == "timed"))
        return rules

    def _input_rules(self):
        for name in self.design.inputs:
            yield from (self._flip(name, "up"), self._flip(name, "down"))
        for name, lever in self.design.levers.items():
            for here, there in (*pairwise(lever.positions), *pairwise(lever.positions[::-1])):
                is_locked = lever.free and there in (lever.locked_into or lever.positions)
                when = series(at(name, here), lever.free if is_locked else CLOSED)
                bits = self._bit((name, here)), self._bit((name, there))
                yield _Rule(Move(name, there, True), when, *bits)
        for pair in self.design.pairs:
            for way, name, other in zip(WAYS, pair, pair[::-1], strict=True):
                yield self._flip(name, "down")
                yield self._detection(self._flip(name, "up", back(other)), pair, way)

    def _detection(self, rule, pair, way):
        """A pair that detects a point also records where it lies, and may have to wait for its drive."""
        for name, point in self.design.points.items():
            if point.detection == pair:
                reverse = self._bit((name, "reverse"))
                can_be_there = ("or", lies(name, way), point.drives.get(way, CLOSED))
                sets = rule.sets | (reverse if way == "reverse" else 0)
                return _Rule(rule.move, series(rule.when, can_be_there), reverse, sets)
        return rule

    def _moves(self, state):
        """Whether the state is settled, and each move from it with the state after."""
        if due := self._quick(state) or self._ordinary(state) or self._slow(state):
            return False, due
        changes = self._inputs(state)
        for holds in self._assumptions:
            changes = [change for change in changes if holds(change[1])]
        return True, changes

    def due(self, state):
        """By speed, the relays that are due, whether or not it is their turn."""
        allowed = zip(SPEEDS, (self._quick, self._ordinary, self._slow), strict=True)
        return {speed: {move.name for move, _ in moves(state)} for speed, moves in allowed}

    def is_settled(self, state):
        return self.moves(state)[0]

    def following(self, state):
        return [after for _, after in self.moves(state)[1]]

    @cached_property
    def reachable(self):
        """Settled or not."""
        seen, waiting = {self.start}, [self.start]
        while waiting:
            for _, after in self.moves(waiting.pop())[1]:
                if after not in seen:
                    seen.add(after)
                    waiting.append(after)
        return seen
