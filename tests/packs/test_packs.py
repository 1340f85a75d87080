"""Users' own rules: YAML packs and Python plug-ins."""

import json
import subprocess
import sys

import pytest

from fslint.checks import plugin as builtin
from fslint.interface.registration import Check
from fslint.linter import load_rules
from tests.support.linting import SAMPLES, codes, lint, only, outcome, process

TRACK = """
supply S { phase: 1-2; voltage: 150 V }
feeder F { supply: S; breaker: 3 A }
cable C { length: 1 km; conductor: 1 mm2 }
track 1 { length: 400 m; feeder: F; receive_via: C; feed: crossed; current: 0.2 A }
"""


@pytest.fixture
def pack(write):
    def write_pack(body, kind="track"):
        write(".fslint.yaml", "packs: [ours.yaml]")
        lines = "".join(f"    {line}\n" for line in body.splitlines())
        write("ours.yaml", f"rules:\n  - code: XX01\n    name: ours\n    for: {kind}\n{lines}")
        write("p.fsd", "plant P" + TRACK)

    return write_pack


@pytest.mark.parametrize(
    ("requirement", "expected"),
    [
        ("length <= 0,4 km", "passed"),
        ("length < 400 m", "failed"),
        ("500 m > length", "passed"),
        ("receive_loop == 35 ohm", "passed"),
        ("feeder.load == 0.2 A and feeder.supply.load == 30 VA", "passed"),
        ("length < 1 m / (current / 1 A - 0.2)", "passed"),
        ("length > 1 m / (current / 1 A - 0.2)", "failed"),
        ("receive_loop * current <= 5 % * feeder.supply.voltage", "passed"),
        ("receive_loop * current <= 4 % * feeder.supply.voltage", "failed"),
        ("length / 2 + 1 m between 201 m and 202 m", "passed"),
        ("length within 10 % of 360 m", "failed"),
        ("length within 40 m of 360 m", "passed"),
        ("feed == CROSSED and not stated(local)", "passed"),
        ("feeder.supply.phase in ['2-3', '3-1']", "failed"),
        ("plant.status != in_service and name == '1' and feeder == 'F'", "passed"),
        ("capacitor >= 1 uF", "failed"),
        ("feeder.fuse != 1 A", "passed"),
        ("shunt > 1 ohm", "skipped"),
        ("shunt > 1 ohm or length > 1 m", "passed"),
        ("shunt > 1 ohm and length < 1 m", "failed"),
        ("shunt > 1 ohm and length > 1 m", "skipped"),
        ("length / (current / 1 A - 0.2) < 1 km", "failed"),
    ],
)
def test_requirement(pack, requirement, expected):
    pack(f'require: "{requirement}"')
    assert outcome(TRACK, "XX01") == expected


@pytest.mark.parametrize(
    ("when", "expected"), [("length > 1 km", "not applicable"), ("tap == 8 V", "skipped")]
)
def test_condition(pack, when, expected):
    pack(f"when: {when}\nrequire: length < 1 m")
    assert outcome(TRACK, "XX01") == expected


@pytest.mark.parametrize(
    ("kind", "requirement"),
    [
        ("cable", "loop == 35 ohm"),
        ("point", "control_loop == 35 ohm and motor_line == 8.75 ohm and control_length == 1 km"),
        ("signal", "feed_loop == 35 ohm and control_loop == 9 ohm and pairs == 1"),
        ("feeder", "tracks + points + signals == 3 and load == 0.2 A + 0.1 A + 0.245 A"),
    ],
)
def test_derived_quantities(pack, kind, requirement):
    pack(f"require: {requirement}", kind)
    more = """pair K { relays: a, b }
    point 1 { feeder: F; control_via: C; motor_via: C*2 }
    signal A { feeder: F; feed_via: C; control_resistance: 9 ohm; detection: K; tap: 130 V }"""
    assert outcome(TRACK + more, "XX01") == "passed"


def test_figures_and_wording(pack):
    pack(
        'parameters: {most: 30 ohm}\nrequire: receive_loop <= most\nmessage: "{subject} ({length}, {tap}): {measured} > {most}"'
    )
    finding = only(lint(TRACK, "XX01", lang="en"))
    assert finding.message == "track 1 (400 m, not stated): 35 Ω > 30 Ω"
    assert (finding.measured, finding.limit, finding.unit) == (35, 30, "ohm")
    assert finding.place.source_line[finding.column - 1 :].startswith("C;")


@pytest.mark.parametrize(
    ("body", "line", "said"),
    [
        ("require: lenght < 1 m", 5, "did you mean length?"),
        ("require: length < 1 A", 5, "is a current"),
        ("require: length < 100", 5, "a plain number"),
        ("require: length < 1.250 m", 5, "1250 m"),
        ("require: length", 5, "a yes or no"),
        ("require: feed == crosed", 5, "did you mean crossed?"),
        ("require: length <", 5, "ends too soon"),
        ("require: __import__('os').system('touch hacked')", 5, "cannot be read"),
        ("require: length.__class__ == 1", 5, "does not name one other"),
        ("require: " + "not " * 60 + "yes", 5, "over the limit"),
        ("require: yes\nmessage: '{nothing}'", 6, "'nothing' is no attribute"),
        ("require: yes\nmessage: '{name.__class__}'", 6, "does not name one other"),
        ("require: yes\nseverty: info", 6, "did you mean severity?"),
        ("require: yes\nrequire: no", 6, "given twice"),
        ("require: yes\nuses: [nothing]", 6, "'nothing' is not known"),
        ("require: length < 1 m\nfix: yes", 5, "'fix' needs"),
        ("require: yes\nparameters: {x: much}", 6, "'much' is not a number"),
        ("has: X", 5, "needs 'for: relay'"),
        ("when: length > 1 m", 4, "one of require"),
        ("require: !!python/object/apply:os.system [touch hacked]", 5, "tags"),
        ("require: [", 5, "not valid YAML"),
    ],
)
def test_a_wrong_pack_is_refused_with_its_line(pack, cli, tmp_path, body, line, said):
    pack(body)
    run = cli("p.fsd")
    assert run.code == 2
    assert f"ours.yaml:{line}: " in run.err
    assert said in run.err
    assert not (tmp_path / "hacked").exists()


def test_a_pack_cannot_replace_a_built_in_rule(write, cli):
    write(".fslint.yaml", "packs: ours.yaml")
    write("ours.yaml", "rules:\n- {code: TC10, name: ours, for: track, require: yes}")
    assert "ours.yaml:2: TC10 is already a rule" in cli("rules").err


def test_the_sample_pack(samples, cli, monkeypatch):
    findings = cli("pack", "--format", "json").json["findings"]
    assert [(item["rule"], item["citations"]) for item in findings] == [
        ("VR01", [{"id": "12/1961", "section": "paragraph 3"}]),
        ("VR03", [{"id": "12/1961", "section": "paragraph 7"}]),
    ]
    assert cli("pack", "--as-of", "1961-05-01").code == 0
    monkeypatch.chdir("pack")
    assert "shortest = 18 m" in cli("explain", "short-track").out


def test_the_contact_rules_of_1975_need_no_python():
    assert not [code for code in builtin.checks if code.startswith("AC")]
    assert codes(
        lint("plant P { scheme: I0/16 }\nrelay Sd2\nrelay Rd2\nrelay AT2 = Sd2 & Rd2", "AC")
    ) == ["AC09"]


def test_an_installed_plug_in(write, tmp_path):
    install = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--no-deps",
        "--no-build-isolation",
    ]
    subprocess.run(
        [*install, "--target", "site", SAMPLES / "plugin"], check=True, capture_output=True
    )
    points = "".join(f"point {n} {{ control_via: C }}\n" for n in range(7))
    write("p.fsd", f"plant P\ncable C {{ length: 9 m; conductor: 10/10 }}\n{points}")
    env = {"PYTHONPATH": str(tmp_path / "site")}
    (finding,) = json.loads(process("p.fsd", "--select", "CC", "--format", "json", env=env).stdout)[
        "findings"
    ]
    assert finding["message"] == "7 circuits run in cable C; the limit is 6"

    write("site/fslint_crowded_cables/__init__.py", "import no_such_module")
    broken = process("p.fsd", env=env)
    assert broken.returncode == 2
    assert b"fslint_crowded_cables:plugin cannot be loaded" in broken.stderr


def test_a_crashing_rule_names_itself(write, cli, monkeypatch):
    checks = load_rules(()).checks
    monkeypatch.setitem(
        checks, "TC10", [Check(checks["TC10"][0].kind, lambda track, context: [1 / 0])]
    )
    run = cli(write("p.fsd", "plant P\ntrack 7 { length: 9 m }"))
    assert (run.code, run.out) == (2, "")
    assert "p.fsd:2:7: rule TC10 (track-length) crashed on track 7: ZeroDivisionError" in run.err
