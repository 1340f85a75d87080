"""The ways in which a proof fails, so that a baseline or a waiver can tell a new one from those it knows.

A trace shows only one way, and which one depends on the search. Here each is a question of its
own, so the list depends only on the design. They are asked only when one of those needs them.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from functools import partial
from itertools import product
from math import prod

from fslint.checks.shared.blame import written
from fslint.checks.shared.proving import answer_to, prover_of
from fslint.design.circuit import (
    Circuit,
    Contact,
    LeverContact,
    Opposite,
    Parallel,
    Unconnected,
    fold,
    owner_of,
)
from fslint.design.element import Element
from fslint.interface.context import Context
from fslint.interface.outcome import UNDECIDED_WAY, Ways
from fslint.logic.model.goal import Goal, Stage
from fslint.logic.model.network import Network
from fslint.logic.prover import Question

_MOST_PATHS = 64

Way = tuple[str, int]
"""One way of failing: its name, the same in every language, and a literal that is true when it
happens.
"""
_Path = frozenset[Way]
_Paths = set[_Path]


def _either(parts: Iterable[_Paths]) -> _Paths:
    return {path for part in parts for path in part}


def _all(parts: list[_Paths]) -> _Paths:
    """The combinations of the parts' paths.

    Where there are too many, it gives each part's paths alone.
    """
    if prod(map(len, parts)) > _MOST_PATHS:
        return _either(parts)
    return {frozenset(way for path in paths for way in path) for paths in product(*parts)}


def paths(
    network: Network, circuit: Circuit, closed: bool, apart_from: Collection[Element | None] = ()
) -> list[Way]:
    """The sets of contacts that close it, or that open it, whatever order they are written in."""

    def opening_and_closing(
        node: Circuit, parts: list[tuple[_Paths, _Paths]]
    ) -> tuple[_Paths, _Paths]:
        if isinstance(node, Contact | LeverContact):
            if owner_of(node) in apart_from:
                return set(), set()
            name, made = written(node), network.literal(node)
            broken = f"!{name}".removeprefix("!!")
            return {frozenset([(broken, made ^ 1)])}, {frozenset([(name, made)])}
        if isinstance(node, Unconnected) or not parts:
            return {frozenset()}, {frozenset()}
        opening, closing = [part[0] for part in parts], [part[1] for part in parts]
        if isinstance(node, Opposite):
            return closing[0], opening[0]
        if isinstance(node, Parallel):
            return _all([part for part in opening if part]), _either(closing)
        return _either(opening), _all([part for part in closing if part])

    found = sorted(sorted(path) for path in fold(circuit, opening_and_closing)[closed] if path)
    return [
        (" & ".join(name for name, _ in path), network.graph.all_of(item for _, item in path))
        for path in found
    ]


def ending_in(network: Network, goal: Goal, way: int) -> Goal:
    """The goal, met only where this literal is true as well."""
    return Goal(
        *(
            case._replace(
                literals=(
                    *case.literals,
                    way if case.then is None else network.after(way, case.then),
                )
            )
            for case in goal.cases
        )
    )


def beginning_in(network: Network, goal: Goal, way: int) -> Goal:
    """For a goal with one watch: only where this literal is true as the watch begins."""
    watch = goal.cases[0].stage
    entries = [item._replace(when=network.graph.all_of((item.when, way))) for item in watch.entries]
    narrower = Stage(
        f"{watch.name}, by {way}", entries, watch.holds, watch.keep, watch.moves, watch.ended_by
    )
    return Goal(*(case._replace(stage=narrower) for case in goal.cases))


def ways_of(
    context: Context,
    questions: Iterable[Question],
    candidates: Callable[[Network], Iterable[Way]] = lambda network: (),
    narrowed: Callable[[Network, Goal, int], Goal] = ending_in,
) -> Ways:
    """For `Outcome.ways`: each question that fails, and each candidate by which it does."""

    def find(apart: bool) -> Iterator[str]:
        prover = prover_of(context)
        for question in questions:
            status = answer_to(context, question).status
            if status != "met" and not (apart and status == "undecided"):
                continue
            ways = list(candidates(prover.network))
            if apart and ways:
                ways.append(("otherwise", prover.network.graph.any_of(way for _, way in ways) ^ 1))
            else:
                yield question.name
            for name, way in ways:
                goal = narrowed(prover.network, question.goal, way)
                status = prover.follow_up(question.name.split()[0], goal, prover.budget()).status
                if status in ("met", "undecided"):
                    yield f"{question.name}: {name}{UNDECIDED_WAY * (status == 'undecided')}"

    return Ways(partial(find, False), partial(find, True))
