"""Times `fslint` on generated stations, beside `yamllint -d relaxed` on the same data."""

import os
import tempfile
from pathlib import Path

from benchmarks import station
from benchmarks.timing import medians

PARSE_ONLY = (
    "import sys, gc; gc.disable(); from fslint.syntax.grammar import parse_part; "
    "from fslint.syntax.source import Source, Span; text = open(sys.argv[1]).read(); "
    "parse_part(Span(Source('', text), 0, len(text)))"
)


def sizes(folder):
    print("| Lines | fslint | yamllint | Ratio | Parsing alone | Memory |")
    print("| --- | --- | --- | --- | --- | --- |")
    for districts, runs in ((1, 21), (20, 9), (200, 3)):
        design, data = folder / "plant.fsd", folder / "plant.yaml"
        design.write_text(station.as_fsd(districts))
        data.write_text(station.as_yaml(districts))
        ours, theirs, parse = medians(
            [
                ["fslint", "--strict", design],
                ["yamllint", "-d", "relaxed", data],
                ["python", "-P", "-c", PARSE_ONLY, design],
            ],
            runs,
        )
        print(
            f"| {len(design.read_text().splitlines()):,} | {ours.seconds:.2f} s | {theirs.seconds:.2f} s "
            f"| {ours.seconds / theirs.seconds:.2f} | {parse.seconds / theirs.seconds:.2f} "
            f"| {ours.megabytes:.0f} MB |"
        )


def repository(folder, plants=500):
    for number in range(plants):
        (folder / f"{number}.fsd").write_text(
            station.as_fsd(1 + number % 3).replace("Generated", f"P{number}")
        )
    jobs = (1, os.cpu_count())
    timings = medians(
        [["fslint", "--format", "json", "--jobs", str(count), folder] for count in jobs], 3
    )
    assert timings[0].output == timings[1].output
    for count, timing in zip(jobs, timings, strict=True):
        print(f"{plants} plants, --jobs {count}: {timing.seconds:.1f} s, {timing.megabytes:.0f} MB")


if __name__ == "__main__":
    for measure in (sizes, repository):
        with tempfile.TemporaryDirectory() as scratch:
            measure(Path(scratch))
