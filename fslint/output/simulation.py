"""A run of the simulator in the terminal: each move with its cause, and a timing chart."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fslint.base.messages import Message, Renderer
from fslint.design.circuit import Contact, LeverContact
from fslint.design.spelling import text_of
from fslint.logic.model.moves import Move
from fslint.logic.model.simulator import Event
from fslint.logic.traces.story import story
from fslint.output.screen import Line, Screen, cells, plain_line


class Row(NamedTuple):
    name: str
    kind: str
    states: list[str]
    """Before the first move, and after each."""


def chart_rows(moves: Sequence[Move], lever_rests: dict[str, str]) -> list[Row]:
    """A row for everything that moves, in the order of first moving."""
    rows: dict[tuple[str, str], Row] = {}
    for move in moves:
        if (move.kind, move.name) not in rows:
            before = (
                lever_rests[move.name]
                if move.kind == "lever"
                else "down"
                if move.to == "up"
                else "up"
            )
            rows[move.kind, move.name] = Row(move.name, move.kind, [before])
    for move in moves:
        for key, row in rows.items():
            row.states.append(move.to if key == (move.kind, move.name) else row.states[-1])
    return list(rows.values())


def cause(contact: Contact | LeverContact, made: bool) -> Message:
    what: object = text_of(contact)
    if isinstance(contact, Contact):
        what = Message(
            "simulate.back" if contact.back else "simulate.front", name=contact.owner.name
        )
    return Message("simulate.made" if made else "simulate.broke", contact=what)


def event_lines(events: Sequence[Event], word: Renderer) -> Iterator[Line]:
    if not events or not events[0].move.is_input:
        yield plain_line(word.say("simulate.at_rest"), "bold")
    step = 0
    for move, causes, _ in events:
        told = word(story([move]))
        if move.is_input:
            step += 1
            yield Line([(f"{step:>2}. ", "bold")], [(told, "bold")])
        else:
            why = list(dict.fromkeys(word(cause(*item)) for item in causes)) or [
                word.say("simulate.from_start")
            ]
            yield Line(
                [("      ", "")],
                [(told, "green" if move.to == "up" else "red"), (f": {word(why)}", "dim")],
            )


def chart_lines(
    moves: Sequence[Move], lever_rests: dict[str, str], screen: Screen
) -> Iterator[Line]:
    """A column for each move, numbered at the input changes. A long chart continues below."""
    rows = chart_rows(moves, lever_rests)
    if not rows:
        return
    names = [screen.text(row.name) for row in rows]
    margin = max(map(cells, names)) + 2
    width = max(
        3,
        *(
            cells(screen.text(state)) + 1
            for row in rows
            if row.kind == "lever"
            for state in row.states
        ),
        0,
    )
    numbers, step = [""], 0
    for move in moves:
        step += move.is_input
        numbers.append(str(step) if move.is_input else "")
    each = max(4, (screen.width - margin - 1) // width)
    for first in range(0, len(numbers), each):
        columns = range(first, min(first + each, len(numbers)))
        yield Line()
        yield Line([(" " * margin + "".join(numbers[n].ljust(width) for n in columns), "dim")])
        for name, row in zip(names, rows, strict=True):
            drawn = "".join(_cell(row, n, width, n == first) for n in columns)
            yield Line([(name + " " * (margin - cells(name)), "bold"), (drawn, "cyan")])


def _cell(row: Row, column: int, width: int, is_first: bool) -> str:
    state = row.states[column]
    changed = column > 0 and state != row.states[column - 1]
    if row.kind == "lever":
        return (state if changed or is_first else "").ljust(width, "·")
    edge, level = ("/", "‾") if state == "up" else ("\\", "_")
    return (edge if changed else "").ljust(width, level)
