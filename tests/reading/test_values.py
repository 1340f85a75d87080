"""Quantities, names and attributes: DS02 to DS04."""

import math

import pytest

from fslint.base.errors import BadValueError
from fslint.design.kinds import Track
from fslint.syntax.quantities import read_quantity
from tests.support.linting import codes, lint, only, read


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("400m", "m", 400),
        ("1,250 km", "m", 1250),
        ("0.250 m", "m", 0.25),
        ("1250.000 m", "m", 1250),
        ("1.2500 m", "m", 1.25),
        ("0,125 A", "A", 0.125),
        ("1.250 A", "A", 1.25),
        ("550 MA", "A", 0.55),
        ("2 \u03a9", "ohm", 2),
        ("2 \u2126", "ohm", 2),
        ("1.100 kΩ", "ohm", 1100),
        ("1.25 \u00b5F", "uF", 1.25),
        ("1.25 \u03bcf", "uF", 1.25),
        ("0.3 kVA", "VA", 300),
        ("15/10", "mm2", math.pi * 0.75**2),
        ("1,5 mm", "mm2", math.pi * 0.75**2),
        ("1.5 mm²", "mm2", 1.5),
        ("0 ohm", "ohm", 0),
    ],
)
def test_quantity(text, unit, value):
    assert read_quantity(text, unit).value == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        *(
            (text, "m")
            for text in (
                "400",
                "400 A",
                "-4 m",
                "0 m",
                "1.250 m",
                "12,500 m",
                "1 250 m",
                "1.250,5 m",
                "4e2 m",
                "nan m",
                "9" * 400 + " m",
            )
        ),
        *(
            ("1.100 ohm", "ohm"),
            ("1,000 VA", "VA"),
            ("0 Hz", "Hz"),
            ("0/10", "mm2"),
            ("10/12", "mm2"),
            ("1.5", "mm2"),
        ),
    ],
)
def test_refused_quantity(text, unit):
    with pytest.raises(BadValueError):
        read_quantity(text, unit)


@pytest.mark.parametrize(
    ("text", "code", "said"),
    [
        ("track 1 { length: 1.250 m }", "DS04", "1250 m or as 1.25 m"),
        ("path 1", "DS04", "must state its tracks"),
        ("track 1 { lenght: 9 m }", "DS04", "did you mean length?"),
        ("trak 1 { length: 9 m }\nrelay R = 1 { rest: up }", "DS04", "did you mean track?"),
        (
            "feeder F { braker: 3 A }\ntrack 1 { length: 9 m; feeder: F }",
            "DS04",
            "did you mean breaker?",
        ),
        ("track 1 { length: 2 km; relay: rectifer }", "DS04", "did you mean rectifier?"),
        (
            "feeder FT { breaker: 3 A }\ntrack 1 { length: 9 m; feeder: Ft }",
            "DS02",
            "did you mean FT?",
        ),
        ("lever S\nrelay R = S", "DS02", "S[i]"),
        ("lever S\nrelay R = S[n]", "DS02", "did you mean N?"),
        ("key K\npath P { tracks: K }", "DS02", "declared as a key"),
        ("point 1\ncrossover 1", "DS03", "share one set of names"),
        ("pair K { relays: a, b }\nrelay a", "DS03", "declared twice"),
        ("key 1\ntrack 1 { length: 9 m }", "DS03", "share one set of names"),
        ("track 1 { length: 9 m; LENGTH: 2 km }", "DS03", "given twice"),
        ("plant A\nplant B", "DS03", "second plant"),
        ("plant A { version: 2 }\nwidget W", "DS04", "version 2"),
        ("key K\nnet N = K\nrelay R = !N", "DS04", "is a net"),
        ("net A = B\nnet B = A\nnever N = A", "DS04", "A → B → A"),
        ("never N", "DS04", "needs '=' and a circuit"),
        ("key K = K", "DS04", "has no circuit"),
        ("track 1 { length: 9 m }\njoint 1.A, 1.R", "DS04", "joined to itself"),
        (
            "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\njoint 1.A, 2.R\njoint 1.A, 2.branch",
            "DS04",
            "at two joints",
        ),
        (
            "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\njoint 1.A, 2.X\npath P { tracks: 1, 2 }",
            "DS04",
            "not one of A, R, branch",
        ),
        (
            "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\npath P { tracks: 1, 2 }",
            "DS04",
            "share no joint",
        ),
        ("pair K { relays: a }", "DS04", "takes 2 items"),
        ("crossover 1 { links: TN1-TN1, TN2-TN1, TR1-TR1, TR2-TR2 }", "DS04", "TN1 is there twice"),
        (
            "feeder F { breaker: 3 A; fuse: 1 A }\npoint 1 { feeder: F }",
            "DS04",
            "both a breaker and a fuse",
        ),
        ("lever S { positions: x, x }\nrelay R = S[x]\nnever N = R", "DS04", "x is there twice"),
        ("lever S { rest: x }\nrelay R = S[i]\nnever N = R", "DS04", "rests at x"),
        (
            "lever S\nrelay H = S[i]\noccupation O { lever: S[N]; h: H }",
            "DS04",
            "with the lever at rest",
        ),
        (
            "lever S\nrelay H = S[i]\noccupation O { lever: S[i]; h: H; w: H }",
            "DS04",
            "both H and W",
        ),
        ("lever S { positions: x, y }", "DS04", "rests at N"),
        ("relay R { slow: drop }", "DS04", "is an input"),
        ("key K\nrelay H = K\noccupation O { lever: K; h: H }", "DS04", "one lever contact"),
    ],
)
def test_one_mistake_is_one_finding(text, code, said):
    finding = only(lint(text))
    assert finding.rule == code
    assert said in f"{finding.message} {finding.remedy}"


def test_a_duplicate_shows_both_places():
    finding = only(lint("key K\n\nkey K"))
    assert (finding.line, [place.line for place, _ in finding.related]) == (3, [1])


def test_a_total_with_an_unreadable_user_is_not_passed():
    result = lint("feeder FP\npoint 1 { feeder: FP }\npoint 2 { feeder: FQ }", "PT02")
    assert codes(result) == ["DS02"]
    assert result.summary.passed == 0


def test_the_model_cannot_be_changed():
    with pytest.raises(AttributeError):
        read("track 1 { length: 9 m }").all(Track)[0].length = 1
