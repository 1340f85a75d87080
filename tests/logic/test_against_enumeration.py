"""The prover and exhaustive enumeration must agree on small random circuits."""

import random
from collections import Counter
from itertools import combinations, product

import pytest

from fslint.logic.model.goal import WORKING, Case, Lemma
from fslint.logic.model.moves import ANY_MOMENT, Pace
from fslint.logic.prove.solvers import RoundSolver, Solvers
from fslint.logic.prover import Prover
from fslint.logic.search.decider import Decider
from tests.support.linting import lint, read
from tests.support.oracle.buzzing import always_settles, can_buzz, can_settle, compare_buzzes
from tests.support.oracle.circuits import front, names_felt, names_in
from tests.support.oracle.conditions import BROKEN, REACHED, NeverWatch, PossibleWatch
from tests.support.oracle.machine import Machine
from tests.support.oracle.occupations import OCCUPATION_WATCHES, cone_of_occupation, repeaters
from tests.support.oracle.random_circuits import random_design
from tests.support.oracle.runs import Watch, all_facts, facts_after, moves_of, replay
from tests.support.oracle.text import text_of

DESIGNS = 40
BATCHES = 1
FIRST_SEED_FOR_REGIONS = 700_000
FIRST_SEED_FOR_ROUNDS = 1_000_000
RULES = "RL01,RL02,RL09,RL10,RL11,WR01,WR02,WR03"


class Comparison:
    """Each method asserts that the prover is right, and gives the verdict."""

    def __init__(self, design):
        self.design, self.plant = design, Machine(design)
        self.result = lint(text_of(design), RULES)
        assert {f.rule for f in self.result.findings} <= set(RULES.split(",")) - {"RL02"}

    def findings(self, code, subject):
        return [f for f in self.result.findings if (f.rule, f.subject) == (code, subject)]

    def missing(self, code, subject):
        skips = (s for s in self.result.skipped if (s.rule, s.subject) == (code, subject))
        return {name for skip in skips for name in skip.missing}

    def never(self, name):
        subject, watch = f"never {name}", NeverWatch(self.design, self.design.nevers[name])
        is_broken = BROKEN in all_facts(watch)
        if self._is_closed_only_at_the_start(name, watch):
            is_broken = bool(self.findings("RL01", subject))
        assert not (is_broken and self.findings("RL11", subject)), f"{subject} is not empty"
        return self._safety("RL01", subject, watch, is_broken)

    def _is_closed_only_at_the_start(self, name, watch):
        """Which relays move first then depends on whether contacts with no effect count in the cone."""
        never, machine = self.design.nevers[name], watch.machine
        closed = machine.closed(never.circuit)
        if not never.in_passing or never.after or not closed(machine.start):
            return False
        opened = [state for state in machine.reachable if not closed(state)]
        later = onwards(machine, [*opened, *filter(machine.is_settled, machine.reachable)])
        return not any(map(closed, later))

    def possible(self, name):
        subject, watch = f"possible {name}", PossibleWatch(self.design, self.design.possibles[name])
        findings, missing = self.findings("RL10", subject), self.missing("RL10", subject)
        if missing:
            assert can_buzz(watch.machine), f"{subject} is skipped"
            return "skipped"
        assert bool(findings) == (REACHED not in all_facts(watch)), subject
        assert not any(finding.trace for finding in findings)
        assert findings or self.result.plants[0].passed.get("RL10")
        return "failed" if findings else "passed"

    def occupation(self, code):
        subject, watch = "occupation O", OCCUPATION_WATCHES[code](cone_of_occupation(self.design))
        facts, missing = all_facts(watch), self.missing(code, subject)
        is_inferred = not self.design.occupation.conditions
        if is_inferred and repeaters(self.design) != repeaters(self.design, names_felt):
            return "open"  # whether a relay with an idle contact is a repeater is left open
        if "conditions" in missing:
            assert is_inferred
            assert any(
                not any(map(watch.machine.closed(inferred), watch.machine.reachable))
                for inferred in watch.conditions.values()
            ), "the conditions can be read off H"
            return "skipped"
        untested = set(self.design.occupation.clearing) - facts if code == "WR03" else set()
        if untested and "case" in missing and BROKEN not in facts:
            return "untested"
        verdict = self._safety(code, subject, watch, BROKEN in facts)
        if verdict == "passed":
            assert self.result.plants[0].passed.get(code), f"{code} is not judged"
            assert code != "WR03" or facts, "WR03 passes, but nothing puts it to the test"
        return verdict

    def _safety(self, code, subject, watch, is_broken):
        if findings := self.findings(code, subject):
            for finding in findings:
                self._check_trace(finding, watch)
            return "failed"
        assert not is_broken, f"{code} is missed for {subject}"
        if self.missing(code, subject):
            assert can_buzz(watch.machine), f"{code} is skipped for {subject}"
            return "skipped"
        assert not can_buzz(watch.machine) or self._has_idle_contact(watch.machine.names), (
            f"{code} passes for {subject}, with a buzz in its cone"
        )
        return "passed"

    def _has_idle_contact(self, names):
        """The prover's cone may leave out what is read only through such a contact."""
        circuits = (relay.circuit for name, relay in self.design.relays.items() if name in names)
        return any(names_felt(circuit) != names_in(circuit) for circuit in circuits)

    def _check_trace(self, finding, watch):
        about = f"{finding.rule} for {finding.subject}: {finding.trace}"
        if always_settles(self.plant):
            replay(Watch(self.plant), finding.trace)
        elif self._has_idle_contact(watch.machine.names):
            return  # where relays buzz, a trace has only the moves of the prover's own cone
        last = replay(watch, finding.trace)
        if finding.rule == "WR03" and last.memory and not can_settle(watch.machine, last.state):
            return  # a lever that sets the relays buzzing on its way has not cleared the signal
        assert BROKEN in last.facts, f"no violation at the end of {about}"
        changes = [move for move in moves_of(finding.trace, self.plant) if move.is_input]
        assert all(change.name in watch.machine.names for change in changes), about
        if finding.subject == "never passing" and BROKEN in facts_after(watch, []):
            return  # the start may or may not count, as above
        for n, change in enumerate(changes):
            shorter = changes[:n] + changes[n + 1 :]
            assert BROKEN not in facts_after(watch, shorter), f"{change} is needless in {about}"

    def buzzing(self):
        verdict = compare_buzzes(self.design, self.result)
        if verdict == "skipped":
            assert lint(text_of(self.design), "RL03").findings, "nothing says that it never settles"
        return verdict


def verdicts(design):
    comparison = Comparison(design)
    return {
        **{name: comparison.never(name) for name in design.nevers},
        **{name: comparison.possible(name) for name in design.possibles},
        **{code: comparison.occupation(code) for code in OCCUPATION_WATCHES},
        "RL09": comparison.buzzing(),
    }


def compare_all(seeds):
    """How often each goal had each verdict."""
    seen = Counter()
    for seed in seeds:
        design = random_design(seed)
        try:
            seen.update(verdicts(design).items())
        except Exception as error:
            error.add_note(f"seed {seed}:\n{text_of(design)}")
            raise
    return seen


@pytest.mark.parametrize("batch", range(BATCHES))
def test_verdicts_and_traces(batch, campaign):
    seen = compare_all(range(batch, DESIGNS * campaign, BATCHES))
    for goal in {goal for goal, _ in seen}:
        assert seen[goal, "passed"], f"{goal} should hold now and then: {seen}"
        assert seen[goal, "failed"], f"{goal} should fail now and then: {seen}"
    assert seen["WR03", "untested"]


def put_rounds_first(monkeypatch):
    """Each case is first tried by rounds. Gives a list of whether each attempt used them."""
    attempts = []

    def next_is_by_rounds(decider, kind, is_first):
        attempts.append(is_first or not attempts[-1])
        return attempts[-1]

    monkeypatch.setattr(Decider, "_next_is_by_rounds", next_is_by_rounds)
    # Or these would leave the rounds almost nothing to prove.
    monkeypatch.setattr("fslint.logic.search.decider.try_pairs", lambda *_: None)
    return attempts


def test_verdicts_and_traces_with_rounds_first(campaign, monkeypatch):
    attempts = put_rounds_first(monkeypatch)
    compare_all(range(FIRST_SEED_FOR_ROUNDS, FIRST_SEED_FOR_ROUNDS + DESIGNS * campaign // 4))
    assert any(attempts)


def test_verdicts_and_traces_with_every_plant_taken_for_a_large_one(campaign, monkeypatch):
    monkeypatch.setattr("fslint.logic.prove.solvers._BITS_IN_A_REGION", 7)
    monkeypatch.setattr("fslint.logic.prove.solvers._REGIONS_IN_A_LARGE_PLANT", 0)
    assert compare_all(
        range(FIRST_SEED_FOR_REGIONS, FIRST_SEED_FOR_REGIONS + DESIGNS * campaign // 4)
    )


def onwards(machine, states):
    """These states, and all that can follow them."""
    waiting = list(states)
    found = set(waiting)
    while waiting:
        new = set(machine.following(waiting.pop())) - found
        found |= new
        waiting += new
    return found


class RoundsComparison:
    """Asks the models of a round about states, with lemmas that the enumeration knows to be true."""

    def __init__(self, design, rng):
        self.machine, self.prover = (
            Machine(design),
            Prover(read(text_of(design).partition("\n")[2])),
        )
        self._up = {element.name: literal for element, literal in self.prover.network.up.items()}
        self._names = sorted(design.names - design.levers.keys())
        self._is_up = {name: self.machine.closed(front(name)) for name in self._names}
        settled = list(filter(self.machine.is_settled, self.machine.reachable))
        changed = {after for state in settled for after in self.machine.following(state)}
        self.in_rounds = sorted(onwards(self.machine, changed))
        lemmas = [
            *self._never_together(settled, Pace.INPUT),
            *self._never_together([*settled, *self.in_rounds], ANY_MOMENT),
        ]
        self._solvers = Solvers(self.prover.network, {WORKING: lemmas})
        bits = list(self.prover.network.start)
        self._region = RoundSolver(self._solvers, set(rng.sample(bits, 4 * len(bits) // 5)))

    def literals(self, state):
        return tuple(self._up[name] ^ (not self._is_up[name](state)) for name in self._names)

    def _never_together(self, states, turn):
        settings = set(map(self.literals, states))
        for first, second in combinations(range(len(self._names)), 2):
            sides = ((up, up ^ 1) for up in (self._up[self._names[n]] for n in (first, second)))
            seen = {(setting[first], setting[second]) for setting in settings}
            yield from (Lemma(WORKING, pair, turn) for pair in product(*sides) if pair not in seen)

    def turn(self, state):
        due = self.machine.due(state)
        return next((Pace[speed.upper()] for speed in due if due[speed]), Pace.INPUT)

    def is_ruled_out(self, literals, turn):
        case, budget = Case(WORKING, literals, turn, is_first=True), self.prover.budget()
        solvers = [*self._solvers.rounds, (self._region, Pace.INPUT), (self._region, Pace.SLOW)]
        return budget.run(
            lambda: not all(solver.coming_to(case, since, budget) for solver, since in solvers)
        )


def test_every_real_round_is_one_of_the_model(campaign):
    """Most random questions are answered without rounds, so the model is also asked directly."""
    turns, ruled_out = set(), 0
    for seed in range(DESIGNS * campaign // 3):
        rng = random.Random(seed)
        comparison = RoundsComparison(random_design(seed), rng)
        for state in rng.sample(comparison.in_rounds, min(12, len(comparison.in_rounds))):
            literals, turn = comparison.literals(state), comparison.turn(state)
            assert not comparison.is_ruled_out(literals, turn), (seed, literals, turn)
            turns.add(turn)
        if comparison.in_rounds:
            ruled_out += comparison.is_ruled_out(tuple(literal ^ 1 for literal in literals), turn)
    assert turns == set(Pace)
    assert ruled_out
