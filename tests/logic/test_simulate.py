"""`fslint simulate`."""

import json

import pytest

PLANT = """plant P
lever S
track 1 { length: 9 m }
pair K { relays: KN, KR }
relay W = S[ia..ii] | W & 1
relay H = S[i] & W & 1
relay R = KR & !KN
relay T = !1 { delay: 5 s }
key B
relay F = B & !F
"""


@pytest.fixture
def simulate(write, cli):
    return lambda *steps: cli("simulate", write("p.fsd", PLANT), *steps)


def test_each_move_has_its_cause_and_the_chart_shows_it(simulate):
    assert simulate("S=i", "1=down").out.splitlines() == [
        "Settling at rest",
        "      W picks up: its circuit calls for it from the start",
        " 1. S goes to ii",
        " 2. S goes to i",
        "      H picks up: S[i] made",
        " 3. track 1 drops",
        "      W drops: front contact of 1 broke",
        "      H drops: front contact of 1 broke",
        "",
        "      1  2     3",
        "S  N··ii·i··············",
        "H  _________/‾‾‾‾‾‾‾‾\\__",
        "1  ‾‾‾‾‾‾‾‾‾‾‾‾\\________",
        "W  ‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾\\_____",
    ]


@pytest.mark.parametrize(
    ("steps", "moves"),
    [
        (["KR=up"], "KN down, KR up, R up"),
        (["S=a"], "S ia, S a"),
        (["1=down; T=up", "1=UP"], "1 down, T up, 1 up, T down"),
        (["S=i", "1=down", "H=down"], "S ii, S i, H up, 1 down, H down, W down"),
        ([json.dumps([{"name": "W", "to": "up"}, {"name": "S", "to": "ii"}])], "S ii"),
    ],
)
def test_steps(simulate, steps, moves):
    made = simulate(*steps, "--format", "json").json["moves"]
    assert ", ".join(f"{move['name']} {move['to']}" for move in made[1:]) == moves


@pytest.mark.parametrize(
    ("step", "said"),
    [
        ("s=i", "did you mean S?"),
        ("S=x", "S cannot be 'x'"),
        ("H=up", "does not call for that"),
        ("T=up", "does not call"),
        ("S", "NAME=STATE"),
    ],
)
def test_a_bad_step(simulate, step, said):
    run = simulate(step)
    assert run.code == 2
    assert said in run.err


def test_a_relay_that_never_stops(simulate):
    run = simulate("B=up")
    assert run.code == 1
    assert run.out.endswith("B is operated; F keeps picking up and dropping\n")
