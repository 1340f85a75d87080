"""Facts about two-element relays: their phases, senses and torque."""

from fslint.design.kinds import Pair, Supply, Track


def two_element(track: Track) -> bool:
    return track.relay == "two_element"


def in_phase(first: Supply, second: Supply) -> bool:
    return first is second or first.phase == second.phase


def picks_up(track: Track) -> bool:
    return (track.feed, track.local, track.field).count("crossed") % 2 == 0


def opposite(sense: str) -> str:
    return {"straight": "crossed", "crossed": "straight", "left": "right", "right": "left"}[sense]


def torques(pair: Pair) -> tuple[bool, bool]:
    """For each relay, whether its two elements are wired the same way round."""
    pair.require("local", "field")
    return pair.local[0] == pair.field[0], pair.local[1] == pair.field[1]
