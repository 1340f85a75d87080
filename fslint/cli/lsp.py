"""`fslint lsp`."""

from argparse import Namespace
from importlib.util import find_spec

from fslint.base.errors import FslintError
from fslint.base.messages import Message
from fslint.cli.arguments import new_parser, options_from


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "lsp", "Runs a language server on standard input and output, for an editor."
    )
    parser.add_argument(
        "--stdio", action="store_true", help="changes nothing; some editors always give it"
    )
    return parser.parse_args(arguments)


def execute(arguments: Namespace) -> int:
    if not find_spec("pygls"):
        raise FslintError(Message("setup.needs_extra", package="pygls"))
    from fslint.lsp.requests import serve

    serve(options_from(arguments))
    return 0
