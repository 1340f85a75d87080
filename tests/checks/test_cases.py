"""Each rule's own examples, and the cases in `cases/`."""

from pathlib import Path

import pytest
import yaml

from fslint.linter import load_rules
from tests.support.linting import codes, lint, outcome

RULES = load_rules(()).rules
CASES = [
    pytest.param(code, expected, design, bool(marks), id=f"{code}-{number}")
    for file in sorted((Path(__file__).parent / "cases").glob("*.yaml"))
    for code, cases in yaml.safe_load(file.read_text(encoding="utf-8")).items()
    for number, (expected, design, *marks) in enumerate(cases)
]
# These need more than one file, or have their edges in `syntax/`, `reading/` and `engine/`.
NEED_FILES = {"DS09", "DS10"}
READING = {"DS01", "DS02", "DS03", "DS04", "DS08"}
WITH_EXAMPLES = sorted(RULES.keys() - NEED_FILES)


@pytest.mark.parametrize(("code", "expected", "design", "is_boundary"), CASES)
def test_case(code, expected, design, is_boundary):
    if code.startswith("AC") and not design.startswith("plant"):
        design = f"plant P {{ kind: acei; scheme: I0/16 }}\n{design}"
    assert outcome(design, code) == expected
    assert outcome(design, code, lang="it") == expected


def test_every_rule_has_a_boundary_case():
    covered = {case.values[0] for case in CASES if case.values[3]}
    assert covered == RULES.keys() - NEED_FILES - READING


@pytest.mark.parametrize("lang", ["en", "it"])
@pytest.mark.parametrize("code", WITH_EXAMPLES)
def test_failing_example(code, lang):
    # The counter of RL02 defeats the whole budget too, but that takes several seconds.
    effort = 0.02 if code == "RL02" else 1
    result = lint(RULES[code].example("failing"), code, lang=lang, effort=effort)
    assert set(codes(result)) == {code}
    for finding in result.findings:
        assert code in READING or finding.remedy
        assert [item.id for item in finding.citations] == [id for id, _ in RULES[code].cites]


@pytest.mark.parametrize("code", WITH_EXAMPLES)
def test_passing_example(code):
    example = RULES[code].example("passing")
    if code in READING:
        assert code not in codes(lint(example))
    else:
        assert outcome(example, code) == "passed"
