"""The routes that a track plan implies: from each signal to the next one, or to the end of the line."""

from collections import Counter
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.design.kinds import Signal, Track
from fslint.design.route_table import Position
from fslint.design.track_plan import PlanError, Port, TrackPlan

MOST_WAYS = 500
"""From one signal."""


class Drafted(NamedTuple):
    signal: Signal
    tracks: tuple[Track, ...]
    positions: tuple[Position, ...]


_Partial = tuple[Port, Drafted, set[Port]]
"""The leg that a train comes in by next, its route so far, and the legs that it has come in by."""


def _refusal(signal: Signal, key: str, **names: object) -> PlanError:
    return PlanError(signal, "between", Message(f"plan.{key}", signal=signal, **names))


def routes_from(signal: Signal, plan: TrackPlan) -> Iterator[Drafted]:
    """Normal ways first. Raises `PlanError` for a loop, and for too many ways."""
    start, signals, ways = plan.start(signal), plan.signals(), count(2)
    waiting: list[_Partial] = [(start, Drafted(signal, (start.track,), ()), set())]
    while waiting:
        port, so_far, passed = waiting.pop()
        if port in passed:
            raise _refusal(signal, "loops", track=port.track)
        passed.add(port)
        onward = plan.ways_on(port)
        if onward[1:] and next(ways) > MOST_WAYS:
            raise _refusal(signal, "too_many_ways", limit=MOST_WAYS)
        branches = list[_Partial]()
        for leg, position in onward:
            if position and (position[0], not position[1]) in so_far.positions:
                continue  # both ends of a crossover lie the same way
            met = (position,) if position and position not in so_far.positions else ()
            route, track = so_far._replace(positions=so_far.positions + met), plan.next_track(leg)
            if (leg.track, track) == signal.between:
                raise _refusal(signal, "loops", track=track)
            if track is None or (leg.track, track) in signals:
                yield route
                continue
            if track is not leg.track:
                if track in route.tracks:
                    raise _refusal(signal, "loops", track=track)
                route = route._replace(tracks=(*route.tracks, track))
            branches.append((plan.beyond(leg), route, set(passed) if branches else passed))
        waiting += reversed(branches)


def named(routes: list[Drafted]) -> dict[str, Drafted]:
    """After their signal and last track, with a number where that is not enough."""
    found, times = dict[str, Drafted](), Counter[str]()
    for route in routes:
        name = stem = f"{route.signal.name}-{route.tracks[-1].name}"
        while name in found:
            times[stem] += 1
            name = f"{stem}-{times[stem] + 1}"
        found[name] = route
    return found
