"""Comparisons in which a value exactly at a limit passes, whatever binary rounding did to it."""

import math

_ROUNDING = 1e-9


def same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_ROUNDING, abs_tol=1e-12)


def exceeds(value: float, limit: float) -> bool:
    return value > limit and not same(value, limit)
