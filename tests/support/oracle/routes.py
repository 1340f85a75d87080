"""Watches for the route rules that are proved.

A fact is a rule's code, then the name that it is broken for. A rule that asks for something to be
possible is broken by the lack of a fact, and such facts start with a word in place of the code.
"""

from itertools import combinations, pairwise

from tests.support.oracle.circuits import CLOSED, OPEN, back, front, names_in, parallel, series
from tests.support.oracle.machine import WAYS, lies
from tests.support.oracle.runs import Watch, all_facts

OTHER_WAY = {"normal": "reverse", "reverse": "normal"}


def _cleared(design, name):
    route = design.routes[name]
    points = (lies(*need) for need in route.points.items())
    return series(design.signals[route.signal], route.clear or CLOSED, *points)


def _any_occupied(tracks):
    return parallel(*map(back, tracks))


def _protected(design, route):
    detected = (design.points[p].detection[WAYS.index(way)] for p, way in route.points.items())
    return series(*map(front, (*detected, *route.needs_clear)), route.conditions or CLOSED)


def _in_approach(route):
    return route.approaching or _any_occupied(route.approach)


def _approach_starts(design, name):
    route = design.routes[name]
    return series(_cleared(design, name), front(route.entry), _in_approach(route))


def _approach_ends(route):
    """Other than by the timer."""
    neighbours = pairwise((*route.tracks, *route.overlap))
    in_a_row = (series(*map(back, two)) for two in neighbours if set(two) <= set(route.needs_clear))
    gone = ("not", _in_approach(route))
    return parallel(gone, back(route.entry), *in_a_row, route.released_by or OPEN)


def _outside_timers_down(design, route):
    """An outside timer is trusted to start only at stop, so it is not up on a cleared route."""
    behind_timer = design.cone(names_in(route.timer))
    return series(*(back(name) for name in design.outside_timers if name in behind_timer))


def _drops(move, track):
    return move.name == track and move.to == "down"


def _part_at_no_point(one, other):
    return one.signal == other.signal and not one.parts_at_a_point(other)


def _are_alike(one, other):
    """Nothing tells which of the two their signal is at proceed for."""
    differ = one.clear and other.clear and one.clear != other.clear
    return _part_at_no_point(one, other) and not differ


class SignalWatch(Watch):
    """RT01, RT02, the timer of a cleared route for RT08, and ("cleared", route) for RT06."""

    def __init__(self, machine):
        super().__init__(machine)
        design = machine.design
        self._closing, self._in_passing, self._when_settled = [], [], []
        for name in design.signals:
            self._ask_protection(name)
        for first, second in combinations(design.routes, 2):
            if design.conflict(first, second):
                self._ask_exclusion(first, second)
        for name, route in design.routes.items():
            cleared = _cleared(design, name)
            too_soon = series(route.timer or OPEN, _outside_timers_down(design, route))
            self._look_for(("cleared", name), cleared)
            self._look_for(("RT08", name), series(cleared, too_soon))

    def _look_for(self, fact, circuit):
        self._when_settled.append((fact, self.machine.closed(circuit)))

    def _ask_protection(self, signal):
        design, closed, fact = self.machine.design, self.machine.closed, ("RT01", signal)
        routes = [route for route in design.routes.values() if route.signal == signal]
        aspects = [(design.signals[signal], routes)]
        aspects += [(r.clear, [o for o in routes if o.clear == r.clear]) for r in routes if r.clear]
        for clear, over in aspects:
            safe = parallel(*(_protected(design, route) for route in over))
            shown = parallel(*(series(_protected(design, r), r.clear or CLOSED) for r in over))
            self._closing.append((fact, closed(clear), closed(series(clear, ("not", safe)))))
            self._look_for(fact, series(clear, ("not", shown)))

    def _ask_exclusion(self, first, second):
        design, fact = self.machine.design, ("RT02", first, second)
        one, other = design.routes[first], design.routes[second]
        if _are_alike(one, other):
            return
        self._look_for(fact, series(_cleared(design, first), _cleared(design, second)))
        if not (_part_at_no_point(one, other) and names_in(one.set) & names_in(other.set)):
            both_set = series(one.set or OPEN, other.set or OPEN)
            self._in_passing.append((fact, self.machine.closed(both_set)))
            self._look_for(fact, both_set)

    def moved(self, memory, before, move, after):
        facts = [fact for fact, holds in self._in_passing if holds(after)]
        for fact, is_clear, unprotected in self._closing:
            if unprotected(after) and not is_clear(before):
                facts.append(fact)
        return memory, facts

    def settled(self, memory, state):
        return memory, [fact for fact, holds in self._when_settled if holds(state)]


class RestWatch(Watch):
    """("freed at rest", route) for RT08. Remembers that no input has changed."""

    memory_at_start = True

    def __init__(self, machine):
        super().__init__(machine)
        design, self._freed = machine.design, {}
        off_delays = {name for name, relay in design.relays.items() if relay.drop_timer}
        for name, route in design.routes.items():
            timer = None if names_in(route.timer) & off_delays else route.timer
            self._freed[name] = machine.closed(parallel(timer or OPEN, route.released_by or OPEN))

    def moved(self, at_rest, before, move, after):
        return at_rest and not move.is_input, ()

    def settled(self, at_rest, state):
        freed = [name for name, is_freed in self._freed.items() if at_rest and is_freed(state)]
        return at_rest, [("freed at rest", name) for name in freed]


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


class _RouteWatch(Watch):
    def __init__(self, machine, name):
        super().__init__(machine)
        design, closed = machine.design, machine.closed
        self._name, self._route = name, design.routes[name]
        route, tracks = self._route, self._route.tracks
        self._entry = route.entry
        self._cleared = closed(_cleared(design, name))
        self._at_proceed = closed(design.signals[route.signal])
        self._approach_starts = closed(_approach_starts(design, name))
        self._approach_ends = closed(_approach_ends(route))
        self._timed_out = closed(route.timer or OPEN)
        self._occupied = {track: closed(back(track)) for track in tracks}
        self._next_track = dict(zip(tracks, (*tracks[1:], None), strict=True))

    def _moved_on(self, tails, move, after):
        if move.name not in tails or move.to != "up":
            return tails
        following = self._next_track[move.name]
        reached = {following} if following and self._occupied[following](after) else set()
        return tails - {move.name} | reached


class TrainWatch(_RouteWatch):
    """RT04 and RT05, and ("stopped", route) and ("through", route) for RT08.

    Remembers whether a train approaches, and the tracks with a tail on.
    """

    memory_at_start = (False, frozenset())

    def __init__(self, machine, name):
        super().__init__(machine, name)
        design, closed, route = machine.design, machine.closed, self._route
        self._released = closed(route.released_by or OPEN)
        away = {
            point: design.points[point].drives.get(OTHER_WAY[way], OPEN)
            for point, way in route.points.items()
        }
        rivals = {rival: _cleared(design, rival) for rival in design.rivals(name)}
        self._point_driven = closed(parallel(*away.values()))
        self._rival_cleared = closed(parallel(*rivals.values()))
        self._endangers_tail = {}
        for n, track in enumerate(route.tracks):
            here_on, ahead = set(route.tracks[n:]), set(route.tracks[n + 1 :])
            dangers = [away[p] for p in away if here_on & self._held_over(design.points[p])]
            dangers += [rivals[r] for r in rivals if ahead & self._barred_to(design.routes[r])]
            self._endangers_tail[track] = closed(parallel(*dangers))

    def _held_over(self, point):
        return set(point.tracks) & set(self._route.tracks) or {self._route.flank_until}

    def _barred_to(self, rival):
        shared = rival.may_be_occupied if rival.runs_the_same_way(self._route) else ()
        return set(rival.tracks) - set(shared)

    def moved(self, memory, before, move, after):
        if self._released(after):
            return self.memory_at_start, ()
        approaching, tails = memory
        if _drops(move, self._entry) and (approaching or self._cleared(before)):
            tails |= {self._entry}
        approaching = approaching and not (self._approach_ends(after) or self._timed_out(after))
        return (approaching, self._moved_on(tails, move, after)), ()

    def settled(self, memory, state):
        approaching, tails = memory
        cleared, driven = self._cleared(state), self._point_driven(state)
        approaching = approaching or self._approach_starts(state)
        seen = {
            "RT04": (cleared and driven) or any(self._endangers_tail[t](state) for t in tails),
            "RT05": approaching and (driven or self._rival_cleared(state)),
            "stopped": approaching and not self._at_proceed(state),
            "through": self._route.tracks[-1] in tails,
        }
        return (approaching, tails), [(word, self._name) for word in seen if seen[word]]


class TimerWatch(_RouteWatch):
    """RT08: the timer closes too soon. Remembers that a train approaches and has not had its time."""

    memory_at_start = False

    def __init__(self, machine, name):
        super().__init__(machine, name)
        self._as_trusted = machine.closed(_outside_timers_down(machine.design, self._route))

    def _is_time_enough(self, move):
        design, route = self.machine.design, self._route
        seconds = design.seconds_waited(move.name, move.to)
        if seconds:
            return seconds >= (route.release_time or 0)
        stands_for_timer = design.inputs.get(move.name, "track") != "track" and move.to == "up"
        return not route.release_time and stands_for_timer and move.name in names_in(route.timer)

    def moved(self, waiting, before, move, after):
        waiting = waiting and not (self._approach_ends(after) or self._is_time_enough(move))
        return waiting, self._facts(waiting, after)

    def settled(self, waiting, state):
        waiting = waiting or (self._approach_starts(state) and self._as_trusted(state))
        return waiting, self._facts(waiting, state)

    def _facts(self, waiting, state):
        return [("RT08", self._name)] if waiting and self._timed_out(state) else []


class ReclearWatch(_RouteWatch):
    """RT10. Remembers that a train has entered, and that no order has been given since."""

    memory_at_start = False

    def __init__(self, machine, name):
        super().__init__(machine, name)
        design = machine.design
        keys = [key for key, kind in design.inputs.items() if kind == "key"]
        self._orders = {*keys, *design.levers}
        self._keys_released = machine.closed(series(*map(back, keys)))
        self._fleeting = machine.closed(design.fleeting.get(self._route.signal, OPEN))

    def moved(self, entered, before, move, after):
        if _drops(move, self._entry) and self._cleared(before) and self._keys_released(before):
            entered = True
        return entered and move.name not in self._orders and not self._fleeting(after), ()

    def settled(self, entered, state):
        again = entered and self._at_proceed(state) and not self._occupied[self._entry](state)
        return entered, [("RT10", self._route.signal)] if again else []


class ReleaseWatch(_RouteWatch):
    """("cleared after", route, other) for RT11.

    Remembers the tracks with a tail on, until one is the last: then only that the train got there.
    """

    memory_at_start = frozenset()
    _ARRIVED = "arrived"

    def __init__(self, machine, name):
        super().__init__(machine, name)
        design, closed = machine.design, machine.closed
        owners = (*design.routes.values(), *design.points.values())
        self._seal_broken = closed(parallel(*(owner.released_by or OPEN for owner in owners)))
        self._clears = {other: closed(_cleared(design, other)) for other in design.routes}

    def moved(self, tails, before, move, after):
        if self._seal_broken(after):
            return self.memory_at_start, ()
        if tails == self._ARRIVED:
            return tails, ()
        if _drops(move, self._entry) and self._cleared(before):
            tails |= {self._entry}
        tails = self._moved_on(tails, move, after)
        return self._ARRIVED if self._route.tracks[-1] in tails else tails, ()

    def settled(self, tails, state):
        if tails != self._ARRIVED:
            return tails, ()
        cleared = [other for other, is_cleared in self._clears.items() if is_cleared(state)]
        return tails, [("cleared after", self._name, other) for other in cleared]


def route_watches(machine):
    design = machine.design
    watches = [SignalWatch(machine), RestWatch(machine), PointWatch(machine)]
    for name, route in design.routes.items():
        watches += [TrainWatch(machine, name), ReleaseWatch(machine, name)]
        if route.timer:
            watches.append(TimerWatch(machine, name))
        if route.signal not in design.automatic and route.entry not in route.may_be_occupied:
            watches.append(ReclearWatch(machine, name))
    return watches


class Verdicts:
    """`broken` holds facts, and `traceless` those of them that no run shows. `skipped` holds (code, name)."""

    def __init__(self, machine):
        design = self._design = machine.design
        facts = self._facts = set().union(*map(all_facts, route_watches(machine)))
        self._idle = {name for name in design.routes if ("cleared", name) not in facts}
        self.traceless = {(code, name) for name in design.routes for code in self._lacking(name)}
        shown = {fact for fact in facts if fact[0].startswith("RT")}
        self.broken = (shown - {("RT08", name) for name in self._idle}) | self.traceless
        self.skipped = {(code, name) for name in design.routes for code in self._skips(name)}
        self.skipped |= {("RT03", name) for name, p in design.points.items() if not p.drives}

    def _lacking(self, name):
        design, facts, route = self._design, self._facts, self._design.routes[name]
        if name in self._idle:
            yield "RT06"
            return
        if (route.approach or route.approaching) and ("stopped", name) not in facts:
            yield "RT08"
        if set(route.approach) & set(route.needs_clear) or ("freed at rest", name) in facts:
            yield "RT08"
        if ("through", name) not in facts:
            yield "RT08"
            return
        wanted = {name, *(other for other in design.routes if design.conflict(name, other))}
        if any(("cleared after", name, other) not in facts for other in wanted - self._idle):
            yield "RT11"

    def _skips(self, name):
        design, route = self._design, self._design.routes[name]
        if name in self._idle or not all(design.points[point].drives for point in route.points):
            yield "RT04"
            if route.approach or route.approaching:
                yield "RT05"
        if name in self._idle:
            yield "RT08"
        if ("through", name) not in self._facts:
            yield "RT11"
        later = [second for first, second in combinations(design.routes, 2) if first == name]
        if any(design.conflict(name, o) and _are_alike(route, design.routes[o]) for o in later):
            yield "RT02"
