"""The states that one stage has been seen to reach, and which of them have given literals."""

from collections.abc import Iterable, Sequence

from fslint.logic.model.formulas import TRUE
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network
from fslint.logic.search.stepping import Sample, State

_DIGITS = [bytes(b"01"[byte >> place & 1] for byte in range(256)) for place in range(8)]
"""For `bytes.translate`: by place, each byte's binary digit there."""


class Samples:
    """A column is an integer with a binary digit for each sample, so one `&` works on them all."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._width = max(network.start, default=0) // 8 + 1
        self.all: list[Sample] = []
        self._by_state: dict[State, Sample] = {}
        self._rows = bytearray()
        self._columns: dict[int, int] = {TRUE: 0}
        """By literal, those that are up to date."""
        self._bits: dict[int, tuple[int, int]] = {}
        self._turns: dict[int, tuple[int, int]] = {}
        """`_bits` and `_turns` each hold a column, and the number of samples that it covers so far."""
        self._ranks: list[int] = []
        self._count = 0

    def __contains__(self, sample: Sample) -> bool:
        return sample.state in self._by_state

    def add(self, sample: Sample) -> Sample:
        """Returns the sample that stands for its state, which is the first one found."""
        kept = self._by_state.setdefault(sample.state, sample)
        if kept is sample:
            self.all.append(sample)
        return kept

    def _catch_up(self) -> None:
        new, rank = self.all[self._count :], self._network.rank.__getitem__
        self._rows += b"".join([sample.state.to_bytes(self._width, "little") for sample in new])
        self._ranks += [min(map(rank, sample.due), default=Pace.INPUT) for sample in new]
        self._count = len(self.all)
        self._columns = {TRUE: (1 << self._count) - 1}

    def _of_bit(self, bit: int) -> int:
        column, count = self._bits.get(bit, (0, 0))
        if count < self._count:
            digits = self._rows[count * self._width + bit // 8 :: self._width]
            column |= int(digits.translate(_DIGITS[bit % 8])[::-1], 2) << count
            self._bits[bit] = column, self._count
        return column

    def _of_turn(self, turn: int) -> int:
        column, count = self._turns.get(turn, (0, 0))
        if count < self._count:
            digits = bytes(map(turn.__le__, self._ranks[count:]))
            column |= int(digits.translate(_DIGITS[0])[::-1], 2) << count
            self._turns[turn] = column, self._count
        return column

    def column(self, literal: int) -> int:
        if self._count < len(self.all):
            self._catch_up()
        columns, inputs = self._columns, self._network.graph.inputs
        waiting = [literal]
        while literal not in columns:
            wanted = waiting[-1]
            parts = (wanted ^ 1,) if wanted & 1 else inputs[wanted >> 1]
            if lacking := [part for part in parts if part not in columns]:
                waiting += lacking
                continue
            if wanted & 1:
                column = columns[wanted ^ 1] ^ columns[TRUE]
            else:
                column = columns[TRUE] if parts else self._of_bit(wanted >> 1)
                for part in parts:
                    column &= columns[part]
            columns[waiting.pop()] = column
        return columns[literal]

    def having(self, literals: Iterable[int], turn: int = 0) -> int:
        """The column of the samples that have them all, with no move of a rank below `turn` due."""
        found = self.column(TRUE)
        for literal in literals:
            if not (found := found & self.column(literal)):
                return 0
        return found & self._of_turn(turn) if turn else found

    def ones_and_twos(self, literals: Sequence[int], among: int) -> list[tuple[int, ...]]:
        """Each literal, and each pair of the others, that no sample in the column has."""
        columns = {item: self.column(item) & among for item in literals}
        seen = [item for item in columns if columns[item]]
        pairs = ((a, b) for index, a in enumerate(seen) for b in seen[:index])
        return [
            *((item,) for item in columns if not columns[item]),
            *((min(a, b), max(a, b)) for a, b in pairs if not columns[a] & columns[b]),
        ]

    def fewest(self, literals: Sequence[int], among: int) -> tuple[int, ...]:
        """A minimal subset of these literals that no sample in `among` has.

        Early literals are preferred.
        """
        kept = []
        while among:
            left = among
            for item in literals:
                if not (left := left & self.column(item)):
                    kept.append(item)
                    among &= self.column(item)
                    break
        return tuple(sorted(kept))

    def first(self, column: int, skipping: int = 0) -> Sample:
        """The column's first sample past the first `skipping` ones. There must be one."""
        column >>= skipping
        return self.all[skipping + (column & -column).bit_length() - 1]
