"""The kinds of declaration, each with its attributes.

Levers and nets are declared in `circuit.py`, since a circuit's nodes refer to them.
Quantities are floats in m, ohm, A, V, VA, uF, Hz and s; a conductor is its section in mm2.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from fslint.design.circuit import Circuit, Constant, LeverContact
from fslint.design.circuit import Lever as Lever
from fslint.design.circuit import Net as Net
from fslint.design.element import Element, field
from fslint.design.values import (
    CONDITION,
    Amount,
    Choice,
    CircuitValue,
    Connections,
    Count,
    JointEnds,
    ListOf,
    Name,
    Onward,
    Pins,
    Reference,
    RunValue,
    UnitType,
    YesNo,
    set_of,
)

SENSE = Choice("straight", "crossed")
PHASES = ("1-2", "2-3", "3-1")
_ROLE = Name(as_printed=True)
LEGS = ("toe", "normal_to", "reverse_to")
Lead: TypeAlias = "Track | Point | str"
"""Where a leg leads: to a track, to a point or the crossing in its own track, or to the end of the line."""
_COILS = ("TN1", "TN2", "TR1", "TR2")


class Leg(NamedTuple):
    """One cable of a run; `parallel` conductors share each wire's current."""

    cable: Cable
    parallel: int


Run = tuple[Leg, ...]


class End(NamedTuple):
    track: Track
    end: str
    """`A`, `R` or `branch`."""


class Supply(Element):
    KIND = "supply"
    phase: str = field(Choice(*PHASES, "single"))
    voltage: float = field(Amount("V"))
    night_voltage: float = field(Amount("V"))
    power: float = field(Amount("VA"))


class Cable(Element):
    KIND = "cable"
    length: float = field(Amount("m"), required=True)
    conductor: float = field(Amount("mm2"), required=True)
    cores: int = field(Count(least=1))


class Feeder(Element):
    KIND = "feeder"
    supply: Supply = field(Reference("supply"))
    breaker: float | None = field(Amount("A"), default=None)
    fuse: float | None = field(Amount("A"), default=None)


class Track(Element):
    KIND = "track"
    USUAL = ("length",)
    length: float = field(Amount("m"))
    relay: str = field(Choice("two_element", "rectifier"), default="two_element")
    feeder: Feeder = field(Reference("feeder"))
    feed_via: Run = field(RunValue(Leg))
    receive_via: Run = field(RunValue(Leg))
    receive_resistance: float = field(Amount("ohm"))
    receive_limiter: float = field(Amount("ohm"))
    tap: float = field(Amount("V"))
    feed: str = field(SENSE)
    local: str = field(SENSE)
    local_supply: Supply = field(Reference("supply"))
    capacitor: float | None = field(Amount("uF"), default=None)
    insulated_rail: str = field(Choice("left", "right"))
    current: float = field(Amount("A"))
    short_circuit: float = field(Amount("A"))
    shunt: float = field(Amount("ohm"))
    alone: bool = field(YesNo(), default=False)
    crossing: tuple[Lead, ...] = field(ListOf(Onward()), default=())
    pins: Mapping[str, str] | None = field(Pins(), default=None)
    field: str = field(SENSE)  # declared last, since it hides the function `field`


class Joint(Element):
    """Its name is its two ends, as in `10.A, 11.R`."""

    KIND = "joint"
    ends: tuple[End, End] = field(JointEnds(End), required=True)


class TrainPath(Element):
    KIND = "path"
    tracks: tuple[Track, ...] = field(ListOf(Reference("track")), required=True)
    cab_signal: bool = field(YesNo(), default=False)


class Point(Element):
    KIND = "point"
    feeder: Feeder = field(Reference("feeder"))
    feed_via: Run = field(RunValue(Leg))
    control_via: Run = field(RunValue(Leg))
    control_resistance: float = field(Amount("ohm"))
    motor_via: Run = field(RunValue(Leg))
    motor_resistance: float = field(Amount("ohm"))
    detection: Pair = field(Reference("pair"))
    track: tuple[Track, ...] = field(ListOf(Reference("track"), distinct=True))
    to_normal: Circuit = field(CONDITION)
    to_reverse: Circuit = field(CONDITION)
    released_by: Circuit | None = field(CONDITION, default=None)
    toe: tuple[Lead, ...] = field(ListOf(Onward()))
    normal_to: tuple[Lead, ...] = field(ListOf(Onward()))
    reverse_to: tuple[Lead, ...] = field(ListOf(Onward()))


class Crossover(Point):
    KIND = "crossover"
    link_via: Run = field(RunValue(Leg))
    links: tuple[tuple[str, str], ...] = field(Connections(_COILS))


class Signal(Element):
    KIND = "signal"
    feeder: Feeder = field(Reference("feeder"))
    feed_via: Run = field(RunValue(Leg))
    feed_resistance: float = field(Amount("ohm"))
    control_via: Run = field(RunValue(Leg))
    control_resistance: float = field(Amount("ohm"))
    detection: tuple[Pair, ...] = field(set_of(Reference("pair")))
    tap: float = field(Amount("V"))
    unit: str = field(Choice("new", "old"))
    unit_strap: int = field(Count(least=1, most=2))
    protection_transformer: bool = field(YesNo())
    terminals: tuple[tuple[str, str], ...] = field(Connections())
    screen_serial: int = field(Count())
    screen_strap: float = field(Amount("V"))
    screen_supply: float = field(Amount("V"))
    clear: Circuit = field(CONDITION)
    automatic: bool = field(YesNo(), default=False)
    fleeting: Circuit | None = field(CONDITION, default=None)
    between: tuple[Lead, Lead] = field(ListOf(Onward(), size=2, distinct=True))


def gives_no_authority(signal: Signal) -> bool:
    """A distant signal or a stop board says so with `clear: open`."""
    clear = vars(signal).get("clear")
    return isinstance(clear, Constant) and not clear.closed


class Route(Element):
    KIND = "route"
    signal: Signal = field(Reference("signal"), required=True)
    tracks: tuple[Track, ...] = field(ListOf(Reference("track"), distinct=True), required=True)
    normal: tuple[Point, ...] = field(set_of(Reference("point")), default=())
    reverse: tuple[Point, ...] = field(set_of(Reference("point")), default=())
    conditions: Circuit | None = field(CONDITION, default=None)
    may_be_occupied: tuple[Track, ...] = field(set_of(Reference("track")), default=())
    approach: tuple[Track, ...] = field(set_of(Reference("track")), default=())
    set: Circuit | None = field(CONDITION, default=None)
    conflicts: tuple[Route, ...] = field(set_of(Reference("route")), default=())
    timer: Circuit | None = field(CONDITION, default=None)
    released_by: Circuit | None = field(CONDITION, default=None)
    clear: Circuit | None = field(CONDITION, default=None)
    overlap: tuple[Track, ...] = field(ListOf(Reference("track"), distinct=True), default=())
    approaching: Circuit | None = field(CONDITION, default=None)
    release_time: float | None = field(Amount("s"), default=None)
    flank_until: Track | None = field(Reference("track"), default=None)


class Pair(Element):
    KIND = "pair"
    relays: tuple[PairRelay, PairRelay] = field(
        ListOf(Reference("pair relay"), size=2), required=True
    )
    roles: tuple[str, str] | None = field(ListOf(_ROLE, size=2), default=None)
    local: tuple[str, str] = field(ListOf(SENSE, size=2))
    local_supply: Supply = field(Reference("supply"))
    pins: Mapping[str, str] | None = field(Pins(), default=None)
    field: tuple[str, str] = field(
        ListOf(SENSE, size=2)
    )  # declared last, since it hides the function `field`


class PairRelay(Element):
    """One of the two relays that a pair declares."""

    KIND = "relay"
    pair: Pair

    @property
    def role(self) -> str:
        roles = self.pair.roles
        return roles[self.pair.relays.index(self)] if roles else self.name


class Block(Element):
    KIND = "block"
    ends: tuple[str, str] = field(ListOf(Choice("fs1938", "cardani"), size=2), required=True)
    line_resistance: float = field(Amount("ohm"))
    fs_supply: float = field(Amount("V"))
    rho: float = field(Amount("ohm"))
    cardani_supply: float = field(Amount("V"))
    cardani_resistor: float = field(Amount("ohm"))
    e2_turns: int = field(Count(least=1))
    e2_wire: float = field(Amount("mm2"))
    bell_supply: float = field(Amount("V"))
    bell_separate: bool = field(YesNo())


class Key(Element):
    KIND = "key"
    role: str = field(_ROLE, default=str)
    pins: Mapping[str, str] | None = field(Pins(), default=None)


class Relay(Element):
    KIND = "relay"
    circuit: Circuit | None = field(CircuitValue(), default=None)
    rest: str = field(Choice("up", "down"), default="down")
    contacts: int = field(Count())
    release: Circuit | None = field(CircuitValue(), default=None)
    slow: str | None = field(Choice("pick", "drop", "both"), default=None)
    quick: str | None = field(Choice("pick", "drop", "both"), default=None)
    delay: float | None = field(Amount("s"), default=None)
    drop_delay: float | None = field(Amount("s"), default=None)
    outside_timer: float | None = field(Amount("s"), default=None)
    polarized: bool = field(YesNo(), default=False)
    role: str = field(_ROLE, default=str)
    pins: Mapping[str, str] | None = field(Pins(), default=None)


SPEEDS = ("slow", "quick", "delay", "drop_delay")
"""The attributes that say how soon a relay follows its circuit."""


def moves_governed(attribute: str, value: object) -> set[str]:
    """Which of `pick` and `drop` one of the `SPEEDS` speaks of."""
    move = {"delay": "pick", "drop_delay": "drop"}.get(attribute, value)
    return {name for name in ("pick", "drop") if move in (name, "both")}


def trusted_speeds(relay: Relay) -> list[tuple[str, str]]:
    """Its `quick`, `drop_delay` and `outside_timer`, where they are stated, each with its value."""
    stated = {name: vars(relay).get(name) for name in ("quick", "drop_delay", "outside_timer")}
    return [
        (name, value if isinstance(value, str) else f"{value:g} s")
        for name, value in stated.items()
        if value is not None
    ]


class Never(Element):
    KIND = "never"
    circuit: Circuit = field(CONDITION, required=True)
    in_passing: bool = field(YesNo(), default=False)
    after: Circuit | None = field(CONDITION, default=None)
    until: Circuit | None = field(CONDITION, default=None)


class Possible(Element):
    KIND = "possible"
    circuit: Circuit = field(CONDITION, required=True)


class Assume(Element):
    KIND = "assume"
    circuit: Circuit = field(CONDITION, required=True)


class Occupation(Element):
    KIND = "occupation"
    lever: LeverContact = field(CircuitValue(lever_only=True), required=True)
    h: Relay = field(Reference("relay"), required=True)
    w: Relay | None = field(Reference("relay"), default=None)
    conditions: Circuit | None = field(CONDITION, default=None)


class Unit(Element):
    KIND = "unit"
    type: str = field(UnitType(), required=True)
    circular: int = field(Count(least=1))


def starts_up(element: Element) -> bool:
    if isinstance(element, PairRelay):
        return "relays" not in element.pair.unreadable and element.pair.relays[0] is element
    return isinstance(element, Track) or vars(element).get("rest") == "up"
