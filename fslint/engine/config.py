"""`.fslint.yaml`, and the settings that it and the options make for one plant."""

import datetime
import os
from collections.abc import Callable, Mapping, Sequence
from fnmatch import fnmatch
from functools import cache
from pathlib import Path
from typing import NamedTuple

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import LANGUAGES, Message
from fslint.base.suggest import did_you_mean
from fslint.engine.packs import SEVERITIES, Rule
from fslint.engine.parameters import Parameter, changed
from fslint.engine.registry import ALWAYS_ON, Registry
from fslint.engine.yaml_file import Node, read_yaml
from fslint.syntax.includes import absolute_path, included_path, real_path

CONFIG_NAME = ".fslint.yaml"
_MISNAMED = (".fslint.yml", "fslint.yaml", ".fslint.yaml.txt")
_KEYS = ("select", "ignore", "severity", "parameters", "packs", "exclude", "strict", "lang")


class Options(NamedTuple):
    """The options of `fslint check` that decide what is found. Each overrides the config."""

    select: Sequence[str] | None = None
    ignore: Sequence[str] = ()
    strict: bool = False
    as_of: datetime.date | None = None
    lang: str | None = None
    config: Path | None = None
    baseline: Path | None = None
    effort: float = 1


class Config:
    def __init__(self, path: Path | None) -> None:
        self.path = path
        self.entries = read_yaml(path).entries(_KEYS) if path else {}
        self.lang = self.entries["lang"].choice(*LANGUAGES) if "lang" in self.entries else None
        self.strict = "strict" in self.entries and self.entries["strict"].flag()
        written = [node.text() for node in self.listed("packs")]
        packs = (real_path(included_path(path, text)) for text in written) if path else ()
        self.packs = tuple(dict.fromkeys(packs))
        for node in self.listed("packs"):
            if not node.text().lower().endswith((".yaml", ".yml")):
                raise node.error("pack_not_yaml", text=node.text())
        patterns = (node.text().replace("\\", "/") for node in self.listed("exclude"))
        self._exclude = [pattern.removeprefix("./").rstrip("/") for pattern in patterns]

    def listed(self, key: str) -> list[Node]:
        return self.entries[key].items() if key in self.entries else []

    def mapped(self, key: str) -> dict[str, Node]:
        return self.entries[key].entries() if key in self.entries else {}

    def excludes(self, path: Path) -> bool:
        """A pattern with a `/` is matched from the config's folder; one without, at any depth."""
        if not self.path or not self._exclude:
            return False
        try:
            parts = absolute_path(path).relative_to(absolute_path(self.path).parent).parts
        except ValueError:
            return False
        leading = ["/".join(parts[:count]) for count in range(1, len(parts) + 1)]
        return any(
            fnmatch(text, form)
            for pattern in self._exclude
            for form in (pattern.lstrip("/"), pattern.removeprefix("**/"))
            for text in (leading if "/" in pattern else parts)
        )


class Settings(NamedTuple):
    registry: Registry
    rules: Mapping[str, Rule]
    """Those that are on, with the config's severities and parameters."""
    parameters: Mapping[str, Mapping[str, Parameter]]
    """The config's parameters for every rule, on or off."""
    circulars: frozenset[str]
    """Those issued by `as_of`."""
    changes: Mapping[tuple[str, str], Message]
    """What the config changed, by the parameter's key."""
    notices: Sequence[Message]
    config: Config
    options: Options

    @property
    def lang(self) -> str:
        return self.options.lang or self.config.lang or "en"


class Workspace:
    """Finds each plant's config and settings, reading every file once."""

    def __init__(self, options: Options, load_rules: Callable[[Sequence[Path]], Registry]) -> None:
        self.options = options
        self._load_rules = load_rules
        self._nearest = cache(nearest_config)
        self._configs: dict[Path | None, Config] = {}
        self._settings: dict[Config, Settings] = {}

    def config_for(self, path: Path) -> Config:
        file = self.options.config or self._nearest(absolute_path(path).parent)
        if file not in self._configs:
            self._configs[file] = Config(file)
        return self._configs[file]

    def settings_for(self, path: Path) -> Settings:
        config = self.config_for(path)
        if config not in self._settings:
            self._settings[config] = _settings(config, self.options, self._load_rules(config.packs))
        return self._settings[config]


def nearest_config(folder: Path) -> Path | None:
    files = (above / CONFIG_NAME for above in (folder, *folder.parents))
    return next(filter(os.path.lexists, files), None)


def misnamed_config(plant: Path) -> str | None:
    """A file beside the plant that was surely meant as its config."""
    return next((name for name in _MISNAMED if os.path.lexists(plant.with_name(name))), None)


def _settings(config: Config, options: Options, registry: Registry) -> Settings:
    circulars = frozenset(
        id
        for id, circular in registry.circulars.items()
        if options.as_of is None or circular.date <= options.as_of
    )
    codes, notices = _selection(config, options, registry)
    severities = _severities(config, registry)
    parameters, changes = _parameters(config, registry)
    figures = {
        code: {name: parameters.get(item.key, item) for name, item in rule.parameters.items()}
        for code, rule in registry.rules.items()
    }
    rules = {
        code: rule._replace(severity=severities.get(code, rule.severity), parameters=figures[code])
        for code, rule in registry.rules.items()
        if code in codes and (rule.circular is None or rule.circular.id in circulars)
    }
    return Settings(registry, rules, figures, circulars, changes, notices, config, options)


def _selection(
    config: Config, options: Options, registry: Registry
) -> tuple[set[str], list[Message]]:
    def from_config(key: str) -> list[str]:
        words = []
        for node in config.listed(key):
            with node.blamed():
                words += split_selectors([node.text()])
                registry.matching(words)
        return words

    select, ignore = from_config("select") or ["ALL"], from_config("ignore")
    if options.select is not None:
        select, ignore = split_selectors(options.select), []
    ignore += split_selectors(options.ignore)
    try:
        if not select:
            raise BadValueError(Message("setup.nothing_selected"))
        codes, ignored = registry.matching(select), registry.matching(ignore)
    except BadValueError as error:
        raise FslintError(error.message) from None
    codes.update(*(registry.rules[code].names("implies") for code in codes - ignored))
    named = sorted({rule.code for rule in map(registry.find, ignore) if rule} & set(ALWAYS_ON))
    notices = [Message("engine.always_on", codes=named)] if named else []
    return codes - ignored | set(ALWAYS_ON), notices


def split_selectors(texts: Sequence[str]) -> list[str]:
    listed = [texts] if isinstance(texts, str) else texts
    return [word for text in listed for word in text.replace(",", " ").split()]


def _severities(config: Config, registry: Registry) -> dict[str, str]:
    severities = {}
    for text, node in config.mapped("severity").items():
        with node.blamed():
            code = registry.rule(text).code
        severities[code] = node.choice(*SEVERITIES)
        if code in ALWAYS_ON and severities[code] != "error":
            raise node.error("always_error", code=code)
    return severities


def _parameters(
    config: Config, registry: Registry
) -> tuple[dict[tuple[str, str], Parameter], dict[tuple[str, str], Message]]:
    parameters: dict[tuple[str, str], Parameter] = {}
    changes = {}
    for text, given in config.mapped("parameters").items():
        with given.blamed():
            rule = registry.rule(text)
        for name, node in given.entries().items():
            if name not in rule.parameters:
                hint = (
                    did_you_mean(name, rule.parameters)
                    if rule.parameters
                    else Message("setup.has_none")
                )
                raise node.error("unknown_parameter", name=name, code=rule.code, hint=hint)
            usual = rule.parameters[name]
            new = changed(usual, node)
            if parameters.setdefault(usual.key, new) != new:
                raise node.error("parameter_conflict", name=name)
            if new != usual:
                key = "engine.changed_table" if usual.columns else "engine.changed"
                changes[usual.key] = Message(
                    key, code=rule.code, parameter=name, value=new.shown(), usual=usual.shown()
                )
    return parameters, changes
