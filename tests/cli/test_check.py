"""`fslint check`: paths, options, exit codes, and the two formats for people."""

import json
import math
import shutil

import pytest

import fslint
from tests.support.linting import FAULTY, SAMPLES, STATION, process

LONG = "plant P\ntrack 1 { length: 1200 m }\n"
HEADLINE = {
    *["TC01", "TC17", "PT01", "TC02", "TC03", "TC05", "TC06", "TC07", "PT02"],
    "WR01",
    "WR02",
    "WR03",
    "WR04",
}


def rules(run):
    return [finding["rule"] for finding in run.json["findings"]]


@pytest.mark.parametrize(
    "sample",
    ["valdora", "serrafonda", "castelbrina", "borgo-lento", "halt", "block", "acei/after.fsd"],
)
def test_good_samples_pass_with_nothing_skipped(cli, sample):
    run = cli(SAMPLES / sample, "--strict", "--format", "json")
    assert (run.code, run.json["findings"], run.json["skipped"]) == (0, [], [])


def test_the_station_uses_every_electrical_rule():
    result = fslint.lint_path(STATION)
    electrical = {code for code in result.rules if code[:2] in ("TC", "PT", "SG", "SU", "BL")}
    assert electrical | {"RL06", "RL07", "RL08"} <= result.plants[0].passed.keys()


def test_the_faulty_sample_shows_each_headline_rule(cli):
    run = cli(FAULTY, "--format", "json")
    assert (run.code, set(rules(run))) == (1, HEADLINE | {"TC04"})
    order = [(item["file"], item["line"], item["rule"]) for item in run.json["findings"]]
    assert order == sorted(order)


def test_the_acei_plant_was_right_until_1975(cli):
    before = SAMPLES / "acei" / "before.fsd"
    assert set(rules(cli(before, "--format", "json"))) == {f"AC{n:02}" for n in range(1, 11)}
    assert cli(before, "--as-of", "1975-04-06").code == 0


def test_a_finding_as_shown(write, cli):
    write(
        "v.fsd",
        "plant V\ncable C1 { length: 400 m; conductor: 10/10 }\ncable C4 { length: 300 m; conductor: 10/10 }\n"
        "track 12 {\n  length: 150 m; receive_limiter: 6 ohm\n  receive_via: C1, C4\n}\n",
    )
    assert cli("--select", "receive-loop").out.splitlines()[:10] == [
        "error TC01 receive-loop: the receive loop of track 12 is 31.2 Ω; the limit is 25 Ω",
        "  ┌─ v.fsd:6:16",
        "6 │   receive_via: C1, C4",
        "  │                ^^^^^^ 2 × (400 m + 300 m) of 10/10",
        "  = 45 Ω does not apply: the track is 150 m long and its limiter is 6 Ω, over 2 Ω",
        "  = remedy: lay C1 in 15/10 (21.3 Ω)",
        "  = N.L.7bis/22/II/196680 of 16 Nov 1948, track circuits F; N.L.7bis/R/22.II/38975 of 26 Mar 1949, point 2",
        "",
        "Found 1 error in plant V.",
        "0 checks passed, 1 failed, 0 skipped, 0 waived.",
    ]
    (finding,) = cli("--select", "TC01", "--format", "json").json["findings"]
    expected = {
        "rule": "TC01",
        "name": "receive-loop",
        "severity": "error",
        "subject": "track 12",
        "file": "v.fsd",
        "line": 6,
        "column": 16,
        "limit": 25,
        "unit": "ohm",
        "trace": None,
        "measured": pytest.approx(2 * 0.0175 * 700 / (math.pi / 4)),
        "citations": [
            {"id": "196680/1948", "section": "track circuits F"},
            {"id": "38975/1949", "section": "point 2"},
        ],
    }
    assert {key: finding[key] for key in expected} == expected


def test_skipped_checks_are_counted_listed_and_fail_when_strict(write, cli):
    plant = write("p.fsd", "plant P\ntrack 1 { length: 9 m }")
    quiet = cli(plant, "--select", "TC14")
    assert quiet.code == 0
    assert "not everything could be checked" in quiet.out
    listed = cli(plant, "--select", "TC14", "--show-skipped", "--format", "concise").out
    assert "p.fsd:2:7: skipped TC14 shunt: track 1 was not checked; missing: shunt" in listed
    strict = cli(plant, "--select", "TC14", "--strict", "--format", "json")
    assert strict.code == 1
    assert [
        (item["rule"], item["subject"], item["missing"]) for item in strict.json["skipped"]
    ] == [("TC14", "track 1", ["shunt"])]


def test_a_warning_fails_only_when_strict(write, cli):
    plant = write("p.fsd", "plant P\nsupply S")
    assert (cli(plant).code, cli(plant, "--strict").code) == (0, 1)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        (["--select", "pt"], {"PT01", "PT02"}),
        (["--select", "TC01,w-stick", "--select", "PT02"], {"TC01", "WR01", "PT02"}),
        (["--select", "TC0", "--ignore", "TC02,TC03,odd-ring"], {"TC01", "TC04", "TC06", "TC07"}),
    ],
)
def test_select_and_ignore(cli, options, expected):
    run = cli(FAULTY, *options, "--format", "json")
    assert set(rules(run)) == expected
    assert "SG01" in run.json["summary"]["rules_off"]


def test_what_cannot_be_read_cannot_be_ignored(write, cli):
    run = cli(write("p.fsd", "plant P\ncable"), "--ignore", "DS01", "--select", "TC01")
    assert run.code == 1
    assert "DS01 cannot be ignored" in run.out


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["missing.fsd"], "missing.fsd: there is no such file"),
        (["empty"], "no .fsd file"),
        (["p.fsd", "--select", "TC99"], "'TC99' is not a rule"),
        (["p.fsd", "--select", ","], "names no rule"),
        (["p.fsd", "--as-of", "26/03/1949"], "year-month-day"),
        (["p.fsd", "--effort", "nan"], "not a number"),
        (["p.fsd", "--format", "pdf"], "invalid choice"),
        (["p.fsd", "--config", "none.yaml"], "none.yaml: there is no such file"),
        (["p.fsd", "--output", "p.fsd"], "would overwrite"),
        (["p.fsd", "--output", "no/folder.json"], "cannot be written"),
        (["-", "--fix"], "standard input"),
    ],
)
def test_exit_2(write, cli, arguments, said):
    plant = write("p.fsd", LONG)
    write("empty/readme.txt", "")
    run = cli(*arguments)
    assert (run.code, run.out, plant.read_text()) == (2, "", LONG)
    assert said in run.err


def test_paths_folders_and_wildcards(write, cli):
    for name in ("a.fsd", "x/B.FSD", "x/y/c.fsd", ".git/d.fsd"):
        write(name, LONG)

    def files(*paths):
        return [plant["file"] for plant in cli(*paths, "--format", "json").json["plants"]]

    assert files() == files("x", "a.fsd", "./a.fsd") == ["a.fsd", "x/B.FSD", "x/y/c.fsd"]
    assert files("x/y/*.fsd") == ["x/y/c.fsd"]


def test_standard_input(write):
    write("part.fsd", "track 1 { length: 2 km }")
    run = process("-", "--format", "json", input='plant P\ninclude "part.fsd"'.encode("utf-16"))
    assert (run.returncode, json.loads(run.stdout)["findings"][0]["file"]) == (1, "part.fsd")


def test_parallel_output_is_the_same_as_in_series(samples):
    shutil.rmtree("borgo-lento")  # its proofs would take most of the time
    series, parallel = (process("--jobs", jobs, "--format", "json") for jobs in (1, 3))
    assert len(json.loads(series.stdout)["plants"]) == 9
    assert (parallel.returncode, parallel.stdout) == (1, series.stdout)


def test_the_python_api(write):
    result = fslint.lint_paths([write("p.fsd", LONG)], select=["TC10"], lang="it")
    (finding,) = result.findings
    assert (finding.file, finding.line, finding.measured, result.exit_code) == ("p.fsd", 2, 1200, 1)
    assert fslint.lint_string(LONG, ignore=["TC10"]).exit_code == 0
    with pytest.raises(fslint.FslintError, match="no such file"):
        fslint.lint_path("missing.fsd")
