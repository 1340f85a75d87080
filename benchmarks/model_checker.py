"""Puts a sample of a plant's questions to ABC's `pdr`, and compares its time and verdicts."""

import math
import random
import shutil
import statistics
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

from benchmarks.timing import once

ABC = shutil.which("berkeley-abc") or shutil.which("abc")


class Exported(NamedTuple):
    file: Path
    name: str
    check: tuple[str, str]
    """The rule and the subject."""
    is_wanted: bool
    is_alone: bool
    """Whether it is its check's only question."""


def _export(plant, select, count, seed, folder):
    from fslint.checks.shared.proving import agenda, prover_of
    from fslint.cli.export import context_for
    from fslint.engine.settings import Options
    from fslint.linter import Linter
    from fslint.logic.aiger import encode

    context = context_for(plant, Linter(Options(select=[select])).workspace.settings_for(plant))
    questions, sample = agenda(context), []
    sizes = Counter((code, element) for code, element, _ in questions)
    for code, element, asked in random.Random(seed).sample(questions, min(count, len(questions))):
        file = Path(folder, f"{len(sample)}.aig")
        file.write_bytes(encode(prover_of(context).network, asked.goal, [asked.name]))
        is_alone = sizes[code, element] == 1
        sample.append(
            Exported(file, asked.name, (code, element.subject), asked.is_wanted, is_alone)
        )
    return sample, len(questions)


def _reached_by_abc(output):
    if "Property proved" in output:
        return False
    if "was asserted in frame" in output:
        return True
    if "UNDECIDED" not in output:
        raise SystemExit(f"ABC gave no verdict:\n{output[-2000:]}")
    return None


def _reached_by_fslint(question, report):
    """None where the report does not tell: a failure does not say which of its questions it is of."""
    _, subject = question.check
    if any((item["rule"], item["subject"]) == question.check for item in report["skipped"]):
        return None
    if any((item["rule"], item["subject"]) == ("RL02", subject) for item in report["findings"]):
        return None
    if any((item["rule"], item["subject"]) == question.check for item in report["findings"]):
        return not question.is_wanted if question.is_alone else None
    return question.is_wanted


def compare(plant, select, report, seconds, options):
    """`report` and `seconds` are fslint's, for all the questions. Gives the count of disagreements."""
    with tempfile.TemporaryDirectory() as folder:
        # In another process, since a child's peak memory starts from the size of its parent.
        with ProcessPoolExecutor(1) as pool:
            task = pool.submit(_export, plant, select, options.abc_questions, options.seed, folder)
            sample, total = task.result()
        timings, left = [], options.abc_ratio * seconds or math.inf
        for question in sample:
            limit = math.ceil(min(options.abc_seconds, left))
            timings.append(once([ABC, "-c", f'read "{question.file}"; pdr -T {limit}']))
            if (left := left - timings[-1].seconds) <= 0:
                break
    del sample[len(timings) :]
    verdicts = Counter()
    for question, timing in zip(sample, timings, strict=True):
        theirs = _reached_by_abc(timing.output)
        ours = _reached_by_fslint(question, report) if report else None
        if theirs is None or ours is None:
            verdicts["undecided by ABC" if theirs is None else "with no verdict from fslint"] += 1
        else:
            verdicts["agree" if theirs == ours else "DISAGREE"] += 1
            if theirs != ours:
                print(
                    f"    DISAGREEMENT on {question.name}: reached by ABC {theirs}, fslint {ours}"
                )
    mean = statistics.mean(timing.seconds for timing in timings)
    bound = "at least" if verdicts["undecided by ABC"] else "about"
    print(
        f"  ABC pdr, {len(sample)} of {total} questions (seed {options.seed}), a process each, "
        f"at most {options.abc_seconds} s each: mean {mean:.2f} s, "
        f"{max(timing.megabytes for timing in timings):.0f} MB; "
        + ", ".join(f"{count} {verdict}" for verdict, count in sorted((+verdicts).items()))
    )
    if report:
        print(
            f"    scaled to all {total}: {bound} {mean * total:.0f} s, "
            f"{mean * total / seconds:.1f} times fslint's time"
        )
    return verdicts["DISAGREE"]
