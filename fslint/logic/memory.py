"""Keeps the lemmas and traces of slow proofs in the user's cache, and checks them again on use.

Nothing read here is believed, so a stale or damaged file costs only time.
"""

import contextlib
import hashlib
import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from fslint.base.errors import FslintError
from fslint.base.resources import cache_folder
from fslint.base.writing import write_atomically
from fslint.logic.budget import OutOfWorkError, finished
from fslint.logic.inquiry import Answer, Inquiry
from fslint.logic.knowledge import Knowledge
from fslint.logic.model.goal import Lemma
from fslint.logic.model.moves import Pace
from fslint.logic.prover import Question

_WORTH_KEEPING = 100_000
_FILES_KEPT = 200
_DAMAGE = (
    OSError,
    ValueError,
    TypeError,
    LookupError,
    AttributeError,
    ArithmeticError,
    RecursionError,
)


class _Stored(NamedTuple):
    part: str
    lemmas: list[tuple[str, tuple[int, ...]]]
    """Each with the name of its stage."""
    begin_at: Pace | None


class Memory:
    def __init__(self, inquiry: Inquiry, questions: Sequence[Question]) -> None:
        self._inquiry = inquiry
        self._stages = {s.name: s for question in questions for s in question.goal.stages}
        self._path = self._file_for(questions[0].group)
        self._proofs: list[_Stored] = []
        self._traces: dict[str, list[int]] = {}
        self._taught: set[int] = set()
        with contextlib.suppress(*_DAMAGE):
            self._read()

    def _file_for(self, group: int) -> Path | None:
        folder = cache_folder()
        name = hashlib.sha256(f"{self._inquiry.network.fingerprint()} {group}".encode()).hexdigest()
        return folder and folder / f"proofs-{name[:32]}.json"

    def _read(self) -> None:
        stored: Any = json.loads(self._path.read_bytes()) if self._path else {}
        self._proofs = [
            _Stored(
                str(part),
                [(str(stage), tuple(map(int, literals))) for stage, literals in lemmas],
                None if begin_at is None else {1: Pace.SLOW, 2: Pace.INPUT}[begin_at],
            )
            for part, lemmas, begin_at in stored["proofs"]
        ]
        self._traces = {str(name): [*map(int, moves)] for name, moves in stored["traces"].items()}

    def recall(self, question: Question) -> Answer | None:
        """A trace that still meets the goal. Otherwise the lemmas that still hold are made known."""
        known = self._inquiry.knowledge(question.goal.literals)
        trace = self._traces.get(question.name)
        if trace is not None and known.start.seeking(question.goal).follows(trace):
            return Answer("met", trace)
        if (part := self._inquiry.loops.behind(question.goal.literals)) not in self._taught:
            self._taught.add(part)
            for proof in self._proofs:
                if proof.part == hex(part) and proof.lemmas and self._is_of_this_run(proof):
                    self._teach(known, proof)
        return None

    def _is_of_this_run(self, proof: _Stored) -> bool:
        return all(name in self._stages for name, _ in proof.lemmas)

    def _teach(self, known: Knowledge, proof: _Stored) -> None:
        lemmas = [Lemma(self._stages[name], literals) for name, literals in proof.lemmas]
        budget, begin_at = self._inquiry.budget(), proof.begin_at
        with contextlib.suppress(OutOfWorkError):
            if begin_at is None:
                budget.run(lambda: known.learn(lemmas, budget))
            else:
                budget.run(lambda: finished(known.learn_by_rounds(lemmas[0], begin_at, budget)))

    def keep(self, answers: Mapping[str, Answer]) -> None:
        if self._path is None or self._inquiry.work < _WORTH_KEEPING:
            return
        proofs = [
            _Stored(hex(part), [(lemma.stage.name, lemma.literals) for lemma in lemmas], begin_at)
            for part, known in self._inquiry.parts.items()
            for lemmas, begin_at in known.proofs
        ]
        # Those of rules that are off in this run may serve the next.
        proofs += [p for p in self._proofs if not self._is_of_this_run(p) and p not in proofs]
        met = {name: answer.trace for name, answer in answers.items() if answer.status == "met"}
        with contextlib.suppress(OSError, FslintError):
            content = json.dumps({"proofs": proofs, "traces": self._traces | met})
            write_atomically(self._path, content.encode())
            files = self._path.parent.glob("proofs-*.json")
            for old in sorted(files, key=lambda file: file.stat().st_mtime)[:-_FILES_KEPT]:
                old.unlink()
