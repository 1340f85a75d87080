"""WI01 and WI02: the wires against the circuits, and against short circuits."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from fslint.base.messages import Message
from fslint.checks.registration import check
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
from fslint.checks.shared.ways import Way, paths, ways_of
from fslint.design.as_wired import COIL_POLES, Coil
from fslint.design.circuit import Circuit
from fslint.design.kinds import Relay
from fslint.design.parts import PowerSource, Wire
from fslint.design.plant import Plant
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, Ways, failed, skipped
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.network import Network
from fslint.logic.prover import Question
from fslint.logic.questions.wires import differing, shorted
from fslint.logic.traces.causes import Scene
from fslint.logic.traces.replay import Run
from fslint.logic.traces.story import story

if TYPE_CHECKING:
    from fslint.checks.wires.faults import Fault

_SHARE_WHILE_SHORTED = 0.01


def _drawn_coils(relay: Relay, plant: Plant) -> list[Coil]:
    """Those that have a circuit of their own to be compared with."""
    coils = (Coil(relay, name) for name in COIL_POLES if name in relay.places)
    return [coil for coil in coils if coil not in plant.as_wired.derived]


def _of_coil(context: Context, coil: Coil) -> Sequence[Question]:
    return differing(prover_of(context), coil)


@asks(Relay, "WI01")
def _differences(context: Context, relay: Relay) -> Sequence[Question]:
    feeds = context.plant.as_wired.feeds
    coils = (coil for coil in _drawn_coils(relay, context.plant) if coil in feeds)
    return [question for coil in coils for question in context.shared(_of_coil, coil)]


@asks(PowerSource, "WI02")
def _short(context: Context, source: PowerSource) -> Sequence[Question]:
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


def _ways(drawn: Circuit | None, wired: Circuit, conducts: bool, network: Network) -> Iterator[Way]:
    """The contacts by which the wires conduct or not, and by which the circuit does the opposite."""
    for name, literal in paths(network, wired, conducts) or [("no contact", TRUE)]:
        yield f"wires {name}", literal
    yield from paths(network, drawn, not conducts) if drawn else ()


def _compared(coil: Coil, context: Context) -> Outcome:
    sneaking, stopping = questions = context.shared(_of_coil, coil)
    feed, circuit = context.plant.as_wired.feeds[coil], coil.circuit
    if broken := first_met(context, questions):
        bypassed = ways_of(context, [sneaking], partial(_ways, circuit, feed.unshorted, True))
        lost = ways_of(context, [stopping], partial(_ways, circuit, feed.unshorted, False))
        failure = _failure(coil, shown(context, broken), broken is sneaking, context)
        # A waiver names the contact that is open: the circuit's, or else the one in the wires.
        opened = ways_of(context, [sneaking], lambda network: paths(network, circuit, False))
        gaps = ways_of(context, [stopping], partial(_ways, None, feed.unshorted, False))
        ways = Ways(lambda: [*bypassed(), *lost()], lambda: [*opened.apart(), *gaps.apart()])
        return failure._replace(ways=ways)
    if feed.fed is not feed.unshorted and (outcome := _while_shorted(coil, context)):
        return outcome
    network = prover_of(context).network
    wired, drawn = map(network.literal, (feed.fed, circuit))
    # No move leads to the start, so the proofs leave it out. But a plant is switched on in it.
    if network.holds_at_start(network.graph.choice(wired, drawn ^ 1, drawn)):
        return skipped("same_start")
    return unbroken(context, questions)


def _while_shorted(coil: Coil, context: Context) -> Outcome | None:
    """A short circuit starves nearly every coil, and a long search for each would tell nothing new."""
    prover, outcome = prover_of(context), None
    sneaking, _ = questions = differing(prover, coil, while_shorted=True)
    for question in questions:
        prover.require_readable(question.goal.literals)
        status, trace, _ = prover.follow_up(
            "WI01", question.goal, prover.budget(_SHARE_WHILE_SHORTED)
        )
        if status == "met":
            failure = _failure(
                coil, prover.shown(question.goal, trace), question is sneaking, context
            )
            return failure._replace(ways=lambda: ["short circuit"])
        if status != "never":
            outcome = skipped("sound_source")
    return outcome


def _failure(coil: Coil, run: Run, is_fed: bool, context: Context) -> Outcome:
    from fslint.checks.wires import faults, gaps

    fault = (faults.sneak_path if is_fed else gaps.gap)(coil, Scene(run.end))
    return _told(fault, run, context)


def _told(fault: "Fault", run: Run, context: Context) -> Outcome:
    return failed(
        Message("story.because", what=fault.message, why=story(run.story)),
        at=fault.at,
        label=fault.label,
        notes=list(notes_on(run, context)),
        remedy=remedy_for(run, context, fault.remedy),
        related=fault.related,
        trace=run.trace,
    )._replace(cause=fault.cause)


@check("WI02", PowerSource)
def short_circuit(source: PowerSource, context: Context) -> Iterator[Outcome]:
    if not (questions := questions_of(context, _short, source)):
        yield skipped("readable_wires")
        return
    network, short = prover_of(context).network, context.plant.as_wired.shorts[source]
    if broken := first_met(context, questions):
        from fslint.checks.wires import faults

        run = shown(context, broken)
        fault = faults.short_circuit(source, Scene(run.end))
        ways = ways_of(context, questions, partial(_ways, None, short, True))
        yield _told(fault, run, context)._replace(case="short", cause=source, ways=ways)
    elif network.holds_at_start(network.literal(short)):
        yield skipped("sound_start")
    else:
        yield unbroken(context, questions)
