"""Finds the changes that stop a failure, and puts the likeliest first."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from fslint.checks.suspects.candidates import Candidates
from fslint.checks.suspects.likeness import Style
from fslint.design.element import Element
from fslint.design.kinds import Lever, PairRelay, Point, Route, Track
from fslint.design.route_table import needs_clear, positions
from fslint.logic.model.goal import Goal
from fslint.logic.model.moves import Pace
from fslint.logic.prover import Prover
from fslint.logic.repair.changes import Change
from fslint.logic.repair.trials import Trial
from fslint.logic.traces.replay import Run

_KEPT_FOR_ALL_RUNS, _KEPT_FOR_VARIANTS, _FEWEST_CIRCUITS, _VARIANTS = 600, 120, 30, 60

_WEIGHTS = {
    # What the trials show.
    "most stopped": 3,
    "others stopped": 4,
    "still fails": -14,
    "fails anew": -6,
    "stops a route": -6,
    "hinders": -2,
    "ends otherwise": -1,
    # What the failing run shows.
    "at fault": 1,
    "let go first": 1,
    "never moved": -1.5,
    # What the plant's other circuits show.
    "a track": 3,
    "at a track": 2,
    "seen together": 3,
    "same number": 1.5,
    "unused": 2,
    "leaves unused": -5,
    "shape of others": 4.5,
    "shape was odd": 1.5,
    "had one contact": 1.5,
    "in a plain chain": 0.5,
    "like the old": 4,
    "old belongs": -2.5,
    "given in a use": 1,
    "exchange": 1.5,
    "invert": 2,
    "parallel": -0.5,
    "remove": 7,
}
"""Fitted to the `mistakes.yaml` in `benchmarks/corpus`, except that a change which is seen
to fail or to stop a route is put well behind. Few of those mistakes add a contact, so `remove` is
set to compete with a fair exchange."""


class Played(NamedTuple):
    """A run that meets a goal."""

    subject: Element
    goal: Goal
    moves: Sequence[int]


class Suspect(NamedTuple):
    change: Change
    signs: dict[str, float]
    stops: list[Goal]

    @property
    def score(self) -> float:
        return sum(_WEIGHTS.get(name, 0) * value for name, value in self.signs.items())


def _members(changes: int) -> Iterator[int]:
    """The numbers of the changes whose binary digits are set. Digit 0 stands for no change."""
    return (place for place, digit in enumerate(bin(changes >> 1)[:1:-1]) if digit == "1")


def _others(changes: int, among: Sequence[object]) -> Iterator[int]:
    return _members((2 << len(among)) - 1 & ~changes)


def _best(suspects: list[Suspect], most: int) -> list[Suspect]:
    """No circuit has more than a few of each kind, so that none crowds the others out."""
    seen, kept = Counter[tuple[Element, str]](), []
    for item in sorted(suspects, key=lambda item: -item.score):
        seen[key := (item.change.site.holder, item.change.kind)] += 1
        if seen[key] <= most // _FEWEST_CIRCUITS:
            kept.append(item)
    return kept[:most]


class Search:
    def __init__(self, prover: Prover, clearings: Sequence[Played]) -> None:
        """`clearings` has a run for each route that can clear."""
        self._prover, self._network, self._clearings = prover, prover.network, clearings
        self._style = Style(prover.plant)
        self.work = 0.0

    @cached_property
    def _short_clearings(self) -> list[Played]:
        """As found, a run may make a detour that only the fault allows, and that any cure would stop."""
        shortest = self._prover.shortest
        return [item._replace(moves=shortest(item.goal, item.moves)) for item in self._clearings]

    def _trial(
        self, tried: Sequence[Change], runs: Sequence[Sequence[int]], goals: Sequence[Goal]
    ) -> Trial:
        trial = Trial(self._prover, tried, runs or [[]], goals)
        self.work += trial.work
        return trial

    def _moves(self, run: Run) -> list[int]:
        network, moves = self._network, list[int]()
        for move, _, was in run.end.events:
            element = run.end.element(move)
            if isinstance(element, Lever):
                moves += {*network.lever_at(element, move.to)} - {*network.lever_at(element, was)}
            else:
                moves.append(network.up[element] ^ (move.to == "down"))
        return moves

    def _inputs(self, moves: Sequence[int]) -> list[int]:
        return [move for move in moves if self._network.pace[move] is Pace.INPUT]

    def suspects(
        self, goal: Goal, run: Run, failures: Sequence[Played], hazards: Sequence[Goal]
    ) -> list[Suspect]:
        """The changes that stop this failure, the likeliest first.

        `hazards` are nearby goals that a good change must not make reachable.
        """
        candidates, moves = Candidates(self._prover, goal, run), self._moves(run)
        tried = candidates.changes()
        trial = self._trial(tried, [moves], [goal])
        if not (met := trial.meeting(goal, [0])) & 1:
            return []
        stopping = (tried[place] for place in _others(met | trial.restless([0]), tried))
        found = [
            Suspect(item, self._style.signs(item) | candidates.signs(item), [goal])
            for item in stopping
        ]
        found = _best(found, _KEPT_FOR_ALL_RUNS)
        self.try_failures(found, [item for item in failures if item.goal is not goal])
        most = max((len(item.stops) for item in found), default=1)
        for _, signs, stops in found:
            signs["others stopped"], signs["most stopped"] = len(stops) / most, len(stops) == most
        self._try_routes(found, [item for item in candidates.moved if isinstance(item, Track)][:4])
        found = _best(found, _KEPT_FOR_VARIANTS)
        self._try_variants(found, self._inputs(moves), hazards)
        return sorted(found, key=lambda item: -item.score)

    def try_failures(self, found: list[Suspect], failures: Sequence[Played]) -> None:
        """Adds those that each change stops to its `stops`."""
        if not failures:
            return
        runs = [item.moves for item in failures]
        trial = self._trial([item.change for item in found], runs, [item.goal for item in failures])
        for number, (_, goal, _) in enumerate(failures):
            met = trial.meeting(goal, [number])
            for place in _others(met, found) if met & 1 else ():
                found[place].stops.append(goal)

    def _try_routes(self, found: list[Suspect], tracks: Sequence[Track]) -> None:
        """Marks the changes that stop a route from clearing or being released, whatever is on
        `tracks`.
        """
        up, runs, goals = self._network.up, [], []
        for route, goal, moves in self._short_clearings:
            assert isinstance(route, Route)
            others = [up[track] for track in tracks if track not in needs_clear(route)]
            runs.append(self._whole_cycle(route, self._inputs(moves), others))
            busy = (
                case._replace(literals=(*case.literals, t ^ 1))
                for t in others
                for case in goal.cases
            )
            goals.append([goal, *map(Goal, busy)])
        trial = self._trial(
            [item.change for item in found], runs, [goal for own in goals for goal in own]
        )
        stopped, hindered, astray = set[int](), set[int](), set[int]()
        for number, own in enumerate(goals):
            clears, *also = (trial.meeting(goal, [number]) for goal in own)
            if clears & 1:
                stopped.update(_others(clears & ~trial.restless([number]), found))
                hindered.update(place for met in also if met & 1 for place in _others(met, found))
                astray.update(_members(trial.ending_otherwise(number)))
        for place, (_, signs, _) in enumerate(found):
            signs["stops a route"] = place in stopped
            signs["hinders"], signs["ends otherwise"] = place in hindered, place in astray

    def _whole_cycle(self, route: Route, inputs: list[int], other_tracks: list[int]) -> list[int]:
        """The route is set, a train runs over it, and the keys and levers go back."""
        up, owner, start = self._network.up, self._network.owner, self._network.start
        # The run was found in the faulty plant, which may not have waited for all that it should.
        detected = [up[point.detection.relays[side]] for point, side in positions(route)]
        moves = [*inputs, *detected, *(up[track] for track in needs_clear(route))]
        moves += (move for track in other_tracks for move in (track ^ 1, track))
        for behind, track in zip((None, *route.tracks), (*route.tracks, None), strict=True):
            moves += [up[track] ^ 1] if track else []
            moves += [up[behind]] if behind else []
        orders = (
            move
            for move in inputs[::-1]
            if not isinstance(owner[move >> 1], PairRelay | Track | Point)
        )
        return [*moves, *(move ^ 1 for move in orders if move != start[move >> 1])]

    def _try_variants(
        self, found: list[Suspect], inputs: list[int], hazards: Sequence[Goal]
    ) -> None:
        """On runs like the failing one, a change in the wrong place still fails, or fails anew."""
        network, chance = self._network, random.Random(0)
        bits = network.graph.support(literal for goal in hazards for literal in goal.literals)
        others = [
            network.start[bit] ^ 1
            for bit in bits
            if isinstance(network.owner[bit], Track | PairRelay)
        ]
        varied = (_varied(inputs, others, chance) for _ in range(_VARIANTS))
        # A contact that is exchanged away no longer checks its own track, so each track gets a turn.
        drops = [n for n, move in enumerate(inputs) if isinstance(network.owner[move >> 1], Track)]
        swapped = ([*inputs[:n], other, *inputs[n + 1 :]] for n in drops[::-1] for other in others)
        runs = [inputs, *(varied if inputs and others else ()), *islice(swapped, _VARIANTS)]
        trial = self._trial([item.change for item in found], runs, hazards)
        still, anew = set[int](), set[int]()
        for goal in hazards:
            met = trial.meeting(goal, range(len(runs)))
            (still if met & 1 else anew).update(_members(met))
        for place, (_, signs, _) in enumerate(found):
            signs["still fails"], signs["fails anew"] = place in still, place in anew


def _varied(inputs: list[int], others: list[int], chance: random.Random) -> list[int]:
    run = list(inputs)
    for _ in range(chance.choice((1, 1, 2, 3))):
        place, how = chance.randrange(len(run)), chance.randrange(4)
        if how == 0 and run[1:]:
            del run[place]
        elif how == 1:
            run.insert(chance.randrange(len(run)), run.pop(place))
        else:
            run[place : place + (how == 2)] = [chance.choice(others)]
    return run
