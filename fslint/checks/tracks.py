"""A track circuit and its feeder."""

from collections.abc import Iterator
from typing import NamedTuple

from fslint.base.messages import Joined, Message, Quantity
from fslint.checks.registration import check
from fslint.checks.shared.equipment import in_phase, opposite, picks_up, two_element
from fslint.checks.shared.feeders import feeder_load, served
from fslint.checks.shared.figures import AMENDMENT, either, set_to
from fslint.checks.shared.lines import Line, line
from fslint.checks.shared.missing_data import known_figures
from fslint.checks.shared.quantities import feeder_current
from fslint.design.kinds import Cable, Feeder, Track
from fslint.design.plant import Plant
from fslint.electrical.runs import LOOP, resistance, stretches
from fslint.electrical.sums import right_taps
from fslint.electrical.tolerance import exceeds, same
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome, failed, passed


class _Allowance(NamedTuple):
    """Which conditions of the higher receive-loop limit a track meets."""

    middling: bool
    short_enough: bool
    low_limiter: bool

    @property
    def granted(self) -> bool:
        return self.middling or (self.short_enough and self.low_limiter)


def _allowance(track: Track, context: Context) -> _Allowance:
    middling = Measure(
        track.length, "m", context["any_limiter_from"], context["any_limiter_to"]
    ).holds
    short_enough = not exceeds(track.length, context["low_limiter_length"])
    stated = not middling and track.has("receive_limiter")
    low = stated and not exceeds(track.receive_limiter, context["low_limiter"])
    return _Allowance(middling, short_enough, low)


def _cables_laid(plant: Plant) -> bool:
    return plant.cables == "laid" if plant.has("cables") else plant.status == "in_service"


@check("TC01", Track)
def receive_loop(track: Track, context: Context) -> Iterator[Outcome]:
    if not two_element(track):
        return
    loop, amended = line(track, "receive", context), context.in_force(AMENDMENT)
    allowance = _allowance(track, context) if amended else None
    limit = context["raised_loop" if allowance and allowance.granted else "max_loop"]
    measure = loop.measure(limit)
    if measure.holds:
        yield passed(measure)
        return
    may_parallel = amended and context.plant.unreadable.isdisjoint(("cables", "status"))
    may_parallel = may_parallel and _cables_laid(context.plant)
    remedy = loop.remedy(limit, context, int(context["most_parallel"]) if may_parallel else 0)
    notes = []
    if allowance and not allowance.granted:
        length = Quantity(track.length, "m")
        if not allowance.short_enough:
            notes.append(Message("too_long", length=length))
        elif track.has("receive_limiter"):
            notes.append(
                Message(
                    "high_limiter",
                    length=length,
                    limiter=Quantity(track.receive_limiter, "ohm", context["low_limiter"]),
                )
            )
        else:
            notes.append(Message("no_limiter", length=length))
            enough = not exceeds(loop.resistance, context["raised_loop"])
            remedy = Message("or_state_limiter" if enough else "limiter_not_enough", remedy=remedy)
    yield failed(Message("over"), at=loop.at, measure=measure, notes=notes, remedy=remedy)


@check("TC17", Track)
def doubtful_allowance(track: Track, context: Context) -> Iterator[Outcome]:
    if not two_element(track) or not exceeds(track.length, context["any_limiter_to"]):
        return
    if _allowance(track, context).granted:
        loop = line(track, "receive", context)
        measure = loop.measure(context["max_loop"])
        if not measure.holds and loop.measure(context["raised_loop"]).holds:
            message = Message("doubtful", length=Quantity(track.length, "m"))
            remedy = Message("either_reading", remedy=loop.remedy(context["max_loop"], context))
            yield failed(message, at=loop.at, measure=measure, remedy=remedy)
            return
    yield passed()


def _has_two_element_tracks(context: Context) -> bool:
    return any(vars(track).get("relay") != "rectifier" for track in context.plant.all(Track))


@check("TC08", Track)
def may_add_to_a_feeder(track: Track, context: Context) -> Iterator[Outcome]:
    if context.shared(_has_two_element_tracks):
        track.require("feeder")
    yield from ()


@check("TC09", Track)
def has_feeder(track: Track, context: Context) -> Iterator[Outcome]:
    if two_element(track):
        track.require("feeder")
    yield from ()


@check("TC08", Feeder)
def track_feeder_current(feeder: Feeder, context: Context) -> Iterator[Outcome]:
    tracks = served(feeder, Track, context)
    if any(map(two_element, tracks)):
        loads, missing = known_figures(tracks, lambda track: feeder_current(track, context).value)
        yield feeder_load(feeder, loads, context, missing)


@check("TC11", Track)
def track_tap(track: Track, context: Context) -> Iterator[Outcome]:
    if not two_element(track):
        return
    table = context.table("taps")
    listed = right_taps(table, track.length)
    # Beyond the table no tap is shown to do, but one that is too low for its last row is wrong.
    taps = listed or right_taps(table, max(row["up_to"] for row in table))
    right = min(taps, key=lambda tap: abs(tap - track.tap))
    measure = Measure(track.tap, "V", right, right)
    if same(track.tap, right):
        yield from [passed(measure)] if listed else []
    else:
        yield failed(
            Message("wrong", length=Quantity(track.length, "m"), taps=either(taps, "V")),
            at=track.place("tap"),
            measure=measure,
            remedy=Message("move"),
            edits=set_to(track, "tap", right, "V") if listed else (),
        )


@check("TC12", Track)
def phase_capacitor(track: Track, context: Context) -> Iterator[Outcome]:
    if not two_element(track):
        return
    if track.capacitor:
        measure = Measure(track.capacitor, "uF", context["least"], context["most"])
        yield (
            passed(measure)
            if measure.holds
            else failed(
                Message("wrong_size"),
                at=track.place("capacitor"),
                measure=measure,
                remedy=Message("fit"),
            )
        )
        return
    track.require("feeder", "local_supply")
    if not in_phase(track.feeder.supply, track.local_supply):
        yield passed()
        return
    yield failed(
        Message("none"),
        at=track.place("capacitor", "local_supply"),
        related=[(track.feeder.place("supply"), Message("feeder_here"))],
        remedy=Message("fit"),
    )


def _feeder_cables(context: Context, feeder: Feeder) -> set[Cable]:
    runs = (vars(track).get("feed_via", ()) for track in served(feeder, Track, context))
    return {leg.cable for run in runs for leg in run}


@check("TC15", Track)
def receive_cable(track: Track, context: Context) -> Iterator[Outcome]:
    if not two_element(track):
        return
    track.require("receive_via", "feed_via")
    feeding = {leg.cable for leg in track.feed_via}
    along = context.shared(_feeder_cables, track.feeder) if track.has("feeder") else feeding
    if any(leg.cable in along for leg in track.receive_via):
        yield passed()
        return
    yield failed(
        Message("apart"),
        at=track.place("receive_via"),
        related=[(track.place("feed_via"), Message("feeder_here"))],
        remedy=Message("move", cables=[leg.cable for leg in track.feed_via]),
    )


@check("TC16", Track)
def parallel_conductors(track: Track, context: Context) -> Iterator[Outcome]:
    if not two_element(track) or _cables_laid(context.plant):
        return
    if doubled := [leg.cable for leg in track.receive_via if leg.parallel > 1]:
        single = [stretch._replace(parallel=1) for stretch in stretches(track.receive_via)]
        loop = Line(
            resistance(single, context["resistivity"]), single, LOOP, track.place("receive_via")
        )
        limit = context["raised_loop" if _allowance(track, context).granted else "max_loop"]
        remedy = Message("single_is_enough", loop=Quantity(loop.resistance, "ohm", limit))
        if exceeds(loop.resistance, limit):
            remedy = Message("single_and", remedy=loop.remedy(limit, context))
        yield failed(Message("planned", cables=doubled), at=loop.at, remedy=remedy)
    else:
        yield passed()


@check("TC18", Track)
def relay_torque(track: Track, context: Context) -> Iterator[Outcome]:
    if not two_element(track):
        return
    # With `feed` and `local` alike, a field element that is not said to be crossed is right.
    senses_differ = track.has("feed") and track.has("local") and track.feed != track.local
    if not (track.has("field") or senses_differ):
        return
    track.require("feed", "local", "field")
    if picks_up(track):
        yield passed()
        return
    senses = Joined(
        tuple(f"{name}: {getattr(track, name)}" for name in ("feed", "local", "field")), ", "
    )
    yield failed(
        Message("backwards"),
        at=track.place("field"),
        label=Message("sums.total", terms=senses),
        remedy=Message("reverse", sense=opposite(track.field)),
    )
