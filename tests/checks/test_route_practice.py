"""Ordinary practice raises no alarm, and a table or a tie that empties the proofs does."""

import csv
import re
import shutil
from pathlib import Path

import pytest

import fslint
from fslint.design.kinds import Route
from fslint.reading.reader import read_plant
from tests.support.designs import contents, problems
from tests.support.linting import SAMPLES, codes, lint, only

DESIGNS = Path(__file__).parent / "routes"
LADDER_PLAN = {
    "signal S { clear: Go": "track a; track c; track d\njoint a.R, b.A\njoint b.R, c.A\n"
    "joint b.branch, d.A\nsignal S { between: a, b; clear: Go",
    "P1[i] }": "P1[i]; toe: a; normal_to: c; reverse_to: point 2 }",
    "P2[i] }": "P2[i]; toe: point 1; normal_to: d; reverse_to: end }",
}


def replaced(text, edits):
    for old, new in edits.items():
        assert old in text
        text = text.replace(old, new)
    return text


def design(name, edits=None):
    return replaced((DESIGNS / f"{name}.fsd").read_text(encoding="utf-8"), edits or {})


def found(text):
    """These small plants have no permanent occupation."""
    return codes(lint(text, "RT", ignore=["RT10"]))


@pytest.mark.parametrize(
    "name", ["two-track-release", "call-on-into-occupied-entry", "following-shunt", "no-set"]
)
def test_ordinary_practice(name):
    assert found(design(name)) == []


def test_one_track_beyond_the_entry_is_no_release():
    assert "RT05" in found(design("two-track-release", {"!c & !d": "!d"}))


def test_two_tracks_apart_are_no_release():
    edits = {"b, c, d; normal": "b, c, e, d; normal", "track d": "track e\ntrack d"}
    assert "RT05" in found(design("two-track-release", edits))


def test_a_shunt_that_meets_the_train_head_on_is_a_rival():
    edits = {"Shunt { signal: N; tracks: b, c, d": "Shunt { signal: N; tracks: d, c, b"}
    assert "RT04" in found(design("following-shunt", edits))


def test_routes_over_one_track_from_either_end_are_rivals():
    assert found(design("opposing-over-one-track")) == ["RT05"]
    assert found(design("opposing-over-one-track", {"; conflicts: West": ""})) == ["RT05"]


def test_a_ladder_needs_only_the_points_that_the_train_meets():
    assert found(design("ladder")) == ["RT07"]
    assert found(design("ladder", LADDER_PLAN)) == []


@pytest.mark.parametrize(
    ("name", "edits"),
    [
        (
            "main-and-call-on",
            {"1, 2 }": "1, 2; clear: HM }", "occupied: 2": "occupied: 2; clear: HC"},
        ),
        ("long-and-short", {"set: HN": "set: HN; clear: HN", "set: HF": "set: HF; clear: HF"}),
    ],
)
def test_two_routes_over_one_road(name, edits):
    result = lint(design(name), "RT")
    assert "'clear'" in only(result).remedy
    assert [(item.rule, item.missing) for item in result.skipped] == [("RT02", ["clear"])]
    assert found(design(name, edits)) == []
    first, _ = edits.items()
    assert found(design(name, dict([first]))) == ["RT07"]


def test_a_main_aspect_may_not_shelter_behind_the_calling_on():
    edits = {"1, 2 }": "1, 2; clear: HM }", "occupied: 2": "occupied: 2; clear: HC"}
    assert found(design("main-and-call-on", {**edits, "1 & 2": "1"})) == ["RT01"]


def test_an_aspect_that_belongs_to_no_route():
    text = "track 1\nkey K\nkey L\nsignal A { clear: (K | L) & 1 }\n"
    assert (
        "own 'clear' is open"
        in only(lint(text + "route R { signal: A; tracks: 1; clear: K & 1 }", "RT01")).message
    )


THROUGH = """track 1; track 2
joint 1.R, 2.A
key KA; key KB
signal A { clear: KA & 1 & 2 }
signal B { clear: KB & 2 }
route In { signal: A; tracks: 1; overlap: 2 }
route Out { signal: B; tracks: 2 }
"""


def test_an_overlap_must_be_clear_and_makes_no_conflict():
    assert found(THROUGH) == []
    assert found(THROUGH.replace("KA & 1 & 2", "KA & 1")) == ["RT01"]
    assert found(THROUGH.replace("joint 1.R, 2.A", "track 3\njoint 1.R, 3.A")) == ["RT07"]


FLANK = """track 1; track 2; track 9
joint 1.R, 2.A
key Set
lever P { positions: N, R; free: 9 & !H & 1 }
pair K { relays: KN, KR }
point 5 { track: 9; detection: K; to_normal: P[N]; to_reverse: P[R] }
relay H = Set & P[N] & KN & 1 & 2
signal A { clear: H }
route R { signal: A; tracks: 1, 2; normal: 5; flank_until: %s }
"""


def test_a_flank_point_is_held_until_the_tail_has_left_the_track_named():
    assert found(FLANK % 1) == []
    assert found(FLANK % 2) == ["RT04"]


TIMED = """track 0; track 8; track 1
key Set
key Side
relay Outside %s
relay H = Set & 1 & !Free & !T
relay Free = !Set & !H & (Free | 0 & (8 | Side) | T) { rest: up }
relay T = %s
lever P { positions: N, R; free: Free & 1 }
pair K { relays: KN, KR }
point 5 { track: 1; detection: K; to_normal: P[N]; to_reverse: P[R] }
signal A { clear: H & P[N] & KN }
route R { signal: A; tracks: 1; normal: 5; timer: T; %s }
"""
OWN = "!Set & !H & !Free { delay: 120 s }"


@pytest.mark.parametrize(
    ("outside", "timer", "more", "expected"),
    [
        ("", OWN, "approaching: !0 | !8 & !Side", []),
        ("", OWN, "approach: 0, 8", ["RT04", "RT05"]),
        ("", OWN, "approach: 0; release_time: 120 s", []),
        ("", OWN, "approach: 0; release_time: 121 s", ["RT08"]),
        ("", "Outside", "approach: 0", []),
        ("", "Outside", "approach: 0; release_time: 60 s", ["RT08"]),
        ("{ outside_timer: 60 s }", "Outside", "approach: 0; release_time: 60 s", []),
        ("{ outside_timer: 59 s }", "Outside", "approach: 0; release_time: 60 s", ["RT08"]),
    ],
)
def test_the_approach_and_its_time(outside, timer, more, expected):
    assert found(TIMED % (outside, timer, more)) == expected


def test_a_release_time_with_no_approach_is_a_skip():
    (skip,) = lint(TIMED % ("", OWN, "release_time: 60 s"), "RT08").skipped
    assert skip.missing == ["approach"]


def test_a_release_time_with_no_timer_is_a_skip():
    text = (TIMED % ("", OWN, "approach: 0; release_time: 60 s")).replace("timer: T; ", "")
    assert [skip.missing for skip in lint(text, "RT08").skipped] == [["timer"]]


@pytest.mark.parametrize("lang", ["en", "it"])
def test_a_draft_is_read_back_whatever_the_names(cli, write, lang):
    plan = 'plant P\ntrack "=a"; track "-b"; track "c d"\njoint "=a".R, "-b".A\njoint "-b".R, "c d".A\n'
    plan += (
        'signal "@S" { between: "=a", "-b" }\nsignal Board { between: "c d", "-b"; clear: open }\n'
    )
    assert cli("draft-routes", write("p.fsd", plan), "-o", "r.csv", "--lang", lang).code == 0
    result = fslint.lint_path(write("p.fsd", plan + 'include route "r.csv"'), select=["RT09"])
    assert [*result.findings, *result.skipped] == []
    cells = re.split(r"[;,\n]", Path("r.csv").read_text("utf-8-sig"))
    assert not [cell for cell in cells if cell.startswith(("=", "-", "@"))]


def test_a_signal_that_gives_no_authority_needs_no_route():
    result = lint(THROUGH + "signal Distant { clear: open }", "RT")
    assert [*result.findings, *result.skipped] == []


@pytest.fixture
def edited(write):
    def check(sample, edits, select="RT"):
        folder = Path(shutil.copytree(SAMPLES / sample, sample))
        files = {file: file.read_text("utf-8") for file in folder.iterdir()}
        for old, new in edits.items():
            assert any(re.search(old, text) for text in files.values()), old
            files = {file: re.sub(old, new, text) for file, text in files.items()}
        for file, text in files.items():
            write(file, text.replace('include "wiring.fsd"', "# "))
        (folder / "wiring.fsd").unlink(missing_ok=True)
        return fslint.lint_path(folder, select=[select])

    return check


NO_PLAN = {r"\n +(toe|between): [^\n}]*": "\n", r"at: [^;]*;": ""}


@pytest.mark.parametrize(
    ("sample", "edits", "code"),
    [
        ("serrafonda", {"timer: TP": "timer: ApP"}, "RT08"),
        ("serrafonda", {"timer: TP": "timer: ApP", r"ApP \| 1 ": "ApP | 1 | 3 "}, "RT08"),
        ("serrafonda", {"assume in_or_out": "assume a = 1 | P[N]\nassume in_or_out"}, "RT08"),
        ("serrafonda", {"relay HP1": "relay HPx", "relay HP2": "relay HP1", "HPx": "HP2"}, "RT01"),
        ("castelbrina", {r"CancelA \| !12": "CancelA"}, "RT10"),
        ("castelbrina", {r"\(WayM1 \| SealRoutes\)": "SealRoutes"}, "RT11"),
        (
            "castelbrina",
            {
                "120 s": "3 s",
                "include route": "defaults route { release_time: 30 s }\ninclude route",
            },
            "RT08",
        ),
        ("castelbrina", {**NO_PLAN, "track: 12, 22": "track: 12", "12 & 22 \\|": "12 |"}, "RT12"),
        ("borgo-lento", {r"ApPW  \| 10": "ApPW | 16", "approach: 10": "approach: 16"}, "RT07"),
        ("serrafonda", {"normal_to: 4; reverse_to: 5": "normal_to: 5; reverse_to: 4"}, "RT09"),
    ],
)
def test_a_mistake_in_a_sample(edited, sample, edits, code):
    assert set(codes(edited(sample, edits, code))) == {code}


def test_a_signal_left_out_of_the_table_is_a_skip(edited):
    result = edited("serrafonda", {r"route Out2.*": "", "clear: HD2": ""})
    assert [(item.subject, item.missing) for item in result.skipped] == [("signal D2", ["clear"])]


@pytest.mark.parametrize(
    ("sample", "edits", "code", "column"),
    [
        ("serrafonda", {"; timer: TP": ""}, "RT05", "timer: TP"),
        ("castelbrina", {"; released_by: SealPoints": ""}, "RT03", "released_by: SealPoints"),
        ("castelbrina", {";SealRoutes": ";"}, "RT05", "released_by: SealRoutes"),
    ],
)
def test_a_finding_that_may_be_a_missing_column_says_so_first(edited, sample, edits, code, column):
    findings = edited(sample, edits, code).findings
    assert findings
    for finding in findings:
        assert finding.message.startswith(f"{finding.subject} states no '{column.split(':')[0]}'")
        assert column in finding.remedy.partition("otherwise")[0]


@pytest.mark.parametrize("sample", ["serrafonda", "castelbrina", "borgo-lento"])
def test_the_draft_has_a_sample_s_routes(sample, cli, write):
    plant, _ = read_plant(
        Path(fslint.lint_path(SAMPLES / sample, select=["RT09"]).plants[0].files[0])
    )
    drafted = {
        (
            signal,
            tracks,
            frozenset(normal.split(", ")) - {""},
            frozenset(reverse.split(", ")) - {""},
        )
        for _, signal, tracks, normal, reverse in csv.reader(
            cli("draft-routes", SAMPLES / sample).out.splitlines()
        )
    }
    for route in plant.all(Route):
        on_the_way = (
            frozenset(point.name for point in points if {*point.track} & {*route.tracks})
            for points in (route.normal, route.reverse)
        )
        assert (route.signal.name, ", ".join(map(str, route.tracks)), *on_the_way) in drafted


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("route R { signal: A; tracks: 1; overlap: 1 }", "own_overlap"),
        ("route R { signal: A; tracks: 1; flank_until: 2 }", "flank_off_route"),
        ("route R { signal: A; tracks: 1; approach: 2; approaching: !2 }", "approach_twice"),
        ("relay T = 1 { outside_timer: 5 s }", "timer_not_outside"),
        ("point 5 { toe: 1, 2 }", "legs_of_point"),
        ("crossover 5 { toe: 1 }", "legs_of_crossover"),
        ("track X { crossing: 1, 2, end }", "crossing_ends"),
        ("signal B { between: 1, end }", "not_between_tracks"),
    ],
)
def test_values_that_make_no_sense(text, key):
    assert [item[:2] for item in problems(f"track 1; track 2\nsignal A\n{text}")] == [("DS04", key)]


def test_a_track_may_be_called_end():
    _, values = contents("track end; track 1\nsignal A { between: end, 1 }")[-1]
    assert values == {"between": ["track end", "track 1"]}


@pytest.mark.parametrize(
    "headers",
    [
        "name;signal;tracks;overlap;clear;approaching;release_time;flank_until"
        "|name;between;automatic;fleeting|name;track;toe;normal_to;reverse_to|name;crossing",
        "Itinerario;Segnale;Cdb;Cdb di uscita;Via libera;Treno in approccio;Tempo di liberazione;"
        "Laterali fino a|Nome;Tra;Automatico;Tracciato permanente"
        "|Nome;Cdb;Lato punta;Ramo normale;Ramo rovescio|Nome;Intersezione",
    ],
    ids=["en", "it"],
)
def test_each_new_attribute_can_be_a_column(write, headers):
    rows = ["R;A;1;2;K;!0;90 s;1", "A;0, 1;no;K", "5;1;0;point 6;end", "X;0, 1, 2, point 6"]
    kinds = ("route", "signal", "point", "track")
    for kind, header, row in zip(kinds, headers.split("|"), rows, strict=True):
        write(f"{kind}.csv", f"{header}\n{row}\n")
    others = "track 0; track 1; track 2\nkey K\npoint 6\n"
    assert contents(
        others + "\n".join(f'include {kind} "{kind}.csv"' for kind in kinds)
    ) == contents(
        others
        + """route R {
          signal: A; tracks: 1; overlap: 2; clear: K; approaching: !0; release_time: 90 s; flank_until: 1
        }
        signal A { between: 0, 1; automatic: no; fleeting: K }
        point 5 { track: 1; toe: 0; normal_to: point 6; reverse_to: end }
        track X { crossing: 0, 1, 2, point 6 }"""
    )


def test_the_report_claims_only_what_was_asked(cli, write):
    cli("report", DESIGNS / "no-set.fsd", "-o", "none.html")
    cli("report", SAMPLES / "serrafonda", "-o", "all.html")
    without, with_both = (Path(name).read_text("utf-8") for name in ("none.html", "all.html"))
    assert "set together" in with_both
    assert "set together" not in without
    assert "the table was trusted" in without
    assert "the table was trusted" not in with_both
