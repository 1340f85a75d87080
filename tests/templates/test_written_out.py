"""The benchmark of mutants changes one use of a template, and not the others."""

from pathlib import Path

import pytest

from benchmarks.mutants import mutants_of
from tests.support.designs import contents


@pytest.mark.parametrize("uses", ["use T { s: 1 }\nuse T { s: 2 }", 'include T "t.csv"'])
def test_a_mutant_of_a_use(uses, write):
    write("t.csv", "s\n1\n2\n")
    write(
        "lib.fsd",
        "defaults relay { contacts: 8 }\ntemplate T { relay W<s> = K; relay V<s> { rest: up } }",
    )
    design = f'key K\ninclude "lib.fsd"\n{uses}\n'
    path = write("p.fsd", f"{design}plant P").resolve()
    (mutant,) = (item for item in mutants_of(path) if item.description.endswith("W2: invert K"))
    assert mutant.file == Path("p.fsd")
    assert contents(design[: mutant.start] + mutant.text + design[mutant.end :]) == contents("""
    defaults relay { contacts: 8 }; key K
    relay W1 = K; relay V1 { rest: up }; relay W2 = !K; relay V2 { rest: up }
    """)
