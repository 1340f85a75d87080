"""`fslint explain`."""

from argparse import Namespace

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Renderer
from fslint.cli.arguments import new_parser, options_from
from fslint.cli.streams import output
from fslint.linter import Linter
from fslint.output.explanation import show_explanation
from fslint.output.screen import Line, plain_line


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "explain", "Says what a rule requires and why, with an example of each outcome."
    )
    parser.add_argument("rule", metavar="CODE", help="a rule's code or name")
    return parser.parse_args(arguments)


def execute(arguments: Namespace) -> int:
    settings = Linter(options_from(arguments)).settings_here()
    try:
        rule = settings.registry.rule(arguments.rule)
    except BadValueError as error:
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
