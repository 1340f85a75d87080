"""What release a8d0800 added to 9adafa3 is kept too: for programs, and in stored files."""

import re
import shutil

import pytest

import fslint
from fslint.design.plant import KINDS
from tests.release import running, surface
from tests.release.running import JUNCTION, LATER, LATER_DESIGNS, STORED, recorded
from tests.release.test_programs import breaks
from tests.release.test_stored_files import LIKELY_KEYWORDS, uncovered

LATER_WORDS = [
    "quick",
    "drop_delay",
    "effort",
    "rapido",
    "overlap",
    "approaching",
    "between",
    "toe",
]
LATER_WORDS += ["crossing", "end", "automatic", "fleeting", "release_time", "flank_until"]


@pytest.mark.parametrize(
    ("name", "describe"),
    [
        ("python", lambda _: surface.python_api()),
        ("commands", lambda _: surface.commands(surface.LATER_COMMANDS)),
        ("rules", lambda _: running.rules()),
        ("calls", lambda folder: running.calls(folder, [*running.CALLS, *running.LATER_CALLS])),
    ],
    ids=["python", "commands", "rules", "calls"],
)
def test_what_was_offered(tmp_path, name, describe):
    assert breaks(recorded(name) | recorded(f"a8d0800/{name}"), set(describe(tmp_path))) == []


def test_the_index_of_an_export_keeps_its_columns(tmp_path):
    assert recorded("a8d0800/export") <= set(running.index_columns(tmp_path))


def test_a_design_and_its_tables_are_read_as_they_were(tmp_path):
    assert set(running.station_values(tmp_path, JUNCTION)) == recorded("a8d0800/station")


def test_the_stored_design_states_every_attribute_that_was_added():
    facts = "\n".join(recorded("python") | recorded("a8d0800/python"))
    written = dict(re.findall(r"(?m)^(\S+): is written (\w+)", facts))
    added = re.findall(r"(?m)^(\S+)\.(\w+): holds", "\n".join(recorded("a8d0800/python")))
    attributes = {(written[owner], name) for owner, name in added if name not in ("note", "sheet")}
    stated = re.findall(r"(?m)^(\w+) [^:]+: (\w+) = ", "\n".join(recorded("a8d0800/station")))
    assert len(attributes) > 25
    assert attributes - {*stated, ("assume", "circuit")} == set()  # its subject is `assumption`


def test_no_keyword_takes_away_a_name(tmp_path):
    """Of a template, its parameter, a column of its table, a route, a source or a terminal."""
    words = {*LATER_WORDS, *LIKELY_KEYWORDS.split(), *KINDS["relay"].FIELDS}
    words -= {"note", "sheet"}  # a `use` had these already
    expected = recorded("a8d0800/names")
    for word, values in running.values_with_names(tmp_path, sorted(words), LATER).items():
        assert values == {fact.replace("WORD", word) for fact in expected}, word


def test_later_words_still_name_relays_keys_and_nets(tmp_path):
    for word, values in running.values_with_names(tmp_path, LATER_WORDS).items():
        assert values == {fact.replace("WORD", word) for fact in recorded("names")}, word


@pytest.mark.parametrize("word", LATER_WORDS)
def test_a_pack_keeps_its_parameter_names(write, word):
    pack = (LATER / "junction" / "ours.yaml").read_text(encoding="utf-8")
    write("ours.yaml", pack.replace("least", word))
    config = write("c.yaml", f"packs: [ours.yaml]\nparameters: {{JR02: {{{word}: 6 s}}}}")
    text = "plant P\nkey K\nrelay T = K { delay: 5 s }"
    (finding,) = fslint.lint_string(text, config=config, select=["JR02"]).findings
    assert (finding.measured, finding.limit) == (5, 6)


@pytest.mark.parametrize("header", ["Rapido", "Ritardo alla diseccitazione", "Drop delay"])
def test_a_column_from_a_data_sheet_is_still_not_read(write, header):
    write("r.csv", f"Nome;Circuito;{header}\nA;K;0,05 s\n")
    result = fslint.lint_path(write("p.fsd", 'plant P\nkey K\ninclude relay "r.csv"'))
    assert ([item.rule for item in result.findings], result.speeds) == (["DS10"], [])


def test_a_config_and_its_pack():
    result = fslint.lint_path(STORED / JUNCTION)
    found = {(item.rule, item.subject, item.severity) for item in result.findings}
    assert {item for item in found if item[0].startswith(("JR", "RT03"))} == {
        ("JR01", "route B1", "error"),
        ("JR02", "relay T", "error"),
        ("JR02", "relay Late", "error"),
        ("RT03", "crossover 2", "warning"),
    }
    assert [item.reason for item in result.waived] == ["measured again in May"]
    assert "RT06" in result.summary.rules_off


@pytest.mark.parametrize("code", LATER_DESIGNS)
def test_a_baseline_still_covers_the_findings_of_each_rule(write, code):
    known = shutil.copy(baseline := LATER / "findings" / "baseline.json", "known.json")
    report = running.check_failing_designs(code, "--baseline", known, designs=LATER_DESIGNS)
    assert uncovered(baseline, report["baselined"], {code}) == {}
    assert report["findings"] == []


def test_a_baseline_still_covers_a_whole_station(cli):
    baseline = LATER / "junction" / "baseline.json"
    run = cli(STORED / JUNCTION, "--baseline", baseline, "--format", "json")
    codes = {"JR01", "JR02", "RL01", "RL08", "RT01", "RT03", "RT04", "RT05"}
    assert uncovered(baseline, run.json["baselined"], codes) == {}
    assert (run.code, run.json["findings"]) == (0, [])
