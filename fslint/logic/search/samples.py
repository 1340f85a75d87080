"""The states that one walk went through, kept so that any combination is looked up at once."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from fslint.logic.model.formulas import TRUE
from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace


class Start(NamedTuple):
    """A reachable state."""

    displaced: frozenset[int]
    """The bits that differ from the base state."""
    origin: "Sample | None"
    moves: Sequence[int]
    """Those that lead to it from `origin`, or else from the plant's start."""

    def trace(self) -> list[int]:
        parts, start = [self.moves], self
        while start.origin:
            samples, number = start.origin
            start = samples.start_of(number)
            parts += [samples.moves_to(number), start.moves]
        return [move for part in reversed(parts) for move in part]


class Sample(NamedTuple):
    samples: "Samples"
    number: int

    def then(self, move: int | None) -> Start:
        displaced = self.samples.displaced(self.number)
        if move is None:
            return Start(displaced, self, ())
        return Start(displaced ^ {move >> 1}, self, (move,))


class Samples:
    """Sample number n is the state of lane `n % lanes` at the beginning of sweep `n // lanes`."""

    def __init__(self, base: Machine, starts: Sequence[Start], lanes: int) -> None:
        self._base, self._starts, self._lanes = base, starts, lanes
        self.work = 0
        self.displaced_at_start: dict[int, int] = {}
        self._share = share = -(-lanes // len(starts))
        for index, start in enumerate(starts):
            own = ((1 << share) - 1 << index * share) & (1 << lanes) - 1
            for bit in start.displaced:
                self.displaced_at_start[bit] = self.displaced_at_start.get(bit, 0) | own
        self.moved: list[tuple[int, int]] = []
        """Each move of a bit, in order, with the lanes that made it."""
        self._sweep_begins: list[int] = []
        self._turns: tuple[list[int], ...] = ([], [], [])
        self._columns: dict[int, int] = {}

    def begin_sweep(self) -> None:
        self._sweep_begins.append(len(self.moved))

    def end_sweep(self, alive: int, quiet: int, settled: int) -> None:
        for turn, lanes in zip(self._turns, (alive, quiet, settled), strict=True):
            turn.append(lanes)

    def _joined(self, by_sweep: Iterable[int]) -> int:
        size = self._lanes // 8
        return int.from_bytes(b"".join([x.to_bytes(size, "little") for x in by_sweep]), "little")

    @cached_property
    def at_turn(self) -> list[int]:
        """By pace, the samples in which no quicker move is due."""
        return [self._joined(turn) for turn in self._turns]

    @cached_property
    def history(self) -> dict[int, list[int]]:
        """For each bit that is ever displaced, and by sweep, the lanes in which it is."""
        count = len(self._sweep_begins)
        history = {bit: [lanes] for bit, lanes in self.displaced_at_start.items()}
        for sweep in range(1, count):
            for bit, lanes in self.moved[self._sweep_begins[sweep - 1] : self._sweep_begins[sweep]]:
                values = history.get(bit) or history.setdefault(bit, [0])
                if len(values) <= sweep:
                    values += values[-1:] * (sweep + 1 - len(values))
                values[sweep] ^= lanes
        for values in history.values():
            values += values[-1:] * (count - len(values))
        return history

    def column(self, literal: int) -> int:
        """The samples in which it is true."""
        columns = self._columns
        if literal not in columns:
            every, graph = self.at_turn[Pace.ORDINARY], self._base.network.graph
            columns[TRUE], columns[TRUE ^ 1] = every, 0
            for node in graph.below([literal]):
                if 2 * node in columns:
                    continue
                value = every
                for part in graph.inputs[node]:
                    value &= columns[part]
                if not graph.inputs[node]:
                    away = self._joined(self.history[node]) & every if node in self.history else 0
                    value = every ^ away if self._base.true[2 * node] else away
                columns[2 * node] = value
                columns[2 * node + 1] = every ^ value if value else every
        return columns[literal]

    def having(self, literals: Iterable[int], turn: Pace = Pace.ORDINARY) -> int:
        found, columns = self.at_turn[turn], self._columns
        for literal in literals:
            found &= columns[literal] if literal in columns else self.column(literal)
            if not found:
                break
        return found

    def first(self, found: int, skipping: int = 0) -> Sample:
        """The earliest of these samples, but for so many if that leaves any."""
        if later := found >> skipping:
            return Sample(self, skipping + (later & -later).bit_length() - 1)
        return self.first(found)

    def restless(self, bits: Iterable[int]) -> Iterator[Sample]:
        """The last states of lanes that were unsettled, and moved these bits, all the last half."""
        alive, _, settled = self._turns
        middle, moving = len(alive) // 2, 0
        for bit in bits:
            if values := self.history.get(bit):
                for value in values[middle + middle // 2 :]:
                    moving |= value ^ values[-1]
        lanes = alive[-1] & moving
        for each in settled[middle:]:
            lanes &= ~each
        while lanes:
            lane = lanes.bit_length() - 1
            lanes ^= 1 << lane
            yield Sample(self, (len(alive) - 1) * self._lanes + lane)

    def start_of(self, number: int) -> Start:
        return self._starts[number % self._lanes // self._share]

    def displaced(self, number: int) -> frozenset[int]:
        sweep, lane = number // self._lanes, 1 << number % self._lanes
        return frozenset([bit for bit, values in self.history.items() if values[sweep] & lane])

    def moves_to(self, number: int) -> list[int]:
        sweep, lane = number // self._lanes, 1 << number % self._lanes
        displaced, moves = set(self.start_of(number).displaced), []
        for bit, lanes in self.moved[: self._sweep_begins[sweep]]:
            if lanes & lane:
                displaced ^= {bit}
                moves.append(2 * bit + (self._base.true[2 * bit] == (bit in displaced)))
        return moves
