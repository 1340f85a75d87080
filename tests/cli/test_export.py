"""`fslint export`."""

import csv
import re
from collections import Counter
from pathlib import Path

import pytest

from fslint.checks.shared.proving import agenda, answer_to, prover_of
from fslint.cli.export import context_for
from fslint.engine.settings import Options
from fslint.linter import Linter
from fslint.logic.aiger import encode
from tests.support.aiger import Aiger
from tests.support.oracle.random_circuits import random_design
from tests.support.oracle.random_stations import random_station
from tests.support.oracle.text import text_of

MOST_BITS = 14  # a plain search of more takes seconds
PLANT = """plant P
key A
key Unrelated
relay Q = A
relay P = A & !Q
never settled = P
never passing = P { in_passing: yes }
possible picked = Q
"""


def index(folder="out"):
    with Path(folder, "index.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def circuit(row):
    return Aiger(Path("out", row["file"]).read_bytes())


def test_a_file_for_each_question(write, cli):
    run = cli("export", write("p.fsd", PLANT), "-o", "out")
    assert (run.code, run.err) == (0, "")
    assert "3 questions" in run.out
    found = {
        row["subject"]: (row["rule"], row["reachable_if_correct"], circuit(row).steps_to_output())
        for row in index()
    }
    assert found == {
        "never settled": ("RL01", "no", None),
        "never passing": ("RL01", "no", 2),  # A, P
        "possible picked": ("RL10", "yes", 2),  # A, Q
    }
    assert len(list(Path("out").iterdir())) == 4


def test_symbols_say_what_a_true_latch_means(write, cli):
    text = "plant P\nkey Unrelated\nlever L { positions: n, C, r; rest: C }\n"
    text += "relay Op { rest: up }\nrelay H = L[r] & Op\nnever N = H\n"
    cli("export", write("p.fsd", text), "-o", "out")
    (exported,) = map(circuit, index())
    assert {name for key, name in exported.symbols.items() if key[0] == "l"} == {
        "lever L at or before n",
        "lever L at or after r",
        "relay Op down",
        "relay H up",
        "past stage starting",
        "in stage working",
    }
    assert exported.comments[0] == "RL01 never N"


@pytest.mark.parametrize(
    ("options", "rules"),
    [(["--select", "RL10"], {"RL10"}), (["--ignore", "RL10"], {"RL01"})],
)
def test_selection(write, cli, options, rules):
    cli("export", write("p.fsd", PLANT), "-o", "out", *options)
    assert {row["rule"] for row in index()} == rules


@pytest.mark.parametrize(("make", "seeds"), [(random_design, 24), (random_station, 12)])
def test_a_search_of_the_file_agrees_with_the_prover(write, campaign, make, seeds):
    settings, seen = Linter(Options(cache=False)).settings_here(), Counter()
    for seed in range(seeds * campaign):
        context = context_for(write("p.fsd", text_of(make(seed))), settings)
        for _, _, question in context.shared(agenda):
            if len(prover_of(context).network.cone(question.goal.literals)) > MOST_BITS:
                continue
            status = answer_to(context, question).status
            exported = Aiger(encode(prover_of(context).network, question.goal, []))
            is_reached = exported.steps_to_output() is not None
            assert status != "undecided"
            assert is_reached == (status == "met"), f"seed {seed}: {question.name}"
            seen[is_reached, len(question.goal.stages) > 2] += 1
    assert len(seen) == 4, "both verdicts should occur, with a watch and without"


def test_any_names_give_safe_files_and_cells(write, cli):
    names = ["a/b", "a:b", "A?B", "../../up", "CON", "è", "é", "x" * 300, "=1+1", "x;=1", "x, @y"]
    text = "plant P\nkey K\n" + "".join(f'never "{name}" = K\n' for name in names)
    assert cli("export", write("p.fsd", text), "-o", "out").code == 0
    files = [row["file"] for row in index()]
    assert len({file.lower() for file in files}) == len(names)
    assert all(re.fullmatch(r"\d[A-Za-z0-9-]{1,70}\.aig", file) for file in files)
    assert {path.name for path in Path("out").iterdir()} == {*files, "index.csv"}
    cells = re.split("[,;\n]", Path("out/index.csv").read_text(encoding="utf-8"))
    assert not [cell for cell in cells if cell.lstrip(' "').startswith(tuple("=+-@"))]


@pytest.mark.parametrize("target", ["out", "out/index.csv", "p.fsd", "."])
def test_nothing_is_overwritten(write, cli, target):
    own = write("out/index.csv", "mine")
    assert cli("export", write("p.fsd", PLANT), "-o", target).code == 2
    assert (own.read_text(), Path("p.fsd").read_text()) == ("mine", PLANT)
    assert not list(Path().rglob("*.aig"))


@pytest.mark.parametrize(
    ("text", "lang", "said"),
    [
        (PLANT + "never lost = Nothing\n", "en", "cannot be exported"),
        ("plant P\nkey A\n", "en", "nothing to prove"),
        ("plant P\nkey A\n", "it", "nulla da dimostrare"),
    ],
)
def test_an_export_that_would_mislead_is_refused(write, cli, text, lang, said):
    run = cli("export", write("p.fsd", text), "-o", "out", "--lang", lang)
    assert (run.code, said in run.err, Path("out").exists()) == (2, True, False)


@pytest.mark.parametrize("design", ["export", "export/p.fsd"])
@pytest.mark.parametrize("rest", [[], ["other.fsd"], ["--format", "concise", "-o", "found.txt"]])
def test_designs_named_export_are_still_checked(write, cli, design, rest):
    write(design, PLANT)
    write("other.fsd", "plant Other\n")
    run = cli("export", *rest)
    assert (run.code, "RL01" in run.out + run.err) == (1, True)


def test_the_folder_to_write_may_be_named_export(write, cli):
    Path("export").mkdir()
    assert cli("export", write("p.fsd", PLANT), "-o", "export").code == 0
    assert len(index("export")) == 3
