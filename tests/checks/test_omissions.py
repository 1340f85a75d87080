"""Leaving something out of a design never switches a rule off unseen."""

import pytest

import fslint
from fslint.linter import load_rules
from tests.support.omissions import omissions, renamed

RULES = load_rules(()).rules

# Faults still to be mended: the rule passes in silence, although what it checks is still there.
KNOWN_FAULTS = {
    # The conditions are then inferred from H's own circuit, which is what lacks the contact.
    "WR02": {"conditions of occupation B"},
}

# The rule has nothing left to judge, and the one named here says so.
NOTICED_BY = {
    "RT01": {"route A1": "RT07"},
    "RT02": {"route W1": "RT07"},
    "RT04": {"normal of route A1": "RT07"},
    "RT05": {"normal of route A1": "RT07"},
    "RT10": {"route A1": "RT07"},
    "WR02": {"occupation B": "WR01"},
    "WR03": {"occupation B": "WR01", "w of occupation B": "WR03"},
}

# These take away the fault itself, as leaving out the subject of the finding does.
REMOVES_THE_FAULT = {
    # One of the things that were too many, or the only one that brought the rule in.
    "DS06": {"track 1"},
    "DS07": {"track 1", "point 1"},
    "DS11": {"point 1", "point 2"},
    "DS13": {"joint 1.A, 2.R", "joint 3.A, 4.R"},  # TC02 to TC04 then skip the two tracks
    "PT02": {"crossover 1", "point 2", "point 3", "point 4", "point 5"},
    "PT03": {"point 1"},
    "PT04": {"point 1"},
    "RL06": {"relay B", "circuit of relay B", "relay C", "circuit of relay C"},
    "RT07": {"point 5"},
    "RT12": {"route A3", "joint 0.R, 1.A", "joint 1.R, 2.A", "joint 1.branch, 3.A"},
    "SG03": {"signal A"},
    "SG04": {"signal A", "fuse of feeder FS"},
    "SG11": {"signal A"},
    "SG12": {"signal A"},
    "SU01": {"track 1"},
    "SU02": {"track 1"},
    "SU03": {"pair K1"},
    "TC05": {"joint 1.A, 2.R", "joint 2.A, 3.R", "joint 3.A, 1.R"},
    "TC08": {"track 1", "track 2", "track 3", "track 4"},
    "TC09": {"track 1"},
    "TC13": {"path Main"},
    # The statement that was at fault, or one of two that disagreed.
    "AC11": {"role of relay V"},
    "DS02": {"feeder of track 1"},
    "DS12": {"receive_via of track 1", "receive_resistance of track 1"},
    "RL03": {"circuit of relay Free", "rest of relay Free"},
    "RL04": {"circuit of relay H"},
    "RL05": {"circuit of relay R"},
    "RL08": {"circuit of relay Normal"},
    "RL09": {"circuit of relay A"},
    "RL10": {"circuit of relay HE", "circuit of relay HW"},
    "RT02": {"set of route E1", "set of route W1"},  # the signals alone are never clear together
    "RT05": {"approach of route A1"},  # the table then asks for no approach locking
    "RT06": {"circuit of relay H"},
    "RT08": {"approach of route A1", "timer of route A1"},  # no watch is then ended too soon
    "RT11": {"circuit of relay H", "release of relay L", "released_by of route A1"},
    "TC17": {"receive_limiter of track 1"},  # the allowance goes with it, and TC01 fails
    "TC19": {"current of track 1"},
    "WI01": {"circuit of relay H"},  # the wires are then all that is said of it
    "WI02": {"wire B.+, H.+", "wire H.-, B.-", "wire H.+, Stop.1C", "wire Stop.1F, H.-"},
    "WR04": {"occupation B", "w of occupation B"},  # a relay is a W only by being named as one
}
# The manual gives these a default, so leaving one out states another value.
SAYS_THE_DEFAULT = {"cab_signal", "frequency", "levers", "relay"}
# These only tell how other things are related, and the things stay when they go.
RELATIONS = ("joint ", "occupation ")
STANDS_IN_FOR = {
    f"{line}_resistance": f"{line}_via" for line in ("receive", "feed", "control", "motor")
}


def check(design, select=None):
    # RL02's example is a proof that runs out of budget, which is quickest with none.
    return fslint.lint_string(design, select=select, effort=0 if select == ["RL02"] else 1)


def lacking(result):
    return {(item.subject, name) for item in result.skipped for name in item.missing}


def is_reported(omission, before, after):
    newly = {name for _, name in lacking(after) - lacking(before)}
    named = {omission.attribute, STANDS_IN_FOR.get(omission.attribute)}
    return bool(after.findings or (newly & named if omission.attribute else newly))


@pytest.mark.parametrize("has_neighbours", [False, True], ids=["alone", "beside a correct twin"])
@pytest.mark.parametrize("code", [code for code in sorted(RULES) if RULES[code].example("failing")])
def test_each_omission_from_a_failing_example(code, has_neighbours):
    design = RULES[code].example("failing")
    twin = renamed(RULES[code].example("passing")) if has_neighbours else ""
    before = check(design + twin, [code])
    assert before.findings
    at_fault = {item.subject for item in before.findings if not item.subject.startswith(RELATIONS)}
    unseen = {
        str(omission)
        for omission in omissions(design)
        if omission.attribute not in SAYS_THE_DEFAULT
        and not is_reported(omission, before, check(omission.design + twin, [code]))
    }
    explained = {*at_fault, *REMOVES_THE_FAULT.get(code, ()), *NOTICED_BY.get(code, ())}
    assert unseen - explained <= KNOWN_FAULTS.get(code, set())


@pytest.mark.parametrize(
    ("code", "left_out"), [(code, name) for code, names in NOTICED_BY.items() for name in names]
)
def test_an_omission_that_another_check_notices(code, left_out):
    design, other = RULES[code].example("failing"), [NOTICED_BY[code][left_out]]
    (omission,) = (item for item in omissions(design) if str(item) == left_out)
    before, after = check(design, other), check(omission.design, other)
    assert len(after.findings) > len(before.findings) or lacking(after) - lacking(before)


COMPLETE = """plant P
supply Feed { phase: 1-2; voltage: 150 V; power: 100 VA }
supply Local { phase: 2-3; voltage: 80 V; power: 50 VA }
supply Lamps { phase: 3-1; voltage: 150 V; night_voltage: 120 V; power: 50 VA }
supply Lit { phase: 3-1; voltage: 80 V; night_voltage: 96 V; power: 50 VA }
feeder FT { supply: Feed; breaker: 3 A }
feeder FP { supply: Feed; breaker: 1.5 A }
feeder FS { supply: Lamps; fuse: 0.6 A }
cable C { length: 300 m; conductor: 10/10; cores: 24 }
cable M { length: 300 m; conductor: 15/10; cores: 4 }
track 1 { length: 200 m; tap: 8 V; shunt: 2 ohm; feeder: FT; feed_via: C; receive_via: C
  feed: crossed; local: straight; field: crossed; local_supply: Local; insulated_rail: left }
track 2 { length: 200 m; tap: 8 V; shunt: 2 ohm; feeder: FT; feed_via: C; receive_via: C
  feed: straight; local: crossed; field: crossed; local_supply: Local; insulated_rail: right }
joint 1.A, 2.R
pair K { relays: a, b; local: straight, straight; field: straight, crossed; local_supply: Local }
crossover 3 { feeder: FP; feed_via: C; control_via: C; motor_via: M; detection: K; link_via: C
  links: TN1-TN1, TN2-TN2, TR1-TR1, TR2-TR2 }
pair L { relays: c, d; local: straight, straight; field: straight, crossed; local_supply: Lit }
signal A { feeder: FS; feed_via: C; control_via: C; detection: L; tap: 144 V; unit: new
  unit_strap: 1; protection_transformer: yes; screen_serial: 5210; screen_strap: 48 V
  screen_supply: 48 V }
"""


def test_each_omission_from_a_complete_plant():
    electrical = ["DS,PT,SG,SU,TC,RL07"]
    before = check(COMPLETE, electrical)
    assert (before.findings, before.skipped) == ([], [])
    unseen = [
        str(omission)
        for omission in omissions(COMPLETE)
        if not is_reported(omission, before, check(omission.design, electrical))
    ]
    assert unseen == []


def test_the_skip_for_a_missing_joint_gives_the_line_that_ends_it():
    design = COMPLETE.replace("joint 1.A, 2.R", "")
    skipped = check(design).skipped
    assert {item.rule for item in skipped} == {"TC02", "TC03", "TC04"}
    assert all("'alone: yes'" in item.message for item in skipped)
    assert check(design.replace("tap: 8 V", "tap: 8 V; alone: yes")).skipped == []


@pytest.mark.parametrize("left_out", range(1, 6))
def test_any_joint_left_out_of_a_line_is_noticed(left_out):
    senses = ("straight", "crossed")
    lines = [f"track {n} {{ length: 9 m; local: {senses[n % 2]} }}" for n in range(1, 7)]
    lines += [f"joint {n}.A, {n + 1}.R" for n in range(1, 6) if n != left_out]
    result = check("\n".join(["plant P", *lines]), ["TC02,DS13"])
    smaller_side = {1: "track 1", 2: "track 1", 3: "track 4", 4: "track 5", 5: "track 6"}
    assert [item.subject for item in (*result.findings, *result.skipped)] == [
        smaller_side[left_out]
    ]
