"""A station with names of its own leaves out one `role`: no fault goes unseen for that."""

import re
from pathlib import Path

import pytest

import fslint

SAMPLES = Path(__file__).parents[2] / "samples" / "acei"
PLANT = "plant P { kind: acei; scheme: I0/16 }\n"
IN_SERVICE = "plant P { kind: acei; scheme: I0/16; status: in_service }\n"
# The relays whose circuits the circular changes.
CHANGED = "Vd2 Vs5 Apd2 Aps5 M(v) K2d/270 K2d/75 K5s/75 KIId/75 KIs/75 AT2 AT5"


def check(design, lang="en"):
    return fslint.lint_string(design, select=["AC"], lang=lang)


def renamed(sample, lost):
    """The sample, with every relay and key under a name of its own, and one without its role."""
    text = (SAMPLES / sample).read_text(encoding="utf-8")
    text = text.replace('include "inputs.fsd"', (SAMPLES / "inputs.fsd").read_text("utf-8"))
    found = re.findall(r"(?m)^(relay|key) (\S+) *(=[^{\n]*)?(.*)", text)
    own = {name: f"X{number}" for number, (_, name, _, _) in enumerate(found)}
    lines = [PLANT]
    for kind, name, circuit, rest in found:
        wired = re.sub(r"[\w/']+(?:\(v\))?", lambda word: own.get(word[0], word[0]), circuit)
        role = "upper_danger" if "upper_danger" in rest else name
        stated = "" if name == lost or "'" in name else f'{{ role: "{role}" }}'
        lines.append(f"{kind} {own[name]} {wired} {stated}")
    return "\n".join(lines), own.get(lost)


def warnings(design, lang="en"):
    return [item for item in check(design, lang).findings if item.rule == "AC11"]


def test_with_every_role_there_is_no_doubt():
    result = check(renamed("after.fsd", None)[0])
    assert (result.findings, result.skipped) == ([], [])
    assert warnings(renamed("before.fsd", None)[0]) == []


@pytest.mark.parametrize(
    ("sample", "role"),
    [("after.fsd", role) for role in f"{CHANGED} CPRI mSBI mSBII mSMI mSMII".split()]
    + [("before.fsd", role) for role in f"{CHANGED} SdII SsI Sd2 Ss5".split()],
)
def test_the_relay_that_lost_its_role_is_named(sample, role):
    design, name = renamed(sample, role)
    for lang in ("en", "it"):
        assert any(
            item.subject == f"relay {name}" and role in item.message
            for item in warnings(design, lang)
        )


@pytest.mark.parametrize(
    "design",
    [
        "relay Rd2\nrelay Rd2' = Rd2\nrelay mSL\nrelay X = Rd2' & mSL { role: route }",
        "relay Rd2\nrelay AT2 = Rd2\nrelay X = Rd2",
        "relay Rd2\nrelay X\nrelay AT2 = Rd2 & X",
        "relay K { role: upper_danger }\nrelay X = K",
        "relay Rd2\nrelay AT2 = Rd2\nnet Vd1 = Rd2",
    ],
)
def test_part_of_a_station_is_not_doubted(design):
    assert warnings(PLANT + design) == []


def test_in_service_only_the_roles_of_the_branch_matter():
    assert warnings(IN_SERVICE + "relay Sd2\nrelay X = Sd2") == []
    (found,) = warnings(IN_SERVICE + "relay mSL\nrelay UdII\nrelay X = !mSL | UdII")
    assert (found.subject, "KIId/75" in found.message) == ("relay X", True)


def test_one_finding_for_a_role_however_many_could_have_it():
    design = PLANT + "relay Sd2\nrelay X = Sd2\nrelay Y = !Sd2"
    assert [item.subject for item in warnings(design)] == ["relay X"]
    assert warnings(design + " { role: AT2 }") == []


@pytest.mark.parametrize(
    ("declaration", "subject"),
    [
        ("net Vd2 = X", "net Vd2"),
        ("net mSA(v) = X", "net mSA(v)"),
        ("net Sd2 = X", "net Sd2"),
        ("key KIs/120", "key KIs/120"),
        ("lever L { role: AT2 }", "lever L"),
        ("pair K { relays: a, b; roles: mSA(v), other }", "relay a"),
    ],
)
def test_a_role_on_something_that_the_rules_pass_over(declaration, subject):
    (found,) = warnings(f"{PLANT}relay X\n{declaration}")
    assert (found.subject, "'relay'" in found.message) == (subject, True)


@pytest.mark.parametrize(
    ("rest", "lacking"),
    [
        ("relay U\nrelay KIId/75 = !mSL | U", ["relay U"]),
        ("lever T\nrelay KIId/75 = !mSL | T[i]", ["lever T"]),
        ("relay U { role: other }\nrelay KIId/75 = !mSL | U", []),
        ("relay U\nrelay UdII\nrelay KIId/75 = !mSL | U", []),
        ("relay U\nrelay KIId/75 = !mSL & U", []),
        ("relay U\nrelay KIId/75 = !mSL | unconnected(U)", []),
        ("relay P = mSL\nrelay KIId/75 = !P", []),
    ],
)
def test_a_connected_branch_whose_relay_has_no_role(rest, lacking):
    result = check(f"{IN_SERVICE}relay mSL\n{rest}")
    assert result.findings == []
    assert [owner for item in result.skipped for owner in item.missing_from] == lacking
