"""Whether relays settle, and can move at all: RL03 to RL05, and RL09."""

from collections.abc import Iterator

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.shared.proving import buzzing_of, notes_on, prover_of
from fslint.design.element import MissingError
from fslint.design.kinds import Relay
from fslint.design.plant import Plant
from fslint.interface.context import Context
from fslint.interface.outcome import UNDECIDED, Outcome, failed, passed, skipped
from fslint.logic.model.feedback import relays_that_remember
from fslint.logic.questions.dead_relays import can_make
from fslint.logic.questions.settling import Loop
from fslint.logic.traces.replay import Run
from fslint.logic.traces.story import story


@check("RL03", Plant)
def settles_at_rest(plant: Plant, context: Context) -> Iterator[Outcome]:
    if not plant.all(Relay):
        return
    prover = prover_of(context)
    network = prover.network
    for machine, moves in prover.rest.settlings:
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
    prover = prover_of(context)
    up = prover.network.up[relay]
    prover.require_readable([up])
    ends = [
        (machine.true[up ^ (relay.rest == "down")], moves)
        for machine, moves in prover.rest.settlings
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
    prover = prover_of(context)
    up = prover.network.up[relay]
    if up >> 1 in prover.network.unreadable:
        raise prover.network.unreadable[up >> 1]
    if (can_move := can_make(prover, up ^ (not picking_up))) is not False:
        return passed() if can_move else skipped("proof")
    at = relay.place("circuit") if picking_up else relay.place("release", "circuit")
    is_wired = (relay, "circuit") in context.plant.as_wired.derived
    remedy = f"wires.{'never' if picking_up else 'always'}_fed" if is_wired else "remedy"
    return failed(Message("message"), at=at, remedy=Message(remedy))


@check("RL04", Relay)
def dead_relay(relay: Relay, context: Context) -> Iterator[Outcome]:
    if relay.circuit and relay.rest == "down":
        yield _mobility(relay, context, picking_up=True)


def _remembering(context: Context) -> set[int]:
    return relays_that_remember(prover_of(context).network)


@check("RL05", Relay)
def stuck_relay(relay: Relay, context: Context) -> Iterator[Outcome]:
    if relay.circuit:
        prover = prover_of(context)
        bit = prover.network.up[relay] >> 1
        if bit in prover.network.unreadable or bit in context.shared(_remembering):
            yield _mobility(relay, context, picking_up=False)


@check("RL09", Plant)
def buzzing(plant: Plant, context: Context) -> Iterator[Outcome]:
    if not plant.all(Relay):
        return
    prover, buzzing, is_sound = prover_of(context), buzzing_of(context), True
    for loop in buzzing.loops:
        try:
            prover.require_readable([2 * loop.relays[0]])
        except MissingError as missing:
            is_sound = False
            yield skipped(missing)
            continue
        if loop in buzzing.undecided:
            is_sound = False
            yield UNDECIDED._replace(subject=prover.network.owner[loop.relays[0]])
        elif loop in buzzing.buzzes:
            is_sound = False
            if buzzing.is_restless(loop):
                yield skipped("case")  # RL03 reports it
            else:
                yield _buzz(buzzing.buzzes[loop], loop, context)
    if is_sound:
        yield passed()


def _buzz(run: Run, loop: Loop, context: Context) -> Outcome:
    own = {prover_of(context).network.owner[bit].name: bit for bit in loop.relays}
    names = sorted(run.buzzing, key=lambda name: name not in own)
    relay = run.end.owners[names[0]]
    return failed(
        Message("story.buzzing", story=story(run.story), relays=names),
        at=relay.place("circuit"),
        notes=[Message("blind"), *notes_on(run, context)],
        remedy=Message("break_loop"),
        trace=run.trace,
        subject=relay,
    )
