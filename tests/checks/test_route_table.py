"""What RT07 says, and how the route rules are cited."""

import pytest

import fslint
from benchmarks.route_station import station
from fslint.linter import load_rules
from tests.support.linting import SAMPLES, codes, lint, only

FAILING = load_rules(()).rules["RT07"].example("failing")
PRINCIPLE = "General principle of interlocking, not from a circular"
LAYOUT = (
    "".join(f"track {name} {{ length: 90 m }}\n" for name in (1, 2, 3))
    + "joint 1.R, 2.A\nsignal A\nkey K\n"
)


def test_a_gap_names_the_track_that_would_fill_it():
    finding = only(lint(LAYOUT + "joint 2.R, 3.A\nroute R { signal: A; tracks: 1, 3 }", "RT07"))
    assert "from track 1 to track 3" in finding.message
    assert "list track 2 between them" in finding.remedy


def test_a_crossover_in_two_of_the_tracks_is_one_finding():
    text = LAYOUT + "crossover 5 { track: 2, 1 }\nroute R { signal: A; tracks: 1, 2 }"
    assert "track 1, and gives no position for crossover 5" in only(lint(text, "RT07")).message


def test_a_skip_says_what_is_missing():
    text = LAYOUT.replace("joint 1.R, 2.A", "point 5") + "route R { signal: A; tracks: 1, 2, 3 }"
    joints, point = sorted(item.message for item in lint(text, "RT07").skipped)
    assert "the joints between its tracks" in joints
    assert "track of point 5" in point


@pytest.mark.parametrize(
    "damaged",
    [
        "joint 2.R, 3.X\nroute R { signal: A; tracks: 2, 3 }",
        "joint 2.R 3.A\nroute R { signal: A; tracks: 2, 3 }",
        "piont 5 { track: 1 }\nroute R { signal: A; tracks: 1 }",
        "signal B { clear: K }\nroute R { signal: b; tracks: 1 }",
        "signal B { clear: K }\nroute R { tracks: 1 }",
        "route R { signal: A; tracks: 1; normal: 9 }\nroute S { signal: A; tracks: 1 }",
    ],
)
def test_what_cannot_be_read_is_skipped_and_not_reported_again(damaged):
    result = lint(LAYOUT + damaged, "RT07")
    assert len(result.findings) == 1
    assert "RT07" not in codes(result)
    assert {item.rule for item in result.skipped} == {"RT07"}


def test_correct_stations_pass():
    results = [
        *(fslint.lint_string(station(routes), select=["RT07"]) for routes in (8, 30, 100)),
        fslint.lint_path(SAMPLES / "borgo-lento", select=["RT07"]),
    ]
    for result in results:
        assert (codes(result), list(result.skipped)) == ([], [])
        assert result.plants[0].passed["RT07"]


def test_the_principle_is_cited_everywhere_and_at_any_date(write, cli):
    plant = write("p.fsd", FAILING)
    check = (plant, "--select", "RT07", "--as-of", "1900-01-01")
    (finding,) = cli(*check, "--format", "json").json["findings"]
    assert finding["citations"] == [{"id": "general-principle", "section": None, "text": PRINCIPLE}]
    assert PRINCIPLE in cli(*check).out
    assert "Principio generale" in cli(*check, "--lang", "it").out
    assert PRINCIPLE in cli("explain", "RT07").out
    cli("report", plant, "-o", "p.html")
    assert PRINCIPLE in plant.with_suffix(".html").read_text(encoding="utf-8")


def test_a_survey_does_not_take_it_for_a_circular(write, cli):
    survey = cli("survey", write("p.fsd", FAILING), "--select", "RT07", "--format", "json").json
    assert survey["circulars"] == ["249/1939", "88/1942", "196680/1948", "38975/1949", "208/1975"]
    assert survey["plants"][0]["other_errors"] == 1


def test_a_pack_cites_a_circular_or_a_principle(write, cli):
    rules = (
        "principle: Good practice\nrules: [{code: X1, name: x, for: track, require: length > 1 km}]"
    )
    write(".fslint.yaml", "packs: [ours.yaml]")
    write("ours.yaml", rules)
    plant = write("p.fsd", FAILING)
    assert "Good practice" in cli(plant, "--select", "X1").out
    write("ours.yaml", f"circular: {{id: 1/1960, date: 1960-01-01}}\n{rules}")
    run = cli(plant)
    assert (run.code, "and not both" in run.err) == (2, True)
