"""Works out what the wires amount to, and gives that circuit to each relay that has none."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

from fslint.base.messages import Message
from fslint.design.as_wired import COIL_POLES, AsWired, Coil, Feed
from fslint.design.circuit import Circuit, Constant, fold
from fslint.design.element import MissingError
from fslint.design.kinds import Relay
from fslint.design.parts import Load, PowerSource, Switch, Wire
from fslint.design.plant import Plant
from fslint.design.spelling import WireSpan
from fslint.reading.builder import mark_unreadable
from fslint.syntax.source import Problem, Span


def read_wiring(plant: Plant) -> list[Problem]:
    """Nets must be free of loops."""
    if not any(plant.all(kind) for kind in (Wire, PowerSource, Load)):
        return []
    coils = _wired_coils(plant)
    problems = list(_needless_release_coils(coils))
    feeds: dict[Coil, Feed] = {}
    shorts: dict[PowerSource, Circuit] = {}
    if not (is_in_doubt := bool(problems) or _is_in_doubt(plant)):
        problems += _derive(plant, coils, feeds, shorts)
    derived = set()
    for relay in plant.all(Relay):
        main, release = Coil(relay, "circuit"), Coil(relay, "release")
        for coil in (main, release):
            if _is_written(coil):
                continue
            if coil in feeds:
                _give(coil, feeds[coil].fed, coils[coil])
            elif coil in coils or (is_in_doubt and coil is main):
                mark_unreadable(relay, [coil.attribute])
            elif coil is main and (isinstance(relay, Load) or release in coils):
                place = coils.get(release, relay.span)  # it is no input, and nothing feeds it
                _give(coil, Constant(False, WireSpan(*place)), place)
            if coil.attribute in relay.places:
                derived.add(coil)
    vars(plant)["as_wired"] = AsWired(coils, feeds, derived, shorts, is_in_doubt)
    return problems


def _wired_coils(plant: Plant) -> dict[Coil, Span]:
    """Each at the first wire on its `+`, or else on its `-`."""
    places = {
        end.terminal: end.span
        for wire in plant.all(Wire)[::-1]
        for end in vars(wire).get("ends", ())
        if isinstance(end.terminal.part, Relay)
    }
    coils = (Coil(relay, attribute) for relay in plant.all(Relay) for attribute in COIL_POLES)
    return {
        coil: place
        for coil in coils
        if (place := next(filter(None, map(places.get, coil.terminals)), None))
    }


def _is_written(coil: Coil) -> bool:
    return coil.attribute in coil.relay.places or coil.attribute in coil.relay.unreadable


def _give(coil: Coil, circuit: Circuit, place: Span) -> None:
    state = vars(coil.relay)
    state[coil.attribute], state["places"][coil.attribute] = circuit, place


def _needless_release_coils(coils: Mapping[Coil, Span]) -> Iterator[Problem]:
    for coil, place in coils.items():
        relay = coil.relay
        if coil.attribute == "release" and "circuit" in relay.places and not _is_written(coil):
            message = Message("wires.no_release_coil", name=relay)
            yield Problem("DS02", message, place, relay.subject, Message("wires.not_latched"))


def _is_in_doubt(plant: Plant) -> bool:
    """A wire that could not be read may join anything to anything."""
    try:
        known: dict[Circuit, None] = {}
        for switch in plant.all(Switch):
            fold(switch.circuit, lambda node, parts: None, known)
        parts = {end.terminal.part for wire in plant.all(Wire) for end in wire.ends}
    except MissingError:
        return True
    return plant.may_lack(Wire, [*parts, *plant.all(PowerSource)])


def _derive(
    plant: Plant,
    coils: Mapping[Coil, Span],
    feeds: dict[Coil, Feed],
    shorts: dict[PowerSource, Circuit],
) -> Iterator[Problem]:
    from fslint.wiring.circuits import CircuitMaker
    from fslint.wiring.elimination import TooDenseError
    from fslint.wiring.feeding import Feeding
    from fslint.wiring.layout import Layout

    feeding = Feeding(Layout(plant.all(Wire)), plant.all(PowerSource))
    maker, refused = CircuitMaker(), False

    def refusal(element: Relay | PowerSource, place: Span) -> Problem:
        message = Message("wires.too_dense", subject=element.title)
        return Problem("DS04", message, place, element.subject, Message("wires.thin_out"))

    for coil, place in coils.items():
        name, span = coil.relay.name, WireSpan(*place)
        try:
            with suppress(MissingError):  # its `polarized`, which has been reported
                formulas = feeding.fed(coil)
                made = {item: maker.circuit(item, name, span) for item in dict.fromkeys(formulas)}
                feeds[coil] = Feed(*(made[item] for item in formulas))
        except TooDenseError:
            refused = True
            yield refusal(coil.relay, place)
    for source in plant.all(PowerSource):
        try:
            shorts[source] = maker.circuit(
                feeding.short(source), source.name, WireSpan(*source.span)
            )
        except TooDenseError:
            if not refused:
                yield refusal(source, source.span)
    if len(shorts) < len(plant.all(PowerSource)):  # it is not known when any is short-circuited
        feeds.update({coil: feed._replace(unshorted=feed.fed) for coil, feed in feeds.items()})
