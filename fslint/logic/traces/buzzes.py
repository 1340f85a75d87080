"""Makes sure that a trace which ends unsettled leaves no way to settle, and shortens it."""

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import partial
from itertools import chain

from fslint.logic.budget import OutOfWorkError
from fslint.logic.model.machine import Machine
from fslint.logic.model.moves import Pace

_STATES_TO_TRY, _STATES_FOR_A_GUESS = 5000, 50
_MOVES_EACH = 4
_MOVES_OF_A_BUZZ = 12
"""How many times one relay may move before a buzz is suspected, and every order is tried."""

_Test = Callable[[Machine], bool]


def _can_settle(machine: Machine, states: int = _STATES_TO_TRY) -> bool | None:
    """Whether some order of the relays settles. None if there are too many orders to try."""
    for number, (state, _) in enumerate(machine.copy().every_order()):
        if not state.due:
            return True
        if number > states:
            return None
    return False


def _is_a_buzz(machine: Machine) -> bool:
    return _can_settle(machine) is False


def _seems_a_buzz(machine: Machine) -> bool:
    return not _can_settle(machine, _STATES_FOR_A_GUESS)


def _after(start: Machine, trace: Sequence[int]) -> Machine:
    machine = start.copy()
    for move in trace:
        machine.make(move)
    return machine


def _rounds(start: Machine, trace: Sequence[int]) -> list[list[int]]:
    """The moves at the start, and then each input change with the moves that follow it."""
    rounds: list[list[int]] = [[]]
    for move in trace:
        if start.network.pace[move] is Pace.INPUT:
            rounds.append([])
        rounds[-1].append(move)
    return rounds


def _played(
    start: Machine, loop: Collection[int], is_buzz: _Test, rounds: list[list[int]]
) -> list[list[int]] | None:
    """Plays the rounds as nearly as it can, up to the first that leaves the loop buzzing.

    None if none does.
    """
    machine = start.copy()
    made = [machine.settle(preferred=rounds[0], restless=_MOVES_EACH)]
    for change, *then in rounds[1:]:
        if machine.allows(change):
            machine.make(change)
            made.append([change, *machine.settle(preferred=then, restless=_MOVES_OF_A_BUZZ)])
            if machine.due:
                is_ours = any(move >> 1 in loop for move in made[-1][len(made[-1]) // 2 :])
                return made if is_ours and is_buzz(machine) else None
    return None


def _shortened(
    start: Machine, trace: Sequence[int], loop: Collection[int], is_buzz: _Test
) -> Iterator[list[int]]:
    """Shorter traces with no needless input change: up to the last change, and then on into the buzz."""
    rounds, best, size = _rounds(start, trace), None, 0
    played = partial(_played, start, loop, is_buzz)
    while size != len(rounds):
        size = len(rounds)
        # The usual order of the relays is the easiest to repeat.
        best = played([[], *(moves[:1] for moves in rounds[1:])]) or best
        rounds = best or rounds
        for bit in dict.fromkeys(moves[0] >> 1 for moves in rounds[1:]):
            others = [moves for moves in rounds[1:] if moves[0] >> 1 != bit]
            best = played([rounds[0], *others]) or best
            rounds = best or rounds
        for index in range(len(rounds) - 1, 0, -1):
            if index < len(rounds):
                best = played(rounds[:index] + rounds[index + 1 :]) or best
                rounds = best or rounds
    if best:
        yield (moves := [*chain(*best[:-1]), best[-1][0]])
        yield [*moves, *_after(start, moves).settle(restless=_MOVES_EACH)]
        yield [*chain(*best)]


def certain_buzz(
    start: Machine, trace: Sequence[int], loop: Collection[int], shorten: bool = True
) -> list[int] | None:
    """A trace like this one, after which no order settles. None only if some order does after this.

    It ends at an input change if it can; otherwise a race has still to be lost, and it goes further.
    Raises `OutOfWorkError` if there are too many orders to tell.
    """
    end = _after(start, trace)
    further = [*trace, *end.settle(restless=_MOVES_EACH)]
    if not end.due:
        return None
    if (can_settle := _can_settle(end)) is None:
        raise OutOfWorkError
    if can_settle:
        return None
    *earlier, last = _rounds(start, trace)
    tests = (_seems_a_buzz, _is_a_buzz) if shorten else ()
    shortened = (item for test in tests for item in _shortened(start, trace, loop, test))
    shorter = chain(shortened, [[*chain(*earlier), *last[:1]]])
    return next((item for item in shorter if _is_a_buzz(_after(start, item))), further)
