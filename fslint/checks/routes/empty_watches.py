"""RT08: what would leave the locking proofs with nothing to judge."""

from collections.abc import Iterator, Sequence

from fslint.base.messages import Message, Quantity
from fslint.checks.registration import check
from fslint.checks.routes.proofs import never_clears, route_proofs
from fslint.checks.shared.proving import (
    asks,
    first_met,
    never_met,
    notes_on,
    prover_of,
    questions_of,
    reached,
    remedy_for,
    shown,
    unbroken,
)
from fslint.design.circuit import Circuit, Contact, walk
from fslint.design.element import Element
from fslint.design.kinds import Point, Route
from fslint.design.route_table import has_approach, needs_clear
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed, skipped
from fslint.logic.prover import Question
from fslint.logic.questions import watches
from fslint.logic.questions.watches import delays
from fslint.logic.traces.causes import wired
from fslint.logic.traces.replay import Run
from fslint.logic.traces.story import story

_RELAYS_BACK = 3


@asks(Route, "RT08")
def _beginnings(context: Context, route: Route) -> Sequence[Question]:
    terms = context.shared(route_proofs)
    approach = [watches.approach_begins(terms, route)] if has_approach(route) else []
    return [*approach, watches.train_passes(terms, route)]


@asks(Route, "RT08")
def _early_timer(context: Context, route: Route) -> Sequence[Question]:
    if not (has_approach(route) and route.timer):
        return []
    terms = context.shared(route_proofs)
    return [watches.timed_out_while_cleared(terms, route), watches.timed_out_too_soon(terms, route)]


def _is_closed_at_rest(condition: Circuit, context: Context) -> bool:
    prover = prover_of(context)
    closed = prover.network.literal(condition)
    prover.require_readable([closed])
    rests = prover.rest_of(frozenset(prover.network.cone([closed]))).states
    return any(machine.holds(closed) for machine, _ in rests)


def _is_a_timers_own(timer: Circuit, relays_back: int = _RELAYS_BACK) -> bool:
    """Whether the reason is a contact that shows "timed out" at rest, as an off-delay's back
    contact does.
    """
    for contact in (node for node in walk(timer) if isinstance(node, Contact)):
        if (relay := wired(contact.owner)) and relay.circuit:
            stands = relay.drop_delay if contact.back else relay.rest == "up" and relay.delay
            if stands or (
                relays_back
                and not contact.back
                and _is_a_timers_own(relay.circuit, relays_back - 1)
            ):
                return True
    return False


@check("RT08", Route, Point)
def released_at_rest(element: Element, context: Context) -> Iterator[Outcome]:
    assert isinstance(element, Route | Point)
    if element.released_by and _is_closed_at_rest(element.released_by, context):
        yield failed(Message("at_rest"), at=element.place("released_by"), remedy=Message("seal"))
    elif element.released_by:
        yield passed()


def _too_soon(route: Route, run: Run, context: Context) -> Outcome:
    terms, moves = context.shared(route_proofs), story(run.story)
    if not route.release_time:
        message, remedy = Message("no_delay", story=moves), Message("add_delay")
        return failed(message, at=route.place("timer"), remedy=remedy)
    made = {(move.name, move.to) for move in run.trace if move.is_input}
    least = Quantity(route.release_time, "s")
    for move, seconds in delays(terms, route).items():
        if seconds < route.release_time and terms.network.describe(move)[:2] in made:
            relay = terms.network.owner[move >> 1]
            message = Message("too_short", relay=relay, time=Quantity(seconds, "s"), least=least)
            return failed(
                message,
                at=relay.place("drop_delay" if move & 1 else "delay", "outside_timer"),
                related=[(route.place("release_time"), Message("story.required_here"))],
                remedy=Message("lengthen", relay=relay, least=least),
            )
    message = Message("untimed", least=least, story=moves)
    return failed(message, at=route.place("timer"), remedy=Message("state_time"))


@check("RT08", Route)
def timer_waits(route: Route, context: Context) -> Iterator[Outcome]:
    questions = questions_of(context, _early_timer, route)
    if broken := first_met(context, questions):
        run, outcome = shown(context, broken), None
        if broken is questions[0]:
            message = Message("early", story=story(run.story))
            outcome = failed(message, at=route.place("timer"), remedy=Message("start_later"))
        outcome = outcome or _too_soon(route, run, context)
        remedy, notes = remedy_for(run, context, outcome.remedy), list(notes_on(run, context))
        yield outcome._replace(remedy=remedy, notes=notes, trace=run.trace)
    elif not (questions and route.timer):
        if route.release_time:
            yield skipped("timer" if has_approach(route) else "approach")
    elif _is_closed_at_rest(route.timer, context) and not _is_a_timers_own(route.timer):
        yield failed(Message("no_timer"), at=route.place("timer"), remedy=Message("name_timer"))
    else:
        yield unbroken(context, questions)


@check("RT08", Route)
def watches_begin(route: Route, context: Context) -> Iterator[Outcome]:
    if own := [track for track in route.approach if track in needs_clear(route)]:
        message = Message("own_track", track=own[0])
        yield failed(message, at=route.place("approach"), remedy=Message("in_rear"))
        return
    questions = questions_of(context, _beginnings, route)
    if never_clears(route, context):
        yield skipped("clearing")
    elif not (empty := never_met(context, questions)):
        yield reached(context, questions)
    elif empty[0] is questions[-1]:
        message = Message("never_passed", track=route.tracks[-1])
        yield failed(message, at=route.place("tracks"), remedy=Message("let_it_pass"))
    elif not first_met(context, questions_of(context, _early_timer, route)):
        at = route.place("approach", "approaching")
        yield failed(Message("never_approached"), at=at, remedy=Message("let_it_approach"))
