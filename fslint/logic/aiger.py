"""A goal as a circuit in binary AIGER, for other model checkers: its output is true when it is met.

The inputs spell the number of the latch to move. It moves if it may; otherwise the step is idle.
Every latch starts false, as the oldest readers require, so each stands for the state it is not in.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce

from fslint.design.kinds import Lever, Point
from fslint.logic.model.formulas import FALSE, TRUE, Graph
from fslint.logic.model.goal import STARTING, Goal, Stage
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network


class _Step:
    """One move of the goal's cone, as formulas of a graph of its own."""

    def __init__(self, network: Network, goal: Goal) -> None:
        self._network, self._goal = network, goal
        self.graph = graph = Graph()
        self.bits = network.cone(goal.literals)
        self.inputs = [graph.variable() for _ in range(max(1, len(self.bits).bit_length()))]
        self.moved = {bit: graph.variable() for bit in self.bits}
        self.staged = {stage: graph.variable() for stage in goal.stages}
        moves = [move for bit in self.bits for move in (2 * bit, 2 * bit + 1)]
        read = [TRUE, *goal.literals, *moves, *(network.guard[move] for move in moves)]
        images = network.graph.rebuilt(
            read, graph, lambda bit: self.moved[bit] ^ 1 ^ (network.start[bit] & 1)
        )
        self._holds = dict(zip(read, images, strict=True))
        ready = {
            move: graph.all_of((self._holds[move ^ 1], self._holds[network.guard[move]]))
            for move in moves
        }
        self._turn: dict[int, int] = {
            pace: graph.any_of(ready[move] for move in moves if network.pace[move] < pace) ^ 1
            for pace in Pace
        }
        """By pace, true when no quicker move is due."""
        chosen = dict(zip(self.bits, self._numbers(), strict=False))
        self._made = {
            move: graph.all_of((chosen[move >> 1], ready[move], self._turn[network.pace[move]]))
            for move in moves
        }
        self._now = self._within()

    def _numbers(self) -> list[int]:
        """For each number from 0, true when the inputs spell it."""
        numbers = [TRUE]
        for digit in self.inputs:
            numbers = [
                self.graph.all_of((low, high)) for high in (digit ^ 1, digit) for low in numbers
            ]
        return numbers

    def _within(self) -> dict[Stage, int]:
        """As `Goal.within`."""
        graph, holds, now = self.graph, self._holds, dict[Stage, int]()
        for stage, latch in self.staged.items():
            entered = (
                graph.all_of((self._turn[Pace.INPUT], now[source], holds[when]))
                for source, when, move, _ in stage.entries
                if move is None
            )
            brought = latch ^ (stage is STARTING)
            now[stage] = graph.all_of((holds[stage.holds], graph.any_of((brought, *entered))))
        return now

    def _across(self, stage: Stage) -> int:
        """As `Goal.across`. Any other step leaves the run in the stages that it is in."""
        graph, holds, pace = self.graph, self._holds, self._network.pace
        changes = {move: made for move, made in self._made.items() if pace[move] is Pace.INPUT}
        ending = (
            graph.all_of((made, holds[stage.keep] ^ 1 if stage.allows(move, Pace.INPUT) else TRUE))
            for move, made in changes.items()
        )
        entered = (
            graph.all_of((changes[move], self._now[source], holds[when]))
            for source, when, move, _ in stage.entries
            if move in changes
        )
        return graph.any_of((graph.all_of((self._now[stage], graph.any_of(ending) ^ 1)), *entered))

    def latches(self) -> dict[int, int]:
        """The next value of each."""
        graph, following = self.graph, {}
        for bit, latch in self.moved.items():
            back = self._network.start[bit]
            stays = graph.all_of((latch, self._made[back] ^ 1))
            following[latch] = graph.any_of((self._made[back ^ 1], stays))
        for stage, latch in self.staged.items():
            following[latch] = self._across(stage) ^ (stage is STARTING)
        return following

    def met(self) -> int:
        """As `Goal.met`."""
        return self.graph.any_of(
            self.graph.all_of(
                (self._turn[turn], self._now[stage], *(self._holds[item] for item in literals))
            )
            for stage, literals, turn, *_ in self._goal.cases
        )


def _seven_bits_at_a_time(number: int) -> Iterator[int]:
    while number >= 0x80:
        yield number & 0x7F | 0x80
        number >>= 7
    yield number


def _binary(graph: Graph, inputs: Sequence[int], latches: Mapping[int, int], output: int) -> bytes:
    variables = [*inputs, *latches]
    image = {FALSE: 0, TRUE: 1}
    for number, variable in enumerate(variables, 1):
        image[variable], image[variable ^ 1] = 2 * number, 2 * number + 1
    gates, last = bytearray(), len(variables)

    def both(one: int, other: int) -> int:
        nonlocal last
        last += 1
        gates.extend(_seven_bits_at_a_time(2 * last - max(one, other)))
        gates.extend(_seven_bits_at_a_time(abs(one - other)))
        return 2 * last

    for node in graph.below([*latches.values(), output]):
        if parts := graph.inputs[node]:
            image[2 * node] = reduce(both, [image[part] for part in parts])
            image[2 * node + 1] = image[2 * node] ^ 1
    header = f"aig {last} {len(inputs)} {len(latches)} 1 {last - len(variables)}\n"
    roots = "".join(f"{image[root]}\n" for root in (*latches.values(), output))
    return (header + roots).encode() + gates


def _state_after(network: Network, move: int) -> str:
    owner, is_down = network.owner[move >> 1], move & 1
    if isinstance(owner, Lever):
        side = "before" if is_down else "after"
        return f"{owner.subject} at or {side} {network.describe(move).to}"
    if isinstance(owner, Point):
        return f"{owner.subject} lies {'normal' if is_down else 'reverse'}"
    return f"{owner.subject} {'down' if is_down else 'up'}"


def _one_line(text: str) -> str:
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def encode(network: Network, goal: Goal, comments: Sequence[str]) -> bytes:
    step = _Step(network, goal)
    latches = [
        *(_state_after(network, network.start[bit] ^ 1) for bit in step.bits),
        *(f"{'past' if stage is STARTING else 'in'} stage {stage.name}" for stage in step.staged),
    ]
    lines = [
        *(f"i{digit} move[{digit}]" for digit in range(len(step.inputs))),
        *(f"l{number} {name}" for number, name in enumerate(latches)),
        "o0 met",
        "c",
        *comments,
    ]
    circuit = _binary(step.graph, step.inputs, step.latches(), step.met())
    return circuit + "".join(f"{_one_line(line)}\n" for line in lines).encode()
