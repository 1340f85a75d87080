"""Output on whatever console there is, and users' text that must stay text."""

import contextlib
import os
import re
import signal
import subprocess
import sys
import xml.etree.ElementTree as ET

import pytest

from fslint.linter import load_rules
from tests.support.hard_plants import pigeonhole
from tests.support.linting import FAULTY, STATION, heed_ctrl_c, process

HOSTILE = 'plant "[bold red]P\x1b[2J"\ntrack "[/x] \x1b]0;t\x07 ::error::a,b%0A ##[group] <i>&\u202e" { length: 2 km }\n'
posix_only = pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal or signals")


@contextlib.contextmanager
def on_terminal(*arguments, columns=80):
    """The running program, and a way to read its terminal up to some text or to the end."""
    import pty

    ours, theirs = pty.openpty()
    env = {**os.environ, "COLUMNS": str(columns), "TERM": "xterm", "PYTHONIOENCODING": "utf-8"}
    command = [sys.executable, "-m", "fslint", *map(str, arguments)]
    options = {"stdout": theirs, "stderr": theirs, "env": env, "preexec_fn": heed_ctrl_c}
    with subprocess.Popen(command, **options) as child:
        os.close(theirs)

        def read(until=None):
            shown = b""
            with contextlib.suppress(OSError):
                while not (until and until.encode() in shown) and (more := os.read(ours, 4096)):
                    shown += more
            return shown.decode(errors="replace")

        yield child, read
    os.close(ours)


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp850"])
@pytest.mark.parametrize(
    "arguments", [[FAULTY, "--lang", "it"], [FAULTY, "--color", "always"], ["explain", "TC01"]]
)
def test_a_console_without_unicode(encoding, arguments):
    run = process(*arguments, env={"PYTHONIOENCODING": encoding})
    assert (run.returncode in (0, 1), run.stderr) == (True, b"")
    assert "25 ohm" in run.stdout.decode(encoding)


@posix_only
def test_a_narrow_terminal():
    with on_terminal(FAULTY, "--select", "TC01", columns=40) as (_, read):
        shown = read()
    lines = re.sub(r"\x1b\[[0-9;]*m", "", shown).splitlines()
    assert "\x1b[1;31m" in shown
    assert max(len(line) for line in lines if "┌─" not in line) <= 40
    marks = next(n for n, line in enumerate(lines) if "^" in line)
    assert lines[marks - 1][lines[marks].index("^") :] == "C1, C4"


@posix_only
def test_progress_shows_on_a_long_run_and_ctrl_c_ends_it(write):
    plant = write("p.fsd", load_rules(()).rules["RL02"].example("failing"))
    with on_terminal(plant, "--effort", "20") as (child, read):
        assert "RL01 never overflow" in read(until="overflow")
        child.send_signal(signal.SIGINT)
        rest = read()
    assert child.returncode == 130
    assert "interrupted" in rest
    assert "Traceback" not in rest


@posix_only
def test_ctrl_c_stops_parallel_workers(write):
    for name in "abc":
        write(f"{name}.fsd", pigeonhole())
    with on_terminal("--jobs", "2", "--effort", "20") as (child, read):
        assert "1/3" in read(until="1/3")  # both workers have begun
        child.send_signal(signal.SIGINT)
        assert "Traceback" not in read()
    assert child.returncode == 130


@pytest.mark.parametrize("options", [[], ["--format", "json"], ["--color", "always"]])
@pytest.mark.parametrize(("plant", "code"), [(FAULTY, 1), (STATION, 0)])
def test_a_closed_pipe_changes_nothing(plant, code, options):
    reading, writing = os.pipe()
    os.close(reading)
    run = subprocess.run(
        [sys.executable, "-m", "fslint", plant, *options], stdout=writing, stderr=subprocess.PIPE
    )
    os.close(writing)
    assert (run.returncode, run.stderr) == (code, b"")


def test_a_cache_that_cannot_be_made_or_is_damaged(write, tmp_path):
    assert (
        process(STATION, env={"XDG_CACHE_HOME": str(write("a-file", "").absolute())}).returncode
        == 0
    )
    env = {"XDG_CACHE_HOME": str(tmp_path / "cache")}
    first = process(STATION, env=env)
    kept = list((tmp_path / "cache" / "fslint").iterdir())
    for file in kept:
        file.write_bytes(file.read_bytes()[:100])
    again = process(STATION, env=env)
    assert kept
    assert (again.returncode, again.stdout, again.stderr) == (0, first.stdout, b"")


@pytest.mark.parametrize(
    "options", [[], ["--color", "always"], ["--format", "concise"], ["--format", "github"]]
)
def test_users_text_stays_text(write, cli, options):
    shown = cli(
        write("::warning::p.fsd" if os.name != "nt" else "p.fsd", HOSTILE),
        "--select",
        "TC10",
        *options,
    ).out
    text = re.sub(r"\x1b\[[0-9;]*m", "", shown)
    assert "[/x] \\x1b]0;t\\x07 ::error::a,b%" in text
    assert "plant [bold red]P\\x1b[2J" in text
    assert not re.search(r"[\x1b\x07\u202e]|##\[", text)
    commands = [line for line in text.splitlines() if line.lstrip().startswith("::")]
    assert len(commands) == ("github" in options)


def test_users_text_stays_text_in_xml(write, cli):
    report = ET.fromstring(cli(write("p.fsd", HOSTILE), "--format", "junit").out)
    assert "<i>&" in report.find(".//failure").get("message")


def test_colour(cli, monkeypatch):
    assert "\x1b[" not in cli(FAULTY).out
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b[" in cli(FAULTY, "--color", "always").out
