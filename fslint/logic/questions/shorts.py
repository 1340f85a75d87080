"""Takes out of the wired circuits the short circuits that are proved never to happen.

A short circuit starves every coil of its source. So one pole changer puts its relays' contacts
into every circuit, and everything comes to depend on everything: no proof would end in time.
"""

from collections.abc import Iterable, Mapping

from fslint.design.as_wired import Coil, Feed
from fslint.design.element import MissingError
from fslint.design.plant import Plant
from fslint.logic.model.goal import STARTING, WORKING, Case, Goal
from fslint.logic.model.moves import ANY_MOMENT
from fslint.logic.prover import Prover


def drop_unreachable_shorts(plant: Plant, effort: float, as_wired: Iterable[Coil]) -> None:
    """The coils in `as_wired` are to behave as their wires say.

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
    return all(prover.aside("WI02", goal, prover.budget()).status == "never" for goal in goals)
