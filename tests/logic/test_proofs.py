"""The W rules and `never` on circuits of real size, and what their findings tell."""

import shlex

import pytest

from benchmarks import route_plant
from fslint.logic.model.machine import Machine
from tests.support.linting import codes, lint, only

OLD_CIRCUIT = """plant P
lever S
relay Op { rest: up }
relay W = S[ia..ii] | W & !H
relay H = S[i] & (W | H) & Op
occupation B { lever: S[i]; h: H; w: W }
"""


def changes(finding):
    return [(move.name, move.to) for move in finding.trace if move.is_input]


def occupation(conditions, held=None):
    return f"""
    lever S
    relay W = S[ia..ii] | W & {" & ".join(held or conditions)}
    relay H = S[i] & W & {" & ".join(conditions)}
    occupation B {{ lever: S[i]; h: H; w: W }}
    """


def test_the_story_of_1942():
    finding = only(lint(OLD_CIRCUIT, "WR"))
    assert finding.message.endswith("Op drops; S goes to ii, then i; Op returns; H picks up")
    assert [f"{move.name} {move.to}" for move in finding.trace] == [
        "W up",
        "Op down",
        "S ii",
        "S i",
        "Op up",
        "H up",
        "W down",
    ]


@pytest.mark.parametrize("missing", [None, 0, 23, 39])
@pytest.mark.parametrize("declaration", ["relay {} {{ rest: up }}", "key {}"])
def test_forty_conditions(declaration, missing):
    names = [f"C{n}" for n in range(40)]
    inputs = "\n".join(declaration.format(name) for name in names)
    result = lint(
        inputs + occupation(names, [name for name in names if name != f"C{missing}"]), "WR"
    )
    if missing is None:
        assert (result.summary.passed, result.summary.skipped, codes(result)) == (6, 0, [])
    else:
        assert only(result).rule == "WR01"
        assert changes(only(result))[-1] == (f"C{missing}", "up")


@pytest.mark.parametrize(
    ("held", "expected"), [(None, []), (["LE01_1", "REVa_1", "HE0_1"], []), (["LE01_1"], ["WR01"])]
)
def test_conditions_deep_in_a_plant(held, expected):
    result = lint(
        route_plant.plant(4) + occupation(["LE01_1", "REVa_1", "HE0_1"], held), "WR01,WR02,WR03"
    )
    assert (codes(result), result.skipped) == (expected, [])


def test_a_condition_that_the_lever_itself_disturbs():
    # Q may drop for a moment as the lever reaches i, and W with it.
    design = "relay P = S[i]\nrelay Q = S[a..ii] | P"
    assert codes(lint(design + occupation(["Q"]), "WR")) == ["WR03"]


def test_opposing_signals_are_proved():
    nevers = [circuit for kind in route_plant.true_nevers(4).values() for circuit in kind]
    result = lint(
        route_plant.plant(4) + "".join(f"never N{n} = {c}\n" for n, c in enumerate(nevers)), "RL01"
    )
    assert (codes(result), result.plants[0].passed["RL01"]) == ([], len(nevers))


def test_two_routes_take_ten_changes():
    # For each route: entrance pressed and released, exit pressed, and the point's two relays.
    finding = only(
        lint(route_plant.plant(4) + f"never N = {route_plant.false_nevers(4)[0]}", "RL01")
    )
    assert len(changes(finding)) == 10


def test_a_race_is_found_and_can_be_replayed(write, cli):
    racy = route_plant.plant(3).replace(" { slow: drop }", "") + "never N = RE11_0 & RW11_1\n"
    (finding,) = cli(write("p.fsd", racy), "--select", "RL01", "--format", "json").json["findings"]
    command = shlex.split(finding["notes"][0].partition("fslint ")[2])
    state = cli(*command, "--format", "json").json["state"]
    assert (state["relay RE11_0"], state["relay RW11_1"]) == ("up", "up")


@pytest.mark.parametrize("zone", range(3))
def test_a_race_between_opposing_signals(zone):
    never = route_plant.true_nevers(4)["timing"][zone]
    racy = route_plant.plant(4).replace(" { slow: drop }", "")
    assert codes(lint(f"{racy}never N = {never}", "RL01")) == ["RL01"]


def test_undecided_is_an_error_and_never_a_pass():
    result = lint(OLD_CIRCUIT, "WR01", effort=0)
    assert (codes(result), result.exit_code, result.summary.passed) == (["RL02"], 1, 0)
    assert "--effort" in only(result).remedy
    assert result.skipped == []
    result = lint(OLD_CIRCUIT, "WR01", effort=0, ignore=["RL02"])
    assert [(item.rule, item.missing) for item in result.skipped] == [("WR01", ["proof"])]


def test_a_trace_that_the_plain_simulator_refuses_is_never_shown(write, cli, monkeypatch):
    monkeypatch.setattr(Machine, "allows", lambda self, move: not self.true[move])
    run = cli(write("p.fsd", "plant P\nlever S\nnever N = S[i]"))
    assert (run.code, run.out) == (2, "")


def test_an_unreadable_relay_stops_only_the_proofs_that_need_it():
    result = lint(
        "key A\nrelay X = A & & A\nrelay Y = X\nnever N = Y & !X\nnever M = A & !A", "RL01"
    )
    assert [item.subject for item in result.skipped] == ["never N"]
    assert result.plants[0].passed["RL01"] == 1


def test_two_moves_that_fall_due_in_just_the_same_states():
    # Either relay may win, so each can end up alone.
    design = (
        "key K\nrelay A = K & !B\nrelay B = K & !A\nnever a = A\nnever b = B\nnever both = A & B"
    )
    assert [finding.subject for finding in lint(design, "RL01").findings] == ["never a", "never b"]
