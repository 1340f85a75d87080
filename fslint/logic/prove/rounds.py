"""What can happen in one round: from a settled state, through one input change, to some later moment.

Lemmas about single states say "only one input changed" clumsily. Here each relay's first pick-up and
first drop of the round are events. An event needs a cause that leads back to the input change, and
a path whose contacts are closed at its place in the order of events. Later moves of the same relay,
and most of what speeds say, are left free. So every real round is one of these, and some others are too.

What slow relays add is seen by asking about only the last part of a round: since the latest slow move,
if there was one. That part begins with nothing quicker due, and has no other slow move in it.
"""

from collections.abc import Callable, Sequence, Set
from enum import Enum
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from fslint.logic.budget import Budget
from fslint.logic.model.formulas import FALSE, TRUE
from fslint.logic.model.goal import Case, Entry, Lemma, Stage
from fslint.logic.model.moves import ANY_MOMENT, Pace
from fslint.logic.model.network import Network
from fslint.logic.prove.order import Order
from fslint.logic.prove.program import Program

_FEW_READERS = 4
"""Where an input change can make more moves due than this, no first move is worked out for it."""


class _Claim(Enum):
    """What may be said of a literal."""

    BEFORE = "it is true before the round"
    NOW = "it is true at the moment asked about"
    SOMETIME = "it is true at some time after the change, up to that moment"
    BECOMES = "it turns from false to true"
    LATER = "it can be true from that moment on, with no input change"


BEFORE, NOW, SOMETIME, BECOMES, LATER = _Claim


class Round(NamedTuple):
    before: int
    """The state, with binary digit n set when bit n is up."""
    beginning: Entry
    """The change that begins it."""
    events: list[int]


class Rounds:
    """A round begins with an input change, or with the relay's move by which its stage is entered."""

    def __init__(self, network: Network, bits: Set[int], in_order: bool) -> None:
        """Only these `bits` are modelled, and a relay that reads any other may move at will.

        Unless `in_order`, a path counts as closed if each of its contacts is closed at some time,
        which is quicker.
        """
        self._network, self._bits = network, bits
        self.program = program = Program()
        self._atoms: dict[tuple[_Claim, int], int] = {}
        self._undescribed: list[tuple[_Claim, int]] = []
        moves = [move for bit in sorted(bits) for move in (2 * bit, 2 * bit + 1)]
        dues = [move for move in moves if move in network.dues]
        self._followed = dict.fromkeys(m for m in dues if bits >= {*network.reads(m >> 1)})
        self._begins = {move: program.switch() for move in moves}
        self._begins_elsewhere = program.switch()
        program.at_most_one([*self._begins.values(), self._begins_elsewhere])
        self._happens = dict.fromkeys(moves, -program.always)
        self._happens.update(
            (m, program.atom() if m in self._followed else program.switch()) for m in dues
        )
        self._at_first = {move: program.atom() for move in moves}
        """By literal: it is true just after the change."""
        self._goes_alone = {move: program.atom() for move in moves}
        """By relay move: it is the only one that the input change makes due, so it is the first."""
        self._turns = {claim: self._chain_of_turns(claim) for claim in (BEFORE, NOW)}
        self._within: dict[tuple[_Claim, Stage], int] = {}
        self._rounds: dict[tuple[Stage, Pace], tuple[int, dict[int, Entry]]] = {}
        for move in moves:
            self._add_move(move)
        self.order = Order(program, network, self._happens, self._at_first) if in_order else None
        for move in self._followed:
            self._add_event(move)
            if self.order:
                self.order.add(move, self._atom(NOW, move))

    def _atom(self, claim: _Claim, literal: int) -> int:
        if literal in (TRUE, FALSE):
            return (
                self.program.always
                if literal == TRUE and claim is not BECOMES
                else -self.program.always
            )
        if claim in (BEFORE, NOW) and literal & 1:
            return -self._atom(claim, literal ^ 1)
        if (claim, literal) not in self._atoms:
            self._atoms[claim, literal] = self.program.atom()
            self._undescribed.append((claim, literal))
        return self._atoms[claim, literal]

    def _describe(self, claim: _Claim, literal: int) -> None:
        program, atom = self.program, self._atoms[claim, literal]
        inputs = self._network.graph.inputs[literal >> 1]
        parts = [self._atom(claim, part ^ (literal & 1)) for part in inputs]
        if parts and claim is BECOMES and not literal & 1:
            for part in parts:
                program.rule(atom, part, self._atom(SOMETIME, literal))
        elif parts:
            program.gate(atom, parts, needs_all=not literal & 1)
        elif claim in (BEFORE, NOW):
            program.may(atom)
        elif claim is LATER:
            program.rule(atom, self._atom(NOW, literal))
            if (network := self._network).pace[literal] is not Pace.INPUT:
                guard = network.guard[literal] if literal in self._followed else TRUE
                program.may(atom, self._atom(LATER, network.after(guard, literal ^ 1)))
        else:
            if claim is BECOMES:
                program.rule(atom, self._begins[literal])
            else:
                program.rule(atom, self._at_first[literal], -self._goes_alone[literal ^ 1])
            program.rule(atom, self._happens[literal])

    def _chain_of_turns(self, claim: _Claim) -> dict[int, int]:
        """By rank, a switch for "no move of a lower rank is due"."""
        turns = {turn: self.program.switch() for turn in self._network.turns()}
        past = {rank: turns[later] for rank, later in pairwise(turns)}
        for rank, atom in past.items():
            self.program.never(atom, -turns[rank])
        for move in self._followed:
            due = self._atom(claim, self._network.dues[move])
            self.program.never(past[self._network.rank[move]], due)
        return turns

    def _add_move(self, move: int) -> None:
        program, network, at_first = self.program, self._network, self._at_first[move]
        program.never(self._begins[move], -self._atom(BEFORE, network.due(move)))
        if network.pace[move] is Pace.INPUT:
            program.try_first(self._begins[move])
            self._add_first_moves(move)
        program.rule(at_first, self._begins[move])
        program.rule(at_first, self._atom(BEFORE, move), -self._begins[move ^ 1])
        now, made = self._atom(NOW, move), self._happens[move]
        program.never(now, -made, -at_first)
        program.never(now, -made, self._happens[move ^ 1])
        for rule in network.legal.get(move >> 1, ()):
            program.never(-self._atom(BEFORE, rule))

    def _add_first_moves(self, change: int) -> None:
        network = self._network
        dues = {move: network.dues[move] for move in network.affected_moves(change)}
        moves = [move for move, due in dues.items() if change in network.makers(due)]
        if len(moves) <= _FEW_READERS:
            is_due = {m: self._atom(BEFORE, network.after(dues[m], change)) for m in moves}
            for move in filter(self._followed.__contains__, moves):
                others = (-is_due[other] for other in moves if other != move)
                self.program.rule(
                    self._goes_alone[move], self._begins[change], is_due[move], *others
                )

    def _add_event(self, move: int) -> None:
        program, network, happens = self.program, self._network, self._happens[move]
        due = network.due(move)
        falls_due = program.atom()
        program.rule(falls_due, self._atom(BECOMES, network.closing(move)))
        program.rule(falls_due, self._atom(BEFORE, due), -self._begins[move])
        program.rule(falls_due, self._goes_alone[move])
        program.never(self._atom(NOW, due), -falls_due)
        program.may(happens, self._goes_alone[move])
        program.may(happens, self._atom(SOMETIME, move ^ 1), falls_due)
        program.try_without(happens)

    def _in(self, claim: _Claim, stage: Stage) -> int:
        if (claim, stage) not in self._within:
            self._within[claim, stage] = atom = self.program.switch()
            self.program.never(atom, -self._atom(claim, stage.holds))
            if stage.phase is not stage:
                self.program.never(atom, -self._in(claim, stage.phase))
        return self._within[claim, stage]

    def _round_in(self, stage: Stage, since: Pace) -> tuple[int, dict[int, Entry]]:
        """A switch for "it is a round of this stage from its first move on", and the ways to begin."""
        program, network = self.program, self._network
        atom, beginnings = self.program.switch(), {}
        firsts = [move for move, pace in network.pace.items() if pace >= since]
        entries = [
            Entry(stage, stage.keep if pace is Pace.INPUT else TRUE, move, pace)
            for move in firsts
            if stage.allows(move, pace := network.pace[move])
        ]
        for entry in (*stage.entries, *entries):
            if entry.move is not None:
                beginnings[begun := program.atom()] = entry
                before = self._in(BEFORE, entry.source), self._atom(BEFORE, entry.when)
                turn = self._turns[BEFORE][entry.turn]
                begins = self._begins.get(entry.move, self._begins_elsewhere)
                program.rule(begun, begins, turn, *before)
        program.never(atom, *(-begun for begun in beginnings))
        for move in filter(self._followed.__contains__, (*sorted(stage.ended_by), *firsts)):
            program.never(atom, self._happens[move])
        for part in filter(self._begins.__contains__, network.graph.conjuncts(stage.holds)):
            program.never(atom, self._atom(BECOMES, part ^ 1))
        if stage.recurs is not None:
            self._require_return(stage, atom)
        return atom, beginnings

    def _require_return(self, stage: Stage, atom: int) -> None:
        for move in sorted(stage.recurs or ()):
            self.program.never(atom, self._atom(LATER, move), -self._atom(NOW, move))
        self.program.never(atom, -self._returning)

    @cached_property
    def _returning(self) -> int:
        """A switch for "each relay can later be as it was before"."""
        atom = self.program.switch()
        for move in self._followed:
            self.program.never(atom, self._atom(BEFORE, move), -self._atom(LATER, move))
        return atom

    def exclude(self, lemma: Lemma, switch: int) -> None:
        """Assumes the lemma while the switch is on.

        A lemma about settled states is assumed only before the round.
        """
        if not self._bits >= {*self._network.graph.support(lemma.literals)}:
            return
        for claim in (BEFORE, NOW) if lemma.turn == ANY_MOMENT else (BEFORE,):
            turn = () if lemma.turn == ANY_MOMENT else (self._turns[claim][lemma.turn],)
            literals = (self._atom(claim, literal) for literal in lemma.literals)
            self.program.never(switch, self._in(claim, lemma.stage), *turn, *literals)

    def coming_to(
        self, case: Case, since: Pace, switches: Sequence[int], budget: Budget
    ) -> Round | None:
        """A round that comes to the case, or None if there is none.

        It begins at the latest move as slow as `since`.
        """
        stage = case.stage
        if (stage, since) not in self._rounds:
            self._rounds[stage, since] = self._round_in(stage, since)
        is_round, beginnings = self._rounds[stage, since]
        premises = is_round, self._in(NOW, stage), self._turns[NOW][case.turn]
        atoms = [*premises, *(self._atom(NOW, literal) for literal in case.literals), *switches]
        while self._undescribed:
            self._describe(*self._undescribed.pop())
        return self.program.solve(atoms, lambda is_true: self._read(beginnings, is_true), budget)

    def _read(self, beginnings: dict[int, Entry], is_true: Callable[[int], bool]) -> Round:
        made = [move for move in self._followed if is_true(self._happens[move])]
        return Round(
            sum(1 << bit for bit in self._bits if is_true(self._atom(BEFORE, 2 * bit))),
            next(entry for atom, entry in beginnings.items() if is_true(atom)),
            self.order.moves(is_true) if self.order else made,
        )
