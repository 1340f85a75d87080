"""The moves that levers and relays make, and where each starts."""

from enum import IntEnum
from typing import NamedTuple

from fslint.design.kinds import SPEEDS, Relay

BEHAVIOUR = frozenset(("circuit", "release", "rest", *SPEEDS))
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
    """A move is made only when no move of an earlier pace is due.

    The numbers are far apart to leave room for the ranks of a `Network`.
    """

    QUICK = 0
    ORDINARY = 1_000_000
    SLOW = 2_000_000
    INPUT = 3_000_000


ANY_MOMENT = Pace.QUICK
"""As a case's `turn`, this asks for any state, settled or not, since no move has a lower rank."""


def pace_of(relay: Relay, picking_up: bool) -> Pace:
    if (relay.delay if picking_up else relay.drop_delay) is not None:
        return Pace.INPUT
    stated = ("both", "pick" if picking_up else "drop")
    if relay.slow in stated:
        return Pace.SLOW
    return Pace.QUICK if relay.quick in stated else Pace.ORDINARY
