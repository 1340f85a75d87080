"""Makes a trace fit to be shown: short, replayed, and with the relays that matter picked out."""

from collections.abc import Collection, Sequence

from fslint.logic.model.goal import Goal, Holds
from fslint.logic.model.machine import Machine
from fslint.logic.model.rest import Rest
from fslint.logic.traces.races import find_race
from fslint.logic.traces.replay import Replay, Run
from fslint.logic.traces.shorten import Shortener


def _supports(rest: Machine, literals: Sequence[int], holds: Holds) -> list[int]:
    """The contacts that hold these relays away from rest, and those that hold theirs, and so on."""
    network, usual = rest.network, rest.true
    found = dict.fromkeys(literals)
    new = list(literals)
    while new:
        displaced = (item for item in new if item >> 1 in network.relays and not usual[item])
        wanted = [stays for item in displaced if holds(stays := network.guard[item ^ 1] ^ 1)]
        reasons = network.graph.reasons(wanted, holds, lambda part: usual[part ^ 1])
        new = [reason for reason in reasons if reason not in found]
        found.update(dict.fromkeys(new))
    return list(found)[len(literals) :]


def _lasting(
    goal: Goal, start: Machine, trace: list[int]
) -> tuple[Goal, list[int], Machine] | None:
    """The trace carried on until the relays settle, if the fault is still there then.

    It is easier to follow.
    """
    settled = Goal(*(case for case in goal.cases if not case.then), also_reading=goal.literals)
    machine = start.seeking(settled)
    for move in trace:
        machine.make(move)
    more = machine.settle()
    return (settled, [*trace, *more], machine) if machine.met else None


def shown(
    rest: Rest, replay: Replay, goal: Goal, trace: Sequence[int], matter: Collection[int]
) -> Run:
    network, start = rest.network, rest.start.seeking(goal)
    shortener = Shortener(start, trace)
    shortest, end = shortener.shortest(), shortener.end
    race = find_race(start, shortest)
    if end.met and end.met.then and (lasting := _lasting(goal, start, shortest)):
        goal, shortest, end = lasting
    assert end.met
    rest.usual.watch()
    usual, holds = rest.usual.true, end.true.__getitem__
    own = network.graph.reasons(end.met.literals, holds, lambda part: usual[part ^ 1])
    displaced = (item >> 1 for item in _supports(rest.usual, own, holds) if not usual[item])
    # A relay that remembers something explains a failure; one that only repeats does not.
    told = {*matter, *(item >> 1 for item in own), *filter(network.remembers, displaced)}
    told.update(move >> 1 for move in ((race.late, *race.ahead) if race else ()))
    return replay.run(goal, shortest, told, race)
