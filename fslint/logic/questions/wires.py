"""Whether the wires ever do other than the circuits say, or join a source's poles."""

from collections.abc import Iterable, Mapping

from fslint.design.as_wired import Coil, Feed
from fslint.design.circuit import Circuit
from fslint.design.element import MissingError
from fslint.design.parts import PowerSource
from fslint.design.plant import Plant
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import STARTING, WORKING, Case, Goal
from fslint.logic.model.moves import ANY_MOMENT
from fslint.logic.prover import Prover, Question
from fslint.logic.questions.moments import after_any_move

_GROUP = "wires", 0


def differing(prover: Prover, coil: Coil, while_shorted: bool = False) -> tuple[Question, Question]:
    """Two questions: the coil is fed with its circuit open, and it is not fed with its circuit closed.

    States with a short circuit are asked about apart, if they make any difference to the coil.
    """
    network, as_wired = prover.network, prover.plant.as_wired
    feed, name = as_wired.feeds[coil], f"WI01 {coil.relay.subject}: {coil.attribute}"
    wired = network.literal(feed.fed if while_shorted else feed.unshorted)
    drawn, when = network.literal(coil.circuit), TRUE
    if feed.fed is not feed.unshorted:
        when = network.graph.any_of(map(network.literal, as_wired.shorts.values())) ^ (
            not while_shorted
        )
    return (
        Question(
            f"{name} open, fed",
            Goal(*after_any_move(network, wired, drawn ^ 1, when)),
            group=_GROUP,
        ),
        Question(
            f"{name} closed, not fed",
            Goal(*after_any_move(network, wired ^ 1, drawn, when)),
            group=_GROUP,
        ),
    )


def shorted(prover: Prover, source: PowerSource, short: Circuit) -> Question:
    cases = after_any_move(prover.network, prover.network.literal(short))
    return Question(f"WI02 {source.subject}", Goal(*cases), group=_GROUP)


def drop_unreachable_shorts(plant: Plant, effort: float, as_wired: Iterable[Coil]) -> None:
    """Takes the short circuits out of these coils' circuits, if they are proved never to happen.

    A short circuit starves every coil of its source. So one pole changer puts its relays' contacts
    into every circuit, everything comes to depend on everything, and no proof would end in time.

    The simpler circuits agree with the full ones up to the first short circuit. So if they never
    come to one, neither do the full ones, and the two behave alike.
    """
    feeds = plant.as_wired.feeds
    coils = [coil for coil in as_wired if coil in feeds]
    if all(feed.fed is feed.unshorted for feed in feeds.values()):
        return
    simpler = {coil: feed._replace(fed=feed.unshorted) for coil, feed in feeds.items()}
    _use(simpler, coils, plant)
    if not _is_never_shorted(Prover(plant, effort)):
        _use(feeds, coils, plant)


def _use(feeds: Mapping[Coil, Feed], coils: Iterable[Coil], plant: Plant) -> None:
    vars(plant)["as_wired"] = plant.as_wired._replace(feeds=feeds)
    for coil in coils:
        vars(coil.relay)[coil.attribute] = feeds[coil].fed


def _is_never_shorted(prover: Prover) -> bool:
    try:
        shorts = list(map(prover.network.literal, prover.plant.as_wired.shorts.values()))
        prover.require_readable(shorts)
    except MissingError:
        return False
    goals = [
        Goal(*(Case(stage, (short,), ANY_MOMENT) for stage in (WORKING, STARTING)))
        for short in shorts
    ]
    return all(prover.follow_up("WI02", goal, prover.budget()).status == "never" for goal in goals)
