"""Random runs of a plant."""

from collections.abc import Iterable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from fslint.logic.budget import Budget
from fslint.logic.model.moves import Pace
from fslint.logic.search.stepping import Sample, Stepper


class _Manner(NamedTuple):
    moves: int
    inputs: int
    """How many of the nearest it changes."""
    leaving_rest: float
    """How likely an input is to leave its rest position, compared with going back to it."""


_ORDINARY = _Manner(moves=100, inputs=16, leaving_rest=0.3)
_WILD = _Manner(moves=1500, inputs=40, leaving_rest=1)
"""Buzzes mostly need several buttons held down at once."""
_MOVES_OF_A_BUZZ = 100
_TRIES_FOR_A_CHANGE = 20
_WORK_PER_MOVE = 12


class Walker:
    def __init__(self, stepper: Stepper, random: Random) -> None:
        self._stepper, self._network, self._random = stepper, stepper.network, random
        self._near: dict[int, list[int]] = {}

    def _is_input(self, bit: int) -> bool:
        return Pace.INPUT in (self._network.pace[2 * bit], self._network.pace[2 * bit + 1])

    def _inputs_near(self, bit: int) -> list[int]:
        """The inputs and timers that are fewest relays away, either way along the circuits."""
        if bit not in self._near:
            network, bits, seen = self._network, [bit], {bit}
            self._near[bit] = found = [bit] * self._is_input(bit)
            for other in bits:
                if len(found) >= _WILD.inputs:
                    break
                stirred = network.affected_moves(2 * other) if other in network.relays else ()
                near = dict.fromkeys((*network.reads(other), *(move >> 1 for move in stirred)))
                new = [item for item in near if item not in seen]
                seen.update(new)
                bits += new
                found += filter(self._is_input, new)
        return self._near[bit]

    def _change(self, sample: Sample, inputs: list[int], manner: _Manner) -> int | None:
        network, chance = self._network, self._random.random
        for _ in range(_TRIES_FOR_A_CHANGE if inputs else 0):
            bit = inputs[int(chance() * len(inputs))]
            move = 2 * bit + (sample.state >> bit & 1)
            # Only keys, tracks and input relays tend to go back to rest.
            is_ready = move == network.start[bit] or bit in network.relays or bit in network.legal
            if (is_ready or chance() < manner.leaving_rest) and self._stepper.can_change(
                sample, move
            ):
                return move
        return None

    def walk(
        self, sample: Sample, near: Iterable[int], budget: Budget, manner: _Manner = _ORDINARY
    ) -> Iterator[Sample]:
        """It changes only inputs that are near these literals, so that they work on one another."""
        stepper, chance = self._stepper, self._random.random
        bits = self._network.graph.support(near) or list(self._network.start)
        centres = self._random.choices(bits, k=2) if bits else ()
        inputs = [other for bit in centres for other in self._inputs_near(bit)[: manner.inputs]]
        # Letting the latest relay go first keeps the others waiting, as a race needs.
        hurry = chance()
        budget.spend(_WORK_PER_MOVE * manner.moves)
        for _ in range(manner.moves):
            if due := stepper.next_due(sample.due):
                move: int | None = due[-1 if chance() < hurry else int(chance() * len(due))]
            else:
                move = self._change(sample, inputs, manner)
            if move is None:
                return
            if after := stepper.step(sample, move):
                yield (sample := after)

    def until_restless(self, start: Sample, relays: Sequence[int], budget: Budget) -> Sample | None:
        """Where a walk about these relays has gone on for long without settling, if it does."""
        near, unsettled = [2 * bit for bit in self._random.choices(relays, k=2)], 0
        for sample in self.walk(start, near, budget, _WILD):
            unsettled = unsettled + 1 if sample.due else 0
            if unsettled > _MOVES_OF_A_BUZZ:
                return sample
        return None
