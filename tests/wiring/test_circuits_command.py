"""`fslint circuits`."""

import re
from pathlib import Path

import pytest

from benchmarks import wire_lists
from tests.support.linting import codes, lint

DESIGN = """plant P
source B
lever S
contact Back = S[ia..ii]
key "open"
relay W { rest: up; slow: drop; role: "w (1)" }
relay "Città 1" = closed { release: open; delay: 0,5 s }
wire B.+, Back.1
wire Back.2, W.+
wire B.+, W.1C
wire W.1F, "open".1C
wire "open".1B, W.+
wire W.-, B.-
wire W.1F, "Città 1".R+
wire "Città 1".R-, B.-
"""


def test_it_prints_the_circuits_as_they_would_be_drawn(write, cli):
    assert cli("circuits", write("p.fsd", DESIGN)).out.splitlines()[1:] == [
        'relay W = S[ia..ii] | W & !"open" { rest: up; slow: drop; role: "w (1)" }',
        'relay "Città 1" = closed { release: W | S[ia..ii] & !"open"; delay: 0.5 s }',
    ]


def test_serrafonda_passes_with_them_in_place_of_its_circuits_and_of_its_wires(samples, cli):
    printed = cli("circuits", "serrafonda").out
    circuits, wiring = Path("serrafonda/circuits.fsd"), Path("serrafonda/wiring.fsd")
    circuits.write_text(re.sub(r"(?m)^relay \w+ *=.*", "", circuits.read_text()) + printed)
    wiring.write_text(re.sub(r"(?m)^load .*", "", wiring.read_text()))
    assert cli("--strict", "serrafonda", "--select", "WI").code == 0
    wiring.write_text("")
    assert cli("--strict", "serrafonda").code == 0


@pytest.mark.parametrize("shape", [wire_lists.chain, wire_lists.ladder])
def test_large_circuits_are_read_back(shape, write, cli):
    room = shape(700)
    inputs = [line for line in room.declarations if line.startswith("key")]
    printed = cli("circuits", room.write(Path())).out
    assert "\nnet " in printed
    assert codes(lint("\n".join([*inputs, printed]), "DS")) == []


def test_it_writes_only_a_new_file(write, cli):
    plant = write("p.fsd", DESIGN)
    assert cli("circuits", plant, "-o", "c.fsd").code == 0
    assert Path("c.fsd").read_text(encoding="utf-8") == cli("circuits", plant).out
    assert cli("circuits", plant, "-o", plant).code == 2
    assert plant.read_text(encoding="utf-8") == DESIGN


@pytest.mark.parametrize(
    "design",
    ["plant P\nrelay R = closed", f"{DESIGN}wire B.+, W.X", DESIGN.replace("w (1)", "\x1b[2J")],
)
def test_it_prints_nothing_without_readable_wires(design, write, cli):
    assert cli("circuits", write("p.fsd", design))[:2] == (2, "")


def test_beside_a_folder_of_that_name(write, cli):
    write("circuits/a.fsd", "plant A\nkey K\nnever n = K")
    for options in ([], ["--print"]):
        printed = cli("circuits", write("p.fsd", DESIGN), *options)
        assert (printed.code, "relay W = " in printed.out, "./circuits" in printed.err) == (
            0,
            True,
            True,
        )
    assert "RL01" in cli("circuits").out


@pytest.mark.parametrize(
    ("inputs", "circuit", "found"),
    [("pair P { relays: N, V }", "K", []), ("key N\nkey V", "K & (!N | !V)", ["RL01", "WI02"])],
)
def test_a_short_circuit_counts_only_if_it_can_happen(inputs, circuit, found, write, cli):
    wires = ("B.+, K.1C", "K.1F, R.+", "R.-, B.-", "B.+, N.1C", "N.1F, V.1C", "V.1F, B.-")
    lines = ["plant P", "source B", "key K", "relay R", inputs, "never starved = K & !R"]
    design = "\n".join([*lines, *(f"wire {wire}" for wire in wires)])
    assert cli("circuits", write("p.fsd", design)).out.splitlines()[1:] == [f"relay R = {circuit}"]
    assert sorted(codes(lint(design, "RL01,WI02"))) == found
