"""What must follow a train's passage: its signal stays at stop, and its route is released."""

from contextlib import suppress
from functools import cached_property, partial

from fslint.design.element import MissingError
from fslint.design.kinds import Key, Lever, Point, Route
from fslint.logic.model.goal import WORKING, Case, Entry, Goal, Stage
from fslint.logic.prover import Prover, Question
from fslint.logic.questions.route_terms import RouteTerms


def reclears(terms: RouteTerms, route: Route) -> Question:
    network, cleared, drop = terms.network, terms.cleared(route), terms.entry_drop(route)
    owners = {bit: network.owner[bit] for bit in network.cone([cleared, drop])}
    released = terms.graph.all_of(2 * b + 1 for b in owners if isinstance(owners[b], Key))
    levers = (2 * b + side for b in owners if isinstance(owners[b], Lever) for side in (0, 1))
    idle = terms.graph.all_of((released, terms.closed(route.signal.fleeting) ^ 1))
    # The round in which the train enters is a stage of its own, so that lemmas of the rest are short.
    entering = Stage(f"{route.subject} entered", [Entry(WORKING, cleared, drop)], idle, moves=frozenset())
    name = f"{entering.name}, with nothing operated since"
    stage = Stage(name, [Entry(entering)], idle, ended_by=frozenset(levers))
    case = Case(stage, (terms.closed(route.signal.clear), drop ^ 1))
    return terms.question("RT10", route, "", case)


class Releases:
    """That routes can be cleared after a train, in runs that use no sealed key."""

    def __init__(self, prover: Prover, terms: RouteTerms) -> None:
        self._prover, self._terms = prover, terms
        elements: list[Route | Point] = [*prover.plant.all(Route), *prover.plant.all(Point)]
        self._sealed = terms.graph.all_of(terms.closed(item.released_by) ^ 1 for item in elements)
        self._unsealed = Stage("with no sealed key", [Entry(WORKING)], self._sealed)
        self._passed: dict[Route, Stage] = {}

    def passed(self, route: Route) -> Stage:
        """From when a train's tail is on its last track."""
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
        return {(route, "passed"), (other, "cleared")} <= self._tour

    @cached_property
    def _tour(self) -> set[tuple[Route, str]]:
        """One run that takes a train over each route, and then clears each, serves for every pair."""
        goals = {}
        for step in ("passed", "cleared"):
            for route in self._terms.table.routes:
                with suppress(MissingError):
                    passing = Case(self.passed(route), ())
                    clearing = Case(self._unsealed, self._terms.clearing(route))
                    goal = Goal(passing if step == "passed" else clearing)
                    self._prover.require_readable(goal.literals)
                    goals[route, step] = goal
        made = self._prover.tour(self._unsealed, list(goals.values()))
        return {key for key, is_made in zip(goals, made, strict=True) if is_made}
