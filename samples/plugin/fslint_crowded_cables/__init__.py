"""An example plug-in: one rule, whose figures and words are in `rules.yaml`."""

from collections.abc import Iterator
from pathlib import Path

from fslint.plugin import Context, Measure, Message, Outcome, Plugin, failed, kinds, passed

plugin = Plugin(packs=[Path(__file__).with_name("rules.yaml")])


@plugin.check("CC01", kinds.Cable)
def crowded_cable(cable: kinds.Cable, context: Context) -> Iterator[Outcome]:
    measure = Measure(len(context.plant.users(cable)), "", high=context["most_users"])
    if measure.holds:
        yield passed(measure)
    else:
        yield failed(Message("crowded"), measure=measure, remedy=Message("divide"))
