"""The figures and remedies of findings, against sums done here."""

import datetime
import itertools
import math
import random

import pytest

from tests.support.linting import codes, lint, only, outcome

RUN = """
cable C1 { length: 400 m; conductor: 10/10 }
cable C4 { length: 300 m; conductor: 10/10 }
track 12 { length: 150 m; receive_via: C1, C4; LIMITER }
"""


def loop(length, diameter):
    return 2 * 0.0175 * length / (math.pi * diameter**2 / 4)


def test_receive_loop():
    finding = only(lint(RUN.replace("LIMITER", 'receive_limiter: 6 ohm; sheet: "T-4"'), "TC01"))
    assert (finding.subject, finding.line, finding.column, finding.sheet) == (
        "track 12",
        4,
        40,
        "T-4",
    )
    assert (finding.measured, finding.limit, finding.unit) == (
        pytest.approx(loop(700, 1)),
        25,
        "ohm",
    )
    assert finding.label == "2 × (400 m + 300 m) of 10/10"
    assert finding.remedy == f"lay C1 in 15/10 ({loop(400, 1.5) + loop(300, 1):.1f} Ω)"
    assert "its limiter is 6 Ω, over 2 Ω" in finding.notes[0]


def test_an_unstated_limiter_is_mentioned():
    assert "state receive_limiter" in only(lint(RUN.replace("LIMITER", ""), "TC01")).remedy


@pytest.mark.parametrize("plant", ["cables: laid", "status: in_service"])
def test_laid_cables_may_be_paralleled(plant):
    finding = only(
        lint(f"plant P {{ {plant} }}" + RUN.replace("LIMITER", "receive_limiter: 6 ohm"), "TC01")
    )
    assert finding.remedy.startswith(f"put 2 conductors in parallel in C1 ({loop(500, 1):.1f} Ω)")


def test_a_figure_just_over_its_limit_does_not_look_equal():
    finding = only(lint("point 1 { control_resistance: 25.0041 ohm }", "PT01"))
    assert "is 25.004 Ω; the limit is 25 Ω" in finding.message


def test_a_feeder_is_split_into_groups_that_pass():
    design = "feeder F\n" + "".join(f"point {n} {{ feeder: F }}\n" for n in range(1, 8))
    assert only(lint(design, "PT02")).remedy.startswith(
        "add a feeder for point 6, point 7 (0.2 A),"
    )


def test_cyclic_links_detect_end_of_stroke():
    finding = only(lint("crossover 1 { links: TN1-TN2, TN2-TR1, TR1-TR2, TR2-TN1 }", "PT07"))
    assert "end of stroke, not position" in finding.message


@pytest.mark.parametrize("seed", range(20))
def test_the_fewest_tracks_are_reversed(seed):
    rng = random.Random(seed)
    senses = [rng.choice(("straight", "crossed")) for _ in range(7)]
    joints = [(rng.randrange(n), n) for n in range(1, 7)]
    design = "".join(
        f"track t{n} {{ length: 9 m; local: {sense} }}\n" for n, sense in enumerate(senses)
    )
    design += "".join(f"joint t{a}.branch, t{b}.R\n" for a, b in joints)
    staggering = [
        {f"t{n}" for n, flip in enumerate(flips) if flip}
        for flips in itertools.product((False, True), repeat=7)
        if all((senses[a] == senses[b]) == (flips[a] != flips[b]) for a, b in joints)
    ]
    findings = lint(design, "TC02").findings
    assert len(findings) == sum(senses[a] == senses[b] for a, b in joints)
    for finding in findings:
        named = {
            word.strip(",;") for word in finding.remedy.split() if word.strip(",;")[1:].isdigit()
        }
        assert named == min(staggering, key=len)


def test_an_odd_ring_is_named():
    design = "".join(
        f"track {n} {{ length: 9 m }}\njoint {n}.A, {n % 5 + 1}.R\n" for n in range(1, 6)
    )
    design += "track 9 { length: 9 m }\njoint 9.A, 1.branch"
    assert only(lint(design, "TC05")).message.endswith("5 – 4 – 3 – 2 – 1 – 5")


@pytest.mark.parametrize(
    ("code", "design"),
    [
        ("TC01", "track 1 { length: 400 m; receive_resistance: 40 ohm }"),
        ("SG03", "feeder F { fuse: 0.6 A }\nsignal A { feeder: F; control_resistance: 9 ohm }"),
    ],
)
def test_the_concessions_of_1949_start_on_its_date(code, design):
    assert outcome(design, code, as_of=datetime.date(1949, 3, 26)) == "passed"
    finding = only(lint(design, code, as_of=datetime.date(1949, 3, 25)))
    assert [citation.id for citation in finding.citations] == ["196680/1948"]


def test_rules_not_yet_issued_are_named():
    result = lint("track 1 { length: 2 km }", as_of=datetime.date(1948, 11, 15))
    assert codes(result) == []
    assert {"TC10", "AC01", "SG04"} <= set(result.summary.rules_not_issued)
    assert not {"WR01", "BL01", "DS05"} & set(result.summary.rules_not_issued)
