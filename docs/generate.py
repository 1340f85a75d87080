"""Writes the rule reference, the attribute reference and the README's picture."""

import io
import re
from pathlib import Path

import fslint
from fslint.base.messages import Quantity, Renderer
from fslint.checks import plugin
from fslint.design.element import Element
from fslint.design.plant import KINDS
from fslint.output.explanation import markdown, summary
from fslint.output.screen import Screen
from fslint.output.terminal import show_rich
from fslint.packs.registry import Registry
from fslint.tables.forms.titles import other_headers

DOCS = Path(__file__).parent
NOTICE = "<!-- Written by `python -m docs.generate`. Change {}, not this page. -->\n"
REGISTRY = Registry(plugin)
WORD = Renderer("en")
WIRE_ENDS = "two columns: from and to, or da and a"


def _table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def rules_page():
    rules = [rule for _, rule in sorted(REGISTRY.rules.items())]
    index = _table(
        ["Code", "Name", "Severity", "Finding"],
        (
            [f"[{r.code}](#{r.code.lower()}-{r.name})", r.name, r.severity, summary(r, "en")]
            for r in rules
        ),
    )
    entries = (
        f"## {rule.code} {rule.name}\n\n{markdown(rule, REGISTRY.circulars, 'en')}"
        for rule in rules
    )
    opening = (
        "`fslint explain CODE` prints each entry, in Italian with `--lang it`. An example shows one "
        "rule only, so try it with `--select CODE`. A [config](configuration.md) can change any "
        "parameter.\n"
    )
    return "\n".join([NOTICE.format("the packs in rules/"), "# Rules\n", opening, index, *entries])


def _default(field):
    if field.required:
        return "**required**"
    if not field.has_default:
        return ""
    value = field.default
    if callable(value) or value is None:
        return "its name" if value else "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return WORD(Quantity(value, field.type.unit) if field.type.unit else value)


def attributes_page():
    parts = [
        NOTICE.format("fslint/design/kinds.py"),
        "# Attributes\n",
        "[The language](language.md) says what they mean. Where the default is blank, a check that "
        "needs the attribute is skipped without it. Every kind also takes `note` and `sheet`, and "
        "one that is not listed takes nothing else. The "
        "last column gives the other headers that a [table](tables.md) may use.\n",
    ]
    for name, kind in KINDS.items():
        rows = [
            [
                f"`{key}`",
                WORD(field.type.describe()),
                _default(field),
                WIRE_ENDS
                if (name, key) == ("wire", "ends")
                else ", ".join(other_headers(name, key)),
            ]
            for key, field in kind.FIELDS.items()
            if field not in vars(Element).values()
        ]
        if not rows:
            continue
        parts += [f"## {name}\n", _table(["Attribute", "Value", "Default", "Other headers"], rows)]
        if derived := [
            f"`{item.name}`" for item in REGISTRY.derived if issubclass(kind, item.kind)
        ]:
            parts.append(
                f"[Derived quantities](packs.md#derived-quantities): {', '.join(derived)}.\n"
            )
    return "\n".join(parts)


def picture():
    from rich.console import Console

    screen = Screen(io.StringIO(), "always")
    screen.is_terminal = True
    screen.console = Console(file=screen.stream, width=112, record=True, force_terminal=True)
    screen.console.print(
        "$ fslint samples/faulty --select TC01,PT02", markup=False, highlight=False
    )
    show_rich(fslint.lint_path("samples/faulty", select=["TC01,PT02"]), screen, False)
    drawn = screen.console.export_svg(title="fslint", unique_id="fslint")
    return re.sub(r"\s*@font-face \{.*?\}", "", drawn, flags=re.DOTALL)  # they would be fetched


PAGES = {"rules.md": rules_page, "attributes.md": attributes_page}

if __name__ == "__main__":
    for file, make in {**PAGES, "findings.svg": picture}.items():
        (DOCS / file).write_text(make(), encoding="utf-8", newline="\n")
