"""Facts about two-element relays: their phases, senses and torque."""

from fslint.base.messages import Message
from fslint.design.element import MissingError
from fslint.design.kinds import PHASES, Pair, Supply, Track


def two_element(track: Track) -> bool:
    return track.relay == "two_element"


def phases(first: Supply, second: Supply) -> tuple[str, str]:
    """Raises `MissingError` unless they can be compared: `single` may be any of the three."""
    found = first.phase, second.phase
    if found.count("single") == 1:
        raise MissingError((first, second)[found.index("single")], "named_phase")
    return found


def in_phase(first: Supply, second: Supply) -> bool:
    return first is second or len(set(phases(first, second))) == 1


def in_words(value: str) -> Message:
    """A sense, a side or a phase, for a sentence in the reader's language."""
    if value in PHASES:
        return Message("values.on_phases", phases=value)
    return Message(f"values.word_{value}")


def picks_up(track: Track) -> bool:
    return (track.feed, track.local, track.field).count("crossed") % 2 == 0


def opposite(sense: str) -> str:
    return {"straight": "crossed", "crossed": "straight", "left": "right", "right": "left"}[sense]


def torques(pair: Pair) -> tuple[bool, bool]:
    """For each relay, whether its two elements are wired the same way round."""
    pair.require("local", "field")
    return pair.local[0] == pair.field[0], pair.local[1] == pair.field[1]
