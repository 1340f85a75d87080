"""Draws the station: tracks, joints, points and signals."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from fslint.design.element import Element
from fslint.design.kinds import Joint, Point, Signal, Track
from fslint.design.plant import Plant
from fslint.output.drawing.markup import SIGNS, Markup, drawing, group, label, path, tag
from fslint.output.drawing.moment import Shows, as_drawn
from fslint.output.drawing.plan_graph import Leg, Piece, pieces_of
from fslint.output.drawing.plan_layout import laid_out

_SHEET, _MARGIN, _COLUMN, _ROW, _SLANT, _LETTER = 1010, 46, 112, 70, 0.62, 7.4
_SENSES = {"straight": "=", "crossed": "×"}

_Spot = tuple[float, float]
Faults = Mapping[Joint, Sequence[str]]


def _towards(start: _Spot, end: _Spot, distance: float) -> _Spot:
    share = distance / (math.dist(start, end) or 1)
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def _line(spots: Sequence[_Spot], cls: str) -> Markup:
    return path("M" + "L".join(f"{x:.0f} {y:.0f}" for x, y in spots), cls)


class Plan:
    def __init__(self, plant: Plant, marks: Mapping[Element, str] | None = None) -> None:
        """`marks` are `added`, `removed` or `changed`."""
        self.plant, self._marks = plant, marks or {}
        self._groups = list(laid_out(pieces_of(plant)))

    def drawings(
        self, shows: Shows = as_drawn, faults: Faults | None = None, widest: float = _SHEET
    ) -> Iterator[Markup]:
        """With `faults`, it has the marks for staggering too. A long line goes on in the next one."""
        for pieces in self._groups:
            length = math.ceil(max(piece.column for piece in pieces)) + 1
            columns = math.ceil(length / max(1, math.ceil(length * _COLUMN / widest)))
            for first in range(0, length, columns):
                sheet = _Sheet(self.plant, pieces, range(first, first + columns), self._marks)
                yield from sheet.drawn(shows, faults)


class _Sheet:
    def __init__(
        self, plant: Plant, pieces: list[Piece], columns: range, marks: Mapping[Element, str]
    ) -> None:
        self._plant, self._pieces, self._marks = plant, pieces, marks
        self._left, self._right = columns.start * _COLUMN, columns.stop * _COLUMN
        self._rows: list[float] = []
        self._written: list[tuple[float, float, float]] = []
        """The left, right and baseline of each label, and of whatever else a label must keep off."""

    def _name(self, element: Element) -> str:
        return f"{SIGNS.get(self._marks.get(element, ''), '')}{element.name}"

    def _marked(self, element: Element, shapes: Markup) -> Markup:
        return tag("g", shapes, cls=self._marks[element]) if element in self._marks else shapes

    def _centre(self, piece: Piece) -> _Spot:
        return (piece.column + 0.5) * _COLUMN, piece.row * _ROW

    def _has(self, spot: _Spot) -> bool:
        return self._left <= spot[0] <= self._right

    def _course(self, leg: Leg) -> list[_Spot]:
        """From the middle of its piece to the joint, or to wherever the next piece takes over."""
        (x, y), other, half = self._centre(leg.piece), leg.other, _COLUMN / 2
        if other is None:
            return [
                (x, y),
                (x + leg.way * (half - 6), y) if leg.is_straight else (x + leg.way * 26, y + 24),
            ]
        far_x, far_y = self._centre(other.piece)
        if leg.way == other.way or (far_x - x) * leg.way <= 0:  # a ring is cut open here
            return [(x, y), (x + leg.way * half, y if leg.is_straight else y + 24)]
        if y == far_y or leg.is_straight == other.is_straight:
            is_point, meets_point = len(leg.piece.legs) > 2, len(other.piece.legs) > 2
            share = 0.5 if is_point == meets_point or y != far_y else half / abs(far_x - x)
            share = share if is_point or share == 0.5 else 1 - share
            return [(x, y), (x + (far_x - x) * share, y + (far_y - y) * share)]
        bend = min(abs(far_y - y) * _SLANT, abs(far_x - x) - half + 12)
        if leg.is_straight:
            return [(x, y), (far_x - leg.way * (bend + 12), y)]
        return [(x, y), (x + leg.way * bend, far_y), (x + leg.way * (bend + 12), far_y)]

    def _rail(self, course: list[_Spot]) -> Iterator[Markup]:
        for start, end in pairwise(course):
            (x1, y1), (x2, y2) = sorted((start, end))
            left, right, slope = (
                max(x1, self._left),
                min(x2, self._right),
                (y2 - y1) / (x2 - x1 or 1),
            )
            if left < right:
                ends = [(x, y1 + (x - x1) * slope) for x in (left, right)]
                self._rows += (y for _, y in ends)
                yield _line(ends, "rail")

    def _label(self, text: str, spots: Sequence[_Spot], cls: str, longest: int = 14) -> Markup:
        """At the first of these spots that is free, or else further out."""
        half = _LETTER * min(len(text), longest) / 2 + 2
        (x0, y0), outward = spots[0], 1 if spots[0][1] % _ROW < _ROW / 2 else -1
        near = [(x + aside, y) for aside in (0, -14, 14, -28, 28) for x, y in spots]
        for x, y in (*near, *((x0, y0 + outward * 12 * n) for n in (1, 2, 3, 0))):
            x = min(max(x, self._left - _MARGIN + half), self._right + _MARGIN - half)
            if not any(
                a < x + half and x - half < b and abs(y - at) < 11.5 for a, b, at in self._written
            ):
                break
        self._written.append((x - half, x + half, y))
        self._rows.append(y)
        return label(round(x), round(y), text, cls, longest)

    def drawn(self, shows: Shows, faults: Faults | None) -> Iterator[Markup]:
        legs = {leg: self._course(leg) for piece in self._pieces for leg in piece.legs}
        for start, end in (
            pair
            for course in legs.values()
            for pair in pairwise(course)
            if pair[0][1] != pair[1][1]
        ):
            spots = (
                _towards(start, end, distance)
                for distance in range(10, int(math.dist(start, end)), 6)
            )
            self._written += ((x - 2, x + 2, y + 4) for x, y in spots if self._has((x, y)))
        tracks: dict[Track, list[Piece]] = {}
        for piece in self._pieces:
            tracks.setdefault(piece.track, []).append(piece)
        here = {leg: course for leg, course in legs.items() if self._has(course[-1])}
        signals = [
            self._marked(item, self._signal(item, leg, here[leg][-1], shows))
            for leg in here
            for item in leg.signals
        ]
        parts = [
            self._marked(track, self._track(track, pieces, legs, shows, faults is not None))
            for track, pieces in tracks.items()
        ]
        for piece in (
            piece for piece in self._pieces if piece.point and self._has(self._centre(piece))
        ):
            parts.append(self._point(piece, legs, shows))
        parts += [self._joint(leg, course, faults) for leg, course in here.items()]
        if self._rows:
            top, bottom = min(self._rows) - 24, max(self._rows) + 16
            whole = tag(
                "g", parts, signals, transform=f"translate({_MARGIN - self._left} {-top:.0f})"
            )
            names = [
                track.name for track, pieces in tracks.items() if self._has(self._centre(pieces[0]))
            ]
            width = self._right - self._left + 2 * _MARGIN
            yield drawing(width, round(bottom - top), ", ".join(names), whole, cls="plan")

    def _track(
        self,
        track: Track,
        pieces: list[Piece],
        legs: dict[Leg, list[_Spot]],
        shows: Shows,
        in_detail: bool,
    ) -> Markup:
        parts = [rail for piece in pieces for leg in piece.legs for rail in self._rail(legs[leg])]
        if self._has(centre := self._centre(pieces[0])):
            x, y = centre
            parts.append(self._label(self._name(track), [(x, y - 9), (x, y + 19)], "name"))
            parts.append(
                tag("rect", x=round(x - 15), y=y - 6, width=30, height=12, rx=3, cls="train")
            )
            stated = vars(track)
            if in_detail and {"feed", "local", "field"} & stated.keys():
                senses = (
                    _SENSES.get(stated.get(name, ""), "·") for name in ("feed", "local", "field")
                )
                rail = {"left": " ◧", "right": " ◨"}.get(stated.get("insulated_rail", ""), "")
                parts.append(
                    self._label("".join(senses) + rail, [(x, y + 19), (x, y - 22)], "faint")
                )
            if not any(piece.point for piece in pieces) and (
                points := self._plant.naming(track, Point, "track")
            ):
                names = ", ".join(point.name for point in points)
                parts.append(self._label(names, [(x, y + 19), (x, y - 22)], "point-name"))
        is_rectifier = vars(track).get("relay") == "rectifier"
        return (
            shows(track, "track rectifier" if is_rectifier else "track", parts)
            if parts
            else group()
        )

    def _point(self, piece: Piece, legs: dict[Leg, list[_Spot]], shows: Shows) -> Markup:
        """Draws a point. The leg for which it does not lie has a gap."""
        assert piece.point
        (x, y), gaps = self._centre(piece), []
        for leg in (leg for leg in piece.legs if leg.is_normal or not leg.is_straight):
            ends = [_towards((x, y), legs[leg][1], distance) for distance in (9, 17)]
            gaps.append(_line(ends, "gap normal" if leg.is_normal else "gap reverse"))
        fork = next(leg for leg in piece.legs if not leg.is_straight)
        forks_down = legs[fork][1][1] > y
        spot = (x - 14 * fork.way, y + 18) if forks_down else (x + 4 * fork.way, y + 18)
        name = self._label(
            self._name(piece.point), [spot, (x + 26 * fork.way, y - 9)], "point-name", 8
        )
        pair = vars(piece.point).get("detection")
        doubt = label(round(x), y + 5, "?", "undetected")
        for relay in vars(pair).get("relays", ()) if pair else ():
            doubt = shows(relay, "unless", doubt)
        return self._marked(
            piece.point, shows(piece.point, "point", (gaps, name, doubt if pair else None))
        )

    def _signal(self, signal: Signal, leg: Leg, joint: _Spot, shows: Shows) -> Markup:
        """On the driver's left, with its head pointing the way that the train goes."""
        (x, y), way = joint, -leg.way
        foot, y = x - 22 * way, y - 27 * way - 20 * way * leg.signals.index(signal)
        self._written.append((min(foot, x + 4 * way), max(foot, x + 4 * way), y + 4))
        name_x = foot - way * (_LETTER * min(len(self._name(signal)), 8) / 2 + 5)
        parts = (
            path(f"M{foot:.0f} {y - 5:.0f}v10m0 -5h{12 * way}", "wire"),
            tag("circle", cx=round(foot + 18 * way), cy=round(y), r=6, cls="lamp"),
            path(f"M{foot + 18 * way:.0f} {y - 4:.0f}v8", "proceed"),
            self._label(
                self._name(signal),
                [(name_x, y + 4), (foot + 10 * way, y + 4 - 13 * way)],
                "signal-name",
                8,
            ),
        )
        clear = vars(signal).get("clear")
        return shows(clear, "signal", parts) if clear else tag("g", parts, cls="signal")

    def _joint(self, leg: Leg, course: list[_Spot], faults: Faults | None) -> Markup:
        (x, y), track = course[-1], leg.piece.track
        beyond = leg.other.piece.track if leg.other else None
        if beyond is track:
            return group()
        if beyond is None:
            return path(f"M{x:.0f} {y - 6:.0f}v12", "wire")
        joints = self._plant.naming(track, Joint, "ends")
        ends = [
            (joint, end)
            for joint in joints
            if "ends" in vars(joint)
            for end in joint.ends
            if end.track is track and beyond in (item.track for item in joint.ends)
        ]
        parts = [path(f"M{x:.0f} {y - 6:.0f}v12", "cut"), path(f"M{x:.0f} {y - 7:.0f}v14", "wire")]
        assert leg.other
        if math.dist(course[-1], self._course(leg.other)[-1]) > 1:
            parts.append(self._label(f"→{beyond.name}", [(x, y + 18)], "small"))
        for joint, end in ends[:1]:
            if (mark := self._marks.get(joint)) and end is joint.ends[0]:
                parts.append(self._marked(joint, self._label(SIGNS[mark], [(x, y - 10)], "name")))
        for joint, end in ends[:1] if faults is not None else ():
            if end.end != "branch" and self._has((x - 11 * leg.way, y)):
                parts.append(
                    self._label(
                        end.end,
                        [(x - 11 * leg.way, y - 7), (x - 11 * leg.way, y + 15)],
                        "end-letter",
                    )
                )
            if faults and joint in faults and end is joint.ends[0]:
                parts.append(tag("circle", cx=round(x), cy=round(y), r=8, cls="faulty-joint"))
                parts.append(
                    self._label(" ".join(("✖", *faults[joint])), [(x, y - 24)], "small faulty", 30)
                )
        return group(parts)
