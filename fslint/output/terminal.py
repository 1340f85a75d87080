"""The formats for people: `rich`, with the source lines, and `concise`."""

from collections.abc import Iterator, Sequence

from fslint.base.messages import Joined, Message, Renderer
from fslint.engine.results import Finding, Place, Result, Skipped
from fslint.output.screen import Line, Piece, Screen, cells, plain_line
from fslint.output.skips import folded_skips

STYLES = {"error": "bold red", "warning": "bold yellow", "info": "bold cyan"}
_FRAME = "blue"
_MARGIN = 12
_MOST_RELAYS_NAMED = 8


def show_rich(result: Result, screen: Screen, show_skipped: bool) -> None:
    lines: list[Line] = []
    languages = {plant.name: plant.lang for plant in result.plants}
    for finding, *following in by_cause(result.findings):
        word = Renderer(languages.get(finding.plant, result.lang))
        lines += [
            *_FindingLines(finding, screen, word).lines(len(result.plants) > 1, following),
            Line(),
        ]
    skipped = list(_skipped_lines(result, show_skipped))
    screen.show(
        [*lines, *skipped, *([Line()] if skipped else []), *summary_lines(result, show_skipped)]
    )


def by_cause(findings: Sequence[Finding]) -> list[list[Finding]]:
    """Those with one cause together, led by the cause's own, or else by the fewest moves."""
    groups: dict[object, list[Finding]] = {}
    for number, item in enumerate(findings):
        groups.setdefault((item.plant, item.cause) if item.cause else number, []).append(item)
    return [
        sorted(
            group,
            key=lambda item: (
                item.subject != item.cause,
                item.trace is None,
                len(item.trace or ()),
            ),
        )
        for group in groups.values()
    ]


def show_concise(result: Result, screen: Screen, show_skipped: bool) -> None:
    say = Renderer(result.lang).say
    lines = [
        _one_line(item, say(f"terminal.{item.severity}"), STYLES[item.severity], result.lang)
        for item in result.findings
    ]
    screen.show(
        [*lines, *_skipped_lines(result, show_skipped), *summary_lines(result, show_skipped)]
    )


def _one_line(item: Finding | Skipped, status: str, style: str, lang: str) -> Line:
    head = [(f"{item.place}: ", "bold"), (f"{status} {item.rule}", style)]
    origins = [(f" ({origin})", "dim") for origin in item.place.origins(lang)]
    return Line((), [*head, (f" {item.name}: {item.message}", ""), *origins], wraps=False)


def _skipped_lines(result: Result, show_skipped: bool) -> Iterator[Line]:
    """Under --strict they are why the run fails, so they are shown unasked."""
    status = Renderer(result.lang).say("terminal.skipped")
    if show_skipped or result.summary.strict:
        yield from (
            _one_line(item, status, "bold magenta", result.lang) for item in folded_skips(result)
        )


def verdict(result: Result) -> list[str]:
    """What was found, then the count of checks."""
    say, summary = Renderer(result.lang).say, result.summary
    if not summary.plants:
        return [say("terminal.nothing_to_check")]
    where = Message("terminal.plants", count=summary.plants)
    if summary.plants == 1:
        where = Message("kinds.plant", name=result.plants[0].name)
    counts = {"errors": summary.errors, "warnings": summary.warnings, "infos": summary.infos}
    found = [Message(f"terminal.{key}", count=count) for key, count in counts.items() if count]
    nothing_new = "only_known" if summary.waived or summary.baselined else "clean"
    key = "found" if found else "incomplete" if summary.skipped else nothing_new
    tally = [Message("terminal.tally", **summary._asdict())]
    if summary.baselined:
        tally.append(Message("terminal.baselined", count=summary.baselined))
    lines = [say(f"terminal.{key}", found=found, where=where), say("terminal.sentence", text=tally)]
    if names := [item.name for item in result.assumptions]:
        lines.append(say("terminal.assumptions", count=len(names), names=names))
    for attribute in dict.fromkeys(item.attribute for item in result.speeds):
        relays: list[object] = [item.name for item in result.speeds if item.attribute == attribute]
        count = len(relays)
        if relays[_MOST_RELAYS_NAMED + 1 :]:
            relays[_MOST_RELAYS_NAMED:] = [
                Message("terminal.more", count=count - _MOST_RELAYS_NAMED)
            ]
        lines.append(say("terminal.speeds", attribute=attribute, count=count, names=relays))
    return lines


def summary_lines(result: Result, show_skipped: bool) -> Iterator[Line]:
    say, summary = Renderer(result.lang).say, result.summary
    headline, *counts = verdict(result)
    tone = (
        "red" if result.exit_code else "yellow" if summary.skipped or summary.warnings else "green"
    )
    yield plain_line(headline, f"bold {tone}")
    yield from map(plain_line, counts)
    if summary.skipped and not (show_skipped or summary.strict):
        yield plain_line(say("terminal.see_skipped"), "dim")
    if summary.strict and result.exit_code and not summary.errors:
        yield plain_line(say("terminal.strictly"), "red")
    if fixable := sum(bool(finding.fix) for finding in result.findings):
        yield plain_line(say("terminal.fixable", count=fixable), "dim")
    yield from (plain_line(text, "yellow") for text in qualifications(result))


def qualifications(result: Result) -> Iterator[str]:
    """The caveats of a run: rules that are off, files excluded, parameters and severities changed."""
    say, summary = Renderer(result.lang).say, result.summary
    if summary.rules_off:
        everywhere = all(len(plant.rules_off) == len(summary.rules_off) for plant in result.plants)
        yield say(
            "terminal.rules_off" if everywhere else "terminal.rules_off_in_some",
            codes=_ranges(summary.rules_off),
        )
    if summary.as_of:
        key = "terminal.not_issued" if summary.rules_not_issued else "terminal.as_of"
        yield say(key, date=summary.as_of, codes=_ranges(summary.rules_not_issued))
    if summary.excluded:
        yield say("terminal.excluded", files=summary.excluded)
    yield from summary.changed_parameters
    yield from summary.changed_severities
    yield from summary.notices


def _ranges(codes: list[str]) -> Joined:
    """`TC01–TC04, TC09`."""
    runs: list[list[str]] = []
    for code in codes:
        prefix = code.rstrip("0123456789")
        before = f"{prefix}{int(code[len(prefix) :]) - 1:0{len(code) - len(prefix)}}"
        if runs and runs[-1][-1] == before:
            runs[-1].append(code)
        else:
            runs.append([code])
    return Joined(tuple(f"{run[0]}–{run[-1]}" if run[2:] else ", ".join(run) for run in runs), ", ")


class _FindingLines:
    def __init__(self, finding: Finding, screen: Screen, word: Renderer) -> None:
        self._finding, self._screen, self._say = finding, screen, word.say
        places = [finding.place, *(place for place, _ in finding.related)]
        self._gutter = max(len(str(place.line)) for place in places)

    def _framed(self, mark: str, number: object = "") -> list[Piece]:
        return [(f"{number:>{self._gutter}} {mark} ", _FRAME)]

    def lines(self, name_plant: bool, following: Sequence[Finding]) -> Iterator[Line]:
        finding, say = self._finding, self._say
        style = STYLES[finding.severity]
        heading = f"{say(f'terminal.{finding.severity}')} {finding.rule} {finding.name}"
        yield Line((), [(heading, style), (f": {finding.message}", "bold")])
        asides = [say("kinds.plant", name=finding.plant)] if name_plant else []
        asides += [say("terminal.sheet", sheet=finding.sheet)] if finding.sheet else []
        yield Line(
            self._framed("┌─"),
            [(str(finding.place), ""), (f" ({', '.join(asides)})" if asides else "", "dim")],
            wraps=False,
        )
        yield from self._excerpt(finding.place, "^", finding.label, style)
        file = finding.place.file
        for place, label in finding.related:
            if place.file != file:
                yield Line(self._framed("┌─"), [(str(place), "")], wraps=False)
            file = place.file
            yield from self._excerpt(place, "-", label, f"bold {_FRAME}")
        for note in finding.notes:
            # A command is left in one piece, to be copied.
            yield Line(self._framed("="), [(note, "")], wraps="fslint simulate" not in note)
        if finding.remedy:
            yield Line(
                self._framed("="),
                [(say("terminal.remedy") + ": ", "bold green"), (finding.remedy, "")],
            )
        if finding.citations:
            yield Line(
                self._framed("="), [("; ".join(item.text for item in finding.citations), "dim")]
            )
        if following:
            yield Line(
                self._framed("="), [(say("terminal.same_cause", count=len(following)), "bold")]
            )
        for item in following:
            head = f"{say(f'terminal.{item.severity}')} {item.rule}"
            yield Line(self._framed(" "), [(head, STYLES[item.severity]), (f" {item.message}", "")])

    def _excerpt(self, place: Place, mark: str, label: str | None, style: str) -> Iterator[Line]:
        text, start = place.source_line.rstrip(), place.column - 1
        if not text:
            return
        end = place.end_column - 1 if place.end_line == place.line else len(text)
        room = max(self._screen.width - self._gutter - 3, 2 * _MARGIN)
        parts = (
            text[max(0, start - room) : start],
            text[start : min(end, start + room)],
            text[end : end + room],
        )
        before, marked, after = map(self._screen.text, parts)
        dots = self._screen.text("…")
        if len(before) + len(marked) > room - len(dots) and len(before) > _MARGIN:
            before = dots + before[-max(_MARGIN - len(dots), room - len(marked) - 2 * _MARGIN) :]
        shown = before + marked + after
        if len(shown) > room:
            shown = shown[: room - len(dots)] + dots
        yield Line(self._framed("│", place.line), [(shown, "")], wraps=False)
        marks = " " * cells(before) + mark * max(1, min(cells(marked), room - cells(before)))
        if label and len(marks) + len(label) >= room:
            yield Line([*self._framed("│"), (marks, style)])
            yield Line(self._framed("│"), [(label, style)])
        else:
            yield Line([*self._framed("│"), (f"{marks} {label or ''}".rstrip(), style)])
