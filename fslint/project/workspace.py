"""Combines a plant's config with the options into its settings."""

from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean
from fslint.engine.settings import Options, Settings
from fslint.interface.context import Proving
from fslint.packs.pack import SEVERITIES
from fslint.packs.parameters import Parameter, changed
from fslint.packs.registry import ALWAYS_ON, Registry
from fslint.project.config import Config, nearest_config
from fslint.syntax.includes import absolute_path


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


def _settings(config: Config, options: Options, registry: Registry) -> Settings:
    circulars = frozenset(
        id
        for id, circular in registry.circulars.items()
        if options.as_of is None or circular.date <= options.as_of
    )
    codes, ignored, notices = _selection(config, options, registry)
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
    return Settings(
        registry,
        rules,
        figures,
        circulars,
        changes,
        notices,
        files=(config.path, *config.packs) if config.path else (),
        lang=options.lang or config.lang or "en",
        strict=options.strict or config.strict,
        effort=config.effort if options.effort is None else options.effort,
        proving=Proving(options.cache, options.proof_jobs, ignored),
        finds_ways=bool(options.baseline or options.write_baseline),
    )


def _selection(
    config: Config, options: Options, registry: Registry
) -> tuple[set[str], set[str], list[Message]]:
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
    notices += [
        Message("setup.displaced", code=code, name=rule.name)
        for code, rule in registry.displaced.items()
    ]
    return codes - ignored | set(ALWAYS_ON), ignored, notices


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
