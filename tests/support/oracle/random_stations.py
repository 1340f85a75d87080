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
from tests.support.oracle.design import DROP_DELAY, Design, Lever, Point, Relay, Route
from tests.support.oracle.machine import WAYS
from tests.support.oracle.random_speeds import vary_speeds
from tests.support.oracle.routes import OTHER_WAY

_POINT_LEVER = {"normal": "N", "reverse": "R"}
_SEALED_KEY = "Seal"
_FLEETING = "Fleet"
_DELAY = 20


def random_station(seed):
    return _Builder(seed).design


class _Builder(random.Random):
    """Route A has a key or lever KA that asks for it, and relays SA (set), LA (locked) and HA (clear).

    It may also have TA (timer), WA (no train has passed) and IA (its indication).
    """

    def __init__(self, seed):
        super().__init__(seed)
        self.design = design = Design()
        # Each input doubles the states, so a station is large in one respect at most.
        large_in = self.choice(("tracks", "points", "routes", "keys", "fleeting", None, None))
        self._tracks = [f"T{n}" for n in range(4 if large_in == "tracks" else self.randint(2, 3))]
        design.inputs = dict.fromkeys(self._tracks, "track")
        self._seal = None
        if large_in == "keys":
            design.inputs[_SEALED_KEY], self._seal = "key", front(_SEALED_KEY)
        if large_in == "fleeting":
            design.inputs[_FLEETING] = "down"
        self._has_room, self._beyond = large_in is None, {}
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
        mistakes = {
            self._spoil_contact: 4,
            self._forget: 4,
            self._add_flash: 1,
            self._spoil_table: 2,
            self._let_reclear: 1,
            self._never_release: 1,
            self._spoil_timer: 2,
        }
        count = self.choice((0, 1, 2, 2, 3, 4))
        for mistake in self.choices(list(mistakes), mistakes.values(), k=count):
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
        first = self.choice((0, 1, 1, 1, len(line) - 2))
        tracks = tuple(line[first : first + self.choice((1, 2, 2, 3, 3))])
        route = Route(f"G{name}", tracks, set=front(f"S{name}") if self._chance(0.7) else None)
        for key, point in design.points.items():
            if set(point.tracks) & set(tracks) or self._chance(0.6):
                taken = [o.points[key] for o in design.routes.values() if key in o.points]
                differs = taken and self._chance(0.7)
                route.points[key] = OTHER_WAY[taken[-1]] if differs else self.choice(WAYS)
        if self._flank_points(route) and self._chance(0.6):
            route.flank_until = self.choice(tracks)
        self._beyond[name] = tuple(line[first + len(tracks) :])
        if self._chance(0.4):
            route.overlap = self._beyond[name][: self.choice((1, 2))]
        spare = [track for track in line if track not in (*tracks, *route.overlap)]
        self._add_approach(name, route, tuple(line[:first]), spare)
        if spare and self._chance(0.15):
            route.conditions = front(spare[-1])
        if self._chance(0.25):
            route.may_be_occupied = tuple(self.sample(tracks, self.randint(1, len(tracks))))
        route.released_by = self._seal if self._chance(0.8) else None
        route.conflicts = tuple(other for other in design.routes if self._chance(0.2))
        route.clear = front(self.choice("HHI") + name) if self._chance(0.3) else None
        for other_name, other in design.routes.items():
            if self._chance(0.25 if route.parts_at_a_point(other) else 0.15):
                self._share_signal(name, route, other_name, other)
        design.routes[name] = route

    def _flank_points(self, route):
        points = self.design.points
        return [name for name in route.points if set(points[name].tracks).isdisjoint(route.tracks)]

    def _add_approach(self, name, route, behind, spare):
        if self._chance(0.15):
            route.approaching = CLOSED
        elif spare and self._chance(0.2):
            point, way = self.choice([*route.points.items()] or [("1", "normal")])
            turned_away = self.design.points[point].detection[WAYS.index(OTHER_WAY[way])]
            route.approaching = series(back(spare[0]), back(turned_away))
        elif behind and self._chance(0.9):
            route.approach = behind
        else:
            return
        if route.approaching == CLOSED or self._chance(0.4):
            route.timer = self.choice((front, front, back))(f"T{name}")
            longest = _DELAY if route.timer[0] == "front" else DROP_DELAY
            route.release_time = self.choice((None, 10, longest))

    def _share_signal(self, name, route, other_name, other):
        route.signal = other.signal
        if self._chance(0.6):
            route.clear, other.clear = front(f"H{name}"), front(f"H{other_name}")
            if self._chance(0.2):
                route.clear = other.clear = parallel(route.clear, other.clear)
        if self._chance(0.3):
            route.set = other.set = parallel(front(f"S{name}"), front(f"S{other_name}"))

    def _wire_route(self, name):
        design, route = self.design, self.design.routes[name]
        is_set, clear = f"S{name}", f"H{name}"
        asked, unused = self.choice((self._held_key, self._button, self._button, self._lever))(name)
        excluded = [
            other
            for other in design.routes
            if design.conflict(name, other) or route.parts_at_a_point(design.routes[other])
        ]
        unopposed = series(*(back(role + other) for other in excluded for role in "SL"))
        design.relays[is_set] = Relay(series(asked, unopposed))
        self._wire_locking(name)
        armed = self._wire_timer(name) if route.timer else None

        detected = [design.points[p].detection[WAYS.index(way)] for p, way in route.points.items()]
        contacts = [*map(front, (is_set, *detected, *route.needs_clear)), route.conditions]
        design.relays[clear] = Relay(series(*filter(None, (*contacts, unused, armed))))
        if route.clear == front(f"I{name}"):
            design.relays[f"I{name}"] = Relay(front(clear))
        shared = design.signals.get(route.signal)
        design.signals[route.signal] = parallel(shared, front(clear)) if shared else front(clear)

    # Each way to ask for a route gives what sets it, and what else its signal waits for.

    def _held_key(self, name):
        self.design.inputs[f"K{name}"] = "key"
        return front(f"K{name}"), None

    def _button(self, name):
        """Another route's button or lever may cancel it, which saves an input."""
        self.design.inputs[f"K{name}"] = "key"
        stick = [front(f"S{name}"), self._no_train_yet(name)]
        if name != "A" and self._chance(0.6):
            stick.append(back("KA") if "KA" in self.design.inputs else at("KA", "N"))
        return parallel(front(f"K{name}"), series(*stick)), None

    def _lever(self, name):
        design, lever, unused = self.design, f"K{name}", f"W{name}"
        design.levers[lever] = Lever(("N", "R"))
        if self._chance(0.4):
            design.automatic += (design.routes[name].signal,)
            return at(lever, "R"), None
        stick = series(front(unused), self._no_train_yet(name))
        design.relays[unused] = Relay(parallel(at(lever, "N"), stick), rest="up")
        return at(lever, "R"), front(unused)

    def _no_train_yet(self, name):
        route = self.design.routes[name]
        if _FLEETING not in self.design.inputs:
            return front(route.entry)
        self.design.fleeting[route.signal] = front(_FLEETING)
        return parallel(front(route.entry), front(_FLEETING))

    def _wire_locking(self, name):
        route, locked = self.design.routes[name], f"L{name}"
        holds = [back(track) for track in route.tracks[route.tracks.index(route.entry) :]]
        if route.flank_until and self._chance(0.5):
            # Enough for the flank, if not for what lies beyond it.
            holds = [back(t) for t in route.tracks[: route.tracks.index(route.flank_until) + 1]]
        waiting = []
        if route.timer:
            waiting = [(back if route.timer[0] == "front" else front)(f"T{name}")]
        approaches = [route.approaching] if route.approaching else map(back, route.approach)
        holds += [series(approach, *waiting) for approach in approaches]
        sealed = [back(_SEALED_KEY)] if route.released_by else []
        self.design.relays[locked] = Relay(
            parallel(front(f"S{name}"), series(front(locked), parallel(*holds), *sealed)),
            slow=self.choice((None, None, "drop")),
        )

    def _wire_timer(self, name):
        """Gives any contact by which the signal proves it reset."""
        design, timer = self.design, f"T{name}"
        if design.routes[name].timer == back(timer):
            design.relays[timer] = Relay(front(f"S{name}"), drop_timer=True)
            return front(timer)
        if self._has_room:
            self._has_room, design.inputs[timer] = False, self.choice(("down", "down", "key"))
            if design.inputs[timer] == "down" and self._chance(0.6):
                design.outside_timers[timer] = _DELAY
            return back(timer) if self._chance(0.7) else None
        running = series(front(f"L{name}"), back(f"S{name}"))
        design.relays[timer] = Relay(running, timer=True, delay=_DELAY)
        return None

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
        design = self.design
        keys = [f"K{name}" for name in design.routes]
        asking = [at(key, "R") if key in design.levers else front(key) for key in keys]
        for pair in combinations(asking, 2):
            if self._chance(share):
                design.assumptions += (("not", series(*pair)),)

    def _circuits(self, role):
        """Each as its owner and attribute. A point lever's lock stands in for the motor relays."""
        places = [(r, "circuit") for name, r in self.design.relays.items() if name[0] == role]
        locked = [lever for lever in self.design.levers.values() if lever.free]
        return places + [(lever, "free") for lever in locked if role == "M"]

    def _spoil_contact(self):
        if places := self._circuits(self.choice("SSLLLHHHMMTWI")):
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
        self._rewire(role, lambda contact: instead if contact[1] in names else contact)

    def _rewire(self, role, replace):
        for owner, attribute in self._circuits(role):
            setattr(owner, attribute, with_contacts(getattr(owner, attribute), replace))

    def _let_reclear(self):
        """A train no longer undoes the order that let it in."""
        for role in "SW":
            self._rewire(role, lambda contact: CLOSED if contact[1] in self._tracks else contact)

    def _never_release(self):
        """The locking holds for good, from the setting of the route or from the entry of a train."""
        name, route = self.choice(list(self.design.routes.items()))
        relays, sealed = self.design.relays, [back(_SEALED_KEY)] if self._seal else []
        locking = relays[f"L{name}"]
        if self._chance(0.5):
            locking.circuit = parallel(locking.circuit, series(front(f"L{name}"), *sealed))
            return
        entered = series(front(f"L{name}"), back(route.entry))
        relays[f"E{name}"] = Relay(parallel(entered, series(front(f"E{name}"), *sealed)))
        held_down = relays[self.choice("SH") + self.choice(list(self.design.routes))]
        held_down.circuit = series(held_down.circuit, back(f"E{name}"))

    def _spoil_timer(self):
        """It is too short, has no delay at all, or starts before the signal is put back."""
        timed = [name for name in self.design.routes if f"T{name}" in self.design.relays]
        if not timed:
            return
        name = self.choice(timed)
        route, timer = self.design.routes[name], self.design.relays[f"T{name}"]
        match self.choice(("short", "instant", "early")):
            case "short":
                route.release_time = (DROP_DELAY if timer.drop_timer else timer.delay) + 1
            case "instant":
                timer.timer = timer.drop_timer = False
            case "early" if route.timer == back(f"T{name}"):
                timer.circuit = series(timer.circuit, front(self.choice(self._tracks)))
                self._rewire("H", lambda contact: CLOSED if contact[1] == f"T{name}" else contact)
            case "early":
                timer.circuit = front(f"L{name}")

    def _add_flash(self):
        """A relay that can pick up for an instant when a track drops."""
        relays, track = self.design.relays, self.choice(self._tracks)
        relay = relays[self.choice("SHH") + self.choice(list(self.design.routes))]
        relay.circuit = parallel(relay.circuit, series(back(track), front(f"P{track}")))
        relays[f"P{track}"] = Relay(front(track), rest="up", slow=self.choice((None, "drop")))

    def _repeat_track(self):
        """One kind of circuit reads a track through a repeater, so that a verdict may hang on a race."""
        track = self.choice(self._tracks)
        self._rewire(self.choice("SLHHMM"), lambda c: (c[0], f"Q{track}") if c[1] == track else c)
        self.design.relays[f"Q{track}"] = Relay(front(track), rest="up")

    def _spoil_table(self):
        """The table comes to ask for more than is wired."""
        name, route = self.choice(list(self.design.routes.items()))
        others = tuple(other for other in self.design.routes if other != name)
        stricter = {
            "timer": None,
            "released_by": None,
            "may_be_occupied": (),
            "conflicts": others,
            "overlap": self._beyond[name],
            "flank_until": route.tracks[-1] if self._flank_points(route) else None,
        }
        changes = [(key, value) for key, value in stricter.items() if getattr(route, key) != value]
        if changes:
            setattr(route, *self.choice(changes))
        if not route.timer:
            route.release_time = None
        if self._chance(0.5):
            self.design.automatic, self.design.fleeting = (), {}
