"""Answers all of a plant's questions, group by group, in as many processes as there are to spare.

The groups do not depend on the number of processes, and each starts knowing nothing, so neither
does any answer.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from fslint.base.processes import safe_imports
from fslint.logic.budget import supervised
from fslint.logic.inquiry import Answer, Inquiry
from fslint.logic.model.goal import Goal
from fslint.logic.prover import Prover, Question

if TYPE_CHECKING:
    from fslint.logic.memory import Memory

Starting = Callable[[str], None]
"""Is told the name of each question as it is taken up."""


def answer_all(
    prover: Prover, questions: Sequence[Question], starting: Starting, jobs: int, remember: bool
) -> dict[Goal, Answer]:
    groups: dict[int, list[Question]] = {0: []}
    for question in questions:
        groups.setdefault(question.group, []).append(question)
    own = groups.pop(0)
    parcels = _parcels(prover, list(groups.values()), remember) if groups else []
    answers = (
        supervised(lambda: _answer_group(prover.inquiry, own, starting, remember)) if own else []
    )
    if jobs > 1 and parcels[1:]:
        with safe_imports():
            others = _in_parallel(parcels, starting, min(jobs, len(parcels)))
    else:
        others = (_answer_parcel(parcel, starting) for parcel in parcels)
    answers += [answer for found in others for answer in found]
    goals = (question.goal for group in (own, *groups.values()) for question in group)
    return dict(zip(goals, answers, strict=True))


def _answer_group(
    inquiry: Inquiry, questions: Sequence[Question], starting: Starting, remember: bool
) -> list[Answer]:
    answers: list[Answer] = []
    memory: Memory | None = None
    for question in questions:
        starting(question.name)
        answer = question.shortcut() if question.shortcut else None
        if answer is None and not question.is_wanted:
            answer = inquiry.at_once(question.goal)
        if answer is None and remember:
            from fslint.logic import memory as stored

            memory = memory or stored.Memory(inquiry, questions)
            answer = memory.recall(question)
        answers.append(answer or inquiry.answer(question.goal))
    if memory:
        memory.keep(dict(zip((question.name for question in questions), answers, strict=True)))
    return answers


def _parcels(prover: Prover, groups: Sequence[Sequence[Question]], remember: bool) -> list[bytes]:
    import pickle

    network = prover.network.bare()
    return [pickle.dumps((network, prover.inquiry.effort, group, remember)) for group in groups]


def _answer_parcel(parcel: bytes, starting: Starting) -> list[Answer]:
    import pickle

    network, effort, questions, remember = pickle.loads(parcel)
    return supervised(
        lambda: _answer_group(Inquiry(network, effort), questions, starting, remember)
    )


def _in_parallel(parcels: Sequence[bytes], starting: Starting, jobs: int) -> Iterator[list[Answer]]:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor, wait

    # Not forked, since the progress bar has a thread.
    context = multiprocessing.get_context("spawn")
    names, others = context.SimpleQueue(), set(multiprocessing.active_children())
    with ProcessPoolExecutor(jobs, context, _start_worker, (names,)) as pool:
        try:
            futures = [pool.submit(_answer_in_worker, parcel) for parcel in parcels]
            while wait(futures, timeout=0.1).not_done:
                while not names.empty():
                    starting(names.get())
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.terminate()
            raise
    return (future.result() for future in futures)


_names_queue: list[Any] = []


def _start_worker(names: Any) -> None:
    import gc
    import signal

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which stops us
    gc.set_threshold(500_000, 20, 20)
    _names_queue.append(names)


def _answer_in_worker(parcel: bytes) -> list[Answer]:
    return _answer_parcel(parcel, _names_queue[0].put)
