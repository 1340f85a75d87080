"""Following the remedy of a contact or block rule clears it, and brings no other finding."""

import re

import pytest

from fslint.linter import load_rules
from tests.support.linting import codes, lint, only, outcome

ACEI = "plant P { kind: acei; scheme: I0/16 }\n"


def test_the_missing_branch_is_given_in_the_plant_s_own_names():
    design = f"""{ACEI}relay mSBI
    relay "U 2" {{ role: Ud2 }}
    lever Tz2 {{ positions: R, N }}
    relay K2d/75 = !mSBI"""
    branch = re.search("'(.*)'", only(lint(design, "AC")).remedy)[1]
    result = lint(f"{design} {branch}", "AC")
    assert (result.findings, result.skipped) == ([], [])


def test_a_branch_that_needs_more_says_so():
    notes = only(lint(f"{ACEI}key X\nrelay KIId/75 = X", "AC06")).notes
    assert ["role UdII" in notes[0], "no contact of mSL" in notes[1]] == [True, True]


def test_a_pair_takes_the_roles_that_the_remedy_gives():
    design = ACEI + "pair KB { relays: r, v; ROLES }\nrelay Vd2 = r & !v"
    roles = re.search("'(roles:.*?)'", only(lint(design.replace("ROLES", ""), "AC01")).remedy)[1]
    assert codes(lint(design.replace("ROLES", roles), "AC01")) == []


def test_every_forbidden_contact_is_named():
    design = (
        "relay K { role: upper_danger }\nrelay KI/75\nrelay KI/120\nrelay Vd2 = K & KI/75 & KI/120"
    )
    assert "KI/75, KI/120" in only(lint(ACEI + design, "AC01")).message


@pytest.mark.parametrize("line", ["151.44", "100.0004", "333.3333", "0.01", "150"])
def test_the_voltage_of_a_block_is_rounded_up(line):
    design = (
        f"block B {{ ends: fs1938, cardani; line_resistance: {line} ohm; cardani_supply: 6 V }}"
    )
    voltage = re.search(r"[\d.]+ V", only(lint(design, "BL")).remedy)[0]
    assert codes(lint(design.replace("6 V", voltage), "BL")) == []


@pytest.mark.parametrize(
    ("before", "said", "after"),
    [
        (
            "relay A { contacts: 2 }\nrelay R = A & A | !A & !A & !A",
            "circuit is !A, and use its front contacts in place of 2",
            "relay A { contacts: 2 }\nrelay N = !A\nrelay R = A & A | !A & N & N",
        ),
        (
            "relay A { contacts: 2 }\nrelay R = A | !A & !A & !A",
            "repeater of A, and move 1",
            "relay A { contacts: 2 }\nrelay N = A\nrelay R = A | !A & !A & !N",
        ),
        (
            "pair K { relays: a, b }\nrelay R = a & a & !b | a & !b | a & !b | a & !b",
            "circuit is a & !b, and use its front contacts in place of 2",
            "pair K { relays: a, b }\nrelay N = a & !b\nrelay R = a & a & !b | a & !b | N | N",
        ),
        (
            "pair K { relays: a, b }\nrelay R = !b & !b & !b | a & !b | a & !b",
            "circuit is !b, and use its front contacts in place of 2",
            "pair K { relays: a, b }\nrelay N = !b\nrelay R = !b & !b & !b | a & N | a & N",
        ),
    ],
)
def test_too_many_contacts(before, said, after):
    assert said in only(lint(before, "RL06,RL08")).remedy
    assert codes(lint(after, "RL06,RL08")) == []


def test_every_role_that_a_rule_of_1975_names_is_watched_for_near_misses():
    def named(value, is_role=False):
        if isinstance(value, dict):
            for key, inner in value.items():
                yield from named(inner, key in ("role", "has", "lacks", "of", "across"))
        elif isinstance(value, list):
            for inner in value:
                yield from named(inner, is_role)
        elif is_role:
            yield value.split()[-1].replace("*", "2d")

    rules = [rule for code, rule in load_rules(()).rules.items() if code.startswith("AC")]
    roles = set(named([{key: node.value for key, node in rule.entries.items()} for rule in rules]))
    assert len(roles) > 30
    for role in roles:
        assert outcome(f'{ACEI}relay X {{ role: "{role}-" }}', "AC11") == "failed", role
