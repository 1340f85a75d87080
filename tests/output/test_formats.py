"""The formats for CI services, against what each service documents."""

import json
import re
import xml.etree.ElementTree as ET
from pathlib import Path

import pytest

from tests.support.linting import process

PLANT = """plant P
track 1 { length: 2 km; local: crossed; tap: 12 V; shunt: 1 ohm }
track 2 { length: 2 km; local: crossed; tap: 12 V; shunt: 1 ohm } # fslint: waive TC10 dry tunnel
track 3 { length: 450 m; tap: 8 V; alone: yes }
joint 1.A, 2.R
"""
FILE = "line 1/a,b.fsd"


@pytest.fixture
def report(write, cli):
    def run(form, *options, text=PLANT):
        return cli(write(FILE, text), "--select", "TC02,TC10,TC11,TC14", "--format", form, *options)

    return run


def test_sarif(report):
    log = report("sarif").json
    (run,) = log["runs"]
    rules = run["tool"]["driver"]["rules"]
    assert log["version"] == "2.1.0"
    assert [(item["ruleId"], item["level"]) for item in run["results"]] == [
        ("TC10", "error"),
        ("TC11", "warning"),
        ("TC02", "error"),
        ("TC10", "error"),
    ]
    assert all(rules[item["ruleIndex"]]["id"] == item["ruleId"] for item in run["results"])
    assert all(
        rule["help"]["text"]
        and rule["shortDescription"]["text"]
        and len(rule["fullDescription"]["text"]) <= 1024
        for rule in rules
    )
    first, _, joint, waived = run["results"]
    assert first["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "line%201/a%2Cb.fsd"},
        "region": {"startLine": 2, "startColumn": 19, "endLine": 2, "endColumn": 23},
    }
    assert [
        place["physicalLocation"]["region"]["startLine"] for place in joint["relatedLocations"]
    ] == [2, 3]
    assert (first["suppressions"], waived["suppressions"]) == (
        [],
        [{"kind": "inSource", "justification": "dry tunnel"}],
    )
    notifications = run["invocations"][0]["toolExecutionNotifications"]
    assert "missing: shunt" in notifications[0]["message"]["text"]


@pytest.mark.parametrize("form", ["sarif", "gitlab"])
def test_fingerprints_are_distinct_and_stable(report, form):
    def prints(*options, **text):
        return re.findall(r'"([0-9a-f]{32})"', report(form, *options, **text).out)

    assert len(set(prints())) == len(prints()) >= 3
    assert prints("--lang", "it", text="\n\n" + PLANT.replace("2 km", "3 km")) == prints()


def test_gitlab(report):
    run = report("gitlab")
    assert [
        (item["check_name"], item["severity"], item["location"]["lines"]["begin"])
        for item in run.json
    ] == [("TC10", "major", 2), ("TC11", "minor", 4), ("TC02", "major", 5)]
    assert all(item["location"]["path"] == FILE and item["description"] for item in run.json)
    assert "1 skipped" in run.err
    assert len(report("gitlab", "--strict").json) == 4


def test_github(report):
    lines = report("github").out.splitlines()
    assert [line.split()[0] for line in lines[:3]] == ["::error", "::warning", "::error"]
    assert lines[0].startswith(
        "::error file=line 1/a%2Cb.fsd,line=2,endLine=2,col=19,endColumn=23,title=TC10 track-length"
        "::line 1/a,b.fsd:2:19: TC10 track-length: track 1 is 2000 m long; the limit is 1000 m%0Aremedy: "
    )
    assert "1 skipped" in lines[4]


@pytest.mark.parametrize(("options", "failures", "skipped"), [([], 2, 2), (["--strict"], 4, 1)])
def test_junit(report, options, failures, skipped):
    root = ET.fromstring(report("junit", *options).out)
    (suite,) = root
    names = [case.get("name") for case in suite.iter("testcase")]
    for element in (root, suite):
        assert [element.get(key) for key in ("tests", "failures", "skipped")] == [
            str(len(names)),
            str(failures),
            str(skipped),
        ]
    assert len(set(names)) == len(names)
    assert suite.find("testcase/failure").get("type") == "TC10"


def test_output_to_a_file_keeps_the_exit_code_and_tells_the_log(report):
    run = report("sarif", "--output", "out.sarif")
    assert (run.code, run.out) == (1, "")
    assert "error TC10" in run.err
    assert json.loads(Path("out.sarif").read_text())["runs"]


def test_code_scanning_gets_no_waived_or_baselined_finding(report):
    def results(*options):
        return report("github-sarif", *options).json["runs"][0]["results"]

    assert [item["ruleId"] for item in results()] == ["TC10", "TC11", "TC02"]
    report("json", "--write-baseline", "known.json")
    assert results("--baseline", "known.json") == []


def test_code_scanning_can_tell_findings_on_one_line_apart_and_follow_them(report):
    def hashes(text):
        results = report("github-sarif", text=text).json["runs"][0]["results"]
        return [item["partialFingerprints"]["primaryLocationLineHash"] for item in results]

    text = "plant P\ntrack 1 { length: 2 km }; track 2 { length: 2 km }"
    assert len(set(hashes(text))) == 2
    assert hashes("\n" + text.replace("2 km", "3 km")) == hashes(text)


def test_sarif_doubles_every_brace(report):
    (result,) = report("sarif", text='plant P\ntrack "{a}}" { length: 2 km }').json["runs"][0][
        "results"
    ]
    assert result["message"]["text"].startswith("track {{a}}}} is 2000 m")


def test_past_ten_annotations_the_log_and_the_job_summary_have_each_finding(
    report, write, monkeypatch
):
    page = write("summary.md", "earlier\n")
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(page))
    names = [*range(11), '"<b>|[x](y)"']
    run = report(
        "github", text="plant P\n" + "".join(f"track {n} {{ length: 2 km }}\n" for n in names)
    )
    assert f"::{FILE}:12:20: TC10 track-length: track 10 is 2000 m long" in run.out
    assert "only the first 10" in run.out
    lines = page.read_text(encoding="utf-8").splitlines()
    rows = [line for line in lines if line.startswith("| error | TC10 track-length | ")]
    assert (lines[0], len(rows)) == ("earlier", 12)
    assert r"track \<b\>\|\[x\](y) is" in rows[-1]


def test_a_job_summary_is_cut_to_fit_and_never_changes_the_verdict(report, monkeypatch):
    monkeypatch.setattr("fslint.output.formats.job_summary._ROOM", 0)
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "summary.md")
    report("github")
    assert "The log has 3 more." in Path("summary.md").read_text(encoding="utf-8")
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "no/such/folder")
    run = report("github", text="plant P")
    assert (run.code, "could not be written" in run.err) == (0, True)


def test_github_gets_utf8_whatever_the_console_has(write):
    write("città.fsd", "plant P\ntrack 1 { length: 9 m; shunt: 0.5 ohm }")
    done = process("--select", "TC14", "--format", "github", env={"PYTHONIOENCODING": "cp1252"})
    assert "file=città.fsd," in done.stdout.decode()
    assert "0.5 Ω" in done.stdout.decode()
