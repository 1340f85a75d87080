"""Generates a clean, invented station of any size, as .fsd and as the same data in YAML.

It is made of districts of 6 track circuits, 3 points and 2 signals with their W and H circuits.
Every attribute is stated, so no check is skipped. One attribute stands on each line.
"""

import sys
from pathlib import Path

_PAIR = {"local": "straight, straight", "field": "straight, crossed"}


def _tracks(d):
    for n in range(6):
        sense = ("straight", "crossed")[n % 2]
        yield "track", f"T{d}_{n}", {
            "length": f"{150 + 20 * n} m", "tap": "8 V", "feeder": f"FT{d}", "feed_via": f"CT{d}",
            "receive_via": f"CT{d}", "receive_limiter": "2 ohm", "feed": sense, "local": sense,
            "field": "straight", "local_supply": f"Local{d}",
            "insulated_rail": ("left", "right")[n % 2], "short_circuit": "2.5 A", "shunt": "3 ohm",
        }  # fmt: skip
        if d or n:
            yield "joint", f"T{d}_{n - 1}.A, T{d}_{n}.R" if n else f"T{d - 1}_5.A, T{d}_0.R", {}
    yield (
        "path",
        f"Main{d}",
        {"tracks": ", ".join(f"T{d}_{n}" for n in range(6)), "cab_signal": "yes"},
    )


def _points(d):
    for name in (f"{d}_{n}" for n in range(3)):
        yield (
            "pair",
            f"K{name}",
            {"relays": f"KN{name}, KR{name}", **_PAIR, "local_supply": f"Local{d}"},
        )
        runs = {"feed_via": f"CP{d}", "control_via": f"CP{d}", "motor_via": f"CM{d}"}
        yield "point", f"P{name}", {"feeder": f"FP{d}", **runs, "detection": f"K{name}"}


def _signals(d):
    for n, name in enumerate((f"{d}_0", f"{d}_1")):
        yield (
            "pair",
            f"KS{name}",
            {"relays": f"D{name}, C{name}", **_PAIR, "local_supply": "LampsLocal"},
        )
        yield "signal", f"S{name}", {
            "feeder": f"FS{d}", "feed_via": f"CS{d}", "control_via": f"CS{d}", "tap": "130 V",
            "detection": f"KS{name}", "unit": "new", "unit_strap": "1",
            "protection_transformer": "yes", "screen_serial": "5210", "screen_strap": "48 V",
            "screen_supply": "48 V",
        }  # fmt: skip
        clear = [f"T{d}_{n + k}" for k in range(5)] + [f"KN{d}_{k} & !KR{d}_{k}" for k in range(3)]
        yield "lever", f"L{name}", {}
        yield "net", f"Clear{name}", {"=": " & ".join(clear)}
        w, h = f"L{name}[ia..ii] | W{name} & Clear{name}", f"L{name}[i] & W{name} & Clear{name}"
        yield "relay", f"W{name}", {"=": w, "rest": "up", "contacts": "4"}
        yield "relay", f"H{name}", {"=": h, "rest": "down", "contacts": "4"}
        yield "occupation", f"S{name}", {"lever": f"L{name}[i]", "h": f"H{name}", "w": f"W{name}"}
        yield "never", f"over_train{name}", {"=": f"H{name} & !T{d}_2"}


def declarations(districts):
    yield "plant", "Generated", {"kind": "ace"}
    for name, day, night, each in (("Lamps", 150, 120, 80), ("LampsLocal", 80, 96, 40)):
        voltages = {"voltage": f"{day} V", "night_voltage": f"{night} V"}
        yield "supply", name, {"phase": "1-2", **voltages, "power": f"{each * districts} VA"}
    for d in range(districts):
        yield "supply", f"Feed{d}", {"phase": "1-2", "voltage": "150 V", "power": "200 VA"}
        yield "supply", f"Local{d}", {"phase": "2-3", "voltage": "80 V", "power": "150 VA"}
        for use, conductor in (("T", 10), ("P", 10), ("M", 15), ("S", 10)):
            yield (
                "cable",
                f"C{use}{d}",
                {"length": "450 m", "conductor": f"{conductor}/10", "cores": "16"},
            )
        for use, supply, rating in (
            ("T", f"Feed{d}", 3),
            ("P", f"Feed{d}", 1.5),
            ("S", "Lamps", 0.25),
        ):
            yield "feeder", f"F{use}{d}", {"supply": supply, "breaker": f"{rating} A"}
        yield from (*_tracks(d), *_points(d), *_signals(d))


def as_fsd(districts):
    lines = []
    for kind, name, attributes in declarations(districts):
        head = f"{kind} {name}" + (f" = {attributes['=']}" if "=" in attributes else "")
        body = [f"  {key}: {value}" for key, value in attributes.items() if key != "="]
        lines += (
            [f"{head} {{", *body, "}"]
            if body[1:]
            else [head + (f" {{ {'; '.join(map(str.strip, body))} }}" if body else "")]
        )
    return "\n".join(lines) + "\n"


def as_yaml(districts):
    """Lists are kept as plain text, which is the least work for yamllint."""
    lines = ["---"]
    for kind, name, attributes in declarations(districts):
        lines.append(f"- {kind}: {name}")
        lines += [
            f"  {'circuit' if key == '=' else key}: {value}" for key, value in attributes.items()
        ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    count, stem = int(sys.argv[1]), Path(sys.argv[2])
    stem.with_suffix(".fsd").write_text(as_fsd(count))
    stem.with_suffix(".yaml").write_text(as_yaml(count))
