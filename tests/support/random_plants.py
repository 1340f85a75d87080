"""Random electrical designs, as declarations that a test can change."""

import fslint

SENSES = ("straight", "crossed")
ELECTRICAL = ["DS,PT,SG,SU,TC,RL07"]


def text_of(plant):
    """`plant` maps `kind name` to attributes; a figure is a number and its unit."""

    def written(value):
        if isinstance(value, tuple):
            return f"{value[0]:.4f} {value[1]}"
        return ", ".join(value) if isinstance(value, list) else value

    return "".join(
        f"{subject} {{ {'; '.join(f'{key}: {written(value)}' for key, value in given.items())} }}\n"
        for subject, given in plant.items()
    )


def findings_of(plant):
    findings = fslint.lint_string(text_of(plant), select=ELECTRICAL).findings
    assert not [item for item in findings if item.rule <= "DS04"], text_of(plant)
    return findings


def _run(rng, letter):
    return [letter + cable for cable in rng.choice(("1", "1", "12", "12", "13", "4"))]


def _pair(rng, plant, name, supply):
    field = rng.choice([SENSES, SENSES, SENSES[::-1]])
    plant[f"pair {name}"] = {
        "relays": [f"{name}a", f"{name}b"],
        "local": ["straight", "straight"],
        "field": list(field),
        "local_supply": supply,
    }
    return name


def add_signal(rng, plant, name):
    pairs = [_pair(rng, plant, f"K{name}{n}", "Lit") for n in range(rng.choice((1, 1, 2)))]
    run = _run(rng, "S")
    signal = plant[f"signal {name}"] = {
        "feeder": "FS",
        "feed_via": run,
        "control_via": run,
        "detection": pairs,
        "tap": (rng.choice((144, 130, 110, 75)), "V"),
        "unit": rng.choice(("new", "new", "old")),
        "unit_strap": rng.choice("12"),
        "screen_serial": rng.choice(("4000", "4000", "6000")),
        "screen_strap": (rng.choice((48, 96)), "V"),
        "screen_supply": (rng.choice((48, 96)), "V"),
    }
    if rng.random() < 0.3:
        signal["feed_resistance"] = (rng.uniform(5, 130), "ohm")
        if rng.random() < 0.5:
            del signal["feed_via"]


def add_track(rng, plant, name):
    track = plant[f"track {name}"] = {
        "length": (rng.uniform(50, 1100), "m"),
        "feeder": "FT",
        "feed_via": _run(rng, "T"),
        "receive_via": _run(rng, "T"),
        "tap": (rng.choice((8, 10, 12)), "V"),
        "local_supply": "Local",
        **{sense: rng.choice(SENSES) for sense in ("feed", "local", "field")},
    }
    if rng.random() < 0.3:
        track["receive_resistance"] = (rng.uniform(15, 200), "ohm")


def add_point(rng, plant, name):
    plant[f"{rng.choice(('point', 'crossover'))} {name}"] = {
        "feeder": "FP",
        "feed_via": _run(rng, "T"),
        "control_via": _run(rng, rng.choice("TS")),
        "motor_via": _run(rng, "M"),
        "detection": _pair(rng, plant, f"K{name}", "Local"),
    }


def random_plant(rng):
    plant = {"plant P": {"frequency": (rng.choice((42, 45, 50)), "Hz")}}
    plant["plant P"]["cables"] = rng.choice(("planned", "laid"))
    for name, phase, voltage in (
        ("Feed", "1-2", 150),
        ("Local", "2-3", 80),
        ("Lamps", "3-1", rng.choice((150, 150, 141, 158))),
        ("Lit", "3-1", 80),
    ):
        power = (rng.uniform(40, 250), "VA")
        plant[f"supply {name}"] = {"phase": phase, "voltage": (voltage, "V"), "power": power}
    protection = rng.choice(({"breaker": (0.25, "A")}, {"fuse": (rng.uniform(0.6, 3), "A")}))
    plant["feeder FS"] = {"supply": "Lamps", **protection}
    plant["feeder FT"] = {"supply": "Feed", "breaker": (3, "A")}
    plant["feeder FP"] = {"supply": "Feed", "breaker": (1.5, "A")}
    for letter, longest in (("S", 1600), ("T", 700), ("M", 700)):
        for n in "1234":
            plant[f"cable {letter}{n}"] = {
                "length": (rng.uniform(50, longest), "m"),
                "conductor": (rng.choice((0.75, 0.75, 1, 1.5)), "mm2"),
                "cores": str(rng.randint(4, 30)),
            }
    for add, letter in ((add_signal, "G"), (add_track, "B"), (add_point, "D")):
        for n in range(rng.randint(1, 4)):
            add(rng, plant, f"{letter}{n}")
    for n in range(1, 4):
        if f"track B{n}" in plant:
            plant[f"joint B{rng.randrange(n)}.branch, B{n}.R"] = {}
    return plant
