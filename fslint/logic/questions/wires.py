"""Whether the wires ever do other than the circuits say, or join a source's poles."""

from fslint.design.as_wired import Coil
from fslint.design.circuit import Circuit
from fslint.design.parts import PowerSource
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import Goal
from fslint.logic.prover import Prover, Question
from fslint.logic.questions.moments import after_any_move

_GROUP = "wires", 0


def differing(prover: Prover, coil: Coil, while_shorted: bool = False) -> tuple[Question, Question]:
    """Fed with its circuit open; and not fed with its circuit closed.

    The states with a short circuit are asked about apart, if they make any difference to the coil.
    """
    network, as_wired = prover.network, prover.plant.as_wired
    feed, name = as_wired.feeds[coil], f"WI01 {coil.relay.subject}: {coil.attribute}"
    wired = network.literal(feed.fed if while_shorted else feed.unshorted)
    drawn, when = network.literal(coil.circuit), TRUE
    if feed.fed is not feed.unshorted:
        when = network.graph.any_of(map(network.literal, as_wired.shorts.values())) ^ (
            not while_shorted
        )
    return (
        Question(
            f"{name} open, fed",
            Goal(*after_any_move(network, wired, drawn ^ 1, when)),
            group=_GROUP,
        ),
        Question(
            f"{name} closed, not fed",
            Goal(*after_any_move(network, wired ^ 1, drawn, when)),
            group=_GROUP,
        ),
    )


def shorted(prover: Prover, source: PowerSource, short: Circuit) -> Question:
    cases = after_any_move(prover.network, prover.network.literal(short))
    return Question(f"WI02 {source.subject}", Goal(*cases), group=_GROUP)
