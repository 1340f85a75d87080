"""Every circuit, and where each relay's contacts are used."""

from collections.abc import Iterator

from fslint.base.messages import Joined, Renderer
from fslint.design.circuit import Contact, walk
from fslint.design.element import Element
from fslint.design.kinds import Key, PairRelay, Relay, Track
from fslint.design.plant import Plant
from fslint.logic.repair.changes import circuits_of
from fslint.output.drawing.circuits import Circuits, drawn_holders
from fslint.output.drawing.markup import Markup, row, table, tag


def appendix(plant: Plant, word: Renderer) -> Iterator[Markup]:
    if not (holders := drawn_holders(plant)):
        return
    drawer, uses = Circuits(word), dict[tuple[Element, bool], list[str]]()
    yield tag("p", word.say("report.circuits_key"), cls="faint key")
    for holder in holders:
        yield from drawer.drawings(holder, opens_nets=False)
        nodes = (node for circuit in circuits_of(holder) for node in walk(circuit, into_nets=False))
        for node in (node for node in nodes if isinstance(node, Contact)):
            uses.setdefault((node.owner, node.back), []).append(holder.name)
    owners = (owner for kind in (Relay, PairRelay, Key, Track) for owner in plant.all(kind))
    rows = (
        row(
            tag("b", owner.name),
            *(word(Joined(tuple(uses.get((owner, back), ())), ", ")) for back in (False, True)),
        )
        for owner in owners
        if isinstance(owner, Relay) or (owner, False) in uses or (owner, True) in uses
    )
    yield table(
        [word.say(f"report.{key}") for key in ("relay", "fronts_in", "backs_in")], rows, "contacts"
    )
