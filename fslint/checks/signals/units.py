"""A light signal's supply unit, screen relay and detection."""

from collections import Counter
from collections.abc import Iterator

from fslint.base.messages import Message, Quantity
from fslint.checks.registration import check
from fslint.checks.shared.equipment import in_phase, opposite, torques
from fslint.checks.shared.figures import either, set_to
from fslint.checks.shared.missing_data import known_figures
from fslint.checks.shared.quantities import control_length
from fslint.design.kinds import Pair, Signal
from fslint.electrical.tolerance import exceeds, same
from fslint.interface.context import Context
from fslint.interface.outcome import Edit, Measure, Outcome, failed, passed


@check("SG06", Signal)
def signal_phase(signal: Signal, context: Context) -> Iterator[Outcome]:
    signal.require("feeder", "detection")
    feed = signal.feeder.supply
    for local, pair in {pair.local_supply: pair for pair in signal.detection}.items():
        if in_phase(feed, local):
            yield passed()
            continue
        yield failed(
            Message("apart", feed=feed.phase, local=local.phase),
            at=pair.place("local_supply"),
            related=[(supply.place("phase"), supply.title) for supply in (feed, local)],
            remedy=Message("move", pair=pair, phase=feed.phase),
            case=local.name,
        )


@check("SG07", Signal)
def detection_count(signal: Signal, context: Context) -> Iterator[Outcome]:
    count = len(signal.detection)
    measure = Measure(count, "", None, context["most_pairs"])
    if not measure.holds:
        yield failed(
            Message("too_many"),
            at=signal.place("detection"),
            measure=measure,
            remedy=Message("repeat"),
        )
    elif signal.unit_strap == count:
        yield passed()
    else:
        yield failed(
            Message("strap", count=count),
            at=signal.place("unit_strap"),
            measure=Measure(signal.unit_strap, "", count, count),
            remedy=Message("move"),
            edits=[Edit(signal, "unit_strap", str(count))],
        )


@check("SG08", Signal)
def screen_relay(signal: Signal, context: Context) -> Iterator[Outcome]:
    signal.require("unit", "screen_serial")
    is_new = signal.screen_serial >= context["first_new_serial"]
    if signal.unit == "old" and is_new:
        yield failed(
            Message("old_unit", serial=signal.screen_serial),
            at=signal.place("unit"),
            remedy=Message("new_unit"),
        )
        return
    direct, through_resistor = context["direct"], context["through_resistor"]
    supplies = [direct, through_resistor] if is_new else [through_resistor]
    if not any(same(signal.screen_supply, supply) for supply in supplies):
        nearest = min(supplies, key=lambda supply: abs(supply - signal.screen_supply))
        yield failed(
            Message("supply", serial=signal.screen_serial, supplies=either(supplies, "V")),
            at=signal.place("screen_supply"),
            measure=Measure(signal.screen_supply, "V", nearest, nearest),
            remedy=Message("change_supply", strap=Quantity(nearest if is_new else direct, "V"))
            if signal.unit == "new"
            else Message("change_supply_only"),
        )
        return
    if signal.unit == "old":  # it has no strap
        yield passed()
        return
    strap = signal.screen_supply if is_new else direct
    measure = Measure(signal.screen_strap, "V", strap, strap)
    if measure.holds:
        yield passed()
        return
    yield failed(
        Message("new_strap" if is_new else "old_strap", serial=signal.screen_serial),
        at=signal.place("screen_strap"),
        measure=measure,
        remedy=Message("move_strap"),
        edits=set_to(signal, "screen_strap", strap, "V"),
    )


@check("SG09", Signal)
def control_cable_length(signal: Signal, context: Context) -> Iterator[Outcome]:
    dangerous = 1000 * context["holding_capacitance"] / context["capacitance_per_km"]
    measure = control_length(signal, context)._replace(high=dangerous)
    if exceeds(dangerous, measure.value):
        yield passed(measure)
    else:
        yield failed(
            Message("long"),
            at=signal.place("control_via"),
            measure=measure,
            remedy=Message("shorten"),
        )


@check("SG10", Signal)
def second_detection_terminals(signal: Signal, context: Context) -> Iterator[Outcome]:
    if len(signal.detection) != 2:
        return
    right = [
        [str(int(row["first"])), str(int(row["second"]))] for row in context.table("terminals")
    ]
    if sorted(map(sorted, signal.terminals)) == sorted(map(sorted, right)):
        yield passed()
        return
    stated, wanted = (["-".join(link) for link in links] for links in (signal.terminals, right))
    yield failed(
        Message("wrong", stated=stated),
        at=signal.place("terminals"),
        remedy=Message("rewire", right=wanted),
    )


def _usual_wiring(context: Context) -> tuple[Pair, int] | None:
    """A signal's pair wired the commonest way, and how many are."""
    pairs = [
        pair for signal in context.plant.all(Signal) for pair in vars(signal).get("detection", ())
    ]
    wirings = {
        pair: found
        for pair, found in known_figures(pairs, torques)[0].items()
        if found[0] != found[1]
    }
    counts = Counter(wirings.values())
    if not counts:
        return None
    # A tie goes to the circular's own example, whose first relay has both elements alike.
    usual = max(counts, key=lambda wiring: (counts[wiring], wiring))
    return next(pair for pair in wirings if wirings[pair] == usual), counts[usual]


@check("SG12", Signal)
def uniform_detection(signal: Signal, context: Context) -> Iterator[Outcome]:
    for pair in signal.detection:
        first, second = torques(pair)
        if first == second or not (usual := context.shared(_usual_wiring)):
            continue
        if (first, second) == torques(usual[0]):
            yield passed()
            continue
        yield failed(
            Message("differs", pair=pair, count=usual[1]),
            at=pair.place("field"),
            related=[(usual[0].place("field"), usual[0].title)],
            remedy=Message("reverse", pair=pair, senses=[opposite(sense) for sense in pair.field]),
            case=pair.name,
        )
