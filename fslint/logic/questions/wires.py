"""Whether the wires ever do other than the circuits say, or join a source's poles."""

from fslint.design.as_wired import Coil
from fslint.design.circuit import Circuit
from fslint.design.parts import PowerSource
from fslint.logic.model.goal import Goal
from fslint.logic.prover import Prover, Question
from fslint.logic.questions.moments import after_any_move


def differing(prover: Prover, coil: Coil, fed: Circuit) -> tuple[Question, Question]:
    """Fed with its circuit open; and not fed with its circuit closed."""
    network, name = prover.network, f"WI01 {coil.relay.subject}: {coil.attribute}"
    wired, drawn = network.literal(fed), network.literal(getattr(coil.relay, coil.attribute))
    return (
        Question(f"{name} open, fed", Goal(*after_any_move(network, wired, drawn ^ 1))),
        Question(f"{name} closed, not fed", Goal(*after_any_move(network, wired ^ 1, drawn))),
    )


def shorted(prover: Prover, source: PowerSource, short: Circuit) -> Question:
    cases = after_any_move(prover.network, prover.network.literal(short))
    return Question(f"WI02 {source.subject}", Goal(*cases))
