"""Times `fslint compare` on revisions of Borgo Lento, beside a check of the new side alone."""

import shutil
import tempfile
from pathlib import Path

from benchmarks.timing import once

SAMPLE = Path(__file__).parents[1] / "samples" / "borgo-lento"
REVISIONS = {
    "no change": ("", ""),
    "a shorter timer": ("delay: 120 s", "delay: 3 s"),
    "a contact that adds nothing": ("L11e & (L12e | T12)", "L11e & (L12e | T12 | T12 & T11)"),
    "a further condition": ("L11e & (L12e | T12)", "L11e & ApPW & (L12e | T12)"),
    "a wrong contact": ("(L11e | T11)", "(L11e | T12)"),
}
RUNS = 5


def fastest(*arguments):
    return min(once(["fslint", *arguments, "--no-cache"], (0, 1)).seconds for _ in range(RUNS))


def main():
    print(f"checking the sample: {fastest('check', SAMPLE):.2f} s")
    for name, (old, new) in REVISIONS.items():
        with tempfile.TemporaryDirectory() as scratch:
            revised = shutil.copytree(SAMPLE, Path(scratch, "revised"))
            text = (revised / "logic.fsd").read_text("utf-8")
            assert old in text
            (revised / "logic.fsd").write_text(text.replace(old, new, 1), "utf-8")
            check, compare = fastest("check", revised), fastest("compare", SAMPLE, revised)
        print(f"{name}: {compare:.2f} s, {compare / check:.1f} times its check of {check:.2f} s")


if __name__ == "__main__":
    main()
