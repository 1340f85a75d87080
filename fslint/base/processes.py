"""Worker processes, which never outlive their parent and never import from the working folder."""

import gc
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

T = TypeVar("T")
R = TypeVar("R")

Telling = Callable[[str], None]

_SAFE_PATH = "PYTHONSAFEPATH"
_SECONDS_BETWEEN_LOOKS = 0.05
_MOST_WORKERS = 60
"""Windows allows no more."""


@contextmanager
def safe_imports() -> Iterator[None]:
    """Keeps the working folder off the workers' import path.

    They would look there first for `pickle.py`.
    """
    if os.environ.get(_SAFE_PATH):
        yield
        return
    os.environ[_SAFE_PATH] = "1"
    try:
        yield
    finally:
        os.environ.pop(_SAFE_PATH, None)


def in_processes(
    work: Callable[[T, Telling], R], tasks: Sequence[T], tell: Telling, jobs: int
) -> list[R]:
    """The result of each task. What `work` tells as it goes is passed on in this process."""
    if jobs < 2 or len(tasks) < 2:
        return [work(task, tell) for task in tasks]
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor, wait

    # Not forked, since the progress bar has a thread.
    context, others = multiprocessing.get_context("spawn"), set(multiprocessing.active_children())
    with safe_imports():
        told, workers = context.SimpleQueue(), min(jobs, len(tasks), _MOST_WORKERS)
        with ProcessPoolExecutor(workers, context, _start_worker, (told,)) as pool:
            try:
                futures = [pool.submit(_work_and_tell, work, task) for task in tasks]
                while wait(futures, _SECONDS_BETWEEN_LOOKS).not_done:
                    while not told.empty():
                        tell(told.get())
                    for future in futures:
                        if future.done():
                            future.result()  # one failure stops them all
            except BaseException:
                for worker in set(multiprocessing.active_children()) - others:
                    worker.terminate()
                raise
    return [future.result() for future in futures]


_told: list[Any] = []


def _start_worker(told: Any) -> None:
    import multiprocessing

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which stops us
    threading.Thread(target=end_with_parent, daemon=True).start()
    gc.set_threshold(500_000, 20, 20)
    _told.append(told)


def _work_and_tell(work: Callable[[T, Telling], R], task: T) -> R:
    return work(task, _told[0].put)
