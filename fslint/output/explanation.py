"""A rule explained: for `fslint explain`, for SARIF's help and for the rule reference."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from fslint.base.messages import Renderer, in_language
from fslint.engine.findings import citations
from fslint.output.screen import Line, Screen, plain_line
from fslint.output.terminal import STYLES
from fslint.packs.pack import Circular, Rule
from fslint.packs.parameters import Parameter


class Section(NamedTuple):
    title: str
    text: str = ""
    parameters: tuple[Parameter, ...] = ()
    example: str = ""


def summary(rule: Rule, lang: str) -> str:
    return in_language(rule.texts.get("summary", {}), lang) or rule.name


def sections(rule: Rule, circulars: Mapping[str, Circular], lang: str) -> list[Section]:
    """The circular's figures stand with what it says; ours stand with our reading."""
    say = Renderer(lang).say
    text = {key: in_language(wording, lang) for key, wording in rule.texts.items()}
    ours = tuple(item for item in rule.parameters.values() if item.ours or not rule.circular)
    theirs = tuple(item for item in rule.parameters.values() if item not in ours)
    cited = "; ".join(item.text for item in citations(rule, circulars, lang))
    found = [
        Section(say("terminal.source"), cited or say("terminal.no_circular")),
        Section(
            say("terminal.principle" if rule.principle else "terminal.says"),
            text.get("says", ""),
            theirs,
        ),
        Section(say("terminal.why"), text.get("why", "")),
        Section(say("terminal.reading"), text.get("reading", ""), ours),
        Section(say("terminal.failing"), example=rule.example("failing") or ""),
        Section(say("terminal.passing"), example=rule.example("passing") or ""),
    ]
    return [section for section in found if any(section[1:])]


def show_explanation(
    rule: Rule, circulars: Mapping[str, Circular], lang: str, screen: Screen
) -> None:
    word = Renderer(lang)
    severity = word.say(f"terminal.{rule.severity}")
    screen.show(
        [
            Line(
                (),
                [(f"{rule.code} {rule.name} ", "bold"), (f"({severity})", STYLES[rule.severity])],
            ),
            plain_line(summary(rule, lang)),
        ]
    )
    for section in sections(rule, circulars, lang):
        screen.show([Line(), plain_line(section.title, "bold underline")])
        if section.text:
            screen.show([Line([("  ", "")], [(" ".join(section.text.split()), "")])])
        for parameter in section.parameters:
            value = "" if parameter.columns else f" = {word(parameter.shown())}"
            about = in_language(parameter.about, lang)
            screen.show(
                [
                    Line(
                        [("  - ", "")],
                        [(parameter.name + value, "cyan"), (f": {about}" if about else "", "")],
                    )
                ]
            )
            if parameter.columns:
                header = [("  ", ""), *((name, "dim") for name in parameter.columns)]
                screen.table(
                    header,
                    ([("", ""), *((word(cell), "") for cell in row)] for row in parameter.rows()),
                )
        screen.show(
            Line([("  ", "")], [(line, "green")], wraps=False)
            for line in section.example.splitlines()
        )


def markdown(rule: Rule, circulars: Mapping[str, Circular], lang: str) -> str:
    return "\n\n".join([summary(rule, lang), *_paragraphs(rule, circulars, Renderer(lang))]) + "\n"


def _paragraphs(rule: Rule, circulars: Mapping[str, Circular], word: Renderer) -> Iterator[str]:
    for section in sections(rule, circulars, word.lang):
        yield f"**{section.title}.** {section.text}".rstrip()
        listed = []
        for parameter in sorted(section.parameters, key=lambda item: bool(item.columns)):
            value = "" if parameter.columns else f" = {word(parameter.shown())}"
            about = in_language(parameter.about, word.lang)
            listed.append(f"- `{parameter.name}`{value}{': ' if about else ''}{about}")
            if parameter.columns:
                rows: list[list[object]] = [
                    list(parameter.columns),
                    ["---"] * len(parameter.columns),
                    *parameter.rows(),
                ]
                listed += ["", *(f"  | {' | '.join(map(word, row))} |" for row in rows), ""]
        if listed:
            yield "\n".join(listed).rstrip()
        if section.example:
            yield f"```fsd\n{section.example}```"
