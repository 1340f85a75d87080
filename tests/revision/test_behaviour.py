"""Whether a changed circuit behaves as before, and the tests that show it does not."""

import pytest

from tests.support.hard_plants import pigeonhole

KEYS = "key A\nkey B\nkey C\n"
SIGNAL = "track 1\ntrack 2\nsignal S {{ clear: H }}\nroute R {{ signal: S; tracks: 1, 2 }}\n"


def behaviours(run):
    return {
        item["subject"]: item["behaviour"] for item in run.json["changes"] if "behaviour" in item
    }


def moves(test):
    return [f"{move['name']}={move['to']}" for move in test["moves"]]


def results(test):
    return {(item["subject"], item["what"]): (item["old"], item["new"]) for item in test["results"]}


def test_a_contact_that_adds_nothing_in_any_state_reached_is_the_same(compared):
    design = "pair K {{ relays: N, R }}\nrelay X = {}"
    run = compared(design.format("N"), design.format("N & !R"))
    assert (run.code, behaviours(run)) == (1, {"relay X": "same"})
    assert (run.json["plants"][0]["behaviour"], run.json["tests"]) == ("same", [])


@pytest.mark.parametrize(
    "attribute",
    ["delay: 3 s", "drop_delay: 3 s", "slow: drop", "quick: pick", "rest: up", "release: !A"],
)
def test_a_change_of_timing_or_of_rest_is_never_the_same(compared, attribute):
    for circuit in ("A", "open"):
        run = compared(f"{KEYS}relay X = {circuit}", f"{KEYS}relay X = {circuit} {{ {attribute} }}")
        assert behaviours(run) == {"relay X": "differs"}
        assert run.json["plants"][0]["behaviour"] == "differs"


def test_a_shorter_timer_is_tested_at_the_signal(compared):
    design = KEYS + SIGNAL + "relay T = A {{ delay: {} s }}\nrelay H = T & B & 1 & 2"
    (test,) = compared(design.format(300), design.format(3)).json["tests"]
    assert sorted(moves(test)) == ["A=up", "B=up", "T=up"]
    (timer,) = (move for move in test["moves"] if move["name"] == "T")
    assert (timer["wait"], timer["old"], timer["new"]) == (3, False, True)
    assert (test["route"], results(test)["signal S", "clear"]) == ("R", (False, True))


def test_a_difference_is_carried_on_to_the_signal(compared):
    design = KEYS + SIGNAL + "relay P = {}\nrelay H = P & A & B"
    (test,) = compared(design.format("1 & 2"), design.format("1")).json["tests"]
    assert sorted(moves(test)) == ["2=down", "A=up", "B=up"]
    assert results(test) == {("signal S", "clear"): (False, True), ("relay P", "up"): (False, True)}


def test_a_lock_is_tested_by_trying_its_lever(compared):
    design = "track 1\ntrack 2\nlever L {{ positions: N, R; free: {} }}"
    run = compared(design.format("1"), design.format("1 & 2"))
    (test,) = run.json["tests"]
    assert (behaviours(run), moves(test)) == ({"lever L": "differs"}, ["2=down", "L=R"])
    assert results(test) == {("lever L", "position"): (True, False)}


def test_a_difference_that_only_lasts_an_instant_differs_but_has_no_test(compared):
    design = KEYS + "relay P = A\nrelay X = {}"
    run = compared(design.format("A"), design.format("P"))
    assert (behaviours(run), run.json["tests"]) == ({"relay X": "differs"}, [])
    assert run.json["changes"][0]["fleeting"][0]["name"] == "A"


def test_a_state_that_only_the_old_plant_reaches_counts(compared):
    old = KEYS + "relay P = A\nrelay X = P & B"
    run = compared(old, KEYS + "relay P = open\nrelay X = P & C")
    assert behaviours(run) == {"relay P": "differs", "relay X": "differs"}


def test_a_renamed_relay_is_not_proved_the_same(compared):
    design = KEYS + "relay {0} = A\nrelay X = {0}"
    run = compared(design.format("P"), design.format("Q"))
    assert behaviours(run)["relay X"] == "undecided"
    assert run.json["plants"][0]["behaviour"] != "same"


def test_nothing_is_the_same_beyond_a_buzz(compared):
    design = KEYS + "relay Z = A & !Z\nrelay X = {}"
    run = compared(design.format("Z & B"), design.format("Z & B & (C | !C)"))
    assert behaviours(run) == {"relay X": "undecided"}


def test_a_proof_that_runs_out_is_undecided(compared):
    declarations, circuit = pigeonhole().split("never seated = ")
    options = "--effort", "0.001", "--select", "DS", "--format", "json"
    run = compared(
        f"{declarations}\nrelay X = open", f"{declarations}\nrelay X = {circuit}", *options
    )
    assert behaviours(run) == {"relay X": "undecided"}
    assert (run.code, run.json["plants"][0]["behaviour"]) == (1, "undecided")


@pytest.mark.parametrize("drawn", ["relay X = A", "relay X"])
def test_a_moved_wire_is_compared_whether_or_not_the_coil_has_a_circuit(compared, drawn):
    design = KEYS + drawn + "\nsource V\nwire V.+, A.1C\nwire X.-, V.-\nwire A.{}, X.+"
    run = compared(design.format("1F"), design.format("1B"))
    assert behaviours(run) == {"relay X": "differs"}
    assert {(item["subject"], item["change"]) for item in run.json["changes"]} >= {
        ("wire A.1F, X.+", "removed"),
        ("wire A.1B, X.+", "added"),
    }
    assert run.json["tests"]


def test_wires_in_place_of_a_circuit_can_be_the_same(compared):
    wires = "source V\nwire V.+, A.1C\nwire X.-, V.-\nwire A.1F, X.+"
    run = compared(f"{KEYS}relay X = A", f"{KEYS}relay X\n{wires}")
    assert behaviours(run) == {"relay X": "same"}


def test_a_new_signal_is_tested_and_the_old_plant_has_none(compared):
    run = compared(KEYS, KEYS + SIGNAL.format() + "relay H = A & 1 & 2")
    (test,) = run.json["tests"]
    assert (moves(test), results(test)["signal S", "clear"]) == (["A=up"], (None, True))
    assert set(test["subjects"]) == {"signal S", "relay H"}


def test_an_assumption_that_changes_through_a_net_is_not_proved_the_same(compared):
    design = "lever L\nlever M\nnet Lock = {}\nassume locking = Lock"
    run = compared(design.format("L[N] | M[N]"), design.format("closed"))
    assert "assume locking" in [item["subject"] for item in run.json["changes"]]
    assert run.json["plants"][0]["behaviour"] == "undecided"


@pytest.mark.parametrize(("other_delay", "tests"), [(10, 0), (30, 0), (31, 1)])
def test_a_shorter_timer_runs_out_during_a_wait(compared, other_delay, tests):
    timers = f"relay T = A {{ delay: 30 s }}\nrelay U = A {{ delay: {other_delay} s }}\n"
    design = f"{KEYS}{timers}signal S {{ clear: H }}\nrelay H = "
    run = compared(design + "T", design + "T & U")
    assert (behaviours(run), len(run.json["tests"])) == ({"relay H": "differs"}, tests)


def test_a_lever_that_one_lock_has_held_back_is_not_moved_again(compared):
    design = "key A\nlever L {{ free: A; locked_into: {} }}\nsignal S {{ clear: L[i] & A }}"
    tests = compared(design.format("i"), design.format("ii")).json["tests"]
    assert tests
    for test in tests:
        assert "L=ii A=up L=i" not in " ".join(moves(test))


def test_a_new_point_is_no_test_of_a_changed_relay(compared):
    point = "\npoint 4 { to_normal: !C; to_reverse: C }"
    run = compared(f"{KEYS}relay X = A", f"{KEYS}relay X = A & B{point}")
    (test,) = (test for test in run.json["tests"] if "relay X" in test["subjects"])
    assert results(test)["relay X", "up"] == (True, False)


def test_a_difference_with_no_test_says_so(compared, cli):
    compared(f"{KEYS}relay H = A", f"{KEYS}relay H = A {{ release: open }}")
    assert "no site test was found" in cli("compare", "old", "new").out


WIRED = "source V\nkey A\nkey B\nrelay X = A\nwire V.+, A.1C\n"
COIL = "wire A.1F, D.+\nwire D.-, X.+\nwire X.-, V.-\ndiode D\n"


def test_a_coil_that_loses_its_wires_differs(compared):
    assert behaviours(compared(WIRED + COIL, WIRED)) == {"relay X": "differs"}


def test_a_new_short_circuit_is_not_proved_the_same(compared):
    run = compared(WIRED + COIL, f"{WIRED}{COIL}wire V.+, B.1C\nwire B.1F, V.-")
    assert run.json["plants"][0]["behaviour"] == "undecided"


@pytest.mark.parametrize(
    ("remark", "options"), [("", ("--ignore", "WI02")), (" # fslint: waive WI02 on trial", ())]
)
def test_nor_is_one_that_is_unchecked_or_waived(compared, remark, options):
    shorted = WIRED.replace("source V", f"source V{remark}") + "wire V.+, B.1C\nwire B.1F, V.-\n"
    run = compared(WIRED + COIL, shorted + COIL, *options, "--format", "json")
    assert run.json["plants"][0]["behaviour"] == "undecided"
