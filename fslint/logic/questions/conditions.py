"""The designer's own conditions, as questions: `never` and `possible`."""

from collections.abc import Iterator

from fslint.design.circuit import Circuit, Contact, NetUse, Parallel, Series, fold
from fslint.design.kinds import Never, Possible
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.goal import WORKING, Case, Entry, Goal, Stage
from fslint.logic.model.moves import ANY_MOMENT, Pace
from fslint.logic.model.network import Network
from fslint.logic.prover import Prover, Question
from fslint.logic.questions.moments import after_any_move


def _series_parts(network: Network, circuit: Circuit) -> tuple[int, ...]:
    return tuple(map(network.literal, circuit.parts if isinstance(circuit, Series) else [circuit]))


def _watch(network: Network, never: Never) -> Stage | None:
    after, until = never.after, never.until
    if after is None:
        return None
    entry = Entry(WORKING, network.literal(after))
    return Stage(never.subject, [entry], holds=network.literal(until) ^ 1 if until else TRUE)


def never_closed(prover: Prover, never: Never) -> Question:
    network = prover.network
    closed, watch = _series_parts(network, never.circuit), _watch(network, never)
    if never.in_passing and not watch:
        cases = after_any_move(network, *closed)
    else:
        cases = [Case(watch or WORKING, closed, ANY_MOMENT if never.in_passing else Pace.INPUT)]
    return Question(f"RL01 {never.subject}", Goal(*cases))


def watch_begins(prover: Prover, never: Never) -> Question | None:
    watch = _watch(prover.network, never)
    if watch is None:
        return None
    case = Case(WORKING, (watch.entries[0].when, watch.holds))
    return Question(f"RL11 {never.subject}", Goal(case), is_wanted=True)


def can_close(prover: Prover, possible: Possible) -> Question:
    case = Case(WORKING, _series_parts(prover.network, possible.circuit))
    return Question(f"RL10 {possible.subject}", Goal(case), is_wanted=True)


def branches(network: Network, condition: Circuit) -> Iterator[tuple[Circuit, int]]:
    """The whole, then each parallel branch as written, with all that is in series with it."""
    waiting = [(condition, TRUE, True)]
    for node, beside, is_branch in waiting:
        if is_branch:
            yield node, network.graph.all_of((beside, network.literal(node)))
        if isinstance(node, Parallel):
            waiting += [(part, beside, True) for part in node.parts]
        elif isinstance(node, Series):
            whole = network.graph.all_of((beside, network.literal(node)))
            waiting += [(part, whole, False) for part in node.parts]


def needed_fronts(branch: Circuit) -> list[Contact]:
    """The front contacts that are on every path through it."""

    def needed(node: Circuit, parts: list[dict[object, Contact]]) -> dict[object, Contact]:
        if isinstance(node, Contact):
            return {} if node.back else {node.owner: node}
        if isinstance(node, Parallel):
            return {key: item for key, item in parts[0].items() if all(key in p for p in parts)}
        is_chain = isinstance(node, Series | NetUse)
        return {key: item for part in parts for key, item in part.items()} if is_chain else {}

    return list(fold(branch, needed).values())
