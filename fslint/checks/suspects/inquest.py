"""The places that are suspected of a plant's failed route proofs."""

from collections import Counter
from collections.abc import Callable

from fslint.base.messages import Message
from fslint.checks.shared.blame import Blame, written
from fslint.checks.shared.proving import answers_of, prover_of, questions_about
from fslint.checks.suspects.ranking import Played, Search, Suspect
from fslint.design.circuit import Series, parts_of
from fslint.design.element import Element
from fslint.design.kinds import Lever, Route
from fslint.design.spelling import text_of
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome
from fslint.logic.model.goal import Goal
from fslint.logic.prover import Question
from fslint.logic.repair.changes import Change, given_at
from fslint.syntax.source import Source, Span

_HAZARDS = ("RT01", "RT03", "RT02", "RT05", "RT04")
"""The rules whose failures are looked into together, those with the shortest runs first."""
_MOST_PLACES, _MOST_FAILURES, _MOST_ROUTES = 5, 24, 2
_WORK, _WORK_FOR_A_RELAY = 700_000, 20_000
"""Once the search has had the greater of these, no further failure is looked into."""


def blamed(
    told: Callable[[Blame | None], Outcome],
    followed: Blame | None,
    question: Question,
    context: Context,
) -> Outcome:
    """The failure with the blame `followed` back from it. The slower search runs only if it is shown."""
    has_no_lock = followed and isinstance(followed.holder, Lever) and not followed.holder.free
    prover = prover_of(context)
    only_wired = {prover.network.up[coil.relay] >> 1 for coil in context.plant.as_wired.derived}
    has_own_cure = followed and (followed.remedy or followed.is_late)
    if has_no_lock or has_own_cure or only_wired & prover.cone(question.goal):
        return told(followed)  # the cure is no change of one drawn contact

    def look_into() -> Outcome:
        code = question.name.split()[0]
        suspects = context.shared(_suspects_by_goal, _HAZARDS if code in _HAZARDS else (code,))
        return told(_blame(suspects.get(question.goal, [])) or followed)

    return told(followed)._replace(looked_into=look_into)


def _suspects_by_goal(context: Context, codes: tuple[str, ...]) -> dict[Goal, list[Suspect]]:
    """It uses the failures of all these rules, even those that are off, so `--select` changes nothing."""
    failures, clearings = list[Played](), list[Played]()
    for element, question, answer in answers_of(context, (*codes, "RT06")):
        if answer.status == "met":
            (clearings if question.is_wanted else failures).append(
                Played(element, question.goal, answer.trace)
            )
    prover, found = prover_of(context), dict[Goal, list[Suspect]]()
    search = Search(prover, clearings)
    work = max(_WORK, _WORK_FOR_A_RELAY * len(prover.network.relays))
    copies = Counter(map(_line_of, context.plant.elements()))
    for subject, goal, trace in failures:
        if goal in found or search.work > work:
            continue
        if (run := prover.shown(goal, trace)).race:
            continue  # a race has its own cures, unless some other failure's cause explains it
        unexplained = [item for item in failures if item.goal not in found]
        sample = unexplained[:: 1 + len(unexplained) // _MOST_FAILURES]
        hazards = _hazards_near(subject, codes, context)
        found[goal] = suspects = search.suspects(goal, run, sample, hazards)
        search.try_failures(
            suspects[:_MOST_FAILURES], [item for item in unexplained if item not in sample]
        )
        for item in suspects:
            is_alone = len(item.stops) == len(failures)
            item.signs["only this use"] = is_alone and copies[_line_of(item.change.site.holder)] > 1
        for other in suspects[0].stops if suspects else ():
            found.setdefault(other, [item for item in suspects if other in item.stops])
    return found


def _line_of(element: Element) -> tuple[Source, int]:
    """The same for all that one line of a template declares."""
    return element.span.written.source, element.span.written.start


def _hazards_near(subject: Element, codes: tuple[str, ...], context: Context) -> list[Goal]:
    users = (subject, *(user for user, _ in context.plant.users(subject)))
    near = [subject]
    for route in [user for user in users if isinstance(user, Route) and not user.unreadable][
        :_MOST_ROUTES
    ]:
        near += (route, route.signal, *route.normal, *route.reverse)
    return [question.goal for question in questions_about(context, {*_HAZARDS, *codes}, near)]


def _blame(suspects: list[Suspect]) -> Blame | None:
    best: dict[Element, Suspect] = {}
    for suspect in suspects:
        if not (best and suspect.signs["stops a route"]):
            best.setdefault(suspect.change.site.holder, suspect)
    if not best:
        return None
    likeliest, *rest = list(best.values())[:_MOST_PLACES]
    first, signs, _ = likeliest
    others = [
        (_place(item), Message("story.or_perhaps", what=_wording("wrong", item.change)))
        for item in rest
    ]
    message = Message("story.likeliest", what=_wording("wrong", first))
    is_sound = not (signs["stops a route"] or signs["fails anew"])
    remedy = Message("story.tried", what=_wording("mend", first)) if is_sound else None
    return Blame(first.site.holder, _place(likeliest), message, remedy, others)


def _place(suspect: Suspect) -> Span:
    """In a template's `use`, if the contact came from there or the other uses are sound."""
    change, node = suspect.change, suspect.change.site.node
    if suspect.signs["only this use"]:
        parts = (node, *parts_of(node)) if isinstance(node, Series) else (node,)
        values = [use.value for part in parts for use in part.span.uses if use.value]
        if values or change.kind == "exchange":
            return values[-1] if values else node.span.uses[-1].span
    return (change.kind == "exchange" and given_at(node)) or node.span


def _wording(topic: str, change: Change) -> Message:
    holder, node, parent = change.site
    kind = (
        f"remove_{'series' if isinstance(parent, Series) else 'parallel'}"
        if change.kind == "remove"
        else change.kind
    )
    new = written(change.partner) if change.partner else None
    return Message(f"story.{topic}_{kind}", name=holder.name, old=text_of(node)[:80], new=new)
