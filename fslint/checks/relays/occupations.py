"""The permanent occupation of a signal: WR01 to WR03."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.shared.blame import Blame, fed, kept_down, places
from fslint.checks.shared.proving import (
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
from fslint.checks.shared.ways import Way, beginning_in, paths, ways_of
from fslint.design.circuit import LeverContact, owner_of, walk
from fslint.design.kinds import Lever, Net, Occupation, Relay, Signal
from fslint.design.plant import Plant
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, skipped
from fslint.logic.model.network import Network
from fslint.logic.prover import Question
from fslint.logic.questions.occupations import OccupationProofs
from fslint.logic.traces.causes import Reason, Scene
from fslint.logic.traces.replay import Run
from fslint.logic.traces.story import story
from fslint.syntax.source import Span


def _proofs(context: Context, occupation: Occupation) -> OccupationProofs:
    return OccupationProofs(prover_of(context), occupation)


@asks(Occupation, "WR01")
def _new_cycle(context: Context, occupation: Occupation) -> Sequence[Question]:
    if not occupation.w and context.plant.levers != "individual":
        return []
    return [context.shared(_proofs, occupation).needs_new_cycle()]


@asks(Occupation, "WR02")
def _conditions(context: Context, occupation: Occupation) -> Sequence[Question]:
    return [context.shared(_proofs, occupation).h_needs_conditions()]


@asks(Occupation, "WR03")
def _strokes(context: Context, occupation: Occupation) -> Sequence[Question]:
    return context.shared(_proofs, occupation).clears()


def _shown(context: Context, question: Question, occupation: Occupation) -> Run:
    return shown(context, question, context.shared(_proofs, occupation).relays)


def _failure(
    occupation: Occupation, run: Run, at: Span, blamed: Iterable[Blame], context: Context
) -> Outcome:
    names = {"h": occupation.h, "w": occupation.w, "lever": occupation.lever.span.text}
    told: object = story(run.story)
    if run.buzzing:
        told = Message("story.buzzing", story=told, relays=list(run.buzzing))
    return failed(
        Message("violated", story=told, **names),
        at=at,
        notes=list(notes_on(run, context)),
        remedy=remedy_for(run, context, Message("remedy", **names)),
        related=[
            *places(blamed),
            (occupation.span, occupation.title),
        ],
        trace=run.trace,
    )


def _open_conditions(occupation: Occupation, scene: Scene) -> list[Reason]:
    """With no conditions stated, the open contacts of H's own circuit, other than W's and its own."""
    circuits = (occupation.lever, occupation.conditions or occupation.h.circuit)
    return [
        reason
        for circuit in circuits
        if circuit and not scene.is_closed(circuit)
        for reason in scene.reasons(circuit, occupation)
        if owner_of(reason.contact) not in (occupation.h, occupation.w)
    ]


def _openings(occupation: Occupation, network: Network) -> Iterator[Way]:
    for circuit in (occupation.lever, occupation.conditions or occupation.h.circuit):
        if circuit:
            yield from paths(network, circuit, False, apart_from=(occupation.h, occupation.w))


def _spoiled_cycle(occupation: Occupation, run: Run) -> Blame:
    """The path to blame: W's feed if it stayed up while a condition was missing, and otherwise H's."""
    changes = [number for number, event in enumerate(run.end.events) if event.move.is_input]
    for scene in (Scene(run.end, moves) for moves in changes[::-1]):
        missing = _open_conditions(occupation, scene)
        if (
            missing
            and scene.is_closed(occupation.lever)
            and occupation.w
            and scene.is_up(occupation.w)
        ):
            return fed(occupation.w, scene, missing)
    return fed(occupation.h, Scene(run.end))


@check("WR01", Occupation)
def w_stick(occupation: Occupation, context: Context) -> Iterator[Outcome]:
    questions = questions_of(context, _new_cycle, occupation)
    if broken := first_met(context, questions):
        run, at = (
            _shown(context, broken, occupation),
            (occupation.w or occupation.h).place("circuit"),
        )
        failure = _failure(occupation, run, at, [_spoiled_cycle(occupation, run)], context)
        ways = ways_of(context, questions, partial(_openings, occupation), beginning_in)
        failure = failure._replace(ways=ways)
        yield failure if occupation.w else failure._replace(remedy=Message("add_w", h=occupation.h))
    elif questions:
        yield unbroken(context, questions)


@check("WR01", Plant)
def no_occupation(plant: Plant, context: Context) -> Iterator[Outcome]:
    levers = [lever for lever in plant.all(Lever) if lever.needs_occupation]
    if plant.all(Occupation) or not levers or plant.levers != "individual":
        return
    if any("circuit" in relay.places for relay in plant.all(Relay)):
        yield skipped("occupation")


@check("WR01", Lever)
def lever_without_occupation(lever: Lever, context: Context) -> Iterator[Outcome]:
    """For a signal lever beside others that have one."""
    plant = context.plant
    if not plant.all(Occupation) or plant.levers != "individual" or not lever.needs_occupation:
        return
    users = plant.users(lever)
    if any(name in ("to_normal", "to_reverse") for _, name in users):
        return
    own = [
        user.lever.positions
        for user, _ in users
        if isinstance(user, Occupation) and "lever" in vars(user)
    ]
    lacking = {"i", "a"}.intersection(lever.positions).difference(*own)
    circuits = (
        vars(user).get(name) for user, name in users if isinstance(user, Relay | Net | Signal)
    )
    nodes = (node for circuit in circuits if circuit for node in walk(circuit, into_nets=False))
    bands = [
        node.positions for node in nodes if isinstance(node, LeverContact) and node.lever is lever
    ]
    # A lever that has an occupation works a second signal only if some contact is made in the other
    # clearing position alone.
    if lacking and any(band <= lacking or not own for band in bands):
        yield skipped("lever_occupation")


@check("WR02", Occupation)
def h_unconditioned(occupation: Occupation, context: Context) -> Iterator[Outcome]:
    questions, h = questions_of(context, _conditions, occupation), occupation.h
    if broken := first_met(context, questions):
        run = _shown(context, broken, occupation)
        scene = Scene(run.end)
        blamed = fed(h, scene, _open_conditions(occupation, scene))
        failure = _failure(occupation, run, h.place("circuit"), [blamed], context)
        yield failure._replace(ways=ways_of(context, questions, partial(_openings, occupation)))
    else:
        yield unbroken(context, questions)


@check("WR03", Occupation)
def signal_never_clears(occupation: Occupation, context: Context) -> Iterator[Outcome]:
    questions, h = questions_of(context, _strokes, occupation), occupation.h
    failures = [question for question in questions if not question.is_wanted]
    if broken := first_met(context, failures):
        run = _shown(context, broken, occupation)
        blamed = kept_down(h, Scene(run.end))
        failure = _failure(occupation, run, h.place("circuit"), blamed, context)
        yield failure._replace(ways=ways_of(context, failures))
        return
    # Every settled ending has H up, but a stroke may have no settled ending at all.
    relays = context.shared(_proofs, occupation).relays
    for question in failures:
        if buzz := buzzing_of(context).on_stroke(question.goal, relays):
            yield _failure(occupation, buzz, h.place("circuit"), (), context)
            return
    is_untried = any(answer_to(context, q).status == "never" for q in questions if q.is_wanted)
    yield skipped("case") if is_untried else unbroken(context, questions)
