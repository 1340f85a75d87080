"""Runs each plant's proofs in the background, and keeps them while its files stay the same."""

import asyncio
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from fslint.base.errors import FslintError
from fslint.base.messages import Message
from fslint.engine.results import Result
from fslint.engine.settings import Options
from fslint.lsp.proof_process import Proofs, prove
from fslint.lsp.session import Checked, Snapshot, as_failure

_PAUSE = 0.3
"""Seconds. A process for every word typed would only slow the quick checks."""
_AT_ONCE = 2


class Standing(NamedTuple):
    """All that is known of a plant for now."""

    result: Result
    proofs: Proofs | None = None
    unproved: FslintError | None = None
    """Why the proofs are missing."""
    is_pending: bool = False


class _Job(NamedTuple):
    checked: Checked
    task: asyncio.Task[Proofs | FslintError]

    def answers_for(self, checked: Checked | None) -> bool:
        return (
            checked is not None
            and checked.files == self.checked.files
            and checked.result.findings == self.checked.result.findings
        )

    @property
    def answer(self) -> Proofs | FslintError | None:
        return self.task.result() if self.task.done() and not self.task.cancelled() else None


class BackgroundProofs:
    def __init__(self, options: Options, on_answer: Callable[[], None]) -> None:
        self._options = options
        self._on_answer = on_answer
        self._jobs: dict[Path, _Job] = {}
        self._turns = asyncio.Semaphore(_AT_ONCE)

    def follow(self, snapshot: Snapshot) -> None:
        """Drops the proofs of texts that have changed, and starts those that are missing."""
        wanted = {item.root: item for item in snapshot.plants.values() if item.awaits_proofs}
        for root, job in list(self._jobs.items()):
            if not job.answers_for(wanted.get(root)):
                self._jobs.pop(root).task.cancel()
        for root, checked in wanted.items():
            if root not in self._jobs:
                task = asyncio.create_task(self._prove(checked))
                task.add_done_callback(self._finished)
                self._jobs[root] = _Job(checked, task)

    def forget_failures(self) -> None:
        self._jobs = {
            root: job for root, job in self._jobs.items() if not isinstance(job.answer, FslintError)
        }

    def standing(self, checked: Checked) -> Standing:
        quick, job = checked.result, self._jobs.get(checked.root)
        if not checked.awaits_proofs:
            return Standing(quick)
        answer = job.answer if job and job.answers_for(checked) else None
        if answer is None:
            pending = FslintError(Message("editor.pending", plant=checked.run.plant.title))
            return Standing(quick, unproved=pending, is_pending=True)
        if isinstance(answer, FslintError):
            return Standing(quick, unproved=answer)
        whole = Result(
            [answer.plant],
            quick.rules,
            quick.circulars,
            quick.lang,
            quick.as_of,
            quick.excluded,
            quick.notices,
        )
        return Standing(whole, answer)

    async def _prove(self, checked: Checked) -> Proofs | FslintError:
        await asyncio.sleep(_PAUSE)
        async with self._turns:
            try:
                return await prove(self._options, checked)
            except Exception as error:
                return as_failure(error)

    def _finished(self, task: asyncio.Task[Proofs | FslintError]) -> None:
        if not task.cancelled():
            self._on_answer()
