"""What counts as a change, and how it is listed."""

import shutil
from pathlib import Path

import pytest

from tests.support.workbooks import workbook

KEYS = "key A\nkey B\nkey C\n"
TRACKS = "track 1\ntrack 2\ntrack 3\n"
ROUTED = f"{TRACKS}point 5\npoint 6\nsignal S\n"
WIRED = f"{KEYS}source V\nrelay X\nwire V.+, A.1C\nwire X.-, V.-\n"
CABLE = "cable C1 { length: 600 m; conductor: 10/10 }\n"


def listed(run):
    return {(item["subject"], item["change"]) for item in run.json["changes"]}


def only_change(run):
    (change,) = run.json["changes"]
    return change


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (CABLE, CABLE.replace("600 m", "0,6 km")),
        (CABLE, CABLE.replace(" }", "; note: relaid; sheet: 12 }")),
        (f"{KEYS}relay X = A & (B | C)", f"relay X = (C | B) & A  # why\n{KEYS}"),
        (f"{KEYS}relay X = A & (B & C)", f"{KEYS}relay X = (B & A) & C"),
        (f"{KEYS}relay X = A", f"{KEYS}relay X = A {{ rest: down }}"),
        (
            f"{KEYS}relay X = A {{ slow: drop }}",
            f"defaults relay {{ slow: drop }}\n{KEYS}relay X = A",
        ),
        (f"{KEYS}relay XA = A", f"{KEYS}template T {{\n relay X<k> = <k>\n}}\nuse T {{ k: A }}"),
        ("lever S\nrelay X = S[ia..ii]", "lever S\nrelay X = S[ii, N, ia]"),
        (f"{TRACKS}joint 1.A, 2.R", f"{TRACKS}joint 2.R, 1.A"),
        (f"{WIRED}wire A.1F, X.+", f"wire X.+, A.1F\n{WIRED}"),
        (
            f"{ROUTED}route R {{ signal: S; tracks: 1, 2; normal: 5, 6 }}",
            f"{ROUTED}route R {{ normal: 6, 5; signal: S; tracks: 1, 2 }}",
        ),
    ],
)
def test_another_way_of_writing_it_is_no_change(compared, old, new):
    run = compared(old, new)
    assert (run.code, run.json["changes"]) == (0, [])
    assert run.json["plants"][0]["behaviour"] == "same"


@pytest.mark.parametrize("name", ["cavi.csv", "cavi.xlsx"])
def test_a_move_to_a_spreadsheet_is_no_change(compared, write, name):
    rows = [["name", "length (m)", "conductor"], ["C1", 600, "10/10"]]
    text = "\n".join(";".join(map(str, row)) for row in rows)
    write(f"new/{name}", text if name.endswith("csv") else workbook(rows))
    assert compared(CABLE, f'include cable "{name}"').code == 0


@pytest.mark.parametrize(
    ("old", "new", "attribute"),
    [
        (CABLE, CABLE.replace("600", "601"), ("length", "600 m", "601 m")),
        (CABLE, CABLE.replace(" }", "; cores: 4 }"), ("cores", None, "4")),
        (
            f"{ROUTED}route R {{ signal: S; tracks: 1, 2 }}",
            f"{ROUTED}route R {{ signal: S; tracks: 2, 1 }}",
            ("tracks", "1, 2", "2, 1"),
        ),
        (
            f"{CABLE}track 1 {{ feed_via: C1 }}",
            f"{CABLE}track 1 {{ feed_via: C1*2 }}",
            ("feed_via", "C1", "C1*2"),
        ),
        ("plant One", "plant One { frequency: 16.7 Hz }", ("frequency", "50 Hz", "16.7 Hz")),
        ("plant One", "plant Two", ("name", "One", "Two")),
    ],
)
def test_a_change_is_listed_by_attribute(compared, old, new, attribute):
    run = compared(old, new)
    (found,) = only_change(run)["attributes"]
    assert (run.code, (found["name"], found["old"], found["new"])) == (1, attribute)


def test_a_circuit_is_listed_contact_by_contact_and_through_its_nets(compared):
    design = KEYS + "net N = {}\nrelay X = N & C | A & !B"
    run = compared(design.format("A & B"), design.format("A & !C"))
    assert listed(run) == {("net N", "changed"), ("relay X", "changed")}
    for change in run.json["changes"]:
        assert change["attributes"][0]["contacts"] == {"removed": ["B"], "added": ["!C"]}
        assert change.get("behaviour") == ("differs" if change["subject"] == "relay X" else None)


def test_findings_skips_and_margins_that_are_new_or_gone(compared):
    design = "cable C1 {{ length: {} m; conductor: 10/10 }}\ntrack 1 {{ length: 450 m; receive_via: C1 }}\n"
    run = compared(
        design.format(500),
        design.format(1500) + "track 2 { length: 100 m }",
        "--select",
        "TC01",
        "--format",
        "json",
    )
    assert [item["rule"] for item in run.json["findings"]["new"]] == ["TC01"]
    assert [item["subject"] for item in run.json["skipped"]["new"]] == ["track 2"]
    (margin,) = run.json["margins"]
    # The loop is out and back, so it has grown by twice the 1,000 m, at the 1948 figure of about 23 ohm a km.
    assert margin["old"] - margin["new"] == pytest.approx(45, rel=0.03)
    back = compared(design.format(1500), design.format(500), "--select", "TC01", "--format", "json")
    assert (len(back.json["findings"]["gone"]), back.json["margins"]) == (1, [])


def test_a_new_waiver_or_assumption_is_a_change(compared):
    track = "track 1 { length: 1200 m }"
    run = compared(track, f"{track}  # fslint: waive TC10 measured in the rain")
    assert (run.code, run.json["changes"]) == (1, [])
    assert [item["reason"] for item in run.json["waived"]["new"]] == ["measured in the rain"]
    run = compared(KEYS, f"{KEYS}assume apart = !A | !B")
    assert [item["name"] for item in run.json["assumptions"]["new"]] == ["apart"]
    assert (run.code, run.json["plants"][0]["behaviour"]) == (1, "undecided")


def test_plants_of_two_folders_are_paired_by_name_or_file(write, cli):
    for name, text in {"a": "plant A", "b": "plant B", "c": "plant C"}.items():
        write(f"old/{name}.fsd", text)
    for name, text in {"moved/a": "plant A", "b": "plant Renamed", "d": "plant D"}.items():
        write(f"new/{name}.fsd", text)
    run = cli("compare", "old", "new", "--format", "json")
    assert listed(run) == {
        ("plant Renamed", "changed"),
        ("plant C", "removed"),
        ("plant D", "added"),
    }


@pytest.mark.parametrize(
    "broken", ["relay X = ", "relay X = Nobody", 'include "lost.fsd"', "key A\nkey A"]
)
def test_a_side_that_cannot_be_read_is_never_no_change(compared, broken):
    for old, new in ((broken, broken), ("", broken), (broken, "")):
        run = compared(old, new)
        assert (run.code, run.out) == (2, "")
        assert "plant.fsd:" in run.err


def test_two_sides_are_needed(write, cli):
    write("a.fsd", "plant A")
    assert cli("compare", "a.fsd").code == cli("compare", "a.fsd", "b.fsd").code == 2


@pytest.mark.parametrize("sample", ["borgo-lento", "serrafonda", "valdora", "faulty"])
def test_a_sample_with_its_lines_and_rows_reversed_is_no_change(samples, cli, sample):
    shutil.copytree(sample, "new")
    for file in Path("new").glob("*.csv"):
        rows = file.read_bytes().splitlines()
        file.write_bytes(b"\n".join([*rows[:2], *rows[:1:-1]]))  # a title may stand over the header
    for file in Path("new").glob("*.fsd"):
        lines = file.read_text("utf-8").splitlines()
        whole = [
            n for n, line in enumerate(lines) if line.startswith("route ") and line.endswith("}")
        ]
        for number, line in zip(whole, [lines[n] for n in whole[::-1]], strict=True):
            lines[number] = line
        file.write_text("\n".join(lines), "utf-8")
    run = cli("compare", sample, "new", "--format", "json")
    assert (run.code, run.json["findings"], run.json["margins"]) == (0, {"new": [], "gone": []}, [])


def test_a_waiver_that_moves_is_a_change(compared):
    design = "track 7 {{ length: 1100 m }} {}\n\ntrack 8 {{ length: 1200 m }} {}"
    waiver = "# fslint: waive TC10 dry tunnel"
    run = compared(design.format(waiver, ""), design.format("", waiver))
    subjects = [run.json[key]["new"][0]["subject"] for key in ("waived", "findings")]
    assert (run.code, subjects) == (1, ["track 8", "track 7"])


@pytest.mark.parametrize(("delay", "code"), [(30, 0), (3, 1)])
def test_an_edit_to_a_table_that_is_partly_unread_is_never_no_change(compared, write, delay, code):
    write("old/a.csv", "name;rest;dellay\nT;down;30 s\n")
    write("new/b.csv", f"name;rest;dellay\nT;down;{delay} s\n")
    run = compared('include relay "a.csv"', 'include relay "b.csv"')
    assert (run.code, len(run.json["unread"])) == (code, code)


def test_what_a_config_leaves_out_is_told(compared, write):
    write("new/.fslint.yaml", "ignore: [TC10]\nexclude: [other.fsd]")
    write("new/other.fsd", "plant Other")
    run = compared("track 7 { length: 1100 m }", "track 7 { length: 1100 m }")
    assert run.json["settings"]["new"] == [{"plant": "Test", "name": "ignore: TC10"}]
    assert "other.fsd" in run.err
