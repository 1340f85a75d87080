"""Where the relays do not settle."""

from graphlib import CycleError, TopologicalSorter

from tests.support.oracle.machine import Machine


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


def can_buzz(machine):
    """Whether it can reach a state from which no order settles, if only by losing a race."""
    return not all(can_settle(machine, state) for state in machine.reachable)


def a_change_makes_it_buzz(machine):
    """Whether no order settles after some input change."""
    settled = filter(machine.is_settled, machine.reachable)
    changed = {after for state in settled for after in machine.following(state)}
    return not all(can_settle(machine, state) for state in changed)


def always_settles(machine):
    """After every change, and in every order."""
    moving = (state for state in machine.reachable if not machine.is_settled(state))
    try:
        TopologicalSorter({state: machine.following(state) for state in moving}).prepare()
    except CycleError:
        return False
    return True


def buzzing_cones(design):
    """A machine for each relay's cone that a change sets buzzing, unless a smaller one in it can buzz."""
    restless = []
    cones = {design.cone([name]) for name in design.relays}
    for cone in sorted(cones, key=lambda cone: (len(cone), sorted(cone))):
        if not any(smaller < cone for smaller in restless):
            machine = Machine(design, cone)
            if can_buzz(machine):
                restless.append(cone)
                if a_change_makes_it_buzz(machine):
                    yield machine
