"""What Windows would do, as far as that can be tried elsewhere."""

import io
import os
import subprocess
import sys
from pathlib import Path

import pytest
import rich.console

from fslint.base import resources
from fslint.output.screen import Screen, plain_line


def test_on_windows_the_cache_is_used_only_inside_the_users_profile(tmp_path, monkeypatch):
    monkeypatch.setattr(Path, "home", lambda: tmp_path / "me")
    for folder, is_used in (("me/AppData/Local", True), ("shared", False), ("me/../shared", False)):
        monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / folder))
        with monkeypatch.context() as windows:
            windows.setattr(sys, "platform", "win32")
            assert bool(resources.cache_folder()) == is_used


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such modes")
def test_a_cache_that_others_can_write_is_not_used(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    resources.cache_folder().chmod(0o770)
    assert resources.cache_folder() is None


def test_colour_into_a_pipe_is_not_left_to_an_old_console(monkeypatch):
    monkeypatch.setattr(rich.console, "detect_legacy_windows", lambda: True)
    screen = Screen(pipe := io.StringIO(), "always")
    screen.show([plain_line("error", "red")])
    assert (screen.console.legacy_windows, pipe.getvalue()) == (False, "\x1b[31merror\x1b[0m\n")


def test_the_server_loads_its_compiled_libraries_before_it_reads_its_input():
    script = (
        "import sys; from fslint.lsp.server import Server; from fslint.cli.main import main; "
        "Server.start_io = lambda self: print(*sys.modules); main(['lsp'])"
    )
    loaded = subprocess.check_output(
        [sys.executable, "-c", script], text=True, env=os.environ
    ).split()
    assert {"openpyxl", "pysolvers", "clingo", "yaml"} <= set(loaded)
