"""What the relay circuits do: the W rules, and RL01 to RL05 and RL09."""

from collections.abc import Iterator

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Never, Occupation, Relay
from fslint.design.plant import Plant
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed, skipped
from fslint.logic.budget import OutOfWorkError
from fslint.logic.model.goal import Goal, Verdict
from fslint.logic.prover import Prover
from fslint.logic.questions.buzzing import BuzzFinder
from fslint.logic.questions.dead_relays import can_make
from fslint.logic.questions.occupations import OccupationProofs
from fslint.logic.traces.story import simulate_command, story
from fslint.syntax.source import Span

_QUESTIONS = {
    "WR01": OccupationProofs.needs_new_cycle,
    "WR02": OccupationProofs.h_needs_conditions,
    "WR03": OccupationProofs.clears,
}


def _prover(context: Context) -> Prover:
    return Prover(context.plant, context.effort)


def _buzzers(context: Context) -> BuzzFinder:
    return BuzzFinder(context.shared(_prover))


def _proofs(context: Context, occupation: Occupation) -> OccupationProofs:
    return OccupationProofs(context.shared(_prover), context.shared(_buzzers), occupation)


def _verdict(context: Context, code: str, element: Never | Occupation) -> Verdict:
    if isinstance(element, Occupation):
        return _QUESTIONS[code](context.shared(_proofs, element))
    prover = context.shared(_prover)
    return prover.decide(Goal(prover.network.literal(element.circuit)))


def _told(verdict: Verdict, context: Context) -> list[Message]:
    command = simulate_command(context.plant.sources[0].name, verdict.steps)
    return [Message("story.replay", command=command)]


def _outcome(
    code: str, element: Never | Occupation, context: Context, at: Span, **names: object
) -> Outcome:
    verdict = context.shared(_verdict, code, element)
    if verdict.status == "proved":
        return passed()
    if verdict.status != "violated":
        return skipped("proof" if verdict.status == "undecided" else "case")
    buzzing = Message("story.buzzing", story=story(verdict.story), relays=list(verdict.buzzing))
    told = buzzing if verdict.buzzing else story(verdict.story)
    return failed(
        Message("violated", story=told, **names),
        at=at,
        notes=_told(verdict, context),
        remedy=Message("remedy", **names),
        related=[] if isinstance(element, Never) else [(element.span, element.title)],
        trace=verdict.trace,
    )


@check("WR01", Occupation)
def w_stick(occupation: Occupation, context: Context) -> Iterator[Outcome]:
    if w := occupation.w:
        yield _outcome("WR01", occupation, context, w.place("circuit"), h=occupation.h, w=w)


@check("WR02", Occupation)
def h_unconditioned(occupation: Occupation, context: Context) -> Iterator[Outcome]:
    h, lever = occupation.h, occupation.lever.span.text
    yield _outcome("WR02", occupation, context, h.place("circuit"), h=h, lever=lever)


@check("WR03", Occupation)
def signal_never_clears(occupation: Occupation, context: Context) -> Iterator[Outcome]:
    yield _outcome("WR03", occupation, context, occupation.h.place("circuit"), h=occupation.h)


@check("RL01", Never)
def never_violated(never: Never, context: Context) -> Iterator[Outcome]:
    yield _outcome("RL01", never, context, never.place("circuit"))


@check("RL02", Never, Occupation)
def undecided(element: Element, context: Context) -> Iterator[Outcome]:
    """Reports the undecided proofs of the rules that are on, or of all of them if none is."""
    alone = not any(map(context.is_on, ("RL01", *_QUESTIONS)))
    for code in _QUESTIONS if isinstance(element, Occupation) else ("RL01",):
        try:
            if not (alone or context.is_on(code)) or (
                code == "WR01" and not getattr(element, "w", None)
            ):
                continue
            verdict = context.shared(_verdict, code, element)
        except MissingError:
            continue  # the rule itself is reported as skipped
        if verdict.status == "undecided":
            remedy = Message("remedy", effort=float(max(1, 10 * context.effort)))
            yield failed(Message("undecided", code=code), remedy=remedy, case=code)
        else:
            yield passed()


@check("RL03", Plant)
def settles_at_rest(plant: Plant, context: Context) -> Iterator[Outcome]:
    if not plant.all(Relay):
        return
    prover = context.shared(_prover)
    network = prover.network
    for machine, moves in prover.settlings:
        if machine.due:
            bits = sorted({move >> 1 for move in moves[-len(moves) // 4 :]})
            prover.require_readable(2 * bit for bit in bits)
            relays = [network.owner[bit] for bit in bits]
            yield failed(
                Message("restless", relays=relays),
                at=relays[0].place("circuit"),
                remedy=Message("break_loop"),
                subject=relays[0],
            )
            return
    prover.require_readable(2 * bit for bit in network.unreadable)
    yield passed()


@check("RL03", Relay)
def at_stated_rest(relay: Relay, context: Context) -> Iterator[Outcome]:
    if not relay.has("rest") or relay.circuit is None:
        return
    prover = context.shared(_prover)
    up = prover.network.up[relay]
    prover.require_readable([up])
    ends = [
        (machine.true[up ^ (relay.rest == "down")], moves)
        for machine, moves in prover.settlings
        if not machine.due
    ]
    wrong = [moves for is_right, moves in ends if not is_right]
    if not wrong:
        yield passed() if ends else skipped("case")
        return
    yield failed(
        Message(f"not_{relay.rest}" if len(wrong) == len(ends) else "race"),
        at=relay.place("rest"),
        remedy=Message("correct"),
        trace=[prover.network.describe(move) for move in wrong[0]],
    )


def _mobility(relay: Relay, context: Context, picking_up: bool) -> Outcome:
    prover = context.shared(_prover)
    up = prover.network.up[relay]
    if up >> 1 in prover.network.unreadable:
        raise prover.network.unreadable[up >> 1]
    try:
        if can_make(prover.network, up ^ (not picking_up), prover.budget()):
            return passed()
    except OutOfWorkError:
        return skipped("proof")
    at = relay.place("circuit") if picking_up else relay.place("release", "circuit")
    return failed(Message("message"), at=at, remedy=Message("remedy"))


@check("RL04", Relay)
def dead_relay(relay: Relay, context: Context) -> Iterator[Outcome]:
    if relay.circuit and relay.rest == "down":
        yield _mobility(relay, context, picking_up=True)


@check("RL05", Relay)
def stuck_relay(relay: Relay, context: Context) -> Iterator[Outcome]:
    if relay.circuit:
        network = context.shared(_prover).network
        bit = network.up[relay] >> 1
        if bit in network.unreadable or network.remembers(bit):
            yield _mobility(relay, context, picking_up=False)


@check("RL09", Plant)
def buzzing(plant: Plant, context: Context) -> Iterator[Outcome]:
    if not plant.all(Relay):
        return
    found = {verdict.buzzing[0]: verdict for verdict in context.shared(_buzzers).found()}
    for relay in plant.all(Relay):
        if verdict := found.get(relay.name):
            yield failed(
                Message("story.buzzing", story=story(verdict.story), relays=list(verdict.buzzing)),
                at=relay.place("circuit"),
                notes=[Message("blind"), *_told(verdict, context)],
                remedy=Message("break_loop"),
                trace=verdict.trace,
                subject=relay,
            )
    if not found:
        yield passed()
