"""What can happen in one round: from a settled state, through one input change, until all settles.

Lemmas about single states say "only one input changed" clumsily, so questions about moments are put
here first. The round is described loosely, so as to take in every order of the relays: a relay moves
only if each contact of some path is closed at some time in the round, and one of them makes in it.
"""

from collections.abc import Container, Generator, Iterable, Iterator
from enum import Enum

from fslint.logic.budget import Budget
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.goal import WORKING, Case
from fslint.logic.model.moves import Pace
from fslint.logic.model.network import Network
from fslint.logic.model.parts import strong_components
from fslint.logic.prove.states import States


class _Claim(Enum):
    """What may be said of a literal, in the part of a round up to the moment asked about."""

    SOMETIME = "it is true at some time after the input change"
    NOW = "it is true at that moment"
    BECOMES = "it turns from false to true"


class Rounds:
    """The solver's own literals stand for the state before the round, and its switches for events."""

    def __init__(self, network: Network, begin_at: Pace) -> None:
        """With `Pace.SLOW`, each slow move begins a round of its own, as an input change does."""
        self._network, self._begin_at = network, begin_at
        self.states = States(network)
        self._solver = self.states.solver
        self._events: dict[tuple[_Claim, int], int] = {}
        self._undescribed: list[tuple[_Claim, int]] = []
        self._needs_all: dict[int, list[int]] = {}
        self._needs_one: dict[int, list[int]] = {}
        self._changes: dict[int, int] = {}
        """By a move that can begin a round, the event that it does."""
        self._sets_off: dict[int, list[int]] = {}
        """By each event that is a change, those that it may be the cause of."""
        self._one_made = FALSE
        self._seen: set[int] = set()

    def target(self, case: Case, budget: Budget) -> int:
        """The event that a round comes to this case, which is not one of the plant's starting."""
        for bit in self._network.cone(case.literals, self._seen):
            budget.spend(20)
            self.states.wire(bit)
        wanted = [self._event(_Claim.NOW, literal) for literal in case.literals]
        if case.then and self._network.pace[case.then] < self._begin_at:
            wanted.append(self._falls_due(case.then))
        while self._undescribed:
            claim, literal = self._undescribed.pop()
            self._describe(claim, literal)
            budget.left -= 10  # not to be stopped half described
        return self._all(self._solver.switch(), wanted)

    def unless_before(self, target: int, literals: Iterable[int]) -> None:
        """Leaves out of the target the rounds that begin with all of these true."""
        self._solver.add([target ^ 1, *(literal ^ 1 for literal in literals)])

    def unless_by(self, target: int, change: int) -> None:
        self._solver.add([target ^ 1, self._changes[change] ^ 1])

    def possible(self, target: int, budget: Budget) -> Generator[None, None, bool]:
        """False only if no round comes to the target. It yields to let other methods work."""
        while self.states.possible(Case(WORKING, (target,), self._begin_at), budget):
            needs = self._true_needs(target)
            budget.spend(len(self._solver.nodes) // 4 + 5 * len(needs))
            caused = _causes(needs, self._needs_one)
            if target in caused:
                return True
            self._require_spread(needs)
            for ring in self._rings(needs, caused):
                # The first of these events to happen cannot be caused by another of them.
                outside = (n for e in ring for n in self._needs_one.get(e, ()) if n not in ring)
                begins = self._any(self._solver.switch(), list(dict.fromkeys(outside)))
                for event in ring:
                    self._solver.add([event ^ 1, begins])
            # A model with many events has many rings, all of which are then ruled out at once.
            self._solver.prefer(self._solver.numbers(list(self._events.values())))
            yield
        return False

    def _require_spread(self, events: Iterable[int]) -> None:
        """A change beyond those that the model's first move spreads to needs it to spread further."""
        holds = self._solver.holds
        first = next(filter(holds, self._changes.values()), None)
        spread, edge = (
            [first] if first else [],
            dict.fromkeys([first ^ 1] if first else self._changes.values()),
        )
        seen = set(spread)
        for event in spread:
            new = [effect for effect in self._sets_off[event] if effect not in seen]
            seen.update(new)
            spread += filter(holds, new)
            edge.update((effect, None) for effect in new if not holds(effect))
        if beyond := [event for event in events if event in self._sets_off and event not in seen]:
            further = self._solver.switch()
            self._solver.add([further ^ 1, *edge])
            for event in beyond:
                self._solver.add([event ^ 1, further])

    def beginning(self, target: int) -> tuple[list[int], int | None]:
        """Of the round last found: what it needs of the state before it, and the move that begins it."""
        causes, holds = _causes(self._true_needs(target), self._needs_one), self._solver.holds
        needed, waiting = {target}, [target]
        while waiting:
            new = [cause for cause in causes[waiting.pop()] if cause not in needed]
            needed.update(new)
            waiting += new
        change = next((move for move, event in self._changes.items() if holds(event)), None)
        literals = [item for item in sorted(needed) if item >> 1 in self._network.start]
        literals += [
            literal
            for (_, literal), event in self._events.items()
            if event in needed and self._is_input(literal) and literal != change
        ]
        return literals if change is None else [*literals, change ^ 1], change

    def _is_input(self, literal: int) -> bool:
        return literal >> 1 in self._network.start and literal >> 1 not in self._network.relays

    def _event(self, claim: _Claim, literal: int) -> int:
        if literal in (TRUE, FALSE):
            return FALSE if claim is _Claim.BECOMES else literal
        if (claim, literal) not in self._events:
            self._events[claim, literal] = self._solver.switch()
            self._undescribed.append((claim, literal))
            if claim is _Claim.BECOMES:
                self._sets_off[self._events[claim, literal]] = []
        return self._events[claim, literal]

    def _all(self, event: int, needs: list[int]) -> int:
        self._needs_all[event] = needs
        for need in needs:
            self._solver.add([event ^ 1, need])
        return event

    def _any(self, event: int, needs: list[int]) -> int:
        self._needs_one[event] = needs
        self._solver.add([event ^ 1, *needs])
        return event

    def _describe(self, claim: _Claim, literal: int) -> None:
        network, event, add = self._network, self._events[claim, literal], self._solver.add
        if parts := [part ^ (literal & 1) for part in network.graph.inputs[literal >> 1]]:
            each = [self._event(claim, part) for part in parts]
            for cause in each if claim is _Claim.BECOMES else ():
                self._sets_off[cause].append(event)
            if literal & 1:
                self._any(event, each)
            elif claim is not _Claim.BECOMES:
                self._all(event, each)
            else:
                one = self._any(self._solver.switch(), each)
                self._all(event, [self._event(_Claim.SOMETIME, literal), one])
        elif claim is not _Claim.BECOMES and self._is_input(literal):
            add([event ^ 1, literal, self._event(_Claim.BECOMES, literal)])
            add([event ^ 1, self._event(_Claim.BECOMES, literal ^ 1) ^ 1])
        elif claim is _Claim.NOW:
            stays = self._all(self._solver.switch(), [literal])
            add([stays ^ 1, self._event(_Claim.BECOMES, literal ^ 1) ^ 1])
            add([event ^ 1, self._event(_Claim.NOW, literal ^ 1) ^ 1])
            self._any(event, [stays, self._event(_Claim.BECOMES, literal)])
        elif claim is _Claim.SOMETIME:
            self._any(event, [literal, self._event(_Claim.BECOMES, literal)])
        elif network.pace[literal] >= self._begin_at:
            self._changes[literal] = event
            turn = self.states.premises(Case(WORKING, (), network.pace[literal]))
            for need in (literal ^ 1, network.guard[literal], *turn, self._one_made ^ 1):
                add([event ^ 1, need])
            earlier, self._one_made = self._one_made, self._solver.switch()
            add([event ^ 1, self._one_made])
            add([earlier ^ 1, self._one_made])
        else:
            cause = self._falls_due(literal)
            self._sets_off.get(cause, []).append(event)
            self._all(event, [self._event(_Claim.SOMETIME, literal ^ 1), cause])

    def _falls_due(self, move: int) -> int:
        """Its guard turns true. Its own contacts play no part in that, unless they work against it."""
        network, guard = self._network, self._network.guard[move]
        is_plain = not network.opposes_itself(move >> 1)
        return self._event(_Claim.BECOMES, network.after(guard, move ^ 1) if is_plain else guard)

    def _true_needs(self, target: int) -> dict[int, list[int]]:
        """The events of the model that the target may rest on, each with those that it may."""
        needs, waiting, holds = dict[int, list[int]](), [target], self._solver.holds
        while waiting:
            if (event := waiting.pop()) not in needs:
                one = self._needs_one.get(event)
                needs[event] = [*filter(holds, one)] if one else self._needs_all.get(event, [])
                waiting += needs[event]
        return needs

    def _rings(self, needs: dict[int, list[int]], caused: Container[int]) -> Iterator[set[int]]:
        """Sets of events that the model has happen only because of one another."""

        def waits_for(event: int) -> list[int]:
            uncaused = [need for need in needs[event] if need not in caused]
            return uncaused if event in self._needs_one else uncaused[:1]

        for ring in map(set, strong_components((e for e in needs if e not in caused), waits_for)):
            if all(ring.issuperset(waits_for(event)) for event in ring):
                yield ring


def _causes(needs: dict[int, list[int]], needing_one: Container[int]) -> dict[int, list[int]]:
    """The events that lead back to the state before the round and to its first move, and how."""
    users: dict[int, list[int]] = {}
    for event, needed in needs.items():
        for need in needed:
            users.setdefault(need, []).append(event)
    lacking = {event: 1 if event in needing_one else len(needs[event]) for event in needs}
    causes: dict[int, list[int]] = {event: [] for event in needs if not lacking[event]}
    waiting = list(causes)
    for cause in waiting:
        for event in users.get(cause, ()):
            lacking[event] -= 1
            if not lacking[event]:
                causes[event] = [cause] if event in needing_one else needs[event]
                waiting.append(event)
    return causes
