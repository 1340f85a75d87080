"""Checks one plant in full, in a process of its own, which can be killed in the middle of a proof."""

import asyncio
import contextlib
import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import fslint
from fslint.base.errors import FslintError
from fslint.base.messages import Message
from fslint.engine.results import PlantResult
from fslint.engine.settings import Options
from fslint.interface.context import Progress
from fslint.linter import Linter
from fslint.lsp import hover
from fslint.lsp.session import Checked, as_failure, needs_proof
from fslint.syntax.includes import real_path

_HEARTBEAT = b"."
# -P keeps the working folder, which holds the designs, off the import path.
_COMMAND = (sys.executable, "-P", "-c", f"from {__name__} import main; main()")


class Proofs(NamedTuple):
    plant: PlantResult
    """Of every rule, the quick ones too."""
    hover_lines: Mapping[hover.ElementKey, Sequence[str]]
    """Of the rules that need proofs."""


async def prove(options: Options, checked: Checked) -> Proofs | FslintError:
    """Cancelling this kills the process."""
    # The very bytes that the quick checks saw, whatever is on disk by now.
    overlay = {source.path: source.raw for source in checked.run.plant.sources if source.path}
    # One job, since a killed process would leave its own workers running.
    order = pickle.dumps((options._replace(proof_jobs=1), checked.root, overlay))
    process = await asyncio.create_subprocess_exec(
        *_COMMAND,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(_import_path())},
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
    try:
        output, _ = await process.communicate(order)
    finally:
        if process.returncode is None:
            with contextlib.suppress(ProcessLookupError):
                process.kill()
            await process.communicate()
    if process.returncode:
        why = Message("editor.exit_code", code=process.returncode)
        return FslintError(Message("editor.proofs_stopped", why=why))
    answer: Proofs | FslintError = pickle.loads(output.lstrip(_HEARTBEAT))
    return answer


def _import_path() -> list[str]:
    """The server's own, without the working folder unless fslint itself was loaded from there."""
    home, here = real_path(Path(fslint.__file__)).parents[1], real_path(Path())
    folders = (real_path(Path(entry)) for entry in sys.path)
    return [str(folder) for folder in folders if folder != here or folder == home]


def _check(options: Options, root: Path, overlay: dict[Path, bytes], progress: Progress) -> Proofs:
    linter = Linter(options, overlay)
    run = linter.run(root, progress=progress)
    proved = [item for item in run.outcomes if needs_proof(item[0])]
    return Proofs(linter.judged(run), hover.lines_by_element(run, proved))


def main() -> None:
    gc.set_threshold(500_000, 20, 20)
    # Whatever a plug-in prints must not get into the answer.
    server, sys.stdout = sys.stdout.buffer, sys.stderr

    def beat(doing: str, done: int, total: int) -> None:
        """Ends this process once the server has gone."""
        try:
            server.write(_HEARTBEAT)
            server.flush()
        except OSError:
            os._exit(1)

    options, root, overlay = pickle.load(sys.stdin.buffer)
    try:
        answer = pickle.dumps(_check(options, root, overlay, beat))
    except Exception as error:
        answer = pickle.dumps(as_failure(error))
    server.write(answer)
    server.flush()
