"""Each mistake in a template or a use is reported once, at its place."""

import random

import pytest

from fslint.templates import expander, limits
from tests.support.designs import contents, problems
from tests.support.linting import lint

HOME = "template Home {\n  key <signal>\n  relay W<signal> = <signal>\n}\n"
USES = "use T { s: 1 }\nuse T { s: 2 }\nrelay Z = W1 & W2\n"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("use Home", ("DS04", "missing", "Home")),
        ("use Home { signal: A; more: B }", ("DS04", "unknown_parameter", "more")),
        ("use Home { signl: A }", ("DS04", "unknown_parameter", "signl")),
        ("use Home { signal: A; Signal: B }", ("DS03", "parameter_twice", "Signal")),
        ("use home { signal: A }", ("DS02", "unknown", "home")),
        ("use Home { signal: A }\ntemplate Home { }", ("DS03", "declared_twice", "Home")),
        ("use Home { signal A }", ("DS01", "no_colon", "signal")),
        ("use Home { signal: A, note: B }", ("DS01", "no_semicolon", "note")),
        ("use Home { signal: A = B }", ("DS01", "needs_quotes", "=")),
        ("use Home { signal: A", ("DS01", "no_closing_brace", "{")),
        ("use Home A", ("DS01", "use_form", "A")),
        ("usa Home { signal: A }", ("DS04", "unknown_kind", "usa")),
        ("use Home { signal: A }\nkey K<s>", ("DS01", "outside", "<s>")),
    ],
)
def test_a_bad_use(text, expected):
    assert problems(f"{HOME}{text}\nrelay Z = WA") == [expected]


@pytest.mark.parametrize("uses", [USES, ""], ids=["used", "unused"])
@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("T {\n  relay W<s> = Z & & Z\n}", ("DS01", "no_contact", "&")),
        ("T {\n  relay W<s> { rest: up\n  key K<s>\n}", ("DS01", "no_closing_brace", "{")),
        ("T {\n  key K<s>\n  relay W<s> { rest: up\n}", ("DS01", "no_closing_brace", "{")),
        ("T {\n  relay W<s> rest: up }\n  key K<s>\n}", ("DS01", "no_opening_brace", "rest")),
        ("T {\n  relay W<s>\n  key K<s>\nkey Q {\n note: x\n}", ("DS01", "no_closing_brace", "{")),
        ("T {\nrelay W<s>\nkey K<s>", ("DS01", "no_closing_brace", "{")),
        ("T\n  relay W<s>\n}", ("DS01", "form", "template T")),
        ("T(s, t) {\n  relay W<s>\n}", ("DS01", "form", "template T(s, t)")),
        ("T {\n  relay W<s>\n} key K", ("DS01", "after_closing_brace", "key K")),
        ("T {\n  relay W<s>\n  key K<s\n}", ("DS01", "parameter_form", "<")),
        ("T {\n  relay W<s>\n  template U { key K }\n}", ("DS01", "nested", "template")),
        ('T {\n  relay W<s>\n  include "x.fsd"\n}', ("DS04", "not_inside", '"x.fsd"')),
        ("T {\n  relay W<s>\n  defaults key { note: x }\n}", ("DS04", "not_inside", "defaults")),
        ("T {\n  relay W<s>\n  plant P<s>\n}", ("DS04", "not_inside", "plant")),
        ("T {\n  relay W<s>\n  <s> K\n}", ("DS04", "misplaced", "<s>")),
        ("T {\n  relay W<s>\n  use <s>\n}", ("DS04", "misplaced", "<s>")),
        ("T {\n  relay W<s> { <s>: 4 }\n}", ("DS04", "misplaced", "<s>")),
        ("T {\n  relay W<s> { contact: 4 }\n}", ("DS04", "unknown_attribute", "contact")),
        ("T {\n  rely W<s>\n}", ("DS04", "unknown_kind", "rely")),
        ("T {\n  relay W<s>\n  use U\n}", ("DS02", "unknown", "U")),
        ("T {\n  relay W<s>\n  use T { s: <s>a }\n}", ("DS04", "uses_itself", "T")),
    ],
)
def test_a_bad_template(template, expected, uses):
    found = problems(f"template {template}\n{uses}")
    assert [item for item in found if item[0] != "DS05"] == [expected]


def test_a_bad_value_is_the_template_s_mistake_or_each_use_s():
    design = "template T { relay W<s> = Nope { contacts: x; rest: <s> } }\n" + USES
    assert [text for *_, text in problems(design)] == ["Nope", "x", "<s>", "<s>"]


def test_the_rest_of_a_damaged_template_is_still_checked():
    design = "template T {\n relay W<s> = & \n track <s> { length: 1100 m }\n}\n" + USES
    found = [(item.rule, item.subject) for item in lint(design, "TC10").findings]
    assert found == [("DS01", "relay W<s>"), ("TC10", "track 1"), ("TC10", "track 2")]


def test_an_unused_template_gets_a_warning_that_can_be_waived():
    assert problems(HOME) == [("DS05", "unused", "Home")]
    result = lint(f"# fslint: waive DS05 for the second stage\n{HOME}")
    assert (len(result.findings), len(result.waived)) == (0, 1)


def test_templates_that_use_each_other():
    design = "template A { use B }\ntemplate B { use C }\ntemplate C { use A }\nuse B"
    (finding,) = lint(design).findings
    assert "A → B → C → A" in finding.message


def chain(levels, step, last):
    links = (f"template T{n} {{ {step.replace('@', f'T{n + 1}')} }}" for n in range(1, levels))
    return "\n".join((*links, f"template T{levels} {{ {last} }}", "use T1 { s: K }"))


@pytest.mark.parametrize(
    ("design", "key"),
    [
        (chain(30, "use @ { s: <s>a }; use @ { s: <s>b }", "key <s>"), "too_many"),
        (chain(30, "use @ { s: <s><s> }", "key <s>"), "too_long"),
        (chain(30, "use @ { s: <s> | <s> }", "net N = <s>"), "too_long"),
        (chain(33, "use @ { s: <s> }", "key <s>"), "too_deep"),
        (chain(1100, "use @ { s: <s> }", "key <s>"), "too_deep"),
    ],
    ids=["declarations", "name", "circuit", "depth", "more than the stack"],
)
def test_too_much_is_refused_before_anything_is_expanded(design, key, monkeypatch):
    monkeypatch.setattr(expander, "Expansion", None)
    assert problems(design) == [("DS04", key, "use T1 { s: K }")]


def test_the_limits_are_reached_exactly_and_are_the_whole_plant_s(monkeypatch):
    assert contents(chain(32, "use @ { s: <s> }", "key <s>")) == contents("key K")
    monkeypatch.setattr(limits, "MAX_DECLARATIONS", 4)
    two = HOME + "use Home { signal: A }\nuse Home { signal: B }\n"
    assert problems(two) == []
    assert problems(two + "use Home { signal: C }") == [
        ("DS04", "too_many", "use Home { signal: C }")
    ]


def test_no_slip_of_the_pen_is_a_crash(campaign):
    design = (
        "defaults relay { contacts: 8; slow: drop }\nkey K\nsource B\n"
        'template U { track <n> { length: <l> m; note: "a <n>" }; joint <n>.A, <e> }\n'
        "template T {\n  lever <s>\n  relay W<s> = <s>[<p>] & !<c> # why\n  wire W<s>.<t>, B.+\n"
        "  use U { n: <s>1; l: 4,5; e: <s>1.R }\n}\nuse T { s: P; p: i; c: K; t: + }\n"
    )
    marks = ["", *'{}()[]!&|,;:=.#"<>\n ', "<s>", "template ", "use ", "defaults "]
    chance = random.Random(1)
    for _ in range(100 * campaign):
        text = design
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(text))
            text = text[:at] + chance.choice(marks) + text[at + chance.randrange(3) :]
        lint(text, "DS")


@pytest.mark.parametrize("use", ["use U { n: 1 }", "use U { n: A | B; l: 1 m }"])
def test_attribute_names_are_checked_though_the_only_use_is_faulty(use):
    found = problems(f"template U {{ track <n> {{ lenght: <l> }} }}\n{use}")
    assert (found[0], len(found)) == (("DS04", "unknown_attribute", "lenght"), 2)


@pytest.mark.parametrize("body", ["net N = <v>", "point 1 { feed_via: <v> }"])
def test_an_empty_value_for_a_name(body):
    found = problems(f'template T {{ {body} }}\nuse T {{ v: "" }}')
    assert found == [("DS02", "empty_reference", "<v>")]


@pytest.mark.parametrize("last", ["net N = <s>", f"net N = {'(' * 150}<s>{')' * 150}"], ids=["value", "whole"])  # fmt: skip
def test_brackets_nested_too_deeply(last):
    levels = 3 if "(" in last else 5
    (finding,) = lint(chain(levels, f"use @ {{ s: {'(' * 60}<s>{')' * 60} }}", last)).findings
    assert finding.message.endswith("nested more than 200 levels deep, which is the limit")
