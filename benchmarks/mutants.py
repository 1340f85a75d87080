"""Makes each mistake of one contact, table entry or leg in a station, and counts those caught.

A contact is removed, which leaves a gap; inverted; or strapped, so that it always conducts.
"""

import argparse
import gc
import random
import resource
import shutil
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple

import fslint
from benchmarks import survivors, table_mutants
from benchmarks.bench import SAMPLES
from benchmarks.written_out import replacement
from fslint.design.circuit import Contact, LeverContact, walk
from fslint.design.kinds import Net, Relay
from fslint.reading.reader import read_plant

RULES = ["RT", "WR", "RL"]
CAUGHT, WARNED, UNDECIDED, SKIPPED, SURVIVED = VERDICTS = (
    "caught by an error",
    "caught by a warning only",
    "undecided",
    "not caught, but a check is skipped",
    "survived",
)


class Mutant(NamedTuple):
    file: Path
    """From the station's folder."""
    start: int
    end: int
    text: str
    change: str
    description: str


def _inverted(contact):
    if isinstance(contact, Contact):
        return contact.span.text.lstrip("! \t") if contact.back else f"!{contact.span.text}"
    others = [f'"{name}"' for name in contact.lever.positions if name not in contact.positions]
    return f'"{contact.lever.name}"[{", ".join(others)}]' if others else "open"


def mutants_of(path):
    plant, _ = read_plant(path)
    # Lever bands and loads belong to the wire list, which `moved_wires.py` tries.
    drawn = (item for item in (*plant.all(Relay), *plant.all(Net)) if type(item) in (Relay, Net))
    circuits = [(item, item.circuit) for item in drawn]
    circuits += [(relay, relay.release) for relay in plant.all(Relay)]
    for owner, circuit in circuits:
        for node in walk(circuit, into_nets=False, into_unconnected=False) if circuit else ():
            if not isinstance(node, Contact | LeverContact):
                continue
            source, start, _ = node.span.written
            line, column = source.position(start)
            where = f"{source.path.resolve().relative_to(path.parent)}:{line}:{column}"
            changes = {"remove": "open", "invert": _inverted(node), "strap": "closed"}
            for change, new in changes.items():
                (source, start, end), text = replacement(plant, node.span, new)
                file = source.path.resolve().relative_to(path.parent)
                description = f"{where} {owner.subject}: {change} {node.span.text}"
                yield Mutant(file, start, end, text, change, description)


def entry_mutants_of(path, part):
    plant, _ = read_plant(path)
    find = table_mutants.in_the_table if part == "table" else table_mutants.in_the_plan
    for (source, start, end), text, description in find(plant):
        file = source.path.resolve().relative_to(path.parent)
        yield Mutant(file, start, end, text, part, description)


def _lint(path, rules=RULES):
    return fslint.lint_path(path, select=rules, cache=False)


def judge(path, usual_skips, mutant):
    """The verdict, with the rules that caught it or the kind of survivor."""
    plant, _ = read_plant(path)
    (text,) = (s.text for s in plant.sources if s.path.resolve() == path.parent / mutant.file)
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(path.parent, Path(scratch, "station"))
        changed = text[: mutant.start] + mutant.text + text[mutant.end :]
        (folder / mutant.file).write_bytes(changed.encode())
        # The rules that need no proof are quick, and catch most mistakes of a table or a plan.
        result = _lint(folder / path.name, ["RT07", "RT09"])
        result = result if result.findings else _lint(folder / path.name)
        unread = [item.message for item in result.findings if item.rule.startswith("DS")]
        assert not unread, f"{mutant.description}: {unread}"
        for verdict, severity in ((CAUGHT, "error"), (WARNED, "warning")):
            if rules := {f.rule for f in result.findings if f.severity == severity} - {"RL02"}:
                return verdict, sorted(rules)
        if any(item.rule == "RL02" for item in result.findings):
            return UNDECIDED, []
        if skips := {(item.rule, item.subject) for item in result.skipped} - usual_skips:
            return SKIPPED, sorted({rule for rule, _ in skips})
        if mutant.change in ("table", "plan"):
            return SURVIVED, []
        return SURVIVED, [survivors.kind_of(plant, read_plant(folder / path.name)[0])]


def report(judged):
    for verdict in VERDICTS:
        changes = Counter(mutant.change for mutant, (found, _) in judged if found == verdict)
        detail = "".join(f", {count} {change}" for change, count in sorted(changes.items()))
        print(f"  {verdict}: {changes.total()} ({changes.total() / len(judged):.0%}){detail}")
    rules = Counter(rule for _, (found, by) in judged if found in (CAUGHT, WARNED) for rule in by)
    print("  caught by each rule:", ", ".join(f"{r} {n}" for r, n in sorted(rules.items())))
    for group in (UNDECIDED, SKIPPED, SURVIVED, *survivors.KINDS):
        members = [
            mutant
            for mutant, (found, why) in judged
            if group in (why if found == SURVIVED and why else [found])
        ]
        if members:
            print(f"{group} ({len(members)})")
            print("".join(f"  {mutant.description}\n" for mutant in members), end="")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--station", default="serrafonda", help="a sample's name, or a folder with one plant")
    add("--part", default="contacts", choices=("contacts", "table", "plan"), help="what to spoil")
    add("--sample", type=int, default=60, metavar="N", help="mutants to try (60); 0 for all")
    add("--seed", type=int, default=1, metavar="N", help="chooses them")
    add("--jobs", type=int, default=2, metavar="N", help="processes (2)")
    options = parser.parse_args()
    gc.set_threshold(500_000, 20, 20)
    start, folder = time.perf_counter(), Path(options.station)
    correct = _lint(folder if folder.is_dir() else SAMPLES / folder)
    if correct.findings or len(correct.plants) != 1:
        sys.exit("the station must be one plant, with no finding before it is mutated")
    path = Path(correct.plants[0].files[0]).resolve()
    every = list(
        mutants_of(path) if options.part == "contacts" else entry_mutants_of(path, options.part)
    )
    count = min(options.sample or len(every), len(every))
    chosen = sorted(random.Random(options.seed).sample(every, count))
    print(f"{path.parent.name}: {count} of {len(every)} mutants (seed {options.seed})", flush=True)
    usual_skips = {(item.rule, item.subject) for item in correct.skipped}
    with ProcessPoolExecutor(options.jobs) as pool:
        report(list(zip(chosen, pool.map(partial(judge, path, usual_skips), chosen), strict=True)))
    megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    seconds = time.perf_counter() - start
    print(f"{seconds:.0f} s in {options.jobs} processes, {megabytes:.0f} MB in the largest")


if __name__ == "__main__":
    main()
