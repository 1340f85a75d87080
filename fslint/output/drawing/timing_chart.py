"""Draws a trace as a timing chart."""

from collections.abc import Iterator, Sequence

from fslint.logic.model.moves import Move
from fslint.output.drawing.markup import Markup, drawing, label, path
from fslint.output.simulation import Row, chart_rows

_NAMES, _STEP, _ROW, _COLUMNS = 110, 40, 26, 16


def draw_chart(trace: Sequence[Move], lever_rests: dict[str, str], title: str) -> Iterator[Markup]:
    """The input changes, numbered, and the moves of the relays that matter."""
    first = next((number for number, move in enumerate(trace) if move.is_input), 0)
    moves = [move for move in trace[first:] if move.is_input or move.matters]
    rows = chart_rows(moves, lever_rests)
    changes = {
        column: step
        for step, column in enumerate((n for n, move in enumerate(moves, 1) if move.is_input), 1)
    }
    for start in range(0, len(moves) + 1 if moves else 0, _COLUMNS):
        columns = range(start, min(start + _COLUMNS, len(moves) + 1))
        height = 22 + _ROW * len(rows)
        parts = []
        for column in (column for column in columns if column in changes):
            x = _NAMES + (column - start) * _STEP
            parts += [
                path(f"M{x} 16V{height}", "grid"),
                label(x, 12, str(changes[column]), "small faint"),
            ]
        parts += [
            part
            for number, row in enumerate(rows)
            for part in _row(row, columns, 40 + _ROW * number)
        ]
        yield drawing(_NAMES + _STEP * len(columns) + 10, height + 4, title, parts)


def _row(row: Row, columns: range, low: int) -> Iterator[Markup]:
    yield label(_NAMES - 10, low - 3, row.name, "end", 14)
    if row.kind != "lever":
        levels = [low - 14 * (state == "up") for state in row.states]
        steps = "".join(f"V{levels[column]}h{_STEP}" for column in columns)
        yield path(f"M{_NAMES} {levels[max(0, columns.start - 1)]}{steps}", "level")
        return
    yield path(f"M{_NAMES} {low}h{_STEP * len(columns)}m0 -15H{_NAMES}", "wire")
    for column in columns:
        if column == columns.start or row.states[column] != row.states[column - 1]:
            x = _NAMES + (column - columns.start) * _STEP
            yield path(f"M{x} {low}v-15", "wire")
            yield label(x + 5, low - 4, row.states[column], "small start", 5)
