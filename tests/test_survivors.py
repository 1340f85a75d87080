"""The mutation benchmark calls a survivor harmless only where it is."""

import pytest

from benchmarks import survivors
from tests.support.linting import read

STATION = """key A
key B
pair K { relays: a, b }
relay X = A & !Y
relay Y = B & !X
net Lock = A & B
net Shown = X & a & !b
lever L { free: Lock }
relay Z = X & !Y & L[i]
signal S { clear: Shown }
"""


@pytest.mark.parametrize(
    ("right", "wrong", "kind"),
    [
        ("a & !b", "a & closed", survivors.SAME),  # a pair's relays are never both up
        ("X & !Y & L[i]", "X & closed & L[i]", survivors.UNREACHED),
        ("A & B", "A & open", survivors.LOCKS),
        ("A & B", "A & closed", survivors.MORE),
        ("!Y & L[i]", "!Y & open", survivors.LESS),
        ("B & !X", "B & closed", survivors.MORE),
        ("X & a", "closed & a", survivors.MORE),  # no relay reads this net
    ],
)
def test_kind_of_survivor(right, wrong, kind):
    assert STATION.count(right) == 1
    assert survivors.kind_of(read(STATION), read(STATION.replace(right, wrong))) == kind
