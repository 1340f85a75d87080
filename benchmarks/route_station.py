"""Generates correct, invented stations on a single line, with their route tables.

                         <DAW1        DAE1>
                       .-------- A1 ---------.
                      /        .-- A2 --.     \\
    Line0 == AW0 == AW1 ==== AW2 == A3 == AE2 == AE1 == AE0 == Line1 == BW0 ...
         PAW>                                              <PAE     PBW>

Each throat (AW, AE, BW...) is a ladder: its point n lies in its track n, and leads to road n when
reversed. A road has four routes, in and out at each end. Past eight roads the plant becomes
several stations, whose departures lock each other over the line between them.

`python -m benchmarks.route_station 30` prints one.
"""

import math
import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_uppercase

MOST_ROADS = 8
ROUTES_PER_ROAD = 4


@dataclass(frozen=True)
class Throat:
    name: str
    roads: int
    line: str
    """The track beyond its home signal."""
    far_end: str
    """The other throat of its station."""
    neighbour: str | None
    """The throat that faces it across the line."""

    def __str__(self) -> str:
        return self.name

    @property
    def road_numbers(self) -> range:
        return range(1, self.roads + 1)

    def road(self, road: int) -> str:
        return f"{self.name[0]}{road}"

    def last_point(self, road: int) -> int:
        """The last two roads part at the same point."""
        return min(road, self.roads - 1)

    def lie(self, road: int) -> dict[str, bool]:
        """Each point on the way to a road, and whether it is reversed."""
        return {f"{self}{n}": n == road for n in range(1, self.last_point(road) + 1)}

    def ladder(self, road: int) -> list[str]:
        """The tracks from the home signal to a road."""
        return [f"{self}0", *self.lie(road)]

    def routes(self, road: int) -> tuple[str, str]:
        return f"In{self}{road}", f"Out{self}{road}"


def _series(contacts: Iterable[str]) -> str:
    return " & ".join(contacts)


def _none_of(relays: Iterable[str]) -> str:
    return _series(f"!{relay}" for relay in relays)


def _track(name: str, metres: int) -> str:
    return f"track {name} {{ length: {metres} m }}"


def _layout(throat: Throat) -> Iterator[str]:
    ladder = throat.ladder(throat.roads)
    for track in ladder:
        yield _track(track, 90)
        # A track relay has only four changeovers. Signals use those, and all else the repeater.
        yield f"relay T{track} = {track} {{ rest: up }}"
    outer, inner = ("A", "R") if throat.name.endswith("W") else ("R", "A")
    for before, after in pairwise([throat.line, *ladder, throat.road(throat.roads)]):
        yield f"joint {before}.{inner}, {after}.{outer}"
    for road in range(1, throat.roads):
        yield f"joint {throat}{road}.branch, {throat.road(road)}.{outer}"


def _table(throat: Throat, road: int) -> Iterator[str]:
    arrival, departure = throat.routes(road)
    ladder, platform = throat.ladder(road), throat.road(road)
    points = "".join(
        f"{position}: {', '.join(listed)}; "
        for position, wanted in (("normal", False), ("reverse", True))
        if (listed := [point for point, lie in throat.lie(road).items() if lie == wanted])
    )
    block = "" if throat.neighbour else f"conditions: Block{throat}; "
    for route, signal, approach, tracks, more in (
        (arrival, f"P{throat}", throat.line, [*ladder, platform], points),
        (departure, f"D{throat}{road}", platform, [*ladder[::-1], throat.line], points + block),
    ):
        yield (
            f"route {route} {{ signal: {signal}; approach: {approach}; tracks: {', '.join(tracks)}; "
            f"{more}set: R{route}; timer: Time{signal} }}"
        )


def _route_relays(throat: Throat, road: int) -> Iterator[str]:
    """R is picked by the button, and dropped by cancel or by the train. E adds the points."""
    arrival, departure = throat.routes(road)
    last, beyond = f"{throat}{throat.last_point(road)}", throat.neighbour
    arrivals = [f"R{throat.routes(other)[0]}" for other in throat.road_numbers if other != road]
    departures = [f"R{throat.routes(other)[1]}" for other in throat.road_numbers if other != road]
    free_in = f"Li{throat}1 & Lo{throat}0 & Into{throat.far_end}{road}"
    free_out = f"NoneIn{last} & Lo{throat}0" + (f" & Lo{beyond}0" if beyond else "")
    # Rivals exclude each other by their own contacts: through a repeater both could pick up.
    alone_in = f"{_none_of(arrivals)} & NoDeparture{throat} & !RIn{throat.far_end}{road}"
    alone_out = f"{_none_of(departures)} & NoArrival{throat}"
    alone_out += f" & NoDeparture{beyond}" if beyond else ""
    lie = _series(("V" if reverse else "N") + point for point, reverse in throat.lie(road).items())
    for route, free, entry, alone in (
        (arrival, free_in, f"{throat}0", alone_in),
        (departure, free_out, last, alone_out),
    ):
        yield f"key Set{route}"
        yield f"relay R{route} = (Set{route} & {free} | R{route}) & !X{throat} & T{entry} & {alone}"
        yield f"relay E{route} = R{route} & {lie}"


def _point(throat: Throat, number: int) -> Iterator[str]:
    """C is the command, up for reverse. N and V are the detection, in agreement with it."""
    point = f"{throat}{number}"
    reverse, normal = (
        " | ".join(f"R{route}" for road in roads for route in throat.routes(road))
        for roads in ([number], range(number + 1, throat.roads + 1))
    )
    drive = f"to_normal: MN{point}; to_reverse: MR{point}"
    yield f"pair K{point} {{ relays: KN{point}, KR{point} }}"
    yield f"point {point} {{ detection: K{point}; track: {point}; {drive} }}"
    yield f"lever {point} {{ positions: n, C, r; rest: C }}"
    yield f"net Free{point} = T{point} & Li{point} & Lo{point}"
    release = f"release: ({point}[n] | {point}[C] & ({normal})) & Free{point}"
    yield f"relay C{point} = ({point}[r] | {point}[C] & ({reverse})) & Free{point} {{ {release} }}"
    yield f"relay MN{point} = !C{point} & !N{point} & !MR{point} & Free{point}"
    yield f"relay MR{point} = C{point} & !V{point} & !MN{point} & Free{point}"
    yield f"relay N{point} = KN{point} & !KR{point} & !C{point} {{ rest: up }}"
    yield f"relay V{point} = KR{point} & !KN{point} & C{point}"


def _route_locking(throat: Throat) -> Iterator[str]:
    """Li locks a track inwards and Lo outwards; up is free. Each is released behind the train."""

    def section(lock: str, track: str, behind: str) -> str:
        return f"relay {lock}{track} = {behind} & ({lock}{track} | T{track}) {{ rest: up }}"

    arrivals = _none_of(f"EIn{throat}{road}" for road in throat.road_numbers)
    yield section("Li", f"{throat}0", f"{arrivals} & ApP{throat}")
    yield section("Lo", f"{throat}0", f"Lo{throat}1")
    for number in range(1, throat.roads):
        track, outer = f"{throat}{number}", f"{throat}{number - 1}"
        # The locking follows the command, which unlike the detection cannot be lost.
        yield section("Li", track, f"Li{outer}" if number == 1 else f"(Li{outer} | C{outer})")
        starters = [road for road in throat.road_numbers if throat.last_point(road) == number]
        behind = [f"!EOut{throat}{road} & ApD{throat}{road}" for road in starters]
        behind += [f"Lo{throat}{number + 1}"] if number + 1 < throat.roads else []
        yield section("Lo", track, _series(behind))
        yield f"net NoneIn{track} = Li{track}" + (f" & NoneIn{outer}" if number > 1 else "")
    for road in throat.road_numbers:
        point, reverse = list(throat.lie(road).items())[-1]
        elsewhere = f"!C{point}" if reverse else f"C{point}"
        yield f"relay Into{throat}{road} = Li{point} | {elsewhere} {{ rest: up }}"


def _signal(name: str, routes: list[str], approach: str, entry: list[str]) -> Iterator[str]:
    """Ap is the approach locking, up when free: by a clear approach, the train's entry or time."""
    idle = _none_of([*(f"E{route}" for route in routes), f"H{name}"])
    entered = _none_of(f"T{track}" for track in entry)
    yield f"signal {name} {{ clear: H{name} }}"
    yield f"lever {name}"
    yield f"relay Ap{name} = {idle} & (Ap{name} | {approach} | {entered} | Time{name}) {{ rest: up }}"
    yield f"relay Time{name} = {idle} & !Ap{name} {{ delay: 120 s }}"
    yield f"relay W{name} = {name}[ia..ii] | W{name} & Clear{name}"
    yield f"relay H{name} = {name}[i] & W{name} & Clear{name} & !Ap{name}"


def _signals(throat: Throat) -> Iterator[str]:
    yield f"net Way{throat}0 = {throat}0"
    for outer, track in pairwise(throat.ladder(throat.roads)):
        yield f"net Way{track} = {track} & Way{outer}"
    line_clear = f"Lo{throat.neighbour}0" if throat.neighbour else f"Block{throat}"
    yield f"net Away{throat} = {throat.line} & !Lo{throat}0 & {line_clear}"
    ways_in = []
    for road in throat.road_numbers:
        arrival, departure = throat.routes(road)
        signal, platform, ladder = f"D{throat}{road}", throat.road(road), throat.ladder(road)
        last = ladder[-1]
        locked = f"!Into{throat}{road} & Into{throat.far_end}{road}"
        ways_in.append(f"E{arrival} & Way{last} & {platform} & {locked}")
        locked = f"!Lo{last} & NoneIn{last}"
        yield f"net Clear{signal} = E{departure} & Way{last} & {locked} & Away{throat}"
        yield from _signal(signal, [departure], platform, [last, ladder[-2]])
    yield f"net ClearP{throat} = ({' | '.join(ways_in)}) & Lo{throat}0"
    arrivals = [throat.routes(road)[0] for road in throat.road_numbers]
    yield from _signal(f"P{throat}", arrivals, throat.line, throat.ladder(1))


def _throat(throat: Throat) -> Iterator[str]:
    yield from _layout(throat)
    yield f"key X{throat}"
    if not throat.neighbour:
        yield f"relay Block{throat}"
    for net, way in (("NoArrival", "In"), ("NoDeparture", "Out")):
        routes = (f"R{way}{throat}{road}" for road in throat.road_numbers)
        yield f"net {net}{throat} = {_none_of(routes)}"
    for road in throat.road_numbers:
        yield from _table(throat, road)
        yield from _route_relays(throat, road)
    for number in range(1, throat.roads):
        yield from _point(throat, number)
    yield from _route_locking(throat)
    yield from _signals(throat)


def _with_contacts(lines: list[str]) -> Iterator[str]:
    """Gives each relay the contacts that the circuits take, in blocks of four."""
    wiring = " ".join(line.partition("=")[2] for line in lines)
    used = Counter(re.findall(r"!?\w+", wiring))
    for line in lines:
        kind, name = line.split()[:2]
        if kind == "relay":
            contacts = f"contacts: {4 * math.ceil(max(used[name], used[f'!{name}'], 1) / 4)}"
            line = (
                f"{line[:-2]}; {contacts} }}" if line.endswith("}") else f"{line} {{ {contacts} }}"
            )
        yield line


def station(routes: int) -> str:
    """A plant with that many routes, to the nearest four, and at least eight."""
    all_roads = max(2, round(routes / ROUTES_PER_ROAD))
    count = math.ceil(all_roads / MOST_ROADS)
    if count > len(ascii_uppercase):
        raise ValueError(f"{routes} routes need more stations than there are letters")
    lines = ["plant Generated { kind: ace; levers: individual }"]
    lines += [_track(f"Line{number}", 600) for number in range(count + 1)]
    letters = ascii_uppercase[:count]
    for number, letter in enumerate(letters):
        roads = len(range(number, all_roads, count))
        west = f"{letters[number - 1]}E" if number else None
        east = f"{letters[number + 1]}W" if number + 1 < count else None
        lines += [_track(f"{letter}{road}", 450) for road in range(1, roads + 1)]
        lines += _throat(Throat(f"{letter}W", roads, f"Line{number}", f"{letter}E", west))
        lines += _throat(Throat(f"{letter}E", roads, f"Line{number + 1}", f"{letter}W", east))
    return "\n".join(_with_contacts(lines)) + "\n"


if __name__ == "__main__":
    print(station(int(sys.argv[1])), end="")
