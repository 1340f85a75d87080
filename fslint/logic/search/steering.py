"""Simulation that is steered towards a case, by tracing back what would close its circuits."""

from collections.abc import Iterable
from random import Random

from fslint.logic.budget import Budget
from fslint.logic.model.formulas import FALSE
from fslint.logic.model.goal import Case
from fslint.logic.model.moves import Pace
from fslint.logic.search.stepping import Sample, State, Stepper

_DEPTHS = (6, 14, 30, 60)
"""In gates and relays. Trying the shallow plans first keeps a plan short."""
_NEARLY = _DEPTHS[0]
_PLANS = 3
_MOVES_TO_SETTLE = 1000
_WORK_PER_MOVE = 20
_WORK_PER_PLAN_STEP = 5


class _Plan:
    """A relaxed plan, as planners call it: it pretends that no move undoes another."""

    def __init__(self, run: "SteeredRun", state: State) -> None:
        self._run, self._state = run, state
        self._failed: dict[int, int] = {}
        """By literal, a depth at which planning for it has failed or is under way."""
        self.steps: dict[int, None] = {}
        """The literals to make true, each after those that it needs."""
        self.work = 0

    def reach(self, literal: int, depth: int) -> bool:
        run, steps = self._run, self.steps
        if literal in steps or run.stepper.holds(literal, self._state):
            return True
        if depth <= self._failed.get(literal, 0) or literal in run.barred:
            return False
        self._failed[literal] = depth
        self.work += _WORK_PER_PLAN_STEP
        network, planned = run.stepper.network, len(steps)
        if not (parts := network.graph.inputs[literal >> 1]):
            is_allowed = run.case.stage.allows(literal, network.pace[literal])
            is_reached = is_allowed and self.reach(network.guard[literal], depth - 1)
        elif literal & 1:
            first = int(run.random.random() * len(parts))
            branches = parts[first:] + parts[:first]
            # A branch that is nearly closed, or that earlier steps have seen to, comes first.
            depths = (_NEARLY, depth - 1) if depth > _NEARLY + 1 else (depth - 1,)
            is_reached = any(self.reach(part ^ 1, most) for most in depths for part in branches)
        else:
            is_reached = all(self.reach(part, depth - 1) for part in parts)
        if is_reached:
            steps[literal] = None
        while not is_reached and len(steps) > planned:
            del self._failed[steps.popitem()[0]]
        return is_reached


class SteeredRun:
    """It stays in the case's stage, and stops as soon as it comes to the case."""

    def __init__(
        self, stepper: Stepper, start: Sample, case: Case, random: Random, budget: Budget
    ) -> None:
        self.stepper, self.sample, self.case, self.random = stepper, start, case, random
        self._network, self._budget = stepper.network, budget
        needed = map(self._network.graph.conjuncts, (*case.literals, case.stage.holds))
        self.undoing = {FALSE, *(literal ^ 1 for literals in needed for literal in literals)}
        """The moves that the case forbids. They are put off for as long as possible, as a race needs."""
        self.barred = self.undoing
        """The moves that a plan may not use.

        Half the runs may undo an input for a while, to press a button.
        """
        if random.random() < 0.5:
            own = (item ^ 1 for item in self._network.graph.conjuncts(case.stage.holds))
            pace = self._network.pace
            self.barred = {*own, *(m for m in self.undoing if pace.get(m) is not Pace.INPUT)}

    @property
    def is_there(self) -> bool:
        return self.stepper.meets(self.sample, self.case)

    def _make(self, move: int) -> bool:
        self._budget.spend(_WORK_PER_MOVE)
        after = self.stepper.step(self.sample, move)
        self.sample = after or self.sample
        return after is not None

    def settle(self, first: Iterable[int] = ()) -> bool:
        """Moves the due relays, preferring `first` in its order. False if the run cannot settle."""
        wanted, pace = list(first), self._network.pace
        for _ in range(_MOVES_TO_SETTLE):
            if not self.sample.due or self.is_there:
                return True
            due = self.stepper.next_due(self.sample.due)
            due = [move for move in due if self.case.stage.allows(move, pace[move])]
            move = next((move for move in wanted if move in due), None)
            if move is not None:
                wanted.remove(move)
            elif due:
                move = self.random.choice([m for m in due if m not in self.undoing] or due)
            if move is None or not self._make(move):
                break
        return False

    def steer(self) -> None:
        """Makes the input changes of a plan, then plans again from where they have led."""
        for _ in range(_PLANS):
            start, plan = self.sample, _Plan(self, self.sample.state)
            literals = self.random.sample(self.case.literals, len(self.case.literals))
            is_planned = all(any(plan.reach(item, depth) for depth in _DEPTHS) for item in literals)
            self._budget.spend(_WORK_PER_MOVE + plan.work)
            moves = [move for move in plan.steps if move in self._network.pace]
            if not is_planned or not self.settle(moves):
                return
            for move in moves:
                if self.is_there:
                    return
                is_made = self.stepper.can_change(self.sample, move) and self._make(move)
                if is_made and not self.settle(moves):
                    return
            if self.sample is start or self.is_there:
                return
