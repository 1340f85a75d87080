"""Where output goes: standard output, a file, and the progress bar."""

import errno
import io
import os
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TextIO

from fslint.base.errors import FslintError
from fslint.base.messages import Message
from fslint.base.writing import write_atomically
from fslint.interface.context import Progress
from fslint.output.screen import Screen, plain_line
from fslint.syntax.includes import real_path
from fslint.syntax.source import TABLE_SUFFIXES

_SECONDS_BEFORE_BAR = 1.0
_SECONDS_BETWEEN_LINES = 30.0
_INPUT_SUFFIXES = (".fsd", ".yaml", ".yml", *TABLE_SUFFIXES)


def refuse_overwriting(file: Path | None, inputs: Sequence[Path | None] = ()) -> None:
    if file:
        real = real_path(file)
        if real.name.lower().endswith(_INPUT_SUFFIXES) or real in (
            real_path(path) for path in inputs if path
        ):
            raise FslintError(Message("files.would_overwrite"), str(file))


@contextmanager
def output(color: str, file: Path | None = None) -> Iterator[Screen]:
    if file and str(file) != "-":
        buffer = io.StringIO()
        yield Screen(buffer, color)
        write_atomically(file, buffer.getvalue().encode())
    else:
        yield from _standard(sys.stdout, color)


def is_for_terminal(file: Path | None) -> bool:
    return (not file or str(file) == "-") and bool(sys.stdout and sys.stdout.isatty())


def write_exactly(content: bytes, file: Path | None) -> None:
    """Writes bytes as they are, past the console's encoding and its line ends."""
    if file and str(file) != "-":
        write_atomically(file, content)
        return
    with output("never") as screen:
        if buffer := getattr(screen.stream, "buffer", None):
            screen.stream.flush()
            buffer.write(content)
        else:
            screen.stream.write(content.decode(errors="surrogateescape"))


@contextmanager
def aside(color: str) -> Iterator[Screen]:
    """Standard error."""
    yield from _standard(sys.stderr, color)


def _standard(stream: TextIO | None, color: str) -> Iterator[Screen]:
    """A reader that stops early, as `head` does, changes neither the verdict nor the exit code."""
    stream = stream or io.StringIO()
    try:
        yield Screen(stream, color)
        stream.flush()
    except OSError as error:
        # Python flushes once more on the way out, and would complain of it.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        # EINVAL is a closed pipe on Windows.
        if error.errno not in (None, errno.EPIPE, errno.EINVAL):
            raise FslintError(
                Message("files.unwritable", why=error.strerror), stream.name
            ) from None


class _Bar:
    """Appears only once a run has taken a second."""

    def __init__(self, screen: Screen) -> None:
        self._screen = screen
        self._state = ("", 0, 1)
        self._finished = threading.Event()
        self._thread = threading.Thread(target=self._show, daemon=True)

    def update(self, label: str, done: int, total: int) -> None:
        self._state = (label, done, total)
        if self._thread.ident is None:
            self._thread.start()

    def _show(self) -> None:
        if self._finished.wait(_SECONDS_BEFORE_BAR):
            return
        from rich import progress

        columns: Any = (
            progress.BarColumn(bar_width=24),
            progress.MofNCompleteColumn(),
            progress.TextColumn("{task.description}", markup=False),
        )
        options: Any = {"auto_refresh": False, "redirect_stdout": False, "redirect_stderr": False}
        with progress.Progress(
            *columns, console=self._screen.console, transient=True, **options
        ) as bar:
            task = bar.add_task("")
            while not self._finished.is_set():
                label, done, total = self._state
                bar.update(
                    task,
                    description=self._screen.text(label),
                    completed=done,
                    total=total,
                    refresh=True,
                )
                self._finished.wait(0.1)

    def close(self) -> None:
        self._finished.set()
        if self._thread.ident is not None:
            self._thread.join()


def _lines_now_and_then(stream: TextIO) -> Progress:
    """For a log, which a bar would fill with control codes."""
    last = time.monotonic()

    def update(label: str, done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last > _SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            with suppress(OSError):
                Screen(stream, "never").show([plain_line(f"fslint: {done}/{total} {label}")])
                stream.flush()

    return update


@contextmanager
def progress_bar(color: str) -> Iterator[Progress | None]:
    if not (sys.stderr and sys.stderr.isatty()):
        yield _lines_now_and_then(sys.stderr) if sys.stderr else None
        return
    bar = _Bar(Screen(sys.stderr, color))
    try:
        yield bar.update
    finally:
        bar.close()


def write_page(page: str, path: Path | None) -> None:
    with output("never", path) as screen:
        # Character references keep it right in whatever encoding it is piped through.
        screen.stream.write(page.encode("ascii", "xmlcharrefreplace").decode())
