"""Keeps a group's answers in the user's cache, with the lemmas and traces that they rest on.

A file is for one group of one design, with one budget and one version of the prover, so it holds
just what a new search would find. Every proof in it is checked again, and if one fails, none of the
file is used. Its traces are replayed, as all are.
"""

import contextlib
import hashlib
import json
from collections.abc import Callable, Sequence
from copy import deepcopy
from importlib.metadata import version
from pathlib import Path
from typing import Any

from fslint.base.errors import FslintError
from fslint.base.resources import cache_folder
from fslint.base.writing import write_atomically
from fslint.logic.budget import Budget, OutOfWorkError
from fslint.logic.inquiry import Answer
from fslint.logic.model.goal import Goal, Lemma, stages_before
from fslint.logic.model.network import Network
from fslint.logic.prove.facts import Facts
from fslint.logic.prover import Question

_FILES_KEPT = 200
_DAMAGE = (OSError, ValueError, TypeError, LookupError, ArithmeticError, RecursionError)


def _digest(*items: object) -> str:
    return hashlib.sha256(repr(items).encode()).hexdigest()


class Memory:
    def __init__(self, network: Network, questions: Sequence[Question], work: float) -> None:
        self._network, self._questions, self._work = network, questions, work
        self._stages = stages_before(stage for item in questions for stage in item.goal.stages)
        self._numbers = {stage: number for number, stage in enumerate(self._stages)}
        self._entries: list[Any] = []
        plant = network.start, network.guard, network.rank, network.legal, network.graph.inputs
        asked = [(q.goal.cases, q.is_wanted, q.part and sorted(q.part)) for q in questions]
        self._design = _digest(plant, asked, [*map(vars, self._stages)], work)
        folder = cache_folder()
        self._path = folder and folder / f"proofs-{self._design[:32]}.json"

    def _seal(self, entries: list[Any]) -> str:
        """Another version of the prover might find other answers, so its files are not used."""
        source = [file.read_bytes() for file in sorted(Path(__file__).parent.rglob("*.py"))]
        return _digest(self._design, entries, source, version("python-sat"), version("clingo"))

    def recall(self, wanted: int, starting: Callable[[str], None]) -> list[Answer] | None:
        with contextlib.suppress(OutOfWorkError, *_DAMAGE):
            digest, entries = json.loads(self._path.read_bytes() if self._path else "")
            if digest == self._seal(entries) and len(entries) >= wanted:
                return self._checked(entries[:wanted], starting)
        return None

    def _checked(self, entries: list[Any], starting: Callable[[str], None]) -> list[Answer] | None:
        # On a copy, since the gates that checking adds would steer a search that may yet be needed.
        network, known = deepcopy(self._network), dict[object, Facts]()
        answers = []
        for question, (status, trace, proofs) in zip(self._questions, entries, strict=False):
            starting(question.name)
            if (part := question.part) not in known:
                known[part] = Facts(network.within(part))
            answers.append(Answer(status, trace))
            if not self._holds(known[part], question.goal, answers[-1], proofs):
                return None
        return answers

    def _holds(self, facts: Facts, goal: Goal, answer: Answer, proofs: list[Any]) -> bool:
        budget = Budget(self._work)

        def check() -> bool:
            if not all(facts.accept([*map(self._lemma, proof)], budget) for proof in proofs):
                return False
            return answer.status != "never" or all(facts.rules_out(c, budget) for c in goal.cases)

        return budget.run(check)

    def _lemma(self, stored: list[Any]) -> Lemma:
        stage, literals, turn = stored
        return Lemma(self._stages[stage], tuple(literals), turn)

    def note(self, answer: Answer, proofs: Sequence[Sequence[Lemma]]) -> None:
        stored = [
            [[self._numbers[stage], list(literals), turn] for stage, literals, turn in proof]
            for proof in proofs
        ]
        self._entries.append([answer.status, list(answer.trace), stored])

    def keep(self) -> None:
        if self._path is None:
            return
        with contextlib.suppress(OSError, FslintError):
            entries = json.loads(json.dumps(self._entries))
            write_atomically(self._path, json.dumps([self._seal(entries), entries]).encode())
            files = self._path.parent.glob("proofs-*.json")
            for old in sorted(files, key=lambda file: file.stat().st_mtime)[:-_FILES_KEPT]:
                old.unlink()
