"""The budget, Ctrl-C, progress, rules that are off, false lemmas and other processes."""

import _thread
import threading

import pytest

import fslint
from benchmarks.route_station import station
from fslint.engine.settings import Options
from fslint.linter import Linter
from fslint.logic import agenda
from fslint.logic.budget import Budget
from fslint.logic.inquiry import Inquiry
from fslint.logic.model.building import network_of
from fslint.logic.model.goal import STARTING, WORKING, Case, Lemma
from fslint.logic.model.moves import ANY_MOMENT
from fslint.logic.prove.facts import Facts
from fslint.logic.prove.sat import Solver
from fslint.logic.questions import route_terms
from fslint.logic.search.guesses import Guesses
from tests.support.hard_plants import OPPOSING, pigeonhole
from tests.support.linting import codes, lint, read


def test_the_budget_stops_a_single_hard_sat_call():
    assert codes(lint(pigeonhole(), "RL01", effort=0.02)) == ["RL02"]


def test_an_undecided_proof_fails_a_strict_run_whatever_the_severity_of_rl02(tmp_path):
    (tmp_path / "plant.fsd").write_text(f"{pigeonhole()}\nplant Test\n")
    (tmp_path / ".fslint.yaml").write_text("severity: {RL02: info}\n")
    result = fslint.lint_paths([tmp_path], select=["RL01"], effort=0.02, strict=True)
    assert [skip.rule for skip in result.skipped] == ["RL01"]
    assert result.exit_code == 1


def test_ctrl_c_stops_a_sat_call(monkeypatch):
    possible, budgets = Solver.possible, []

    def interrupted(solver, literals, budget):
        budgets.append(budget)
        threading.Timer(0.1, _thread.interrupt_main).start()
        return possible(solver, literals, budget)

    monkeypatch.setattr(Solver, "possible", interrupted)
    with pytest.raises(KeyboardInterrupt):
        lint(pigeonhole(), "RL01", effort=1e6)
    assert [budget.solving for budget in budgets] == [None]


def test_a_side_task_cannot_spend_more_than_it_is_given():
    budget = Budget(100)
    with budget.at_most(30):
        for _ in range(10):
            budget.spend(10)
    assert budget.left == 60


def test_rules_that_are_ignored_ask_nothing(monkeypatch):
    monkeypatch.delattr(Inquiry, "answer")
    result = fslint.lint_string(OPPOSING, ignore=["RL01", "RL10", "RL11", "WR"])
    assert "RL02" not in {*result.plants[0].passed, *codes(result)}


def test_rl02_selected_alone_asks_every_question():
    assert lint(OPPOSING, "RL02").plants[0].passed["RL02"] == 2


def test_progress_names_each_question_and_counts_them(write):
    told = []
    Linter(Options(select=["RL01", "RL10"])).run(
        write("p.fsd", OPPOSING), progress=lambda *state: told.append(state)
    )
    assert {("RL01 never opposing", 0, 2), ("RL10 possible east", 1, 2)} <= set(told)


def test_lemmas_that_do_not_hold_are_never_a_proof(monkeypatch):
    """The search is made to claim that the plant has no working state at all."""
    end = Guesses.end
    monkeypatch.setattr(Guesses, "end", lambda guesses: [*end(guesses), Lemma(WORKING, ())])
    with pytest.raises(fslint.FslintError, match="does not confirm"):
        lint(OPPOSING, "RL01")


@pytest.mark.parametrize(
    ("text", "claims", "holds"),
    [
        (OPPOSING, ["RE RW"], True),
        (OPPOSING, ["RE"], False),
        (OPPOSING, ["!RE"], False),  # only the start breaks it
        (OPPOSING, ["RE RW", "E W"], False),  # one false lemma spoils the set
        (OPPOSING.replace("W & !RE", "W"), ["RE RW"], False),
        # They hold while settled, but not while a relay lags.
        ("plant P\nkey K\nrelay R = K\n", ["R !K"], False),
        ("plant P\nkey K\nrelay R = K { quick: both }\n", ["K !R"], False),
        # Each holds up the other, which is sound only if the start keeps both.
        ("plant P\nrelay A = B\nrelay B = A\n", ["A", "B"], True),
        ("plant P\nrelay A = B { rest: up }\nrelay B = A\n", ["A", "B"], False),
    ],
)
def test_a_lemma_is_accepted_only_if_it_holds(text, claims, holds):
    """A claim lists contacts that are never all closed."""
    network = network_of(read(text.removeprefix("plant P\n")))
    up = {element.name: literal for element, literal in network.up.items()}
    states = [tuple(up[x.lstrip("!")] ^ (x[0] == "!") for x in claim.split()) for claim in claims]
    lemmas = [Lemma(stage, state) for stage in (STARTING, WORKING) for state in states]
    facts, budget = Facts(network), Budget(1e6)
    assert budget.run(lambda: facts.accept(lemmas, budget)) == holds
    case = Case(WORKING, states[0], ANY_MOMENT)
    assert budget.run(lambda: facts.rules_out(case, budget)) == holds


def test_findings_are_the_same_for_any_number_of_jobs(write, cli, monkeypatch):
    monkeypatch.setattr(route_terms, "_ROUTES_IN_A_GROUP", 4)
    monkeypatch.setattr(agenda, "_RELAYS_WORTH_A_PROCESS", 0)
    faulty = station(8).replace(" & !RInAW2 &", " &", 1)
    one, two = (
        cli(
            write("p.fsd", faulty), "--select", "RT02", "--format", "json", "--no-cache", "-j", jobs
        )
        for jobs in ("1", "2")
    )
    assert one.json == two.json
    assert {(item["rule"], item["subject"]) for item in one.json["findings"]} == {
        ("RT02", "route InAW1")
    }
