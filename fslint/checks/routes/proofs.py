"""The wiring against the route table: RT01 to RT06."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.routes import faults, ways
from fslint.checks.routes.faults import Fault
from fslint.checks.shared.blame import Blame
from fslint.checks.shared.proving import (
    answer_to,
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
from fslint.checks.shared.unreachable import never_closes
from fslint.checks.shared.ways import ways_of
from fslint.design.circuit import fronts_in
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Point, Route, Signal, Track
from fslint.design.route_table import RouteTable, are_alike, are_set_apart, has_approach
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, skipped
from fslint.logic.model.goal import WORKING, Stage
from fslint.logic.prover import Question
from fslint.logic.questions.routes import RouteProofs
from fslint.logic.traces.replay import Run
from fslint.logic.traces.story import story

_Held = dict[Track | None, Question]
_Ways = Callable[[], Iterable[str]]


def route_proofs(context: Context) -> RouteProofs:
    return RouteProofs(prover_of(context), RouteTable(context.plant))


@asks(Route, "RT06", "RT04", "RT05", "RT08", "RT11")
def _clears(context: Context, route: Route) -> Sequence[Question]:
    return [context.shared(route_proofs).clears(route)]


def clearing_run(route: Route, context: Context) -> Run:
    """For a route that has passed RT06."""
    return shown(context, questions_of(context, _clears, route)[0])


def never_clears(route: Route, context: Context) -> bool:
    return bool(never_met(context, questions_of(context, _clears, route)))


def _pairs(context: Context, route: Route) -> dict[Route, list[Question] | MissingError]:
    """The questions about each conflicting route that comes later in the table."""
    proofs, found = context.shared(route_proofs), dict[Route, list[Question] | MissingError]()
    for other in proofs.table.conflicting(route):
        if proofs.table.precedes(route, other):
            try:
                if are_alike(route, other):
                    raise MissingError(other if route.clear else route, "clear")  # RT07 asks for it
                both_set = [proofs.both_set(route, other)] if are_set_apart(route, other) else []
                found[other] = [*both_set, proofs.both_cleared(route, other)]
            except MissingError as error:
                found[other] = error
    return found


@asks(Route, "RT02")
def _conflicts(context: Context, route: Route) -> Sequence[Question]:
    pairs = context.shared(_pairs, route).values()
    return [question for found in pairs if isinstance(found, list) for question in found]


def _approach(context: Context, route: Route) -> tuple[Sequence[Question], list[MissingError]]:
    proofs, lost = context.shared(route_proofs), list[MissingError]()
    return proofs.approach_locking(route, lost) if has_approach(route) else (), lost


@asks(Route, "RT05")
def _approach_locking(context: Context, route: Route) -> Sequence[Question]:
    return context.shared(_approach, route)[0]


def _held(context: Context, route: Route) -> tuple[_Held, _Held, list[MissingError]]:
    proofs, lost = context.shared(route_proofs), list[MissingError]()
    return proofs.points_held(route, lost), proofs.rivals_held(route, lost), lost


@asks(Route, "RT04")
def _route_locking(context: Context, route: Route) -> Sequence[Question]:
    points, rivals, _ = context.shared(_held, route)
    return [q for track in points for q in (points[track], rivals.get(track)) if q]


def _aspects(context: Context, signal: Signal) -> list[tuple[Question, Route | None]]:
    has_routes = context.plant.naming(signal, Route, "signal")
    return list(context.shared(route_proofs).unprotected(signal)) if has_routes else []


@asks(Signal, "RT01")
def _protection(context: Context, signal: Signal) -> Sequence[Question]:
    if context.plant.all(Route):
        signal.require("clear")
    return [question for question, _ in context.shared(_aspects, signal)]


@asks(Point, "RT03")
def _track_locking(context: Context, point: Point) -> Sequence[Question]:
    """In a plant with no routes, only of a point that says how it is driven."""
    if context.plant.all(Route) or point.has("to_normal") or point.has("to_reverse"):
        return [context.shared(route_proofs).thrown_under_train(point)]
    return []


def _failure(
    question: Question, fault: Fault, run: Run, context: Context, every_way: _Ways
) -> Outcome:
    def told(blame: Blame | None) -> Outcome:
        message, lacking = fault.message, fault.lacking
        message = Message("story.because", what=message, why=blame.message) if blame else message
        remedy = remedy_for(run, context, (blame and blame.remedy) or fault.remedy)
        return failed(
            lacking.before(message) if lacking else message,
            at=blame.at if blame else fault.stated_at,
            notes=[Message("story.moves", story=story(run.story)), *notes_on(run, context)],
            remedy=lacking.remedy(remedy) if lacking and remedy else remedy,
            related=[*blame.others, (fault.stated_at, Message("story.required_here"))]
            if blame
            else [],
            trace=run.trace,
            case=fault.case,
        )._replace(cause=blame.holder if blame else None, ways=every_way)

    from fslint.checks.suspects.inquest import blamed

    return blamed(told, fault.blame, question, context)


def _unlockings(
    route: Route, questions: Iterable[Question], of_rivals: bool, context: Context
) -> _Ways:
    proofs = context.shared(route_proofs)
    if of_rivals:
        return ways_of(
            context, questions, lambda _: ways.cleared(proofs, proofs.table.rivals(route))
        )
    return ways_of(context, questions, partial(ways.thrown, route))


def _unread_routes(context: Context, *attributes: str) -> list[MissingError]:
    """A route that cannot be read may be the one that conflicts, or the signal's own."""
    return [
        MissingError(route, *lost)
        for route in context.plant.all(Route)
        if (lost := sorted(route.unreadable.intersection(attributes)))
    ]


def doubts(context: Context, element: Element, *attributes: str) -> Iterator[Outcome]:
    if lost := context.shared(_unread_routes, *attributes):
        yield skipped(*lost)
    elif context.plant.in_doubt(element):
        yield skipped("users")


@check("RT01", Signal)
def signal_unprotected(signal: Signal, context: Context) -> Iterator[Outcome]:
    questions = questions_of(context, _protection, signal)
    if unsure := list(doubts(context, signal, "signal") if context.plant.all(Route) else ()):
        yield from unsure
    elif broken := first_met(context, questions):
        run, proofs = shown(context, broken), context.shared(route_proofs)
        stating = next(route for item, route in context.shared(_aspects, signal) if item is broken)
        routes = proofs.showing(stating) if stating else proofs.table.of_signal(signal)
        lacks = partial(ways.unprotected, proofs, signal)
        fault = faults.unprotected(signal, routes, run, stating)
        yield _failure(broken, fault, run, context, ways_of(context, questions, lacks))
    elif questions:
        yield unbroken(context, questions)


@check("RT02", Route)
def conflicting_routes(route: Route, context: Context) -> Iterator[Outcome]:
    questions_of(context, _conflicts, route)
    yield from doubts(context, route, "tracks", "conflicts")
    for other, questions in context.shared(_pairs, route).items():
        if isinstance(questions, MissingError):
            yield skipped(questions)._replace(case=other.subject)
        elif broken := first_met(context, questions):
            run, are_cleared = shown(context, broken), broken is questions[-1]
            fault = faults.conflict(route, other, are_cleared, run)
            yield _failure(broken, fault, run, context, ways_of(context, questions))
        else:
            yield unbroken(context, questions)._replace(case=other.subject)


@check("RT03", Point)
def point_under_train(point: Point, context: Context) -> Iterator[Outcome]:
    questions = questions_of(context, _track_locking, point)
    if broken := first_met(context, questions):
        run = shown(context, broken)
        throws = partial(ways.under_train, context.shared(route_proofs), point)
        fault = faults.under_train(point, run)
        yield _failure(broken, fault, run, context, ways_of(context, questions, throws))
    elif questions:
        yield unbroken(context, questions)


def _locking_holds(
    route: Route, questions: Sequence[Question], lost: list[MissingError], context: Context
) -> Iterator[Outcome]:
    """A route that never clears has no train to watch, so its locking is skipped and not passed."""
    if unsure := list(doubts(context, route, "tracks", "conflicts")):
        yield from unsure
    elif lost:
        yield skipped(*lost)
    elif never_clears(route, context):
        yield skipped("clearing")
    else:
        yield unbroken(context, questions)


@check("RT04", Route)
def route_locking(route: Route, context: Context) -> Iterator[Outcome]:
    questions, table = (
        questions_of(context, _route_locking, route),
        context.shared(route_proofs).table,
    )
    points, rivals, lost = context.shared(_held, route)
    for held in (points, rivals):
        for tail, question in held.items():
            if answer_to(context, question).status == "met":
                run = shown(context, question)
                others = table.rivals_ahead(route, tail) if tail else []
                fault = faults.unlocked(route, run, others if held is rivals else None, tail)
                every_way = _unlockings(route, held.values(), held is rivals, context)
                yield _failure(question, fault, run, context, every_way)
                break
    if not first_met(context, questions):
        yield from _locking_holds(route, questions, lost, context)


@check("RT05", Route)
def approach_locking(route: Route, context: Context) -> Iterator[Outcome]:
    questions = questions_of(context, _approach_locking, route)
    for question in questions:
        if answer_to(context, question).status == "met":
            run = shown(context, question)
            rivals = (
                context.shared(route_proofs).table.rivals(route)
                if question is questions[1]
                else None
            )
            fault = faults.unlocked(route, run, rivals, is_approached=True)
            every_way = _unlockings(route, [question], rivals is not None, context)
            yield _failure(question, fault, run, context, every_way)
    if questions and not first_met(context, questions):
        yield from _locking_holds(route, questions, context.shared(_approach, route)[1], context)


def why_never_cleared(route: Route, code: str, stage: Stage, context: Context) -> Blame | None:
    """The blame for a route that never clears: in its own `clear` if that never closes, or else its
    signal's.
    """
    proofs, likely = context.shared(route_proofs), [*fronts_in(route.set), *route.tracks]
    find = partial(never_closes, prover_of(context), code, likely=likely, stage=stage)
    own = route.clear and find(route.clear, route, proofs.lying(route))
    return own or find(route.signal.clear, route.signal, proofs.clearing(route)[1:])


@check("RT06", Route)
def route_never_clears(route: Route, context: Context) -> Iterator[Outcome]:
    if not never_clears(route, context):
        yield reached(context, questions_of(context, _clears, route))
    else:
        blame = why_never_cleared(route, "RT06", WORKING, context)
        yield not_cleared(route, Message("never_clears", signal=route.signal), blame)


def not_cleared(route: Route, message: Message, blame: Blame | None) -> Outcome:
    return failed(
        Message("story.because", what=message, why=blame.message) if blame else message,
        at=blame.at if blame else None,
        remedy=Message("remedy"),
        related=[(route.span, Message("story.required_here"))] if blame else [],
        case=message.key,
    )._replace(cause=blame.holder if blame else None)
