"""Finding the plants that a changed file belongs to, by hand and under pre-commit."""

import os
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
import yaml

from tests.support.linting import ROOT, needs_git

PACK = "rules:\n- {code: XX01, name: ours, for: track, require: length > 1 m}"


@pytest.fixture
def repository(write):
    Path(".git").mkdir()
    write("common/cables.fsd", 'include cable "cables.csv"')
    write("common/cables.csv", "name;length;conductor\nC;100 m;10/10")
    write("north/a.fsd", 'plant A\ninclude "../common/cables.fsd"\npoint 1 { control_via: C }')
    write("north/b.fsd", 'plant B\nINCLUDE "..\\common\\cables.fsd"\npoint 1 { control_via: C }')
    write("south/c.fsd", 'plant C\n# include "../common/cables.fsd"')
    write("south/.fslint.yaml", "packs: [../packs/ours.yaml]")
    write("packs/ours.yaml", PACK)
    write("ci.yml", "jobs: {}")


@pytest.mark.parametrize(
    ("changed", "plants"),
    [
        (["common/cables.fsd"], "AB"),
        (["common/cables.csv", "north/a.fsd", "common/cables.fsd"], "AB"),
        (["common"], "AB"),
        (["south/.fslint.yaml"], "C"),
        (["packs/ours.yaml", "ci.yml"], "C"),
        (["ci.yml"], ""),
    ],
)
def test_each_plant_is_checked_once(repository, cli, changed, plants):
    run = cli("--changed", *changed, "--format", "json")
    assert (run.code, [plant["name"] for plant in run.json["plants"]]) == (0, list(plants))


def test_from_another_folder(repository, cli, monkeypatch):
    monkeypatch.chdir("common")
    assert len(cli("cables.fsd", "--format", "json").json["plants"]) == 2


@pytest.mark.parametrize("arguments", [["--changed", "lost.fsd", "inner.fsd"], ["."]])
def test_a_fragment_that_no_plant_includes_is_reported(repository, write, cli, arguments):
    write("lost.fsd", 'include "inner.fsd"\npoint 1 { control_via: C }')
    write("inner.fsd", "key K")
    run = cli(*arguments, "--format", "json")
    assert (run.code, [(item["rule"], item["file"]) for item in run.json["findings"]]) == (
        1,
        [("DS04", "lost.fsd")],
    )


def test_by_hand_a_file_that_nothing_uses_is_not_a_pass(repository, cli):
    assert cli("ci.yml").code == 2


def test_a_changed_config_is_read_even_with_no_plant_below_it(repository, write, cli):
    assert cli("--changed", write("west/.fslint.yaml", "selct: TC")).code == 2


@needs_git
def test_under_pre_commit(repository, write, tmp_path_factory):
    """With the published hook's own settings; `.ci/run` also lets pre-commit install it."""
    subprocess.run(["git", "init", "--quiet"], check=True)
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    (starter,) = yaml.safe_load((ROOT / "fslint/cli/starter/hook.yaml").read_text())[0]["hooks"]
    assert {
        **hook,
        "language": "unsupported",
        "minimum_pre_commit_version": "4.4.0",
    }.items() >= starter.items()
    write(".pre-commit-config.yaml", yaml.dump({"repos": [{"repo": "local", "hooks": [starter]}]}))
    schemes = (sysconfig.get_default_scheme(), sysconfig.get_preferred_scheme("user"))
    scripts = [sysconfig.get_path("scripts", scheme) for scheme in schemes]
    env = {
        **os.environ,
        "PRE_COMMIT_HOME": str(tmp_path_factory.mktemp("pre-commit")),
        "PATH": os.pathsep.join([*scripts, os.environ["PATH"]]),
    }

    def staged_run():
        subprocess.run(["git", "add", "."], check=True)
        return subprocess.run(
            [sys.executable, "-m", "pre_commit", "run"], env=env, capture_output=True
        )

    assert staged_run().returncode == 0
    identity = [
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ]
    subprocess.run(["git", *identity, "commit", "--quiet", "-m", "Start"], check=True)
    write("common/cables.csv", "name;length;conductor\nC;900 m;10/10")
    run = staged_run()
    assert (run.returncode, run.stdout.count(b"error PT01")) == (1, 2)


def test_a_changed_baseline_rechecks_even_a_plant_that_it_no_longer_names(write, cli, monkeypatch):
    write("outside.fsd", "plant Outside\ntrack 1 { length: 2000 m }")
    monkeypatch.chdir(write("repository/.git", "").parent)
    write("line/p.fsd", "plant P\ntrack 1 { length: 2000 m }")
    cli("--write-baseline", "line/known.json")
    hook = ("--changed", "--baseline", "line/known.json", "--format", "json", "line/known.json")
    assert [item["rule"] for item in cli(*hook).json["baselined"]] == ["TC10"]
    write("line/known.json", '{"version": 1, "entries": []}')
    assert [item["rule"] for item in cli(*hook).json["findings"]] == ["TC10"]
    assert cli("--changed", "--format", "json", "line/known.json").json["plants"] == []


def test_an_include_in_another_letter_case_is_followed(write, cli):
    write("p.fsd", 'plant P\ninclude track "Tables/BINARI.csv"')
    write("tables/binari.csv", "name;length\n1;2000 m\n")
    run = cli("--changed", "--format", "json", "tables/binari.csv")
    assert (run.code, run.json["plants"]) == (1, [{"name": "P", "file": "p.fsd"}])


def test_two_files_that_differ_only_in_letter_case_stay_two(write, cli):
    write("p.fsd", 'plant P\ninclude "Part.fsd"')
    if write("Part.fsd", "").samefile(write("part.fsd", "")):
        pytest.skip("this file system has no such files")
    run = cli("--changed", "--format", "json", "part.fsd")
    assert [(item["rule"], item["file"]) for item in run.json["findings"]] == [("DS04", "part.fsd")]


@pytest.mark.parametrize(
    "part",
    [
        "key plant\nkey A\nrelay X = A |\n  plant & A",
        'key include\nkey "x.fsd"\nrelay X = closed &\n  include | "x.fsd"',
        "key A  # the plant has one\nkey B { note: plant 2 }",
        "template T {\n  key plant<n>\n}\nuse T { n: 1 }",
    ],
)
def test_a_name_like_a_keyword_does_not_make_a_plant(write, cli, part):
    write("part.fsd", part)
    write("p.fsd", 'plant P\ninclude "part.fsd"')
    for path in (".", "part.fsd"):
        run = cli(path, "--format", "json")
        assert (run.code, run.json["plants"]) == (0, [{"name": "P", "file": "p.fsd"}])


def test_a_plant_and_its_includes_are_found_wherever_they_stand(write, cli):
    table = write("t.csv", "Binario;length\n1;2000 m\n")
    write(
        "p.fsd",
        'key A; PLANT P\n{\n kind: ace\n}\ninclude track "t.csv" {\n name: Binario\n}\nkey B',
    )
    assert "TC10" in cli("--changed", table).out


def test_a_config_of_one_station_hides_no_other_plant_that_includes_its_file(write, cli):
    write("a/.fslint.yaml", "lang: en")
    write("a/tracks.fsd", "track 1")
    write("a/plant.fsd", 'plant A\ninclude "tracks.fsd"')
    write("b/plant.fsd", 'plant B\ninclude "../a/tracks.fsd"')
    plants = cli("--changed", "a/tracks.fsd", "--format", "json").json["plants"]
    assert [plant["name"] for plant in plants] == ["A", "B"]


def test_a_folder_named_check_is_not_dropped_in_silence(write, cli):
    write("check/plant.fsd", "plant A")
    write("good/plant.fsd", "plant B")
    assert "./check" in cli("check", "good").err


def test_an_excluded_folder_is_not_said_to_be_empty(write, cli):
    write(".fslint.yaml", "exclude: [archive]")
    write("archive/plant.fsd", "plant A")
    assert "excluded by the config" in cli("archive").err


@pytest.mark.parametrize(("declared", "expected"), [("open", ["DS01"]), ('"open"', [])])
def test_a_relay_named_like_a_gap_is_not_taken_for_one_in_silence(write, cli, declared, expected):
    path = write("p.fsd", f"plant P\nkey K\nrelay {declared}\nrelay H = K | open")
    findings = cli(path, "--select", "DS01", "--format", "json").json["findings"]
    assert [item["rule"] for item in findings] == expected
