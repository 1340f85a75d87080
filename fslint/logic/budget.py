"""The limit on a proof's work. It counts steps and not time, so verdicts are repeatable."""

import math
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Protocol, TypeVar

T = TypeVar("T")

_SECONDS_BETWEEN_LOOKS = 0.05
_LOOKS_AFTER_CTRL_C = 10


class OutOfWorkError(Exception):
    """The budget ran out before an answer."""


class Interruptible(Protocol):
    def unpaid_work(self) -> int: ...

    def interrupt(self) -> None: ...


class Budget:
    """A unit of work is about a microsecond."""

    def __init__(self, work: float) -> None:
        self.left = work
        self.solving: Interruptible | None = None
        """The solver whose call is under way."""

    def spend(self, work: int) -> None:
        self.left -= work
        if self.left < 0:
            raise OutOfWorkError

    @contextmanager
    def at_most(self, work: float) -> Iterator[None]:
        """For a side task, which is given up quietly if so much work does not suffice."""
        kept = max(0.0, self.left - work)
        self.left -= kept
        try:
            with suppress(OutOfWorkError):
                yield
        finally:
            self.left += kept

    def run(self, task: Callable[[], T]) -> T:
        """Does the task so that a SAT call which overruns this budget is stopped."""
        worker = threading.current_thread()
        if not isinstance(worker, _Worker):
            return supervised(lambda: self.run(task))
        if worker.is_cancelled:
            raise KeyboardInterrupt
        worker.budget = self
        return task()


class _Worker(threading.Thread):
    budget = Budget(0)
    """The budget of the task that is running."""
    is_cancelled = False

    def stop_overrun(self) -> None:
        budget = self.budget
        if self.is_cancelled:
            budget.left = -math.inf
        left, solver = budget.left, budget.solving
        if solver and solver.unpaid_work() > left:
            solver.interrupt()


def supervised(task: Callable[[], T]) -> T:
    """Does the task in another thread, while this one stops a SAT call that overruns, or on Ctrl-C.

    python-sat's own budget calls are not used: they parse a C long into a 64-bit variable, so half
    of it is left unset on Windows. A call is stopped only once it has overspent, and one that has
    overspent counts as out of work even if it ended, so timing decides nothing.
    """
    results: list[T] = []
    errors: list[BaseException] = []
    ended = threading.Event()

    def work() -> None:
        try:
            results.append(task())
        except BaseException as error:
            errors.append(error)
        ended.set()

    worker = _Worker(target=work, daemon=True)
    try:
        worker.start()
        while not ended.wait(_SECONDS_BETWEEN_LOOKS):
            worker.stop_overrun()
    except BaseException:
        worker.is_cancelled = True
        for _ in range(_LOOKS_AFTER_CTRL_C):
            worker.stop_overrun()
            if ended.wait(_SECONDS_BETWEEN_LOOKS):
                break
        raise
    if errors:
        raise errors.pop()
    return results[0]
