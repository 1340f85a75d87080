"""`.fslint.yaml`."""

import pytest

from tests.support.linting import ROOT

PLANT = "plant P\ntrack 1 { length: 700 m; tap: 8 V; receive_resistance: 40 ohm; receive_limiter: 2 ohm }"


@pytest.fixture
def found(write, cli):
    def with_config(config, *options):
        write(".fslint.yaml", config)
        report = cli(write("line/p.fsd", PLANT), "--format", "json", *options).json
        return [(item["rule"], item["severity"]) for item in report["findings"]]

    return with_config


@pytest.mark.parametrize(
    ("config", "options", "expected"),
    [
        ("", [], [("TC11", "warning"), ("TC17", "info")]),
        ("# nothing\nselect:\nignore: ~\n", [], [("TC11", "warning"), ("TC17", "info")]),
        ("ignore: TC11, TC17", [], []),
        ("select: [TC11]\nseverity: {track-tap: Error}", [], [("TC11", "error")]),
        ("ignore: [TC11]", ["--select", "TC11"], [("TC11", "warning")]),
        ("ignore: [TC11]", ["--ignore", "TC17"], []),
        ("ignore: [TC11]\nparameters: {TC01: {low_limiter_length: 300}}", [], [("TC01", "error")]),
        ("ignore: [TC17]\nparameters:\n  TC11:\n    taps: [[1 km, 8 V]]", [], []),
        ("ignore: [“TC11”, TC17]\r\n".encode("utf-16"), [], []),
    ],
)
def test_settings(found, config, options, expected):
    assert found(config, *options) == expected


def test_the_nearest_config_governs_each_plant(write, cli):
    write(".fslint.yaml", "strict: yes\nlang: it")
    write("old/.fslint.yaml", "select: [TC10]")
    assert cli(write("old/p.fsd", PLANT)).code == 0
    run = cli(write("new/p.fsd", PLANT))
    assert (run.code, run.out[:11]) == (1, "avviso TC11")
    assert cli("new/p.fsd", "--config", "old/.fslint.yaml").code == 0


def test_a_changed_parameter_is_said_in_the_finding_and_the_summary(write, cli):
    write(".fslint.yaml", "parameters:\n  TC01: {raised_loop: 35 ohm}")
    report = cli(write("p.fsd", PLANT), "--select", "TC01", "--format", "json").json
    said = "changed parameter: TC01 raised_loop is 35 Ω, in place of 45 Ω"
    assert said in report["findings"][0]["notes"]
    assert report["summary"]["changed_parameters"] == [said]


def test_exclude_is_said_and_does_not_hide_a_file_named_by_hand(write, cli):
    write(".fslint.yaml", "exclude: [archive/]")
    write("p.fsd", "plant P")
    old = write("archive/1950/p.fsd", "plant Q\ntrack 1 { length: 2 km }")
    run = cli()
    assert run.code == 0
    assert "Excluded by the config: archive/1950/p.fsd" in run.out
    assert (cli(old).code, cli("--changed", old).code) == (1, 0)


def test_a_misnamed_config_is_noticed(write, cli):
    write(".fslint.yml", "strict: yes")
    assert ".fslint.yml was not read" in cli(write("p.fsd", "plant P")).out


@pytest.mark.parametrize(
    ("config", "said"),
    [
        ("selct: [TC]", "did you mean select?"),
        ("ignore: [ZZ01]", "'ZZ01' is not a rule"),
        ("severity: {TC01: fatal}", "'fatal' is not known"),
        ("severity: {DS01: info}", "always an error"),
        ("parameters: {TC01: {max_lop: 9}}", "did you mean max_loop?"),
        ("parameters: {TC01: {max_loop: 9 A}}", "not a resistance"),
        ("parameters: {TC10: {max_length: 1.250}}", "1250 m"),
        (
            "parameters: {TC01: {resistivity: 0.02}, PT01: {resistivity: 0.03}}",
            "two different values",
        ),
        ("packs: [checks.py]", "only from installed packages"),
        ("strict: maybe", "'maybe' is not known"),
        ("\tstrict: yes", "has a tab"),
        ("lang: it", "given twice"),
    ],
)
def test_a_wrong_config_is_refused_with_its_line(write, cli, config, said):
    write(".fslint.yaml", f"lang: en\n{config}")
    run = cli(write("p.fsd", PLANT))
    assert run.code == 2
    assert run.err.startswith("fslint: .fslint.yaml:2: ")
    assert said in run.err


def test_the_config_s_language_holds_for_a_refusal_too(write, cli):
    write(".fslint.yaml", "lang: it")
    assert "il file non esiste" in cli("missing.fsd").err


@pytest.mark.parametrize("severity", ["info", "warning"])
def test_a_demoted_failure_does_not_comply_and_every_summary_says_so(write, cli, severity):
    write("p.fsd", (ROOT / "fslint/cli/starter/plant.fsd").read_text().replace("450 m", "1100 m"))
    failing = {item["rule"] for item in cli("--format", "json").json["findings"]}
    write(".fslint.yaml", f"severity: {dict.fromkeys(failing, severity)}")
    standing = cli("survey", "--format", "json").json["plants"][0]["circulars"]["196680/1948"]
    assert (standing["status"], standing["errors"]) == ("with_waivers", 0)
    assert standing["demoted"] >= 1
    formats = ("rich", "concise", "json", "sarif", "github", "gitlab", "junit")
    for command in (["survey"], ["report", "-o", "-"], *(["--format", name] for name in formats)):
        run = cli(*command)
        assert f"changed severity: TC10 is {severity}, in place of error" in run.out + run.err
