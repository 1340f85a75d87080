"""However a file is damaged, the answer is findings or a message, never a traceback."""

import shutil
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fslint
from fslint.engine.settings import Options
from fslint.linter import Linter
from fslint.output.formats import json_format, junit, sarif
from fslint.output.report.page import render
from tests.support.linting import SAMPLES

PIECES = [
    *(bytes([byte]) for byte in b'{}[]()&|!,;:=."#*-\n\t\0\xff 09x'),
    b"open",
    b"plant ",
    b" m",
    b"..",
    b"1.250",
]
DAMAGE = st.lists(
    st.tuples(
        st.randoms(use_true_random=True), st.integers(0, 40), st.sampled_from([b"", *PIECES])
    ),
    min_size=1,
    max_size=4,
)


def damaged(content, edits):
    for rng, length, insert in edits:
        start = rng.randrange(len(content) + 1)
        content = content[:start] + insert + content[start + rng.choice((0, 1, length)) :]
    return content


@cache
def plant_of(path):
    """Finding it reads every design in the repository."""
    (root,) = Linter(Options()).find([path])
    return root


@pytest.mark.parametrize(
    "name",
    [
        "valdora/circuits.fsd",
        "valdora/tracks.fsd",
        "valdora/points-and-signals.fsd",
        "faulty/roccanera.fsd",
        "acei/after.fsd",
        "halt/piano-cavi.csv",
    ],
)
@settings(max_examples=settings().max_examples // 4)  # each example lints a whole station
@given(edits=DAMAGE, lang=st.sampled_from(["en", "it"]))
def test_a_damaged_design(name, edits, lang):
    path = (SAMPLES / name).resolve()
    linter = Linter(Options(lang=lang), {path: damaged(path.read_bytes(), edits)})
    run = linter.run(plant_of(path))
    result = linter.result([run.result()])
    assert all(finding.line >= 1 and finding.message for finding in result.findings)
    assert all(module.render(result, True) for module in (json_format, junit, sarif))
    assert render(result, [run], {})


@pytest.mark.parametrize("name", [".fslint.yaml", "valley-railway.yaml"])
@given(edits=DAMAGE)
def test_a_damaged_config_or_pack(tmp_path, name, edits):
    shutil.copytree(SAMPLES / "pack", tmp_path, dirs_exist_ok=True)
    (tmp_path / name).write_bytes(damaged((SAMPLES / "pack" / name).read_bytes(), edits))
    refusal = None
    try:
        fslint.lint_path(tmp_path / "halt.fsd")
    except fslint.FslintError as error:
        refusal = error
    assert refusal is None or (refusal.place and "crashed" not in str(refusal))
