"""What the benchmarks of proofs share: their options, and one plant timed beside ABC."""

import json
import os
import shutil
import statistics
import sys
from collections import Counter
from pathlib import Path

from benchmarks import model_checker
from benchmarks.timing import PROGRAMS, once

SAMPLES = Path(__file__).parents[1] / "samples"


def add_options(parser):
    def add(name, default, text):
        text += " (default: %(default)s)"
        parser.add_argument(name, type=int, default=default, metavar="N", help=text)

    add("--abc-seconds", 5, "ABC's limit for each question")
    add("--abc-questions", 12, "how many of each plant's questions ABC gets; 0 for none")
    add("--abc-ratio", 0, "stop ABC once it has had this many times fslint's time; 0 for never")
    add("--seed", 1, "chooses those questions")
    add("--runs", 1, "give the median of this many runs of fslint")
    add("--limit", 0, "interrupt a run of fslint after this many seconds; 0 for never")
    parser.add_argument("--jobs", metavar="N", help="passed to fslint")
    parser.add_argument("--other", metavar="PROGRAM", help="another fslint to compare with")


class Program:
    """An fslint, warmed up on other plants, with a cache folder of its own."""

    def __init__(self, path, scratch, options, environment):
        self.path, self._options = path, options
        self._environment = {**environment, "XDG_CACHE_HOME": str(scratch)}
        # A checkout is timed as compiled code too, as an installed program is.
        self._environment["PYTHONPYCACHEPREFIX"] = str(scratch / "compiled")
        self._environment.pop("PYTHONDONTWRITEBYTECODE", None)
        scratch.mkdir()
        for sample in ("faulty", "castelbrina"):
            self._output(SAMPLES / sample, "--format", "json")
        self._no_cache = ["--no-cache"] if "--no-cache" in self._output("--help") else []
        self.knows_routes = "RT01" in self._output("rules")

    def _output(self, *arguments):
        return once([self.path, *arguments], (0, 1), self._environment).output

    def check(self, plant, select="ALL", cache=False):
        """The timing, and the JSON report unless the run was interrupted."""
        command = [self.path, plant, "--select", select, "--format", "json"]
        command += [] if cache else self._no_cache
        command += ["--jobs", self._options.jobs] if self._options.jobs else []
        timings = []
        for _ in range(1 if cache else self._options.runs):  # a cached run changes the next
            timings.append(once(command, (0, 1), self._environment, self._options.limit))
            if timings[-1].was_stopped:
                return timings[-1], None
        timing = timings[0]._replace(
            seconds=statistics.median(item.seconds for item in timings),
            cpu_seconds=statistics.median(item.cpu_seconds for item in timings),
            megabytes=max(item.megabytes for item in timings),
        )
        return timing, json.loads(timing.output)


def described(timing, report):
    cost = f"{timing.seconds:.2f} s ({timing.cpu_seconds:.2f} s of CPU), "
    cost += f"{timing.megabytes:.0f} MB in the largest process"
    if report is None:
        return f"INTERRUPTED after {cost}"
    found = Counter(finding["rule"] for finding in report["findings"])
    undecided = found.pop("RL02", 0)
    skipped = sum("proof" not in item["missing"] for item in report["skipped"])
    return (
        f"{cost}; {undecided} undecided, {skipped} otherwise skipped, "
        f"findings: {', '.join(f'{n} {code}' for code, n in sorted(found.items())) or 'none'}"
    )


class Bench:
    def __init__(self, options, scratch):
        self.options, self.scratch, self.faults = options, scratch, 0
        if options.abc_questions and not model_checker.ABC:
            sys.exit("berkeley-abc is not installed; --abc-questions 0 does without it")
        self.own = Program(PROGRAMS / "fslint", scratch / "own", options, os.environ)
        self.other = None
        if options.other:
            path = shutil.which(options.other) or sys.exit(f"cannot run {options.other}")
            # With PYTHONPATH it could import this checkout instead of its own code.
            plain = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
            self.other = Program(os.path.realpath(path), scratch / "other", options, plain)

    def measure(self, title, plant, select="ALL", *, errors=0, routes=0):
        """`errors` is how many the plant was made to have."""
        print(title, flush=True)
        timing, report = self.own.check(plant, select)
        print(f"  fslint: {described(timing, report)}")
        if report and routes:
            print(f"    {timing.seconds / routes:.2f} s for each route")
        if report and report["summary"]["errors"] != errors:
            print(f"    UNEXPECTED: the plant has {errors} errors")
            self.faults += 1
        if self.other and (self.other.knows_routes or not routes):
            theirs, their_report = self.other.check(plant, select)
            print(f"  the other fslint: {described(theirs, their_report)}")
            if report:
                bound = "" if their_report else "at least "
                print(f"    {bound}{theirs.seconds / timing.seconds:.1f} times this one's time")
        if self.options.abc_questions:
            self.faults += model_checker.compare(
                plant, select, report, timing.seconds, self.options
            )
        sys.stdout.flush()
