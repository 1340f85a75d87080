"""A remedy that gives a value is followed as an engineer would, from its words alone."""

import copy
import random
import re
from collections import Counter

from tests.support.linting import lint, only, outcome
from tests.support.random_plants import ELECTRICAL, findings_of, random_plant, text_of

FIGURE = r"([\d.]+)"
CIRCUITS = {
    "SG01": "feed",
    "SG03": "control",
    "TC01": "receive",
    "PT01": "control",
    "PT05": "motor",
}
SET_TO = [
    (rf"use the {FIGURE} V tap", "tap", "V"),
    (rf"fit a {FIGURE} A fuse", "fuse", "A"),
    (rf"fit a transformer of at least {FIGURE} VA", "power", "VA"),
    (rf"set the transformer to {FIGURE} V", "voltage", "V"),
    (rf"work it at {FIGURE} V", "screen_supply", "V"),
    (rf"the strap (?:to|at) {FIGURE} V", "screen_strap", "V"),
]


def follow(finding, plant):
    """Changes the plant as the remedy says, and tells whether it gave anything to follow."""
    remedy, own, before = finding.remedy, plant[finding.subject], copy.deepcopy(plant)
    circuit = CIRCUITS.get(finding.rule)
    for pattern, attribute, unit in SET_TO:
        if found := re.search(pattern, remedy):
            own[attribute] = (float(found[1]), unit)
    if found := re.search(rf"set supply (\w+) to {FIGURE} V", remedy):
        plant[f"supply {found[1]}"]["voltage"] = (float(found[2]), "V")
    if found := re.search(r"lay ([\w, ]+) in (\d+/10)", remedy):
        for cable in found[1].split(", "):
            plant[f"cable {cable}"]["conductor"] = found[2]
    if found := re.search(r"put (\d) conductors in parallel in ([\w, ]+) \(", remedy):
        run = own["receive_via"]
        own["receive_via"] = [f"{name}*{found[1]}" if name in found[2] else name for name in run]
    if found := re.search(rf"lower it by {FIGURE} Ω \(check", remedy):
        own[f"{circuit}_resistance"] = (own[f"{circuit}_resistance"][0] - float(found[1]), "ohm")
    if found := re.search(r"move the straps to (\d)", remedy):
        own["unit_strap"] = found[1]
    if found := re.search(r"a cable of at least (\d+) cores", remedy):
        own["cores"] = found[1]
    if found := re.search(r"(?:of (\w+))?: 'field: ([a-z, ]+)'", remedy):
        (plant[f"pair {found[1]}"] if found[1] else own)["field"] = found[2]
    if found := re.search(r"add a feeder for (.*) \(", remedy):
        plant["feeder More"] = dict(own)
        for subject in found[1].split(", "):
            plant[subject]["feeder"] = "More"
    if found := re.search(r"reverse '(\w+)' on tracks? ([\w, ]+);", remedy):
        for track in (plant[f"track {name}"] for name in found[2].split(", ")):
            for sense in (found[1], "field"):
                track[sense] = "crossed" if track[sense] == "straight" else "straight"
    return plant != before


def identity(finding):
    return finding.rule, finding.subject, finding.case


def test_a_remedy_clears_its_finding_and_names_whatever_else_it_breaks(campaign):
    followed = Counter()
    for seed in range(12 * campaign):
        rng = random.Random(seed)
        plant = random_plant(rng)
        findings = findings_of(plant)
        failing = {(item.rule, item.subject) for item in findings}
        # The rules that have been followed least go first.
        for finding in sorted(rng.sample(findings, len(findings)), key=lambda f: followed[f.rule])[
            :6
        ]:
            changed = copy.deepcopy(plant)
            if not follow(finding, changed):
                continue
            followed[finding.rule] += 1
            after = findings_of(changed)
            assert identity(finding) not in map(identity, after), (seed, finding.remedy)
            for item in after:
                if item.severity == "error" and (item.rule, item.subject) not in failing:
                    warning = "own cores" if "own cores" in finding.remedy else item.rule
                    assert warning in finding.remedy, (seed, finding.remedy, item.message)
    expected = (
        "DS06 PT01 PT05 SG01 SG02 SG03 SG04 SG07 SG08 SG12 SU01 SU03 TC01 TC02 TC03 TC11 TC18"
    )
    assert set(expected.split()) <= followed.keys()


def test_a_fix_causes_no_new_error(write, cli, campaign):
    def errors(*options):
        run = cli("p.fsd", "--select", *ELECTRICAL, "--format", "json", *options)
        return {
            (item["rule"], item["subject"]): item["fixable"]
            for item in run.json["findings"]
            if item["severity"] == "error"
        }

    for seed in range(3 * campaign):
        write("p.fsd", text_of(random_plant(random.Random(seed))))
        before = errors()
        cli("p.fsd", "--select", *ELECTRICAL, "--fix")
        after = errors()
        assert after.keys() <= {key for key, fixable in before.items() if not fixable}, seed


def test_a_power_is_rounded_up():
    design = "supply S { power: POWER VA }\nfeeder F { supply: S }\n"
    design += "track 1 { length: 9 m; relay: rectifier; feeder: F; current: 0.8163 A }"
    assert "at least 123 VA" in only(lint(design.replace("POWER", "100"), "SU03")).remedy  # 122.4
    assert outcome(design.replace("POWER", "123"), "SU03") == "passed"


def three_signals(loop):
    design = "feeder F { fuse: 0.6 A }\n"
    for name in "ABC":
        design += f"pair K{name} {{ relays: {name}1, {name}2 }}\n"
        design += f"signal {name} {{ feeder: F; detection: K{name}; tap: 130 V\n"
        design += f"  feed_resistance: {loop} ohm }}\n"
    return design


def test_the_fuse_is_also_given_for_the_right_taps():
    # The circular's own example takes 110 V: 2 x 3 x 0.29 A, against 2 x 3 x 0.245 A on 130 V.
    wrong_taps = only(lint(three_signals(50), "SG04")).remedy
    assert re.findall(rf"{FIGURE} A", wrong_taps) == ["1.47", "1.74"]
    assert "1,74 A" in only(lint(three_signals(50), "SG04", lang="it")).remedy
    assert only(lint(three_signals(20), "SG04")).remedy == "fit a 1.47 A fuse"


def test_the_fuse_is_not_fixed_while_no_tap_can_serve():
    # Table 1 ends at 168 ohm, which is 56 ohm for three.
    assert only(lint(three_signals(56), "SG04")).fix
    for lang in ("en", "it"):
        finding = only(lint(three_signals(57), "SG04", lang=lang))
        assert not finding.fix
        assert "SG01" in finding.remedy


def test_of_two_tracks_the_rectifier_is_the_one_to_reverse():
    design = "track 1 { length: 9 m; feed: straight; relay: rectifier }\n"
    design += "track 2 { length: 9 m; feed: straight }\njoint "
    for ends in ("1.A, 2.R", "2.R, 1.A"):
        assert "'feed' on track 1;" in only(lint(design + ends, "TC03")).remedy
