"""Times whole processes."""

import os
import signal
import statistics
import subprocess
import sys
import threading
import time
from pathlib import Path
from typing import NamedTuple

PROGRAMS = Path(sys.executable).parent


class Timing(NamedTuple):
    seconds: float
    megabytes: float
    """Of the largest process, where the command starts others."""
    output: str
    was_stopped: bool = False
    cpu_seconds: float = 0


def once(command, expected=(0,), env=None, limit=None):
    """After `limit` seconds the command is interrupted, so that it ends its own workers."""
    start = time.perf_counter()
    with subprocess.Popen(
        [PROGRAMS / command[0], *command[1:]], stdout=subprocess.PIPE, text=True, env=env
    ) as child:
        alarm = threading.Timer(limit or 0, os.kill, (child.pid, signal.SIGINT))
        if limit:
            alarm.start()
        try:
            output = child.stdout.read()
        finally:
            was_stopped = alarm.finished.is_set()
            alarm.cancel()
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in expected and not was_stopped:
        sys.exit(f"{command} exited with {child.returncode}:\n{output[-2000:]}")
    seconds, cpu_seconds = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    return Timing(seconds, usage.ru_maxrss / 1024, output, was_stopped, cpu_seconds)


def medians(commands, runs, expected=0):
    """The commands take turns, so that a busy spell slows them alike. A first run is not counted."""
    rounds = [[once(command, [expected]) for command in commands] for _ in range(runs + 1)][1:]
    return [
        Timing(
            statistics.median(t.seconds for t in timings),
            max(t.megabytes for t in timings),
            timings[0].output,
        )
        for timings in zip(*rounds, strict=True)
    ]
