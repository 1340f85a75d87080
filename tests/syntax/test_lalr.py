"""The parser that follows lark's tables accepts what lark accepts, and builds the same."""

import random
import re
from pathlib import Path

import pytest
from lark import UnexpectedInput

from fslint.packs.declarative import expressions
from fslint.syntax import grammar, lalr
from fslint.syntax.parser import parse
from fslint.syntax.source import Source, Span

ROOT = Path(__file__).parents[2]
MARKS = [*"{}()[]!&|,;:=.#\"'<\n\t é", "..", "joint ", "include ", "unconnected(", " and ", "not "]


@pytest.fixture(autouse=True)
def tables_from_this_lark(monkeypatch):
    monkeypatch.setattr(lalr, "cached_data", lambda name, key, make: make())
    for owner in (grammar, expressions):
        monkeypatch.delitem(vars(owner.GRAMMAR), "_tables", raising=False)
    yield
    for owner in (grammar, expressions):
        vars(owner.GRAMMAR).pop("_tables", None)


def plain(value):
    if isinstance(value, Source):
        return None
    if isinstance(value, lalr.Tree):
        return str(value.data), plain(value.children)
    if hasattr(value, "start_pos"):
        return value.value, value.start_pos
    if isinstance(value, list | tuple):
        return [type(value).__name__, *map(plain, value)]
    if fields := getattr(value, "__slots__", None) or getattr(value, "__dict__", None):
        return {name: plain(getattr(value, name)) for name in fields}
    return value


def with_slips(texts, count):
    chance = random.Random(1)
    yield from texts
    for text in chance.choices(texts, k=count):
        at = chance.randrange(len(text) + 1)
        yield text[:at] + chance.choice(["", *MARKS]) + text[at + chance.randrange(3) :]


def agree(ours, larks, *given):
    try:
        expected = plain(larks(*given))
    except UnexpectedInput:
        expected = None
    assert plain(ours(*given)) == expected, given
    return expected is not None


def whole(text):
    return Span(Source("", text), 0, len(text))


def test_designs():
    files = [path.read_text(encoding="utf-8") for path in sorted(ROOT.glob("samples/**/*.fsd"))]
    parts = ["", *(part for text in files for part in text.split("\n\n") if len(part) < 600)]
    verdicts = {
        agree(grammar.parse_if_correct, grammar.parse_with_lark, whole(text))
        for text in (*files, *with_slips(parts, 1500))
    }
    assert verdicts == {True, False}


def test_attributes():
    texts = ["length: 0,8 km", 'name: "a b", c', "release: !(A | B) & 1[N..R, I] & unconnected(C)"]
    verdicts = {
        agree(grammar.parse_if_correct, grammar.parse_with_lark, whole(text), "attribute")
        for text in with_slips(texts, 500)
    }
    assert verdicts == {True, False}


def test_expressions():
    texts = ["not nothing or order in [1, 2] and (a + 2 m) * 3 within 5 % of inner.of"]
    for path in sorted(ROOT.glob("rules/**/*.yaml")):
        texts += re.findall(r"(?m)(?:when|require): (.+)$", path.read_text(encoding="utf-8"))
    verdicts = {
        agree(expressions.GRAMMAR.parse_if_correct, expressions.GRAMMAR.lark.parse, text)
        for text in with_slips(texts, 1500)
    }
    assert verdicts == {True, False}


def test_lark_does_the_parsing_if_its_tables_are_not_found(monkeypatch):
    monkeypatch.setattr(lalr, "_tables_of", lambda lark: lark.moved)
    span = whole("plant P\ntrack 1 { length: 100 m }")
    assert grammar.parse_if_correct(span) is None
    assert [item.name.text for item in parse(span.source, None).items] == ["P", "1"]
