"""Makes each seeded mistake of the corpus, and sees where the first finding points.

Every station is invented. A place counts if it is on a line that the mistake changed.
"""

import argparse
import shutil
import tempfile
import time
from pathlib import Path

import yaml

import fslint
from benchmarks.stations import CORPUS
from fslint.checks.suspects import inquest
from fslint.output.terminal import by_cause


def edited_lines(text, old, new):
    start = text.index(old)
    same = next(
        (n for n, (a, b) in enumerate(zip(old, new, strict=False)) if a != b),
        min(len(old), len(new)),
    )
    first = text.count("\n", 0, start + same) + 1
    return range(first, first + new[same:].count("\n") + 1)


def mistaken(lists, names, scratch):
    for listing in sorted(CORPUS.glob(f"*/{lists}.yaml")):
        for mistake in (
            yaml.safe_load(listing.read_text("utf-8"))
            if listing.parent.name in names or not names
            else ()
        ):
            copy = shutil.copytree(
                listing.parent, scratch / listing.parent.name, dirs_exist_ok=True
            )
            file = copy / mistake.get("file", "plant.fsd")
            text = file.read_text("utf-8")
            file.write_text(text.replace(mistake["old"], mistake["new"], 1), "utf-8")
            yield (
                copy / "plant.fsd",
                mistake,
                file.name,
                edited_lines(text, mistake["old"], mistake["new"]),
            )


def rank_of(result, file, lines):
    """Among the first finding's places, from 1; or None."""
    errors = [item for item in result.findings if item.severity == "error"] or result.findings
    first = by_cause(errors)[0][0]
    places = dict.fromkeys(
        (Path(p.file).name, p.line) for p in (first.place, *(p for p, _ in first.related))
    )
    return next(
        (n for n, (name, line) in enumerate(places, 1) if name == file and line in lines), None
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="folders of the corpus (default: all)")
    parser.add_argument("--list", default="mistakes", help="`mistakes`, or `later-mistakes`")
    parser.add_argument("--select", default="RT01,RT02,RT03,RT04,RT05,RT06")
    options, ranks, spent, blame = parser.parse_args(), [], [0.0], inquest._suspects_by_goal

    def timed(*arguments):
        start = time.perf_counter()
        found = blame(*arguments)
        spent[0] += time.perf_counter() - start
        return found

    inquest._suspects_by_goal, over = timed, 0
    with tempfile.TemporaryDirectory() as scratch:
        for plant, mistake, file, lines in mistaken(options.list, options.names, Path(scratch)):
            start, spent[0] = time.perf_counter(), 0
            result = fslint.lint_path(plant, select=[options.select])
            rest = time.perf_counter() - start - spent[0]
            ranks.append(rank_of(result, file, lines) if result.findings else None)
            over += spent[0] > max(rest, 2)
            print(
                f"{plant.parent.name} {mistake['rule']}: place {ranks[-1]}; {rest:.1f} s + {spent[0]:.1f} s",
                flush=True,
            )
    among = sum(rank is not None and rank <= 5 for rank in ranks)
    print(
        f"Of {len(ranks)}: first in {ranks.count(1)}, among five in {among}; blame too slow in {over}"
    )


if __name__ == "__main__":
    main()
