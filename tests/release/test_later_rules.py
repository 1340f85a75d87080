"""A pack written for the release keeps its codes and names, although fslint has since taken them."""

from pathlib import Path

import pytest

from fslint.linter import load_rules

RELEASED = {
    line[:4]
    for line in (Path(__file__).parent / "recorded/rules.txt")
    .read_text(encoding="utf-8")
    .splitlines()
}
LATER = [rule for code, rule in load_rules(()).rules.items() if code not in RELEASED]
DESIGN = "plant P\ntrack 1 { length: 9 m }\nsource B\nwire B.+, B.-"


def pack(codes_and_names):
    test = "for: track, require: length >= 18 m, message: short"
    rules = "".join(f"- {{code: {code}, name: {name}, {test}}}\n" for code, name in codes_and_names)
    return f"circular: {{id: 1/1961, reference: ours, date: 1961-05-02}}\nrules:\n{rules}"


@pytest.mark.parametrize("takes_codes", [False, True])
def test_a_pack_keeps_its_codes_and_names(takes_codes, write, cli):
    taken = [
        (rule.code if takes_codes else f"VR{number}", rule.name)
        for number, rule in enumerate(LATER)
    ]
    write("ours.yaml", pack(taken))
    write(".fslint.yaml", "packs: [ours.yaml]")
    report = cli(write("p.fsd", DESIGN), "--format", "json").json
    found = {(item["rule"], item["message"] == "short") for item in report["findings"]}
    assert found == {(code, True) for code, _ in taken} | (
        set() if takes_codes else {("WI02", False)}
    )
    assert len(report["summary"]["notices"]) == len(LATER) * takes_codes
    by_name = cli("p.fsd", "--select", "short-circuit", "--format", "json").json
    assert [item["message"] for item in by_name["findings"]] == ["short"]
