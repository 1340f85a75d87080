"""WI01 and WI02: the wires against the circuits, and against short circuits."""

from collections.abc import Iterator, Sequence
from functools import partial

from fslint.base.messages import Message
from fslint.checks.registration import check
from fslint.checks.shared.proving import (
    asks,
    first_met,
    notes_on,
    prover_of,
    questions_of,
    shown,
    unbroken,
)
from fslint.checks.shared.ways import Way, paths, ways_of
from fslint.design.as_wired import COIL_POLES, Coil
from fslint.design.circuit import Circuit
from fslint.design.kinds import Relay
from fslint.design.parts import PowerSource, Wire
from fslint.design.plant import Plant
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, skipped
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.network import Network
from fslint.logic.prover import Question
from fslint.logic.traces.causes import Scene
from fslint.logic.traces.story import story


def _drawn_coils(relay: Relay, plant: Plant) -> list[Coil]:
    """Those that have a circuit of their own to be compared with."""
    coils = (Coil(relay, name) for name in COIL_POLES if name in relay.places)
    return [coil for coil in coils if coil not in plant.as_wired.derived]


def _of_coil(context: Context, coil: Coil) -> Sequence[Question]:
    from fslint.logic.questions.wires import differing

    return differing(prover_of(context), coil, context.plant.as_wired.feeds[coil].fed)


@asks(Relay, "WI01")
def _differences(context: Context, relay: Relay) -> Sequence[Question]:
    feeds = context.plant.as_wired.feeds
    coils = (coil for coil in _drawn_coils(relay, context.plant) if coil in feeds) if feeds else ()
    return [question for coil in coils for question in context.shared(_of_coil, coil)]


@asks(PowerSource, "WI02")
def _short(context: Context, source: PowerSource) -> Sequence[Question]:
    from fslint.logic.questions.wires import shorted

    short = context.plant.as_wired.shorts.get(source)
    return [shorted(prover_of(context), source, short)] if short else []


@check("WI01", Relay)
def wired_otherwise(relay: Relay, context: Context) -> Iterator[Outcome]:
    plant, as_wired = context.plant, context.plant.as_wired
    if not plant.all(Wire) and not plant.all(PowerSource):
        return
    questions_of(context, _differences, relay)
    for coil in _drawn_coils(relay, plant):
        if coil in as_wired.feeds:
            outcome = _compared(coil, context)
        elif as_wired.is_in_doubt or coil in as_wired.coils:
            outcome = skipped("readable_wires")
        else:
            outcome = skipped("coil_wires" if coil.attribute == "circuit" else "release_wires")
        yield outcome._replace(case=coil.attribute)


def _ways(circuits: Sequence[tuple[Circuit, bool]], network: Network) -> Iterator[Way]:
    """The contacts that put each circuit in that state. That it needs none is a way too."""
    for circuit, closed in circuits:
        yield from paths(network, circuit, closed) or [("closed" if closed else "open", TRUE)]


def _compared(coil: Coil, context: Context) -> Outcome:
    sneaking, stopping = questions = context.shared(_of_coil, coil)
    if not (broken := first_met(context, questions)):
        return unbroken(context, questions)
    from fslint.checks.wires import faults, gaps

    run = shown(context, broken)
    fault = (faults.sneak_path if broken is sneaking else gaps.gap)(coil, Scene(run.end))
    drawn = faults.circuit_of(coil)
    fed = context.plant.as_wired.feeds[coil].fed
    bypassed = ways_of(context, [sneaking], partial(_ways, [(drawn, False), (fed, True)]))
    lost = ways_of(context, [stopping], partial(_ways, [(drawn, True), (fed, False)]))
    return failed(
        Message("story.because", what=fault.message, why=story(run.story)),
        at=fault.at,
        label=fault.label,
        notes=list(notes_on(run, context)),
        remedy=fault.remedy,
        related=fault.related,
        trace=run.trace,
    )._replace(cause=fault.cause, ways=lambda: [*bypassed(), *lost()])


@check("WI02", PowerSource)
def short_circuit(source: PowerSource, context: Context) -> Iterator[Outcome]:
    if not (questions := questions_of(context, _short, source)):
        yield skipped("readable_wires")
    elif broken := first_met(context, questions):
        from fslint.checks.wires import faults

        run, short = shown(context, broken), context.plant.as_wired.shorts[source]
        fault = faults.short_circuit(source, Scene(run.end))
        ways = ways_of(context, questions, partial(_ways, [(short, True)]))
        yield failed(
            Message("story.because", what=fault.message, why=story(run.story)),
            at=fault.at,
            notes=list(notes_on(run, context)),
            remedy=fault.remedy,
            related=fault.related,
            trace=run.trace,
            case="short",
        )._replace(cause=source, ways=ways)
    else:
        yield unbroken(context, questions)
