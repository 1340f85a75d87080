"""Opens a page in headless Chromium, Chrome or Edge, wherever this system keeps it."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

_NAMES = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    *(
        str(Path(os.environ.get(folder, "/"), program))
        for program in (
            "Google/Chrome/Application/chrome.exe",
            "Microsoft/Edge/Application/msedge.exe",
        )
        for folder in ("ProgramFiles", "ProgramFiles(x86)", "LocalAppData")
    ),
)
_BROWSER = next(filter(None, map(shutil.which, _NAMES)), None)
_QUIET = "--disable-gpu --disable-quic --no-first-run --disable-sync --use-mock-keychain"
_OFFLINE = "--disable-background-networking --disable-component-update"

needs_browser = pytest.mark.skipif(
    not _BROWSER and not os.environ.get("CI"), reason="no Chromium or Chrome is installed"
)


def open_page(file, *options):
    """What the browser prints."""
    assert _BROWSER, "CI must have a browser"
    page = Path(file).absolute()
    command = [_BROWSER, "--headless", *_QUIET.split(), *_OFFLINE.split(), *options]
    command += [f"--user-data-dir={page.with_name('profile')}"]
    command += ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    return subprocess.run([*command, page.as_uri()], capture_output=True, timeout=120).stdout
