"""What `--fix` would change, as a unified diff."""

import difflib
import io
import re

from fslint.fixes import Change
from fslint.output.screen import Line, Screen
from fslint.syntax.decoding import decode_exactly

_STYLES = {"+": "green", "-": "red", "@": "cyan"}


def show_diff(change: Change, screen: Screen) -> None:
    before, after = (
        re.findall(r"[^\r\n]*(?:\r\n|[\r\n])|[^\r\n]+", decode_exactly(raw)[0])
        for raw in (change.before, change.after)
    )
    if isinstance(screen.stream, io.TextIOWrapper) and not screen.is_terminal:
        screen.stream.reconfigure(newline="")  # Windows would add a carriage return to each line
    for line in difflib.unified_diff(before, after, f"a/{change.name}", f"b/{change.name}"):
        text = line.rstrip("\r\n")
        if screen.is_terminal:
            screen.show([Line((), [(text, _STYLES.get(text[0], ""))], wraps=False)])
        else:
            # Tabs and line ends are kept, so that `git apply` can use it.
            ending = line[len(text) :] or "\n\\ No newline at end of file\n"
            screen.stream.write("\t".join(map(screen.text, text.split("\t"))) + ending)
