"""A design as the text of a .fsd file."""

from tests.support.oracle.circuits import at, walk, written
from tests.support.oracle.design import DROP_DELAY

_INPUTS = {"key": "key {}", "track": "track {} {{ length: 100 m }}"}


class _Writer:
    def __init__(self):
        self.lines = ["plant Test"]
        self._nets = set()

    def circuit(self, circuit):
        """Declares the nets that it is the first to use."""
        if not circuit:
            return None
        for node in walk(circuit):
            if node[0] == "net" and node[1] not in self._nets:
                self._nets.add(node[1])
                self.lines.append(f"net {node[1]} = {written(node[2])}")
        return written(circuit)

    def declare(self, head, body=None, **attributes):
        given = [
            f"{key}: {value if isinstance(value, str) else ', '.join(value)}"
            for key, value in attributes.items()
            if value
        ]
        head += f" = {self.circuit(body)}" if body else ""
        self.lines.append(f"{head} {{ {'; '.join(given)} }}" if given else head)


def text_of(design):
    writer = _Writer()
    for write in (_inputs, _relays, _conditions, _route_table):
        write(design, writer)
    return "\n".join(writer.lines) + "\n"


def _time(seconds):
    return seconds and f"{seconds} s"


def _inputs(design, writer):
    for name, kind in design.inputs.items():
        if kind in _INPUTS:
            writer.declare(_INPUTS[kind].format(name))
        else:
            outside_timer = _time(design.outside_timers.get(name))
            writer.declare(f"relay {name}", rest=kind, outside_timer=outside_timer)
    for name, lever in design.levers.items():
        writer.declare(
            f"lever {name}",
            positions=lever.positions,
            free=writer.circuit(lever.free),
            locked_into=lever.locked_into,
        )
    for pair in design.pairs:
        writer.declare(f"pair P{pair[0]}", relays=pair)


def _relays(design, writer):
    if design.quick:
        writer.declare("defaults relay", quick=design.quick)
    for name, relay in design.relays.items():
        writer.declare(
            f"relay {name}",
            relay.circuit,
            rest=relay.rest,
            release=writer.circuit(relay.release),
            slow=relay.slow,
            quick=relay.quick,
            delay=relay.timer and _time(relay.delay),
            drop_delay=relay.drop_timer and _time(DROP_DELAY),
        )


def _conditions(design, writer):
    for number, assumption in enumerate(design.assumptions):
        writer.declare(f"assume given{number}", assumption)
    for name, never in design.nevers.items():
        writer.declare(
            f"never {name}",
            never.circuit,
            in_passing=never.in_passing and "yes",
            after=writer.circuit(never.after),
            until=writer.circuit(never.until),
        )
    for name, circuit in design.possibles.items():
        writer.declare(f"possible {name}", circuit)
    if item := design.occupation:
        writer.declare(
            "occupation O",
            lever=written(at(item.lever, *item.clearing)),
            h=item.h,
            w=item.w,
            conditions=writer.circuit(item.conditions),
        )


def _route_table(design, writer):
    for name, point in design.points.items():
        writer.declare(
            f"{point.kind} {name}",
            detection=f"P{point.detection[0]}",
            track=point.tracks,
            to_normal=writer.circuit(point.drives.get("normal")),
            to_reverse=writer.circuit(point.drives.get("reverse")),
            released_by=writer.circuit(point.released_by),
        )
    for name, clear in design.signals.items():
        writer.declare(
            f"signal {name}",
            clear=writer.circuit(clear),
            automatic=name in design.automatic and "yes",
            fleeting=writer.circuit(design.fleeting.get(name)),
        )
    for name, route in design.routes.items():
        writer.declare(
            f"route {name}",
            signal=route.signal,
            tracks=route.tracks,
            normal=[point for point, way in route.points.items() if way == "normal"],
            reverse=[point for point, way in route.points.items() if way == "reverse"],
            conditions=writer.circuit(route.conditions),
            may_be_occupied=route.may_be_occupied,
            approach=route.approach,
            set=writer.circuit(route.set),
            conflicts=route.conflicts,
            timer=writer.circuit(route.timer),
            released_by=writer.circuit(route.released_by),
            clear=writer.circuit(route.clear),
            overlap=route.overlap,
            approaching=writer.circuit(route.approaching),
            release_time=_time(route.release_time),
            flank_until=route.flank_until,
        )
