"""Where the relays do not settle."""

from graphlib import CycleError, TopologicalSorter

from tests.support.oracle.machine import Machine
from tests.support.oracle.runs import Watch, replay


def can_settle(machine, state):
    """In some order of the relays."""
    seen, waiting = {state}, [state]
    while waiting:
        now = waiting.pop()
        if machine.is_settled(now):
            return True
        new = set(machine.following(now)) - seen
        seen |= new
        waiting += new
    return False


def buzzes(machine):
    """The states that it can reach, if only by losing a race, and from which no order settles."""
    earlier = {state: [] for state in machine.reachable}
    for state in machine.reachable:
        for after in machine.following(state):
            earlier[after].append(state)
    waiting = list(filter(machine.is_settled, earlier))
    left = earlier.keys() - waiting
    while waiting:
        new = left.intersection(earlier[waiting.pop()])
        left -= new
        waiting += new
    return left


def can_buzz(machine):
    return bool(buzzes(machine))


def always_settles(machine):
    """After every change, and in every order."""
    moving = (state for state in machine.reachable if not machine.is_settled(state))
    try:
        TopologicalSorter({state: machine.following(state) for state in moving}).prepare()
    except CycleError:
        return False
    return True


def buzzing_cones(design):
    """A machine for each relay's cone that can buzz where no smaller cone in it does."""
    cones, found = {design.cone([name]) for name in design.relays}, []
    for cone in sorted(cones, key=lambda cone: (len(cone), sorted(cone))):
        machine = Machine(design, cone)
        inside = [smaller for smaller in found if smaller.names < cone]
        if any(all(can_settle(smaller, state) for smaller in inside) for state in buzzes(machine)):
            found.append(machine)
    return found


def compare_buzzes(design, result):
    """Asserts that RL09 shows a buzz of each cone that has one, and nothing else. Gives the verdict.

    Where a cone cannot settle even at rest, RL09 is skipped, and the finding is left to RL03.
    """

    def ends_buzzing(trace, cone):
        return not can_settle(cone, replay(Watch(cone), trace).state)

    shown = [
        (Machine(design, [finding.subject.removeprefix("relay ")]), finding.trace)
        for finding in result.findings
        if finding.rule == "RL09"
    ]
    for cone, trace in shown:
        assert ends_buzzing(trace, cone), f"{sorted(cone.names)} can settle after {trace}"
    cones = buzzing_cones(design)
    restless = [cone for cone in cones if not can_settle(cone, cone.start)]
    for cone in cones:
        # Only a trace for this cone, or for one around it, has all its moves.
        traces = (trace for around, trace in shown if cone.names <= around.names)
        assert cone in restless or any(ends_buzzing(trace, cone) for trace in traces), (
            f"a buzz is missed among {sorted(cone.names)}"
        )
    assert any(skip.rule == "RL09" for skip in result.skipped) == bool(restless)
    assert bool(result.plants[0].passed.get("RL09")) == (not cones)
    return "failed" if shown else "skipped" if restless else "passed"
