"""What a contact does, against truth tables worked out here."""

import inspect
import itertools
import random
import sys

import pytest

from tests.support.linting import codes, lint, only, outcome

PLANT = """plant P { kind: acei; scheme: I0/16 }
relay KB { role: upper_danger }
relay mSL
relay SdII
relay UdII
relay KIId/180
key X
key Y
lever L
pair K { relays: a, b }
"""


@pytest.mark.parametrize(
    ("expected", "design"),
    [
        ("failed", "relay Vd2 = KB | !mSL"),
        ("failed", "relay Vd2 = X & (mSL | closed)"),
        ("failed", "relay Vd2 = X & (mSL | !mSL)"),
        ("failed", "relay Vd2 = X | X & mSL"),
        ("failed", "relay Vd2 = X | mSL & open"),
        ("failed", "relay Vd2 = X | mSL & L[a] & L[i]"),
        ("failed", "relay Vd2 = X & (mSL | L[a..N] | L[ii, i])"),
        ("passed", "relay Vd2 = X & (mSL | L[a..N] | L[i])"),
        ("failed", "relay Vd2 = X | mSL & a & b"),
        ("failed", "relay Vd2 = X & (mSL | !a | !b)"),
        ("failed", "relay N = !Y\nrelay Vd2 = X | mSL & Y & N"),
        ("failed", "relay Z = X & Y\nrelay Vd2 = mSL & Z & !X"),
        ("failed", "relay Z = Z & Y\nrelay Vd2 = X | mSL & Z"),
        ("passed", "relay Z = Z & Y { rest: up }\nrelay Vd2 = X | mSL & Z"),
        ("failed", "relay Z = !mSL & (Y | Z)\nrelay Vd2 = X | mSL & Z"),
        ("failed", "relay Vd2 = Vd2 & mSL"),
        ("passed", "relay Vd2 = X & (mSL | Vd2)"),
        ("passed", "relay V' = Vd2\nrelay Vd2 = X & (mSL | V')"),
        ("passed", "relay F = !F\nrelay Vd2 = mSL & F"),
        ("passed", "relay N = !mSL\nnet M = !N\nrelay Vd2 = M"),
        ("failed", "relay N = !mSL\nrelay Vd2 = N"),
        ("passed", "relay N = !mSL\nrelay M = !N { delay: 2 s }\nrelay Vd2 = M"),
        ("passed", "relay M = mSL { release: !mSL }\nrelay Vd2 = M"),
        ("failed", "relay M = mSL\nrelay Vd2 = X | mSL & !M"),
        ("failed", "relay M = mSL & X\nrelay Vd2 = M"),
        ("failed", "relay M = N\nrelay N = M\nrelay Vd2 = M"),
        ("passed", "relay Vd2 = X { release: !mSL }"),
        ("failed", "relay Vd2 = X { release: mSL }"),
        ("failed", "relay Vd2 = mSL { release: SdII }"),
        ("passed", "relay Vd2 = mSL | SdII & L[a] & L[i] | unconnected(SdII)"),
        ("failed", "relay S = !SdII\nrelay T = !S\nrelay Vd2 = mSL | T"),
        ("failed", "relay S = SdII & X\nrelay Vd2 = mSL | S"),
        ("passed", "relay S = SdII & X { role: Ed2 }\nrelay Vd2 = mSL | S"),
        ("failed", "relay S = SdII { role: Ed2 }\nrelay Vd2 = mSL | S"),
        ("passed", "relay M = SdII & X { role: mSL }\nrelay Vd2 = M"),
        ("failed", "relay M = SdII { role: mSL }\nrelay Vd2 = M"),
        ("failed", "relay T = SdII { delay: 2 s }\nrelay Vd2 = mSL | SdII & !T"),
        ("failed", "relay S = SdII | S & X\nrelay Vd2 = mSL | S"),
        ("failed", "relay S = SdII & !Vd2\nrelay Vd2 = mSL | S"),
        ("failed", "relay S = X { release: SdII }\nrelay Vd2 = mSL | S"),
        ("passed", "relay S = SdII | S & X\nrelay Vd2 = mSL | S & open"),
        ("passed", "relay M = X & (SdII | M) { role: mSL }\nrelay Vd2 = M"),
        ("passed", "relay S = SdII | S & X\nrelay T = S | T & Y\nrelay Vd2 = mSL & T"),
        ("failed", "relay SsI\nrelay Vd2 = mSL | SsI"),
        ("failed", "relay V = SdII { role: V.d. 2 }"),
    ],
)
def test_a_required_and_a_forbidden_contact(expected, design):
    assert outcome(PLANT + design, "AC02") == expected


@pytest.mark.parametrize(
    ("code", "expected", "design"),
    [
        ("AC01", "failed", "relay Vd2 = !KB"),
        ("AC01", "failed", "relay K2d/120\nrelay K' = K2d/120\nrelay Vd2 = KB & K'"),
        ("AC01", "passed", "pair D { relays: r, v; roles: upper_danger, upper_clear }\nrelay Vd2 = r & !v"),
        ("AC01", "failed", "pair D { relays: r, v; roles: upper_danger, upper_clear }\nrelay Vd2 = v & !r"),
        ("AC03", "passed", "pair D { relays: v, r; roles: upper_clear, upper_danger }\nrelay R = r & !v\nrelay Apd2 = R"),
        ("AC03", "passed", "relay R = KB { role: upper_danger }\nrelay Apd2 = R"),
        ("AC03", "passed", "relay R = KB\nrelay S = !R\nrelay Apd2 = !S | unconnected(KB)"),
        ("AC03", "failed", "relay R = KB\nrelay Apd2 = !R"),
        ("AC03", "failed", "relay R = KB\nrelay Apd2 = R | KB"),
        ("AC04", "failed", "relay M(v) = mSL & (KIId/180 | closed)"),
        ("AC04", "failed", "relay Z = closed { role: KIId/180 }\nrelay M(v) = Z"),
        ("AC04", "failed", "relay A { role: mSA (v) }"),
        ("AC05", "failed", "key R1\nrelay K2d/270 = mSL | R1 & open"),
        ("AC05", "failed", "key R1\nrelay R = R1\nrelay K2d/270 = mSL & !R"),
        ("AC05", "passed", "lever R1 { positions: N, R }\nrelay K2d/270 = mSL & R1[N]"),
        ("AC05", "failed", "lever R1 { positions: N, R }\nrelay K2d/270 = mSL & R1[N, R]"),
        ("AC06", "passed", "relay M = mSL\nrelay U = UdII\nrelay KIId/75 = !M | unconnected(U)"),
        ("AC06", "failed", "relay KIId/75 = mSL | unconnected(UdII & open)"),
        ("AC06", "failed", "relay KIId/75 = mSL | unconnected(X & (UdII | closed))"),
        ("AC06", "failed", "relay KIId/75 = mSL | closed | unconnected(UdII)"),
        ("AC06", "failed", "relay KIId/75 = UdII & (mSL | X) | Y"),
        ("AC06", "passed", "relay msBI\nrelay msBII\nrelay Ud2\nlever Tz2\nrelay K2d/75 = msBI & msBII | unconnected(Ud2 & Tz2[i])"),
        ("AC06", "failed", "relay mSBI\nrelay mSBII\nrelay Ud2\nkey Tz2\nrelay K2d/75 = mSBI & (mSBII | unconnected(Ud2 & Tz2))"),
        ("AC06", "failed", "relay mSBI\nrelay Ud2\nkey Tz2\nrelay K2d/75 = Tz2 & (mSBI | unconnected(Ud2))"),
        ("AC07", "passed", "relay KIId/75 = UdII & (mSL | X) | Y"),
        ("AC07", "passed", "relay KIId/75 = UdII & mSL | UdII & X"),
        ("AC07", "passed", "relay KIId/75 = (mSL | X) & (UdII | Y)"),
        ("AC07", "passed", "relay KIId/75 = mSL | UdII & a & b"),
        ("AC07", "failed", "relay KIId/75 = mSL & !X | UdII & X"),
        ("AC07", "failed", "relay KIId/75 = !mSL | UdII & mSL"),
        ("AC07", "failed", "relay M = mSL\nrelay U = !UdII\nrelay KIId/75 = M | !U"),
        ("AC07", "failed", "relay Z = mSL | UdII\nrelay KIId/75 = Z"),
        ("AC07", "failed", "relay mSBI\nrelay mSBII\nlever Tz2\nrelay K2d/75 = mSBI | mSBII | Tz2[i]"),
        ("AC07", "failed", "relay mSBI\nrelay mSBII\nrelay Ud2\nrelay K2d/75 = mSBI & (mSBII | Ud2)"),
        ("AC07", "failed", "relay U = UdII | U & X\nrelay KIId/75 = mSL | U"),
        ("AC07", "passed", "relay U = UdII | U & X\nrelay KIId/75 = mSL & U"),
        ("AC07", "skipped", "relay KIId/75 = X | UdII"),
        ("AC08", "failed", "relay KIs/120\nrelay CPRI = X | X & KIs/120"),
        ("AC08", "passed", 'relay "kis / 120"\nrelay KIs/75'),
        ("AC09", "failed", "relay Rd2\nrelay Sd2\nrelay S = Sd2\nrelay AT2 = Rd2 & S"),
        ("AC09", "passed", "relay Sd2\nrelay Rd2 = X & Sd2\nrelay R = Rd2\nrelay AT2 = !R"),
    ],
)  # fmt: skip
def test_each_rule(code, expected, design):
    assert outcome(PLANT + design, code) == expected
    assert outcome(PLANT + design, code, lang="it") == expected


# Each contact as it is written, and as Python.
CONTACTS = {
    "mSL": "m", "!mSL": "not m", "Same": "m", "!Other": "m", "Other": "not m",
    "SdII": "s", "!SdII": "not s", "Both": "s and x", "!Both": "not (s and x)",
    "X": "x", "!X": "not x", "L[a]": "lever == 0", "L[ia..i]": "lever > 0", "L[a..N]": "lever < 3",
    "a": "pair == 1", "!a": "pair != 1", "b": "pair == 2", "closed": "True", "open": "False",
}  # fmt: skip
GO_BETWEENS = "relay Same = mSL\nrelay Other = !Same\nrelay Both = SdII & X\n"


def random_circuit(rng, depth):
    if not depth or rng.random() < 0.2:
        return rng.choice(list(CONTACTS.items()))
    (one, first), (other, second) = (random_circuit(rng, depth - 1) for _ in range(2))
    sign, word = rng.choice((("&", "and"), ("|", "or")))
    return f"({one} {sign} {other})", f"(({first}) {word} ({second}))"


def test_random_circuits_against_their_truth_tables(campaign):
    rng, seen = random.Random(1975), set()
    rest = list(itertools.product((False, True), (False, True), range(5), range(3)))
    for _ in range(80 * campaign):
        text, python = random_circuit(rng, 3)
        closed = eval(f"lambda m, s, x, lever, pair: {python}")
        expected = set()
        if not any(closed(True, *others) > closed(False, *others) for others in rest):
            expected.add("has mSL")
        if any(closed(m, True, *others) != closed(m, False, *others) for m, *others in rest):
            expected.add("lacks ['SdII', 'SdSI']")
        result = lint(f"{PLANT}{GO_BETWEENS}relay Vd2 = {text}", "AC02")
        assert ({item.case for item in result.findings}, result.skipped) == (expected, []), text
        seen.add(frozenset(expected))
    assert len(seen) == 4


def test_a_question_too_big_is_skipped():
    """Seven relays cannot each have one of six positions to themselves."""
    design = "".join(f"lever P{n} {{ positions: N, 1, 2, 3, 4, 5 }}\n" for n in range(7))
    apart = " & ".join(
        f"(P{one}[{others}] | P{other}[{others}])"
        for one, other in itertools.combinations(range(7), 2)
        for others in map(", ".join, itertools.combinations("N12345", 5))
    )
    design = f"{PLANT}{design}relay Vd2 = mSL | SdII & {apart}"
    assert outcome(design, "AC02") == "passed"
    assert [item.missing for item in lint(design, "AC02", effort=0).skipped] == [["proof"]]


def test_a_long_chain_of_repeaters():
    """Longer than Python may recurse, with the limit lowered to keep the test short."""
    chain = "".join(f"relay R{n + 1} = !R{n}\n" for n in range(300))
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(len(inspect.stack(0)) + 250)
    try:
        assert outcome(f"{PLANT}relay R0 = mSL\n{chain}relay Vd2 = R300", "AC02") == "passed"
    finally:
        sys.setrecursionlimit(limit)


def test_what_cannot_be_read_on_the_way_is_a_skip():
    result = lint(f"{PLANT}relay S = SdII & Nothing\nrelay Vd2 = mSL | S", "AC02")
    assert (codes(result), [item.missing_from for item in result.skipped]) == (
        ["DS02"],
        [["relay S"]],
    )


def test_a_finding_says_why_the_contact_does_not_count():
    def label(design):
        return only(lint(PLANT + design, "AC02")).label

    assert label("relay Vd2 = !mSL") == "mSL acts the wrong way round"
    assert label("relay Vd2 = X | X & mSL") == "mSL makes no difference to Vd2"
    assert label("relay M = mSL & X\nrelay Vd2 = M") == "M reads mSL, but is no repeater of it"
    assert label("relay S = SdII\nrelay Vd2 = mSL | S") == "SdII acts through S"


@pytest.mark.parametrize(
    ("code", "circuits"),
    [("AC01", "relay Vd2 = {0} & !{1}"), ("AC03", "relay P = {0} & !{1}\nrelay Apd2 = P")],
)
def test_the_wrong_relay_of_a_pair_is_not_taken_for_a_strap(code, circuits):
    def design(roles, *relays):
        return f"{PLANT}pair U {{ relays: D, C; roles: {roles} }}\n{circuits.format(*relays)}"

    finding = only(lint(design("upper_danger, upper_clear", "C", "D"), code))
    assert finding.remedy.startswith("exchange the contacts of D and")
    assert lint(design("upper_danger, upper_clear", "D", "C"), code).findings == []
    assert lint(design("upper_clear, upper_danger", "C", "D"), code).findings == []


def test_the_skip_for_no_scheme_gives_the_line_that_ends_it():
    skips = lint("plant P { kind: acei }\nrelay SdII\nrelay Vd2 = SdII", "AC").skipped
    assert {item.rule for item in skips} == {"AC01", "AC02", "AC11"}
    assert all(item.missing == ["scheme"] and "'scheme: other'" in item.message for item in skips)


@pytest.mark.parametrize(
    ("test", "expected", "design"),
    [
        ("has: back X", "passed", "relay R = !X"),
        ("has: back X", "failed", "relay R = X"),
        ("has: front L", "passed", "relay R = L[i]"),
        ("has: front L", "failed", "relay R = L[N]"),
        ("has: back b", "passed", "relay R = a & !b"),
        ("lacks: b", "failed", "relay R = a & !b"),
        ("lacks: b", "passed", "relay R = X | a & b"),
        ("lacks: a", "passed", "relay R = !b & (a | closed)"),
        ("has: R", "passed", "relay R = X | R & Y"),
        ("lacks: front X", "passed", "relay R = !X"),
        ("lacks: back X", "failed", "relay R = Y { release: !X }"),
        ("lacks: front X", "failed", "relay M = !X | M & Y\nrelay R = !M"),
        ("lacks: front X", "passed", "relay M = X | M & Y\nrelay R = !M"),
        ("lacks: direct X", "passed", "relay M = X\nrelay R = M"),
        ("has: M, lacks: X", "passed", "relay M = X\nrelay R = M"),
        ("has: repeater of X, lacks: X", "passed", "relay M = X\nrelay R = M"),
        ("require: role == 'r'", "passed", "relay R"),
    ],
)
def test_a_user_s_pack(write, test, expected, design):
    write(".fslint.yaml", "packs: [ours.yaml]")
    write("ours.yaml", f"rules:\n- {{code: XX01, name: ours, for: relay, role: R, {test}}}")
    assert outcome(PLANT + design, "XX01") == expected
