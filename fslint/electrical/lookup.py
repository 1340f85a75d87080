"""Reading the circulars' tables."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from fslint.electrical.tolerance import exceeds

Row = Mapping[str, float]


def interpolated(points: Iterable[tuple[float, float]], x: float) -> float:
    """Linear between the points and beyond the last; level below the first."""
    ordered = sorted(dict(points).items())
    if x <= ordered[0][0] or len(ordered) == 1:
        return ordered[0][1]
    segments = list(pairwise(ordered))
    (x0, y0), (x1, y1) = next((pair for pair in segments if x <= pair[1][0]), segments[-1])
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def rows_covering(rows: Sequence[Row], value: float) -> list[Row]:
    """The rows whose `from` and `to` take in the value. On a boundary there are two."""
    return [
        row for row in rows if not exceeds(row["from"], value) and not exceeds(value, row["to"])
    ]
