"""`fslint init`."""

import os
import re
from argparse import Namespace
from pathlib import Path

from fslint.base.errors import FslintError
from fslint.base.messages import Message, Renderer
from fslint.base.writing import write_atomically
from fslint.cli.arguments import new_parser
from fslint.cli.streams import output
from fslint.output.screen import Line, plain_line
from fslint.project.config import CONFIG_NAME

_HOOKS_NAME = ".pre-commit-config.yaml"


def parse(arguments: list[str]) -> Namespace:
    parser = new_parser(
        "init", "Writes a plant that passes, a config and a pre-commit entry. Overwrites nothing."
    )
    parser.add_argument("folder", nargs="?", type=Path, default=Path(), metavar="DIR")
    return parser.parse_args(arguments)


def _starter(name: str, lang: str) -> str:
    """A starter file, with each `<key>` replaced by that comment in the user's language."""
    text = (Path(__file__).parent / "starter" / name).read_text(encoding="utf-8")
    return re.sub(r"<(\w+)>", lambda found: Renderer(lang).say(f"starter.{found[1]}"), text)


def execute(arguments: Namespace) -> int:
    folder, lang = arguments.folder, arguments.lang or "en"
    say, hook = Renderer(lang).say, _starter("hook.yaml", lang)
    files = {
        "plant.fsd": _starter("plant.fsd", lang),
        CONFIG_NAME: _starter("config.yaml", lang),
        _HOOKS_NAME: f"repos:\n{hook}",
    }
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FslintError(Message("files.unwritable", why=error.strerror), str(folder)) from None
    lines = []
    for name, text in files.items():
        path = folder / name
        if not os.path.lexists(path):
            write_atomically(path, text.encode())
            lines.append(plain_line(say("terminal.written", file=path.as_posix()), "green"))
            continue
        lines.append(plain_line(say("terminal.kept", file=path.as_posix())))
        if name == _HOOKS_NAME and not (path.is_file() and b"fslint" in path.read_bytes()):
            lines.append(plain_line(say("terminal.add_hook", file=name), "yellow"))
            lines += [Line((), [(line, "")], wraps=False) for line in hook.splitlines()]
    with output(arguments.color) as screen:
        screen.show([*lines, plain_line(say("terminal.next_step", folder=folder.as_posix()))])
    return 0
