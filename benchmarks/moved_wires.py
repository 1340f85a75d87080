"""Moves one end of each wire of Serrafonda in turn, and counts the mistakes caught.

Each end goes to a neighbouring terminal of its own part, and to any terminal of the plant.
What gives no error is then compared with the original, in every state of the contacts.
"""

import argparse
import random
import shutil
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import product
from pathlib import Path
from typing import NamedTuple

import fslint
from benchmarks.bench import SAMPLES
from fslint.design.circuit import Contact, LeverContact, is_closed, walk
from fslint.design.parts import Bus, Strip, Terminal, Wire, fixed_terminals
from fslint.reading.reader import read_plant
from fslint.wiring.layout import Layout, joined

PLANT = SAMPLES / "serrafonda" / "serrafonda.fsd"
LIST = "cablaggio.csv"


class Mutant(NamedTuple):
    kind: str
    start: int
    end: int
    text: str
    description: str


def _neighbours(terminal, used):
    part = terminal.part
    if number := terminal.changeover:
        near = [f"{n}{terminal.name[-1]}" for n in (number - 1, number + 1) if 1 <= n <= 4]
        return [Terminal(part, name) for name in (*near, *(f"{number}{side}" for side in "CFB"))]
    if isinstance(part, Bus):
        return [other for other in used if isinstance(other.part, Bus)]
    if isinstance(part, Strip):
        return [other for other in used if other.part is part]
    return [Terminal(part, name) for name in fixed_terminals(part)[:2]]


def mutants_of(plant, seed):
    pick, used = random.Random(seed), list(Layout(plant.all(Wire)).landings)
    for wire in plant.all(Wire):
        for terminal, span in wire.ends:
            for kind, places in (
                ("next terminal", _neighbours(terminal, used)),
                ("anywhere", used),
            ):
                new = pick.choice([other for other in places if other != joined(terminal)])
                description = f"row {span.line} ({wire.name}): {terminal} to {new}"
                yield Mutant(kind, span.start, span.end, str(new), description)


def _differs(one, other):
    """Whether two circuits differ in any state, reachable or not."""
    nodes = [node for circuit in (one, other) for node in walk(circuit)]
    states = {node.owner.name: (False, True) for node in nodes if isinstance(node, Contact)}
    levers = {node.lever for node in nodes if isinstance(node, LeverContact)}
    states |= {f"lever {lever}": lever.positions for lever in levers}

    def is_made(state, contact):
        if isinstance(contact, Contact):
            return state[contact.owner.name] != contact.back
        return state[f"lever {contact.lever}"] in contact.positions

    made = (
        partial(is_made, dict(zip(states, each, strict=True))) for each in product(*states.values())
    )
    return any(is_closed(one, test) != is_closed(other, test) for test in made)


def _changed_coils(path):
    before, after = (
        {coil.relay.name: feed.fed for coil, feed in read_plant(item)[0].as_wired.feeds.items()}
        for item in (PLANT, path)
    )
    return [name for name in before if _differs(before[name], after[name])]


def _same_points(path):
    def points(item):
        groups = {}
        for terminal, number in Layout(read_plant(item)[0].all(Wire)).points.items():
            groups.setdefault(number, set()).add(str(terminal))
        return set(map(frozenset, groups.values()))

    return points(PLANT) == points(path)


def judge(mutant):
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(PLANT.parent, Path(scratch, "station"))
        text = (folder / LIST).read_text(encoding="utf-8")
        (folder / LIST).write_text(text[: mutant.start] + mutant.text + text[mutant.end :], "utf-8")
        result = fslint.lint_path(path := folder / PLANT.name, select=["WI,RL06,RL08"], cache=False)
        row = text.count("\n", 0, mutant.start) + 1
        places = [place for f in result.findings for place in (f.place, *(p for p, _ in f.related))]
        is_shown = any(place.file.endswith(LIST) and place.line == row for place in places)
        rules = sorted({finding.rule for finding in result.findings})
        if any(f.severity == "error" and f.rule != "RL02" for f in result.findings):
            return "an error", rules, is_shown
        if result.skipped or "RL02" in rules:
            return "undecided or skipped", rules, is_shown
        outcome = "a warning only" if rules else "survived"
        if changed := _changed_coils(path):
            return (
                f"{outcome}: feeds {', '.join(changed)} otherwise, in no reachable state",
                rules,
                is_shown,
            )
        same = (
            "the same terminals are joined" if _same_points(path) else "every coil is fed as before"
        )
        return f"{outcome}: {same}", rules, is_shown


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="chooses the terminals")
    parser.add_argument("--jobs", type=int, default=2, metavar="N", help="processes (2)")
    options = parser.parse_args()
    mutants = list(mutants_of(read_plant(PLANT)[0], options.seed))
    with ProcessPoolExecutor(options.jobs) as pool:
        judged = list(zip(mutants, pool.map(judge, mutants, chunksize=8), strict=True))
    for kind in dict.fromkeys(mutant.kind for mutant in mutants):
        group = [(mutant, *found) for mutant, found in judged if mutant.kind == kind]
        print(f"{kind}: {len(group)} mutants")
        for verdict, count in Counter(verdict for _, verdict, _, _ in group).most_common():
            print(f"  {verdict}: {count} ({count / len(group):.1%})")
            for mutant, found, _, _ in group if verdict != "an error" else ():
                print(f"    {mutant.description}\n" * (found == verdict), end="")
        print("  by rule:", dict(Counter(rule for _, _, rules, _ in group for rule in rules)))
        print("  a finding shows the row that was changed:", sum(shown for *_, shown in group))


if __name__ == "__main__":
    main()
