"""RT08: what in the table would end a watch before it has judged anything."""

from collections.abc import Iterator, Sequence

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.routes.proofs import route_proofs
from fslint.checks.shared.proving import (
    asks,
    first_met,
    notes_on,
    prover_of,
    questions_of,
    remedy_for,
    shown,
    unbroken,
)
from fslint.design.circuit import Circuit, Contact, walk
from fslint.design.element import Element
from fslint.design.kinds import Point, Route
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed
from fslint.logic.prover import Question
from fslint.logic.traces.causes import wired
from fslint.logic.traces.story import story

_RELAYS_BACK = 3


@asks(Route, "RT08")
def _early_timer(context: Context, route: Route) -> Sequence[Question]:
    if not (route.approach and route.timer):
        return []
    proofs = context.shared(route_proofs)
    # An off-delay that never picked up looks just like one that has run out.
    is_off_delay = _waits(route.timer) and not _waits(route.timer, off_delays=False)
    at_once = [proofs.timed_out_at_once(route)] if is_off_delay else []
    return [proofs.timed_out_while_cleared(route), *at_once]


def _owners(circuit: Circuit | None, back: bool) -> list[Element]:
    nodes = walk(circuit) if circuit else ()
    return [node.owner for node in nodes if isinstance(node, Contact) and node.back == back]


def _waits(timer: Circuit, off_delays: bool = True) -> bool:
    """Whether it needs a relay's delay, or an input relay or key that may stand for one."""
    circuits: list[Circuit | None] = [timer]
    for depth in range(_RELAYS_BACK + 1):
        fronts, backs = ([o for c in circuits for o in _owners(c, back)] for back in (False, True))
        inputs = [owner for owner in fronts if owner.KIND != "track" and not wired(owner)]
        if inputs and (not depth or (len(fronts) == 1 and fronts[0].KIND == "relay")):
            return True
        relays = dict.fromkeys(filter(None, map(wired, fronts)))
        if any(relay.delay is not None for relay in relays):
            return True
        dropping = filter(None, map(wired, backs)) if off_delays else ()
        if any(relay.drop_delay is not None for relay in dropping):
            return True
        circuits = [relay.circuit for relay in relays]
    return False


@check("RT08", Route, Point)
def released_at_rest(element: Element, context: Context) -> Iterator[Outcome]:
    assert isinstance(element, Route | Point)
    if element.released_by:
        prover = prover_of(context)
        closed = prover.network.literal(element.released_by)
        prover.require_readable([closed])
        rests = prover.rest_of(frozenset(prover.network.cone([closed]))).states
        if any(machine.holds(closed) for machine, _ in rests):
            yield failed(
                Message("at_rest"), at=element.place("released_by"), remedy=Message("seal")
            )
        else:
            yield passed()


@check("RT08", Route)
def empty_approach(route: Route, context: Context) -> Iterator[Outcome]:
    own = [t for t in route.approach if t in route.tracks and t not in route.may_be_occupied]
    questions = questions_of(context, _early_timer, route)
    if own:
        yield failed(
            Message("own_track", track=own[0]),
            at=route.place("approach"),
            remedy=Message("in_rear"),
        )
    elif broken := first_met(context, questions):
        run = shown(context, broken)
        key, remedy = (
            ("at_once", "charge") if broken is not questions[0] else ("early", "start_later")
        )
        yield failed(
            Message(key, story=story(run.story)),
            at=route.place("timer"),
            notes=list(notes_on(run, context)),
            remedy=remedy_for(run, context, Message(remedy)),
            trace=run.trace,
        )
    elif questions and route.timer and not _waits(route.timer):
        yield failed(Message("no_delay"), at=route.place("timer"), remedy=Message("add_delay"))
    elif route.approach:
        yield unbroken(context, questions)
