"""Moves a plant whose whole state is one integer, so that a state costs nothing to keep or resume."""

from collections.abc import Sequence

from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import STARTING, Case, Stage
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network

_DEEPEST = 100

State = int
"""Binary digit n is set when bit n is up."""


class Sample:
    """A state that a run has come to, within a stage."""

    __slots__ = ("before", "due", "move", "stage", "state")

    def __init__(
        self,
        stage: Stage,
        state: State,
        due: Sequence[int],
        before: "Sample | None" = None,
        move: int | None = None,
    ) -> None:
        self.stage, self.state, self.before = stage, state, before
        self.due = due
        """The relay moves that are due, the longest due first."""
        self.move = move
        """None where only the stage has changed."""

    def run(self) -> list["Sample"]:
        """All those on the way to it, and itself."""
        samples = [self]
        while before := samples[-1].before:
            samples.append(before)
        return samples[::-1]

    def trace(self) -> list[int]:
        return [sample.move for sample in self.run() if sample.move is not None]


class Stepper:
    def __init__(self, network: Network) -> None:
        self.network = network
        self._gates: dict[int, tuple[int, int, list[int]]] = {}
        """By node: the contacts in series in it, those of them that must be up, and its other parts."""
        self._state = -1
        self._values: dict[int, bool] = {}
        """By node, those that have been worked out in that state."""
        self._due = network.dues
        self._follows: dict[int, list[tuple[int, int, int]]] = {move: [] for move in network.pace}
        """By move, the moves that it may make due.

        Each has the masks of its contacts in series, as a quick test.
        """
        for move, due in self._due.items():
            contacts, up, _ = self._gate(due & ~1) if not due & 1 else (0, 0, ())
            for maker in network.makers(due):
                self._follows[maker].append((move, contacts, up))
        up = sum(1 << bit for bit, literal in network.start.items() if not literal & 1)
        self.start = self.sample(STARTING, up)

    def sample(self, stage: Stage, state: State) -> Sample:
        return Sample(stage, state, [m for m, due in self._due.items() if self.holds(due, state)])

    def _gate(self, literal: int) -> tuple[int, int, list[int]]:
        inputs = self.network.graph.inputs
        parts = self.network.graph.conjuncts(literal)
        contacts = {part >> 1: part & 1 for part in parts if not inputs[part >> 1]}
        gate = self._gates[literal >> 1] = (
            sum(1 << bit for bit in contacts),
            sum(1 << bit for bit, is_down in contacts.items() if not is_down),
            [part for part in parts if inputs[part >> 1]],
        )
        if any(contacts.get(part >> 1, part & 1) != part & 1 for part in parts):
            gate = self._gates[literal >> 1] = 0, 1, []  # both contacts of one relay
        return gate

    def holds(self, literal: int, state: State, depth: int = 0) -> bool:
        contacts, up, others = self._gates.get(literal >> 1) or self._gate(literal & ~1)
        value: bool | None = state & contacts == up
        if value and others:
            if state != self._state:
                self._state, self._values = state, {}
            if (value := self._values.get(literal >> 1)) is None:
                for node in self.network.graph.below(others) if depth > _DEEPEST else ():
                    self.holds(2 * node, state)  # from the bottom up, so with no deep recursion
                value = True
                for part in others:
                    if not self.holds(part, state, depth + 1):
                        value = False
                        break
                self._values[literal >> 1] = value
        return value != literal & 1

    def enter(self, sample: Sample, move: int | None, stage: Stage) -> Sample:
        """The sample after the move, or with no move. The caller knows that it is then in this stage."""
        state, due = sample.state, sample.due
        if move is not None:
            state ^= 1 << (move >> 1)
            holds, literal = self.holds, self._due
            due = [other for other in due if other != move and holds(literal[other], state)]
            for other, contacts, up in self._follows[move]:
                if state & contacts == up and other not in due and holds(literal[other], state):
                    due.append(other)
        return Sample(stage, state, due, sample, move)

    def step(self, sample: Sample, move: int) -> Sample | None:
        """For a move that can be made. None if it would end the stage."""
        stage = sample.stage
        if move in stage.ended_by:
            return None
        after = self.enter(sample, move, stage)
        return after if stage.holds == TRUE or self.holds(stage.holds, after.state) else None

    def can_change(self, sample: Sample, move: int) -> bool:
        """Whether it is an input change that the plant and the stage's terms allow now."""
        network, stage, state = self.network, sample.stage, sample.state
        is_input = network.pace[move] is Pace.INPUT and stage.allows(move, Pace.INPUT)
        is_open = is_input and not sample.due and state >> (move >> 1) & 1 == move & 1
        return is_open and self.holds(network.guard[move], state) and self.holds(stage.keep, state)

    def meets(self, sample: Sample, case: Case) -> bool:
        rank = self.network.rank
        return all(rank[move] >= case.turn for move in sample.due) and all(
            self.holds(literal, sample.state) for literal in case.literals
        )

    def next_due(self, due: Sequence[int]) -> Sequence[int]:
        """Those that may come next, which are the quickest."""
        if len(due) < 2:
            return due
        pace = self.network.pace
        quickest = min([pace[move] for move in due])
        return [move for move in due if pace[move] is quickest]
