"""Plays runs on changed copies of a plant, and sees which goals each copy meets."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest

from fslint.design.circuit import NetUse, walk
from fslint.design.kinds import Lever, Net, Relay
from fslint.design.values import CONDITION
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import STARTING, Goal, stages_before
from fslint.logic.model.moves import Pace
from fslint.logic.prover import Prover
from fslint.logic.repair.changes import Change
from fslint.logic.repair.lanes import Lanes


class Trial:
    """Plays runs on every changed copy, leaving out the moves that a copy does not allow.

    A set of changes is a number, in which binary digit 0 is the unchanged plant.
    """

    def __init__(
        self,
        prover: Prover,
        changes: Sequence[Change],
        runs: Sequence[Sequence[int]],
        goals: Sequence[Goal],
    ) -> None:
        self._lanes = lanes = Lanes(prover.plant, changes, len(runs))
        self._goals, self._block = goals, (1 << lanes.width) - 1
        self._within = dict.fromkeys(
            stages_before(stage for goal in goals for stage in goal.stages), 0
        )
        self._within[STARTING] = lanes.all
        self._sees_every_move = any(goal.sees_every_move for goal in goals)
        self._met = dict.fromkeys(goals, 0)
        read = [TRUE, *(literal for goal in goals for literal in goal.literals)]
        self._read = tuple(dict.fromkeys(read))
        self._changed = self._as_changed(prover)
        self._true: dict[int, int] = {}
        partners = (prover.network.literal(item.partner) for item in changes if item.partner)
        lanes.work_only(
            prover.network.cone([*read, *{*partners}, *{move for run in runs for move in run}])
        )
        for moves in zip_longest(*runs):
            self._step(moves)
        self._settle(lanes.all)
        self.work = lanes.work
        self._astray = lanes.astray()

    def _as_changed(self, prover: Prover) -> tuple[int, ...]:
        """The goals' literals in the changed plant. They may mention its nets, or a move being due."""
        old, new = prover.network, self._lanes.network
        dues = (case.then for goal in self._goals for case in goal.cases if case.then)
        pairs = [(old.due(move), new.due(move)) for move in dues]
        pairs += [
            (old.literal(net.circuit), new.literal(net.circuit)) for net in watched_nets(prover)
        ]
        image = {was >> 1: now ^ (was & 1) for was, now in pairs if old.graph.inputs[was >> 1]}
        image[TRUE >> 1] = TRUE
        for node in (node for node in old.graph.below(self._read) if node not in image):
            parts = [image[part >> 1] ^ (part & 1) for part in old.graph.inputs[node]]
            image[node] = new.graph.all_of(parts) if parts else 2 * node
        return tuple(image[literal >> 1] ^ (literal & 1) for literal in self._read)

    def _step(self, moves: Sequence[int | None]) -> None:
        lanes, making = self._lanes, dict[int, int]()
        for number, move in enumerate(moves):
            if move is not None:
                making[move] = making.get(move, 0) | self._block << number * lanes.width
        is_input = {move: lanes.network.pace[move] is Pace.INPUT for move in making}
        changing = sum(making[move] for move in making if is_input[move])
        if changing:
            self._settle(changing)
        made = {move: lanes.allowed(move, mask) for move, mask in making.items()}
        self._cross({move: mask for move, mask in made.items() if is_input[move]})
        for move, mask in made.items():
            lanes.flip(move >> 1, mask)
        if self._sees_every_move:
            self._look(0)

    def _settle(self, which: int) -> None:
        self._lanes.settle(which)
        self._look(which & self._lanes.live)

    def _cross(self, changes: dict[int, int]) -> None:
        """As `Goal.across`."""
        true, before = self._true, dict(self._within)
        for stage, within in before.items() if changes else ():
            for move, lanes in changes.items() if within else ():
                within &= ~lanes | (true[stage.keep] if stage.allows(move, Pace.INPUT) else 0)
            for entry in stage.entries:
                within |= before[entry.source] & true[entry.when] & changes.get(entry.move or 0, 0)
            self._within[stage] = within

    def _look(self, settled: int) -> None:
        """As `Goal.within` and `Goal.met`."""
        within = self._within
        true = self._true = dict(zip(self._read, self._lanes.values(self._changed), strict=True))
        for stage in within:
            for entry in stage.entries if settled else ():
                if entry.move is None:
                    within[stage] |= within[entry.source] & true[entry.when] & settled
            within[stage] &= true[stage.holds]
        for goal in self._goals:
            for case in goal.cases:
                lanes = within[case.stage] & (
                    settled if case.turn is Pace.INPUT else self._lanes.live
                )
                for literal in case.literals if lanes else ():
                    lanes &= true[literal]
                self._met[goal] |= lanes

    def _of(self, lanes: int, runs: Iterable[int]) -> int:
        found = 0
        for run in runs if lanes else ():
            found |= lanes >> run * self._lanes.width & self._block
        return found

    def meeting(self, goal: Goal, runs: Iterable[int]) -> int:
        return self._of(self._met[goal], runs)

    def restless(self, runs: Iterable[int]) -> int:
        return self._of(self._lanes.all ^ self._lanes.live, runs)

    def ending_otherwise(self, run: int) -> int:
        return self._of(self._astray, [run])


def watched_nets(prover: Prover) -> list[Net]:
    """Those that a signal's `clear`, a point's drives or the like are stated in."""
    plant = prover.plant
    users = (item for net in plant.all(Net) for item in plant.users(net))
    conditions = (
        vars(user).get(name)
        for user, name in users
        if not isinstance(user, Relay | Net | Lever) and user.FIELDS[name].type is CONDITION
    )
    nodes = (node for condition in conditions if condition for node in walk(condition))
    return list(dict.fromkeys(node.net for node in nodes if isinstance(node, NetUse)))
