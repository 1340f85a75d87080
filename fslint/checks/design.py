"""The design's own consistency: DS05 to DS07, and DS11."""

from collections import Counter
from collections.abc import Iterator

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.shared.feeders import served
from fslint.checks.shared.missing_data import passed_if_complete, skip_without
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Cable, Feeder, Net, Pair, Point, Run, Signal, Supply, Track
from fslint.design.parts import Bus, Diode, PowerSource, Resistor, Strip
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed, passed, skipped


@check("DS05", Cable, Feeder, Supply, Net, PowerSource, Bus, Strip, Resistor, Diode)
def unused(element: Element, context: Context) -> Iterator[Outcome]:
    if context.plant.users(element):
        yield passed()
    elif context.plant.in_doubt(element):
        yield skipped("users")
    else:
        yield failed(Message("unused"), remedy=Message("remove"))


def _parallel_by_cable(context: Context, user: Element, attribute: str) -> dict[Cable, int]:
    run: Run = getattr(user, attribute)
    return dict(run)


def _conductors(
    cable: Cable, user: Element, circuit: str, context: Context
) -> tuple[object, int, list[MissingError]]:
    """The owner of a circuit's conductors in a cable, and their number: a lower bound if data is missing."""
    cores = int(context[f"{circuit}_cores"])
    cores *= context.shared(_parallel_by_cable, user, f"{circuit}_via")[cable]
    try:
        if circuit == "feed" and isinstance(user, Track | Point | Signal):
            return user.feeder, cores, []  # all that it serves share them
        if circuit == "control" and isinstance(user, Signal):
            cores *= len(user.detection)
    except MissingError as error:
        return user.KIND if circuit == "feed" else user, cores, [error]
    return user, cores, []


@check("DS06", Track, Point, Signal)
def has_runs(user: Element, context: Context) -> Iterator[Outcome]:
    if context.plant.all(Cable):
        user.require(*(name for name in user.FIELDS if name.endswith("_via")))
    yield from ()


@check("DS06", Cable)
def cable_cores(cable: Cable, context: Context) -> Iterator[Outcome]:
    if not context.plant.users(cable):
        return
    needs: dict[tuple[str, object], int] = {}
    missing = []
    for user, attribute in context.plant.users(cable):
        if attribute in user.unreadable:
            missing.append(MissingError(user, attribute))
            continue
        circuit = attribute.removesuffix("_via")
        owner, cores, unknown = _conductors(cable, user, circuit, context)
        needs[circuit, owner] = max(cores, needs.get((circuit, owner), 0))
        missing += unknown
    totals: Counter[str] = Counter()
    for (circuit, _), cores in needs.items():
        totals[circuit] += cores
    working = Message("working", parts=[Message(circuit, count=n) for circuit, n in totals.items()])
    measure = Measure(sum(totals.values()), "", None, cable.cores, working)
    if measure.holds:
        yield passed_if_complete(cable, measure, context, missing)
    else:
        yield failed(
            Message("over"), at=cable.place("cores"), measure=measure, remedy=Message("more")
        )


check("DS07", Track, Point, Signal)(skip_without("feeder"))


@check("DS07", Feeder)
def mixed_feeder(feeder: Feeder, context: Context) -> Iterator[Outcome]:
    groups = [found for kind in (Track, Point, Signal) if (found := served(feeder, kind, context))]
    if len(groups) > 1:
        _, *strays = sorted(groups, key=len, reverse=True)
        yield failed(
            Message("mixed", examples=[group[0].title for group in groups]),
            related=[(group[0].place("feeder"), Message("also")) for group in strays],
            remedy=Message("separate", strays=[item.title for group in strays for item in group]),
        )
    elif groups:
        yield passed_if_complete(feeder, None, context)


check("DS11", Point, Signal)(skip_without("detection"))


@check("DS11", Pair)
def shared_detection(pair: Pair, context: Context) -> Iterator[Outcome]:
    users = context.plant.naming(pair, Element, "detection")
    if users[1:]:
        yield failed(
            Message("shared", users=[user.title for user in users]),
            related=[(user.place("detection"), user.title) for user in users],
            remedy=Message("own_pair"),
        )
    elif users:
        yield passed_if_complete(pair, None, context)
