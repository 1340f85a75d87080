"""A proof that fails in a new way is new, whichever way its trace shows."""

import json
from pathlib import Path

import pytest

FIELD = "plant P\nlever S\n" + "".join(f"track {n} {{ length: 100 m }}\n" for n in (1, 2, 3))
OCCUPATION = "occupation B { lever: S[i]; h: H; w: W; conditions: 1 & 2 & 3 }"
# Each has a circuit that needs a contact of all three tracks, and the way in which it fails without 1.
DESIGNS = {
    "branches": (
        "RL01",
        "relay H = S[i] & @\nnever n = H & !1 | H & !2 | H & !3",
        "never n: !1 & H",
    ),
    "net": ("RL01", "relay H = S[i] & @\nnet N = !1 | !2 | !3\nnever n = H & N", "never n: !1 & H"),
    "opposite": ("RL01", "relay H = S[i] & @\nnever n = H & !(1 & 2 & 3)", "never n: !1 & H"),
    "w": (
        "WR01",
        f"relay W = S[ia..ii] | W & @\nrelay H = S[i] & W & 1 & 2 & 3\n{OCCUPATION}",
        "occupation B: !1",
    ),
    "h": (
        "WR02",
        f"relay W = S[ia..ii] | W\nrelay H = S[i] & W & @\n{OCCUPATION}",
        "occupation B: !1",
    ),
    "route": (
        "RT01",
        "relay H = S[i] & @\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2, 3 }",
        "signal A: route R, track 1",
    ),
}


@pytest.fixture
def check(write, cli):
    def run(name, contacts, option="--baseline", *others):
        code, text, _ = DESIGNS[name]
        write("p.fsd", FIELD + text.replace("@", contacts))
        return cli("--select", code, "--format", "json", option, "known.json", *others)

    return run


@pytest.mark.parametrize("name", DESIGNS)
@pytest.mark.parametrize("contacts", ["2 & 3", "3"], ids=["instead", "as well"])
def test_a_failure_over_another_track_is_new(check, name, contacts):
    code, _, way = DESIGNS[name]
    assert check(name, "1 & 3", "--write-baseline").code == 0
    run = check(name, contacts)
    (finding,) = run.json["findings"]
    assert (run.code, finding["notes"][-1]) == (
        1,
        f"it fails in a way that the baseline does not have: {code} {way}",
    )


@pytest.mark.parametrize("name", DESIGNS)
def test_the_same_ways_or_fewer_stay_known(check, name):
    check(name, "3", "--write-baseline")
    for contacts in ("3 & 3", "1 & 3", "3 & 2"):
        report = check(name, contacts, "--baseline", "--lang", "it").json
        assert (report["findings"], len(report["baselined"])) == ([], 1)


def test_a_condition_may_be_written_in_another_order(check, write, cli):
    check("branches", "1 & 3", "--write-baseline")
    write("p.fsd", FIELD + "relay H = 3 & 1 & S[i]\nnever n = (!3 | !2 | !1) & H")
    assert cli("--select", "RL01", "--baseline", "known.json").code == 0


def test_an_entry_with_no_ways_still_matches_and_the_summary_says_what_it_hides(check):
    check("branches", "1 & 3", "--write-baseline")
    stored = json.loads(Path("known.json").read_text())
    assert stored["entries"][0].pop("ways") == ["RL01 never n", "RL01 never n: !2 & H"]
    Path("known.json").write_text(json.dumps(stored))
    run = check("branches", "1 & 3")
    assert (run.code, len(run.json["baselined"])) == (0, 1)
    assert "write it again" in run.json["summary"]["notices"][0]
