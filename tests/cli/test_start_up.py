"""Most of a small plant's time goes on imports."""

import os
import subprocess
import sys
from pathlib import Path

from benchmarks import station

NOT_NEEDED = {
    "clingo",
    "fslint.checks.routes.faults",
    "fslint.checks.routes.ways",
    "fslint.logic.questions.routes",
    "fslint.reading.defaults",
    "fslint.syntax.recovery",
    "fslint.syntax.template_blocks",
    "fslint.templates",
    "lark",
    "pickle",
    "rich",
    "yaml",
}
SCRIPT = "import sys; from fslint.cli.main import main; assert not main(); print(*sys.modules)"


def test_a_small_plant_imports_only_what_it_needs(tmp_path):
    design = tmp_path / "small.fsd"
    design.write_text(station.as_fsd(1), encoding="utf-8")
    for _ in ("filling the cache", "using it"):
        printed = subprocess.check_output(
            [sys.executable, "-c", SCRIPT, "--strict", "--color", "never", design],
            cwd=Path(__file__).parents[2],
            env={**os.environ, "XDG_CACHE_HOME": str(tmp_path / "cache")},
            text=True,
        )
    imported = set(printed.split())
    assert "fslint.logic.prove.sat" in imported
    assert not imported & NOT_NEEDED
