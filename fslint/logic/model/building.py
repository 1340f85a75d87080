"""Builds a plant's network: a bit for each lever position and relay, and the guards of their moves."""

from itertools import pairwise

from fslint.design.element import Element, MissingError
from fslint.design.kinds import (
    Assume,
    Key,
    Lever,
    Pair,
    PairRelay,
    Point,
    Relay,
    Route,
    Track,
    starts_up,
)
from fslint.design.plant import Plant
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.moves import BEHAVIOUR, Pace, pace_of
from fslint.logic.model.network import Network

_DRIVES = frozenset(("to_normal", "to_reverse"))


def _is_worked(point: Point, plant: Plant) -> bool:
    """Whether the design says enough for the point's position to matter to a proof."""
    pair = vars(point).get("detection")
    if pair is None or "relays" in pair.unreadable:
        return False
    return bool(plant.all(Route)) or not _DRIVES.isdisjoint((*point.places, *point.unreadable))


def network_of(plant: Plant, empty: Network | None = None) -> Network:
    return _Builder(plant, empty or Network()).network


class _Builder:
    def __init__(self, plant: Plant, network: Network) -> None:
        self.network = network
        for lever in plant.all(Lever):
            self._add_lever(lever)
        for kind in (Track, Key, PairRelay, Relay):
            for element in plant.all(kind):
                self.network.up[element] = self._add_bit(element, starts_up(element))
        points = [point for point in plant.all(Point) if _is_worked(point, plant)]
        self.network.lies_reverse.update((point, self._add_bit(point, False)) for point in points)
        for pair in plant.all(Pair):
            self._link_pair(pair, plant)
        for relay in plant.all(Relay):
            self._wire(relay)
        for lever in self.network.bits:
            self._lock(lever)
        for point in points:
            self._drive(point)
        for assumption in plant.all(Assume):
            self._assume(assumption)
        self.network.rank.update(self.network.pace)
        for move in self.network.pace:
            self.network.due(move)  # so that every copy of the network has the same gate for it
        self.network.size = len(self.network.graph.inputs)

    def _add_bit(self, owner: Element, is_up: bool) -> int:
        up = self.network.graph.variable()
        self.network.owner[up >> 1] = owner
        self.network.start[up >> 1] = up if is_up else up ^ 1
        self.network.guard[up] = self.network.guard[up ^ 1] = TRUE
        self.network.pace[up] = self.network.pace[up ^ 1] = Pace.INPUT
        return up

    def _hold_still(self, up: int, why: MissingError) -> None:
        self.network.unreadable[up >> 1] = why
        self.network.guard[self.network.start[up >> 1] ^ 1] = FALSE

    def _restrict(self, move: int, literal: int) -> None:
        self.network.guard[move] = self.network.graph.all_of((self.network.guard[move], literal))

    def _exclude(self, one: int, other: int) -> None:
        """Neither move is made while the other stands."""
        for move, rival in ((one, other), (other, one)):
            self._restrict(move, rival ^ 1)
            self.network.legal.setdefault(move >> 1, []).append(
                self.network.graph.all_of((one, other)) ^ 1
            )

    def _add_lever(self, lever: Lever) -> None:
        if "positions" in lever.unreadable:
            return
        rest = 0 if "rest" in lever.unreadable else lever.positions.index(lever.rest)
        bits = [self._add_bit(lever, index < rest) for index in range(len(lever.positions) - 1)]
        self.network.bits[lever] = bits
        for lower, higher in pairwise(bits):
            self._exclude(higher, lower ^ 1)
        if "rest" in lever.unreadable:
            for bit in bits:
                self._hold_still(bit, MissingError(lever, "rest"))

    def _link_pair(self, pair: Pair, plant: Plant) -> None:
        try:
            first, second = (self.network.up[relay] for relay in pair.relays)
            self._exclude(first, second)
        except MissingError as why:
            for relay in plant.all(PairRelay):
                if relay.pair is pair:
                    self._hold_still(self.network.up[relay], why)

    def _wire(self, relay: Relay) -> None:
        up = self.network.up[relay]
        try:
            if lost := sorted(relay.unreadable & BEHAVIOUR):
                raise MissingError(relay, *lost)
            if relay.circuit is None:
                return
            closed = self.network.literal(relay.circuit)
            release = self.network.literal(relay.release) if relay.release else closed ^ 1
        except MissingError as why:
            self._hold_still(up, why)
            return
        self._add_coil(up, closed, release, pace_of(relay, True), pace_of(relay, False))

    def _add_coil(self, up: int, closed: int, release: int, pick: Pace, drop: Pace) -> None:
        self.network.relays[up >> 1] = None
        self.network.pace[up], self.network.pace[up ^ 1] = pick, drop
        for move, wanted in ((up, (closed, release ^ 1)), (up ^ 1, (closed ^ 1, release))):
            self.network.guard[move] = self.network.graph.all_of(wanted)

    def _lock(self, lever: Lever) -> None:
        try:
            free = self.network.literal(lever.free) if lever.free else TRUE
            locked = lever.locked_into or lever.positions
        except MissingError as why:
            for bit in self.network.bits[lever]:
                self._hold_still(bit, why)
            return
        for index, bit in enumerate(self.network.bits[lever] if free != TRUE else ()):
            for move, into in ((bit, index + 1), (bit ^ 1, index)):
                if lever.positions[into] in locked:
                    self._restrict(move, free)

    def _drive(self, point: Point) -> None:
        """A point with both drives can be detected in the other position only while driven there."""
        lies = self.network.lies_reverse[point]
        normal, reverse = (self.network.up[relay] for relay in point.detection.relays)
        self._add_coil(lies, reverse, normal, Pace.ORDINARY, Pace.ORDINARY)
        try:
            if not (point.has("to_normal") and point.has("to_reverse")):
                return
            drives = self.network.literal(point.to_normal), self.network.literal(point.to_reverse)
        except MissingError as why:
            self._hold_still(normal, why)
            self._hold_still(reverse, why)
            return
        for detected, there, driven in ((normal, lies ^ 1, drives[0]), (reverse, lies, drives[1])):
            self._restrict(detected, self.network.graph.any_of((there, driven)))

    def _assume(self, assumption: Assume) -> None:
        try:
            closed = self.network.literal(assumption.circuit)
        except MissingError as why:
            self.network.unread_assumption = why
            return
        for bit in self.network.graph.support([closed]):
            self.network.legal.setdefault(bit, []).append(closed)
            for move in (2 * bit, 2 * bit + 1):
                self._restrict(move, self.network.after(closed, move))
