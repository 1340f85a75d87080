"""`fslint compare --since`."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.linting import needs_git
from tests.support.workbooks import workbook

pytestmark = needs_git
PLANT = 'plant P\ninclude cable "cavi.xlsx"\n'


def git(*arguments):
    identity = "-c", "user.name=Test", "-c", "user.email=test@example.invalid"
    return subprocess.run(["git", *identity, *arguments], check=True, capture_output=True).stdout


def cables(length):
    return workbook([["name", "length (m)", "conductor"], ["C1", length, "10/10"]])


def commit():
    git("add", "--all")
    git("commit", "--quiet", "--message", "Design")


@pytest.fixture(autouse=True)
def _repository(write):
    git("init", "--quiet")
    write("stazioni/città/plant.fsd", PLANT)
    write("stazioni/città/cavi.xlsx", cables(600))
    commit()


def changes(run):
    return [(item["subject"], item["change"]) for item in run.json["changes"]]


@pytest.mark.parametrize(
    "path", [".", "stazioni", "stazioni/città/plant.fsd", "stazioni/città/cavi.xlsx"]
)
def test_a_workbook_is_compared_with_its_last_commit(write, cli, path):
    assert cli("compare", "--since", "HEAD", path).code == 0
    write("stazioni/città/cavi.xlsx", cables(700))
    before = git("status", "--porcelain"), Path(".git/index").read_bytes()
    run = cli("compare", "--since", "HEAD", path, "--format", "json")
    assert (run.code, changes(run)) == (1, [("cable C1", "changed")])
    assert run.json["plants"][0]["old"] == "stazioni/città/plant.fsd"
    assert before == (git("status", "--porcelain"), Path(".git/index").read_bytes())


def test_from_a_folder_below_only_its_plants_are_compared(write, cli, monkeypatch):
    write("other.fsd", "plant Other")
    monkeypatch.chdir("stazioni")
    assert cli("compare", "--since", "HEAD").code == 0


def test_plants_that_are_added_and_removed(write, cli):
    write("a.fsd", "plant A")
    write("b.fsd", "plant B")
    commit()
    Path("a.fsd").unlink()
    write("c.fsd", "plant C")
    run = cli("compare", "--since", "HEAD", "--format", "json")
    assert sorted(changes(run)) == [("plant A", "removed"), ("plant C", "added")]
    assert cli("compare", "--since", "HEAD", "a.fsd").code == 1


def test_a_table_that_is_new_stands_for_both_versions_of_its_plant(write, cli):
    write("stazioni/città/plant.fsd", PLANT.replace("xlsx", "csv"))
    table = write("stazioni/città/cavi.csv", "name;length;conductor\nC1;0,6 km;10/10\n")
    assert cli("compare", "--since", "HEAD", table).code == 0


@pytest.mark.parametrize("revision", ["nothing", "--output=x", "HEAD~5", ""])
def test_an_unknown_revision_is_refused(cli, revision):
    run = cli("compare", f"--since={revision}")
    assert (run.code, run.out) == (2, "")
    assert not Path("x").exists()


def test_an_old_side_that_cannot_be_read_is_named_by_its_revision(write, cli):
    write("bad.fsd", "plant Bad\nrelay X = ")
    commit()
    write("bad.fsd", "plant Bad")
    run = cli("compare", "--since", "HEAD")
    assert run.code == 2
    assert "HEAD:bad.fsd:2" in run.err


def test_an_include_of_the_work_tree_by_its_full_path_is_not_taken_for_the_old_file(write, cli):
    part = write("part.fsd", "key A").absolute()
    write("whole.fsd", f'plant Whole\ninclude "{part.as_posix()}"')
    commit()
    write("part.fsd", "key B")
    assert cli("compare", "--since", "HEAD", "whole.fsd").code == 2


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a shell script")
def test_nothing_that_the_repository_configures_is_run(write, cli):
    script = write("mark.sh", "#!/bin/sh\ntouch ran\ncat\n").absolute()
    script.chmod(0o755)
    write(".gitattributes", "* filter=mark diff=mark\n")
    commit()
    for key in (
        "filter.mark.smudge",
        "filter.mark.clean",
        "diff.mark.textconv",
        "core.fsmonitor",
        "core.pager",
    ):
        git("config", key, str(script))
    write("stazioni/città/cavi.xlsx", cables(700))
    assert cli("compare", "--since", "HEAD").code == 1
    assert not list(Path().rglob("ran"))


def test_outside_a_repository(tmp_path_factory, monkeypatch, cli):
    monkeypatch.chdir(tmp_path_factory.mktemp("plain"))
    assert cli("compare", "--since", "HEAD").code == 2


@pytest.mark.skipif(sys.platform == "win32", reason="needs symbolic links")
def test_a_link_that_may_have_led_elsewhere_is_refused(cli):
    Path("current").symlink_to("stazioni")
    run = cli("compare", "--since", "HEAD", "current")
    assert (run.code, "symbolic link" in run.err) == (2, True)
