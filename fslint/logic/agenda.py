"""Answers a plant's questions, group by group, in as many processes as there are to spare.

A group depends only on the design. It starts knowing nothing, and is answered in order from its
first question to the last that is wanted. So no answer depends on the number of processes, on
which rules are on, or on the cache, which can only repeat the same answers.
"""

from collections.abc import Callable, Container, Sequence
from typing import NamedTuple

from fslint.base.processes import Telling, in_processes
from fslint.logic.budget import Budget, supervised
from fslint.logic.inquiry import NEVER, Answer, Inquiry
from fslint.logic.memory import Memory
from fslint.logic.model.excerpt import Excerpt
from fslint.logic.model.goal import Goal
from fslint.logic.model.network import Network
from fslint.logic.prover import Prover, Question

_RELAYS_WORTH_A_PROCESS = 60
_WORK_WORTH_KEEPING = 200_000


class _Job(NamedTuple):
    network: Network
    questions: Sequence[Question]
    wanted: int
    """How many of the questions, counting from the first, need an answer."""
    work: float
    remember: bool


def answer_all(
    prover: Prover,
    questions: Sequence[Question],
    wanted: Container[Goal],
    progress: Callable[[str, int, int], None] | None,
    jobs: int,
    remember: bool,
) -> dict[Goal, Answer]:
    """Answers at least the wanted goals."""
    answers, groups = dict[Goal, Answer](), dict[tuple[str, int], list[Question]]()
    asked = {question.group for question in questions if question.goal in wanted}
    questions = [question for question in questions if question.group in asked]
    # All in one thread, since starting one for each would cost more than the shortcuts do.
    settled = supervised(lambda: [item.shortcut and item.shortcut() for item in questions])
    for question, is_settled in zip(questions, settled, strict=True):
        if is_settled:
            answers[question.goal] = (
                Answer("met", is_replayed=True) if question.is_wanted else NEVER
            )
        else:
            groups.setdefault(question.group, []).append(question)
    needed = [group for group in groups.values() if any(item.goal in wanted for item in group)]
    group_jobs = [_job(prover, group, wanted, remember) for group in needed]
    done, total = 0, sum(job.wanted for job in group_jobs)

    def starting(name: str) -> None:
        nonlocal done
        if progress:
            progress(name, done, total)
        done += 1

    is_large = len(prover.network.relays) >= _RELAYS_WORTH_A_PROCESS
    found = in_processes(_answer_job, group_jobs, starting, jobs if is_large else 1)
    for group, some in zip(needed, found, strict=True):
        answers.update(zip((question.goal for question in group), some, strict=False))
    return answers


def _job(
    prover: Prover, group: Sequence[Question], wanted: Container[Goal], remember: bool
) -> _Job:
    excerpt = Excerpt(prover.network)
    own = [item._replace(goal=excerpt.goal(item.goal), shortcut=None) for item in group]
    last = max(number for number, item in enumerate(group, 1) if item.goal in wanted)
    cone = excerpt.network.cone({literal for item in own for literal in item.goal.literals})
    return _Job(excerpt.network.part(cone), own, last, prover.budget().left, remember)


def _answer_job(job: _Job, starting: Telling) -> list[Answer]:
    return supervised(lambda: _recalled_or_found(job, starting))


def _recalled_or_found(job: _Job, starting: Telling) -> list[Answer]:
    network, questions, wanted, work, remember = job
    memory = None
    if remember:
        memory = Memory(network, questions, work)
        if recalled := memory.recall(wanted, starting):
            return recalled
    inquiries: dict[frozenset[int] | None, Inquiry] = {}
    answers, spent = [], 0.0
    for name, goal, is_wanted, _, _, part in questions[:wanted]:
        starting(name)
        if part not in inquiries:
            inquiries[part] = Inquiry(network.within(part))
        inquiry, budget = inquiries[part], Budget(work)
        known = len(inquiry.facts.proofs)
        answers.append(inquiry.answer(goal, budget, is_wanted, name.split()[0]))
        spent += work - budget.left
        if memory:
            memory.note(answers[-1], inquiry.facts.proofs[known:])
    if memory and spent >= _WORK_WORTH_KEEPING:
        memory.keep()
    return answers
