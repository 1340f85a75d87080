"""What a failure says about the wires, and the samples given only as wires."""

import re
from pathlib import Path

import pytest

import fslint
from benchmarks import wire_lists
from tests.support.linting import SAMPLES, codes, lint, only
from tests.support.wiring_up import wired_up

# R's second branch feeds the shared contact of A backwards, and so Q.
SNEAK = """source B
key A
key C
key D
relay Q = A
relay R = A & C | D
wire B.+, A.1C
wire A.1F, Q.+
wire A.1F, C.1C
wire C.1F, R.+
wire B.+, D.1C
wire D.1F, R.+
wire Q.-, B.-
wire R.-, B.-
"""
LAMP = "source B\nkey K\nload L = K\nwire B.+, K.1C\n"


def test_a_sneak_path_is_shown_in_the_order_of_the_current_with_its_moves():
    finding = only(lint(SNEAK, "WI"))
    assert (finding.rule, finding.subject) == ("WI01", "relay Q")
    assert [place.line for place, _ in finding.related] == [11, 12, 10, 9, 8, 13, 5]
    assert finding.related[2][1] == "3. R.+ to C.1F, then front 1 of C"
    assert {(move.name, move.to) for move in finding.trace if move.is_input} == {
        ("C", "up"),
        ("D", "up"),
    }


def test_a_diode_ends_the_sneak_path():
    mended = SNEAK.replace("wire C.1F, R.+", "diode V\nwire C.1F, V.+\nwire V.-, R.+")
    assert codes(lint(mended, "WI")) == []


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ("wire K.1F, L.+", "L.- has no wire"),
        ("wire K.2F, L.+\nwire L.-, B.-", "the path from L.+ stops at K.2F"),
        ("strip T\nwire K.1F, L.+\nwire L.-, T.1\nwire T.2, B.-", "the path from L.- stops at T.1"),
        (
            "key J\nwire K.1F, J.1C\nwire J.1F, L.+\nwire L.-, B.-",
            "the path from L.+ stops at J.1F",
        ),
        ("diode V\nwire K.1F, V.-\nwire V.+, L.+\nwire L.-, B.-", "the path from L.+ stops at V.+"),
        ("load M\nwire K.1F, M.+\nwire M.-, L.+\nwire L.-, B.-", "the path from L.+ stops at M.-"),
        ("wire K.1F, L.+\nwire L.-, L.+", "its two ends are joined to each other"),
        ("wire K.1F, L.+\nwire L.-, B.-\nwire K.1F, B.-", "source B is short-circuited"),
        ("source C\nwire K.1F, L.+\nwire L.-, C.-", "between the + of B and the - of C"),
        ("source C\nwire K.1F, L.+\nwire L.-, C.+", "L.- leads only to C.+"),
    ],
)
def test_it_says_where_the_path_stops(more, said):
    assert said in only(lint(LAMP + more, "WI01")).message
    assert "perché" in only(lint(LAMP + more, "WI01", lang="it")).message


def test_a_polarized_coil_that_is_fed_backwards():
    design = LAMP.replace("= K", "= K { polarized: yes }") + "wire K.1F, L.-\nwire L.+, B.-"
    assert "the current is reversed" in only(lint(design, "WI01")).message


def test_a_short_circuit_is_the_cause_of_what_it_starves():
    result = lint(LAMP + "wire K.1F, L.+\nwire L.-, B.-\nwire K.1F, B.-", "WI01,WI02")
    assert {(item.rule, item.cause) for item in result.findings} == {
        ("WI01", "source B"),
        ("WI02", "source B"),
    }


def test_a_load_is_named_in_conditions_and_simulated(write, cli):
    design = "plant P\n" + LAMP.replace(" = K", "") + "wire K.1F, L.+\nwire L.-, B.-\n"
    assert codes(lint(design + "never dark = K & !L\npossible lit = L")) == []
    assert "K is operated; L comes on" in only(lint(design + "never lit = L & K")).message
    assert (
        cli("simulate", write("p.fsd", design), "K=up", "--format", "json").json["state"]["load L"]
        == "up"
    )
    assert codes(lint(design + "relay R = L")) == ["DS04"]


@pytest.mark.parametrize(
    "line",
    [
        "wire K.1F, Nothing.+",
        "wire K.1F, L.1C",
        "wire K.1F",
        'include wire "lost.csv"',
        "wrie K.1F",
    ],
)
def test_nothing_is_passed_or_blamed_on_wires_that_cannot_be_read(line):
    result = lint(f"{LAMP}wire L.-, B.-\nrelay R\nwire R.-, B.-\nnever n = R\n{line}", "WI,RL01")
    assert [code[:2] for code in codes(result)] == ["DS"]
    assert {item.rule for item in result.skipped} == {"RL01", "WI01", "WI02", "WI03"}


def test_a_mesh_that_is_too_dense_is_refused_by_its_coil(write):
    result = fslint.lint_path(wire_lists.grid(16, 16, 1).write(Path()), select=["WI,RL04"])
    assert (only(result).rule, only(result).subject) == ("DS04", "relay R0")
    assert [item.rule for item in result.skipped] == ["RL04"]


@pytest.fixture
def only_wires(samples):
    circuits = Path("serrafonda/circuits.fsd")
    circuits.write_text(re.sub(r"(?m)^(relay \w+) *= [^{]*", r"\1 ", circuits.read_text()))
    return Path("serrafonda/cablaggio.csv")


def test_serrafonda_is_proved_from_its_wires_alone(only_wires, cli):
    assert cli("--strict", "serrafonda").code == 0


def test_a_misplaced_wire_fails_the_route_table_at_its_row(only_wires, cli):
    only_wires.write_text(only_wires.read_text().replace("115;4 1F", "115;4 1C"))
    result = fslint.lint_path("serrafonda", select=["RT01,WR"])
    assert sorted(codes(result)) == ["RT01", "WR01", "WR02"]
    for finding in result.findings:
        assert finding.file == only_wires.as_posix()
        assert any(place.source_line.startswith("115;") for place, _ in finding.related)
    cli("report", "serrafonda", "-o", "report.html")
    assert "115;<mark>4 1C;WP1 1C</mark>" in Path("report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("keep_circuits", [False, True])
def test_an_acei_plant_wired_as_it_is_drawn(keep_circuits):
    design = (SAMPLES / "acei/inputs.fsd").read_text() + (
        SAMPLES / "acei/after.fsd"
    ).read_text().replace('include "inputs.fsd"', "")
    result = lint(wired_up(design, keep_circuits), "AC,WI,RL03,RL04,RL05,RL09")
    assert (result.findings, result.skipped) == ([], [])
    assert bool(result.plants[0].passed.get("WI01")) == keep_circuits


def test_the_report_gives_each_coil_its_verdict(write, cli):
    design = f"plant P\n{SNEAK}relay Z = A\nload L\nwire B.+, L.+\nwire L.-, B.-"
    cli("report", write("p.fsd", design), "-o", "report.html")
    section = (
        Path("report.html")
        .read_text(encoding="utf-8")
        .partition('class="wires"')[2]
        .partition("</section>")[0]
    )
    verdicts = dict(re.findall(r"<tr><td>(\w+ \w+).*?is-(\w+)", section))
    assert verdicts == {
        "relay Q": "violated",
        "relay R": "proved",
        "relay Z": "unproved",
        "load L": "unasked",
        "source B": "proved",
    }


def test_of_several_stops_it_names_the_one_furthest_along_the_circuit(samples):
    circuits = Path("serrafonda/circuits.fsd")
    circuits.write_text(circuits.read_text().replace("Throat   = 2 & 3", "Throat = 3"))
    findings = fslint.lint_path("serrafonda", select=["WI01"]).findings
    assert len(findings) == 8
    assert all("stops at 2.1F" in item.message for item in findings)


@pytest.mark.parametrize(
    "more", ["wire K.1F, B.-", "wire B.+, B.-", "wire K.1C, L.+", "wire K.1B, L.+"]
)
def test_a_baseline_does_not_cover_a_new_path(more, write, cli):
    known = f"plant P\n{LAMP}wire K.1F, L.+\nwire L.-, B.-\nkey J\nkey M\nwire B.+, J.1C\nwire J.1F, L.+\nwire K.1F, M.1C\nwire M.1F, B.-\n"
    cli(write("p.fsd", known), "--write-baseline", "b.json")
    assert cli("p.fsd", "--baseline", "b.json").code == 0
    rule = "WI02" if "B.-" in more else "WI01"
    assert cli(write("p.fsd", known + more), "--baseline", "b.json", "--select", rule).code == 1


def test_the_terminal_puts_a_short_circuit_before_what_follows_from_it(write, cli):
    shown = cli(
        write("p.fsd", f"plant P\n{LAMP}wire K.1F, L.+\nwire L.-, B.-\nwire K.1F, B.-"),
        "--select",
        "WI",
    ).out
    assert shown.startswith("error WI02")


def test_a_strap_is_the_wire_that_is_pointed_at_and_can_be_waived():
    design = f"{LAMP}wire K.1C, K.1F # strap\nwire K.1F, L.+\nwire L.-, B.-"
    assert only(lint(design, "WI")).line == 5
    assert codes(lint(design.replace("# strap", "# fslint: waive WI01 until May"), "WI,DS08")) == []


TWO_LAMPS = """source B
bus F
bus N
key A
key C
load L
load M
wire F, A.1C
wire F, C.1C
wire A.1F, L.+
wire C.1F, L.+
wire B.+, M.+
wire L.-, N
wire M.-, N
"""


@pytest.mark.parametrize(
    ("more", "subjects"),
    [
        ("wire B.+, F\nwire N, B.-", []),
        ("wire B.+, F", ["source B"]),
        ("wire N, B.-\nwire B.+, L.+", ["key A"]),
    ],
)
def test_a_waived_spare_contact_hides_no_other_loose_end(more, subjects):
    spare = "key Spare\nwire B.+, Spare.1C # fslint: waive WI03 kept for the siding"
    for design in (TWO_LAMPS + more, f"{TWO_LAMPS}{more}\n{spare}"):
        assert [item.subject for item in lint(design, "WI03").findings] == subjects


@pytest.mark.parametrize(
    ("wires", "subjects"),
    [
        ("wire K.1F, L.+", ["load L"]),
        ("key J\nwire K.1F, J.1C\nwire L.-, B.-", ["key J", "load L"]),
    ],
)
def test_one_missing_wire_is_told_only_at_its_own_ends(wires, subjects):
    assert sorted(item.subject for item in lint(LAMP + wires, "WI03").findings) == subjects


def test_a_coil_that_its_wires_never_feed():
    design = "source A\nsource B\nload L\nwire A.+, L.+\nwire L.-, B.-"
    assert "follow its wires" in only(lint(design, "RL04")).remedy


def test_explain_lists_the_rules_of_wires(cli):
    assert re.findall(r"WI0\d", cli("explain", "wire").out) == ["WI01", "WI02", "WI03"]
