"""Every rule that is known: built in, from plug-ins, and from a config's packs."""

from collections.abc import Iterable, Iterator, Sequence
from importlib.metadata import entry_points
from pathlib import Path

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean, nearest
from fslint.interface.registration import Check, Plugin
from fslint.packs.bundled import read_bundled
from fslint.packs.declarative.clauses import declared_checks
from fslint.packs.pack import CLAUSE_KEYS, Circular, Pack, Rule, read_pack
from fslint.packs.parameters import Parameter
from fslint.packs.yaml_file import read_yaml

ENTRY_POINTS = "fslint.rules"
ALWAYS_ON = ("DS01", "DS02", "DS03", "DS04")
REPORTED_BY_ENGINE = (*ALWAYS_ON, "DS08", "DS09", "DS10")
_FIRST_RELEASE = {
    "AC": 10,
    "BL": 5,
    "DS": 10,
    "PT": 7,
    "RL": 9,
    "SG": 12,
    "SU": 3,
    "TC": 19,
    "WR": 4,
}
"""The last number of each series then. A user's pack may be older than any other rule, and have its code."""


class Registry:
    def __init__(
        self, builtin: Plugin, others: Sequence[Plugin] = (), packs: Sequence[Path] = ()
    ) -> None:
        self.circulars: dict[str, Circular] = {}
        self.rules: dict[str, Rule] = {}
        self.shared: dict[str, Parameter] = {}
        self.checks: dict[str, list[Check]] = {code: [] for code in REPORTED_BY_ENGINE}
        self.derived = [item for plugin in (builtin, *others) for item in plugin.derived]
        self.displaced: dict[str, Rule] = {}
        """Built-in rules that cannot run, since another pack has their code."""
        self._by_name: dict[str, Rule] = {}
        self._pack_roles: dict[str, list[str]] = {}
        for path in builtin.packs:
            self._add(read_bundled(path))
        later = [
            r for code, r in self.rules.items() if int(code[2:]) > _FIRST_RELEASE.get(code[:2], 0)
        ]
        for path in (*(path for plugin in others for path in plugin.packs), *packs):
            pack = read_pack(read_yaml(path))
            self._make_way(later, pack)
            self._add(pack)
        for plugin in (builtin, *others):
            for code, checks in plugin.checks.items():
                if code not in self.rules:
                    raise FslintError(Message("setup.check_without_rule", code=code))
                if plugin is not builtin or code not in self.displaced:
                    self.checks.setdefault(code, []).extend(checks)
        for rule in self.rules.values():
            self._link(rule)

    def _make_way(self, later: Sequence[Rule], pack: Pack) -> None:
        codes, names = {rule.code for rule in pack.rules}, {rule.name for rule in pack.rules}
        for rule in later:
            if rule.code in codes and self.rules.get(rule.code) is rule:
                self.displaced[rule.code] = self.rules.pop(rule.code)
            is_displaced = rule.name in names or rule.code in codes
            if is_displaced and self._by_name.get(rule.name) is rule:
                del self._by_name[rule.name]

    def _add(self, pack: Pack) -> None:
        if pack.circular:
            known = self.circulars.setdefault(pack.circular.id, pack.circular)
            if known.date != pack.circular.date:
                raise pack.node.entries()["circular"].error("circular_twice", id=known.id)
        for name, parameter in pack.parameters.items():
            if self.shared.setdefault(name, parameter) is not parameter:
                node = pack.node.entries()["parameters"].entries()[name]
                raise node.error("parameter_twice", name=name)
        roles: list[str] = []
        for rule in pack.rules:
            self._pack_roles[rule.code] = roles
            for key, taken in (("code", self.rules), ("name", self._by_name)):
                other = taken.setdefault(getattr(rule, key), rule)
                if other is not rule:
                    where = other.entries[key].file
                    raise rule.entries[key].error("rule_twice", text=getattr(rule, key), file=where)

    def _link(self, rule: Rule) -> None:
        for key, names, known in (
            ("also_cites", [id for id, _ in rule.cites[bool(rule.principle) :]], self.circulars),
            ("uses", rule.names("uses"), self.shared),
            ("implies", rule.names("implies"), self.rules),
        ):
            for name in names:
                if name not in known:
                    raise rule.entries[key].error(
                        "bad_choice", text=name, hint=did_you_mean(name, known)
                    )
        rule.parameters.update((name, self.shared[name]) for name in rule.names("uses"))
        is_declared = any(key in rule.entries for key in ("for", "checks", *CLAUSE_KEYS))
        if is_declared or rule.code not in self.checks:
            declared = declared_checks(rule, self.shared, self.derived, self._pack_roles[rule.code])
            self.checks.setdefault(rule.code, []).extend(declared)

    def find(self, text: str) -> Rule | None:
        """By code or by name."""
        return self.rules.get(text.upper()) or self._by_name.get(text.lower())

    def rule(self, text: str) -> Rule:
        if rule := self.find(text):
            return rule
        near = nearest(text, [*self.rules, *self._by_name])
        hint = Message("values.did_you_mean", near=near) if near else Message("setup.see_rules")
        raise BadValueError(Message("setup.unknown_rule", text=text, hint=hint))

    def matching(self, selectors: Iterable[str]) -> set[str]:
        """The codes that these codes, prefixes and names stand for."""
        codes: set[str] = set()
        for text in selectors:
            prefix = "" if text.upper() == "ALL" else text.upper()
            by_prefix = [code for code in self.rules if code.startswith(prefix)]
            codes.update(by_prefix if by_prefix and not self.find(text) else [self.rule(text).code])
        return codes


def installed_plugins() -> Iterator[Plugin]:
    """The plug-ins of other installed packages."""
    for entry in sorted(entry_points(group=ENTRY_POINTS), key=lambda entry: entry.value):
        if entry.module.partition(".")[0] == "fslint":
            continue
        try:
            plugin = entry.load()
        except Exception as error:
            raise FslintError(
                Message("setup.plugin_failed", name=entry.value, why=repr(error))
            ) from error
        if not isinstance(plugin, Plugin):
            raise FslintError(Message("setup.not_a_plugin", name=entry.value))
        yield plugin
