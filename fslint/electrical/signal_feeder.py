"""Table 1 of 1948, for any feeder of light signals.

The table is for one signal, and the circular divides it among like signals on one line. Here each
signal has an equivalent line, in which a stretch counts once for every signal that it carries, in
proportion to their currents. For like signals on one line that is the circular's own sum.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from fslint.electrical.sums import TapTable
from fslint.electrical.tolerance import exceeds

_HALVINGS = 50


class SignalLine(NamedTuple):
    pairs: int
    loop: float
    by_cable: Mapping[str, float]
    """The part of the loop in each cable. Empty where only the whole was measured."""


class Tables(NamedTuple):
    lines: TapTable
    loads: TapTable
    voltage: float
    """At the start of the feeder, as the tables assume it."""

    def current(self, tap: float, pairs: int) -> float:
        return self.loads.cell("current", tap, pairs)

    def line(self, tap: float, pairs: int, supply: float) -> float:
        """Table 1, in proportion to the volts that this supply leaves for the line to drop."""
        printed = self.lines.cell("line", tap, pairs)
        if self.voltage <= tap:
            return printed
        scaled = printed * (supply - tap) / (self.voltage - tap)
        # The circular's greatest drop holds however high the supply is.
        return min(scaled, max(printed, self.lines.cell("line", self.lines.taps[-1], pairs)))

    def extremes(self, pairs: int) -> tuple[float, float]:
        """The least and the most that Table 1 lets arrive, as a share of the tap's voltage."""
        taps = self.lines.taps
        ohms = [0.0, *(self.lines.cell("line", tap, pairs) for tap in taps)]
        shares = [
            (self.voltage - line * self.current(tap, pairs)) / tap
            for row, tap in enumerate(taps)
            for line in ohms[row : row + 2]
        ]
        return min(shares), max(shares)


class _SharedLine:
    """One line with signals hanging on it, each so many ohms along and drawing so much."""

    def __init__(self, loads: Iterable[tuple[float, float]]) -> None:
        ordered = sorted(loads)
        self._places = [ohms for ohms, _ in ordered]
        self._drop_of_first = [0.0, *accumulate(ohms * current for ohms, current in ordered)]
        self._current_of_first = [0.0, *accumulate(current for _, current in ordered)]
        self.current = self._current_of_first[-1]

    def drop(self, ohms: float) -> float:
        nearer = bisect_right(self._places, ohms)
        return self._drop_of_first[nearer] + ohms * (self.current - self._current_of_first[nearer])


class SignalFeeder:
    """The tap of each signal of a feeder. A signal is given by its place in `signals`."""

    def __init__(self, tables: Tables, signals: Sequence[SignalLine], supply: float) -> None:
        self.tables = tables
        self.signals = signals
        self.supply = supply
        self.taps: list[float]
        """The highest that serves each signal, or else the lowest that does not overfeed it."""
        self.held: dict[int, float] = {}
        """The signals that the next tap down would overfeed, each with the tap that it stays on."""
        self._extremes = {
            pairs: tables.extremes(pairs) for pairs in {item.pairs for item in signals}
        }
        taps = tables.lines.taps
        self._go_down()
        while overfed := [n for n in range(len(signals)) if self._is_overfed(n)]:
            self.held |= {n: taps[taps.index(self.taps[n]) - 1] for n in overfed}
            self._go_down()

    def _go_down(self) -> None:
        """A lower tap draws more, which may send a neighbour down a tap in turn."""
        taps = self.tables.lines.taps
        self.taps = [taps[0]] * len(self.signals)
        while True:
            self._load_lines()
            free = (n for n, tap in enumerate(self.taps) if tap != self.held.get(n, taps[-1]))
            if not (short := [n for n in free if not self.serves(n)]):
                return
            for n in short:
                self.taps[n] = taps[taps.index(self.taps[n]) + 1]

    def _is_overfed(self, n: int) -> bool:
        """Where its neighbours make most of the drop, a lower tap adds little to it."""
        arriving = self.supply - self.equivalent(n) * self.currents[n]
        most = self._extremes[self.signals[n].pairs][1] * self.taps[n]
        return (
            self.taps[n] != self.tables.lines.taps[0] and self.serves(n) and exceeds(arriving, most)
        )

    def _load_lines(self) -> None:
        self.currents = [
            self.tables.current(tap, signal.pairs)
            for tap, signal in zip(self.taps, self.signals, strict=True)
        ]
        self._heaviest = max(self.currents)
        loads = list(zip(self.signals, self.currents, strict=True))
        in_cable: defaultdict[str, list[tuple[float, float]]] = defaultdict(list)
        for signal, current in loads:
            for cable, ohms in signal.by_cable.items():
                in_cable[cable].append((ohms, current))
        self._cables = {cable: _SharedLine(found) for cable, found in in_cable.items()}
        # A signal whose cables are not known is taken to share all that it can with every other.
        self._all = _SharedLine((signal.loop, current) for signal, current in loads)
        self._unrouted = _SharedLine(
            (signal.loop, current) for signal, current in loads if not signal.by_cable
        )

    def equivalent(self, n: int, part: float = 1) -> float:
        """The line that would drop as much with this signal alone; `part` shortens its own."""
        signal = self.signals[n]
        drop = (self._unrouted if signal.by_cable else self._all).drop(part * signal.loop)
        drop += sum(self._cables[name].drop(part * ohms) for name, ohms in signal.by_cable.items())
        return drop / self.currents[n] if self.currents[n] else part * signal.loop

    def allowed(self, n: int) -> float:
        """The highest equivalent line on its tap."""
        tap, pairs = self.taps[n], self.signals[n].pairs
        line = self.tables.line(tap, pairs, self.supply)
        if self.held.get(n) != tap or not self.currents[n]:
            return line
        return max(line, (self.supply - self._extremes[pairs][0] * tap) / self.currents[n])

    def serves(self, n: int) -> bool:
        return not exceeds(self.equivalent(n), self.allowed(n))

    def loop_limit(self, n: int) -> float:
        """The signal's share of the table's line; or, if no tap serves it, the loop that it must
        come down to.
        """
        loop, allowed = self.signals[n].loop, max(self.allowed(n), 0)
        if self.serves(n):
            return allowed * loop / self.equivalent(n) if loop else allowed / len(self.signals)
        enough, too_much = 0.0, 1.0
        for _ in range(_HALVINGS):
            part = (enough + too_much) / 2
            if self.equivalent(n, part) > allowed:
                too_much = part
            else:
                enough = part
        return float(f"{enough * loop:.12g}")

    def weights(self, n: int) -> dict[str, float]:
        """How many times, at most, each of the signal's cables counts towards its drop."""
        return {
            cable: (self._cables[cable].current + self._unrouted.current) / (self.currents[n] or 1)
            for cable in self.signals[n].by_cable
        }

    def room(self, n: int) -> int:
        """How many signals, whichever they are, the feeder can keep and still serve this one."""
        loop, allowed = self.signals[n].loop, self.allowed(n)
        if exceeds(loop, allowed):
            return 0
        others = (allowed / loop - 1) * self.currents[n] / self._heaviest
        return 1 + int(round(others, 9))
