"""The designer's own conditions: RL01, RL10 and RL11; and RL02, for any proof left undecided."""

from collections.abc import Iterator, Sequence

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.shared.blame import Blame, fed, kept_down, places, relays_among
from fslint.checks.shared.proving import (
    agenda,
    answer_to,
    asks,
    buzzing_of,
    first_met,
    notes_on,
    prover_of,
    questions_of,
    remedy_for,
    shown,
    unbroken,
)
from fslint.checks.shared.unreachable import never_closes
from fslint.checks.shared.ways import paths, ways_of
from fslint.design.circuit import Circuit, Contact, LeverContact, Series
from fslint.design.element import Element
from fslint.design.kinds import Assume, Never, Possible
from fslint.design.plant import Plant
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed, skipped
from fslint.logic.prover import Question
from fslint.logic.questions import conditions
from fslint.logic.questions.dead_relays import can_hold, can_make, ever_possible, stays_down
from fslint.logic.traces.causes import Scene, wired
from fslint.logic.traces.story import story


@asks(Never, "RL01", "RL11")
def _never(context: Context, never: Never) -> Sequence[Question]:
    return [conditions.never_closed(prover_of(context), never)]


@asks(Never, "RL11")
def _watch(context: Context, never: Never) -> Sequence[Question]:
    question = conditions.watch_begins(prover_of(context), never)
    return [question] if question else []


@asks(Possible, "RL10")
def _possible(context: Context, possible: Possible) -> Sequence[Question]:
    return [conditions.can_close(prover_of(context), possible)]


@check("RL01", Never)
def never_violated(never: Never, context: Context) -> Iterator[Outcome]:
    questions = questions_of(context, _never, never)
    if not (broken := first_met(context, questions)):
        yield unbroken(context, questions)
        return
    run = shown(context, broken)
    scene = Scene(run.end)
    branch, reasons = scene.closed_branch(never.circuit), scene.reasons(never.circuit, never)
    blamed: list[Blame] = []
    for relay in relays_among(reasons, scene)[:1]:
        blamed += [fed(relay, scene, reasons)] if scene.is_up(relay) else kept_down(relay, scene)
    yield failed(
        Message("violated", story=story(run.story)),
        at=never.place("circuit") if branch is never.circuit else branch.span,
        notes=list(notes_on(run, context)),
        remedy=remedy_for(run, context, Message("remedy")),
        related=places(blamed),
        trace=run.trace,
    )._replace(ways=ways_of(context, questions, lambda net: paths(net, never.circuit, closed=True)))


@check("RL10", Possible)
def unreachable(possible: Possible, context: Context) -> Iterator[Outcome]:
    (question,) = questions_of(context, _possible, possible)
    status = answer_to(context, question).status
    if status == "met":
        run = shown(context, question)
        yield Outcome("passed", notes=[Message("how", story=story(run.story))], trace=run.trace)
    elif status == "never":
        blamed = never_closes(prover_of(context), "RL10", possible.circuit, possible)
        yield failed(
            Message("unreachable"),
            at=possible.place("circuit"),
            remedy=Message("remedy"),
            related=[(blamed.at, blamed.message)] if blamed else [],
        )
    else:
        yield unbroken(context, [question])


def _ever_possible(context: Context) -> set[int]:
    return ever_possible(prover_of(context).network)


def _held_by_assumptions(context: Context, branch: Circuit) -> Circuit | None:
    """An input's contact that the branch needs, and that no allowed change ever closes."""
    network = prover_of(context).network
    for part in branch.parts if isinstance(branch, Series) else (branch,):
        is_input = isinstance(part, LeverContact) or (
            isinstance(part, Contact) and not wired(part.owner)
        )
        if is_input and network.literal(part) not in context.shared(_ever_possible):
            return part
    return None


def _is_dead(context: Context, contact: Contact, never: Never) -> bool:
    prover = prover_of(context)
    up = prover.network.up[contact.owner]
    if contact is never.circuit:
        # A relay that only watches for the danger stays down because the interlocking works.
        return prover.network.start[up >> 1] != up and can_make(prover, up) is False
    if up not in context.shared(_ever_possible):
        return True
    return not never.in_passing and context.shared(_stays_down, up)


def _stays_down(context: Context, up: int) -> bool:
    return stays_down(prover_of(context), up)


def _empty(key: str, never: Never, part: Circuit, **names: object) -> Outcome:
    at = never.place("circuit") if part is never.circuit else part.span
    return failed(Message(key, **names), at=at, remedy=Message(f"{key}_remedy", **names))


@check("RL11", Never)
def empty_condition(never: Never, context: Context) -> Iterator[Outcome]:
    prover, questions = prover_of(context), questions_of(context, _never, never)
    if first_met(context, questions):
        return
    branches = list(conditions.branches(prover.network, never.circuit))
    for branch, closed in branches:
        if (can_close := can_hold(prover, closed)) is None:
            yield skipped("proof")
            return
        if not can_close:
            yield _empty(
                "contradiction" if branch is never.circuit else "dead_branch", never, branch
            )
            return
    for question in questions_of(context, _watch, never):
        if (status := answer_to(context, question).status) != "met":
            assert never.after
            is_empty = status == "never"
            yield (
                _empty("no_watch", never, never.after)
                if is_empty
                else unbroken(context, [question])
            )
            return
    for branch, _ in branches:
        if context.plant.all(Assume) and (stuck := _held_by_assumptions(context, branch)):
            yield _empty(
                "contradiction" if branch is never.circuit else "dead_branch", never, stuck
            )
            return
        for contact in conditions.needed_fronts(branch):
            if wired(contact.owner) and _is_dead(context, contact, never):
                yield _empty("dead_relay", never, contact, relay=contact.owner)
                return
    yield passed()


@check("RL02", Plant)
def undecided(plant: Plant, context: Context) -> Iterator[Outcome]:
    statuses: dict[tuple[str, Element], set[str]] = {}
    for code, element, question in context.shared(agenda):
        statuses.setdefault((code, element), set()).add(answer_to(context, question).status)
    if statuses or context.is_on("RL09"):
        buzzing, owner = buzzing_of(context), prover_of(context).network.owner
        literals = (item for _, _, asked in context.shared(agenda) for item in asked.goal.literals)
        for loop in buzzing.loops if context.is_on("RL09") else buzzing.unsettled_loops(literals):
            if loop in buzzing.undecided:
                statuses["RL09", owner[loop.relays[0]]] = {"undecided"}
    for (code, element), found in statuses.items():
        if "undecided" in found:
            remedy = Message("remedy", effort=float(max(1, 10 * context.effort)))
            yield failed(Message("undecided", code=code), remedy=remedy, subject=element, case=code)
        else:
            yield passed(subject=element)
