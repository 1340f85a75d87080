"""An invented terminus of any size, with every route through one throat.

    python -m benchmarks.throat LINES PLATFORMS

Line n (track Ln) runs in over tracks An and Bn. One ladder of crossovers leads down across the A
tracks and another back up across the B tracks; then each road fans out (F) to its platforms (P).
The circuits are model-written, free-wired route setting with one button to a route:

    RR    route set                 UCR   route checked            HR   signal at proceed
    TSR   signal stick              ASR   approach locking off     JR   approach timer
    WR    points sent reverse       LR    points unlocked          TPR  track repeater
    NCR, RCR  points called         NKR, RKR  points detected as sent
    ISR, OSR  section free of an inward, or an outward, route
"""

import sys
from dataclasses import dataclass
from itertools import pairwise

OTHER = {"N": "R", "R": "N", "I": "O", "O": "I"}


@dataclass
class Route:
    signal: str
    way: str  # I for inward, O for outward
    approach: str
    tracks: list[str]
    points: dict[str, str]  # N or R for each

    @property
    def name(self) -> str:
        return f"{self.approach}-{self.tracks[-1]}"


def _layout(lines: int, platforms: int) -> tuple[list[list[str]], dict[str, tuple[str, str]]]:
    """The tracks from each line to each platform, and the two that each point joins if reverse."""
    turns = [(f"A{n}", f"A{n + 1}") for n in range(1, lines)]
    turns += [(f"B{n + 1}", f"B{n}") for n in range(1, lines)]
    paths = []
    for road in range(1, lines + 1):
        group = range((road - 1) * platforms // lines + 1, road * platforms // lines + 1)
        turns += [(f"F{p}", f"P{p}") for p in group[:-1]]
        for line in range(1, lines + 1):
            across = [f"A{n}" for n in range(line, max(line, road) + 1)]
            across += [f"B{n}" for n in range(max(line, road), road - 1, -1)]
            for p in group:
                fan = [f"F{n}" for n in group[:-1] if n <= p]
                paths.append([f"L{line}", *across, *fan, f"P{p}"])
    return paths, {str(number): turn for number, turn in enumerate(turns, 101)}


def _point(p: str, over: list[str], routes: list[Route]) -> list[str]:
    """Calling, locking and detection. The point's own switch works only where no route objects."""
    out = [
        f"{'crossover' if len(over) == 2 else 'point'} {p} {{ track: {', '.join(over)}; "
        f"detection: {p}K; to_normal: !{p}WR; to_reverse: {p}WR }}",
        f"pair {p}K {{ relays: {p}NK, {p}RK }}",
        f"lever {p} {{ positions: N, C, R; rest: C }}",
        f"relay {p}LR = {' & '.join(f'{t}ISR & {t}OSR' for t in over)} {{ rest: up }}",
        f"net {p}Free = {p}LR & {' & '.join(f'{t}TPR' for t in over)}",
        f"relay {p}WR = ({p}RCR | {p}[R]) & {p}NoN & {p}Free "
        f"{{ release: ({p}NCR | {p}[N]) & {p}NoR & {p}Free }}",
        f"relay {p}NKR = {p}NK & !{p}RK & !{p}WR {{ rest: up }}",
        f"relay {p}RKR = {p}RK & !{p}NK & {p}WR",
    ]
    for lie, sent in (("N", f"!{p}WR"), ("R", f"{p}WR")):
        callers = [f"{r.name}RR" for r in routes if r.points.get(p) == lie]
        out += [
            f"relay {p}{lie}CR = {' | '.join(callers)}",
            f"net {p}No{lie} = {' & '.join(f'!{c}' for c in callers)}",
            f"net {p}Can{lie} = {p}No{OTHER[lie]} & {p}[{lie}, C] & ({sent} | {p}Free)",
        ]
    return out


def _section(t: str, way: str, routes: list[Route], over: dict[str, list[str]]) -> str:
    """A route stick: down while the locking behind leads here, and then until the track clears."""
    behind: dict[str, list[Route]] = {}
    for r in routes:
        if r.way == way and t in r.tracks:
            last = ["", *r.tracks][r.tracks.index(t)]  # no track, just past the signal
            behind.setdefault(last, []).append(r)
    chain = list(dict.fromkeys(f"{r.signal}ASR" for r in behind.pop("", [])))
    for last, users in behind.items():
        away = [
            f"{p}WR" if lie == "N" else f"!{p}WR"
            for p, lie in users[0].points.items()
            if last in over[p] and all(r.points[p] == lie for r in users)
        ]
        chain.append(f"({' | '.join([f'{last}{way}SR', *away])})" if away else f"{last}{way}SR")
    return f"relay {t}{way}SR = {' & '.join(chain)} & ({t}{way}SR | {t}TPR) {{ rest: up }}"


def _signal(s: str, routes: list[Route]) -> list[str]:
    """A signal and its routes. Two that conflict differ in a point, unless they are opposites."""
    way, approach, entry = routes[0].way, routes[0].approach, routes[0].tracks[0]
    out = [f"signal {s} {{ clear: {s}HR }}", f"key {s}Cancel"]
    aspects = []
    for r in routes:
        n, end = r.name, r.tracks[-1]
        block = [f"{end}Block"] if way == "O" else []
        row = {
            "tracks": r.tracks,
            "normal": [p for p, lie in r.points.items() if lie == "N"],
            "reverse": [p for p, lie in r.points.items() if lie == "R"],
            "conditions": block,
        }
        cells = "; ".join(f"{column}: {', '.join(names)}" for column, names in row.items() if names)
        available = " & ".join(f"{p}Can{lie}" for p, lie in r.points.items())
        detected = " & ".join(f"{p}{lie}KR" for p, lie in r.points.items())
        out += [
            f"route {n} {{ signal: {s}; approach: {approach}; {cells}; set: {n}RR; timer: {s}JR }}",
            f"key {n}",
            f"relay {n}RR = ({n} & {entry}TPR & !{end}-{approach}RR & {entry}{OTHER[way]}SR"
            f" & {available} | {n}RR) & !{s}Cancel & {s}TSR",
            f"relay {n}UCR = {n}RR & {detected} & {entry}{OTHER[way]}SR",
        ]
        locked = [f"!{r.tracks[-2]}{way}SR", *(f"!{p}LR" for p in r.points)]
        aspects.append(" & ".join([f"{n}UCR", *locked, *(f"{t}TPR" for t in r.tracks), *block]))
    second = " | ".join(dict.fromkeys(f"!{r.tracks[1]}TPR" for r in routes))
    return [
        *out,
        f"net {s}Idle = {' & '.join(f'!{r.name}RR' for r in routes)}",
        f"relay {s}TSR = {entry}TPR & {s}TSR | {s}Idle {{ rest: up }}",
        f"relay {s}ASR = {' & '.join(f'!{r.name}UCR' for r in routes)} & ({s}ASR | {s}Idle & !{s}HR"
        f" & ({approach}TPR | {s}JR | !{entry}TPR & ({second}))) {{ rest: up }}",
        f"relay {s}JR = {s}Idle & !{s}HR & !{s}ASR {{ delay: {120 if way == 'I' else 30} s }}",
        f"relay {s}HR = {s}TSR & !{s}ASR & !{s}JR & (\n  " + "\n  | ".join(aspects) + ")",
    ]


def throat(lines: int, platforms: int) -> str:
    """The design, with a route each way between every line and every platform."""
    if not 2 <= lines <= platforms:
        raise ValueError("a throat needs two lines or more, and at least as many platforms")
    paths, turns = _layout(lines, platforms)
    over = {p: [t for t in turn if t[0] != "P"] for p, turn in turns.items()}
    routes = []
    for path in paths:
        steps = set(pairwise(path))
        points = {p: "R" if turns[p] in steps else "N" for p in turns if set(over[p]) & set(path)}
        routes.append(Route(f"S{path[0]}", "I", path[0], path[1:], points))
        routes.append(Route(f"S{path[-1]}", "O", path[-1], path[-2::-1], points))

    out = [
        f"# An invented, model-written terminus: {lines} lines, {platforms} platforms, one throat.",
        "plant Throat { scheme: other; levers: route }",
        *(f"relay L{n}Block" for n in range(1, lines + 1)),
    ]
    for t in dict.fromkeys(t for path in paths for t in path):
        length = {"L": 600, "P": 300}.get(t[0], 80)
        out += [f"track {t} {{ length: {length} m }}", f"relay {t}TPR = {t} {{ rest: up }}"]
        if t[0] not in "LP":
            out += [_section(t, way, routes, over) for way in "IO"]
    for a, b in dict.fromkeys(step for path in paths for step in pairwise(path)):
        near = "branch" if (a, b) in turns.values() else "R"
        far = "branch" if near == "branch" and b[0] != "P" else "A"
        out.append(f"joint {a}.{near}, {b}.{far}")
    for p in turns:
        out += ["", *_point(p, over[p], routes)]
    for s in dict.fromkeys(r.signal for r in routes):
        out += ["", *_signal(s, [r for r in routes if r.signal == s])]
    return "\n".join(out) + "\n"


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit("usage: python -m benchmarks.throat LINES PLATFORMS")
    print(throat(int(sys.argv[1]), int(sys.argv[2])), end="")
