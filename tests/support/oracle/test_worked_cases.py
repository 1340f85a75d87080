"""The enumeration itself, on cases small enough to work out from the manual."""

from dataclasses import replace

import pytest

from tests.support.oracle.buzzing import buzzing_cones, can_buzz
from tests.support.oracle.circuits import CLOSED, OPEN, at, back, front, parallel, series
from tests.support.oracle.conditions import BROKEN, NeverWatch, PossibleWatch
from tests.support.oracle.design import Design, Lever, Never, Occupation, Point, Relay, Route
from tests.support.oracle.machine import Machine, Move
from tests.support.oracle.occupations import OCCUPATION_WATCHES, cone_of_occupation
from tests.support.oracle.routes import broken_route_rules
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


def test_a_trace_must_be_a_legal_run():
    press, watch = Move("K", "up", True), NeverWatch(PULSE, Never(B, in_passing=True))
    assert replay(watch, [press, Move("B", "up", False)]).facts == {BROKEN}
    assert (facts_after(watch, [press]), facts_after(watch, [])) == ({BROKEN}, set())
    for too_soon in (Move("A", "up", False), Move("K", "down", True)):
        with pytest.raises(AssertionError, match="move 2"):
            replay(Watch(watch.machine), [press, too_soon])


def halt(held_by="012", lever_needs=("2",), h_needs=("1", "2", "N"), drives=True, **route):
    """Approach track 0, then a route over tracks 1, 2 and 3, with a point in 2 that lever V works."""
    holds = series(front("L"), parallel(*map(back, held_by)))
    positions = {"normal": at("V", "N"), "reverse": at("V", "R")}
    return Design(
        {**dict.fromkeys("0123", "track"), "K": "key"},
        {"V": Lever(("N", "R"), series(back("L"), *map(front, lever_needs)))},
        (("N", "R"),),
        {
            "L": Relay(parallel(K, holds)),
            "H": Relay(series(K, at("V", "N"), *map(front, ("3", *h_needs)))),
        },
        points={"P": Point(("N", "R"), ("2",), positions if drives else {})},
        signals={"G": H},
        routes={"A": Route("G", ("1", "2", "3"), {"P": "normal"}, approach=("0",), **route)},
    )


def with_opposing_route(design, clear, **route):
    design.inputs["B"], design.signals["F"] = "key", series(B, front("3"), clear)
    design.routes["Z"] = Route("F", ("3",), **route)
    return design


@pytest.mark.parametrize(
    ("design", "broken"),
    [
        (halt(), set()),
        (halt(h_needs=("1", "N")), {("RT01", "G")}),
        (halt(h_needs=("1", "N"), may_be_occupied=("2",)), set()),
        (halt(h_needs=("1", "2")), {("RT01", "G")}),
        (halt(lever_needs=()), {("RT03", "P")}),
        (halt(held_by="02"), {("RT04", "A")}),
        (halt(held_by="02", released_by=back("K")), set()),
        (halt(held_by="01"), set()),
        (halt(held_by="01", lever_needs=()), {("RT03", "P"), ("RT04", "A")}),
        (halt(held_by="12"), {("RT04", "A"), ("RT05", "A")}),
        (halt(held_by="12", timer=back("K")), set()),
        (halt(held_by="", drives=False), set()),
        (halt(h_needs=("1", "2", "N", "R")), {("RT06", "A")}),
        (with_opposing_route(halt(), back("L")), set()),
        (with_opposing_route(halt(set=K), back("L"), set=B), {("RT02", "A", "Z")}),
        (with_opposing_route(halt(held_by="01"), back("L")), {("RT04", "A")}),
        (with_opposing_route(halt(), back("K")), {("RT04", "A"), ("RT05", "A")}),
        (with_opposing_route(halt(), CLOSED), {("RT02", "A", "Z"), ("RT04", "A"), ("RT05", "A")}),
    ],
)
def test_routes(design, broken):
    assert broken_route_rules(Machine(design)) == broken
