"""What a verdict rests on, and what it leaves out."""

from collections.abc import Iterator, Sequence

from fslint.base.messages import Joined, Message, Renderer
from fslint.design.element import Element
from fslint.design.kinds import Assume, Point, Relay, Route, trusted_speeds
from fslint.design.plant import Plant
from fslint.engine.findings import lacking
from fslint.engine.results import Skipped
from fslint.output.drawing.markup import Markup, row, table, tag, written


def _by_text(elements: Sequence[Element], attribute: str) -> dict[str, list[Element]]:
    found: dict[str, list[Element]] = {}
    for element in (element for element in elements if attribute in element.places):
        found.setdefault(written(element.places[attribute].text), []).append(element)
    return found


def basis(plant: Plant, word: Renderer) -> Iterator[Markup]:
    speeds: dict[str, list[Element]] = {}
    for relay in plant.all(Relay):
        for name, value in trusted_speeds(relay):
            speeds.setdefault(f"{name}: {value}", []).append(relay)
    trusted = {
        "assumptions": _by_text(plant.all(Assume), "circuit"),
        "speeds": speeds,
        "sealed_keys": _by_text([*plant.all(Route), *plant.all(Point)], "released_by"),
        "timers": _by_text(plant.all(Route), "timer"),
    }
    rows = [
        row(
            word.say(f"report.basis_{key}"),
            (
                tag("div", tag("code", text), f" ({word([item.name for item in own])})")
                for text, own in found.items()
            ),
        )
        for key, found in trusted.items()
        if found
    ]
    if rows:
        yield tag("table", tag("tbody", rows))


def skips_by_cause(skipped: Sequence[Skipped], word: Renderer) -> Markup:
    groups: dict[tuple[str, ...], list[Skipped]] = {}
    for item in skipped:
        causes = item.unread or [word(lacking(name)) for name in item.missing]
        groups.setdefault(tuple(dict.fromkeys(causes)), []).append(item)

    def titles(subjects: Iterator[str]) -> Joined:
        by_kind: dict[str, list[str]] = {}
        for kind, _, name in (subject.partition(" ") for subject in dict.fromkeys(subjects)):
            by_kind.setdefault(kind, []).append(f"({name})" if ", " in name else name)
        return Joined(
            tuple(Message(f"kinds.{kind}", name=names) for kind, names in by_kind.items()), "; "
        )

    rows = (
        row(
            word.say("report.missing", what=list(causes)),
            len(own),
            ", ".join(sorted({item.rule for item in own})),
            word(titles(item.subject for item in own)),
        )
        for causes, own in sorted(groups.items(), key=lambda item: -len(item[1]))
    )
    return table(
        [word.say(f"report.{key}") for key in ("why_skipped", "checks", "rule", "subject")],
        rows,
        "skips",
    )
