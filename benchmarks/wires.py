"""Times the reading of wire lists and the deriving of their formulas, and the refusal of a mesh."""

import argparse
import tempfile
from functools import partial
from pathlib import Path

from benchmarks import wire_lists
from benchmarks.timing import medians

SHAPES = {
    "relay room": wire_lists.relay_room,
    "chain": wire_lists.chain,
    "pole changers": wire_lists.pole_changers,
    "ladder": wire_lists.ladder,
}


def measure(title, room, command, runs, expected=0):
    with tempfile.TemporaryDirectory() as scratch:
        (timing,) = medians([["fslint", *command, room.write(Path(scratch))]], runs, expected)
    cost = f"{timing.seconds:.2f} s, {timing.megabytes:.0f} MB"
    print(f"{title}, {len(room.wires)} wires, fslint {' '.join(command)}: {cost}", flush=True)
    return timing.output


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", nargs="+", type=int, default=[1000, 10_000], metavar="N")
    parser.add_argument("--runs", type=int, default=3, metavar="N", help="medians of so many (3)")
    options = parser.parse_args()
    timed = partial(measure, runs=options.runs)
    for size in options.sizes:
        for name, shape in SHAPES.items():
            timed(name, shape(size), ["circuits"])
        timed("relay room", wire_lists.relay_room(size), ["check", "--no-cache"])
        both = wire_lists.relay_room(size, with_circuits=True)
        timed("relay room with its circuits", both, ["check", "--no-cache"])
    timed("12 by 12 grid", wire_lists.grid(12, 12, 1), ["check", "--no-cache"])
    for side in (25, 50):
        mesh = wire_lists.grid(side, side, 1)
        said = timed(f"{side} by {side} grid", mesh, ["check", "--no-cache"], expected=1)
        assert "relay R0 make a mesh that is too dense" in said


if __name__ == "__main__":
    main()
