"""Table 1 on feeders of unlike signals, against sums done here."""

import json

import pytest

import fslint
from tests.support.linting import codes, lint, only, outcome
from tests.support.signal_feeders import feeder_of, measured


def limits(design, code="SG01"):
    return {item.subject[-1]: item.limit for item in lint(design, code).findings}


def test_a_short_line_beside_it_does_not_excuse_a_long_one():
    design = feeder_of("feed_via: X; tap: 110 V", "feed_via: Y; tap: 144 V", X=192, Y=4)
    finding = only(lint(design, "SG01"))
    assert (finding.subject, finding.measured, finding.limit) == ("signal A", 192, 168)


@pytest.mark.parametrize("run", ["", "feed_via: X"])
@pytest.mark.parametrize("more", [0, 0.1])
def test_a_tenth_of_an_ohm_decides_nothing(run, more):
    def two(ohms):
        return feeder_of(measured(ohms, run), measured(ohms + more, run), X=13)

    assert limits(two(96)) == {"A": 168 / 2, "B": 168 / 2}
    assert outcome(two(82), "SG01") == "passed"


def test_equal_lines_in_separate_cables_share_nothing():
    design = feeder_of("feed_via: X; tap: 130 V", "feed_via: Y; tap: 130 V", X=88, Y=88)
    assert [outcome(design, code) for code in ("SG01", "SG02")] == ["passed", "passed"]


def test_each_cable_counts_for_the_signals_beyond_it():
    runs = ("X", "X, Y", "Z")
    design = feeder_of(*(f"feed_via: {run}; tap: 75 V" for run in runs), X=35, Y=70, Z=3.5)
    # A: 35 x (0.245 + 0.29) / 0.245 = 76 ohm. B: 35 x 0.535 / 0.29 + 70 = 134.6 ohm. C: 3.5 ohm.
    assert limits(design, "SG02") == {"A": 130, "B": 110, "C": 144}
    assert "counts as 135 Ω" in lint(design, "SG02").findings[1].label


def test_near_signals_count_for_the_little_that_they_draw():
    # The far one: 100 + 20 x (0.472 + 3 x 0.29) / 0.472 = 157 ohm. Counting heads would give 180.
    design = feeder_of(*["feed_via: X"] * 3, "feed_via: X, Y", X=20, Y=100)
    assert outcome(design, "SG01") == "passed"


def test_a_second_pair_counts_for_its_current():
    def mixed(ohms):
        design = feeder_of(measured(ohms), measured(ohms)) + "pair L { relays: c, d }"
        return limits(design.replace("detection: KB", "detection: KB, L")).keys()

    # 168 x 0.472 / (0.472 + 0.566) = 76.4 ohm, and 139 x 0.566 / 1.038 = 75.8 ohm.
    assert (mixed(75.7), mixed(76.5)) == (set(), {"A", "B"})


@pytest.mark.parametrize(
    ("supply", "ohms", "limit"), [(140, 165, 168 * 65 / 75), (160, 169, 168), (70, 5, 0)]
)
def test_the_supply_sets_the_limit(supply, ohms, limit):
    design = feeder_of(measured(ohms), supply=f"voltage: {supply} V")
    assert limits(design) == {"A": pytest.approx(limit)}


@pytest.mark.parametrize(("supply", "ohms", "tap"), [(140, 5, 130), (150, 5, 144), (160, 60, 144)])
def test_the_supply_sets_the_tap(cli, supply, ohms, tap):
    design = feeder_of(measured(ohms, "tap: 75 V"), supply=f"voltage: {supply} V")
    assert limits(design, "SG02") == {"A": tap}
    run = cli("calc", "signal", "--loop", ohms, "--supply", supply, "--format", "json")
    assert run.json["answers"][1]["value"] == tap


def test_a_tap_is_not_judged_where_none_can_serve(write, cli):
    design = feeder_of(measured(100, "tap: 110 V"), measured(100.1, "tap: 110 V"))
    assert outcome(design, "SG02") == "skipped"
    plant = write("p.fsd", design)
    assert "SG01" in cli("--fix").out
    assert plant.read_text() == design


@pytest.mark.parametrize("tap", ["tap: 75 V", "tap: 144 V", ""])
def test_the_transformer_carries_the_loss_in_the_line(tap):
    design = feeder_of(measured(160, tap), supply="power: 35 VA")
    assert only(lint(design, "SU03")).measured == pytest.approx(150 * 0.472)


@pytest.mark.parametrize(("power", "expected"), [(33, "failed"), (50, "skipped"), (71, "passed")])
def test_an_unknown_tap_decides_only_where_every_tap_agrees(power, expected):
    # 150 V x 0.226 A = 33.9 VA on the highest tap, and 70.8 VA on the lowest.
    design = feeder_of("", supply=f"power: {power} VA").replace("A2 }", "A2; local_supply: L }")
    assert outcome(design + "supply L { power: 20 VA }", "SU03") == expected


@pytest.mark.parametrize(("ohms", "expected"), [(120, []), (150, ["SG01"])])
def test_a_baseline_in_volts_covers_the_same_line_and_no_longer_one(write, ohms, expected):
    left = 150 - 0.472 * (60 + 120)
    entry = {"plant": "P", "file": "p.fsd", "rule": "SG01", "subject": "signal B"}
    entry |= {"case": "voltage_under", "measured": left, "limit": 75}
    baseline = write("known.json", json.dumps({"version": 1, "entries": [entry]}))
    plant = write("p.fsd", feeder_of(measured(60), measured(ohms)))
    assert codes(fslint.lint_path(plant, select=["SG01"], baseline=baseline)) == expected
