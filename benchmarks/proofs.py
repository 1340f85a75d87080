"""Times the prover on a generated route-setting plant."""

import json
import statistics
import tempfile
import time
from pathlib import Path

import fslint
from benchmarks import route_plant
from benchmarks.timing import medians, once


def _with_nevers(path, circuits, plant=None):
    nevers = "".join(f"never N{number} = {circuit}\n" for number, circuit in enumerate(circuits))
    path.write_text((plant or route_plant.plant()) + nevers)
    return ["fslint", "--select", "RL01", "--format", "json", path]


def true_ones(path):
    kinds = route_plant.true_nevers()
    circuits = [*kinds["induction"], *kinds["timing"], *kinds["settled"]][:200]
    (reading,) = medians([_with_nevers(path, [])], 3)
    (timing,) = medians([_with_nevers(path, circuits)], 5)
    summary = json.loads(timing.output)["summary"]
    assert (summary["passed"], summary["skipped"]) == (2 * len(circuits), 0)
    counts = {kind: len(set(circuits) & set(group)) for kind, group in kinds.items()}
    print(f"reading the plant: {reading.seconds:.2f} s")
    print(f"{len(circuits)} true {counts}: {timing.seconds:.2f} s, {timing.megabytes:.0f} MB")
    every_rule = once(["fslint", path])
    print(f"the same with every rule on: {every_rule.seconds:.2f} s")


def false_ones(path):
    timings = [
        once(_with_nevers(path, [circuit]), expected=1) for circuit in route_plant.false_nevers()
    ]
    seconds = [timing.seconds for timing in timings]
    changes = [
        sum(move.is_input for move in item.trace)
        for item in fslint.lint_path(
            _with_nevers(path, route_plant.false_nevers())[-1], select=["RL01"]
        ).findings
    ]
    print(
        f"{len(timings)} false, a process each, {min(changes)} to {max(changes)} input changes: median "
        f"{statistics.median(seconds):.2f} s, most {max(seconds):.2f} s, "
        f"{max(timing.megabytes for timing in timings):.0f} MB"
    )
    racy = route_plant.plant().replace(" { slow: drop }", "")
    race = once(_with_nevers(path, route_plant.true_nevers()["timing"][4:5], racy), expected=1)
    print(f"a race: {json.loads(race.output)['findings'][0]['rule']} in {race.seconds:.2f} s")


def forty_conditions():
    names = [f"C{n}" for n in range(40)]
    for held in (names, names[:23] + names[24:]):
        text = "plant P\nlever S\n" + "".join(f"relay {name} {{ rest: up }}\n" for name in names)
        text += f"relay W = S[ia..ii] | W & {' & '.join(held)}\nrelay H = S[i] & W & {' & '.join(names)}\n"
        start = time.perf_counter()
        result = fslint.lint_string(text + "occupation B { lever: S[i]; h: H; w: W }")
        print(
            f"40 conditions, {len(result.findings)} findings: {time.perf_counter() - start:.3f} s"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        true_ones(Path(scratch, "plant.fsd"))
        false_ones(Path(scratch, "plant.fsd"))
    forty_conditions()
