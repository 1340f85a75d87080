"""What users stored with release 9adafa3 still opens whole."""

import json
import re
import shutil
from collections import Counter

import pytest
import yaml

import fslint
from fslint.design import kinds
from fslint.plugin import Element
from tests.release import running
from tests.release.running import FAILING_DESIGNS, STATION, STORED, recorded

# The release reserved only `open`, `closed` and `unconnected`.
LIKELY_KEYWORDS = """
    after all always and any as assume before bus clear conflict contact defaults else end fault for
    free from if import in include load macro minus not of or plus possible route set source stable
    strip template terminal then timer to until use via when while wire with within
"""
BASELINE = STORED / "findings" / "baseline.json"
# The release's false alarms. Loops of 70 and 90 ohm on one line count as 160, and Table 1 allows 168.
CORRECTED = {"SG01": {("SG01", "signal B"): 1}}


def test_a_design_and_its_tables_are_read_as_they_were(tmp_path):
    """They state every attribute, so no new one can be required. DS10 would add a line."""
    assert set(running.station_values(tmp_path)) == recorded("station")


def test_the_stored_design_states_every_attribute_of_the_release():
    facts = "\n".join(recorded("python"))
    written = dict(re.findall(r"(?m)^(\S+): is written (\w+)", facts))
    attributes = {
        (written[owner], name)
        for owner, name in re.findall(r"(?m)^(\S+)\.(\w+): holds", facts)
        if name not in ("note", "sheet")
    }
    stated = set(re.findall(r"(?m)^(\w+) [^:]+: (\w+) = ", "\n".join(recorded("station"))))
    assert len(attributes) > 90
    assert attributes - stated == set()


def test_no_keyword_takes_away_a_name(tmp_path):
    words = {*LIKELY_KEYWORDS.split(), "Route", "POSSIBLE"}
    for kind in vars(kinds).values():
        if isinstance(kind, type) and issubclass(kind, Element) and kind is not Element:
            words |= {kind.KIND, *kind.FIELDS}
    expected = recorded("names")
    for word, values in running.values_with_names(tmp_path, sorted(words)).items():
        assert values == {fact.replace("WORD", word) for fact in expected}, word


def test_a_config_and_its_pack():
    result = fslint.lint_path(STORED / STATION)
    own = [item for item in result.findings if item.rule.startswith("VR")]
    assert [(item.rule, item.subject, item.severity) for item in own] == [
        ("VR03", "relay H", "error"),
        ("VR03", "relay H", "error"),
        ("VR04", "relay H", "info"),
        ("VR02", "track 1", "warning"),
        ("VR05", "track 1", "error"),
        ("VR01", "track 2", "warning"),
        ("VR06", "signal A", "error"),
    ]
    assert own[1].message == "H non controlla il passaggio"
    assert (own[3].limit, own[4].fix[0].new, own[5].limit) == (20, "8 V", 20)
    assert [citation.id for citation in own[5].citations] == ["12/1961", "196680/1948"]
    assert [item.reason for item in result.waived] == [
        "galleria asciutta",
        "dry tunnel; trial of 12 May",
    ]
    assert result.summary.strict
    assert {"TC04", "SG01"} <= set(result.summary.rules_off)


def test_a_config_can_change_every_parameter():
    config = STORED / "every-name" / "parameters.yaml"
    parameters = yaml.safe_load(config.read_text(encoding="utf-8"))["parameters"]
    changes = fslint.lint_string("plant P", config=config).summary.changed_parameters
    said = set(" ".join(changes).split())
    assert {name for names in parameters.values() for name in names} <= said


def test_a_pack_can_use_every_name(write):
    pack = write("pack.yaml", (STORED / "every-name" / "pack.yaml").read_bytes())
    result = fslint.lint_path(STORED / STATION, config=write("c.yaml", "packs: [pack.yaml]"))
    codes = {rule["code"] for rule in yaml.safe_load(pack.read_bytes())["rules"]}
    ran = {item.rule for item in (*result.findings, *result.skipped)} | {*result.plants[0].passed}
    assert codes <= ran


def uncovered(baseline, baselined, codes):
    """The entries for these rules that no longer match a finding."""
    entries = json.loads(baseline.read_text(encoding="utf-8"))["entries"]
    wanted = Counter((e["rule"], e["subject"]) for e in entries if e["rule"] in codes)
    assert {rule for rule, _ in wanted} == codes
    return wanted - Counter((item["rule"], item["subject"]) for item in baselined)


@pytest.mark.parametrize("code", FAILING_DESIGNS)
def test_a_baseline_still_covers_the_findings_of_each_rule(write, code):
    report = running.check_failing_designs(code, "--baseline", shutil.copy(BASELINE, "known.json"))
    assert uncovered(BASELINE, report["baselined"], {code}) == CORRECTED.get(code, {})
    if code in CORRECTED:
        assert report["findings"] == []


def test_a_baseline_still_covers_the_findings_of_a_pack(cli):
    baseline = STORED / "station" / "baseline.json"
    report = cli(STORED / STATION, "--baseline", baseline, "--format", "json").json
    assert uncovered(baseline, report["baselined"], {f"VR0{n}" for n in range(1, 7)}) == {}
