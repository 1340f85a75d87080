"""What must follow a train's passage: its signal stays at stop, and its route is released."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property, partial
from math import inf

from fslint.design.element import MissingError
from fslint.design.kinds import Key, Lever, Point, Route, Signal, Track
from fslint.logic.model.goal import WORKING, Case, Entry, Goal, Stage
from fslint.logic.prover import Prover, Question
from fslint.logic.questions.route_terms import RouteTerms


def reclears(terms: RouteTerms, signal: Signal, entry: Track, routes: Sequence[Route]) -> Question:
    """Asks whether the signal clears again behind a train on one of these routes, which share an
    entry.
    """
    network, graph = terms.network, terms.graph
    cleared, drop = graph.any_of(map(terms.cleared, routes)), network.up[entry] ^ 1
    owners = {bit: network.owner[bit] for bit in network.cone([cleared, drop])}
    released = (2 * bit + 1 for bit in owners if isinstance(owners[bit], Key))
    levers = (2 * b + side for b in owners if isinstance(owners[b], Lever) for side in (0, 1))
    idle = graph.all_of((*released, terms.closed(signal.fleeting) ^ 1))
    # The round in which the train enters is a stage of its own, so that lemmas of the rest are short.
    name = f"{signal.subject} passed onto {entry}"
    entering = Stage(name, [Entry(WORKING, cleared, drop)], idle, moves=frozenset())
    name += ", with nothing operated since"
    stage = Stage(name, [Entry(entering)], idle, ended_by=frozenset(levers))
    case = Case(stage, (terms.closed(signal.clear), drop ^ 1))
    question = terms.question("RT10", signal, f": behind a train on {entry}", case)
    # These can be the hardest of all, so no other rule's questions wait behind them.
    return question._replace(group=("passages", question.group[1]))


class Releases:
    """That routes can be cleared after a train, in runs that use no sealed key."""

    def __init__(self, prover: Prover, terms: RouteTerms) -> None:
        self._prover, self._terms = prover, terms
        elements: list[Route | Point] = [*prover.plant.all(Route), *prover.plant.all(Point)]
        self._sealed = terms.graph.all_of(terms.closed(item.released_by) ^ 1 for item in elements)
        self._unsealed = Stage("with no sealed key", [Entry(WORKING)], self._sealed)
        self._passed: dict[Route, Stage] = {}

    def passed(self, route: Route) -> Stage:
        """The stage that begins once a train's tail is on the route's last track."""
        if route not in self._passed:
            terms, name = self._terms, f"{route.subject} with no sealed key"
            entry = Entry(self._unsealed, terms.cleared(route), terms.entry_drop(route))
            *_, (_, last) = terms.new_tails(route, name, [entry], self._sealed)
            self._passed[route] = Stage(f"{name}, passed", [Entry(last)], self._sealed)
        return self._passed[route]

    def clears_after(self, route: Route, other: Route) -> Question:
        case = Case(self.passed(route), self._terms.clearing(other))
        question = self._terms.wanted("RT11", route, f": then {other}", case)
        group = "releases", question.group[1]
        return question._replace(group=group, shortcut=partial(self._is_toured, route, other))

    def _is_toured(self, route: Route, other: Route) -> bool:
        return min(self._tour.get(route, [inf])) < max(self._tour.get(other, [-inf]))

    @cached_property
    def _tour(self) -> dict[Route, list[float]]:
        """By route, when it comes in one run that takes a train over every route twice.

        That run answers the question for nearly every pair of routes.
        """
        goals, turns = dict[Route, Goal](), dict[Route, list[float]]()
        for route in self._terms.table.routes:
            with suppress(MissingError):
                goal = Goal(Case(self.passed(route), ()))
                self._prover.require_readable(goal.literals)
                goals[route] = goal
        routes = list(goals)
        for turn, number in enumerate(self._prover.tour(self._unsealed, list(goals.values()))):
            turns.setdefault(routes[number], []).append(turn)
        return turns
