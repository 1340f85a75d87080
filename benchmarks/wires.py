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
READ = """import gc, pathlib, sys
gc.set_threshold(500_000, 20, 20)  # as the command does
from fslint.reading.reader import read_plant
plant, problems = read_plant(pathlib.Path(sys.argv[1]))
assert plant.as_wired.feeds and not problems
"""
COMMANDS = {
    "read and derived": ["python", "-P", "-c", READ],
    "circuits": ["fslint", "circuits"],
    "check": ["fslint", "check", "--no-cache"],
}


def measure(title, room, runs, names=tuple(COMMANDS), expected=0):
    with tempfile.TemporaryDirectory() as scratch:
        plant = room.write(Path(scratch))
        timings = medians([[*COMMANDS[name], plant] for name in names], runs, expected)
    costs = (
        f"{name} {timing.seconds:.2f} s, {timing.megabytes:.0f} MB"
        for name, timing in zip(names, timings, strict=True)
    )
    print(f"{title}, {len(room.wires)} wires: {'; '.join(costs)}", flush=True)
    return timings[-1].output


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", nargs="+", type=int, default=[1000, 10_000], metavar="N")
    parser.add_argument("--runs", type=int, default=3, metavar="N", help="medians of so many (3)")
    options = parser.parse_args()
    timed = partial(measure, runs=options.runs)
    timed("start-up alone", wire_lists.chain(3))
    for size in options.sizes:
        for name, shape in SHAPES.items():
            timed(name, shape(size))
        both = wire_lists.relay_room(size, with_circuits=True)
        timed("relay room with its circuits", both, names=["check"])
    timed("12 by 12 grid", wire_lists.grid(12, 12, 1))
    for side in (16, 25, 50):
        mesh = wire_lists.grid(side, side, 1)
        said = timed(f"{side} by {side} grid, refused", mesh, names=["check"], expected=1)
        assert "relay R0 make a mesh that is too dense" in said


if __name__ == "__main__":
    main()
