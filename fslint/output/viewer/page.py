"""One HTML file in which runs of a plant are stepped through. It holds every state that it can show."""

import base64
import hashlib
import json
from collections.abc import Iterator, Sequence
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from fslint.base.messages import Renderer
from fslint.checks.routes.proofs import clearing_run
from fslint.design.circuit import Contact, LeverContact, NetUse, owner_of, parts_of
from fslint.design.element import Element
from fslint.design.kinds import Possible, Route
from fslint.design.plant import Plant
from fslint.engine.results import Finding, PlantResult
from fslint.engine.runner import PlantRun
from fslint.logic.model.moves import Move
from fslint.logic.traces.story import story
from fslint.output.drawing.circuits import Circuits, drawn_holders
from fslint.output.drawing.markup import Markup, document, tag
from fslint.output.drawing.moment import Fact, Moment
from fslint.output.drawing.plan import Plan
from fslint.output.screen import inert
from fslint.output.terminal import by_cause

_HERE = Path(__file__).parent


class Story(NamedTuple):
    title: str
    moves: Sequence[Move]
    finding: Finding | None = None
    """If it is one."""


class _Facts:
    """Numbers what the drawings show, and finds which of it each move changes."""

    def __init__(self, plant: Plant) -> None:
        self._plant = plant
        self.numbers: dict[Fact, int] = {}

    def shows(self, fact: Fact, cls: str, shapes: object) -> Markup:
        number = self.numbers.setdefault(fact, len(self.numbers))
        return tag("g", shapes, cls=cls, data_fact=str(number))

    def index(self) -> None:
        """Call once everything is drawn."""
        self._wholes: dict[Fact, list[Fact]] = {}
        waiting, seen = list(self.numbers), set(self.numbers)
        for fact in (fact for fact in waiting if not isinstance(fact, Element)):
            is_unread = isinstance(fact, NetUse) and "circuit" not in vars(fact.net)
            parts = (
                [owner_of(fact)]
                if isinstance(fact, Contact | LeverContact)
                else ()
                if is_unread
                else parts_of(fact)
            )
            for part in parts:
                self._wholes.setdefault(part, []).append(fact)
                waiting += [part] * (part not in seen)
                seen.add(part)
        start = Moment(self._plant)
        self.at_start = {number for fact, number in self.numbers.items() if start.holds(fact)}

    def changes(self, steps: Sequence[Sequence[Move]]) -> Iterator[list[int]]:
        moment, holding = Moment(self._plant), set(self.at_start)
        for moves in steps:
            stirred: dict[Fact, None] = {item: None for move in moves for item in moment.make(move)}
            waiting = list(stirred)
            for fact in waiting:
                waiting += (
                    new := [whole for whole in self._wholes.get(fact, ()) if whole not in stirred]
                )
                stirred.update(dict.fromkeys(new))
            shown = ((fact, self.numbers[fact]) for fact in stirred if fact in self.numbers)
            changed = [
                number for fact, number in shown if moment.holds(fact) != (number in holding)
            ]
            holding.symmetric_difference_update(changed)
            yield changed


def render(plant: Plant, stories: Sequence[Story], headline: str, lang: str) -> str:
    word, facts = Renderer(lang), _Facts(plant)
    say, holders = word.say, {holder: number for number, holder in enumerate(drawn_holders(plant))}
    plan = list(Plan(plant).drawings(facts.shows, widest=1e9))
    suspects = [item.finding.place for item in stories if item.finding]
    drawer = Circuits(word, facts.shows, suspects, holders)
    figures = [
        tag("figure", drawer.drawings(holder), id=f"c{number}", hidden="hidden", tabindex="-1")
        for holder, number in holders.items()
    ]
    facts.index()
    names, by_subject = (
        Moment(plant),
        {holder.subject: number for holder, number in holders.items()},
    )

    def told(item: Story) -> dict[str, object]:
        opening = list(takewhile(lambda move: not move.is_input, item.moves))
        moves = item.moves[len(opening) :]
        own = [holders.get(names.element(move)) for move in moves]
        matter = [number for number, move in zip(own, moves, strict=True) if move.matters]
        cause = by_subject.get(item.finding.cause or item.finding.subject) if item.finding else None
        first = [number for number in dict.fromkeys((cause, *matter, *own)) if number is not None]
        texts = [say("report.at_rest"), *(inert(word(story([move]))) for move in moves)]
        changes = facts.changes([opening, *([move] for move in moves)])
        is_input = [True, *(move.is_input for move in moves)]
        return {
            "circuits": first,
            "suspect": suspects.index(item.finding.place) if item.finding else None,
            "steps": list(zip(texts, is_input, [None, *own], changes, strict=True)),
        }

    data = json.dumps(
        {"start": sorted(facts.at_start), "stories": list(map(told, stories))},
        separators=(",", ":"),
    )
    buttons = (("first", "|◀"), ("back", "◀"), ("next", "▶"), ("last", "▶|"))
    title = say("report.view_title", plant=plant.name)
    body = (
        tag(
            "header",
            tag("h1", title, tag("span", headline)),
            tag(
                "select",
                (tag("option", item.title[:160]) for item in stories),
                id="story",
                aria_label=say("report.view_choose"),
            ),
            (
                tag(
                    "button",
                    sign,
                    id=name,
                    title=say(f"report.view_{name}"),
                    aria_label=say(f"report.view_{name}"),
                )
                for name, sign in buttons
            ),
            tag("output", id="said", aria_live="polite"),
        ),
        tag("div", (tag("p", item.title, hidden="hidden") for item in stories), id="titles"),
        tag("div", plan, id="plan"),
        tag("main", tag("ol", id="steps", start="0"), tag("div", figures, id="circuits")),
        tag("footer", say("report.view_keys"), " ", say("report.moment_key")),
        tag("div", data, id="data", hidden="hidden"),
    )
    script = (_HERE / "player.js").read_text(encoding="utf-8")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return document(
        title,
        lang,
        [_HERE / "style.css"],
        (body, tag("script", Markup(script))),
        f"; script-src 'sha256-{digest}'",
    )


def stories_of(run: PlantRun, result: PlantResult) -> Iterator[Story]:
    word = Renderer(result.lang)
    for group in by_cause([*result.findings, *result.baselined, *result.waived]):
        for finding in (finding for finding in group if finding.trace is not None):
            yield Story(f"✖ {finding.rule} {finding.message}", finding.trace or (), finding)
    for rule, element, outcome in run.outcomes:
        if outcome.status != "passed":
            continue
        if rule.code == "RT06" and isinstance(element, Route):
            moves = clearing_run(element, run.context(rule)).trace
            yield Story(word.say("report.view_route", subject=element.title), moves)
        elif isinstance(element, Possible) and outcome.trace is not None:
            yield Story(word.say("report.view_possible", subject=element.title), outcome.trace)
