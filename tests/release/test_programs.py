"""A program written against release 9adafa3 keeps working. Additions pass; removals do not."""

import pytest

from fslint.logic.prover import Prover
from tests.release import running, surface
from tests.release.running import STATION, STORED, recorded

# The parser leaves it unset, so that the config can give it. With neither it is still 1: see below.
MOVED = {f"{command}: --effort defaults to 1" for command in ("check", "report", "survey")}


def breaks(then, now):
    """The offers that have gone, and the new demands of what was there already."""
    owners = {fact.partition(": ")[0] for fact in then}
    gone = [f"gone: {fact}" for fact in then - now - MOVED if ": needs " not in fact]
    demands = [fact for fact in now - then if fact.partition(": needs ")[0] in owners]
    return sorted(gone + [f"new: {fact}" for fact in demands])


@pytest.mark.parametrize(
    ("name", "describe"),
    [("python", surface.python_api), ("commands", surface.commands), ("rules", running.rules)],
    ids=["python", "commands", "rules"],
)
def test_what_was_offered(name, describe):
    assert breaks(recorded(name), set(describe())) == []


@pytest.mark.parametrize("command", ["check", "report", "survey"])
def test_effort_is_still_1_by_default(write, cli, monkeypatch, command):
    efforts, start = set(), Prover.__init__

    def noting(prover, plant, effort):
        efforts.add(effort)
        start(prover, plant, effort)

    monkeypatch.setattr(Prover, "__init__", noting)
    cli(command, write("p.fsd", running.FAILING_DESIGNS["WR01"][0]), "-o", "out.html")
    assert efforts == {1}


def test_exit_codes_and_json_keys(tmp_path):
    assert breaks(recorded("calls"), set(running.calls(tmp_path))) == []


@pytest.mark.parametrize(
    ("now", "expected"),
    [
        ({"f: takes a=", "f: needs a", "f: takes b=", "g: needs c"}, []),
        ({"f: takes a="}, []),
        ({"f: takes b=", "f: needs b"}, ["gone: f: takes a=", "new: f: needs b"]),
    ],
)
def test_what_counts_as_a_break(now, expected):
    assert breaks({"f: takes a=", "f: needs a"}, now) == expected


def test_a_plug_in(tmp_path):
    findings = running.with_plugin(tmp_path, STORED / STATION, "--select", "INV2,INV3")
    assert [(item["rule"], item["subject"], item["measured"]) for item in findings] == [
        ("INV3", "track 21", 2),
        ("INV2", "cable C1", 400),
        ("INV3", "track 1", 2),
    ]
    cable = findings[1]
    assert cable["message"] == "cable C1 is 400 m, over 350 m, with 4 users and 2 spare cores"
    assert (cable["label"], cable["remedy"]) == ("400 m of cable", "take a shorter way")
    assert cable["fixable"]
    assert "crossover 2 runs in it" in [place["message"] for place in cable["related"]]
