"""`fslint explain`."""

from argparse import Namespace

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Renderer
from fslint.cli.arguments import new_parser, options_from
from fslint.cli.streams import output
from fslint.design import parts
from fslint.design.plant import KINDS
from fslint.engine.settings import Settings
from fslint.linter import Linter
from fslint.output.explanation import show_explanation, summary
from fslint.output.screen import Line, plain_line


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "explain", "Says what a rule requires and why, with an example of each outcome."
    )
    parser.add_argument(
        "rule", metavar="CODE", help="a rule's code or name, or a kind of declaration"
    )
    return parser.parse_args(arguments)


def _list_rules_of(kind: str, settings: Settings, color: str) -> bool:
    """For `fslint explain never`. False if no rule is about such a kind."""
    registry = settings.registry
    rules = [
        rule
        for code, rule in sorted(registry.rules.items())
        if any(kind == vars(check.kind).get("KIND") for check in registry.checks[code])
        or (code.startswith("WI") and kind in KINDS and KINDS[kind].__module__ == parts.__name__)
    ]
    if rules:
        with output(color) as screen:
            said = Renderer(settings.lang).say("terminal.kind_rules", kind=kind)
            screen.show([plain_line(said), Line()])
            rows = (
                [(r.code, "bold"), (r.name, ""), (summary(r, settings.lang), "")] for r in rules
            )
            screen.table((), rows)
    return bool(rules)


def execute(arguments: Namespace) -> int:
    settings = Linter(options_from(arguments)).settings_here()
    try:
        rule = settings.registry.rule(arguments.rule)
    except BadValueError as error:
        if _list_rules_of(arguments.rule.lower(), settings, arguments.color):
            return 0
        raise FslintError(error.message) from None
    changes = [
        settings.changes[item.key]
        for item in rule.parameters.values()
        if item.key in settings.changes
    ]
    with output(arguments.color) as screen:
        show_explanation(rule, settings.registry.circulars, settings.lang, screen)
        if changes:
            screen.show(
                [Line(), *(plain_line(Renderer(settings.lang)(item), "yellow") for item in changes)]
            )
    return 0
