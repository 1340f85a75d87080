"""The enumeration itself, on cases small enough to work out from the manual."""

from dataclasses import replace

import pytest

from tests.support.oracle.buzzing import buzzing_cones, can_buzz
from tests.support.oracle.circuits import OPEN, at, back, front, parallel, series
from tests.support.oracle.conditions import BROKEN, NeverWatch, PossibleWatch
from tests.support.oracle.design import Design, Lever, Never, Occupation, Relay
from tests.support.oracle.machine import Machine, Move
from tests.support.oracle.occupations import OCCUPATION_WATCHES, cone_of_occupation
from tests.support.oracle.runs import Watch, all_facts, facts_after, replay

A, B, H, K, W, OP = map(front, ("A", "B", "H", "K", "W", "Op"))
FEED, REVERSED = at("S", "ia", "N", "ii"), at("S", "i")
GOOD_W, GOOD_H = Relay(parallel(FEED, series(W, OP))), Relay(series(REVERSED, W, OP))
OLD_W = Relay(parallel(FEED, series(W, back("H"))))
FLASHER = {"F": Relay(series(back("Op"), back("G")), slow="both"), "G": Relay(front("F"))}
PULSE = Design({"K": "key"}, relays={"A": Relay(K, slow="pick"), "B": Relay(series(K, back("A")))})


def occupied(w=GOOD_W, h=GOOD_H, conditions=OP, **more):
    relays, occupation = {"W": w, "H": h, **more}, Occupation(conditions=conditions)
    return Design({"Op": "up"}, {"S": Lever()}, relays=relays, occupation=occupation)


@pytest.mark.parametrize(
    ("design", "broken"),
    [
        (occupied(), []),
        (occupied(OLD_W, Relay(series(REVERSED, parallel(W, H), OP))), ["WR01"]),
        (occupied(OLD_W, Relay(series(REVERSED, parallel(W, H))), **FLASHER), ["WR01", "WR02"]),
        (occupied(replace(GOOD_W, slow="drop"), Relay(series(REVERSED, W))), ["WR02"]),
        (occupied(Relay(FEED), Relay(series(REVERSED, A, OP)), None, A=Relay(W)), ["WR03"]),
    ],
    ids=["sound", "old scheme", "flasher elsewhere", "H flashes", "repeater of W"],
)
def test_occupations(design, broken):
    machine = cone_of_occupation(design)
    watches = OCCUPATION_WATCHES.items()
    assert [code for code, watch in watches if BROKEN in all_facts(watch(machine))] == broken


def test_conditions_that_never_close_put_nothing_to_the_test():
    def tested(design):
        return all_facts(OCCUPATION_WATCHES["WR03"](cone_of_occupation(design)))

    assert tested(occupied()) == {"i"}
    assert not tested(occupied(conditions=series(OP, back("A")), A=Relay(OP)))


@pytest.mark.parametrize(
    ("never", "is_broken"),
    [
        (Never(B), False),
        (Never(B, in_passing=True), True),
        (Never(back("A"), after=A), True),
        (Never(back("A"), after=A, until=back("K")), False),
        (Never(A, after=back("K"), until=B), False),
        (Never(B, in_passing=True, after=back("K"), until=A), True),
        (Never(B, in_passing=True, after=back("K"), until=B), False),
    ],
)
def test_a_relay_that_is_up_only_in_passing(never, is_broken):
    assert bool(all_facts(NeverWatch(PULSE, never))) == is_broken


@pytest.mark.parametrize(
    ("lever", "assumptions", "is_reached"),
    [
        (Lever(), (), True),
        (Lever(), (("not", series(K, at("S", "ii"))), parallel(K, at("S", "N"))), False),
        (Lever(free=OPEN), (), False),
        (Lever(free=OPEN, locked_into=("N", "a")), (), True),
        (Lever(free=at("S", "N")), (), False),
    ],
)
def test_locks(lever, assumptions, is_reached):
    design = Design({"K": "key"}, {"S": lever}, assumptions=assumptions)
    assert bool(all_facts(PossibleWatch(design, REVERSED))) == is_reached


def test_a_flasher_buzzes_in_its_own_cone_only():
    design = occupied(**FLASHER)
    assert [cone.names for cone in buzzing_cones(design)] == [{"Op", "F", "G"}]
    assert not can_buzz(cone_of_occupation(design))


def first_to_move(move, a, b, default=None):
    """Which of A and B may be first to follow the key, as it is pressed or as it is released."""
    relays = {"A": Relay(K, **a), "B": Relay(K, **b)}
    machine = Machine(Design({"K": "key"}, relays=relays, quick=default))
    (state,) = machine.following(machine.start)
    if move == "drop":
        all_up = machine.closed(series(K, A, B))
        (state,) = machine.following(next(filter(all_up, machine.reachable)))
    return "".join(sorted(made.name for made, _ in machine.moves(state)[1] if not made.is_input))


@pytest.mark.parametrize(
    ("a", "b", "default", "picks", "drops"),
    [
        ({}, {}, None, "AB", "AB"),
        ({"quick": "drop"}, {}, None, "AB", "A"),
        ({"quick": "pick"}, {}, None, "A", "AB"),
        ({"quick": "both"}, {"quick": "drop"}, None, "A", "AB"),
        ({"quick": "pick", "slow": "drop"}, {}, None, "A", "B"),
        ({"quick": "both"}, {"slow": "both"}, None, "A", "A"),
        ({"drop_timer": True}, {"slow": "both"}, None, "A", "B"),
        ({}, {}, "drop", "AB", "AB"),
        ({"slow": "drop"}, {}, "drop", "AB", "B"),
        ({"drop_timer": True}, {}, "drop", "AB", "B"),
        ({"quick": "pick"}, {}, "drop", "A", "B"),
        ({"slow": "drop"}, {"quick": "drop"}, "both", "A", "B"),
    ],
)
def test_speeds(a, b, default, picks, drops):
    assert [first_to_move(move, a, b, default) for move in ("pick", "drop")] == [picks, drops]


@pytest.mark.parametrize(
    "speeds",
    [
        {"quick": "both", "slow": "drop"},
        {"quick": "pick", "timer": True},
        {"quick": "drop", "drop_timer": True},
        {"slow": "both", "drop_timer": True},
    ],
)
def test_a_move_has_one_speed(speeds):
    with pytest.raises(AssertionError, match="two speeds"):
        Machine(Design({"K": "key"}, relays={"A": Relay(K, **speeds)}))


@pytest.mark.parametrize(
    ("speeds", "default", "flashes"),
    [
        ({}, None, True),
        ({"quick": "pick"}, None, True),
        ({"quick": "drop"}, None, False),
        ({}, "drop", False),
        ({}, "both", True),
        ({"slow": "drop"}, "drop", True),
    ],
)
def test_a_repeater_that_races_its_track(speeds, default, flashes):
    relays = {"A": Relay(OP, rest="up", **speeds), "B": Relay(series(back("Op"), A))}
    design = Design({"Op": "up"}, relays=relays, quick=default)
    assert bool(all_facts(NeverWatch(design, Never(B, in_passing=True)))) == flashes


@pytest.mark.parametrize(
    ("delays", "lags_up", "lags_down"),
    [
        ({}, False, False),
        ({"timer": True}, False, True),
        ({"drop_timer": True}, True, False),
        ({"timer": True, "drop_timer": True}, True, True),
    ],
)
def test_a_delayed_relay_lags_in_settled_states(delays, lags_up, lags_down):
    design = Design({"K": "key"}, relays={"A": Relay(K, **delays)})
    lags = series(A, back("K")), series(back("A"), K)
    assert [bool(all_facts(PossibleWatch(design, lag))) for lag in lags] == [lags_up, lags_down]


def test_an_off_delay_runs_out_only_when_settled_and_unfed():
    relays = {"A": Relay(K, drop_timer=True), "B": Relay(K, slow="drop")}
    watch = Watch(Machine(Design({"K": "key"}, relays=relays)))
    pressed = [Move("K", "up", True), Move("A", "up", False), Move("B", "up", False)]
    released, runs_out = [*pressed, Move("K", "down", True)], Move("A", "down", True)
    replay(watch, [*released, Move("B", "down", False), runs_out])
    for too_soon in (pressed, released):
        with pytest.raises(AssertionError, match=f"move {len(too_soon) + 1}"):
            replay(watch, [*too_soon, runs_out])


@pytest.mark.parametrize(
    ("flasher", "stopper", "does_buzz"),
    [
        ({}, {}, False),
        ({}, {"slow": "pick"}, True),
        ({"quick": "drop"}, {}, False),
        ({"quick": "both"}, {}, True),
        ({"quick": "both"}, {"quick": "pick"}, False),
        ({"drop_timer": True}, {"slow": "pick"}, False),
    ],
)
def test_a_buzz_is_ended_only_by_a_relay_that_gets_its_turn(flasher, stopper, does_buzz):
    relays = {"A": Relay(series(K, back("A"), back("B")), **flasher), "B": Relay(K, **stopper)}
    assert can_buzz(Machine(Design({"K": "key"}, relays=relays))) == does_buzz


@pytest.mark.parametrize(("speed", "does_buzz"), [(None, True), ("pick", False)])
def test_a_buzz_that_needs_a_lost_race(speed, does_buzz):
    relays = {
        "A": Relay(K, quick=speed),
        "B": Relay(series(K, parallel(back("A"), B))),
        "H": Relay(series(B, back("H"))),
    }
    assert can_buzz(Machine(Design({"K": "key"}, relays=relays))) == does_buzz


@pytest.mark.parametrize(("feed", "cones"), [(back("Op"), 1), (K, 2)])
def test_a_loop_that_reads_a_flasher_counts_only_if_it_buzzes_alone(feed, cones):
    relays = {**FLASHER, "A": Relay(series(feed, back("F"), back("A")))}
    assert len(buzzing_cones(Design({"Op": "up", "K": "key"}, relays=relays))) == cones


def test_a_buzz_can_starve_the_slow_relay_that_would_end_it():
    relays = {"A": Relay(K, slow="pick"), "B": Relay(series(K, back("A"), back("B")))}
    assert [cone.names for cone in buzzing_cones(Design({"K": "key"}, relays=relays))] == [
        {"K", "A", "B"}
    ]


def test_a_trace_must_be_a_legal_run():
    press, watch = Move("K", "up", True), NeverWatch(PULSE, Never(B, in_passing=True))
    assert replay(watch, [press, Move("B", "up", False)]).facts == {BROKEN}
    assert (facts_after(watch, [press]), facts_after(watch, [])) == ({BROKEN}, set())
    for too_soon in (Move("A", "up", False), Move("K", "down", True)):
        with pytest.raises(AssertionError, match="move 2"):
            replay(Watch(watch.machine), [press, too_soon])
