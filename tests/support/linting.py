"""Short ways to lint text and to run the command."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import fslint
from fslint.reading.reader import read_plant

ROOT = Path(__file__).parents[2]
SAMPLES = ROOT / "samples"
STATION = SAMPLES / "valdora" / "valdora.fsd"
FAULTY = SAMPLES / "faulty" / "roccanera.fsd"

needs_git = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")


def lint(text, select=None, **options):
    """`text` gets a plant block, on its last line, unless it has one."""
    has_plant = any(line.strip().lower().startswith("plant ") for line in text.splitlines())
    return fslint.lint_string(
        text if has_plant else f"{text}\nplant Test\n", select=select and [select], **options
    )


def codes(result):
    return [finding.rule for finding in result.findings]


def only(result):
    (finding,) = result.findings
    return finding


def outcome(text, code, **options):
    """How one rule ends on a text that can be read."""
    result = lint(text, code, **options)
    assert not {"DS01", "DS02", "DS03", "DS04"} - {code} & set(codes(result)), result.findings
    if code in codes(result):
        return "failed"
    if any(item.rule == code for item in result.skipped):
        return "skipped"
    return "passed" if result.plants[0].passed.get(code) else "not applicable"


def process(*arguments, env=None, **options):
    """The real program, in a process of its own."""
    command = [sys.executable, "-m", "fslint", *map(str, arguments)]
    return subprocess.run(
        command, capture_output=True, env={**os.environ, **(env or {})}, **options
    )


def heed_ctrl_c():
    """For a child process. A shell starts its background jobs with Ctrl-C ignored."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def read(text):
    plant, problems = read_plant(Path("test.fsd"), f"plant Test\n{text}".encode())
    assert problems == []
    return plant
