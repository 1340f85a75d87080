"""The moves that levers and relays make, and where each starts."""

from enum import IntEnum
from typing import NamedTuple

from fslint.design.kinds import Relay

BEHAVIOUR = frozenset(("circuit", "release", "rest", "slow", "delay"))
"""The attributes that decide how a relay moves."""


class Move(NamedTuple):
    """One step of a trace."""

    name: str
    to: str
    """`up`, `down`, or a lever's position."""
    kind: str = "relay"
    """`lever`, `key`, `track` or `relay`: a lever may share its name with any of the others."""
    is_input: bool = False
    """Made from outside, in a settled state. A timer's pick-up counts as one."""
    matters: bool = False
    """One of the few relays that explain a failure."""


class Pace(IntEnum):
    ORDINARY = 0
    SLOW = 1
    INPUT = 2


def pace_of(relay: Relay, picking_up: bool) -> Pace:
    if picking_up and relay.delay is not None:
        return Pace.INPUT
    return Pace.SLOW if relay.slow in ("both", "pick" if picking_up else "drop") else Pace.ORDINARY
