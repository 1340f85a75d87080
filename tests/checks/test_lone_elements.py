"""One element is judged, or skipped by name, whatever its neighbours have."""

import json
from itertools import product

import pytest

from fslint.electrical.feeders import split
from tests.support.linting import codes, lint, only, outcome

OCCUPIED = """relay O { rest: up }; lever A; relay WA = A[ia..ii] | WA & O; relay HA = A[i] & WA & O
occupation A { lever: A[i]; h: HA; w: WA; conditions: O }
"""


@pytest.mark.parametrize(
    ("other", "skipped"),
    [
        ("lever B; relay HB = B[i] & O", ["lever B"]),
        ("lever B; net N = B[a]; relay HB = N & O", ["lever B"]),
        ("lever B { needs_occupation: no }; relay HB = B[i] & O", []),
        ("lever B { positions: N, R }; relay HB = B[R] & O", []),
        ("lever B", []),
        ("relay H2 = A[a] & O", ["lever A"]),
        ("lever B; signal Z { clear: B[i] & O }", ["lever B"]),
    ],
)
def test_a_signal_lever_with_no_occupation(other, skipped):
    assert [item.subject for item in lint(OCCUPIED + other, "WR01").skipped] == skipped


@pytest.mark.parametrize(
    ("end", "current", "found"), [("R", 2, []), ("A", 2, ["TC07"]), ("R", 1.9, ["TC13"])]
)
def test_a_rectifier_track_on_a_cab_signal_path(end, current, found):
    design = f"""track 1 {{ short_circuit: 2 A }}; track 2 {{ relay: rectifier; short_circuit: {current} A }}
    joint 1.A, 2.{end}; path P {{ tracks: 1, 2; cab_signal: yes }}"""
    assert codes(lint(design, "TC07,TC13")) == found


ACEI = """plant P { kind: acei; levers: route; scheme: I0/16; status: new }
relay mSL; relay UdII; source B; wire B.+, mSL.1C; wire mSL.1B, KIId/75.+; wire KIId/75.-, B.-
"""
BRANCH = """contact a = {0}; contact b = {0}
wire mSL.1C, a.1; wire a.2, UdII.1C; wire UdII.1F, b.1; wire b.2, KIId/75.+
"""
OPEN, DRAWN = BRANCH.format("unconnected(closed)"), " = !mSL | unconnected(UdII)"


@pytest.mark.parametrize(
    ("wires", "circuit", "found", "skipped"),
    [
        (OPEN, "", [], []),
        (OPEN, DRAWN, [], []),
        ("", DRAWN, [], ["AC06"]),
        ("", "", ["AC06"], []),
        (BRANCH.format("closed"), "", ["AC07"], []),
    ],
)
def test_the_open_branch_of_1975_in_wires(wires, circuit, found, skipped):
    result = lint(f"{ACEI}{wires}relay KIId/75{circuit}", "AC06,AC07,WI")
    assert (codes(result), [item.rule for item in result.skipped]) == (found, skipped)


PARTS = """source B; key K; relay H; diode D; resistor R; lever L; contact S = L[i]
wire B.+, K.1C; wire K.1F, D.+; wire D.-, R.1; wire R.2, S.1; wire S.2, H.+; wire H.-, B.-
"""


@pytest.mark.parametrize(
    ("wires", "subject"),
    [
        ("wire K.1C, K.1F", "key K"), ("wire K.1B, K.1F", "key K"), ("wire D.+, D.-", "diode D"),
        ("strip X; wire R.1, X.1; wire X.1, R.2", "resistor R"), ("wire R.2, H.+", "contact S"),
        ("source C; wire C.+, K.1C; wire C.-, H.-", "source C"),
    ],
)  # fmt: skip
def test_wires_that_defeat_a_part(wires, subject):
    assert outcome(PARTS, "WI03") == "passed"
    assert only(lint(PARTS + wires, "WI03")).subject == subject


def test_sources_may_share_one_pole():
    design = PARTS + "source C; load Lamp; wire C.+, Lamp.+; wire Lamp.-, C.-; wire C.-, B.-"
    assert outcome(design, "WI03") == "passed"


def far_signal(further, tap):
    """Five signals share 24 ohm, and one goes on."""
    cables = [("C", 24), ("D", further)]
    lines = [
        f"cable {name} {{ length: {ohms / 0.035:.2f} m; conductor: 1 mm2 }}"
        for name, ohms in cables
    ]
    for name, via, own in (*((name, "C", 110) for name in "ABGH"), ("E", "C, D", tap)):
        lines.append(f"pair K{name} {{ relays: {name}1, {name}2 }}")
        lines.append(
            f"signal {name} {{ feeder: F; feed_via: {via}; detection: K{name}; tap: {own} V }}"
        )
    return lint("\n".join(["feeder F", *lines]), "SG01,SG02")


# On 110 V it gets 150 - 0.29 (5 x 24 + further). On 75 V, 150 - 24 x 4 x 0.29 - 0.472 (24 + further).
@pytest.mark.parametrize(
    ("further", "tap", "found"),
    [
        (35, 110, []),  # 105 V
        (35, 75, ["SG02"]),  # 94 V, a quarter too much
        (48, 110, ["SG02"]),  # 101 V
        (48, 75, ["SG02"]),  # 88 V
        (65, 75, []),  # 80 V
    ],
)
def test_a_far_signal_is_never_overfed(further, tap, found):
    assert codes(far_signal(further, tap)) == found


def test_the_fewest_point_feeders():
    """A feeder takes 5 points, or 3 and 1 crossover, or 2 and 2, or 3 crossovers."""
    fewest = {(0, 0): 0}
    for points, crossovers in list(product(range(13), repeat=2))[1:]:
        rests = [
            (max(points - p, 0), max(crossovers - c, 0))
            for p, c in ((5, 0), (3, 1), (2, 2), (0, 3))
        ]
        fewest[points, crossovers] = 1 + min(fewest[rest] for rest in rests if rest in fewest)
        loads = dict(enumerate([0.1] * points + [0.16] * crossovers))
        groups = split(loads, 0.55)
        assert len(groups) == fewest[points, crossovers]
        assert sorted(item for group in groups for item in group) == list(loads)
        assert all(sum(map(loads.get, group)) < 0.551 for group in groups)


@pytest.mark.parametrize(("ohms", "status"), [(70, "complies"), (71, "to_modify")])
def test_the_survey_holds_1949_to_its_own_limit(ohms, status, write, cli):
    write(
        "p.fsd",
        f"plant P; feeder F {{ fuse: 0.6 A }}; signal A {{ feeder: F; control_resistance: {ohms} ohm }}",
    )
    (plant,) = json.loads(cli("survey", "--format", "json").out)["plants"]
    assert plant["circulars"]["38975/1949"]["status"] == status


@pytest.mark.parametrize(
    ("design", "advice"),
    [
        ("track 10; track 11; joint 10, 11", "'joint 10.branch, 11.branch'"),
        ("point 1 { detection: KN1, KR1 }", "'pair K1 { relays: KN1, KR1 }'"),
        ("relay a; relay b; signal S { detection: a, b }", "'pair K1 { relays: a, b }'"),
        ("key A, B, C", "'key A; key B'"),
        ("relay AR; relay H = AR & BR", "if it is an input, worked from outside the design, declare 'relay BR'"),
    ],
)  # fmt: skip
def test_a_newcomer_is_told_what_to_write(design, advice):
    finding = only(lint(design, "DS01"))
    assert advice in f"{finding.message} {finding.remedy}"


def test_one_omitted_back_contact_is_one_cause():
    design = "pair K { relays: N, R }; net Normal = N; relay A = Normal; relay B = Normal & A"
    assert [item.cause for item in lint(design, "RL08").findings] == ["net Normal"] * 2
