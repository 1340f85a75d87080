"""The form of the language, and DS01."""

import pytest

from fslint.design.circuit import Constant, Contact, Parallel, Series, walk
from fslint.design.kinds import Relay, Track, TrainPath
from tests.support.linting import codes, lint, only, read

READING = "DS01"


@pytest.mark.parametrize(
    "text",
    [
        "KEY a { ROLE: x }\nTrack 1 { Length: 1 KM; Relay: RECTIFIER }",
        "key 101\nkey 4V\nkey C-12\nkey K2d/75\nkey mSA(v)\nkey A'\nkey perché\nkey реле\nkey रिले\nkey 2A\nkey 10m",
        'key "two words; #1"\nrelay R = "two words; #1"',
        'key H\nrelay R = "H"',
        'key "open"\nrelay R = "open" | open & closed',
        "key A\nrelay R = A &   # why\n\n  A\n  # more | less\n  | (\n  A\n  )",
        "key A; key B\nrelay R = A\n{\n  rest: down;;\n}",
        "lever S\nrelay R = S[ia..ii] & S[a, i] & S[ii..ia, a] { release: S[a]\n & S[i] }",
        "track 1 { length: 9 m }\npoint 1\nlever 1\nsignal 1\nnever 1 = 1 & !1",
        "cable C { length: 1 m; conductor: 1 mm }\npoint 1 { feed_via: C * 2 }",
        'cable "a b" { length: 1 m; conductor: 1 mm }\npoint 1 { feed_via: "a b"*2 }',
        "key joint\nkey include\nkey unconnectedly\nrelay plant = joint & include & unconnectedly",
        'key A { note: "a: b; {c} # d"; sheet: 110b }  # no line end after this',
    ],
)
def test_accepted(text):
    assert codes(lint(f"plant P\n{text}", READING)) == []


def test_series_binds_tighter():
    circuit = read("key A\nkey B\nkey C\nrelay R = A | B & !C").all(Relay)[0].circuit
    assert [type(node) for node in walk(circuit)] == [Parallel, Contact, Series, Contact, Contact]
    assert [node.back for node in walk(circuit) if isinstance(node, Contact)] == [
        False,
        False,
        True,
    ]


def test_a_reserved_word_in_capitals_gives_way_to_a_name():
    first, second = read("key Open\nrelay A = Open\nrelay B = CLOSED").all(Relay)
    assert (type(first.circuit), type(second.circuit)) == (Contact, Constant)


def test_a_comma_is_a_decimal_mark_or_a_separator_as_the_attribute_needs():
    plant = read(
        "track 10 { length: 10,11 m }\ntrack 11 { length: 1 m }\njoint 10.a, 11.r\npath P { tracks: 10,\n 11 }"
    )
    assert plant.all(Track)[0].length == 10.11
    assert [track.name for track in plant.all(TrainPath)[0].tracks] == ["10", "11"]


@pytest.mark.parametrize(
    ("text", "column", "said"),
    [
        ("cable C { length 4 m; conductor: 1 mm }", 11, "a ':' is missing after 'length'"),
        ("cable C { length = 4 m; conductor: 1 mm }", 11, "not '='"),
        ("cable C { length: 4 m conductor: 1 mm }", 23, "a ';' or a new line is missing"),
        ("cable C { length: 4 m, conductor: 1 mm }", 24, "a ';' or a new line is missing"),
        ("cable C { length: ; conductor: 1 mm }", 17, "a value is missing"),
        ("cable C { length: 4 m; conductor: 1 mm", 9, "never closed"),
        ("cable C length: 4 m; conductor: 1 mm }", 9, "a '{' is missing"),
        ("cable { length: 4 m }", 1, "a name is missing"),
        ('key K { note: "abc }', 15, "quotes are not closed"),
        ("key two words", 9, "double quotes"),
        ("key K { } key L", 11, "a line of its own"),
        ("relay R = A & & A", 15, "a contact is missing after '&'"),
        ("relay R = A &", 13, "a contact is missing after '&'"),
        ("relay R = (A | A", 11, "never closed"),
        ("relay R = A)", 12, "has no '('"),
        ("relay R = A A", 13, "'&' (series) or '|' (parallel) is missing"),
        ("relay R = A + A", 13, "no meaning"),
        ("relay R = !(A & A)", 11, "back contact"),
        ("relay R = !open", 11, "reserved"),
        ("joint 1.A 2.R", 11, "two track ends"),
        ("include cables.fsd", 1, "double quotes"),
        ("}", 1, "has no '{'"),
        ("<<<<<<< HEAD", 1, "merge conflict"),
        ("point 1 { feed_via: A B }", 21, "a comma may be missing"),
    ],
)
def test_one_mistake_is_one_finding_in_plain_words(text, column, said):
    finding = only(lint(f"plant P\nkey A\n{text}\ntrack 9 {{ length: 9 m }}", READING))
    assert (finding.rule, finding.line, finding.column) == ("DS01", 3, column)
    assert said in finding.message


def test_a_declaration_that_only_lacks_its_brace_is_still_checked():
    assert codes(lint("track 1 { length: 2 km\ntrack 2 { length: 2 km }", "TC10")) == [
        "DS01",
        "TC10",
        "TC10",
    ]


def test_every_error_is_reported_and_the_rest_is_checked():
    result = lint(
        """plant P
        cable C { length 400 m; conductor: 10/10
        track 1 {
          length: 1200 m
          feeder F
          receive_via: C,
          shunt: 0.1 ohm
        }
        relay R = 1 & & 1
        never N = R
        track 2 { length: 100 m; receive_via: C }
        feeder F
        """
    )
    assert [(item.line, item.rule) for item in result.findings] == [
        *(
            (2, "DS01"),
            (2, "DS01"),
            (4, "TC10"),
            (5, "DS01"),
            (6, "DS01"),
            (7, "TC14"),
            (9, "DS01"),
        ),
    ]
    skipped = {(item.rule, item.subject): item for item in result.skipped}
    assert skipped["TC01", "track 2"].missing_from == ["cable C"]
    assert skipped["RL01", "never N"].missing == ["circuit"]
