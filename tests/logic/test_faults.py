"""Faulty designs that could pass for an empty reason, and must not."""

import pytest

from tests.support.linting import codes, lint, outcome

DESIGNS = {
    "conditions-follow-the-lever": """\
plant P { levers: individual }
lever S
relay Oa { rest: up; contacts: 4 }
relay Oi { rest: up; contacts: 4 }
net Clear = S[a] & Oa | S[i] & Oi
relay W = S[ia..ii] { rest: up; contacts: 4 }
relay H = W & Clear
occupation B { lever: S[a,i]; h: H; w: W; conditions: Clear }
""",
    "contradictory-conditions": """\
plant P { levers: individual }
lever S
relay Op { rest: up; contacts: 4 }
relay OpR = Op { contacts: 4 }
net Clear = Op & !OpR
relay W = S[ia..ii] | W & Clear { contacts: 4 }
relay H = S[i] & W & Clear
occupation B { lever: S[i]; h: H; w: W; conditions: Clear }
""",
    "empty-never": """\
plant P { levers: individual }
key E
key O
relay HE = E { contacts: 4 }
relay HO = O { contacts: 4 }
never opposing = HE & !HE
""",
    "flasher": """\
plant P { levers: individual }
lever S
relay Op { rest: up; contacts: 4 }
relay W = S[ia..ii] | W & !H { contacts: 4 }
relay H = S[i] & (W | H) { contacts: 4 }
relay F1 = !Op & !F2 { slow: both; contacts: 4 }
relay F2 = F1 { slow: both; contacts: 4 }
occupation B { lever: S[i]; h: H; w: W; conditions: Op }
never clear_over_train = H & !Op
""",
    "h-flashes": """\
plant P { levers: individual }
lever S
relay Op { rest: up; contacts: 4 }
relay W = S[ia..ii] | W & Op { slow: drop; contacts: 4 }
relay H = S[i] & W
occupation B { lever: S[i]; h: H; w: W; conditions: Op }
""",
    "no-occupation": """\
plant P { levers: individual }
lever S
relay Op { rest: up; contacts: 4 }
relay W = S[ia..ii] | W & !H { contacts: 4 }
relay H = S[i] & (W | H) & Op { contacts: 4 }
""",
    "no-w-named": """\
plant P { levers: individual }
lever S
relay Op { rest: up; contacts: 4 }
relay W = S[ia..ii] | W & !H { contacts: 4 }
relay H = S[i] & (W | H) & Op { contacts: 4 }
occupation B { lever: S[i]; h: H; conditions: Op }
""",
    "unseen-buzz": """\
plant P { levers: individual }
lever S
key Ack
relay Op { rest: up; contacts: 4 }
relay H = S[i] { contacts: 4 }
relay A = !Op & (!A | L) { contacts: 4 }
relay L = A & (L | Ack & S[N]) & S[N] { contacts: 4 }
never clear_over_train = H & !Op
""",
    "w-repeater": """\
plant P { levers: individual }
lever S
relay Op { rest: up; contacts: 4 }
relay W = S[ia..ii] { contacts: 4 }
relay WR = W { contacts: 4 }
relay H = S[i] & WR & Op
occupation B { lever: S[i]; h: H; w: W }
""",
}
BROKEN = {
    "no-w-named": {"WR01"},
    "h-flashes": {"WR02"},
    "w-repeater": {"WR03"},
    "flasher": {"WR01", "WR02", "RL01"},
    "unseen-buzz": {"RL01", "RL09"},
    "empty-never": {"RL11"},
}


@pytest.mark.parametrize("name", BROKEN)
def test_the_fault_is_found(name):
    assert set(codes(lint(DESIGNS[name]))) >= BROKEN[name]


@pytest.mark.parametrize("name", ["contradictory-conditions", "conditions-follow-the-lever"])
def test_a_signal_that_is_never_put_to_the_test_does_not_pass(name):
    assert outcome(DESIGNS[name], "WR03") in ("failed", "skipped")


def test_levers_and_circuits_with_no_occupation_are_skipped():
    assert outcome(DESIGNS["no-occupation"], "WR01") == "skipped"


def test_the_survey_does_not_say_that_a_plant_with_no_w_complies(write, cli):
    write("p.fsd", DESIGNS["no-w-named"])
    (plant,) = cli("survey", "p.fsd", "--format", "json").json["plants"]
    assert plant["circulars"]["88/1942"]["status"] == "to_modify"
