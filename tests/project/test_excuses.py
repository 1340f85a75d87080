"""A waiver or an entry of a baseline covers only what it was given for."""

import json

import pytest

import fslint
from tests.support.linting import codes, lint, only

LONG = "track 8 { length: 1200 m }"


@pytest.mark.parametrize(
    ("above", "found"),
    [
        ("# track 7 { length: 1100 m } # fslint: waive TC10 dry", ["TC10"]),
        ("## track 7 # fslint: waive TC10 dry", ["TC10"]),
        ("# track 7 {\n#   length: 1100 m # fslint: waive TC10 dry\n# }", ["TC10", "DS08"]),
        ("# fslint: waive TC10 dry\n# track 7 { length: 1100 m }", ["TC10", "DS08"]),
        ("# fslint: waive TC10 dry\n# joint 7.A, 8.R", ["TC10", "DS08"]),
        ("# fslint: waive TC10 dry\n# use Tunnel { n: 7 }", ["TC10", "DS08"]),
        ("# fslint: waive TC10 dry\n# track 7 was as long", []),
        ("# fslint: waive TC10 dry\n# track 8", []),
        ("# see drawing 4 # fslint: waive TC10 dry", []),
    ],
)
def test_a_waiver_does_not_pass_to_the_next_declaration(above, found):
    assert sorted(codes(lint(f"{above}\n{LONG}", "TC10,DS08"))) == sorted(found)


@pytest.mark.parametrize("reason", ["TC11", "and TC11.", "track-length", "tc11, TC12"])
def test_a_code_is_no_reason(reason):
    assert sorted(codes(lint(f"{LONG} # fslint: waive TC10 {reason}", "TC10,DS08"))) == [
        "DS08",
        "TC10",
    ]


@pytest.mark.parametrize("waiver", ["TC10 as TC11 allows", "TC10(tunnel) dry", "TC10 (tunnel)"])
def test_a_reason_may_have_a_code_or_a_bracket_in_it(waiver):
    assert codes(lint(f"{LONG} # fslint: waive {waiver}", "TC10,DS08")) == []


def signal(circuit, waiver):
    return lint(
        f"""track 22; track 23; track 24; key Go; key Gate; relay H = {circuit}
        route R {{ signal: A; tracks: 22, 23, 24; conditions: Gate }}
        signal A {{ clear: H }} # fslint: waive {waiver} held to the last axle""",
        "RT01,DS08",
    )


@pytest.mark.parametrize(
    ("circuit", "waiver", "found"),
    [
        ("Go & Gate & 22 & (23 | H) & 24", "RT01(23)", []),
        ("Go & Gate & 22 & (23 | H) & 24", "RT01(track 23)", []),
        ("Go & Gate & 22 & (23 | H) & 24", "RT01", []),
        ("Go & Gate & 22 & (23 | H) & 24", "RT01(24)", ["DS08", "RT01"]),
        ("Go & Gate & 22 & (23 | H)", "RT01(23)", ["RT01"]),
        ("Go & 22 & (23 | H) & 24", "RT01(23)", ["RT01"]),
        ("Go & 22 & (23 | H) & 24", "RT01(23, Gate)", []),
        ("Go & Gate & 22 & (23 | H)", "RT01", ["DS08"]),
        ("Go & Gate & 22 & (23 | H)", "RT01 (23)", ["RT01"]),
        ("Go & Gate & 22 & (23 | H)", "RT01[23]", ["DS08", "RT01"]),
        ("Go & Gate & 22 & (23 | H) & 24", "RT01(23, 24)", ["DS08"]),
        ("Go & Gate & 22 & (23 | H) & 24", "RT01 (see note 4)", []),
    ],
)
def test_a_waiver_names_its_way(circuit, waiver, found):
    assert sorted(codes(signal(circuit, waiver))) == found


def test_the_ways_that_are_left_are_listed():
    assert "track 23, track 24" in only(signal("Go & Gate & 22", "RT01")).message
    assert only(signal("Go & Gate & 22", "RT01(23)")).notes[-1].endswith("failing: track 24")


def test_a_way_that_no_part_of_the_table_names_is_not_covered():
    design = """track 1; track 2; key Go; key Stray; relay S = Go; relay H = S & 1 & (2 | H) | Stray
    route R { signal: A; tracks: 1, 2; set: S }
    signal A { clear: H } # fslint: waive RT01(1, 2) held"""
    assert only(lint(design, "RT01")).notes[-1].endswith("otherwise")


@pytest.mark.parametrize(("drawn", "found"), [("A & B", []), ("A & B & C", ["WI01"])])
def test_a_waiver_of_the_wires(drawn, found):
    design = f"""source G; key A; key B; key C; wire G.+, A.1C; wire A.1F, H.+; wire H.-, G.-
    relay H = {drawn} # fslint: waive WI01(B) strapped until May"""
    assert codes(lint(design, "WI01,DS08")) == found


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_moved_plant_s_entry_is_used_once(jobs, write, cli):
    entry = {"plant": "Halt", "file": "north/p.fsd", "rule": "TC10", "subject": "track 7"}
    entry |= {"case": "require length <= max_length", "measured": 1100, "limit": 1000}
    write("b.json", json.dumps({"version": 1, "entries": [entry]}))
    write("a/p.fsd", "plant Halt\ntrack 7 { length: 1050 m }")
    moved = write("nord/p.fsd", "plant Halt\ntrack 7 { length: 1100 m }")
    run = cli(
        ".",
        "--select",
        "TC10,DS09",
        "--baseline",
        "b.json",
        "--format",
        "json",
        "--jobs",
        str(jobs),
    )
    assert [item["file"] for item in json.loads(run.out)["findings"]] == ["a/p.fsd"]
    assert fslint.lint_path(moved, select=["TC10"], baseline="b.json").findings == []


@pytest.mark.parametrize(
    ("design", "found"),
    [
        ("pair K { relays: N, R }; pair L { relays: M, S }; relay H = N & M # fslint: waive RL08(N) so", ["DS08", "RL08", "RL08"]),
        ("key S; wire B.+, S.1C; wire S.1B, B.-\nsource B # fslint: waive WI02(S) a test key", ["DS08", "WI02"]),
        ("key S; wire B.+, S.1C; wire S.1F, B.-\nsource B # fslint: waive WI02(S) a test key", []),
    ],
)  # fmt: skip
def test_a_bracket_is_never_passed_over(design, found):
    assert sorted(codes(lint(design, "RL08,WI02,DS08"))) == found
