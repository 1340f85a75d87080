"""Times the corpus and the throat, and checks that each seeded mistake is caught by its rule.

Every station is invented. `corpus/NAME/mistakes.yaml` lists edits of one place each.
"""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

import yaml

from benchmarks.bench import Bench, add_options, described
from benchmarks.throat import throat

CORPUS = Path(__file__).parent / "corpus"


def check_mistakes(bench, folder):
    for mistake in yaml.safe_load((folder / "mistakes.yaml").read_text("utf-8")):
        copy = shutil.copytree(folder, bench.scratch / "mistaken", dirs_exist_ok=True)
        file = copy / mistake.get("file", "plant.fsd")
        file.write_text(file.read_text("utf-8").replace(mistake["old"], mistake["new"], 1), "utf-8")
        timing, report = bench.own.check(copy / "plant.fsd")
        is_caught = report and any(item["rule"] == mistake["rule"] for item in report["findings"])
        verdict = "caught" if is_caught else "NOT CAUGHT"
        print(f"  {mistake['rule']} mistake {verdict}: {described(timing, report)}", flush=True)
        bench.faults += not is_caught


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "names", nargs="*", help="folders of the corpus, or `throat` (default: all)"
    )
    parser.add_argument("--mistakes", action="store_true", help="also try the seeded mistakes")
    add_options(parser)
    options = parser.parse_args()
    names = options.names or [*sorted(folder.name for folder in CORPUS.iterdir()), "throat"]
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options, Path(scratch))
        for name in names:
            if name == "throat":
                (plant := Path(scratch, "throat.fsd")).write_text(throat(5, 10))
                bench.measure(name, plant, routes=100)
            else:
                bench.measure(name, CORPUS / name / "plant.fsd")
                if options.mistakes:
                    check_mistakes(bench, CORPUS / name)
    return bool(bench.faults)


if __name__ == "__main__":
    sys.exit(main())
