"""The ways in which each route proof might fail: see `shared/ways.py`."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from fslint.checks.shared.ways import Way, paths
from fslint.design.element import MissingError
from fslint.design.kinds import Point, Route, Signal
from fslint.design.route_table import needs_clear, positions
from fslint.logic.model.network import Network
from fslint.logic.questions.routes import RouteProofs


def unprotected(proofs: RouteProofs, signal: Signal, network: Network) -> Iterator[Way]:
    """Each thing that a route needs, missing while that route is the one in use."""
    for route in proofs.table.of_signal(signal):
        lying = {point.subject: proofs.lies(point, reverse) for point, reverse in positions(route)}
        lacks = [
            *(
                (p.subject, network.up[p.detection.relays[side]] ^ 1)
                for p, side in positions(route)
            ),
            *((track.subject, network.up[track] ^ 1) for track in needs_clear(route)),
            *(paths(network, route.conditions, closed=False) if route.conditions else ()),
        ]
        for name, lack in lacks:
            in_use = [lies for point, lies in lying.items() if point != name]
            with suppress(MissingError):
                in_use = [network.literal(route.set)] if route.set else in_use
            yield f"{route.subject}, {name}", network.graph.all_of([*in_use, lack])


def under_train(proofs: RouteProofs, point: Point, network: Network) -> Iterator[Way]:
    for track in point.track:
        for reverse, side in ((False, "normal"), (True, "reverse")):
            way = (network.up[track] ^ 1, proofs.lies(point, reverse))
            yield f"{track.subject}, from {side}", network.graph.all_of(way)


def thrown(route: Route, network: Network) -> Iterator[Way]:
    for point, reverse in positions(route):
        with suppress(MissingError):  # the question leaves it out too
            yield point.subject, network.literal(point.to_normal if reverse else point.to_reverse)


def cleared(proofs: RouteProofs, rivals: Iterable[Route]) -> Iterator[Way]:
    for rival in rivals:
        with suppress(MissingError):
            yield rival.subject, proofs.cleared(rival)
