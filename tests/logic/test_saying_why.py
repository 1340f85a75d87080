"""A failed proof points at its cause in the wiring, and `simulate` obeys what restricts the inputs."""

import shlex

import pytest

from tests.support.linting import codes, lint, only


def marked(place):
    return place.source_line[place.column - 1 : place.end_column - 1]


def pointed_at(finding):
    return [(marked(place), label) for place, label in finding.related]


def test_the_branch_that_closed_and_the_path_that_lacks_a_contact():
    finding = only(
        lint(
            "key A\nkey B\ntrack 1 { length: 9 m }\nrelay H = A & 1 | B\nnever n = A & B & !H | H & !1",
            "RL01",
        )
    )
    assert marked(finding.place) == "H & !1"
    assert pointed_at(finding) == [("B", "H is fed through B, a path with no contact of 1")]


def test_the_contact_that_keeps_a_relay_down():
    finding = only(lint("key A\nkey B\nrelay H = A & B\nnever n = A & !H", "RL01"))
    assert pointed_at(finding) == [("B", "H is down because B is open")]


def test_a_race_names_the_relay_that_must_be_quicker():
    design = "key K\nrelay P = K\nrelay Q = K & !P | Q & K\nnever n = Q"
    assert "only if P is slower than Q" in only(lint(design, "RL01")).notes[1]
    assert codes(lint(design.replace("Q & K", "Q & K { slow: pick }"), "RL01")) == []


def test_a_failure_in_any_order_is_no_race():
    assert len(only(lint("key K\nrelay P = K\nrelay Q = K\nnever n = P & Q", "RL01")).notes) == 1


def test_the_contact_that_a_possible_condition_stumbles_on():
    finding = only(lint("key K\nrelay P = K\nrelay H = K & !P\npossible p = H", "RL10"))
    assert pointed_at(finding) == [("!P", "in H, !P is never closed together with K")]


def test_a_finding_beside_a_flasher_can_be_watched(write, cli):
    plant = write(
        "p.fsd",
        "plant P\nkey A\nkey B\nrelay F = A & !F\nrelay S = B & A { slow: pick }\nnever n = S\n",
    )
    (finding,) = cli(plant, "--select", "RL01", "--format", "json").json["findings"]
    run = cli(*shlex.split(finding["notes"][0].partition("fslint ")[2]), "--format", "json")
    assert (run.code, run.json["state"]["relay S"]) == (1, "up")


RESTRICTED = """plant P
lever A { positions: N, R }
lever B { positions: N, R }
key Release
lever C { positions: N, R; free: Release; locked_into: R }
assume one_at_a_time = A[N] | B[N]
pair K { relays: KN, KR }
point 1 { detection: K; to_normal: A[N]; to_reverse: A[R] }
"""


@pytest.mark.parametrize(
    ("steps", "said"),
    [
        ("A=R B=R", "assumption one_at_a_time"),
        ("A=R A=N B=R", None),
        ("C=R", "locked"),
        ("Release=up C=R Release=down C=N", None),
        ("KR=up", "point 1 lies the other way"),
        ("A=R KR=up A=N KR=down KR=up", None),
    ],
)
def test_simulate_refuses_what_is_ruled_out(write, cli, steps, said):
    run = cli("simulate", write("p.fsd", RESTRICTED), *steps.split())
    assert run.code == (2 if said else 0)
    assert (said or "") in run.err


def test_assumptions_are_counted_and_listed(write, cli):
    plant = write("p.fsd", RESTRICTED)
    assert "1 assumption: one_at_a_time" in cli(plant, "--select", "RL01").out
    found = cli(plant, "--select", "RL01", "--format", "json").json
    assert [(item["name"], item["line"]) for item in found["assumptions"]] == [("one_at_a_time", 6)]
    assert found["summary"]["assumptions"] == 1


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("assume a = K", "DS04"),
        ("relay R = K\nassume a = !R", "DS04"),
        ("relay T = K { delay: 5 s }\nnet N = T\nassume a = !N", "DS04"),
        ("never n = K { until: K }", "DS04"),
        ("lever L { locked_into: i }", "DS04"),
        ("lever L { free: K; locked_into: x }", "DS04"),
        ("net N = K\nrelay R = !N", "DS04"),
        ("relay R = !(K)", "DS01"),
        ("net N = K\nnever n = !N & !(K | !K)", None),
        ("lever L { free: M[x] }\nlever M { positions: x, y; rest: x }", None),
    ],
)
def test_what_a_condition_may_say(text, code):
    assert codes(lint(f"key K\n{text}", "DS01")) == ([code] if code else [])
