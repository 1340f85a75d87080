"""Plants that the prover has to work at."""

from itertools import combinations

# Each route relay holds itself, so a state with both up is settled: the proof needs a lemma.
OPPOSING = """plant P
key E
key W
key X
relay RE = (E & !RW | RE) & !X
relay RW = (W & !RE | RW) & !X
never opposing = RE & RW
possible east = RE
"""


def pigeonhole(holes=13):
    """No seating of n + 1 pigeons in n holes exists, and no SAT solver shows that quickly."""
    seats = [[f"P{pigeon}_{hole}" for hole in range(holes)] for pigeon in range(holes + 1)]
    seated = [f"({' | '.join(row)})" for row in seats]
    apart = [
        f"(!{a} | !{b})" for hole in zip(*seats, strict=True) for a, b in combinations(hole, 2)
    ]
    relays = "".join(f"relay {name}\n" for row in seats for name in row)
    return f"plant P\n{relays}never seated = {' & '.join(seated + apart)}\n"
