"""Seeded small stations: a random route table, wiring that obeys it, and then a few mistakes."""

import random
from itertools import combinations

from tests.support.oracle.circuits import (
    CLOSED,
    OPEN,
    at,
    back,
    front,
    mutants,
    parallel,
    series,
    with_contacts,
)
from tests.support.oracle.design import Design, Lever, Point, Relay, Route
from tests.support.oracle.machine import WAYS
from tests.support.oracle.random_speeds import vary_speeds
from tests.support.oracle.routes import OTHER_WAY

_POINT_LEVER = {"normal": "N", "reverse": "R"}
_SEALED_KEY = "Seal"


def random_station(seed):
    return _Builder(seed).design


class _Builder(random.Random):
    """Route A has a key KA that asks for it, and relays SA (set), LA (locked), HA (clear) and TA (timer)."""

    def __init__(self, seed):
        super().__init__(seed)
        self.design = design = Design()
        # Each input doubles the states, so a station is large in one respect at most.
        large_in = self.choice(("tracks", "points", "routes", "keys", None))
        self._tracks = [f"T{n}" for n in range(4 if large_in == "tracks" else self.randint(2, 3))]
        design.inputs = dict.fromkeys(self._tracks, "track")
        self._seal = None
        if large_in == "keys":
            design.inputs[_SEALED_KEY], self._seal = "key", front(_SEALED_KEY)
        for name in "12" if large_in == "points" else "1":
            self._add_point(name)
        for name in "ABC" if large_in == "routes" else "AB":
            self._add_route(name)
        for name in design.routes:
            self._wire_route(name)
        for name in design.points:
            if self._chance(0.85):
                (self._wire_motor if self._chance(0.6) else self._wire_lever)(name)
        self._lock_keys_mechanically(0.8 if large_in in ("routes", "points") else 0.3)
        mistakes = (self._spoil_contact, self._forget, self._add_flash, self._spoil_table)
        for mistake in self.choices(mistakes, (4, 4, 1, 1), k=self.choice((0, 1, 2, 2, 3, 4))):
            mistake()
        if self._chance(0.3):
            self._repeat_track()
        vary_speeds(self, design, timed_share=0.03)

    def _chance(self, share):
        return self.random() < share

    def _add_point(self, name):
        is_crossover = self._chance(0.25)
        pair = (f"N{name}", f"R{name}")
        self.design.pairs += (pair,)
        self.design.points[name] = Point(
            pair,
            tuple(self.sample(self._tracks, 2 if is_crossover else 1)),
            released_by=self._seal if self._chance(0.5) else None,
            kind="crossover" if is_crossover else "point",
        )

    def _add_route(self, name):
        design = self.design
        line = self._tracks[:: self.choice((1, -1))]
        first = self.choice((0, 1, 1))
        tracks = tuple(line[first : first + self.choice((1, 2, 2, 3, 3))])
        route = Route(f"G{name}", tracks, set=front(f"S{name}") if self._chance(0.7) else None)
        for key, point in design.points.items():
            if set(point.tracks) & set(tracks) or self._chance(0.4):
                taken = [o.points[key] for o in design.routes.values() if key in o.points]
                differs = taken and self._chance(0.7)
                route.points[key] = OTHER_WAY[taken[-1]] if differs else self.choice(WAYS)
        spare = [track for track in line if track not in tracks]
        if spare and self._chance(0.85):
            route.approach = tuple(spare[: self.choice((1, 1, 2))])
            route.timer = front(f"T{name}") if self._chance(0.4) else None
        if spare and self._chance(0.2):
            route.conditions = front(spare[-1])
        if self._chance(0.2):
            route.may_be_occupied = tuple(self.sample(tracks, self.randint(1, len(tracks))))
        route.released_by = self._seal if self._chance(0.8) else None
        route.conflicts = tuple(other for other in design.routes if self._chance(0.3))
        for other in design.routes.values():
            if self._chance(0.25 if self._opposed(route, other) else 0.03):
                route.signal = other.signal
        design.routes[name] = route

    @staticmethod
    def _opposed(route, other):
        return any(other.points.get(point, way) != way for point, way in route.points.items())

    def _wire_route(self, name):
        design, route = self.design, self.design.routes[name]
        key, is_set, locked, clear, timer = (role + name for role in "KSLHT")
        design.inputs[key] = "key"
        excluded = [
            other
            for other in design.routes
            if design.conflict(name, other) or self._opposed(route, design.routes[other])
        ]
        unopposed = series(*(back(role + other) for other in excluded for role in "SL"))
        design.relays[is_set] = Relay(series(front(key), unopposed))

        holds = [back(track) for track in route.tracks[route.tracks.index(route.entry) :]]
        waiting = [back(timer)] if route.timer else []
        holds += [series(back(track), *waiting) for track in route.approach]
        sealed = [back(_SEALED_KEY)] if route.released_by else []
        design.relays[locked] = Relay(
            parallel(front(is_set), series(front(locked), parallel(*holds), *sealed)),
            slow=self.choice((None, None, "drop")),
        )
        if route.timer:
            design.relays[timer] = Relay(series(front(locked), back(is_set)), timer=True)

        detected = [design.points[p].detection[WAYS.index(way)] for p, way in route.points.items()]
        contacts = [*map(front, (is_set, *detected, *route.must_be_clear)), route.conditions]
        design.relays[clear] = Relay(series(*filter(None, contacts)))
        shared = design.signals.get(route.signal)
        design.signals[route.signal] = parallel(shared, front(clear)) if shared else front(clear)

    def _free_of_trains(self, point):
        clear = series(*map(front, point.tracks))
        return parallel(clear, point.released_by) if point.released_by else clear

    def _users(self, point):
        routes = self.design.routes.items()
        return {name: route.points[point] for name, route in routes if point in route.points}

    def _wire_motor(self, name):
        point, users = self.design.points[name], self._users(name)
        for way in WAYS:
            motor = f"M{_POINT_LEVER[way]}{name}"
            called = parallel(*(front(f"S{user}") for user in users if users[user] == way))
            free = self._free_of_trains(point)
            if self._chance(0.5):
                free = parallel(free, front(motor))
            self.design.relays[motor] = Relay(series(called, free))
            point.drives[way] = front(motor)

    def _wire_lever(self, name):
        design, lever = self.design, f"V{name}"
        point, users = design.points[name], self._users(name)
        unlocked = (back(f"L{user}") for user in users)
        design.levers[lever] = Lever(("N", "R"), series(self._free_of_trains(point), *unlocked))
        point.drives = {way: at(lever, _POINT_LEVER[way]) for way in WAYS}
        for user, way in users.items():
            relay = design.relays[f"H{user}"]
            relay.circuit = series(relay.circuit, point.drives[way])

    def _lock_keys_mechanically(self, share):
        for pair in combinations(self.design.routes, 2):
            if self._chance(share):
                self.design.assumptions += (("not", series(*(front(f"K{n}") for n in pair))),)

    def _circuits(self, role):
        """Each as its owner and attribute. A point lever's lock stands in for the motor relays."""
        places = [(r, "circuit") for name, r in self.design.relays.items() if name[0] == role]
        return places + [(lever, "free") for lever in self.design.levers.values() if role == "M"]

    def _spoil_contact(self):
        if places := self._circuits(self.choice("SLLHHM")):
            owner, attribute = self.choice(places)
            circuit = getattr(owner, attribute)
            setattr(owner, attribute, self.choice([*mutants(circuit, ("N", "R"))] or [circuit]))

    def _forget(self):
        """A track or a route is left out of one kind of circuit. One bad contact is often harmless."""
        track, route = self.choice(self._tracks), self.choice(list(self.design.routes))
        role, names, instead = self.choice(
            (
                ("S", {role + other for role in "SL" for other in self.design.routes}, CLOSED),
                ("L", {track}, OPEN),
                ("M", set(self._tracks), CLOSED),
                ("M", {f"L{route}"}, CLOSED),
            )
        )
        for owner, attribute in self._circuits(role):
            circuit = with_contacts(
                getattr(owner, attribute), lambda c: instead if c[1] in names else c
            )
            setattr(owner, attribute, circuit)

    def _add_flash(self):
        """A relay that can pick up for an instant when a track drops."""
        relays, track = self.design.relays, self.choice(self._tracks)
        relay = relays[self.choice("SHH") + self.choice(list(self.design.routes))]
        relay.circuit = parallel(relay.circuit, series(back(track), front(f"P{track}")))
        relays[f"P{track}"] = Relay(front(track), rest="up", slow=self.choice((None, "drop")))

    def _repeat_track(self):
        """One kind of circuit reads a track through a repeater, so that a verdict may hang on a race."""
        track = self.choice(self._tracks)
        for owner, attribute in self._circuits(self.choice("LHHMM")):
            circuit = with_contacts(
                getattr(owner, attribute), lambda c: (c[0], f"Q{track}") if c[1] == track else c
            )
            setattr(owner, attribute, circuit)
        self.design.relays[f"Q{track}"] = Relay(front(track), rest="up")

    def _spoil_table(self):
        """The table comes to ask for more than is wired."""
        name, route = self.choice(list(self.design.routes.items()))
        others = tuple(other for other in self.design.routes if other != name)
        stricter = {"timer": None, "released_by": None, "may_be_occupied": (), "conflicts": others}
        changes = [(key, value) for key, value in stricter.items() if getattr(route, key) != value]
        if changes:
            setattr(route, *self.choice(changes))
