"""`--fix` restores a figure or leaves the design alone, and keeps the file what it was."""

import os
import random
import re

import pytest

import fslint
from fslint.linter import load_rules
from tests.support.linting import lint

# By Table 1, three like signals take 130 V up to 88 / 3 ohm and 110 V up to 151 / 3; by Table 2
# they then draw 0.245 A or 0.29 A each. The fuse is twice the sum.
LINES = [(20, "130 V", "1.47 A"), (45, "110 V", "1.74 A")]
TRACKS = [(200, "8 V"), (450, "10 V")]
SPOILT = {
    "tap": ["8 V", "10 V", "12 V", "75 V", "110 V", "130 V", "144 V"],
    "fuse": ["0.6 A", "3 A"],
    "unit_strap": ["2"],
    "screen_strap": ["96 V"],
    "cardani_resistor": ["300 ohm"],
    "rho": ["9 ohm"],
    "feed": ["straight", "crossed"],
    "local": ["straight", "crossed"],
    # Nothing can tell a wrong figure that could be true, so these are spoilt until they cannot be.
    "voltage": ["220 V", "110 V", "15 V"],
    "length": ["0.2 m", "4500 m"],
    "feed_resistance": ["0.01 ohm", "900 ohm"],
    "screen_supply": ["24 V"],
    "fs_supply": ["24 V"],
    "field": ["straight", "crossed"],
}
FIXABLE = {"TC02", "TC03", "TC11", "SG02", "SG04", "SG07", "SG08", "BL02", "BL03"}


def correct_design(chance):
    ohms, tap, fuse = chance.choice(LINES)
    in_defaults = chance.random() < 0.5
    lines = ["plant P", "supply S { voltage: 150 V }", f"feeder F {{ supply: S; fuse: {fuse} }}"]
    lines += [f"defaults signal {{ tap: {tap} }}"] * in_defaults
    for name in "ABC":
        lines += [
            f"pair K{name} {{ relays: {name}1, {name}2 }}",
            f"signal {name} {{ feeder: F; feed_resistance: {ohms} ohm; detection: K{name}",
            "" if in_defaults else f"tap: {tap}",
            "unit: new; unit_strap: 1; screen_serial: 6000; screen_supply: 48 V; screen_strap: 48 V }",
        ]
    for number, sense in enumerate(["straight", "crossed", "straight"]):
        length, tap = chance.choice(TRACKS)
        senses = f"feed: {sense}; local: {sense}; field: straight"
        lines.append(f"track {number} {{ length: {length} m; tap: {tap}; {senses} }}")
    lines += ["joint 0.A, 1.R", "joint 1.A, 2.R"]
    lines.append("block B { ends: fs1938, cardani; line_resistance: 50 ohm; fs_supply: 144 V")
    return "\n".join([*lines, "cardani_resistor: 1100 ohm; rho: 0 ohm }\n"])


@pytest.mark.parametrize("seed", range(4))
def test_one_spoilt_figure_is_restored_or_left(seed, write, cli):
    chance, fixed_by = random.Random(seed), set()
    design = correct_design(chance)
    assert fslint.lint_path(write("p.fsd", design)).findings == []
    for found in re.finditer(rf"\b({'|'.join(SPOILT)}): ([^;}}\n]*[^;}}\s])", design):
        value = chance.choice([value for value in SPOILT[found[1]] if value != found[2]])
        spoilt = design[: found.start(2)] + value + design[found.end(2) :]
        path = write("p.fsd", spoilt)
        fixed_by |= {item.rule for item in fslint.lint_path(path).findings if item.fix}
        cli("--fix")
        assert path.read_text() in (design, spoilt), f"{found[0]} as {value}"
    assert fixed_by >= FIXABLE - {"SG02"}
    assert ("SG02" in fixed_by) != ("defaults" in design)


def test_no_other_rule_offers_a_fix():
    rules = load_rules(()).rules
    examples = {code: rule.example("failing") for code, rule in rules.items() if code[0] != "R"}
    fixing = {
        code
        for code, text in examples.items()
        if text and any(item.fix for item in lint(text, code).findings)
    }
    assert fixing <= FIXABLE


def test_a_remedy_says_which_figure_to_settle_first():
    design = correct_design(random.Random(0)).replace("voltage: 150 V", "voltage: 220 V")
    taps = [item for item in lint(design).findings if item.rule == "SG02"]
    assert {item.remedy for item in taps} == {
        "first correct or waive voltage of supply S (SU02), since this finding follows from it"
    }
    accepted = design.replace("220 V }", "220 V } # fslint: waive SU02 the mains, on trial")
    assert lint(accepted, "SG02,SU02").findings[0].remedy.startswith("use the 144 V tap")


WRONG_TAP = "plant P\ntrack 1 { length: 450 m; tap: 8 V }"


def test_a_hard_link_sees_the_fix(write, cli):
    path = write("p.fsd", WRONG_TAP)
    os.link(path, "copy.txt")
    cli("--fix")
    assert path.samefile("copy.txt")
    assert path.read_text() == WRONG_TAP.replace("8 V", "10 V")


@pytest.mark.skipif(
    getattr(os, "geteuid", lambda: 1)() != 0, reason="only root can give a file away"
)
@pytest.mark.parametrize("may_chown", [True, False])
def test_the_owner_is_kept(may_chown, write, cli, monkeypatch):
    path = write("p.fsd", WRONG_TAP)
    os.chown(path, 1234, 1235)
    if not may_chown:
        monkeypatch.delattr(os, "chown")
    cli("--fix")
    assert (path.stat().st_uid, path.stat().st_gid, "10 V" in path.read_text()) == (
        1234,
        1235,
        True,
    )


@pytest.mark.parametrize("slip", ["", "feeder: T;"], ids=["no feeder", "a track's feeder"])
def test_a_signal_on_the_wrong_feeder_changes_no_figure(slip):
    design = correct_design(random.Random(0)).replace(
        "signal B { feeder: F;", f"signal B {{ {slip}"
    )
    result = lint(design + "feeder T { breaker: 3 A }; track 9 { feeder: T }")
    assert "SG04" in {item.rule for item in result.findings}
    assert not any(item.fix for item in result.findings)
