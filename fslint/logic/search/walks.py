"""Random runs of the plant, a thousand at a time.

Each bit's value is one long integer, with a binary digit for each run (a lane), so that one `&`
works a contact in all of them. Every state on the way is kept, as a sample of what is reachable.
"""

from collections.abc import Iterable, Sequence
from random import Random
from typing import NamedTuple

from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import Stage
from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace
from fslint.logic.search.samples import Samples, Start

LANES = 1024
_ALL = (1 << LANES) - 1
_MASKS = 128
_CHANGES_A_SWEEP = 100

_Gates = list[tuple[int, tuple[int, ...], tuple[int, ...]]]
"""In the order to work them out: each gate, its plain inputs and its negated ones."""


class _Coil(NamedTuple):
    gates: _Gates
    moves: list[tuple[int, int, Pace]]
    """Those that can fall due, each with its guard."""


def _work_out(gates: _Gates, values: list[int]) -> None:
    for gate, plain, negated in gates:
        value = 0
        for node in negated:
            value |= values[node]
        value ^= _ALL
        for node in plain:
            value &= values[node]
        values[gate] = value


def _value(literal: int, values: list[int]) -> int:
    return values[literal >> 1] ^ _ALL if literal & 1 else values[literal >> 1]


class Walker:
    """What the walks of one plant share."""

    def __init__(self, base: Machine) -> None:
        """Samples are kept as their differences from `base`."""
        self.base, self.network = base, base.network
        self.random = random = Random(0)
        self.halves = [random.getrandbits(LANES) for _ in range(_MASKS)]
        self.quarters = [random.getrandbits(LANES) & half for half in self.halves]
        self.readers: dict[int, list[int]] = {bit: [] for bit in self.network.start}
        for relay in self.network.relays:
            for bit in dict.fromkeys((relay, *self.network.reads(relay))):
                self.readers[bit].append(relay)
        self._inputs = [
            bit for bit in base.network.start if base.network.pace[2 * bit] is Pace.INPUT
        ]
        self.coils: dict[int, _Coil] = {}
        self._gates: dict[tuple[int, ...], _Gates] = {}

    def gates(self, *literals: int) -> _Gates:
        if literals not in self._gates:
            graph = self.network.graph
            self._gates[literals] = [
                (
                    node,
                    tuple(part >> 1 for part in parts if not part & 1),
                    tuple(part >> 1 for part in parts if part & 1),
                )
                for node in graph.below(literals)
                if (parts := graph.inputs[node])
            ]
        return self._gates[literals]

    def coil(self, bit: int) -> _Coil:
        network = self.network
        moves = [(m, off ^ 1, network.pace[m]) for m, off in network.settled_clauses(bit)]
        self.coils[bit] = _Coil(self.gates(*(guard for _, guard, _ in moves)), moves)
        return self.coils[bit]

    def inputs_near(self, literals: Iterable[int], most: int) -> list[int]:
        """The inputs and timers that are fewest relays away from these."""
        network = self.network
        if len(self._inputs) <= most:
            return self._inputs
        bits = network.graph.support(literals)
        seen, found = set(bits), []
        for bit in bits:
            if network.pace[2 * bit] is Pace.INPUT:
                found.append(bit)
                if len(found) >= most:
                    break
            nearer = [other for other in network.reads(bit) if other not in seen]
            seen.update(nearer)
            bits += nearer
        return found

    def walk(
        self, stage: Stage, starts: Sequence[Start], inputs: Sequence[int], sweeps: int
    ) -> Samples:
        return _Walk(self, stage, starts, inputs).run(sweeps)


class _Walk:
    def __init__(
        self, walker: Walker, stage: Stage, starts: Sequence[Start], inputs: Sequence[int]
    ) -> None:
        self._walker, self._stage, self._network = walker, stage, walker.network
        network, random, at_base = walker.network, walker.random, walker.base.true
        self._samples = Samples(walker.base, starts, LANES)
        self._changes = [
            self._change(move)
            for bit in inputs
            for move in (2 * bit, 2 * bit + 1)
            if network.pace[move] is Pace.INPUT and stage.allows(move)
        ]
        walker.base.evaluate_new_gates()
        self._values = [_ALL if value else 0 for value in at_base[::2]]
        self._stirred: set[int] = set(network.relays) if walker.base.due else set()
        """The relays that may be due in some lane."""
        for bit, lanes in self._samples.displaced_at_start.items():
            self._values[bit] ^= lanes
            self._stirred.update(walker.readers[bit])
        self._watched = set(network.graph.support([stage.holds]))
        self._alive = self._evaluate(stage.holds)
        self._slow_due: dict[int, int] = {}
        # A relay that is due moves at once in most lanes, and lags in some, as races need.
        sluggish = random.choice(walker.halves)
        self._hurries = [
            half | (sluggish ^ _ALL) for half in random.sample(walker.halves, _MASKS // 4)
        ]

    def _change(self, move: int) -> tuple[int, int, int, int]:
        """The move, its guard, the lanes that often try it, and those that sometimes do."""
        network, pick, quarters = self._network, self._walker.random.choice, self._walker.quarters
        allowed = self._network.after(self._stage.holds, move)
        guard = network.graph.all_of((network.guard[move], allowed))
        if not self._walker.base.true[move]:
            often, sometimes = pick(quarters) & pick(self._walker.halves), pick(quarters)
        elif network.kind[move >> 1] in ("lever", "relay") and move >> 1 not in network.legal:
            often, sometimes = pick(quarters), _ALL
        elif network.kind[move >> 1] == "lever":
            often, sometimes = pick(quarters) & pick(quarters), pick(quarters)
        else:
            often, sometimes = pick(self._walker.halves), _ALL
        return move, guard, often, sometimes

    def _evaluate(self, literal: int) -> int:
        _work_out(self._walker.gates(literal), self._values)
        return _value(literal, self._values)

    def _move(self, bit: int, lanes: int) -> None:
        self._values[bit] ^= lanes
        self._samples.moved.append((bit, lanes))
        self._stirred.update(self._walker.readers[bit])
        if bit in self._watched:
            self._alive &= self._evaluate(self._stage.holds)

    def run(self, sweeps: int) -> Samples:
        for sweep in range(sweeps):
            alive = self._alive
            self._samples.begin_sweep()
            quiet = alive & (self._move_ordinary(backwards=sweep % 3 == 2) ^ _ALL)
            settled = quiet
            for lanes in self._slow_due.values():
                settled &= lanes ^ _ALL
            self._samples.end_sweep(alive, quiet, settled)
            if quiet != settled:
                self._move_slow(quiet ^ settled)
            if not self._changes and settled == alive:
                break
            self._change_inputs(settled & self._evaluate(self._stage.keep))
        return self._samples

    def _move_ordinary(self, backwards: bool) -> int:
        """Looks at each stirred relay once. Returns the lanes in which one was due."""
        walker, values, stirred = self._walker, self._values, self._stirred
        coils, hurries, chance = walker.coils, self._hurries, walker.random.random
        restless = 0
        order = sorted(stirred, reverse=backwards)
        self._samples.work += 8 * len(order)
        for bit in order:
            stirred.discard(bit)
            gates, moves = coils.get(bit) or walker.coil(bit)
            _work_out(gates, values)
            value, due, slow = values[bit], 0, 0
            for move, guard, pace in moves:
                lanes = values[guard >> 1] ^ _ALL if guard & 1 else values[guard >> 1]
                lanes &= value if move & 1 else value ^ _ALL
                if pace:
                    slow |= lanes
                else:
                    due |= lanes
            if slow:
                self._slow_due[bit] = slow
            elif bit in self._slow_due:
                del self._slow_due[bit]
            if due := due & self._alive:
                restless |= due
                self._move(bit, due & hurries[int(chance() * len(hurries))])
        return restless

    def _move_slow(self, waiting: int) -> None:
        due = list(self._slow_due.items())
        self._walker.random.shuffle(due)
        for bit, lanes in due:
            if lanes := lanes & waiting:
                waiting ^= lanes
                self._move(bit, lanes)

    def _change_inputs(self, waiting: int) -> None:
        walker, values, prompted = self._walker, self._values, self._network.prompted
        quarters, chance = walker.quarters, walker.random.random
        changes = walker.random.sample(self._changes, min(len(self._changes), _CHANGES_A_SWEEP))
        self._samples.work += 4 * len(changes)
        for move, guard, often, sometimes in changes:
            value = values[move >> 1]
            if not (lanes := waiting & (value if move & 1 else value ^ _ALL)):
                continue
            tried = often | sometimes & quarters[int(chance() * _MASKS)]
            if move in prompted:
                tried |= self._evaluate(prompted[move])
            lanes &= tried & quarters[int(chance() * _MASKS)]
            if lanes and guard != TRUE:
                lanes &= self._evaluate(guard)
            if lanes:
                waiting ^= lanes
                self._move(move >> 1, lanes)
