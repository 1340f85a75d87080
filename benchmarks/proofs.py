"""Times the prover on Borgo Lento and on a generated plant of 2,000 relays, beside ABC."""

import argparse
import re
import shutil
import sys
import tempfile
from pathlib import Path

from benchmarks import route_plant
from benchmarks.bench import SAMPLES, Bench, add_options, described


def _copy_of_borgo_lento(bench, name):
    return shutil.copytree(SAMPLES / "borgo-lento", bench.scratch / name) / "plant.fsd"


def _edit(file, pattern, replacement, count=0):
    text, made = re.subn(pattern, replacement, file.read_text(encoding="utf-8"), count=count)
    assert made, f"{file.name} has no {pattern}"
    file.write_text(text, encoding="utf-8")


def without_routes(bench):
    plant = _copy_of_borgo_lento(bench, "without-routes")
    _edit(plant.with_name("routes.fsd"), r"(?m)^route .*\n", "")
    _edit(plant.with_name("field.fsd"), r"clear: [\w<>]+; |; (track|to_normal|to_reverse): \w+", "")
    bench.measure("Borgo Lento without its route table, every rule on", plant)


def with_routes(bench):
    plant = _copy_of_borgo_lento(bench, "with-routes")
    bench.measure("Borgo Lento with its route table, every rule on", plant, routes=8)


def cached(bench):
    plant = _copy_of_borgo_lento(bench, "cached")
    print("Borgo Lento with its route table and the cache, every rule on")
    print(f"  first run: {described(*bench.own.check(plant, cache=True))}")
    _edit(plant.with_name("piano-cavi.csv"), r"(?m)^(TW1\W+\d+)0\b", r"\g<1>1", count=1)
    print(f"  with a cable 1 m longer: {described(*bench.own.check(plant, cache=True))}")


def _measure_nevers(bench, title, circuits, errors, wiring=None):
    plant, zones = bench.scratch / "generated.fsd", bench.options.zones
    nevers = "".join(f"never N{number} = {circuit}\n" for number, circuit in enumerate(circuits))
    plant.write_text((wiring or route_plant.plant(zones)) + nevers)
    relays = plant.read_text().count("\nrelay ")
    title = f"{relays} relays, --select RL01: {len(circuits)} {title}"
    bench.measure(title, plant, "RL01", errors=errors)


def true_ones(bench):
    kinds = route_plant.true_nevers(bench.options.zones)
    circuits = [*kinds["induction"], *kinds["timing"], *kinds["settled"]][:200]
    counts = {kind: len(set(circuits) & set(group)) for kind, group in kinds.items()}
    _measure_nevers(bench, f"true nevers {counts}", circuits, 0)


def false_ones(bench):
    circuits = route_plant.false_nevers(bench.options.zones)
    _measure_nevers(bench, "false nevers in one run", circuits, len(circuits))


def race(bench):
    zones = bench.options.zones
    racy = route_plant.plant(zones).replace(" { slow: drop }", "")
    circuits = route_plant.true_nevers(zones)["timing"][:5][-1:]
    _measure_nevers(bench, "never that only a race breaks", circuits, 1, racy)


def forty_conditions(bench):
    names, plant = [f"C{n}" for n in range(40)], bench.scratch / "forty.fsd"
    print("The W rules on an occupation with 40 conditions")
    for title, held in (("all", names), ("all but one", names[:23] + names[24:])):
        text = "plant P\nlever S\n" + "".join(f"relay {name} {{ rest: up }}\n" for name in names)
        text += f"relay W = S[ia..ii] | W & {' & '.join(held)}\n"
        text += f"relay H = S[i] & W & {' & '.join(names)}\n"
        plant.write_text(text + "occupation B { lever: S[i]; h: H; w: W }")
        print(f"  W holds through {title}: {described(*bench.own.check(plant, 'WR'))}")


PARTS = {
    "no-routes": without_routes,
    "routes": with_routes,
    "cached": cached,
    "true": true_ones,
    "false": false_ones,
    "race": race,
    "forty": forty_conditions,
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument(
        "--zones", type=int, default=35, metavar="N", help="of the generated plant; 4 or more"
    )
    add_options(parser)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options, Path(scratch))
        for part in options.parts:
            PARTS[part](bench)
    return bool(bench.faults)


if __name__ == "__main__":
    sys.exit(main())
