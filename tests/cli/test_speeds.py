"""`quick`, `drop_delay` and `effort` in the commands, the outputs and the config."""

import csv
import html
import re
from pathlib import Path

import pytest

from fslint.engine.settings import Options
from fslint.linter import Linter
from fslint.lsp.hover import describe
from tests.support.aiger import Aiger
from tests.support.hard_plants import OPPOSING

PLANT = """plant P
key K
relay Plain = K
relay Fast = K { quick: both }
relay Hold = K { drop_delay: 30 s }
never overtaken = Plain & !Fast & K & !Hold { in_passing: yes }
possible held = Hold & !K
"""


@pytest.fixture
def plant(write):
    return write("p.fsd", PLANT)


def test_simulate_moves_a_quick_relay_first_and_waits_for_an_off_delay(plant, cli):
    def moves(*steps):
        return re.findall(r"(\w+) (picks up|drops)", cli("simulate", plant, *steps).out)

    assert moves("K=up")[0] == ("Fast", "picks up")
    assert moves("K=up", "K=down")[3:] == [("Fast", "drops"), ("Plain", "drops")]
    assert moves("K=up", "K=down", "Hold=down")[5:] == [("Hold", "drops")]


def test_simulate_refuses_to_run_out_an_off_delay_that_is_fed(plant, cli):
    run = cli("simulate", plant, "K=up", "Hold=down")
    assert (run.code, "Hold" in run.err) == (2, True)


@pytest.mark.parametrize(
    ("speed", "condition", "steps"),
    [
        ("contacts: 4", "B & !A { in_passing: yes }", 2),  # K, B
        ("quick: pick", "B & !A { in_passing: yes }", None),
        ("contacts: 4", "A & !K", None),
        ("drop_delay: 5 s", "A & !K", 3),  # K, A, K
    ],
)
def test_export(write, cli, speed, condition, steps):
    other = "relay B = K { quick: drop }\n" * ("B" in condition)
    text = f"plant P\nkey K\nrelay A = K {{ {speed} }}\n{other}never n = {condition}"
    assert cli("export", write("p.fsd", text), "-o", "out", "--select", "RL01").code == 0
    (row,) = csv.DictReader(Path("out/index.csv").read_text("utf-8-sig").splitlines())
    assert Aiger(Path("out", row["file"]).read_bytes()).steps_to_output() == steps


def test_circuits_keeps_the_speeds_of_a_wired_relay(write, cli):
    wires = "source S\nwire S.+, K.1C\nwire K.1F, A.+\nwire A.-, S.-"
    text = f"plant P\nkey K\nrelay A {{ quick: pick; drop_delay: 5 s }}\n{wires}"
    assert (
        "relay A = K { quick: pick; drop_delay: 5 s }" in cli("circuits", write("p.fsd", text)).out
    )


def test_the_summary_says_what_the_proofs_rest_on(plant, cli, write):
    lines = cli(plant).out.splitlines()
    assert "The proofs rest on the 'quick' of 1 relay: Fast." in lines
    assert "The proofs rest on the 'drop_delay' of 1 relay: Hold." in lines
    assert "poggiano su 'quick' di 1 relè: Fast." in cli(plant, "--lang", "it").out
    assert "rest on" not in cli(write("q.fsd", OPPOSING)).out


def test_the_summary_counts_many_quick_relays(write, cli):
    relays = "".join(f"relay R{number} = K\n" for number in range(20))
    text = f"plant P\ndefaults relay {{ quick: drop }}\nkey K\nrelay Input\n{relays}"
    said = " ".join(cli(write("p.fsd", text), "--select", "RL09").out.split())
    assert re.search(r"'quick' of 20 relays: R0, .* R7, 12 more\.", said)


def test_json(plant, cli):
    report = cli(plant, "--format", "json").json
    keys = ("name", "plant", "attribute", "value", "file", "line")
    assert [tuple(map(item.get, keys)) for item in report["speeds"]] == [
        ("Fast", "P", "quick", "both", "p.fsd", 4),
        ("Hold", "P", "drop_delay", "30 s", "p.fsd", 5),
    ]
    assert (report["summary"]["speeds"], report["summary"]["effort"]) == (2, 1)


def test_the_report(plant, cli):
    cli("report", plant, "--effort", 3, "-o", "r.html")
    page = html.unescape(Path("r.html").read_text(encoding="utf-8")).replace("\xa0", " ")
    assert "The proofs were given effort 3." in page
    for relay, stated in (("Fast", "quick: both"), ("Hold", "drop_delay: 30 s")):
        (row,) = (row for row in page.split("<tr") if f"speed of {relay}" in row)
        assert stated in row
        assert "assumed, not proved" in row.partition("</tr>")[0]


def test_hover(plant):
    run = Linter(Options()).run(plant)
    hover = {item.name: describe(run, item) for item in run.plant.elements()}
    assert "quick: assumed, not proved" in hover["Fast"]
    assert "drop_delay: assumed, not proved" in hover["Hold"]
    assert "assumed" not in hover["Plain"]


@pytest.mark.parametrize(
    ("config", "flag", "effort"),
    [
        ("lang: en", (), 1),
        ("effort: 0", (), 0),
        ("effort: 2.5", (), 2.5),
        ("effort: 0", ("--effort", 1), 1),
        ("effort: 10", ("--effort", 0), 0),
    ],
)
def test_effort_in_the_config(write, cli, config, flag, effort):
    write(".fslint.yaml", config)
    report = cli(write("p.fsd", OPPOSING), "--select", "RL01", "--format", "json", *flag).json
    assert report["summary"]["effort"] == effort
    assert [item["rule"] for item in report["findings"]] == ([] if effort else ["RL02"])


@pytest.mark.parametrize("value", ["lots", "-1", ".inf", "inf", "nan", "[1]", "true"])
def test_a_bad_effort_in_the_config_is_refused_at_its_place(write, cli, value):
    write(".fslint.yaml", f"lang: en\neffort: {value}\n")
    run = cli(write("p.fsd", OPPOSING))
    assert (run.code, run.out) == (2, "")
    assert ".fslint.yaml:2: " in run.err
    assert value == "[1]" or f"'{value}' is not a number of 0 or more" in run.err
