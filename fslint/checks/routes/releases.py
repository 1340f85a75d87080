"""What follows a train's passage: RT10 and RT11."""

from collections.abc import Iterator, Sequence

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.routes.proofs import (
    doubts,
    never_clears,
    not_cleared,
    route_proofs,
    why_never_cleared,
)
from fslint.checks.shared.blame import Blame, fed, relays_among
from fslint.checks.shared.missing_data import known_figures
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
from fslint.design.element import MissingError
from fslint.design.kinds import Route, Signal, Track
from fslint.design.route_table import entry_of
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, skipped
from fslint.logic.model.goal import Case, Goal
from fslint.logic.prover import Question
from fslint.logic.questions.passages import Releases, reclears
from fslint.logic.traces.causes import Scene
from fslint.logic.traces.story import story


def _entries(context: Context, signal: Signal) -> dict[Track, Question]:
    routes: dict[Track, list[Route]] = {}
    for route in () if signal.automatic else context.plant.naming(signal, Route, "signal"):
        if entry_of(route) not in route.may_be_occupied:
            routes.setdefault(entry_of(route), []).append(route)
    return {t: reclears(context.shared(route_proofs), signal, t, routes[t]) for t in routes}


@asks(Signal, "RT10")
def _reclearing(context: Context, signal: Signal) -> Sequence[Question]:
    return list(context.shared(_entries, signal).values())


@check("RT10", Signal)
def signal_reclears(signal: Signal, context: Context) -> Iterator[Outcome]:
    questions = questions_of(context, _reclearing, signal)
    if broken := first_met(context, questions):
        entry = list(context.shared(_entries, signal))[questions.index(broken)]
        yield _recleared(signal, entry, broken, context)
    elif questions:
        yield next(doubts(context, signal, "signal"), None) or unbroken(context, questions)


def _recleared(signal: Signal, entry: Track, question: Question, context: Context) -> Outcome:
    from fslint.checks.suspects.inquest import blamed

    run = shown(context, question)
    scene, message = Scene(run.end), Message("reclears", track=entry)
    if not any(move.kind in ("key", "lever") for move in run.trace):
        message = Message("not_automatic", what=message)

    def told(blame: Blame | None) -> Outcome:
        return failed(
            Message("story.because", what=message, why=blame.message) if blame else message,
            at=blame.at if blame else signal.place("clear"),
            notes=[Message("story.moves", story=story(run.story)), *notes_on(run, context)],
            remedy=remedy_for(run, context, (blame and blame.remedy) or Message("remedy")),
            related=blame.others if blame else (),
            trace=run.trace,
            case="reclears",
        )._replace(cause=blame.holder if blame else None)

    feeding = (
        fed(relay, scene) for relay in relays_among(scene.reasons(signal.clear, signal), scene)
    )
    return blamed(told, next(feeding, None), question, context)


def _releases(context: Context) -> Releases:
    return Releases(prover_of(context), context.shared(route_proofs))


def _followers(context: Context, route: Route) -> tuple[dict[Route, Question], list[MissingError]]:
    releases, others = (
        context.shared(_releases),
        context.shared(route_proofs).table.conflicting(route),
    )
    releases.passed(route)
    return known_figures([route, *others], lambda other: releases.clears_after(route, other))


@asks(Route, "RT11")
def _release(context: Context, route: Route) -> Sequence[Question]:
    return list(context.shared(_followers, route)[0].values())


def _never_released(route: Route, blocked: Sequence[Route], context: Context) -> Outcome:
    prover, stage = prover_of(context), context.shared(_releases).passed(route)
    if prover.follow_up("RT11", Goal(Case(stage, ())), prover.budget(), True).status == "never":
        return skipped("passage")
    blame = why_never_cleared(blocked[0], "RT11", stage, context)
    return not_cleared(route, Message("never_released", blocked=blocked), blame)


@check("RT11", Route)
def route_never_released(route: Route, context: Context) -> Iterator[Outcome]:
    questions_of(context, _release, route)
    followers, lost = context.shared(_followers, route)
    # A route that never clears at all is RT06's to report.
    asked = {other: item for other, item in followers.items() if not never_clears(other, context)}
    if route not in asked:
        yield skipped("clearing")
    elif never_met(context, asked.values()):
        blocked = [other for other in asked if answer_to(context, asked[other]).status == "never"]
        yield _never_released(route, blocked, context)
    elif unsure := list(doubts(context, route, "tracks", "conflicts")):
        yield from unsure
    else:
        yield skipped(*lost) if lost else reached(context, list(asked.values()))
