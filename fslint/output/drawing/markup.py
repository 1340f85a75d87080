"""HTML and SVG elements. Whatever is not itself markup is escaped."""

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path

from fslint.output.screen import inert
from fslint.syntax.tree import QUOTED_OR_COMMENT

SIGNS = {"added": "+", "removed": "−", "changed": "*"}


class Markup(str):
    __slots__ = ()


def _joined(children: Iterable[object]) -> str:
    parts = []
    for child in children:
        if isinstance(child, Markup):
            parts.append(child)
        elif isinstance(child, str | int | float):
            parts.append(Markup(escape(inert(str(child)))))
        elif isinstance(child, Iterable):
            parts.append(Markup(_joined(child)))
    return "".join(parts)


def group(*children: object) -> Markup:
    """Children may be markup, text, numbers, None, or iterables of those."""
    return Markup(_joined(children))


def tag(name: str, /, *children: object, **attributes: object) -> Markup:
    """`cls` is the class; other underscores become hyphens."""
    given = "".join(
        f' {"class" if key == "cls" else key.replace("_", "-")}="{escape(inert(str(value)))}"'
        for key, value in attributes.items()
        if value not in (None, "")
    )
    return Markup(f"<{name}{given}>{_joined(children)}</{name}>")


def written(text: str) -> str:
    """A condition on one line, without the comments that may stand between its lines."""
    bare = QUOTED_OR_COMMENT.sub(lambda found: "" if found[0][0] == "#" else found[0], text)
    return " ".join(bare.split())


def table(header: Sequence[object], rows: Iterable[Markup], cls: str = "") -> Markup:
    return tag(
        "table",
        tag("thead", tag("tr", (tag("th", cell) for cell in header))),
        tag("tbody", rows),
        cls=cls,
    )


def row(*cells: object, cls: str = "") -> Markup:
    return tag("tr", (tag("td", cell) for cell in cells), cls=cls)


def drawing(width: float, height: float, label: str, *children: object, cls: str = "") -> Markup:
    return tag(
        "svg",
        children,
        viewBox=f"0 0 {width} {height}",
        width=width,
        role="img",
        aria_label=label,
        cls=cls,
    )


def path(commands: str, cls: str = "") -> Markup:
    return tag("path", d=commands, cls=cls)


def label(x: float, y: float, text: str, cls: str = "", longest: int = 22) -> Markup:
    """Centred, unless its class says otherwise."""
    if len(text) <= longest:
        return tag("text", text, x=x, y=y, cls=cls)
    return tag("text", tag("title", text), text[: longest - 1] + "…", x=x, y=y, cls=cls)


def document(title: str, lang: str, styles: Sequence[Path], body: object, allowed: str = "") -> str:
    """A whole page, which can fetch nothing, and run only what its policy has `allowed`."""
    policy = f"default-src 'none'; style-src 'unsafe-inline'{allowed}"
    head = Markup(
        f'<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{policy}">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
    )
    sheets = (
        Markup(file.read_text(encoding="utf-8"))
        for file in (Path(__file__).with_name("style.css"), *styles)
    )
    page = tag(
        "html",
        tag("head", head, tag("title", title), tag("style", sheets)),
        tag("body", body),
        lang=lang,
    )
    return f"<!DOCTYPE html>\n{page}\n"
