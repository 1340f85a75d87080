"""Every text exists in both languages, with the same blanks to fill."""

import re

import pytest
import yaml

from fslint.base.messages import PLACEHOLDER, catalogue
from fslint.linter import load_rules
from tests.support.linting import FAULTY, ROOT, lint, only

REGISTRY = load_rules(())
TOPICS = [file.stem for file in (ROOT / "fslint" / "wording").glob("*.yaml")]


def all_wordings():
    for topic in TOPICS:
        yield from ((f"{topic}.{key}", text) for key, text in catalogue(topic).items())
    for code, rule in REGISTRY.rules.items():
        yield from (
            (f"{code} {key}", text) for key, text in (*rule.texts.items(), *rule.messages.items())
        )
        yield from ((f"{code} {name}", item.about) for name, item in rule.parameters.items())
    yield from ((id, circular.title) for id, circular in REGISTRY.circulars.items())


def test_every_text_has_both_languages():
    for name, wording in all_wordings():
        assert wording.keys() == {"en", "it"}, name
        english, italian = (
            {found[1] for found in PLACEHOLDER.finditer(wording[lang])} for lang in ("en", "it")
        )
        assert english == italian, name


def test_every_cited_section_has_its_italian():
    for rule in REGISTRY.rules.values():
        assert all(
            section in REGISTRY.circulars[id].sections for id, section in rule.cites if section
        )


def test_every_rule_says_what_and_why():
    for code, rule in REGISTRY.rules.items():
        assert {"summary", "why", *(["says"] if rule.circular else [])} <= rule.texts.keys(), code


def test_every_key_in_the_source_has_a_text():
    own = {key for rule in REGISTRY.rules.values() for key in rule.messages}
    for file in (ROOT / "fslint").rglob("*.py"):
        source = file.read_text(encoding="utf-8")
        for topic, key in re.findall(r'(?:Message|say)\(\s*"(?:(\w+)\.)?(\w+)"', source):
            assert key in (catalogue(topic) if topic else own), f"{file.name}: {key}"
        for key in re.findall(r'(?:\.error|\._error|wrong)\(\s*(?:\w+, )?"(\w+)"', source):
            assert key in catalogue("setup"), f"{file.name}: {key}"


@pytest.mark.parametrize(
    "file",
    [*(ROOT / "rules").rglob("*.yaml"), *(ROOT / "fslint" / "wording").glob("*.yaml")],
    ids=lambda file: file.name,
)
def test_no_key_is_given_twice(file):
    waiting = [yaml.compose(file.read_text(encoding="utf-8"), yaml.CBaseLoader)]
    while waiting:
        node = waiting.pop()
        if isinstance(node, yaml.MappingNode):
            assert len({key.value for key, _ in node.value}) == len(node.value), node.start_mark
            waiting += [value for _, value in node.value]
        elif isinstance(node, yaml.SequenceNode):
            waiting += node.value


def test_italian_has_the_trade_s_terms_and_decimal_commas():
    finding = only(lint("track 1 { length: 9 m; shunt: 0.5 ohm }", "TC14", lang="it"))
    assert "circuito di binario 1 è 0,5 Ω" in finding.message
    assert finding.citations[0].text.endswith("del 16 novembre 1948, circuiti di binario E")


def test_italian_changes_only_the_words_of_the_json(cli):
    english, italian = (
        cli(FAULTY, "--format", "json", "--lang", lang).json["findings"] for lang in ("en", "it")
    )
    for one, other in zip(english, italian, strict=True):
        differing = {key for key in one if one[key] != other[key]}
        assert (
            {"message", "remedy"} <= differing <= {"message", "remedy", "label", "notes", "related"}
        )


@pytest.mark.parametrize("code", ["TC02", "TC03", "TC04", "SG06", "SG12", "RL07", "PT06", "DS11"])
def test_italian_prose_leaves_no_value_in_english(code):
    example = REGISTRY.rules[code].example("failing")
    if code == "PT06":
        example = re.sub("1-2|3-1", "single", example)
    message = only(lint(example, code, lang="it")).message
    assert not re.search(r"\b(straight|crossed|left|right|single|coppia)\b", message)
