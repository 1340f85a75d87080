"""Gives the relays of a random design their quick moves and off-delays."""

_NAMED = {(): None, ("pick",): "pick", ("drop",): "drop", ("pick", "drop"): "both"}


def _naming(moves):
    return _NAMED[tuple(moves)]


def vary_speeds(dice, design, timed_share):
    """A third of the designs are left as they are. No move ends up with two speeds."""
    is_varied = dice.random() < 2 / 3
    if is_varied:
        design.quick = dice.choice((None, None, None, "drop", "drop", "drop", "pick", "both"))
    for relay in design.relays.values():
        if is_varied and dice.random() < (0.4 if relay.timer else timed_share):
            relay.drop_timer = True
        timed = {"pick": relay.timer, "drop": relay.drop_timer}
        relay.slow = _naming(m for m in timed if relay.slow in (m, "both") and not timed[m])
        if is_varied and dice.random() < 0.3:
            free = [move for move in timed if not relay.stated_speed(move)]
            relay.quick = _naming(move for move in free if dice.random() < 0.7)
