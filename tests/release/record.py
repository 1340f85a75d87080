"""Writes `recorded/` and the baselines in `stored/`, from the fslint that is installed.

Run it by its path, with the Python of an environment that holds a release, and name that release:
9adafa3 or a8d0800. Of the later one, only what it added is kept. Never run it on today's source to
make a test pass: a test that fails here shows a break for someone.
"""

import contextlib
import shutil
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def first_release(folder):
    from tests.release import running, surface

    with contextlib.chdir(folder()):
        for code in running.FAILING_DESIGNS:
            running.check_failing_designs(code, "--write-baseline", "baseline.json")
        shutil.copy("baseline.json", running.STORED / "findings")
    with contextlib.chdir(running.STORED / "station"):
        Path("baseline.json").unlink(missing_ok=True)
        running.run("station.fsd", "--write-baseline", "baseline.json")
    return {
        "python": surface.python_api(),
        "commands": surface.commands(),
        "rules": running.rules(),
        "calls": running.calls(folder()),
        "station": running.station_values(folder()),
        "names": running.values_with_names(folder(), ["WORD"])["WORD"],
    }


def later_release(folder):
    from tests.release import running, surface

    with contextlib.chdir(folder()):
        for code in (designs := running.LATER_DESIGNS):
            running.check_failing_designs(
                code, "--write-baseline", "baseline.json", designs=designs
            )
        shutil.copy("baseline.json", running.LATER / "findings")
    with contextlib.chdir(running.LATER / "junction"):
        Path("baseline.json").unlink(missing_ok=True)
        running.run("junction.fsd", "--write-baseline", "baseline.json")
    added = {
        "python": surface.python_api(),
        "commands": surface.commands(surface.LATER_COMMANDS),
        "rules": running.rules(),
        "calls": running.calls(folder(), [*running.CALLS, *running.LATER_CALLS]),
    }
    facts = {name: set(facts) - running.recorded(name) for name, facts in added.items()} | {
        "station": running.station_values(folder(), running.JUNCTION),
        "names": running.values_with_names(folder(), ["WORD"], running.LATER)["WORD"],
        "export": running.index_columns(folder()),
    }
    return {f"a8d0800/{name}": some for name, some in facts.items()}


def record(release, scratch):
    from tests.release import running

    for name, facts in release(lambda: Path(tempfile.mkdtemp(dir=scratch))).items():
        text = "".join(f"{fact}\n" for fact in sorted(set(facts)))
        (running.RECORDED / f"{name}.txt").write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    import fslint

    if Path(fslint.__file__).resolve().parent == ROOT / "fslint":
        sys.exit("This Python runs the source in this checkout, not the release.")
    releases = {"9adafa3": first_release, "a8d0800": later_release}
    if len(sys.argv) != 2 or sys.argv[1] not in releases:
        sys.exit(f"Name the release that is installed: {' or '.join(releases)}.")
    sys.path.append(str(ROOT))
    with tempfile.TemporaryDirectory() as scratch:
        record(releases[sys.argv[1]], scratch)
