"""Gives each piece of track its column and row, so that lines run straight and side by side."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import count

from fslint.output.drawing.plan_graph import Leg, Piece

_EVENING_PASSES, _MOST_GUESSES = 8, 40


def laid_out(pieces: list[Piece]) -> Iterator[list[Piece]]:
    """Each group that hangs together, from column 0 and row 0."""
    seen: set[Piece] = set()
    for first in pieces:
        if first not in seen:
            group = _facing_alike(first)
            seen.update(group)
            best = _give_columns(group)
            for leg in [leg for piece in group for leg in piece.legs if leg.is_guessed][
                :_MOST_GUESSES
            ] * 2:
                leg.side = not leg.side  # the branch may be at the track's other end
                if (tried := _give_columns(_facing_alike(first))) >= best:
                    leg.side = not leg.side
                best = min(best, tried)
            _give_columns(_facing_alike(first))
            _give_rows(group)
            left, top = min(item.column for item in group), min(item.row for item in group)
            for piece in group:
                piece.column, piece.row = piece.column - left, piece.row - top
            yield group


def _facing_alike(first: Piece) -> list[Piece]:
    """Turns the pieces, so that a leg to the right meets one to the left."""
    first.is_turned = any(leg.other and not leg.side for leg in first.legs) and not all(
        leg.other for leg in first.legs
    )
    group, seen = [first], {first}
    for piece in group:
        for leg in piece.legs:
            if leg.other and leg.other.piece not in seen:
                leg.other.piece.is_turned = leg.other.side == (leg.way > 0)
                seen.add(leg.other.piece)
                group.append(leg.other.piece)
    return group


def _next_to(piece: Piece, way: int) -> list[Piece]:
    return [leg.other.piece for leg in piece.legs if leg.other and leg.way == way == -leg.other.way]


def _give_columns(group: list[Piece]) -> tuple[int, float]:
    """Returns how many legs cannot be drawn joined, as in a ring, and the length of the others."""
    before = {piece: _next_to(piece, -1) for piece in group}
    while True:
        try:
            order = list(TopologicalSorter(before).static_order())
            break
        except CycleError as ring:  # it is cut open
            before[ring.args[1][1]].remove(ring.args[1][0])
    after: dict[Piece, list[Piece]] = {piece: [] for piece in group}
    for piece in order:
        piece.column = max((item.column + 1 for item in before[piece]), default=0)
        for item in before[piece]:
            after[item].append(piece)
    # A siding is drawn up to its point, and a track between two points lies midway.
    is_loose: dict[Piece, bool] = {}
    for piece in order:
        is_loose[piece] = len(after[piece]) == 1 and all(is_loose[item] for item in before[piece])
    for piece in order[::-1]:
        if after[piece] and (is_loose[piece] or len(after[piece]) > len(before[piece])):
            piece.column = min(item.column for item in after[piece]) - 1
    for piece in order * _EVENING_PASSES:
        if len(before[piece]) == len(after[piece]) == 1:
            piece.column = (before[piece][0].column + after[piece][0].column) / 2
    lengths = [piece.column - item.column for piece in group for item in before[piece]]
    return sum(bool(leg.other) for piece in group for leg in piece.legs) - 2 * len(lengths), sum(
        lengths
    )


def runs_on(leg: Leg) -> bool:
    """Whether its line goes straight on into the next piece."""
    other = leg.other
    if not (other and leg.is_straight and other.is_straight and leg.way == -other.way):
        return False
    return (other.piece.column - leg.piece.column) * leg.way > 0


def _lines(group: list[Piece]) -> dict[Piece, list[Piece]]:
    line_of: dict[Piece, list[Piece]] = {}
    for first in (piece for piece in group if piece not in line_of):
        line = line_of[first] = [first]
        for leg in (leg for piece in line for leg in piece.legs):
            if leg.other and runs_on(leg) and leg.other.piece not in line_of:
                line_of[leg.other.piece] = line
                line.append(leg.other.piece)
    return line_of


def _give_rows(group: list[Piece]) -> None:
    """The longest line first, and then each that branches off, in the nearest row that has room."""
    line_of = _lines(group)
    taken: dict[int, list[tuple[float, float]]] = {}
    placed: set[Piece] = set()

    def is_taken(row: int, left: float, right: float) -> bool:
        return any(start < right and left < end for start, end in taken.get(row, ()))

    waiting = [max(line_of.values(), key=len)]
    for line in (line for line in waiting if line[0] not in placed):
        legs = [
            leg for piece in line for leg in piece.legs if leg.other and leg.other.piece not in line
        ]
        links = [(leg, leg.other.piece) for leg in legs if leg.other]
        reach = [piece.column + side for piece in line for side in (-0.45, 0.45)]
        reach += [other.column - leg.way * 0.4 for leg, other in links if leg.is_straight]
        joined = [other for _, other in links if other in placed]

        def cost(row: int, joined: list[Piece] = joined) -> float:
            total = 0.0
            for other in joined:
                between = range(min(row, other.row) + 1, max(row, other.row))
                crossed = sum(
                    is_taken(at, other.column - 0.5, other.column + 0.5) for at in between
                )
                # The two halves of a crossing's second line leave it on opposite sides.
                twins = (leg.other.piece for leg in other.legs if leg.other and not leg.is_straight)
                kisses = sum(
                    (t.row > other.row) == (row > other.row)
                    for t in twins
                    if t in placed and t.row != other.row
                )
                total += abs(row - other.row) + 3 * crossed + 2 * kisses + 9 * (row == other.row)
            return total

        home = joined[0].row if joined else 0
        rows = (home + sign * step for step in count(bool(joined)) for sign in (1, -1))
        free = (row for row in rows if not is_taken(row, min(reach), max(reach)))
        row = min((next(free) for _ in range(4)), key=cost)
        taken.setdefault(row, []).append((min(reach), max(reach)))
        for piece in line:
            piece.row = row
        placed.update(line)
        waiting += sorted((line_of[other] for _, other in links), key=len, reverse=True)
