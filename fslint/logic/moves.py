"""One step of a trace."""

from typing import NamedTuple


class Move(NamedTuple):
    name: str
    to: str
    """`up`, `down`, or a lever's position."""
    kind: str = "relay"
    """`lever`, `key`, `track` or `relay`: a lever may share its name with any of the others."""
    is_input: bool = False
    """Made from outside, in a settled state. A timer's pick-up counts as one."""
