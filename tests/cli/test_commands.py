"""`rules`, `explain`, `calc`, `survey` and `init`."""

import math
from pathlib import Path

import pytest

from fslint.cli.main import COMMANDS
from fslint.linter import load_rules

RULES = load_rules(()).rules


def test_rules(write, cli):
    write(".fslint.yaml", "ignore: [TC04]")
    rows = {line.split()[0]: line.split()[1:] for line in cli("rules").out.splitlines()[1:]}
    assert rows.keys() == RULES.keys()
    assert rows["PT05"] == ["motor-line", "warning", "196680/1948", "points", "2"]
    assert rows["TC04"][1] == "off"
    assert {
        item["rule"] for item in cli("rules", "--format", "json").json if not item["enabled"]
    } == {"TC04"}


def test_explain_keeps_the_circular_and_our_reading_apart(cli):
    theirs, ours = cli("explain", "phase-capacitor").out.split("Our reading")
    assert "nominal = 1.25 µF" in theirs
    assert "most = 1.65 µF" in ours
    assert "1.65" not in theirs
    assert ours.index("Fails") < ours.index("Passes") < ours.index("capacitor: 1.25 uF")


@pytest.mark.parametrize(("lang", "heading"), [("en", "Why"), ("it", "Perché")])
def test_every_rule_can_be_explained(cli, lang, heading):
    assert all(heading in cli("--lang", lang, "explain", code).out for code in RULES)
    assert cli("explain", "TC1O").code == 2


@pytest.mark.parametrize(
    ("arguments", "code", "expected"),
    [
        (
            "loop --conductor 10/10 --length 0,55km",
            0,
            {"loop": 2 * 0.0175 * 550 / (math.pi / 4), "longest_control": 561},
        ),
        (
            "loop --conductor 15/10",
            0,
            {
                "longest_control": 1262.2,
                "longest_point_motor": 1413.7,
                "longest_crossover_motor": 706.9,
            },
        ),
        (
            "loop --conductor 1mm2 --length 2km --parallel 2 --limit 30",
            1,
            {"loop": 35, "longest": 1714.3},
        ),
        (
            "signal --signals 3 --loop 50ohm",
            0,
            {"tap": 110, "current": 0.87, "fuse": 1.74, "power": 150 * 3 * 0.29},
        ),
        (
            "signal --length 2km --conductor 1mm2 --pairs 2 --frequency 42",
            0,
            {"tap": 110, "fuse": 0.6},
        ),
        ("signal --loop 169", 1, {"tap": None}),
        (
            "points --points 3 --crossovers 1",
            0,
            {
                "current": 0.46,
                "power": 69,
                "feeders": 1,
                "point_setting": 0.08,
                "point_impedance": 1800,
                "crossover_setting": 0.135,
                "crossover_impedance": 1000,
            },
        ),
        ("points --points 4 --crossovers 1", 1, {"current": 0.56, "feeders": 2}),
        (
            "track --length 750m --current 0,45A --voltage 1,25V",
            0,
            {
                "tap": 12,
                "leakage": 0.36,
                "leakage_to_add": 0.39,
                "resistors": [1 / 0.0975, 1 / 0.195, 1 / 0.0975],
            },
        ),
        ("track --length 200 --current 1 --voltage 2", 0, {"tap": 8, "leakage_to_add": 0}),
        ("block --line 250 --supply 144", 0, {"cardani_supply": 63, "cardani_resistor": 900}),
        ("block --line 450 --supply 120", 1, {"cardani_supply": 83, "cardani_resistor": None}),
    ],
)
def test_calc(cli, arguments, code, expected):
    run = cli("calc", *arguments.split(), "--format", "json")
    answers = {item["key"]: item["value"] for item in run.json["answers"]}
    assert run.code == code
    for key, value in expected.items():
        assert answers[key] == (value and pytest.approx(value, rel=1e-4))
    assert len(cli("calc", *arguments.split(), "--lang", "it").out.splitlines()) == len(
        run.json["answers"]
    )


def test_calc_rounds_the_longest_run_down(cli):
    assert "560 m" in cli("calc", "loop", "--conductor", "10/10", "--limit", "25").out  # 560.999 m


@pytest.mark.parametrize(
    "arguments",
    [
        "",
        "loop --conductor 10/10 --length 1.250",
        "signal",
        "track --length 9 --current 1",
        "points",
    ],
)
def test_calc_refuses(cli, arguments):
    assert cli("calc", *arguments.split()).code == 2


def test_survey(write, cli):
    circuit = "lever S\nkey O\nrelay W = S[ia..ii] | W & {}\nrelay H = S[i] & W & O\n"
    occupation = "occupation B { lever: S[i]; h: H; w: W }"
    write("a.fsd", "plant Modified\n" + circuit.format("O") + occupation)
    write("b.fsd", "plant Old\n" + circuit.format("closed") + occupation)
    write(
        "c.fsd",
        "plant Waived\n"
        + circuit.format("closed")
        + occupation
        + " # fslint: waive WR01 closing in May",
    )
    write("d.fsd", "plant Unread\n" + circuit.format("O") + occupation + "\ncable")
    write("e.fsd", "plant Bare")
    run = cli("survey", "--format", "json")
    assert run.json["circulars"] == ["249/1939", "88/1942", "196680/1948", "38975/1949", "208/1975"]
    statuses = [plant["circulars"]["88/1942"]["status"] for plant in run.json["plants"]]
    assert (run.code, statuses) == (
        1,
        ["complies", "to_modify", "with_waivers", "not_established", "not_applicable"],
    )
    assert (
        "88/1942: complying 1, to modify 1, with waivers 1, not established 1" in cli("survey").out
    )
    assert (
        cli("survey", "b.fsd", "--ignore", "WR01", "--format", "json").json["plants"][0][
            "circulars"
        ]["88/1942"]["status"]
        == "not_established"
    )


def test_init_makes_a_plant_that_passes(write, cli):
    assert cli("init", "new/line").code == 0
    assert {path.name for path in Path("new/line").iterdir()} == {
        "plant.fsd",
        ".fslint.yaml",
        ".pre-commit-config.yaml",
    }
    assert cli("new", "--strict").code == 0


def test_the_mistake_that_the_starter_suggests_is_found(write, cli):
    cli("init")
    write("plant.fsd", Path("plant.fsd").read_text().replace("= 1 & 2", "= 1"))
    assert "Clear lacks 2 in series" in cli("plant.fsd", "--format", "concise").out


def test_init_writes_its_comments_in_italian(write, cli):
    cli("init", "--lang", "it")
    assert "# Un impianto inventato" in Path("plant.fsd").read_text(encoding="utf-8")
    assert "# Impostazioni" in Path(".fslint.yaml").read_text(encoding="utf-8")
    assert "Nessun rilievo" in cli("--strict").out


def test_italian_tells_an_open_contact_by_the_state_of_its_owner(write, cli):
    design = "plant P\nkey PD\ntrack 1\nrelay X = !PD { rest: up }\nnever n = !X & 1"
    assert "X resta diseccitato con PD azionato" in cli(write("p.fsd", design), "--lang", "it").out


def test_init_overwrites_nothing(write, cli):
    mine = [write("plant.fsd", "plant Mine"), write(".pre-commit-config.yaml", "repos: []")]
    assert "id: fslint" in cli("init").out
    assert [path.read_text() for path in mine] == ["plant Mine", "repos: []"]


def test_survey_does_not_overwrite_its_config(write, cli):
    config = write("office.cfg", "lang: en")
    run = cli("survey", write("p.fsd", "plant P"), "--config", config, "--output", config)
    assert (run.code, config.read_text()) == (2, "lang: en")


@pytest.mark.parametrize("command", COMMANDS[1:])
def test_a_command_whose_name_is_a_folder_too(write, cli, command):
    write(f"{command}/p.fsd", "plant P\ntrack 1 { length: 2000 m }")
    assert f"fslint {command}" in cli(command, "--help").out
    for arguments in ([f"./{command}"], ["check", command], [command, "--format", "concise"]):
        run = cli(*arguments)
        assert (run.code, "TC10" in run.out) == (1, True), arguments
