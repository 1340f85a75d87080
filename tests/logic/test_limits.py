"""The budget, Ctrl-C, progress, rules that are off, other processes and the cache."""

import _thread
import json
import threading
from itertools import combinations

import pytest

import fslint
from benchmarks.route_station import station
from fslint.engine.settings import Options
from fslint.linter import Linter
from fslint.logic import memory
from fslint.logic.budget import Budget
from fslint.logic.inquiry import Inquiry
from fslint.logic.prove.sat import Solver
from fslint.logic.questions import routes
from fslint.logic.search.lemmas import Found, LemmaSearch
from tests.support.linting import codes, lint

# Each route relay holds itself, so a state with both up is settled: the proof needs a lemma.
OPPOSING = """plant P
key E
key W
key X
relay RE = (E & !RW | RE) & !X
relay RW = (W & !RE | RW) & !X
never opposing = RE & RW
possible east = RE
"""


def pigeonhole(holes=13):
    """No seating of n + 1 pigeons in n holes exists, and no SAT solver shows that quickly."""
    seats = [[f"P{pigeon}_{hole}" for hole in range(holes)] for pigeon in range(holes + 1)]
    seated = [f"({' | '.join(row)})" for row in seats]
    apart = [
        f"(!{a} | !{b})" for hole in zip(*seats, strict=True) for a, b in combinations(hole, 2)
    ]
    relays = "".join(f"relay {name}\n" for row in seats for name in row)
    return f"plant P\n{relays}never seated = {' & '.join(seated + apart)}\n"


def test_the_budget_stops_a_single_hard_sat_call():
    assert codes(lint(pigeonhole(), "RL01", effort=0.02)) == ["RL02"]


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
    def careless(search):
        yield
        return Found(None, [])

    monkeypatch.setattr(LemmaSearch, "run", careless)
    with pytest.raises(fslint.FslintError, match="does not confirm"):
        lint(OPPOSING, "RL01")


def test_findings_are_the_same_for_any_number_of_jobs(write, cli, monkeypatch):
    monkeypatch.setattr(routes, "_ROUTES_IN_A_GROUP", 4)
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


class TestCache:
    @pytest.fixture
    def kept(self, tmp_path, monkeypatch):
        """The file of a first run's proofs."""
        monkeypatch.setattr(memory, "_WORTH_KEEPING", 1)
        monkeypatch.setattr(memory, "cache_folder", lambda: tmp_path)
        assert codes(lint(OPPOSING, "RL01,RL10")) == []
        (file,) = tmp_path.glob("proofs-*")
        return file

    def test_a_change_of_cable_needs_no_search(self, kept, monkeypatch):
        monkeypatch.delattr("fslint.logic.portfolio.Portfolio")
        result = lint(OPPOSING + "cable C { length: 9 m; conductor: 10/10 }", "RL01,RL10")
        assert (codes(result), result.summary.passed) == ([], 4)

    def test_no_cache_neither_reads_nor_writes(self, kept, monkeypatch):
        monkeypatch.delattr(memory, "Memory")
        assert lint(OPPOSING, "RL01,RL10", cache=False).summary.passed == 4

    def test_lemmas_of_the_correct_wiring_do_not_pass_a_faulty_one(self, kept, monkeypatch):
        monkeypatch.setattr(memory.Memory, "_file_for", lambda *_: kept)
        assert json.loads(kept.read_text())["proofs"]
        assert codes(lint(OPPOSING.replace("W & !RE", "W"), "RL01")) == ["RL01"]

    @pytest.mark.parametrize(
        "damage",
        [
            "",
            "[]",
            '{"proofs": [["0x1", [["working", []]], null]], "traces": {}}',
            '{"proofs": [["0x1", [["working", []], ["starting", []]], null]], "traces": {}}',
            '{"proofs": [["0x1", [["working", [10]]], 2]], "traces": {}}',
            '{"proofs": [["0x1", [["working", [-4, 1e99]]], 1]], "traces": {}}',
            '{"proofs": [["0x1", [["working", [Infinity]]], 7]], "traces": {}}',
            '{"proofs": [], "traces": {"RL01 never opposing": [4, 10, 6, 12]}}',
            '{"proofs": [], "traces": {"RL01 never opposing": [], "RL10 possible east": [-1, 999]}}',
        ],
    )
    def test_a_damaged_file_changes_no_verdict(self, kept, damage):
        kept.write_text(damage)
        result = lint(OPPOSING + "never east_set = RE", "RL01,RL10")
        assert [(item.rule, item.subject) for item in result.findings] == [
            ("RL01", "never east_set")
        ]
        assert not result.skipped
