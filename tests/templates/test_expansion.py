"""A use means what the same declarations mean when they are written out."""

import pytest

from tests.support.designs import contents, problems

AROUND = """
relay A; relay X; relay Y; relay "open"; lever S; source B24; bus N
cable C1 { length: 1 m; conductor: 10/10 }; cable C2 { length: 2 m; conductor: 10/10 }
track 10 { length: 1 m }; track 11 { length: 2 m }; signal G
"""


@pytest.mark.parametrize(
    ("body", "values", "written_out"),
    [
        ("relay W<s>; key <s>; key <s>_<t>", "s: P; t: 2", "relay WP; key P; key P_2"),
        ("relay W<S>", "s: P", "relay WP"),
        ('relay "W <s>"; key K<s>; key <s>', 's: "I bis"', 'relay "W I bis"; key "KI bis"; key "I bis"'),
        ("relay <s>d; relay m(<v>)", "s: mSA(v); v: r", 'relay "mSA(v)d"; relay m(r)'),
        ("relay W<s>", 's: ""', "relay W"),
        ("relay W = <l>[<p>] | S[<q>..i]", "l: S; p: a, ii..i; q: N", "relay W = S[a, ii..i] | S[N..i]"),
        ("joint <a>.A, 1<b>.<e>", "a: 10; b: 1; e: R", "joint 10.A, 11.R"),
        ("joint <a>, <b>", "a: 10.A; b: 11.branch", "joint 10.A, 11.branch"),
        ("wire <s>.<n>F, <next>.1C", "s: X; n: 2; next: Y", "wire X.2F, Y.1C"),
        ("wire <from>, X.<t>; wire X.R<t>, <to>", "from: B24.+; t: -; to: N", "wire B24.+, X.-; wire X.R-, N"),
        ("key K { note: signal <s>, west }", 's: "P; Q"', 'key K { note: "signal P; Q, west" }'),
        ('key K { note: <n>; sheet: "VD-<v>" }', "n: up, and <over>; v: 7", 'key K { note: "up, and <over>"; sheet: VD-7 }'),
        ("track 1 { length: <l> }", "l: 0,45 km", "track 1 { length: 450 m }"),
        ("track 1 { length: <l> km; tap: <t>V }", "l: 0,45; t: 8", "track 1 { length: 450 m; tap: 8 V }"),
        ("point 1 { feed_via: <r>; motor_via: <c>*<n> }", "r: C1*2,\n C2; c: C1; n: 3", "point 1 { feed_via: C1*2, C2; motor_via: C1*3 }"),
        ("lever L { positions: N, <p> }", "p: a, b", "lever L { positions: N, a, b }"),
        ("relay W = A & <c>", "c: X | Y", "relay W = A & (X | Y)"),
        ("relay W = <c> # why\n & A", "c: X # or\n | Y", "relay W = (X | Y) & A"),
        ("relay W = A | <c>; net M = <c>", "c: X & !Y", "relay W = A | X & !Y; net M = X & !Y"),
        ("relay W = unconnected(<c>) | A", "c: X | Y", "relay W = unconnected(X | Y) | A"),
        ("relay W = !<a> & ! <b> & !<c> & !<d>", 'a: X; b: (!Y); c: closed; d: "open"', 'relay W = !X & Y & open & !"open"'),
        ("never n = A & !<c> & !<d>", "c: X & Y; d: S[i]", "never n = A & !(X & Y) & !(S[i])"),
        (
            "route R { signal: G; tracks: <clear>; set: <set> }; key <lever>",
            "clear: 10, 11; set: X | Y; lever: K",
            "route R { signal: G; tracks: 10, 11; set: X | Y }; key K",
        ),
        ("key K; key L { sheet: own }", 'sheet: "VD-7"; note: any', "key K { sheet: VD-7 }; key L { sheet: own }"),
        ("key K # <not> a parameter\n", "", "key K"),
    ],
)  # fmt: skip
def test_a_use_is_its_template_written_out(body, values, written_out):
    templated = f"use T {{ {values} }}\ntemplate T {{ {body} }}"
    assert contents(AROUND + templated) == contents(AROUND + written_out)


def test_templates_pass_values_on_and_keep_the_order():
    templated = """
    key First
    use Outer { s: P; c: X | Y; l: 0,5; run: C1 }
    key Last
    template Outer {
      key <s>1
      use Inner { s: <s>a; c: <c> & A; l: <l> km; run: <run>, C2 }
      use Inner { s: <s>; c: <c>; l: <l>km; run: <run> }
      key <s>2
    }
    template Inner
    {
    key K<s>
    relay W<s> = <c> & !A
    track T<s> {
    length: <l>; feed_via: <run>
    }
    }
    """
    written_out = """
    key First; key P1; key KPa; key KP; key P2; key Last
    relay WPa = (X | Y) & A & !A; relay WP = (X | Y) & !A
    track TPa { length: 500 m; feed_via: C1, C2 }; track TP { length: 500 m; feed_via: C1 }
    """
    assert contents(AROUND + templated) == contents(AROUND + written_out)


def test_a_template_may_be_in_another_file(write):
    write("lib/relays.fsd", "template Signal { key <s> }\ntemplate Spare { key <s> }")
    assert contents('use Signal { s: K }\ninclude "lib/relays.fsd"') == contents("key K")


@pytest.mark.parametrize("word", ["template", "use", "defaults", "wire"])
def test_the_new_words_are_still_names(word):
    design = """
    relay @; lever @; track 1 { length: 1 m; feed_via: C,
      @
      note: @ <s> }
    cable C { length: 1 m; conductor: 10/10 }; cable @ { length: 1 m; conductor: 10/10 }
    relay "<s>" =
      @ &
      @ { note: "a <b> c; template T {" }  # template U { <s>
    net N = (
      @ | @[i])
    """
    expected = repr(contents(design.replace("@", "other").replace("template T", "other T")))
    found = repr(contents(design.replace("@", word).replace("template T", "other T")))
    assert found.replace(word, "other") == expected


@pytest.mark.parametrize(
    "body",
    ["key <v>", "key K<v>", 'key "<v>"', "key K { note: <v> }", "key K { note: a <v> }", "key K { role: <v> }", "use U { v: K<v> }"],
)  # fmt: skip
def test_a_value_is_never_more_than_a_value(body):
    value = "Z } ; key Evil { sheet: 1 # "
    found = contents(f'template U {{ key <v> }}\ntemplate T {{ {body} }}\nuse T {{ v: "{value}" }}\nuse U {{ v: u }}')  # fmt: skip
    assert len(found) == 3
    assert value in repr(found)


@pytest.mark.parametrize(
    ("body", "value"),
    [
        ("key K<v>", "A | B"),
        ("key <v>", "two words"),
        ("pair P { relays: K<v> }", "1,2"),
        ("point 1 { feed_via: <v>*2 }", "C1, C2"),
        ("point 1 { feed_via: <v> }", "C1,"),
        ("relay W = A & <v>; relay V = <v>", "X) | (Y"),
        ("relay W = <v>", "X, Y"),
        ("relay W = <v>[i]", "X | S"),
        ("relay W = S[<v>]", "i] | S[a"),
        ("wire <v>, N", "X.+, Y.+"),
        ("wire X.<v>, N", "1C, Y"),
        ("joint <v>, 11.A", "10"),
    ],
)
def test_a_value_that_does_not_fit_is_reported_once_where_it_is_given(body, value):
    design = f"{AROUND}template T {{ {body} }}\nuse T {{ v: {value} }}"
    assert problems(design) == [("DS04", "misfit", value)]


def test_wiring_cannot_negate_a_whole_circuit():
    design = AROUND + "template T { relay W = !<c> }\nuse T { c: X | Y }"
    assert problems(design) == [("DS01", "negation", "!<c>")]
