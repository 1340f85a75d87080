"""The modification sheet: a page to print, to tick on site, and to sign."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from fslint import __version__
from fslint.base.messages import Renderer
from fslint.design.circuit import Circuit
from fslint.design.element import Element
from fslint.design.kinds import Joint, Point, Signal, Track
from fslint.design.parts import Wire
from fslint.output.comparison.outline import Item, Outline
from fslint.output.drawing.circuits import Circuits
from fslint.output.drawing.markup import Markup, document, group, row, table, tag
from fslint.output.drawing.plan import Plan
from fslint.output.report import page
from fslint.revision.changes import Change

_SIDES = ("before", "after")
_MARKS = ("removed", "added")
_BOX = "☐"


def render(outlines: Sequence[Outline], sides: Sequence[str], word: Renderer) -> str:
    """`sides` are the old and the new, as the user named them."""
    title = word.say("compare.sheet", plants=[o.comparison.latest.result.name for o in outlines])
    versions = [(own.comparison.old, own.comparison.new) for own in outlines]
    files = (
        row(word.say(f"compare.{side}"), source.name, tag("code", page.digest(source.raw)))
        for pair in versions
        for side, checked in zip(_SIDES, pair, strict=True)
        for source in dict.fromkeys(checked.run.plant.sources if checked else ())
    )
    body = group(
        tag("h1", title),
        table(
            [word.say(f"compare.{key}") for key in ("plant", *_SIDES)],
            (_versions(outline, sides, word) for outline in outlines),
            "title-block",
        ),
        (_Part(outline, word).sections() for outline in outlines),
        tag("h2", word.say("compare.signatures")),
        page.signatures(("designer", "checker", "approver", "tester"), word),
        tag("p", word.say("report.disclaimer", version=__version__), cls="faint"),
        tag("h2", word.say("report.inputs")),
        table(["", word.say("terminal.file"), "SHA-256"], files, "inputs"),
    )
    return document(title, word.lang, [page.STYLE, Path(__file__).with_name("style.css")], body)


def _versions(outline: Outline, sides: Sequence[str], word: Renderer) -> Markup:
    cells = []
    for named, checked in zip(sides, outline.comparison[:2], strict=True):
        revision = checked and checked.run.plant.revision
        cells.append(
            word.say("compare.revised", side=named, revision=revision) if revision else named
        )
    return row(outline.comparison.latest.result.name, *cells)


def _item(item: Item) -> Markup:
    verdict = (": ", tag("b", item.verdict, cls="behaviour")) if item.verdict else None
    return tag(
        "div",
        tag("p", tag("b", item.sign, cls="sign"), item.text, verdict),
        (tag("p", text, cls="detail") for text in item.details),
        cls="whole",
    )


class _Part:
    def __init__(self, outline: Outline, word: Renderer) -> None:
        self._outline, self._word, self._text = outline, word, outline.text
        self._comparison = outline.comparison

    def sections(self) -> Iterator[Markup]:
        first, *rest = self._outline.verdict()
        tone = "passed" if self._comparison.behaviour == "same" else "warning"
        yield tag("h2", self._outline.title)
        yield tag(
            "div", tag("strong", first), (tag("p", text) for text in rest), cls=f"verdict {tone}"
        )
        listed = {item.key: map(_item, item.items) for item in self._outline.sections()}
        parts = {
            "plan": self._plans(),
            **listed,
            "changes": self._changes(),
            "wires": self._wires(),
        }
        parts.pop("tests", None)
        for key, content in (*parts.items(), ("tests", self._tests())):
            if drawn := list(content):
                yield tag("section", tag("h3", self._text(key)), drawn, cls=key)

    def _plans(self) -> Iterator[Markup]:
        changes = self._comparison.changes
        marked = [c for c in changes if isinstance(c.element, Track | Point | Signal | Joint)]
        for side, checked in enumerate(self._comparison[:2]):
            marks: dict[Element, str] = {
                element: change.kind for change in marked if (element := change[:2][side])
            }
            is_wanted = checked and changes and (side or "removed" in marks.values())
            if (
                drawings := list(Plan(checked.run.plant, marks).drawings())
                if checked and is_wanted
                else []
            ):
                yield tag(
                    "p", tag("b", self._text(_SIDES[side])), " ", self._text("plan_key"), cls="key"
                )
                yield from drawings

    def _changes(self) -> Iterator[Markup]:
        changes = [item for item in self._comparison.changes if not isinstance(item.element, Wire)]
        if any(any(item.circuits) for change in changes for item in change.differences):
            key = self._word.say("report.circuits_key")
            yield tag("p", key, " ", self._text("circuits_key"), cls="faint key")
        for change in changes:
            yield tag(
                "div", _item(self._outline.change(change)), self._circuits(change), cls="change"
            )

    def _circuits(self, change: Change) -> Iterator[Markup]:
        drawn = (
            item for item in change.differences if item.attribute in ("circuit", "release", "free")
        )
        for item in drawn if change.element.KIND not in ("never", "possible", "assume") else ():
            for side, contacts in enumerate((item.removed, item.added)):
                holder, circuit = change[:2][side], item.circuits[side]
                if holder and circuit:
                    marks: dict[Circuit, str] = dict.fromkeys(contacts, _MARKS[side])
                    caption = self._text(f"{_SIDES[side]}{'_as_wired' * item.is_wiring}")
                    drawing = Circuits(self._word, marks=marks).drawing(
                        holder, item.attribute, circuit
                    )
                    yield tag(
                        "figure", tag("figcaption", caption, cls="faint"), drawing, cls="whole"
                    )

    def _wires(self) -> Iterator[Markup]:
        wires = [item for item in self._comparison.changes if isinstance(item.element, Wire)]
        header = [self._text(key) for key in ("from", "to", "number", "done")]
        for kind in ("removed", "added", "changed"):
            if own := [change for change in wires if change.kind == kind]:
                yield tag("h4", self._text(f"wires_{kind}"))
                yield table(header, map(self._wire, own), "ticked")

    def _wire(self, change: Change) -> Markup:
        ends = (str(end.terminal) for end in vars(change.element)["ends"])
        numbers = (vars(wire).get("number") or "–" for wire in change[:2] if wire)
        return row(*ends, " → ".join(numbers), _BOX)

    def _tests(self) -> Iterator[Markup]:
        outline, text_for = self._outline, self._text
        for title, tests in outline.tests_by_route():
            yield tag("h4", title)
            for number, test in tests:
                steps = (row(tag("span", text), "", "", _BOX) for text in outline.steps(test))
                results = (
                    row(tag("b", subject), old, tag("b", new), _BOX)
                    for subject, old, new in outline.expected(test)
                )
                header = [
                    f"{number}. {outline.purpose(test)}",
                    text_for("old_does"),
                    text_for("new_must"),
                    text_for("done"),
                ]
                yield tag("div", table(header, [*steps, *results], "ticked test"), cls="whole")
