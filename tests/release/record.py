"""Writes `recorded/` and the baselines in `stored/`, from the fslint that is installed.

Run it by its path, with the Python of an environment that holds release 9adafa3. Never run it on
today's source to make a test pass: a test that fails here shows a break for someone.
"""

import contextlib
import shutil
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def record(scratch):
    from tests.release import running, surface

    def folder():
        return Path(tempfile.mkdtemp(dir=scratch))

    with contextlib.chdir(folder()):
        for code in running.FAILING_DESIGNS:
            running.check_failing_designs(code, "--write-baseline", "baseline.json")
        shutil.copy("baseline.json", running.STORED / "findings")
    with contextlib.chdir(running.STORED / "station"):
        Path("baseline.json").unlink(missing_ok=True)
        running.run("station.fsd", "--write-baseline", "baseline.json")
    for name, facts in {
        "python": surface.python_api(),
        "commands": surface.commands(),
        "rules": running.rules(),
        "calls": running.calls(folder()),
        "station": running.station_values(folder()),
        "names": running.values_with_names(folder(), ["WORD"])["WORD"],
    }.items():
        text = "".join(f"{fact}\n" for fact in sorted(set(facts)))
        (running.RECORDED / f"{name}.txt").write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    import fslint

    if Path(fslint.__file__).resolve().parent == ROOT / "fslint":
        sys.exit("This Python runs the source in this checkout, not the release.")
    sys.path.append(str(ROOT))
    with tempfile.TemporaryDirectory() as scratch:
        record(scratch)
