"""`fslint rules`."""

from argparse import Namespace

from fslint.base.messages import Renderer
from fslint.cli.arguments import new_parser, options_from
from fslint.cli.streams import output
from fslint.engine.findings import citations
from fslint.linter import Linter
from fslint.output.explanation import summary
from fslint.output.formats.json_format import as_text, cited
from fslint.output.terminal import STYLES


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "rules", "Lists every rule, with those of plug-ins and of the config's packs."
    )
    parser.add_argument("--format", choices=("rich", "json"), default="rich")
    return parser.parse_args(arguments)


def execute(arguments: Namespace) -> int:
    settings = Linter(options_from(arguments)).settings_here()
    registry, lang = settings.registry, settings.lang
    rules = [settings.rules.get(code, rule) for code, rule in sorted(registry.rules.items())]
    say = Renderer(lang).say
    with output(arguments.color) as screen:
        if arguments.format == "json":
            listed = [
                {
                    "rule": rule.code,
                    "name": rule.name,
                    "severity": rule.severity,
                    "enabled": rule.code in settings.rules,
                    "summary": summary(rule, lang),
                    "citations": [
                        cited(item) for item in citations(rule, registry.circulars, lang)
                    ],
                }
                for rule in rules
            ]
            screen.stream.write(as_text(listed))
            return 0
        screen.table(
            [(say(f"terminal.{key}"), "bold") for key in ("code", "name", "severity", "source")],
            (
                [
                    (rule.code, "bold"),
                    (rule.name, ""),
                    (say(f"terminal.{rule.severity}"), STYLES[rule.severity])
                    if rule.code in settings.rules
                    else (say("terminal.off"), "dim"),
                    (
                        "; ".join(item.short for item in citations(rule, registry.circulars, lang))
                        or "-",
                        "dim",
                    ),
                ]
                for rule in rules
            ),
        )
    return 0
