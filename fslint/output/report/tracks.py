"""Draws the track circuits as strips: a diagram of what meets what, not a plan of the station."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from fslint.base.messages import Quantity, Renderer
from fslint.design.kinds import End, Joint, Track
from fslint.design.plant import Plant
from fslint.output.report.markup import Markup, drawing, label, path, tag

_PER_STRIP = 4
_LENGTH, _MARGIN, _RAIL, _BRANCH = 172, 80, 44, 17
_SENSES = {"straight": "=", "crossed": "×"}
_OTHER_END = {"A": "R", "R": "A"}


class TrackDrawing:
    def __init__(self, plant: Plant, faults: Mapping[Joint, Sequence[str]], word: Renderer) -> None:
        self._tracks, self._faults, self._word = plant.all(Track), faults, word
        self._meets: defaultdict[End, list[tuple[End, Joint]]] = defaultdict(list)
        for joint in plant.all(Joint):
            for here, there in (
                (joint.ends, joint.ends[::-1]) if "ends" not in joint.unreadable else ()
            ):
                self._meets[here].append((there, joint))

    def _beyond(self, end: End) -> End | None:
        """The A or R end that carries the line on."""
        return next((there for there, _ in self._meets[end] if there.end != "branch"), None)

    def _chains(self) -> Iterator[list[End]]:
        """Tracks that follow each other end to end, each given by its left end."""
        ends = [End(track, end) for track in self._tracks for end in "RA"]
        drawn = set()
        for first in [end for end in ends if not self._beyond(end)] + ends:
            chain = []
            left: End | None = first
            while left and left.track not in drawn:
                drawn.add(left.track)
                chain.append(left)
                left = self._beyond(End(left.track, _OTHER_END[left.end]))
            if chain:
                yield chain

    def strips(self) -> Iterator[Markup]:
        for chain in self._chains():
            for first in range(0, len(chain), _PER_STRIP):
                yield self._strip(chain[first : first + _PER_STRIP])

    def _strip(self, lefts: list[End]) -> Markup:
        parts = [self._track(left, _MARGIN + number * _LENGTH) for number, left in enumerate(lefts)]
        for number, left in enumerate(lefts):
            parts += self._joint(left, _MARGIN + number * _LENGTH, "" if number else "end")
        last = End(lefts[-1].track, _OTHER_END[lefts[-1].end])
        parts += self._joint(last, _MARGIN + len(lefts) * _LENGTH, "start")
        branches = max(len(self._meets[End(left.track, "branch")]) for left in lefts)
        height = _RAIL + 44 + _BRANCH * branches
        return drawing(
            2 * _MARGIN + _PER_STRIP * _LENGTH,
            height,
            ", ".join(left.track.name for left in lefts),
            parts,
        )

    def _track(self, left: End, x: float) -> Markup:
        track, say, middle = left.track, self._word.say, x + _LENGTH / 2
        stated = vars(track)
        senses = [
            f"{say(f'report.{name}')} {_SENSES[stated[name]]}"
            for name in ("feed", "local", "field")
            if name in stated
        ]
        details = [self._word(Quantity(stated["length"], "m"))] if "length" in stated else []
        details += [say(f"report.{stated['insulated_rail']}")] if "insulated_rail" in stated else []
        is_rectifier = stated.get("relay") == "rectifier"
        parts = [
            path(
                f"M{x + 5} {_RAIL}H{x + _LENGTH - 5}", "rail rectifier" if is_rectifier else "rail"
            ),
            label(middle, _RAIL - 10, track.name, "name", 12),
            label(x + 14, _RAIL - 8, left.end, "end-letter"),
            label(x + _LENGTH - 14, _RAIL - 8, _OTHER_END[left.end], "end-letter"),
            label(
                middle,
                _RAIL + 19,
                say("report.rectifier") if is_rectifier else "  ".join(senses),
                "small",
                30,
            ),
            label(middle, _RAIL + 33, ", ".join(details), "small faint", 30),
        ]
        for number, (there, joint) in enumerate(self._meets[End(track, "branch")]):
            y = _RAIL + 50 + _BRANCH * number
            codes = self._faults.get(joint, ())
            parts.append(
                path(f"M{x + 9} {_RAIL}V{y}h12m0 -5v10m4 0v-10", "wire faulty" if codes else "wire")
            )
            text = " ".join((f"{there.track.name}.{there.end}", *(["✖", *codes] if codes else [])))
            parts.append(
                label(x + 30, y + 4, text, "small start faulty" if codes else "small start", 36)
            )
        return tag("g", parts)

    def _joint(self, end: End, x: float, side: str) -> Iterator[Markup]:
        """At the edge of a strip, `side` says where the neighbour's name goes."""
        for there, joint in self._meets[end]:
            codes = self._faults.get(joint, ())
            yield path(f"M{x} {_RAIL - 7}v14", "wire")
            if codes:
                yield tag("circle", cx=x, cy=_RAIL, r=8, cls="faulty-joint")
                yield label(x, _RAIL - 26, " ".join(("✖", *codes)), "small faulty")
            if side:
                name = f"{there.track.name}.{there.end}"
                yield label(
                    x + (11 if side == "start" else -11), _RAIL + 4, name, f"small {side}", 11
                )
