"""Seeded random designs that use every kind of relay and of condition."""

import random

from tests.support.oracle.circuits import POSITIONS, at, back, front, parallel, series
from tests.support.oracle.design import Design, Lever, Never, Occupation, Point, Relay
from tests.support.oracle.machine import WAYS, Machine
from tests.support.oracle.random_speeds import vary_speeds


class _Dice(random.Random):
    def __init__(self, seed):
        super().__init__(seed)
        self._nets = 0

    def chance(self, share):
        return self.random() < share

    def circuit(self, names, depth=2):
        if depth and self.chance(0.75):
            parts = [self.circuit(names, depth - 1) for _ in range(self.randint(2, 3))]
            return (self.choice(("and", "and", "or")), *parts)
        if self.chance(0.15):
            return at("S", *self.sample(POSITIONS, self.randint(1, 3)))
        return self.choice((front, front, back))(self.choice(names))

    def condition(self, names, depth=1):
        condition = self.circuit(names, depth)
        if self.chance(0.2):
            self._nets += 1
            condition = ("net", f"Net{self._nets}", condition)
        return ("not", condition) if self.chance(0.25) else condition

    def conjunction(self, names):
        parts = (self.condition(names, self.choice((0, 0, 1))) for _ in range(self.randint(1, 3)))
        return series(*parts)


def random_design(seed):
    dice = _Dice(seed)
    design = Design(levers={"S": Lever()}, pairs=(("PN", "PR"),) * dice.randint(0, 1))
    design.inputs = {
        f"I{n}": dice.choice(("key", "track", "up", "down")) for n in range(dice.randint(1, 2))
    }
    inputs = [*design.inputs, *sum(design.pairs, ())]
    relays = [f"R{n}" for n in range(dice.randint(1, 5))]
    names = [*inputs, *relays, "W", "H"]
    for n, name in enumerate(relays):
        # Relays that all read each other nearly always buzz, and then no goal can pass.
        readable = names if dice.chance(0.3) else [*inputs, *relays[:n]]
        design.relays[name] = _relay(dice, name, readable)
    _add_occupation(dice, design, [*inputs, *relays], names)
    if dice.chance(0.15):
        design.relays["F"] = Relay(series(dice.circuit(names, 0), back("G")), slow="both")
        design.relays["G"] = Relay(front("F"), slow=dice.choice((None, "both")))
    vary_speeds(dice, design, timed_share=0.1)
    _add_restraints(dice, design, inputs, names)
    _add_goals(dice, design, relays + names)
    return design


def _relay(dice, name, readable):
    circuit = dice.circuit(readable)
    if dice.chance(0.4):
        circuit = parallel(circuit, series(front(name), dice.circuit(readable, 1)))
    return Relay(
        circuit,
        release=dice.circuit(readable, 1) if dice.chance(0.2) else None,
        rest=dice.choice(("down", "down", "up")),
        slow=dice.choice((None, None, None, "pick", "drop", "both")),
        timer=dice.chance(0.15),
    )


def _add_occupation(dice, design, others, names):
    def usually(circuit):
        return circuit if dice.chance(0.85) else dice.circuit(names, 1)

    def repeated(contact, name):
        """Through up to two relays, which are now and then more than repeaters."""
        for n in range(dice.choice((0, 0, 0, 1, 1, 2))):
            relay = Relay(contact, slow=dice.choice((None, None, "pick", "drop")))
            if dice.chance(0.1):
                relay.release = at("S", "N")
            relay.timer = dice.chance(0.05)
            design.relays[f"{name}{n}"], contact = relay, front(f"{name}{n}")
        return contact

    conditions = dice.circuit(others, 1)
    clearing = dice.choice((("i",), ("i",), ("a", "i"), ("ii", "i")))
    stick = series(usually(front("W")), usually(conditions))
    feed = usually(at("S", "ia", "N", "ii"))
    design.relays["W"] = Relay(parallel(feed, stick), slow=dice.choice((None, None, "drop")))
    lever = at("S", *clearing)
    contacts = [repeated(lever, "SR") if dice.chance(0.3) else lever, repeated(front("W"), "WR")]
    # Where H leans on W for its conditions, it can pick up for an instant without them.
    contacts += [conditions] if dice.chance(0.85) else []
    design.relays["H"] = Relay(series(*map(usually, contacts)))
    stated = dice.choice((conditions, conditions, ("not", ("not", conditions)), None, None))
    design.occupation = Occupation("S", clearing, "H", dice.choice(("W", "W", "W", None)), stated)


def _add_restraints(dice, design, inputs, names):
    if dice.chance(0.3):
        locked_into = dice.sample(POSITIONS, dice.choice((0, 1, 2)))
        design.levers["S"] = Lever(free=dice.condition(names), locked_into=tuple(locked_into))
    if design.pairs and dice.chance(0.3):
        drives = {way: dice.condition(names, 0) for way in WAYS}
        design.points["1"] = Point(design.pairs[0], drives=drives)
    machine = Machine(design)
    for _ in range(dice.choice((0, 0, 0, 1, 1, 2))):
        assumption = dice.condition(inputs)
        holds_at_rest = machine.closed(assumption)(machine.start)
        design.assumptions += (assumption if holds_at_rest else ("not", assumption),)


def _add_goals(dice, design, names):
    plain = dice.conjunction(names)
    circuit, after = dice.conjunction(names), dice.condition(names)
    until = dice.condition(names, 0) if dice.chance(0.8) else None
    design.nevers = {
        "settled": Never(plain),
        "passing": Never(plain, in_passing=True),
        "watched": Never(circuit, False, after, until),
        "watched_passing": Never(circuit, True, after, until),
    }
    design.possibles = {"wanted": dice.conjunction(names)}
