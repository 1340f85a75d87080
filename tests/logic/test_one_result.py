"""One design has one result, whatever the cache, the rules selected and the number of processes."""

import json
import shutil
from pathlib import Path

import pytest

from fslint.logic import agenda, memory
from fslint.logic.inquiry import Inquiry
from fslint.logic.questions import route_terms
from tests.support.hard_plants import OPPOSING, pigeonhole
from tests.support.linting import SAMPLES, codes, lint

TINY = 0.001
"""An effort at which some of Serrafonda's questions are decided, and some are not."""


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    """An empty cache that keeps every group, and small groups that are worth a process."""
    (folder := tmp_path / "cache").mkdir()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setattr(memory, "cache_folder", lambda: folder)
    monkeypatch.setattr(agenda, "_WORK_WORTH_KEEPING", 0)
    monkeypatch.setattr(agenda, "_RELAYS_WORTH_A_PROCESS", 0)
    monkeypatch.setattr(route_terms, "_ROUTES_IN_A_GROUP", 2)
    return folder


@pytest.mark.parametrize("effort", [1, TINY])
class TestAStation:
    @pytest.fixture
    def check(self, write, cli, effort):
        """Serrafonda, with a starting signal that does not prove the line clear."""
        plant = shutil.copytree(SAMPLES / "serrafonda", Path("plant"))
        circuits = (plant / "circuits.fsd").read_text(encoding="utf-8")
        write(plant / "circuits.fsd", circuits.replace("1 & Block", "1", 1))
        return lambda *more: cli(plant, "--format", "json", "--effort", effort, "-j", 1, *more).json

    def test_any_cache_and_any_number_of_jobs(self, check, cache, effort):
        expected = check("--no-cache")
        rules = {item["rule"] for item in expected["findings"]}
        assert rules - {"RL02"}
        assert ("RL02" in rules) == (effort == TINY)
        assert check("--no-cache", "-j", 2) == expected
        assert not list(cache.iterdir())
        assert check() == expected
        files = sorted(cache.glob("proofs-*"))
        assert len(files) > 1
        assert check() == expected
        for file in files[::2]:
            file.write_bytes(file.read_bytes()[:-9])
        assert check() == expected

    def test_any_selection(self, check):
        whole = check("--no-cache")["findings"]
        undecided = []
        for code in ("RT06", "RT04", "RT02", "RT01", "RT03", "RT05", "RT08", "RT1", "WR", "WI"):
            findings = check("--select", code)["findings"]
            undecided += [item for item in findings if item["rule"] == "RL02"]
            assert [item for item in findings if item["rule"] != "RL02"] == [
                item for item in whole if item["rule"].startswith(code) and item["rule"] != "RL02"
            ]
        assert {(item["subject"], item["message"]) for item in undecided} == {
            (item["subject"], item["message"]) for item in whole if item["rule"] == "RL02"
        }
        assert check()["findings"] == whole

    def test_more_effort_in_the_cache_decides_nothing(self, check):
        check("--effort", 2)
        assert check() == check("--no-cache")


def test_an_undecided_check_is_counted_once():
    result = lint(pigeonhole(), "RL01", effort=0.001)
    assert (codes(result), result.skipped) == (["RL02"], [])
    without = lint(pigeonhole(), "RL01", effort=0.001, ignore=["RL02"])
    assert (codes(without), [item.rule for item in without.skipped]) == ([], ["RL01"])


def test_a_loop_that_is_undecided_is_one_error():
    """A and B oppose each other only while K is both up and down."""
    text = "key K\nrelay P = K\nrelay Q = !K\nrelay A = P & !B\nrelay B = Q & A"
    assert lint(text, "RL09").plants[0].passed["RL09"] == 1
    result = lint(text, "RL09", effort=0)
    assert (codes(result), result.skipped) == (["RL02"], [])
    assert "RL09" not in result.plants[0].passed


class TestCache:
    TEXT = OPPOSING + "never east_set = RE\n"

    def verdicts(self, text=TEXT, **options):
        result = lint(text, "RL01,RL10", **options)
        assert not result.skipped
        return [item.subject for item in result.findings]

    @pytest.fixture
    def kept(self, cache):
        """The file of a first run's proofs."""
        assert self.verdicts() == ["never east_set"]
        (file,) = cache.glob("proofs-*")
        return file

    def test_a_change_of_cable_needs_no_search(self, kept, monkeypatch):
        monkeypatch.delattr(Inquiry, "decider")
        cable = "cable C { length: 9 m; conductor: 10/10 }"
        assert self.verdicts(self.TEXT + cable) == ["never east_set"]

    def test_no_cache_neither_reads_nor_writes(self, kept, monkeypatch):
        monkeypatch.delattr(memory, "Memory")
        assert self.verdicts(cache=False) == ["never east_set"]

    def test_lemmas_of_the_correct_wiring_do_not_pass_a_faulty_one(self, cache, monkeypatch):
        monkeypatch.setattr(memory, "_digest", lambda *_: "alike")
        assert self.verdicts(OPPOSING) == []
        assert (cache / "proofs-alike.json").exists()
        assert self.verdicts(OPPOSING.replace("W & !RE", "W")) == ["never opposing"]

    @pytest.mark.parametrize("damage", ["", "[]", "null", "[1, 2]", "\0", '{"proofs": [], "a": 1}'])
    def test_a_damaged_file_changes_no_verdict(self, kept, damage):
        kept.write_text(damage)
        assert self.verdicts() == ["never east_set"]

    @pytest.mark.parametrize("status", ["never", "met", "undecided"])
    def test_an_altered_answer_changes_no_verdict(self, kept, status):
        digest, entries = json.loads(kept.read_text())
        kept.write_text(json.dumps([digest, [[status, *rest] for _, *rest in entries]]))
        assert self.verdicts() == ["never east_set"]

    @pytest.mark.parametrize(
        "proofs",
        [
            [],
            [[[1, [], 0, None]]],
            [[[0, [], 0, None], [1, [], 0, None]]],
            [[[9, [10], 0, None]]],
            [[[1, [-4, 1e99], 0, None]]],
            [[[1, [float("inf")], 7, [[1]]]]],
            [[None]],
        ],
    )
    def test_a_proof_is_checked_even_if_its_file_looks_whole(self, cache, monkeypatch, proofs):
        monkeypatch.setattr(memory, "_digest", lambda *_: "alike")
        (cache / "proofs-alike.json").write_text(json.dumps(["alike", [["never", [], proofs]] * 9]))
        assert self.verdicts() == ["never east_set"]
