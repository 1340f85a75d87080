"""What the rules that need proofs share: one prover a plant, and one list of all their questions."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

from fslint.base.messages import Message
from fslint.design.element import Element, MissingError
from fslint.interface.context import Context
from fslint.interface.outcome import UNDECIDED, Outcome, passed, skipped
from fslint.logic.agenda import answer_all
from fslint.logic.inquiry import Answer
from fslint.logic.model.goal import Goal
from fslint.logic.prover import Prover, Question
from fslint.logic.questions.buzzing import Buzzing
from fslint.logic.traces.replay import Run
from fslint.logic.traces.story import simulate_command, story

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


def _readable(context: Context, ask: Asking[E], element: E) -> Sequence[Question]:
    questions = ask(context, element)
    for question in questions:
        prover_of(context).require_readable(question.goal.literals)
    return questions


def questions_of(context: Context, ask: Asking[E], element: E) -> Sequence[Question]:
    return context.shared(_readable, ask, element)


def _asked_by(context: Context, askers: Iterable[_Asker]) -> list[tuple[_Asker, Element, Question]]:
    found = []
    for asker in askers:
        for element in context.plant.all(asker.kind):
            with suppress(MissingError):  # the rule itself is reported as skipped
                found += [(asker, element, q) for q in questions_of(context, asker.ask, element)]
    # An element's questions come together, while the samples that they share are at hand.
    order = {element: number for number, (_, element, _) in reversed(list(enumerate(found)))}
    return sorted(found, key=lambda item: order[item[1]])


def _wanted_codes(context: Context) -> set[str]:
    """The rules whose questions are asked. If RL02 alone is selected, that is all those not ignored."""
    codes = {code for asker in _ASKERS for code in asker.codes}
    wanted = set(filter(context.is_on, codes))
    if not wanted and context.is_on("RL02") and not context.is_on("RL09"):
        return codes.difference(context.proving.ignored, ["RL11"])
    return wanted


def agenda(context: Context) -> list[tuple[str, Element, Question]]:
    """Each question of the rules that are on, with its rule and subject."""
    wanted = _wanted_codes(context)
    askers = (asker for asker in _ASKERS if wanted.intersection(asker.codes))
    return [
        (next(code for code in asker.codes if code in wanted), element, question)
        for asker, element, question in _asked_by(context, askers)
    ]


def _settling(context: Context) -> Buzzing:
    return Buzzing(prover_of(context), context.proving.progress)


def buzzing_of(context: Context) -> Buzzing:
    return context.shared(_settling)


def _answers(context: Context) -> dict[Goal, Answer]:
    return _answered(context, {question.goal for _, _, question in context.shared(agenda)})


def _answered(context: Context, wanted: set[Goal]) -> dict[Goal, Answer]:
    """Rules of one prefix share what is learnt, so the questions of those that are off are needed too."""
    buzzing, prefixes = buzzing_of(context), {code[:2] for code in _wanted_codes(context)}
    askers = (asker for asker in _ASKERS if asker.codes[0][:2] in prefixes)
    questions, restless, parts = [], set(), {}
    for _, _, question in _asked_by(context, askers):
        loops = tuple(buzzing.unsettled_loops(question.goal.literals))
        if loops not in parts:
            parts[loops] = buzzing.part_without(loops)
        questions.append(question._replace(part=parts[loops]))
        if any(map(buzzing.is_restless, loops)):
            restless.add(question.goal)
    cache, jobs, _, progress = context.proving
    answers = answer_all(prover_of(context), questions, wanted, progress, jobs, cache)
    return {
        goal: Answer("restless") if goal in restless and answer.status == "never" else answer
        for goal, answer in answers.items()
    }


def answers_of(context: Context, codes: Sequence[str]) -> list[tuple[Element, Question, Answer]]:
    """For rules that may be off, though one of their prefix is on."""
    askers = ([asker for asker in _ASKERS if asker.codes[0] == code] for code in codes)
    asked = [item for own in askers for item in _asked_by(context, own)]
    answers = context.shared(_answers)
    if lacking := {question.goal for _, _, question in asked} - answers.keys():
        answers = answers | _answered(context, lacking)
    return [(element, question, answers[question.goal]) for _, element, question in asked]


def questions_about(
    context: Context, codes: set[str], elements: Iterable[Element]
) -> list[Question]:
    found: list[Question] = []
    for element in dict.fromkeys(elements):
        for asker in _ASKERS:
            if asker.codes[0] in codes and isinstance(element, asker.kind):
                with suppress(MissingError):
                    found += questions_of(context, asker.ask, element)
    return found


def answer_to(context: Context, question: Question) -> Answer:
    return context.shared(_answers)[question.goal]


def first_met(context: Context, questions: Iterable[Question]) -> Question | None:
    return next((item for item in questions if answer_to(context, item).status == "met"), None)


def never_met(context: Context, questions: Iterable[Question]) -> list[Question]:
    return [item for item in questions if answer_to(context, item).status == "never"]


def reached(context: Context, questions: Sequence[Question]) -> Outcome:
    """The outcome of questions that a correct design meets, given that none is proved unreachable."""
    if others := [item for item in questions if answer_to(context, item).status != "met"]:
        return unbroken(context, others)
    for question in questions:
        if not (answer := answer_to(context, question)).is_replayed:
            prover_of(context).confirm(question.goal, answer.trace)
    return passed()


def unbroken(context: Context, questions: Sequence[Question]) -> Outcome:
    """The outcome of questions that found no fault: a pass only if each is proved, and its relays
    settle.
    """
    statuses = {answer_to(context, question).status for question in questions}
    if "undecided" in statuses:
        return UNDECIDED
    if "restless" in statuses:
        return skipped("case")
    literals = (literal for question in questions for literal in question.goal.literals)
    return skipped("settling") if buzzing_of(context).unsettled_loops(literals) else passed()


def shown(context: Context, question: Question, matter: Sequence[int] = ()) -> Run:
    return prover_of(context).shown(question.goal, answer_to(context, question).trace, matter)


def notes_on(run: Run, context: Context) -> Iterator[Message]:
    command = simulate_command(context.plant.sources[0].name, run.steps)
    yield Message("story.replay", command=command)
    if run.race:
        describe = prover_of(context).network.describe
        late, ahead = describe(run.race.late), [describe(move) for move in run.race.ahead]
        key = "story.race_in_turn" if ahead[1:] else "story.race"
        moves = {"first": story(ahead[-1:]), "late": story([late])}
        yield Message(
            key, quicker=late.name, slower=list(dict.fromkeys(move.name for move in ahead)), **moves
        )


def remedy_for(run: Run, context: Context, usual: Message | None) -> Message | None:
    """A race has two cures: a contact that does not lag, and saying that the relay is quick."""
    if not run.race:
        return usual
    network, (late, ahead, cause, is_cured_by_quick) = prover_of(context).network, run.race
    relay, remedy = network.owner[late >> 1], usual
    if cause and (source := network.owner[cause >> 1]).KIND != "lever":
        needed = Message("story.contact_of" if cause & 1 else "story.back_of", name=source.name)
        names = {"name": network.owner[ahead[-1] >> 1].name, "late": relay.name}
        remedy = Message("story.direct_contact", needed=needed, **names)
    if is_cured_by_quick and "quick" in relay.FIELDS and remedy:
        value = "both" if vars(relay).get("quick") else "drop" if late & 1 else "pick"
        remedy = Message("story.or_quick", remedy=remedy, name=relay.name, value=value)
    return remedy
