"""What must hold of every electrical design, tried on seeded random ones."""

import copy
import random
import re

import pytest

from tests.support.random_plants import (
    add_point,
    add_signal,
    add_track,
    findings_of,
    random_plant,
)

# Taps, fuses and voltages are left out: there the circulars set a band, not a limit.
LIMITS = {"SG01", "SG03", "SG09", "SU03", "TC01", "TC08", "TC10", "PT01", "PT02", "PT05", "DS06"}


def verdicts(plant, rules=None):
    return {
        (item.rule, item.subject)
        for item in findings_of(plant)
        if item.rule in (rules or [item.rule])
    }


def scale(attributes, name, factor):
    value, unit = attributes[name]
    attributes[name] = (value * factor, unit)


def worsen_cable(rng, plant, attribute, factor):
    """A measurement through the cable would then be out of date, so such a cable is not chosen."""
    measured = {
        f"cable {name}"
        for given in plant.values()
        if "feed_resistance" in given
        for name in given.get("feed_via", ())
    }
    cables = [name for name in plant if name.startswith("cable ") and name not in measured]
    for cable in rng.sample(cables, 4):
        scale(plant[cable], attribute, factor)


def raise_measurements(plant, factor):
    for given in plant.values():
        for name in given.keys() & {"feed_resistance", "receive_resistance"}:
            scale(given, name, factor)


WORSE = {
    "longer": lambda rng, plant, by: worsen_cable(rng, plant, "length", by),
    "thinner": lambda rng, plant, by: worsen_cable(rng, plant, "conductor", 1 / by),
    "measured higher": lambda rng, plant, by: raise_measurements(plant, by),
    "one more load": lambda rng, plant, by: [
        add(rng, plant, f"New{n}") for n, add in enumerate((add_signal, add_track, add_point))
    ],
}


@pytest.mark.parametrize("change", WORSE)
def test_a_worse_design_fails_every_limit_that_it_failed(change, campaign):
    failed = set()
    for seed in range(16 * campaign):
        rng = random.Random(f"{change} {seed}")
        plant = random_plant(rng)
        before = verdicts(plant, LIMITS)
        WORSE[change](rng, plant, rng.choice((1.001, 1.1, 2)))
        assert before <= verdicts(plant, LIMITS), seed
        failed |= {rule for rule, _ in before}
    assert {"SG01", "SU03", "TC01", "PT01"} <= failed


def test_a_lower_supply_fails_every_limit_that_it_failed(campaign):
    for seed in range(8 * campaign):
        rng = random.Random(seed)
        plant = random_plant(rng)
        # From above 150 V the load really falls with the voltage.
        rules = LIMITS - {"SU03"} if plant["supply Lamps"]["voltage"][0] > 150 else LIMITS
        before = verdicts(plant, rules)
        scale(plant["supply Lamps"], "voltage", rng.choice((0.999, 0.95, 0.4)))
        assert before <= verdicts(plant, rules), seed


def renamed(item):
    """Turns the order of the names round: G0 to G9, S1 to S8."""
    if isinstance(item, dict):
        return {renamed(key): renamed(value) for key, value in item.items()}
    if isinstance(item, list | tuple | set):
        return type(item)(map(renamed, item))
    if isinstance(item, str):
        return re.sub(r"\b(K?[GBDSTM])(\d)", lambda found: f"{found[1]}{9 - int(found[2])}", item)
    return item


def test_order_and_names_change_no_verdict(campaign):
    for seed in range(8 * campaign):
        rng = random.Random(seed)
        plant = random_plant(rng)
        declarations = list(renamed(copy.deepcopy(plant)).items())
        rng.shuffle(declarations)
        assert verdicts(dict(declarations)) == renamed(verdicts(plant)), seed
