"""`quick` and `drop_delay`, and the designs in `timing/`, each as it is and cured."""

import shutil
from pathlib import Path

import pytest

import fslint
from tests.support.linting import codes, lint, only, outcome, read

TIMING = Path(__file__).parent / "timing"
PACES = {"quick": 0, "ordinary": 1, "slow": 2, "timed": 3}


def design(name):
    return (TIMING / f"{name}.fsd").read_text(encoding="utf-8")


def found(result):
    return [(item.rule, item.subject) for item in result.findings]


class TestRepeaterRace:
    TEXT = design("repeater-race")

    def test_it_says_which_race_and_both_cures(self):
        """The train arrives: Ask drops, then Low, and Main picks up while Line is still up."""
        finding = only(lint(self.TEXT, "RT01"))
        race = "only if Line is slower than Ask, Low, Main one after another"
        assert any(race in note for note in finding.notes), finding.notes
        assert "contact of b itself in series in Main" in finding.remedy
        assert "if Line really is quicker, give it 'quick: drop'" in finding.remedy

    @pytest.mark.parametrize(
        ("old", "new", "expected"),
        [
            ("rest: up", "rest: up; quick: drop", "passed"),
            ("rest: up", "rest: up; quick: both", "passed"),
            ("key Button", "key Button\ndefaults relay { quick: drop }", "passed"),
            ("Called & Line", "Called & Line & b", "passed"),
            ("rest: up", "rest: up; quick: pick", "failed"),
            ("key Button", "key Button\ndefaults relay { quick: both }", "failed"),
        ],
    )
    def test_cures(self, old, new, expected):
        assert outcome(self.TEXT.replace(old, new), "RT01") == expected


class TestEntranceExit:
    TEXT = design("entrance-exit")

    def test_one_point_has_a_race_and_the_other_is_proved(self):
        result = lint(self.TEXT, "RT03")
        assert found(result) == [("RT03", "point 1")]
        assert "Free1 is slower than" in " ".join(only(result).notes)
        assert result.plants[0].passed["RT03"] == 1

    def test_quick_lock_relays_cure_it(self):
        cured = self.TEXT
        for track in ("t1", "t2"):
            cured = cured.replace(f"& {track} {{ rest: up", f"& {track} {{ quick: drop; rest: up")
        result = lint(cured, "RT03")
        assert (codes(result), result.plants[0].passed["RT03"]) == ([], 2)


class TestOffDelayTimer:
    TEXT = design("off-delay-timer")
    MEANT = TEXT.replace("delay: 30 s; slow: drop", "drop_delay: 30 s")

    def test_delay_is_still_on_picking_up(self):
        assert outcome(self.TEXT, "RL01") == "passed"

    def test_an_off_delay_outlasts_the_key(self):
        assert found(lint(self.MEANT, "RL01,RL10")) == [("RL01", "never both")]

    def test_waiting_for_the_timer_cures_it(self):
        cured = self.MEANT.replace("G & !K", "G & !K & !Hold")
        assert lint(cured, "RL01,RL10").plants[0].passed == {"RL01": 1, "RL10": 2, "RL02": 3}


class TestBuzzAtTheEndOfALongRun:
    @pytest.fixture
    def plant(self, write):
        return shutil.copytree(TIMING / "buzz-missed", Path("plant")) / "castelbrina.fsd"

    @pytest.mark.parametrize("select", [["RL09"], ["RL", "RT01"]])
    def test_it_is_found_with_a_cold_cache_and_a_warm_one(self, plant, select):
        for cache in (True, True):
            assert ("RL09", "relay Z") in found(fslint.lint_path(plant, select=select, cache=cache))

    def test_it_is_proved_to_settle_once_cured(self, plant):
        circuits = plant.with_name("circuits.fsd")
        circuits.write_text(circuits.read_text().replace("Q5 & !Z", "Q5"))
        result = fslint.lint_path(plant, select=["RL09"])
        assert (codes(result), result.plants[0].passed["RL09"]) == ([], 1)


def paced(pace, move):
    timer = "delay" if move == "pick" else "drop_delay"
    stated = {"ordinary": "contacts: 4", "timed": f"{timer}: 5 s"}
    return stated.get(pace, f"{pace}: {move}")


@pytest.mark.parametrize("move", ["pick", "drop"])
@pytest.mark.parametrize("second", PACES)
@pytest.mark.parametrize("first", PACES)
def test_a_move_is_sure_to_come_first_only_if_its_pace_is_earlier(first, second, move):
    """K makes both moves due, once and for all. Can B make its move while A has not?"""
    feed, rest, overtaken = ("S", "down", "B & !A") if move == "pick" else ("!S", "up", "A & !B")
    text = f"""key K
    relay S = K | S
    relay A = {feed} {{ rest: {rest}; {paced(first, move)} }}
    relay B = {feed} {{ rest: {rest}; {paced(second, move)} }}
    never overtaken = {overtaken} {{ in_passing: yes }}"""
    assert outcome(text, "RL01") == ("passed" if PACES[first] < PACES[second] else "failed")


@pytest.mark.parametrize(
    ("speed", "can_rest_up_unfed", "can_rest_down_fed"),
    [
        ("quick: both", False, False),
        ("slow: both", False, False),
        ("drop_delay: 30 s", True, False),
        ("drop_delay: 30 s; quick: pick", True, False),
        ("delay: 30 s; quick: drop", False, True),
        ("delay: 2 s; drop_delay: 30 s", True, True),
    ],
)
def test_only_a_timer_lags_in_a_settled_state(speed, can_rest_up_unfed, can_rest_down_fed):
    plant = f"key K\nrelay R = K {{ {speed} }}\n"
    lags = [outcome(f"{plant}possible p = {state}", "RL10") for state in ("R & !K", "!R & K")]
    assert [lag == "passed" for lag in lags] == [can_rest_up_unfed, can_rest_down_fed]


@pytest.mark.parametrize(("circuit", "expected"), [("K", "passed"), ("K | R", "failed")])
def test_an_off_delay_runs_out_only_with_its_circuit_open(circuit, expected):
    text = f"key K\nrelay R = {circuit} {{ drop_delay: 9 s }}\nrelay Was = R | Was\n"
    assert outcome(text + "possible dropped = Was & !R", "RL10") == expected


@pytest.mark.parametrize(
    ("speed", "expected"), [("quick: both", "failed"), ("drop_delay: 1 s", "passed")]
)
def test_a_relay_that_waits_for_a_timer_does_not_buzz(speed, expected):
    assert outcome(f"key K\nrelay F = K & !F {{ {speed} }}", "RL09") == expected


@pytest.mark.parametrize(
    ("stated", "is_refused"),
    [
        ("quick: drop; slow: drop", True),
        ("quick: pick; slow: both", True),
        ("quick: both; slow: pick", True),
        ("quick: pick; delay: 5 s", True),
        ("quick: drop; drop_delay: 5 s", True),
        ("quick: both; drop_delay: 5 s", True),
        ("quick: soon", True),
        ("drop_delay: 5 m", True),
        ("drop_delay: -5 s", True),
        ("quick: drop; slow: pick", False),
        ("quick: drop; delay: 5 s", False),
        ("quick: pick; drop_delay: 5 s", False),
        ("delay: 5 s; drop_delay: 5 s", False),
    ],
)
def test_one_move_has_one_speed(stated, is_refused):
    assert codes(lint(f"key K\nrelay R = K {{ {stated} }}", "DS04")) == ["DS04"] * is_refused


@pytest.mark.parametrize("stated", ["quick: drop", "drop_delay: 5 s"])
def test_an_input_has_no_speed(stated):
    assert "is an input" in only(lint(f"relay R {{ {stated} }}", "DS04")).message


@pytest.mark.parametrize(
    ("relay", "expected"),
    [
        ("relay R = K", "drop"),
        ("relay R = K { slow: pick }", "drop"),
        ("relay R = K { delay: 5 s }", "drop"),
        ("relay R = K { quick: pick }", "pick"),
        ("relay R\nsource B\nwire B.+, R.+\nwire R.-, B.-", "drop"),
        ("relay R", None),
        ("relay R = K { slow: drop }", None),
        ("relay R = K { slow: both }", None),
        ("relay R = K { drop_delay: 5 s }", None),
    ],
)
def test_which_relays_take_a_default_of_quick(relay, expected):
    plant = read(f"defaults relay {{ quick: drop }}\nkey K\n{relay}")
    assert [item.quick for item in plant.elements() if item.subject == "relay R"] == [expected]


@pytest.mark.parametrize(
    ("default", "stated", "quick", "slow"),
    [
        ("quick: both", "slow: drop", "pick", "drop"),
        ("quick: both", "delay: 5 s", "drop", None),
        ("quick: both", "delay: 5 s; drop_delay: 5 s", None, None),
        ("slow: both", "quick: pick", "pick", "drop"),
    ],
)
def test_a_default_speed_goes_to_the_moves_that_have_none(default, stated, quick, slow):
    plant = read(f"defaults relay {{ {default} }}\nkey K\nrelay R = K {{ {stated} }}")
    (relay,) = (item for item in plant.elements() if item.subject == "relay R")
    assert (relay.quick, relay.slow) == (quick, slow)


def test_two_defaults_for_one_move_are_refused():
    text = "defaults relay { quick: drop; slow: drop }\nkey K\nrelay R = K"
    assert codes(lint(text, "DS04")) == ["DS04"]


@pytest.mark.parametrize(
    ("speed", "condition", "expected"),
    [
        ("contacts: 4", "B & !A { in_passing: yes }", "failed"),
        ("quick: pick", "B & !A { in_passing: yes }", "passed"),
        ("contacts: 4", "A & !K", "passed"),
        ("drop_delay: 5 s", "A & !K", "failed"),
    ],
)
def test_a_relay_that_has_only_wires(speed, condition, expected):
    wires = "source S\nwire S.+, K.1C\nwire K.1F, A.+\nwire A.-, S.-"
    text = f"key K\nrelay A {{ {speed} }}\nrelay B = K {{ quick: drop }}\n{wires}\n"
    assert outcome(f"{text}never n = {condition}", "RL01") == expected


@pytest.mark.parametrize(
    ("charge", "expected"),
    [("H", "passed"), ("H | Set", "passed"), ("H & 0", "failed"), ("H & !0", "passed")],
)
def test_an_off_delay_that_is_a_routes_timer_must_be_up_while_it_is_cleared(charge, expected):
    """With `H & !0`, the train itself picks it up, before the signal can be put back."""
    text = f"""
    track 0 {{ length: 400 m }}
    track 1 {{ length: 100 m }}
    key Set
    relay H = Set & 1
    relay X = {charge} {{ drop_delay: 60 s }}
    signal A {{ clear: H }}
    route A1 {{ signal: A; approach: 0; tracks: 1; timer: !X & !H }}"""
    assert outcome(text, "RT08") == expected


def test_a_finding_blames_the_off_delay_that_keeps_a_relay_up():
    text = """
    track 1 { length: 100 m }
    key Set
    relay R = 1 { drop_delay: 2 s; rest: up }
    relay H = Set & R
    signal A { clear: H }
    route A1 { signal: A; tracks: 1 }"""
    assert "R is no longer fed, but its 'drop_delay'" in only(lint(text, "RT01")).message


def test_a_remedy_offers_no_contact_whose_opposite_is_in_series():
    text = """
    key Set
    key Hold
    relay Free = !Set & !Hold { rest: up }
    relay Late = !Set & !Free | Late & !Set
    never n = Late { after: Set & !Hold; until: Hold }"""
    remedy = only(lint(text, "RL01")).remedy
    assert "'quick: pick'" in remedy
    assert "contact of Set" not in remedy


def test_a_finding_blames_the_slow_relay_and_not_its_contact():
    text = """
    track 1 { length: 100 m }
    key Set
    key Hold
    relay Gap = 1 | Hold { rest: up }
    relay Home = Set & 1 { slow: drop }
    relay H = Home & !Gap
    signal A { clear: H }
    route A1 { signal: A; tracks: 1 }"""
    assert "Home has not yet followed 1" in only(lint(text, "RT01")).message
