"""Runs fslint on the stored files. It uses nothing that the release lacks, pytest included."""

import contextlib
import csv
import io
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import yaml

from fslint.cli.main import main

STORED = Path(__file__).parent / "stored"
LATER = STORED / "a8d0800"
"""Files that use what that release added."""
RECORDED = Path(__file__).parent / "recorded"
FAILING_DESIGNS = yaml.safe_load((STORED / "findings/designs.yaml").read_text(encoding="utf-8"))
LATER_DESIGNS = yaml.safe_load((LATER / "findings/designs.yaml").read_text(encoding="utf-8"))

STATION = "station/station.fsd"
CALLS = [
    f"{STATION} --format json",
    f"check {STATION} --format json --baseline station/baseline.json",
    f"{STATION} --format sarif",
    f"{STATION} --format gitlab",
    f"survey {STATION} --format json",
    f"simulate {STATION} S=i Op=down --format json",
    "rules --format json",
    "calc loop --conductor 10/10 --length 550m --limit 30 --format json",
    "calc loop --conductor 10/10 --format json",
    "calc signal --signals 3 --loop 50ohm --format json",
    "calc points --points 3 --crossovers 1 --format json",
    "calc track --length 750m --current 0,45A --voltage 1,25V --format json",
    "calc block --line 150ohm --supply 120V --format json",
    "calc points --points 9",
    "calc points",
    f"{STATION} --select BL01",
    f"{STATION} --select TC14",
    f"{STATION} --select TC10 --as-of 1948-11-15",
    f"{STATION} --select TC11 --diff",
    f"{STATION} --format junit",
    f"{STATION} --format github",
    f"{STATION} --select ZZ99",
    "names/key.fsd --select DS01",
    "names/key.fsd --no-such-flag",
    "missing.fsd",
    "--changed findings/designs.yaml",
    f"report {STATION} -o report.html",
    f"simulate {STATION} S=nowhere",
    "--lang it explain TC01",
    "explain ZZ99",
    "init new",
    "--version",
]
JUNCTION = "a8d0800/junction/junction.fsd"
LATER_CALLS = [
    f"{JUNCTION} --format json",
    f"{JUNCTION} --format json --baseline a8d0800/junction/baseline.json",
    f"{JUNCTION} --format sarif",
    f"{JUNCTION} --format github-sarif",
    f"{JUNCTION} --select WI --no-cache --jobs 2",
    f"{JUNCTION} --select RT01 --effort 0",
    f"simulate {JUNCTION} Seal=up P=R --format json",
    f"circuits {JUNCTION}",
    f"report {JUNCTION} -o junction.html",
    f"export {JUNCTION} -o questions",
    f"export {JUNCTION} -o questions --select RT01",
]


def run(*arguments):
    """The exit code and the output of the command."""
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2))
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        code = main([str(argument) for argument in arguments])
    return code, out.buffer.getvalue().decode()


def _keys(value, path):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"{path}.{key}"
            yield from _keys(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            # An answer of `calc` is known by its key.
            name = inner.get("key", "") if isinstance(inner, dict) else ""
            yield from _keys(inner, f"{path}[{name}]")
    elif value is not None:
        yield f"{path} is {({str: 'text', bool: 'true or false'}).get(type(value), 'a number')}"


def calls(folder, which=CALLS):
    """The exit code of each call, and the keys and types of its JSON."""
    with contextlib.chdir(shutil.copytree(STORED, folder / "stored")):
        for call in which:
            code, out = run(*call.split())
            yield f"{call}: exits with {code}"
            if out.startswith(("{", "[")):
                yield from (f"{call}: {key}" for key in _keys(json.loads(out), ""))


def rules():
    for rule in json.loads(run("rules", "--format", "json")[1]):
        yield f"{rule['rule']}: is named {rule['name']}"


def with_plugin(folder, *arguments):
    """The findings of a run, in a process where the stored plug-in is installed."""
    record = folder / "fslint_inventory-1.0.dist-info"
    record.mkdir(exist_ok=True)
    (record / "METADATA").write_text("Name: fslint-inventory\nVersion: 1.0\n")
    (record / "entry_points.txt").write_text("[fslint.rules]\ninventory = fslint_inventory:plugin")
    paths = [str(folder), str(STORED / "plugin"), *filter(None, [os.environ.get("PYTHONPATH")])]
    done = subprocess.run(
        [sys.executable, "-m", "fslint", *map(str, arguments), "--lang", "en", "--format", "json"],
        env={**os.environ, "PYTHONPATH": os.pathsep.join(paths)},
        cwd=folder,
        capture_output=True,
    )
    assert done.returncode in (0, 1), done.stderr.decode()
    return json.loads(done.stdout)["findings"]


def _value(finding):
    """The ends of a wire come with their places, which are no part of what was read."""
    return re.sub(r", \(Source\(\), \d+, \d+\)", "", finding["message"])


def station_values(folder, station=STATION):
    for finding in with_plugin(folder, STORED / station, "--select", "INV1,DS10"):
        yield _value(finding)


def values_with_names(folder, words, stored=STORED):
    """What the designs in `names/` are read as, with each of these words for WORD."""
    for number, word in enumerate(words):
        (folder / str(number)).mkdir()
        for file in (stored / "names").iterdir():
            text = file.read_text(encoding="utf-8").replace("WORD", word)
            (folder / str(number) / file.name).write_text(text, encoding="utf-8")
    values = {word: set() for word in words}
    for finding in with_plugin(folder, "--select", "INV1", "--jobs", 1):
        file = Path(finding["file"])
        values[words[int(file.parent.name)]].add(f"{file.name}: {_value(finding)}")
    return values


def check_failing_designs(code, *options, designs=FAILING_DESIGNS):
    """Writes one rule's designs in the working folder, and checks them against that rule."""
    files = [Path(f"{code}-{n}.fsd") for n in range(len(designs[code]))]
    for file, text in zip(files, designs[code], strict=True):
        file.write_text(text, encoding="utf-8")
    effort = 0 if code == "RL02" else 1
    return json.loads(
        run(*files, "--select", code, "--effort", effort, "--format", "json", *options)[1] or "{}"
    )


def index_columns(folder):
    run("export", STORED / JUNCTION, "-o", folder / "questions")
    with (folder / "questions/index.csv").open(encoding="utf-8-sig", newline="") as file:
        return [f"column {n} is {name}" for n, name in enumerate(next(csv.reader(file)))]


def recorded(name):
    return set((RECORDED / f"{name}.txt").read_text(encoding="utf-8").splitlines())
