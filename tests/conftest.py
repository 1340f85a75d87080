import gc
import json
import os
import shutil
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from fslint.cli.main import main
from tests.support.linting import SAMPLES


def pytest_addoption(parser):
    parser.addoption(
        "--campaign", type=int, default=1, metavar="N", help="run N times as many random cases"
    )


def pytest_configure(config):
    settings.register_profile(
        "seeded",
        max_examples=40 * config.getoption("campaign"),
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    settings.load_profile("seeded")


@pytest.fixture
def campaign(request):
    """What a seeded test multiplies its count of cases by."""
    return request.config.getoption("campaign")


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture(scope="session", autouse=True)
def _own_environment(tmp_path_factory):
    gc.freeze()  # or every full collection walks all the collected tests
    gc.set_threshold(100_000, 20, 20)
    os.environ["XDG_CACHE_HOME"] = str(tmp_path_factory.mktemp("cache"))
    for name in ("FSLINT_DEBUG", "NO_COLOR", "FORCE_COLOR", "COLUMNS", "GITHUB_STEP_SUMMARY"):
        os.environ.pop(name, None)


@pytest.fixture
def cli(capsys):
    """Runs the command in this process."""

    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        return Run(code, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes files in an empty working folder."""
    monkeypatch.chdir(tmp_path)

    def write_file(name, content):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write_file


@pytest.fixture
def samples(write):
    """A copy of the samples in the working folder."""
    return Path(shutil.copytree(SAMPLES, ".", dirs_exist_ok=True))
