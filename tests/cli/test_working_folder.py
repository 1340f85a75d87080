"""Nothing in a design repository is executed."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.linting import ROOT, process

TOO_LONG = "plant {}\ntrack 1 {{ length: 2000 m }}\n"
ENVIRONMENT = {"PYTHONPATH": str(ROOT), "PYTHONSAFEPATH": ""}
SPAWNING = {
    "plants": """
import multiprocessing, pathlib
from fslint.engine.settings import Options
from fslint.linter import Linter
multiprocessing.set_start_method("spawn")
print(len(Linter(Options()).check([pathlib.Path("a.fsd"), pathlib.Path("b.fsd")], 2)))
""",
    "proofs": """
import pathlib
from fslint.logic import agenda
from fslint.logic.model.goal import Goal
from fslint.logic.prover import Prover, Question
from fslint.reading.reader import read_plant
prover = Prover(read_plant(pathlib.Path("a.fsd"))[0])
questions = [Question(str(group), Goal(), group=("any", group)) for group in (1, 2)]
agenda._RELAYS_WORTH_A_PROCESS = 0
print(len(agenda.answer_all(prover, questions, [q.goal for q in questions], None, 2, False)))
""",
}


@pytest.fixture
def stray_modules(write):
    for name in ("lark", "typing", "argparse", "pickle", "signal", "multiprocessing", "stray"):
        write(f"{name}.py", f"import os\nos.mkdir('{name}.ran')\nos._exit(0)\n")
    write("stray-1.dist-info/METADATA", "Name: stray\nVersion: 1\n")
    write("stray-1.dist-info/entry_points.txt", "[fslint.rules]\nstray = stray:plugin\n")
    for name in "ab":
        write(f"{name}.fsd", TOO_LONG.format(name))


@pytest.mark.usefixtures("stray_modules")
def test_python_m_imports_nothing_from_it():
    done = process("a.fsd", env=ENVIRONMENT)
    assert (done.returncode, list(Path().glob("*.ran"))) == (1, [])
    assert b"error TC10" in done.stdout


@pytest.mark.usefixtures("stray_modules")
@pytest.mark.parametrize("work", SPAWNING)
def test_nor_do_workers(tmp_path_factory, work):
    # A script elsewhere, like the installed command: -P would be passed on to the workers.
    script = tmp_path_factory.mktemp("bin") / "command.py"
    script.write_text("if __name__ == '__main__':" + SPAWNING[work].replace("\n", "\n    "))
    done = subprocess.run(
        [sys.executable, script], capture_output=True, env=os.environ | ENVIRONMENT, timeout=60
    )
    assert (done.stdout.strip(), list(Path().glob("*.ran"))) == (b"2", []), done.stderr
