"""Times whole processes."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

PROGRAMS = Path(sys.executable).parent


class Timing(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def once(command, expected=0):
    start = time.perf_counter()
    with subprocess.Popen(
        [PROGRAMS / command[0], *command[1:]], stdout=subprocess.PIPE, text=True
    ) as child:
        output = child.stdout.read()
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode != expected:
        sys.exit(f"{command} exited with {child.returncode}:\n{output[-2000:]}")
    return Timing(time.perf_counter() - start, usage.ru_maxrss / 1024, output)


def medians(commands, runs, expected=0):
    """The commands take turns, so that a busy spell slows them alike. A first run is not counted."""
    rounds = [[once(command, expected) for command in commands] for _ in range(runs + 1)][1:]
    return [
        Timing(
            statistics.median(t.seconds for t in timings),
            max(t.megabytes for t in timings),
            timings[0].output,
        )
        for timings in zip(*rounds, strict=True)
    ]
