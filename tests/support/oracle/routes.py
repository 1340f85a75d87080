"""Watches for RT01 to RT06. A fact is a rule's code, then the names that it is broken for."""

from itertools import combinations

from tests.support.oracle.circuits import CLOSED, OPEN, back, front, parallel, series
from tests.support.oracle.machine import WAYS, lies
from tests.support.oracle.runs import Watch, all_facts

OTHER_WAY = {"normal": "reverse", "reverse": "normal"}


def _cleared(design, name):
    route = design.routes[name]
    return series(design.signals[route.signal], *(lies(*need) for need in route.points.items()))


def _any_occupied(tracks):
    return parallel(*map(back, tracks))


def _protected(design, route):
    detected = (design.points[p].detection[WAYS.index(way)] for p, way in route.points.items())
    return series(*map(front, (*detected, *route.must_be_clear)), route.conditions or CLOSED)


class SignalWatch(Watch):
    """RT01, RT02, and ("cleared", route) for RT06."""

    def __init__(self, machine):
        super().__init__(machine)
        design, closed = machine.design, machine.closed
        self._clearing, self._in_passing, self._when_settled = [], [], []
        for name, clear in design.signals.items():
            routes = [route for route in design.routes.values() if route.signal == name]
            protected = parallel(*(_protected(design, route) for route in routes))
            unprotected = closed(series(clear, ("not", protected)))
            self._clearing.append((("RT01", name), closed(clear), unprotected))
            self._when_settled.append((("RT01", name), unprotected))
        for pair in combinations(design.routes, 2):
            if design.conflict(*pair):
                both_set = series(*(design.routes[name].set or OPEN for name in pair))
                both_cleared = series(*(_cleared(design, name) for name in pair))
                self._in_passing.append((("RT02", *pair), closed(both_set)))
                self._when_settled.append(
                    (("RT02", *pair), closed(parallel(both_set, both_cleared)))
                )
        for name in design.routes:
            self._when_settled.append((("cleared", name), closed(_cleared(design, name))))

    def moved(self, memory, before, move, after):
        facts = [fact for fact, holds in self._in_passing if holds(after)]
        for fact, is_clear, unprotected in self._clearing:
            if unprotected(after) and not is_clear(before):
                facts.append(fact)
        return memory, facts

    def settled(self, memory, state):
        return memory, [fact for fact, holds in self._when_settled if holds(state)]


class PointWatch(Watch):
    """RT03. Remembers the drives that were closed in the settled state before."""

    memory_at_start = ()

    def __init__(self, machine):
        super().__init__(machine)
        self._driven, self._unsafe = {}, {}
        for name, point in machine.design.points.items():
            held = series(_any_occupied(point.tracks), ("not", point.released_by or OPEN))
            for way, drive in point.drives.items():
                self._driven[name, way] = machine.closed(drive)
                self._unsafe[name, way] = machine.closed(series(lies(name, OTHER_WAY[way]), held))

    def settled(self, before, state):
        now = tuple(drive for drive, is_driven in self._driven.items() if is_driven(state))
        begun = [drive for drive in now if drive not in before]
        return now, [("RT03", name) for name, way in begun if self._unsafe[name, way](state)]


class TrainWatch(Watch):
    """RT04 and RT05 for one route. Remembers whether a train approaches, and the tracks with a tail on."""

    memory_at_start = (False, frozenset())

    def __init__(self, machine, name):
        super().__init__(machine)
        design, closed = machine.design, machine.closed
        self._name, self._route = name, design.routes[name]
        route, tracks = self._route, self._route.tracks
        self._cleared = closed(_cleared(design, name))
        self._in_approach = closed(_any_occupied(route.approach))
        self._timed_out = closed(route.timer or OPEN)
        self._released = closed(route.released_by or OPEN)
        self._occupied = {track: closed(back(track)) for track in tracks}
        self._next_track = dict(zip(tracks, (*tracks[1:], None), strict=True))
        self._entry = route.entry

        away = {
            point: design.points[point].drives.get(OTHER_WAY[way], OPEN)
            for point, way in route.points.items()
        }
        rivals = {rival: _cleared(design, rival) for rival in design.rivals(name)}
        self._point_driven = closed(parallel(*away.values()))
        self._rival_cleared = closed(parallel(*rivals.values()))
        self._endangers_tail = {}
        for n, track in enumerate(tracks):
            here_on, ahead = set(tracks[n:]), set(tracks[n + 1 :])
            dangers = [away[p] for p in away if here_on & set(design.points[p].tracks)]
            dangers += [rivals[r] for r in rivals if ahead & set(design.routes[r].tracks)]
            self._endangers_tail[track] = closed(parallel(*dangers))

    def moved(self, memory, before, move, after):
        if self._released(after):
            return self.memory_at_start, ()
        approaching, tails = memory
        if move.name == self._entry and move.to == "down":
            if approaching or self._cleared(before):
                tails |= {self._entry}
            approaching = False
        elif move.name in tails and move.to == "up":
            tails -= {move.name}
            following = self._next_track[move.name]
            if following and self._occupied[following](after):
                tails |= {following}
        approaching = approaching and self._in_approach(after) and not self._timed_out(after)
        return (approaching, tails), ()

    def settled(self, memory, state):
        approaching, tails = memory
        cleared, driven = self._cleared(state), self._point_driven(state)
        approaching = approaching or (cleared and self._in_approach(state))
        facts = []
        if (cleared and driven) or any(self._endangers_tail[track](state) for track in tails):
            facts.append(("RT04", self._name))
        if approaching and (driven or self._rival_cleared(state)):
            facts.append(("RT05", self._name))
        return (approaching, tails), facts


def route_watches(machine):
    trains = (TrainWatch(machine, name) for name in machine.design.routes)
    return [SignalWatch(machine), PointWatch(machine), *trains]


def broken_route_rules(machine):
    facts = set().union(*map(all_facts, route_watches(machine)))
    facts |= {("RT06", name) for name in machine.design.routes if ("cleared", name) not in facts}
    return {fact for fact in facts if fact[0] != "cleared"}
