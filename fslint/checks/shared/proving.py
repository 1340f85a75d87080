"""What the rules that need proofs share: one prover a plant, and one list of all their questions."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import count
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from fslint.base.messages import Message
from fslint.design.element import Element, MissingError
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, passed, skipped
from fslint.logic.inquiry import Answer
from fslint.logic.model.goal import Goal
from fslint.logic.prover import Prover, Question
from fslint.logic.questions.buzzing import BuzzFinder
from fslint.logic.traces.story import simulate_command, story

if TYPE_CHECKING:
    from fslint.logic.traces.replay import Run

E = TypeVar("E", bound=Element)
Asking = Callable[[Context, E], Sequence[Question]]


class _Asker(NamedTuple):
    codes: tuple[str, ...]
    kind: type[Element]
    ask: Asking[Any]


_ASKERS: list[_Asker] = []


def asks(kind: type[E], *codes: str) -> Callable[[Asking[E]], Asking[E]]:
    """Registers the function that gives the questions which these rules need about an element."""

    def register(ask: Asking[E]) -> Asking[E]:
        _ASKERS.append(_Asker(codes, kind, ask))
        return ask

    return register


def _new_prover(context: Context) -> Prover:
    return Prover(context.plant, context.effort)


def prover_of(context: Context) -> Prover:
    return context.shared(_new_prover)


def _new_finder(context: Context) -> BuzzFinder:
    return BuzzFinder(prover_of(context))


def buzzers_of(context: Context) -> BuzzFinder:
    return context.shared(_new_finder)


def _readable(context: Context, ask: Asking[E], element: E) -> Sequence[Question]:
    questions = ask(context, element)
    for question in questions:
        prover_of(context).require_readable(question.goal.literals)
    return questions


def questions_of(context: Context, ask: Asking[E], element: E) -> Sequence[Question]:
    return context.shared(_readable, ask, element)


def agenda(context: Context) -> list[tuple[str, Element, Question]]:
    """Each question of the rules that are on, with its rule and subject.

    RL02 selected with none of them asks for all that are not ignored.
    """
    codes = [code for asker in _ASKERS for code in asker.codes]
    wanted = set(filter(context.is_on, codes))
    if not wanted and context.is_on("RL02"):
        wanted = {code for code in codes if code not in context.proving.ignored and code != "RL11"}
    found = []
    for codes_served, kind, ask in _ASKERS:
        code = next((code for code in codes_served if code in wanted), None)
        for element in context.plant.all(kind) if code else ():
            with suppress(MissingError):  # the rule itself is reported as skipped
                found += [(str(code), element, q) for q in questions_of(context, ask, element)]
    # An element's questions come together, while the samples that they share are at hand.
    order = {element: number for number, (_, element, _) in reversed(list(enumerate(found)))}
    return sorted(found, key=lambda item: order[item[1]])


def _answers(context: Context) -> dict[Goal, Answer]:
    from fslint.logic.agenda import answer_all

    questions = [question for _, _, question in context.shared(agenda)]
    cache, jobs, _, progress = context.proving
    done = count()

    def starting(name: str) -> None:
        if progress:
            progress(name, next(done), len(questions))

    return answer_all(prover_of(context), questions, starting, jobs, cache)


def answer_to(context: Context, question: Question) -> Answer:
    return context.shared(_answers)[question.goal]


def first_met(context: Context, questions: Iterable[Question]) -> Question | None:
    return next((item for item in questions if answer_to(context, item).status == "met"), None)


def unbroken(context: Context, questions: Sequence[Question]) -> Outcome:
    """For questions that found no violation: a pass only if each is proved and nothing buzzes."""
    statuses = {answer_to(context, question).status for question in questions}
    if "undecided" in statuses:
        return skipped("proof")
    if "restless" in statuses:
        return skipped("case")
    literals = (literal for question in questions for literal in question.goal.literals)
    return skipped("settling") if buzzers_of(context).affecting(literals) else passed()


def shown(context: Context, question: Question, matter: Sequence[int] = ()) -> "Run":
    return prover_of(context).shown(question.goal, answer_to(context, question).trace, matter)


def notes_on(run: "Run", context: Context) -> Iterator[Message]:
    command = simulate_command(context.plant.sources[0].name, run.steps)
    yield Message("story.replay", command=command)
    if run.race:
        first, late = run.race
        names = {"quicker": late.name, "slower": first.name}
        yield Message("story.race", first=story([first]), late=story([late]), **names)
