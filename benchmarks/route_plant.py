"""Generates an invented route-setting plant: a double line with a scissors crossing in each zone.

    ==platform==[E0>  \\ /  <W0]==platform==      lane 0
    ==platform==[E1>  / \\  <W1]==platform==      lane 1

A route is asked for by pressing and releasing its entrance button, then pressing its exit button.
"""

from itertools import product

LANES = (0, 1)
ROUTES = [f"{way}{start}{end}" for way in "EW" for start, end in product(LANES, LANES)]


def _lanes(route):
    return {int(route[1]), int(route[2])}


def _reversed_point(route):
    """Crossover a joins the west end of lane 0 to the east end of lane 1; b is the other."""
    west, east = (route[1], route[2]) if route[0] == "E" else (route[2], route[1])
    return None if west == east else "a" if west == "0" else "b"


def _route(route, z, zones):
    way, start, end = route
    signal, other_way = f"{way}{start}_{z}", "W" if way == "E" else "E"
    beyond = z + 1 if way == "E" else z - 1
    conflicts = [other for other in ROUTES if other != route and _lanes(other) & _lanes(route)]
    asked = [
        f"EN{signal}",
        f"!in{signal}",
        f"out{way}{end}_{z}",
        *(f"!R{other}_{z}" for other in conflicts),
    ]
    # Only the pick-up is interlocked with the route into the same platform from its far end, so
    # a state with both routes set is settled. On lane 1 even that goes through another relay.
    if 0 <= beyond < zones and end == "0":
        asked += [f"!R{other_way}{lane}0_{beyond}" for lane in LANES]
    elif 0 <= beyond < zones:
        asked.append(f"!INTO{other_way}1_{beyond}")
    lie = " & ".join(
        f"{'REV' if point == _reversed_point(route) else 'NOR'}{point}_{z}" for point in "ab"
    )
    throat = " & ".join(f"TP{lane}_{z}" for lane in sorted(_lanes(route)))
    yield f"relay R{route}_{z} = {' & '.join(asked)} | R{route}_{z} & !cancel{signal} & {throat}"
    held = f"!AS{signal} | !TP{start}_{z} | !TP{end}_{z}"
    yield f"relay L{route}_{z} = R{route}_{z} & {lie} | L{route}_{z} & ({held})"
    opposing = " & ".join(f"!L{other}_{z}" for other in conflicts if other[0] != way)
    platform = f"PP{end}_{z + 1 if way == 'E' else z}"
    yield f"net go{route}_{z} = R{route}_{z} & L{route}_{z} & {lie} & {throat} & {platform} & {opposing}"


def _signal(way, lane, z, zones):
    signal = f"{way}{lane}_{z}"
    approach = f"P{lane}_{z if way == 'E' else z + 1}"
    others = " & ".join(f"!EN{w}{n}_{z}" for w, n in product("EW", LANES) if (w, n) != (way, lane))
    unset = " & ".join(f"!R{way}{lane}{end}_{z}" for end in LANES)
    yield from (f"key {button}{signal}" for button in ("in", "out", "cancel"))
    yield f"relay EN{signal} = (in{signal} & {others} | EN{signal}) & !cancel{signal} & {unset}"
    yield f"relay H{signal} = (go{way}{lane}0_{z} | go{way}{lane}1_{z}) & WEST_{z} & EAST_{z}"
    yield f"relay HP{signal} = H{signal} {{ slow: drop }}"
    yield f"relay TE{signal} = !AS{signal} & !HP{signal} & {unset} {{ delay: 90 s }}"
    yield f"relay AS{signal} = !HP{signal} & ({approach} | TE{signal} | AS{signal}) {{ rest: up }}"
    beyond = z + 1 if way == "E" else z - 1
    yield f"relay G{signal} = H{signal} & " + (
        f"HP{way}{lane}_{beyond}" if 0 <= beyond < zones else "open | HP" + signal
    )
    yield f"relay INTO{signal} = R{way}0{lane}_{z} | R{way}1{lane}_{z} {{ slow: drop }}"


def _point(point, z):
    name = f"{point}_{z}"
    calls = {
        wanted: " | ".join(
            f"R{route}_{z}" for route in ROUTES if (_reversed_point(route) == point) == wanted
        )
        for wanted in (True, False)
    }
    yield f"key hand{name}"
    senses = "local: straight, straight; field: straight, crossed"
    yield f"pair K{name} {{ relays: KN{name}, KR{name}; {senses} }}"
    yield f"relay FREE{name} = TP0_{z} & TP1_{z} & " + " & ".join(
        f"!L{route}_{z}" for route in ROUTES
    )
    release = f"release: FREE{name} & ({calls[False]})"
    yield f"relay CMD{name} = FREE{name} & ({calls[True]} | hand{name}) {{ {release} }}"
    yield f"relay NOR{name} = !CMD{name} & KN{name} & !KR{name}"
    yield f"relay REV{name} = CMD{name} & KR{name} & !KN{name}"


def _zone(z, zones):
    for lane in LANES:
        yield f"track T{lane}_{z} {{ length: 90 m }}"
        yield f"relay TP{lane}_{z} = T{lane}_{z}"
    for way, lane in product("EW", LANES):
        yield from _signal(way, lane, z, zones)
    for route in ROUTES:
        yield from _route(route, z, zones)
    for point in "ab":
        yield from _point(point, z)
    # Every signal needs every locked point of the plant to be detected.
    yield f"relay OK_{z} = " + " & ".join(f"(FREE{p}_{z} | NOR{p}_{z} | REV{p}_{z})" for p in "ab")
    yield f"relay WEST_{z} = OK_{z}" + (f" & WEST_{z - 1}" if z else "")
    yield f"relay EAST_{z} = OK_{z}" + (f" & EAST_{z + 1}" if z + 1 < zones else "")


def plant(zones=35):
    lines = ["plant Generated { kind: acei; levers: route }"]
    lines += [f"track P{lane}_{z} {{ length: 400 m }}" for z in range(zones + 1) for lane in LANES]
    lines += [f"relay PP{lane}_{z} = P{lane}_{z}" for z in range(zones + 1) for lane in LANES]
    lines += [line for z in range(zones) for line in _zone(z, zones)]
    return "\n".join(lines) + "\n"


def true_nevers(zones=35):
    """By the kind of proof that each needs."""
    kinds = {"settled": [], "induction": [], "timing": []}
    for z in range(zones - 1):
        for lane in LANES:
            kinds["settled"].append(f"HE{lane}_{z} & HW{lane}_{z}")
            kinds["settled"].append(f"HE{lane}_{z} & HW{1 - lane}_{z} & !NOR{'ab'[lane]}_{z}")
            straight = f"NORa_{z} & NORb_{z} & NORa_{z + 1} & NORb_{z + 1}"
            kinds["timing" if lane else "induction"].append(
                f"HE{lane}_{z} & HW{lane}_{z + 1} & {straight}"
            )
    return kinds


def false_nevers(zones=35, most=50):
    """Each needs two diverging routes, and so at least ten input changes."""
    every = [
        circuit
        for z in range(zones - 3)
        for circuit in (
            f"HE0_{z} & REVa_{z} & HW0_{zones - 1} & REVb_{zones - 1}",
            f"HE0_{z} & REVa_{z} & HW1_{z + 1} & REVa_{z + 1}",
            f"HE1_{z} & REVb_{z} & HE0_{z + 1} & REVa_{z + 1} & !ASW0_{z + 3} & !HW0_{z + 3}",
        )
    ]
    count = min(most, len(every))
    return [every[number * len(every) // count] for number in range(count)]
