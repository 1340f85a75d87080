"""A long run shows progress in a log, and can be stopped."""

import contextlib
import os
import re
import signal
import subprocess
import sys
import time

import pytest

from fslint.cli import streams
from tests.support.hard_plants import OPPOSING, pigeonhole
from tests.support.linting import heed_ctrl_c

TELLING_AT_ONCE = """from fslint.cli import main, streams
streams._SECONDS_BETWEEN_LINES = -1
main.run()"""


def test_a_short_run_writes_nothing_in_a_log(write, cli):
    assert cli(write("p.fsd", OPPOSING)).err == ""


def test_a_log_gets_plain_lines(write, cli, monkeypatch):
    monkeypatch.setattr(streams, "_SECONDS_BETWEEN_LINES", -1)
    arguments = "--select", "RL01,RL10", "--format", "json", "--color", "always"
    run = cli(write("p.fsd", OPPOSING), *arguments)
    assert run.json["findings"] == []
    lines = run.err.splitlines()
    assert {"fslint: 0/2 RL01 never opposing", "fslint: 1/2 RL10 possible east"} <= set(lines)
    assert all(re.fullmatch(r"fslint: \d+/\d+ [\w .]+", line) for line in lines)


def test_the_lines_are_half_a_minute_apart(capsys, monkeypatch):
    with monkeypatch.context() as patch:
        second = 0
        patch.setattr(time, "monotonic", lambda: second)
        with streams.progress_bar("never") as progress:
            for second in range(0, 100, 7):
                progress("step", second, 100)
    assert capsys.readouterr().err == "fslint: 35/100 step\nfslint: 70/100 step\n"


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
@pytest.mark.parametrize(("name", "code"), [("SIGTERM", 143), ("SIGINT", 130)])
@pytest.mark.parametrize("plants", [1, 2])
def test_a_signal_leaves_no_worker(write, plants, name, code):
    """Every worker holds the pipes, so they close only when the last one has gone."""
    files = [write(f"p{number}.fsd", pigeonhole()) for number in range(plants)]
    options = ["--select", "RL01", "--effort", "1e6", "--jobs", "2"]
    with subprocess.Popen(
        [sys.executable, "-c", TELLING_AT_ONCE, *files, *options],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=heed_ctrl_c,
    ) as run:
        try:
            for _ in files:
                assert run.stderr.readline().startswith("fslint: ")
            run.send_signal(getattr(signal, name))
            out, err = run.communicate(timeout=60)
        except BaseException:
            with contextlib.suppress(OSError):
                os.killpg(run.pid, signal.SIGKILL)
            raise
    assert (run.returncode, out) == (code, "")
    assert "Traceback" not in err
    assert "leaked" not in err
