"""A pack: one circular, or one general principle, and its rules, read from YAML."""

import datetime
import re
from collections.abc import Mapping
from typing import NamedTuple

from fslint.base.messages import Wording
from fslint.packs.parameters import Parameter, read_parameter
from fslint.packs.yaml_file import Node

PACK_VERSION = "1"
PRINCIPLE = "general-principle"
"""Cited in place of a circular's id."""
SEVERITIES = ("error", "warning", "info")
CLAUSE_TESTS = (
    "require",
    "has",
    "lacks",
    "has_branch",
    "lacks_branch",
    "known_roles",
    "known_types",
    "expected_roles",
)
CLAUSE_KEYS = ("when", "role", *CLAUSE_TESTS, "fix", "case")
CLAUSE_TEXTS = ("message", "remedy")
_TEXTS = ("summary", "says", "why", "reading")
_PACK_KEYS = ("version", "circular", "principle", "parameters", "rules")
_RULE_KEYS = (
    *("code", "name", "severity", "section", "also_cites", "parameters", "uses", "implies"),
    *("messages", "failing", "passing", "for", "checks", *_TEXTS, *CLAUSE_KEYS, *CLAUSE_TEXTS),
)
_SHAPES = {
    "code": re.compile(r"[A-Z]{1,8}[0-9]{1,4}"),
    "name": re.compile(r"[a-z][a-z0-9]*(?:-[a-z0-9]+)*"),
}


class Circular(NamedTuple):
    id: str
    reference: Wording
    date: datetime.date
    title: Wording
    sections: Mapping[str, str]
    """The Italian for each section that is cited."""
    amends: str | None = None
    """The id of an earlier one. Those of its rules that cite this one answer to both."""


class Rule(NamedTuple):
    code: str
    name: str
    severity: str
    circular: Circular | None
    """The circular that brought the rule in."""
    cites: tuple[tuple[str, str], ...]
    """Circular ids or `PRINCIPLE`, each with a section."""
    texts: Mapping[str, Wording]
    """`summary`, `says`, `why` and `reading`, where given."""
    parameters: dict[str, Parameter]
    messages: dict[str, Wording]
    entries: Mapping[str, Node]
    """The rule as written."""
    principle: Wording | None = None
    """What it cites in place of a circular. That has no date, and so is always in force."""

    def names(self, key: str) -> list[str]:
        return [node.text() for node in self.entries[key].items()] if key in self.entries else []

    def example(self, which: str) -> str | None:
        """The `failing` or `passing` example, as a whole plant."""
        if which not in self.entries:
            return None
        text = self.entries[which].text() + "\n"
        return text if re.search(r"(?im)^plant\b", text) else f"plant Example\n{text}"


class Pack(NamedTuple):
    circular: Circular | None
    parameters: Mapping[str, Parameter]
    rules: list[Rule]
    node: Node


def read_pack(node: Node) -> Pack:
    version = node.entries().get("version")
    if version and version.text() != PACK_VERSION:
        raise version.error("later_version", version=version.text(), known=PACK_VERSION)
    entries = node.entries(_PACK_KEYS, required=("rules",))
    circular = _circular(entries["circular"]) if "circular" in entries else None
    principle = entries["principle"].wording() if "principle" in entries else None
    if circular and principle:
        raise entries["principle"].error("circular_and_principle")
    rules = [_rule(item, circular, principle) for item in entries["rules"].items()]
    if not rules:
        raise entries["rules"].error("no_rules")
    return Pack(circular, _parameters(entries, ""), rules, node)


def _circular(node: Node) -> Circular:
    entries = node.entries(
        ("id", "reference", "date", "title", "sections", "amends"), ("id", "date")
    )
    sections = entries["sections"].entries() if "sections" in entries else {}
    return Circular(
        entries["id"].text(),
        entries.get("reference", entries["id"]).wording(),
        entries["date"].date(),
        entries["title"].wording() if "title" in entries else {},
        {english: italian.text() for english, italian in sections.items()},
        entries["amends"].text() if "amends" in entries else None,
    )


def _parameters(entries: Mapping[str, Node], owner: str) -> dict[str, Parameter]:
    nodes = entries["parameters"].entries() if "parameters" in entries else {}
    return {name: read_parameter(name, node, owner) for name, node in nodes.items()}


def _rule(node: Node, circular: Circular | None, principle: Wording | None) -> Rule:
    entries = node.entries(_RULE_KEYS, required=("code", "name"))
    for key, shape in _SHAPES.items():
        if not shape.fullmatch(entries[key].text()):
            raise entries[key].error(f"bad_{key}", text=entries[key].text())
    code = entries["code"].text()
    cites = []
    if circular:
        cites.append((circular.id, entries["section"].text() if "section" in entries else ""))
    elif principle:
        cites.append((PRINCIPLE, ""))
    if "also_cites" in entries:
        cites += [(id, section.text()) for id, section in entries["also_cites"].entries().items()]
    messages = entries["messages"].entries() if "messages" in entries else {}
    return Rule(
        code,
        entries["name"].text(),
        entries["severity"].choice(*SEVERITIES) if "severity" in entries else "error",
        circular,
        tuple(cites),
        {key: entries[key].wording() for key in _TEXTS if key in entries},
        _parameters(entries, code),
        {key: message.wording() for key, message in messages.items()},
        entries,
        principle,
    )
