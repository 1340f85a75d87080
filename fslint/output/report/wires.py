"""What each coil's wires amount to, and whether that is its circuit."""

from collections.abc import Iterator

from fslint.base.messages import Renderer
from fslint.design.as_wired import COIL_POLES, Coil
from fslint.design.kinds import Relay
from fslint.design.parts import PowerSource, Wire
from fslint.design.plant import Plant
from fslint.design.spelling import spelled
from fslint.engine.results import Place
from fslint.output.drawing.markup import Markup, row, table, tag
from fslint.output.report.verdicts import Verdict, Verdicts, marked

_LONGEST_CIRCUIT = 600


def wiring_tables(plant: Plant, verdicts: Verdicts, word: Renderer) -> Iterator[Markup]:
    if not plant.all(Wire):
        return
    say = word.say

    def judged(verdict: Verdict) -> Markup:
        return marked(verdict, say(f"report.verdict_{verdict.key}"))

    def coil_row(coil: Coil) -> Markup:
        place, feed = plant.as_wired.coils.get(coil), plant.as_wired.feeds.get(coil)
        title = word(coil.relay.title)
        name = say("report.release", name=title) if coil.attribute == "release" else title
        text = spelled(feed.fed) if feed else ""
        text = text if len(text) <= _LONGEST_CIRCUIT else f"{text[:_LONGEST_CIRCUIT]}…"
        lacking = say("report.unreadable" if place else "report.no_wires")
        return row(
            (name, tag("div", str(Place.of(place)), cls="faint") if place else None),
            tag("code", text) if feed else tag("i", lacking),
            marked(Verdict.UNASKED, say("report.as_wired"))
            if feed and coil in plant.as_wired.derived
            else judged(verdicts.case("WI01", coil.relay, coil.attribute)),
        )

    coils = (Coil(relay, name) for relay in plant.all(Relay) for name in COIL_POLES)
    listed = (c for c in coils if c in plant.as_wired.coils or c.attribute in c.relay.places)
    yield tag("p", say("report.wire_count", count=len(plant.all(Wire))), cls="faint key")
    yield table(
        [say(f"report.{key}") for key in ("coil", "fed_when", "WI01")], map(coil_row, listed)
    )
    sources = (
        row(word(source.title), judged(verdicts.whole("WI02", source)))
        for source in plant.all(PowerSource)
    )
    yield table([say("report.source"), say("report.WI02")], sources)
